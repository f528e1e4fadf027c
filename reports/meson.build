reports_sources = files(
  'acceptance.c',
  'files.c',
  'instruction.c',
  'json.c',
  'lot_record.c',
  'lot_views.c',
  'plan_views.c',
  'table.c',
  'pdf/canvas.c',
  'pdf/chart.c',
  'pdf/document.c',
)

reports_needs = [db, dependency('jansson'), cc.find_library('hpdf')]
subdir('reliability')
reports = declare_dependency(
  link_with: static_library('reports', reports_sources, include_directories: root, dependencies: reports_needs),
  include_directories: root,
  dependencies: reports_needs,
)

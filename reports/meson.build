reports_sources = files(
  'acceptance.c',
  'certificate.c',
  'files.c',
  'inspection_sheet.c',
  'instruction.c',
  'json.c',
  'lot_charts.c',
  'lot_pages.c',
  'lot_record.c',
  'lot_views.c',
  'nonconformance.c',
  'plan_views.c',
  'table.c',
  'tag.c',
  'unit_views.c',
  'export/outline.c',
  'export/sheets.c',
  'export/workbook.c',
  'pdf/canvas.c',
  'pdf/chart.c',
  'pdf/document.c',
  'pdf/document_tables.c',
  'pdf/font_repairs.c',
  'pdf/packing.c',
  'pdf/png.c',
  'trends/json.c',
  'trends/pdf.c',
  'trends/tables.c',
  'trends/trends.c',
)

reports_needs = [db, cc.find_library('hpdf'), dependency('libpng', include_type: 'system'), cc.find_library('xlsxwriter')]
subdir('reliability')
reports = declare_dependency(
  link_with: static_library('reports', reports_sources, include_directories: root, dependencies: reports_needs),
  include_directories: root,
  dependencies: reports_needs,
)

stored_lots = declare_dependency(
  link_with: static_library('stored_lots', 'stored_lots.c', dependencies: support),
)

test_programs += {'statistics': {'sources': files('test_statistics.c')}}
foreach name : ['acceptance_report', 'documents', 'pages', 'seals', 'export', 'trends']
  test_programs += {name: {'sources': files('test_' + name + '.c'), 'dependencies': stored_lots}}
endforeach

foreach name : [
  'decimal', 'findings_file', 'module_file', 'risk', 'sampling', 'switching', 'visual_boundaries',
  'visual_rules',
]
  test_programs += {name: {'sources': files('test_' + name + '.c')}}
endforeach

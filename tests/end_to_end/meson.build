foreach name : ['bad_input', 'lookups', 'lot', 'scheme', 'terminal']
  test_programs += {name: {'sources': files('test_' + name + '.c')}}
endforeach
test_programs += {'killed': {'sources': files('test_killed.c'), 'slow': true}}

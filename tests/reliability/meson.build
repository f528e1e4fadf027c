foreach name : ['chambers', 'dose', 'logger']
  test_programs += {name: {'sources': files('test_' + name + '.c')}}
endforeach

foreach name : ['reliability_by_hand', 'reliability_runs', 'reliability_tables']
  test_programs += {name: {'sources': files('test_' + name + '.c', 'runs.c'), 'slow': true}}
endforeach

# Its fixture claims to be real.
test_programs += {
  'reliability_real': {
    'sources': files('test_reliability_real.c', 'runs.c'),
    'dependencies': declare_dependency(link_args: '-Wl,--wrap=board_info'),
    'slow': true,
  },
}

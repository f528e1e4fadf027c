foreach name : ['decimal']
  test_programs += {name: {'sources': files('test_' + name + '.c')}}
endforeach

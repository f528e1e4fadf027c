foreach name : ['database', 'failing_disk']
  test_programs += {name: {'sources': files('test_' + name + '.c')}}
endforeach

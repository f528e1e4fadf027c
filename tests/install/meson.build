test_programs += {'install': {'sources': files('test_install.c')}}

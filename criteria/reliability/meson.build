criteria_sources += files('clock.c', 'dose.c', 'outcome.c', 'run.c', 'success_run.c')

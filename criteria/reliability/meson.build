criteria_sources += files('clock.c', 'dose.c', 'logger.c', 'logger_import.c', 'outcome.c', 'run.c', 'success_run.c')

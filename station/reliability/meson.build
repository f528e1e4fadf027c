station_sources += files('runs.c')

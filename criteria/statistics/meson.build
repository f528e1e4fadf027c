criteria_sources += files('drift.c', 'proportion.c', 'sample.c', 'summary.c')

reports_sources += files('charts.c', 'json.c', 'report.c', 'sentences.c', 'thinning.c', 'unit_tables.c', 'views.c')

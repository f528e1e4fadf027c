reports_sources += files('charts.c', 'json.c', 'report.c', 'thinning.c', 'views.c')

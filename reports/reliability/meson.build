reports_sources += files('json.c', 'thinning.c', 'views.c')

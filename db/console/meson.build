db_sources += files('noted.c', 'photos.c')

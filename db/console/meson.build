db_sources += files('photos.c')

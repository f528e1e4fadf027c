station_sources += files('export.c', 'export_file.c', 'key.c', 'seal.c', 'seal_log.c', 'trends.c', 'verify.c', 'verify_export.c')

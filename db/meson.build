# In order. A migration that has been released is never edited.
migration_files = files(
  'migrations/001_lots.sql',
  'migrations/002_calibration.sql',
  'migrations/003_accounts.sql',
  'migrations/004_reliability.sql',
  'migrations/005_console.sql',
  'migrations/006_evidence.sql',
  'migrations/007_switching_cache.sql',
)

db_sources = files(
  'accounts.c',
  'calibration.c',
  'db.c',
  'durable.c',
  'findings.c',
  'history.c',
  'lots.c',
  'migrate.c',
  'noted.c',
  'photos.c',
  'seals.c',
  'sql.c',
  'summaries.c',
  'units.c',
)

db_needs = [criteria, dependency('jansson'), dependency('sqlite3', version: '>= 3.38')]
subdir('reliability')

migrations = custom_target(
  input: migration_files,
  output: 'migrations.c',
  command: [embed, 'migrations', '@INPUT@'],
  capture: true,
)
db = declare_dependency(
  link_with: static_library('db', db_sources, migrations, include_directories: root, dependencies: db_needs),
  include_directories: root,
  dependencies: db_needs,
)

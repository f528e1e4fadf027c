station_sources += files(
  'advance.c',
  'by_hand.c',
  'chamber_link.c',
  'exposure.c',
  'inspection.c',
  'ledger.c',
  'opening.c',
  'powered.c',
  'runs.c',
)

configure_file(
  input: 'lcdqa-reliability@.service.in',
  output: 'lcdqa-reliability@.service',
  configuration: {'BINDIR': get_option('prefix') / get_option('bindir')},
  install_dir: 'lib/systemd/user',
)

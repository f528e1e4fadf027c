simavr_needs = [
  simulation,
  dependency('simavr', include_type: 'system'),
  dependency('threads'),
]
simavr = declare_dependency(
  link_with: static_library(
    'mega',
    files('simavr/bus_probe.c', 'simavr/chips.c', 'simavr/circuit.c', 'simavr/i2c_wire.c', 'simavr/mega.c'),
    c_args: '-DMEGA2560_ELF="@0@"'.format(mega2560_elf.full_path()),
    dependencies: simavr_needs,
  ),
  dependencies: simavr_needs,
)

executable(
  'fixture-time',
  'fixture_time.c',
  dependencies: [support, simavr],
)

test_programs += {
  'instruments': {'sources': files('test_instruments.c', 'meter_model.c')},
  'trust': {'sources': files('test_trust.c'), 'dependencies': simavr},
  'mega': {'sources': files('test_mega.c'), 'dependencies': simavr},
  'mega_lots': {'sources': files('test_mega_lots.c'), 'dependencies': simavr, 'slow': true},
}

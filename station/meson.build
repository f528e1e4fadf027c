station_sources = files(
  'accounts.c',
  'claims.c',
  'demo.c',
  'edid_file.c',
  'lot_opening.c',
  'lots.c',
  'photos.c',
  'pick_list.c',
  'plan_query.c',
  'printing.c',
  'records.c',
  'rig.c',
  'selftest.c',
  'session.c',
  'simulator.c',
  'site.c',
  'station.c',
  'switching.c',
  'tester.c',
  'trust.c',
  'upkeep.c',
  'checks/bench.c',
  'checks/checks.c',
  'checks/contrast.c',
  'checks/current.c',
  'checks/edid_match.c',
  'checks/function.c',
  'checks/glass.c',
  'checks/look.c',
  'checks/meters.c',
  'checks/signals.c',
  'checks/timing.c',
  'checks/video_optics.c',
)

cli_sources = files(
  'cli/account.c',
  'cli/db.c',
  'cli/demo.c',
  'cli/edid.c',
  'cli/evidence.c',
  'cli/fixture.c',
  'cli/lot.c',
  'cli/lot_record.c',
  'cli/lot_test.c',
  'cli/main.c',
  'cli/module.c',
  'cli/output.c',
  'cli/plan.c',
  'cli/reliability.c',
  'cli/report.c',
  'cli/sample.c',
  'cli/serve.c',
  'cli/switching.c',
  'cli/terminal.c',
  'cli/unit.c',
)

sim_cli_sources = files(
  'sim/chamber.c',
  'sim/main.c',
  'sim/replay.c',
  'sim/serve.c',
)

station_needs = [reports, fixtures, dependency('libsodium')]
subdir('evidence')
subdir('reliability')
subdir('console')
station = declare_dependency(
  link_with: static_library('station', station_sources, include_directories: root, dependencies: station_needs),
  include_directories: root,
  dependencies: station_needs,
)

simulation_needs = [station, models]
simulation = declare_dependency(
  link_with: static_library('simulation', 'sim/population.c', include_directories: root, dependencies: simulation_needs),
  include_directories: root,
  dependencies: simulation_needs,
)

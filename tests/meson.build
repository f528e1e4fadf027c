support_needs = [simulation, dependency('cmocka'), dependency('threads')]
support = declare_dependency(
  link_with: static_library(
    'support',
    'support/command.c',
    'support/findings.c',
    'support/live_fixture.c',
    'support/test.c',
    c_args: [
      '-DSOURCE_FOLDER="@0@"'.format(meson.project_source_root()),
      '-DBUILD_FOLDER="@0@"'.format(meson.project_build_root()),
    ],
    dependencies: support_needs,
  ),
  dependencies: support_needs,
)

# tests/support takes status 99 for a sanitizer's report. GLib's slices would hide leaks.
test_environment = environment({
  'CMOCKA_MESSAGE_OUTPUT': 'tap',
  # GCC 12's guess at the thread storage of a library from dlopen can crash the leak check.
  'ASAN_OPTIONS': 'exitcode=99:intercept_tls_get_addr=0',
  'UBSAN_OPTIONS': 'halt_on_error=1:exitcode=99:print_stacktrace=1',
  'G_SLICE': 'always-malloc',
  'G_DEBUG': 'fatal-warnings',
})

# Each folder adds its programs: {name: {'sources': ..., and optionally 'dependencies', 'slow'}}.
test_programs = {}
subdir('criteria')
subdir('fixtures')
subdir('firmware')
subdir('db')
subdir('reports')
subdir('station')
subdir('reliability')
subdir('console')
subdir('end_to_end')
subdir('fuzz')
subdir('install')

foreach name, program : test_programs
  test(
    name,
    executable(
      'test_' + name,
      program['sources'],
      dependencies: [support, program.get('dependencies', [])],
      export_dynamic: true,
    ),
    env: test_environment,
    priority: program.get('slow', false) ? 1 : 0,
    timeout: 900,
  )
endforeach

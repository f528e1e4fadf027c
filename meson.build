project(
  'lcdqa', 'c',
  version: '1.0.0',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'warning_level=3', 'werror=true', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
fs = import('fs')

strict_warnings = [
  '-Wshadow', '-Wconversion', '-Wno-sign-conversion', '-Wformat=2', '-Wstrict-prototypes',
  '-Wmissing-prototypes', '-Wvla', '-Wundef', '-Wwrite-strings', '-Wdouble-promotion',
]
add_project_arguments(strict_warnings, '-D_GNU_SOURCE', language: 'c')

data_dir = get_option('datadir') / 'lcdqa'
configure_file(
  output: 'config.h',
  configuration: {
    'LCDQA_VERSION': '"@0@"'.format(meson.project_version()),
    'LCDQA_BINDIR': '"@0@"'.format(get_option('prefix') / get_option('bindir')),
    'LCDQA_DATADIR': '"@0@"'.format(get_option('prefix') / data_dir),
    'LCDQA_FONTDIR': '"@0@"'.format(get_option('font_dir')),
    'LCDQA_DEMO_MODULE': '"LGM240128A1"',
  },
)

root = include_directories('.')
embed = find_program('tools/embed')
libm = cc.find_library('m')
glib = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')

subdir('criteria')
subdir('fixtures')
subdir('db')
subdir('reports')
subdir('station')

# Here, so that they land at the top of the build folder.
lcdqa = executable('lcdqa', cli_sources, dependencies: station, install: true)
lcdqa_sim = executable('lcdqa-sim', sim_cli_sources, dependencies: simulation, install: true)

subdir('packaging')

if get_option('tests')
  subdir('tests')
endif

# What an installed station has beside its programs, modules and firmware.
doc_dir = get_option('datadir') / 'doc' / 'lcdqa'
install_subdir(meson.project_source_root() / 'docs', install_dir: doc_dir, strip_directory: true)
install_data('70-lcdqa.rules', install_dir: 'lib/udev/rules.d')

foreach name, program : {'lcdqa': lcdqa, 'lcdqa-sim': lcdqa_sim}
  # bash-completion loads the file that is named after the command.
  install_data(
    'completion.bash',
    rename: name,
    install_dir: get_option('datadir') / 'bash-completion' / 'completions',
  )
  template = configure_file(
    input: name + '.1.in',
    output: name + '.1.template',
    configuration: {
      'VERSION': meson.project_version(),
      'DATADIR': get_option('prefix') / data_dir,
      'DOCDIR': get_option('prefix') / doc_dir,
    },
  )
  custom_target(
    output: name + '.1',
    command: [find_program('make-manual'), program, template],
    depend_files: files('completion.bash'),
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endforeach

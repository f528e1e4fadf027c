fs.copyfile('lcm-quality.yaml', install: true, install_dir: data_dir / 'modules' / 'standards')

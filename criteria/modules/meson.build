# Copied beside the programs too, so that a build folder works from anywhere.
module_files = files(
  'AFA480272CB-4.3-A03.yaml',
  'AFE1024768I-14.0N-9297A-N.yaml',
  'AMG128128PR-G-W12WFDW.yaml',
  'AMG12832AR-B-Y6WFDY.yaml',
  'LGM240128A1-NSW-BBW.yaml',
)
foreach file : module_files
  fs.copyfile(file, install: true, install_dir: data_dir / 'modules')
endforeach

subdir('standards')

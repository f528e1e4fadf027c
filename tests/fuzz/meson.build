fuzz_targets = declare_dependency(
  link_with: static_library(
    'fuzz_targets',
    'console.c',
    'edid.c',
    'findings.c',
    'firmware.c',
    'fixture.c',
    'instrument.c',
    'libfuzzer.c',
    'logger.c',
    'module.c',
    'target.c',
    dependencies: support,
  ),
  dependencies: stored_lots,
  sources: 'scripted_port.c',
  link_args: '-Wl,--wrap=port_open',
)

test_programs += {'fuzz': {'sources': files('test_fuzz.c'), 'dependencies': fuzz_targets}}

if cc.get_id() == 'clang'
  executable(
    'fuzz',
    dependencies: [fuzz_targets, support],
    link_args: ['-fsanitize=fuzzer', '-Wl,--undefined=LLVMFuzzerTestOneInput'],
    build_by_default: false,
  )
endif

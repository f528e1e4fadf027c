test_programs += {
  'checks': {'sources': files('test_checks.c')},
  'good_units': {
    'sources': files('test_good_units.c'),
    # Hundreds of millions of bus cycles. The other tests run the same models under the sanitizers.
    'dependencies': declare_dependency(
      sources: core_sources + model_sources,
      compile_args: ['-O2', '-fno-sanitize=all'],
    ),
    'slow': true,
  },
  'signals': {'sources': files('test_signals.c')},
  'hurry': {'sources': files('test_hurry.c')},
}

test_programs += {
  'accounts': {'sources': files('test_accounts.c')},
  'console_api': {'sources': files('client.c', 'test_api.c')},
  'console_bench': {'sources': files('client.c', 'test_bench.c')},
  'console_server': {'sources': files('test_server.c')},
}

test(
  'console_browser',
  find_program('node'),
  args: [files('test_browser.mjs'), meson.project_build_root()],
  env: test_environment,
  priority: 1,
  timeout: 900,
)

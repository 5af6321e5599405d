programs += {
  'cli': files('test-cli.c'),
}

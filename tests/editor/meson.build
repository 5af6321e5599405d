programs += {
  'corners': files('test-corners.c'),
  'editing': files('test-editing.c'),
  'editor': files('test-editor.c'),
  'history': files('test-history.c'),
  'jobs': files('test-jobs.c'),
  'pockets': files('test-pockets.c'),
  'saving': files('test-saving.c'),
}

programs += {
  'corners': files('test-corners.c'),
  'drawing': files('test-drawing.c'),
  'editing': files('test-editing.c'),
  'editor': files('test-editor.c'),
  'history': files('test-history.c'),
  'jobs': files('test-jobs.c'),
  'parts': files('test-parts.c'),
  'patterns': files('test-patterns.c'),
  'pockets': files('test-pockets.c'),
  'saving': files('test-saving.c'),
}

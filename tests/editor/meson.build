programs += {
  'editing': files('test-editing.c'),
  'editor': files('test-editor.c'),
  'history': files('test-history.c'),
}

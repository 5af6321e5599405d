programs += {
  'model': files('test-model.c'),
  'nurbs': files('test-nurbs.c'),
}

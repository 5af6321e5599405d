programs += {
  'allowances': files('test-allowances.c'),
  'model': files('test-model.c'),
  'nurbs': files('test-nurbs.c'),
}

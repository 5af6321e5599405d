programs += {
  'nurbs': files('test-nurbs.c'),
}

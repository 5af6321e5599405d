programs += {
  'allowances': files('test-allowances.c'),
  'degenerate': files('test-degenerate.c'),
  'fairing': files('test-fairing.c'),
  'links': files('test-links.c'),
  'model': files('test-model.c'),
  'nurbs': files('test-nurbs.c'),
  'regions': files('test-regions.c'),
  'strays': files('test-strays.c'),
}

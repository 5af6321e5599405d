programs += {
  'conic': files('test-conic.c'),
  'degenerate': files('test-degenerate.c'),
  'fairing': files('test-fairing.c'),
  'fillets': files('test-fillets.c'),
  'fit': files('test-fit.c'),
  'incremental': files('test-incremental.c'),
  'measure': files('test-measure.c'),
  'offsets': files('test-offsets.c'),
  'papers': files('test-papers.c'),
  'regions': files('test-regions.c'),
  'strays': files('test-strays.c'),
  'taut': files('test-taut.c'),
}

if spiro_dep.found()
  programs += {'fair': files('test-fair.c')}
endif

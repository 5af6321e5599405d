programs += {
  'degenerate': files('test-degenerate.c'),
  'fit': files('test-fit.c'),
  'incremental': files('test-incremental.c'),
  'measure': files('test-measure.c'),
  'offsets': files('test-offsets.c'),
  'papers': files('test-papers.c'),
  'refit': files('test-refit.c'),
}

if spiro_dep.found()
  programs += {'fair': files('test-fair.c')}
endif

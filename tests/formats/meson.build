programs += {
  'dxf': files('test-dxf.c'),
  'export': files('test-export.c'),
  'gcode': files('test-gcode.c'),
  'limits': files('test-limits.c'),
  'output': files('test-output.c'),
  'project': files('test-project.c'),
  'store': files('test-store.c'),
  'styles': files('test-styles.c'),
  'svg': files('test-svg.c'),
  'table': files('test-table.c'),
  'versions': files('test-versions.c'),
}

programs += {
  'canvas': files('test-canvas.c'),
  'raster-cache': files('test-raster-cache.c'),
}

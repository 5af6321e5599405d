programs += {
  'canvas': files('test-canvas.c'),
  'pixels': files('test-pixels.c'),
  'raster-cache': files('test-raster-cache.c'),
}

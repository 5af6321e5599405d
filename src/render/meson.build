render_deps = [document_dep, cairo_dep, pixbuf_dep]

render_lib = static_library(
  'render',
  'cache/bt-damage.c',
  'cache/bt-raster-cache.c',
  'canvas/bt-draw-construction.c',
  'canvas/bt-draw-curve.c',
  'canvas/bt-draw-grid.c',
  'canvas/bt-draw-handles.c',
  'canvas/bt-draw-marks.c',
  'canvas/bt-draw-nodes.c',
  'canvas/bt-draw-overlay.c',
  'canvas/bt-draw-probe.c',
  'canvas/bt-draw-residuals.c',
  'canvas/bt-draw-rings.c',
  'canvas/bt-frame.c',
  'canvas/bt-handles.c',
  'canvas/bt-plot.c',
  'canvas/bt-ruler.c',
  'paper/bt-artboard.c',
  'paper/bt-tiling.c',
  'primitives/bt-cairo.c',
  'primitives/bt-cairo-text.c',
  'primitives/bt-mipmap.c',
  'primitives/bt-palette.c',
  'primitives/bt-tessellate.c',
  'primitives/bt-view.c',
  dependencies: render_deps,
)

render_dep = declare_dependency(
  link_with: render_lib,
  include_directories: '.',
  dependencies: render_deps,
)

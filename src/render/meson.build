render_deps = [document_dep, cairo_dep, pixbuf_dep]

render_lib = static_library(
  'render',
  'cache/bt-damage.c',
  'cache/bt-raster-cache.c',
  'canvas/bt-compose-overlay.c',
  'canvas/bt-compose-scene.c',
  'canvas/bt-frame.c',
  'canvas/bt-handles.c',
  'canvas/bt-node-handles.c',
  'canvas/bt-plot.c',
  'canvas/bt-ruler.c',
  'canvas/parts/bt-draw-construction.c',
  'canvas/parts/bt-draw-curve.c',
  'canvas/parts/bt-draw-grid.c',
  'canvas/parts/bt-draw-handles.c',
  'canvas/parts/bt-draw-marks.c',
  'canvas/parts/bt-draw-nodes.c',
  'canvas/parts/bt-draw-probe.c',
  'canvas/parts/bt-draw-residuals.c',
  'canvas/parts/bt-draw-rings.c',
  'paper/bt-artboard.c',
  'paper/bt-tiling.c',
  'primitives/bt-cairo.c',
  'primitives/bt-cairo-text.c',
  'primitives/bt-mipmap.c',
  'primitives/bt-palette.c',
  'primitives/bt-pixels.c',
  'primitives/bt-tessellate.c',
  'primitives/bt-view.c',
  dependencies: render_deps,
)

render_dep = declare_dependency(
  link_with: render_lib,
  include_directories: '.',
  dependencies: render_deps,
)

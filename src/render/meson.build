render_deps = [document_dep, cairo_dep, pixbuf_dep]

render_lib = static_library(
  'render',
  'bt-damage.c',
  'bt-draw-construction.c',
  'bt-draw-curve.c',
  'bt-draw-grid.c',
  'bt-draw-handles.c',
  'bt-draw-marks.c',
  'bt-draw-nodes.c',
  'bt-draw-overlay.c',
  'bt-draw-probe.c',
  'bt-draw-rings.c',
  'bt-draw-whiskers.c',
  'bt-frame.c',
  'bt-handles.c',
  'bt-painter.c',
  'bt-palette.c',
  'bt-pen.c',
  'bt-pen-text.c',
  'bt-picture.c',
  'bt-plot.c',
  'bt-ruler.c',
  'bt-sheet.c',
  'bt-tiling.c',
  'bt-trace.c',
  'bt-view.c',
  dependencies: render_deps,
)

render_dep = declare_dependency(
  link_with: render_lib,
  include_directories: '.',
  dependencies: render_deps,
)

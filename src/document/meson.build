document_deps = [engine_dep, config_dep]

document_lib = static_library(
  'document',
  'bt-advice.c',
  'bt-affine.c',
  'bt-curve.c',
  'bt-curve-nodes.c',
  'bt-curve-nurbs.c',
  'bt-curve-refit.c',
  'bt-curve-splice.c',
  'bt-curve-transform.c',
  'bt-document.c',
  'bt-history.c',
  'bt-locale.c',
  'bt-number.c',
  'bt-rings.c',
  'bt-scene.c',
  'bt-selection.c',
  'bt-shape.c',
  'bt-symmetry.c',
  'bt-symmetry-impose.c',
  'bt-unit.c',
  dependencies: document_deps,
)

document_dep = declare_dependency(
  link_with: document_lib,
  include_directories: '.',
  dependencies: document_deps,
)

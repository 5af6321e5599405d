document_deps = [engine_dep]

document_lib = static_library(
  'document',
  'edits/bt-curve-fair.c',
  'edits/bt-curve-nodes.c',
  'edits/bt-curve-nurbs.c',
  'edits/bt-curve-splice.c',
  'edits/bt-primitive.c',
  'edits/bt-symmetry.c',
  'edits/bt-symmetry-impose.c',
  'edits/bt-trace.c',
  'edits/bt-transform.c',
  'model/bt-curve.c',
  'model/bt-curve-options.c',
  'model/bt-document.c',
  'model/bt-history.c',
  'model/bt-id.c',
  'model/bt-model.c',
  'model/bt-property.c',
  'model/bt-selection.c',
  'model/bt-style.c',
  'solved/bt-combine.c',
  'solved/bt-fix.c',
  'solved/bt-loop-curves.c',
  'solved/bt-parts.c',
  'solved/bt-rings.c',
  'solved/bt-scene.c',
  'solved/bt-solved-curve.c',
  'solved/bt-warning.c',
  dependencies: document_deps,
)

document_dep = declare_dependency(
  link_with: document_lib,
  include_directories: '.',
  dependencies: document_deps,
)

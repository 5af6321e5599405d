base_deps = [glib_dep, math_dep, config_dep]

base_lib = static_library(
  'base',
  'bt-locale.c',
  'bt-number.c',
  'bt-sum.c',
  'bt-unit.c',
  dependencies: base_deps,
)

base_dep = declare_dependency(
  link_with: base_lib,
  include_directories: '.',
  dependencies: base_deps,
)

spiro_dep = dependency('libspiro', required: false)

basics_lib = static_library(
  'basics',
  'support/bt-basics.c',
  spiro_dep.found() ? 'support/bt-spiro.c' : [],
  dependencies: [engine_dep, spiro_dep],
)
basics_dep = declare_dependency(
  link_with: basics_lib,
  include_directories: 'support',
  dependencies: engine_dep,
)

support_lib = static_library(
  'support',
  'support/bt-check.c',
  'support/bt-images.c',
  'support/bt-machine.c',
  'support/bt-monkey.c',
  'support/bt-photos.c',
  'support/bt-plates.c',
  'support/bt-schema.c',
  'support/bt-session.c',
  dependencies: [editor_dep, basics_dep],
)
support_dep = declare_dependency(
  link_with: support_lib,
  dependencies: [editor_dep, basics_dep],
)

leak_options = 'print_suppressions=0:suppressions=' + meson.current_source_dir()
test_env = {
  'G_TEST_SRCDIR': meson.project_source_root(),
  'G_TEST_BUILDDIR': meson.project_build_root(),
  'G_SLICE': 'always-malloc',
  'GIO_USE_VFS': 'local',
  'GSETTINGS_BACKEND': 'memory',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'LSAN_OPTIONS': leak_options / 'leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

# Each layer's folder adds its programs, by name.
programs = {}
subdir('engine')
subdir('document')
subdir('render')
subdir('formats')
subdir('editor')
subdir('cli')

foreach name, sources : programs
  program = executable('test-' + name, sources, dependencies: support_dep)
  test(name, program, env: test_env, protocol: 'tap', depends: batten_cli, timeout: 300)
endforeach

subdir('app')

if spiro_dep.found()
  executable(
    'run-bench',
    'bench/bench-desktop.c',
    'bench/bench-engine.c',
    'bench/bench-files.c',
    'bench/bench-milling.c',
    'bench/bench-tracing.c',
    'bench/bench-window.c',
    'bench/main.c',
    c_args: [
      '-DBATTEN_PROGRAM="@0@"'.format(batten.full_path()),
      '-DREAL_WINDOW_SCRIPT="@0@"'.format(meson.current_source_dir() / 'bench/real-window'),
    ],
    dependencies: support_dep,
  )
endif

subdir('fuzz')

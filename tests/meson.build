spiro_dep = dependency('libspiro', required: false)

support_lib = static_library(
  'support',
  'support/bt-check.c',
  'support/bt-monkey.c',
  'support/bt-session.c',
  spiro_dep.found() ? 'support/bt-spiro.c' : [],
  dependencies: [editor_dep, spiro_dep],
)
support_dep = declare_dependency(
  link_with: support_lib,
  include_directories: 'support',
  dependencies: editor_dep,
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

foreach name : [
  'cli',
  'degenerate',
  'dxf',
  'editing',
  'editor',
  'export',
  'fair',
  'fit',
  'history',
  'limits',
  'measure',
  'nurbs',
  'offsets',
  'output',
  'painter',
  'papers',
  'patch',
  'project',
  'refit',
  'seeing',
  'svg',
  'table',
]
  if name == 'fair' and not spiro_dep.found()
    continue
  endif
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep)
  test(name, program, env: test_env, protocol: 'tap', depends: batten_cli, timeout: 300)
endforeach

if spiro_dep.found()
  executable(
    'run-bench',
    'bench/bench-engine.c',
    'bench/bench-files.c',
    'bench/bench-window.c',
    'bench/main.c',
    dependencies: support_dep,
  )
endif

subdir('fuzz')

xvfb_run = find_program('xvfb-run', required: false)
xdotool = find_program('xdotool', required: false)
window_test = executable(
  'test-window',
  'test-window.c',
  'support/bt-desk.c',
  dependencies: [support_dep, app_dep],
)

# GLib has no frame pointers, so only the slow unwinder sees who called g_malloc. Few frames keep
# it fast enough.
unwinding = ':fast_unwind_on_malloc=0:malloc_context_size=7'

if xvfb_run.found() and xdotool.found()
  foreach group, display : {'window': '100', 'chooser': '200'}
    test(
      group,
      xvfb_run,
      args: [
        '--server-num=' + display,
        '--auto-servernum',
        '--server-args=-screen 0 1280x800x24',
        window_test,
        '-p',
        '/' + group,
      ],
      env: test_env + {'LSAN_OPTIONS': leak_options / 'leaks-' + group + '.supp' + unwinding},
      protocol: 'tap',
      timeout: 600,
      priority: 1,
    )
  endforeach
endif

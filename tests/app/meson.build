xvfb_run = find_program('xvfb-run', required: false)
xdotool = find_program('xdotool', required: false)
desk_lib = static_library(
  'desk',
  '../support/bt-census.c',
  '../support/bt-desk.c',
  dependencies: [support_dep, app_dep.partial_dependency(compile_args: true, includes: true)],
)

# Each program with its X display and the leaks that it puts up with.
window_tests = {
  'window': ['100', 'leaks-window.supp'],
  'window-files': ['200', 'leaks-window.supp'],
  'window-jobs': ['300', 'leaks-window.supp'],
  'chooser': ['400', 'leaks-chooser.supp'],
}

# GLib has no frame pointers, so only the slow unwinder sees who called g_malloc. Few frames keep
# it fast enough.
unwinding = ':fast_unwind_on_malloc=0:malloc_context_size=7'

foreach name, setup : window_tests
  program = executable(
    'test-' + name,
    'test-' + name + '.c',
    link_with: desk_lib,
    dependencies: [support_dep, app_dep],
  )
  if xvfb_run.found() and xdotool.found()
    test(
      name,
      xvfb_run,
      args: [
        '--server-num=' + setup[0],
        '--auto-servernum',
        '--server-args=-screen 0 1280x800x24',
        program,
      ],
      env: test_env + {'LSAN_OPTIONS': leak_options / setup[1] + unwinding},
      protocol: 'tap',
      timeout: 600,
      priority: 1,
    )
  endif
endforeach

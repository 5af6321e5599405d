xvfb_run = find_program('xvfb-run', required: false)
xdotool = find_program('xdotool', required: false)
desk_lib = static_library(
  'desk',
  '../support/bt-census.c',
  '../support/bt-desk.c',
  dependencies: [support_dep, app_dep.partial_dependency(compile_args: true, includes: true)],
)

# GTK's file chooser always leaks, so its test starts with this. Few frames keep it fast enough.
slow_unwinder = ':fast_unwind_on_malloc=0:malloc_context_size=7'

# Each program with its X display and the leaks that it puts up with.
window_tests = {
  'window': ['100', 'leaks-window.supp'],
  'window-files': ['200', 'leaks-window.supp'],
  'window-jobs': ['300', 'leaks-window.supp'],
  'chooser': ['400', 'leaks-chooser.supp' + slow_unwinder],
}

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
        files('name-leaks'),
        program,
      ],
      env: test_env + {'LSAN_OPTIONS': leak_options / setup[1], 'SLOW_UNWINDER': slow_unwinder},
      protocol: 'tap',
      timeout: 600,
      priority: 1,
    )
  endif
endforeach

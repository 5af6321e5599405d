xvfb_run = find_program('xvfb-run', required: false)
xdotool = find_program('xdotool', required: false)
window_test = executable(
  'test-window',
  'test-window.c',
  '../support/bt-desk.c',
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

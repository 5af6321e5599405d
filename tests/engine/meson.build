# These link the engine and nothing above it.
trial_lib = static_library('trial', '../support/bt-trial.c', dependencies: basics_dep)

foreach name : ['beziers', 'conic', 'fair', 'fillets', 'fit', 'measure', 'papers', 'shapes', 'taut']
  if name != 'fair' or spiro_dep.found()
    program = executable(
      'test-' + name,
      'test-' + name + '.c',
      link_with: trial_lib,
      dependencies: basics_dep,
    )
    test(name, program, env: test_env, protocol: 'tap', timeout: 300)
  endif
endforeach

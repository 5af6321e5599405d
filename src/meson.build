# Each layer sees the headers of those before it, and no others.
subdir('base')
subdir('engine')
subdir('document')
subdir('render')
subdir('formats')
subdir('cli')
subdir('editor')
subdir('app')

project(
  'batten',
  'c',
  version: '0.3.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c17', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'io.github.batten_editor.Batten'

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

math_dep = cc.find_library('m', required: false)
glib_dep = dependency('glib-2.0', version: '>= 2.74')
gio_dep = dependency('gio-2.0', version: '>= 2.74')
gsl_dep = dependency('gsl', version: '>= 2.7')
geos_dep = dependency('geos', version: '>= 3.10')
json_dep = dependency('json-glib-1.0', version: '>= 1.6')
cairo_dep = [dependency('cairo'), dependency('cairo-pdf'), dependency('pangocairo')]
icu_dep = [dependency('icu-uc'), dependency('icu-i18n')]
xml_dep = dependency('libxml-2.0', version: '>= 2.9')
markdown_dep = dependency('md4c', version: '>= 0.4.8')
zlib_dep = dependency('zlib')
pixbuf_dep = dependency('gdk-pixbuf-2.0')
exif_dep = dependency('libexif')
gtk_dep = [dependency('gtk4', version: '>= 4.8'), dependency('libadwaita-1', version: '>= 1.2')]

config = configuration_data()
config.set_quoted('BT_APP_ID', app_id)
config.set_quoted('BT_RESOURCES', '/batten')
config.set_quoted('BT_VERSION', meson.project_version())
config.set_quoted('BT_DATA_DIR', get_option('prefix') / get_option('datadir'))
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
configure_file(output: 'config.h', configuration: config)
config_dep = declare_dependency(include_directories: '.')

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-DG_LOG_DOMAIN="Batten"',
  cc.get_supported_arguments(
    '-fno-math-errno',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks must take the parameters that their caller passes.
    '-Wno-unused-parameter',
    # Tables leave out the fields that are zero.
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

subdir('data')
subdir('docs')
subdir('ui')
subdir('src')
subdir('po')
subdir('tests')
subdir('data/tests')

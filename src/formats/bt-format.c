#include "bt-format.h"

#include "bt-omissions.h"
#include "dxf/bt-dxf-read.h"
#include "dxf/bt-dxf-write.h"
#include "gcode/bt-gcode-write.h"
#include "pdf/bt-pdf-write.h"
#include "png/bt-png-write.h"
#include "project/bt-project.h"
#include "svg/bt-svg-read.h"
#include "svg/bt-svg-write.h"
#include "table/bt-airfoil-read.h"
#include "table/bt-csv-write.h"
#include "table/bt-table.h"

#include "import/bt-inflate.h"
#include "import/bt-text.h"
#include "picture/bt-picture-read.h"
#include "pictures/bt-picture-header.h"
#include "step/bt-step-write.h"
#include "table/bt-airfoil-write.h"
#include <glib/gi18n.h>

/* How many bytes of a file are looked at to tell its format. With fewer, blank lines or comments at
 * its start could hide what it is. */
#define SNIFF_LENGTH 4096

const BtFormat bt_project_format = {
  N_ ("Batten Project"), { "json" }, bt_project_read, bt_project_write_scene
};
const BtFormat bt_svg_format = { N_ ("SVG Drawing"),
                                 { "svg" },
                                 bt_svg_read,
                                 bt_svg_write,
                                 BT_TAKES_ARTBOARD | BT_TAKES_STYLES | BT_TAKES_TOLERANCE };
const BtFormat bt_pdf_format = { N_ ("PDF Document"),
                                 { "pdf" },
                                 NULL,
                                 bt_pdf_write,
                                 BT_TAKES_ARTBOARD | BT_TAKES_STYLES | BT_TAKES_TOLERANCE |
                                     BT_TAKES_PAPER };
const BtFormat bt_dxf_format = { N_ ("DXF Drawing"),
                                 { "dxf" },
                                 bt_dxf_read,
                                 bt_dxf_write,
                                 BT_TAKES_STYLES | BT_TAKES_TOLERANCE | BT_TAKES_FLAVOUR };
const BtFormat bt_png_format = { N_ ("PNG Image"),
                                 { "png" },
                                 bt_picture_read,
                                 bt_png_write,
                                 BT_TAKES_ARTBOARD | BT_TAKES_STYLES | BT_TAKES_RESOLUTION };
const BtFormat bt_picture_format = { N_ ("Picture"),
                                     { "jpg", "jpeg", "tif", "tiff", "webp" },
                                     bt_picture_read };
const BtFormat bt_table_format = { N_ ("Table of Points"),
                                   { "csv", "tsv", "txt", "xy", "xyz" },
                                   bt_table_read,
                                   bt_csv_write,
                                   BT_TAKES_SPACING };
const BtFormat bt_airfoil_format = {
  N_ ("Airfoil Coordinates"), { "dat" }, bt_airfoil_read, bt_airfoil_write
};
const BtFormat bt_step_format = { N_ ("STEP Model"), { "step", "stp" }, NULL, bt_step_write };
const BtFormat bt_svgz_format = { N_ ("Compressed SVG Drawing"), { "svgz" }, bt_svg_read };
const BtFormat bt_gcode_format = { N_ ("G-code"),
                                   { "nc", "ngc", "gcode" },
                                   NULL,
                                   bt_gcode_write,
                                   BT_TAKES_TOLERANCE | BT_TAKES_MILLING };

const BtFormat *const bt_formats[] = {
  &bt_project_format, &bt_svg_format,   &bt_pdf_format,     &bt_dxf_format,
  &bt_png_format,     &bt_table_format, &bt_airfoil_format, &bt_gcode_format,
  &bt_step_format,    &bt_svgz_format,  &bt_picture_format, NULL,
};

const BtFormat *
bt_format_for_name (const char *file_name)
{
  const char *dot = strrchr (file_name, '.');
  g_autofree char *extension = g_ascii_strdown (dot ? dot + 1 : "", -1);

  for (int i = 0; bt_formats[i]; i++)
    if (g_strv_contains (bt_formats[i]->extensions, extension))
      return bt_formats[i];
  return NULL;
}

bool
bt_format_is_picture (const BtFormat *format)
{
  return format->read == bt_picture_read;
}

/* Leaves out white space and byte-order marks, in any Unicode encoding. */
static char *
visible_start (GBytes *bytes)
{
  gsize size = 0;
  const char *data = g_bytes_get_data (bytes, &size);
  GString *start = g_string_new (NULL);

  for (gsize i = 0; i < MIN (size, SNIFF_LENGTH); i++)
    if (g_ascii_isgraph (data[i]))
      g_string_append_c (start, data[i]);
  return g_string_free (start, FALSE);
}

static bool
is_raster (const char *file_name, GBytes *bytes)
{
  gsize size = 0;
  const guchar *data = g_bytes_get_data (bytes, &size);
  g_autofree char *type = g_content_type_guess (file_name, data, size, NULL);

  return g_str_has_prefix (type, "image/") && !g_content_type_is_a (type, "text/plain") &&
         !g_str_equal (type, "image/vnd.dxf");
}

const BtFormat *
bt_format_for_reading (const char *file_name, GBytes *bytes)
{
  const BtFormat *named = bt_format_for_name (file_name);
  g_autofree char *start = visible_start (bytes);

  if (bt_bytes_start_with (bytes, BT_GZIP_SIGNATURE))
    return &bt_svgz_format;
  if (bt_picture_kind (bytes) != BT_PICTURE_OTHER)
    return bt_picture_kind (bytes) == BT_PICTURE_PNG ? &bt_png_format : &bt_picture_format;
  if (start[0] == '{')
    return &bt_project_format;
  if (named)
    return named;
  if (start[0] == '[' || start[0] == '\0')
    return &bt_project_format;
  if (start[0] == '<')
    return &bt_svg_format;
  if (is_raster (file_name, bytes))
    return &bt_picture_format;
  return strstr (start, "0SECTION2") || g_str_has_prefix (start, "AutoCAD") ? &bt_dxf_format
                                                                            : &bt_table_format;
}

BtDocument *
bt_format_read (const BtFormat *format, GBytes *bytes, const BtReadOptions *options, GError **error)
{
  if (format->read)
    return format->read (bytes, options, error);
  g_set_error_literal (error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_UNSUPPORTED,
                       _ ("Batten writes this format but does not read it. Open the project that "
                          "it was exported from."));
  return NULL;
}

bool
bt_format_check_scene (const BtFormat *format, const BtScene *scene, GError **error)
{
  bool has_offsets = format != &bt_table_format && format != &bt_airfoil_format;

  return format == &bt_project_format ||
         (bt_check_outlines (scene, error) && (!has_offsets || bt_check_offsets (scene, error)));
}

static bool
is_flat (const BtFormat *format, BtDxfFlavour flavour)
{
  if (format->takes & BT_TAKES_FLAVOUR)
    return flavour != BT_DXF_PLAIN && !bt_dxf_flavour_is_exact (flavour);
  return (format->takes & (BT_TAKES_ARTBOARD | BT_TAKES_MILLING)) || format == &bt_airfoil_format;
}

GBytes *
bt_format_write (const BtFormat *format, const BtScene *scene, const BtWriteOptions *options,
                 GError **error)
{
  if (!bt_format_check_scene (format, scene, error))
    return NULL;
  if (is_flat (format, options->dxf) && bt_scene_has_height (scene))
    bt_notes_add (options->notes,
                  _ ("This format is flat, so 3D curves are drawn as seen from the top."));
  return format->write (scene, options, error);
}

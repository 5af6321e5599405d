/* The file formats, behind one table. Readers and writers see bytes, never files, and any thread
 * may call them. */
#pragma once

#include "bt-format-messages.h"
#include "bt-format-options.h"

/* The fields of BtWriteOptions that a format looks at, and that are worth asking the user for. */
typedef enum {
  BT_TAKES_ARTBOARD = 1 << 0, /* the margin, and what else to draw; it shows the top view */
  BT_TAKES_TOLERANCE = 1 << 1,
  BT_TAKES_PAPER = 1 << 2,
  BT_TAKES_RESOLUTION = 1 << 3,
  BT_TAKES_SPACING = 1 << 4,
  BT_TAKES_FLAVOUR = 1 << 5,
  BT_TAKES_MILLING = 1 << 6,
  BT_TAKES_STYLES = 1 << 7, /* whether to write outlines alone */
} BtTakes;

/* Formats are static, so they can be compared by address. */
typedef struct {
  const char *label;         /* untranslated */
  const char *extensions[6]; /* in lower case with no dot, the usual one first and NULL last */

  /* As bt_format_read() and bt_format_write(), which call them. Either may be NULL. */
  BtDocument *(*read) (GBytes *bytes, const BtReadOptions *options, GError **error);
  GBytes *(*write) (const BtScene *scene, const BtWriteOptions *options, GError **error);

  guint takes; /* BtTakes flags */
} BtFormat;

extern const BtFormat bt_project_format;
extern const BtFormat bt_svg_format;
extern const BtFormat bt_pdf_format;
extern const BtFormat bt_dxf_format;
extern const BtFormat bt_png_format;
extern const BtFormat bt_picture_format;
extern const BtFormat bt_table_format;
extern const BtFormat bt_airfoil_format;
extern const BtFormat bt_gcode_format;
extern const BtFormat bt_step_format;
extern const BtFormat bt_svgz_format;

/* All of them, NULL last. */
extern const BtFormat *const bt_formats[];

/* By the name's extension, in any case; NULL if it has none that is known. */
const BtFormat *bt_format_for_name (const char *file_name);

/* Whether reading it means tracing it. */
bool bt_format_is_picture (const BtFormat *format);

/* The best guess, never NULL. Any name may hold a project, and what is pasted has the name "", so
 * the content counts too. */
const BtFormat *bt_format_for_reading (const char *file_name, GBytes *bytes);

/* Reads any bytes, however damaged. Free the document with bt_document_unref(). Fails with a
 * BT_FORMAT_ERROR or a picture's GDK_PIXBUF_ERROR, as for a format that is only written, or with
 * G_IO_ERROR_CANCELLED. */
BtDocument *bt_format_read (const BtFormat *format, GBytes *bytes, const BtReadOptions *options,
                            GError **error);

/* Fails as bt-omissions.h does, if a file of this format would lack any of the drawing. */
bool bt_format_check_scene (const BtFormat *format, const BtScene *scene, GError **error);

/* The content of a file; free it with g_bytes_unref(). The format must have a writer. Fails as that
 * check does, and if the drawing is too large for the format with these options. */
GBytes *bt_format_write (const BtFormat *format, const BtScene *scene,
                         const BtWriteOptions *options, GError **error);

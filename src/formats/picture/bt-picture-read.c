#include "picture/bt-picture-read.h"

#include "bt-format-messages.h"
#include "bt-number.h"
#include "edits/bt-trace.h"
#include "pictures/bt-picture.h"

#include <glib/gi18n.h>

#define SHOWN_DIGITS 4

static bool
find_corners (const BtPicture *photo, const BtReadOptions *options, BtQuadrilateral *corners,
              GError **error)
{
  g_autoptr (GString) list = g_string_new (NULL);

  if (!bt_picture_find_sheet (photo, options->trace.sheet.y / options->trace.sheet.x, corners))
    return bt_fail (error, _ ("No sheet of paper was found in the picture. Give its corners."));
  for (int i = 0; i < 4; i++)
    g_string_append_printf (list, "%s%s,%s", i > 0 ? "," : "",
                            bt_number_rounded (corners->corners[i].x, 1).text,
                            bt_number_rounded (corners->corners[i].y, 1).text);
  bt_notes_add (options->notes, _ ("The sheet’s corners were found at %s."), list->str);
  return true;
}

static BtPicture *
picture_of (GBytes *bytes, const BtReadOptions *options, GError **error)
{
  g_autoptr (BtPicture) photo = bt_picture_decode (bytes, BT_ORIENTATION_OF_FILE, error);
  BtQuadrilateral corners = options->trace.corners;
  BtVec sheet = options->trace.sheet;

  if (photo && sheet.x == 0 && bt_picture_find_sheet (photo, 0, &corners))
    bt_notes_add (options->notes,
                  _ ("To trace what lies on the sheet, at true size, give its size with --sheet."));
  if (!photo || sheet.x == 0)
    return g_steal_pointer (&photo);
  if (!options->trace.has_corners && !find_corners (photo, options, &corners, error))
    return NULL;
  if (bt_quadrilateral_contradicts (&corners, sheet))
    bt_notes_add (
        options->notes,
        _ ("The sheet seems to lie the other way round. Check which of its sides is the width."));
  return bt_picture_rectified (photo, &corners, sheet.y / sheet.x, error);
}

/* In the document's unit. */
static BtVec
true_size (const BtPicture *picture, const BtReadOptions *options)
{
  BtVec mm = options->trace.sheet;

  if (mm.x == 0 && picture->pixel.x == 0)
    return picture->size;
  if (mm.x == 0) {
    mm = bt_vec (picture->size.x * picture->pixel.x, picture->size.y * picture->pixel.y);
    bt_notes_add (options->notes,
                  _ ("The picture records %s pixels to the inch, which gives it its size. That is "
                     "true of a scan, but not of a photo."),
                  bt_number_for_display (BT_MM_PER_INCH / picture->pixel.x, SHOWN_DIGITS).text);
  }
  return bt_scale (mm, 1 / bt_unit_in_mm (options->unit));
}

static void
add_notes (const BtTrace *trace, GPtrArray *notes)
{
  int specks = (int) trace->figures->all->len - trace->figures->count;
  bool is_cut_off = false;

  for (int i = 0; i < trace->figures->count; i++)
    is_cut_off |= bt_figures_at (trace->figures, i)->is_cut_off;
  if (specks > 0)
    bt_notes_add (notes, ngettext ("%d speck was left out.", "%d specks were left out.", specks),
                  specks);
  if (is_cut_off)
    bt_notes_add (notes,
                  _ ("An object runs off the picture, so its outline follows the border there."));
  if (!trace->centre_lines && bt_figures_at (trace->figures, 0)->is_line)
    bt_notes_add (notes, _ ("This looks like a pen line. Use --centre-line to trace its middle in "
                            "place of both its edges."));
}

BtDocument *
bt_picture_read (GBytes *bytes, const BtReadOptions *options, GError **error)
{
  g_autoptr (BtPicture) picture = picture_of (bytes, options, error);

  if (!picture)
    return NULL;

  BtRaster raster = bt_picture_raster (picture);
  BtBox box = { bt_vec (0, 0), true_size (picture, options) };
  g_autoptr (BtFigures) figures =
      bt_figures_find (&raster, &(BtFigureSearch) { BT_USUAL_THRESHOLD, options->trace.sheet.x > 0,
                                                    .progress = options->progress });
  BtTrace trace = { figures,
                    BT_ALL_FIGURES,
                    options->trace.centre_lines,
                    bt_trace_placement (&raster, box),
                    options->unit,
                    options->trace.tolerance,
                    options->name,
                    options->progress };
  g_autofree char *objection = bt_trace_objection (&trace);

  if (!bt_read_check_progress (options, 0, error) ||
      (objection && !bt_fail (error, "%s", objection)))
    return NULL;

  g_autoptr (BtDocument) document = bt_trace_run (&trace);

  add_notes (&trace, options->notes);
  bt_note_if_empty (document, options->notes);
  return bt_read_check_progress (options, 0, error) ? g_steal_pointer (&document) : NULL;
}

#include "pdf/bt-pdf-write.h"

#include "bt-format-messages.h"

#include "paper/bt-draw-artboard.h"
#include "primitives/bt-cairo.h"
#include <cairo-pdf.h>
#include <glib/gi18n.h>

/* In points. Many viewers refuse a larger page, */
#define LARGEST_COMMON_PAGE 14400
/* and Cairo's coordinates end not far beyond this. */
#define LARGEST_PAGE 4e6

static bool
check_page (const BtArtboard *artboard, const BtWriteOptions *options, GError **error)
{
  double longest = fmax (artboard->width, artboard->height) / BT_MM_PER_POINT;

  if (!(longest <= LARGEST_PAGE))
    return bt_fail (error,
                    _ ("The drawing is too large for a PDF page at true size. Scale it down."));
  if (longest > LARGEST_COMMON_PAGE)
    bt_notes_add (options->notes, _ ("The page is over 5 m long, which some PDF viewers refuse. "
                                     "Tile it over sheets of paper if yours does."));
  return true;
}

static bool
check_tiling (const BtTiling *tiling, GError **error)
{
  return tiling->rows > 0 || bt_fail (error,
                                      _ ("The drawing would take more than %d sheets. Choose "
                                         "larger paper, or check its size."),
                                      BT_MAX_PAGES);
}

GBytes *
bt_pdf_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  g_autoptr (BtArtboard) artboard = bt_artboard_new (scene, &options->artboard);
  bool is_tiled = options->paper != BT_PAPER_NONE;
  BtTiling tiling = is_tiled ? bt_tiling_on_paper (artboard, options->paper, options->blanks)
                             : (BtTiling) { bt_vec (artboard->width, artboard->height) };

  if (is_tiled ? !check_tiling (&tiling, error) : !check_page (artboard, options, error))
    return NULL;

  bt_note_missing_glyphs (artboard, options->notes);

  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  g_autoptr (cairo_surface_t) surface = cairo_pdf_surface_create_for_stream (
      bt_cairo_append_bytes, bytes, tiling.page.x / BT_MM_PER_POINT,
      tiling.page.y / BT_MM_PER_POINT);
  g_autoptr (cairo_t) cr = cairo_create (surface);

  /* Without a date, the same drawing gives the same bytes. */
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Batten");
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
  cairo_scale (cr, 1 / BT_MM_PER_POINT, 1 / BT_MM_PER_POINT);
  if (!is_tiled)
    bt_artboard_draw (artboard, cr, 0);
  for (int page = 0; page < bt_tiling_pages (&tiling); page++) {
    bt_tiling_draw (&tiling, artboard, cr, page);
    cairo_show_page (cr);
  }
  cairo_surface_finish (surface);

  cairo_status_t status = cairo_status (cr) != CAIRO_STATUS_SUCCESS
                              ? cairo_status (cr)
                              : cairo_surface_status (surface);

  if (status != CAIRO_STATUS_SUCCESS) {
    bt_fail (error, _ ("The drawing could not be made: %s. Try a smaller one."),
             cairo_status_to_string (status));
    return NULL;
  }
  return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
}

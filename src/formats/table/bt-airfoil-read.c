#include "table/bt-airfoil-read.h"

#include "bt-format-messages.h"
#include "edits/bt-transform.h"
#include "table/bt-airfoil-outline.h"
#include "table/bt-airfoil-points.h"
#include "table/bt-table-curves.h"
#include "table/bt-table.h"

#include <glib/gi18n.h>

/* A chord is 1, or 100 per cent, within this share; with flaps it may be longer by the second. */
#define CHORD_LEEWAY 0.03
#define FLAPS 0.6

/* Fewer could be any shape. */
#define MIN_UNEXPECTED_NODES 12

/* Headings that give an order or a unit are for the reader of tables to follow. */
static bool
has_telling_headings (const BtTable *table)
{
  for (int i = 0; i < BT_MAX_COLUMNS; i++)
    if (table->has_unit[i] || table->columns[i] > BT_COLUMN_Z)
      return true;
  return table->columns[0] == BT_COLUMN_Y;
}

static BtAirfoilPoints
points_by_headings (const BtTable *table, const BtReadOptions *options)
{
  BtReadOptions quiet = { options->name, options->unit, .literal = true,
                          .table.ends = BT_ENDS_OPEN };
  g_autoptr (BtDocument) document = bt_table_to_document (table, &quiet, NULL);
  const BtCurve *curve =
      document && bt_document_curve_count (document) == 1 ? bt_document_curve (document, 0) : NULL;
  BtAirfoilPoints found = { g_array_new (FALSE, FALSE, sizeof (BtVec)) };

  for (int i = 0;
       curve && curve->algorithm == &bt_conic_algorithm && i < bt_curve_node_count (curve); i++)
    g_array_append_vals (found.points, &bt_curve_node (curve, i)->point, 1);
  return found;
}

static BtBox
bounds_of (const GPtrArray *curves)
{
  BtBox bounds = bt_box_empty ();

  for (guint i = 0; i < curves->len; i++)
    for (int j = 0; j < bt_curve_node_count (curves->pdata[i]); j++)
      bounds = bt_box_include (bounds, bt_curve_node (curves->pdata[i], j)->point);
  return bounds;
}

static bool
has_chord (const BtAirfoilOutlines *outlines, double chord)
{
  BtBox bounds = bounds_of (outlines->curves);
  double leeway = chord * (outlines->curves->len > 1 ? FLAPS : CHORD_LEEWAY);

  return fabs (bounds.min.x) <= leeway && fabs (bounds.max.x - chord) <= leeway;
}

static bool
is_convincing (const BtAirfoilOutlines *outlines, const BtAirfoilPoints *found, bool is_expected)
{
  if (outlines->curves->len == 0 || !bt_check_extent (bounds_of (outlines->curves), NULL))
    return false;
  if (is_expected)
    return outlines->is_pointed || !(outlines->starts_at_nose || found->has_two_sides);
  return outlines->is_pointed && found->points->len >= MIN_UNEXPECTED_NODES &&
         (has_chord (outlines, 1) || has_chord (outlines, 100));
}

static void
add_notes (const BtAirfoilOutlines *outlines, const BtAirfoilPoints *found, bool is_expected,
           const BtReadOptions *options)
{
  if (!is_expected)
    bt_read_guess (options, BT_GUESSED_REPAIR,
                   _ ("The points were read as an airfoil, and closed at its tail."));
  if (found->has_two_sides)
    bt_read_guess (options, BT_GUESSED_REPAIR,
                   _ ("The columns were read as the upper and the lower side."));
  if (outlines->stops_short)
    bt_read_guess (options, BT_GUESSED_REPAIR,
                   _ ("One side stops short of the tail, and a straight edge closes it. The file "
                      "may be cut short."));
  if (found->placeholder_line > 0)
    bt_notes_add (options->notes,
                  _ ("Line %d has no value, and is left out, as are any others like it."),
                  found->placeholder_line);
  if (found->first_note_line > 0)
    bt_notes_add (options->notes,
                  _ ("From line %d on there are no points, and the text is left out."),
                  found->first_note_line);
  if (options->guesses)
    options->guesses->made |= BT_GUESSED_AIRFOIL;
}

static BtDocument *
document_of (const BtAirfoilOutlines *outlines, const BtReadOptions *options)
{
  BtDocument *document = bt_document_new ();

  document->unit = options->unit;
  for (guint i = 0; i < outlines->curves->len; i++) {
    g_autofree char *name =
        i == 0 ? g_strdup (options->name) : g_strdup_printf ("%s %u", options->name, i + 1);

    bt_curve_set_name (outlines->curves->pdata[i], name);
    bt_document_add (document, bt_curve_ref (outlines->curves->pdata[i]));
  }
  if (options->chord > 0 && has_chord (outlines, 1))
    bt_document_scale (document, options->chord / bt_unit_in_mm (options->unit));
  return document;
}

BtDocument *
bt_table_to_airfoil (const BtTable *table, bool is_expected, const BtReadOptions *options)
{
  if (options->literal || options->table.given || (!is_expected && has_telling_headings (table)))
    return NULL;

  g_auto (BtAirfoilPoints) found = has_telling_headings (table)
                                       ? points_by_headings (table, options)
                                       : bt_airfoil_points_of (table);
  g_auto (BtAirfoilOutlines) outlines = bt_airfoil_outlines_of (found.points);

  if (!is_convincing (&outlines, &found, is_expected))
    return NULL;
  add_notes (&outlines, &found, is_expected, options);
  return document_of (&outlines, options);
}

static BtDocument *
read_either (GBytes *bytes, bool is_expected, const BtReadOptions *options, GError **error)
{
  g_autoptr (BtTable) table = bt_table_new (bytes, error);
  BtDocument *airfoil = table ? bt_table_to_airfoil (table, is_expected, options) : NULL;

  return airfoil || !table ? airfoil : bt_table_to_document (table, options, error);
}

BtDocument *
bt_airfoil_read (GBytes *bytes, const BtReadOptions *options, GError **error)
{
  return read_either (bytes, true, options, error);
}

BtDocument *
bt_table_read (GBytes *bytes, const BtReadOptions *options, GError **error)
{
  return read_either (bytes, false, options, error);
}

#include "table/bt-table-repair.h"

#include "bt-format-messages.h"
#include "table/bt-point-order.h"

#include <glib/gi18n.h>

/* Of a series, or above a row of totals. */
#define MIN_NODES 3

/* A jump is this many times the longest step of the series on either side. */
#define JUMP 2.0

/* A total is the sum within this share of it, for the digits that a spreadsheet shows. */
#define SUM_ROUNDING 1e-3

/* The squares of the node counts that are put in order, added up: about two seconds' worth. */
#define MAX_ORDERING_WORK 1e7

static BtVec
point_at (const BtCurve *curve, int node)
{
  return bt_curve_node (curve, node)->point;
}

static double
longest_step (const BtCurve *curve, int first, int end)
{
  double longest = 0;

  for (int i = first + 1; i < end; i++)
    longest = fmax (longest, bt_distance (point_at (curve, i - 1), point_at (curve, i)));
  return longest;
}

/* Whether the block at `at` starts with the same values of x as the one at `before`. */
static bool
repeats_stations (const BtCurve *curve, int before, int at)
{
  for (int i = 0; i < MIN_NODES; i++)
    if (point_at (curve, before + i).x != point_at (curve, at + i).x)
      return false;
  return point_at (curve, before).x != point_at (curve, before + 1).x;
}

/* Between the blocks that start at `before` and at `at`; the second goes up to `end`. */
static bool
starts_series (const BtCurve *curve, int before, int at, int end)
{
  if (at - before < MIN_NODES || end - at < MIN_NODES)
    return false;
  return bt_vec_equal (point_at (curve, before), point_at (curve, at - 1)) ||
         repeats_stations (curve, before, at) ||
         bt_distance (point_at (curve, at - 1), point_at (curve, at)) >
             JUMP * fmax (longest_step (curve, before, at), longest_step (curve, at, end));
}

static void
add_series (BtDocument *document, const BtCurve *whole, int first, int end, int number)
{
  BtCurve *series = bt_curve_copy_settings (whole);
  g_autofree char *name = g_strdup_printf ("%s %d", whole->name, number);

  if (number > 1)
    bt_curve_set_name (series, name);
  for (int i = first; i < end; i++)
    bt_curve_append (series, *bt_curve_node (whole, i));
  bt_document_add (document, series);
}

static void
split_curve (BtDocument *document, const BtCurve *curve, const BtNodeIndex *breaks, int count)
{
  int first = 0;
  int number = 1;

  for (int i = 0; i < count; i++) {
    if (!starts_series (curve, i > 0 ? breaks[i - 1].node : 0, breaks[i].node,
                        i + 1 < count ? breaks[i + 1].node : bt_curve_node_count (curve)))
      continue;
    add_series (document, curve, first, breaks[i].node, number++);
    first = breaks[i].node;
  }
  if (first == 0)
    bt_document_add (document, bt_curve_ref (curve));
  else
    add_series (document, curve, first, bt_curve_node_count (curve), number);
}

BtDocument *
bt_table_split_series (const BtDocument *document, const GArray *breaks,
                       const BtReadOptions *options)
{
  BtDocument *split = bt_document_new ();
  guint end = 0;

  split->unit = document->unit;
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    guint first = end;

    while (end < breaks->len && g_array_index (breaks, BtNodeIndex, end).curve == i)
      end++;
    split_curve (split, bt_document_curve (document, i),
                 end > first ? &g_array_index (breaks, BtNodeIndex, first) : NULL,
                 (int) (end - first));
  }
  if (bt_document_curve_count (split) > bt_document_curve_count (document))
    bt_read_guess (
        options, BT_GUESSED_REPAIR,
        _ ("Where the points jump after a break in the table, a new curve was started."));
  return split;
}

void
bt_table_drop_totals (BtCurve *curve, const BtReadOptions *options)
{
  int last = bt_curve_node_count (curve) - 1;
  BtBox bounds = bt_box_empty ();
  BtVec sum = { 0 };

  for (int i = 0; i < last; i++) {
    sum = bt_add (sum, point_at (curve, i));
    bounds = bt_box_include (bounds, point_at (curve, i));
  }
  /* A few round numbers may add up by chance, but then they stay near the others. */
  if (last <= MIN_NODES ||
      bt_distance (sum, point_at (curve, last)) > SUM_ROUNDING * bt_norm (sum) ||
      bt_box_distance (bounds, sum) <= longest_step (curve, 0, last))
    return;

  bt_curve_truncate (curve, last);
  bt_read_guess (options, BT_GUESSED_REPAIR,
                 _ ("The last row is the sum of the others, so it was left out as a total."));
}

void
bt_table_drop_named_totals (BtDocument *document, const BtReadOptions *options)
{
  int last = bt_document_curve_count (document) - 1;
  BtVec sum = { 0 };

  if (last < 1 || bt_curve_node_count (bt_document_curve (document, last)) != 1)
    return;
  for (int i = 0; i < last; i++)
    for (int j = 0; j < bt_curve_node_count (bt_document_curve (document, i)); j++)
      sum = bt_add (sum, point_at (bt_document_curve (document, i), j));
  if (!(bt_distance (sum, point_at (bt_document_curve (document, last), 0)) <
        SUM_ROUNDING * bt_norm (sum)))
    return;
  bt_document_remove (document, last);
  bt_read_guess (options, BT_GUESSED_REPAIR,
                 _ ("The last row is the sum of the others, so it was left out as a total."));
}

void
bt_table_mend_order (BtDocument *document, bool is_outline, const BtReadOptions *options)
{
  bool has_mended = false;
  bool has_left = false;
  bool has_kept = false;
  double work = 0;

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    BtCurve *curve = bt_document_edit (document, i);

    has_left |= bt_curve_is_beyond_ordering (curve);
    if (!is_outline && bt_curve_may_zigzag_on_purpose (curve))
      has_kept = true;
    else
      has_mended |= work < MAX_ORDERING_WORK && bt_curve_mend_order (curve);
    work += bt_square (bt_curve_node_count (curve));
  }
  if (has_mended)
    bt_read_guess (
        options, BT_GUESSED_REPAIR,
        _ ("The points zigzag in the table’s order, so they were put in the order of an outline."));
  if (has_kept)
    bt_notes_add (options->notes, _ ("The points zigzag, and were kept in their order. If they are "
                                     "an outline, import them as closed."));
  if (has_left)
    bt_notes_add (options->notes,
                  _ ("The points zigzag. If they should make an outline, put them in its order."));
}

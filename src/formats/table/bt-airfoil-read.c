#include "table/bt-airfoil-read.h"

#include "table/bt-table.h"

/* The share of the chord within which a point is at the nose, or at the tail. A smaller one would
 * miss sides that stop short; with a larger, a long step could pass for the jump between sides. */
#define END_ZONE 0.1
/* The tail twice, the nose, and one point on each side. */
#define MIN_POINTS 5

static BtVec
point_at (const GArray *nodes, int index)
{
  return g_array_index (nodes, BtNode, index).point;
}

static BtBox
bounds_from (const GArray *nodes, int first)
{
  BtBox box = bt_box_empty ();

  for (int i = first; i < (int) nodes->len; i++)
    box = bt_box_include (box, point_at (nodes, i));
  return box;
}

/* 0 at the nose and 1 at the tail. */
static double
along_chord (const GArray *nodes, BtBox bounds, int index)
{
  return (point_at (nodes, index).x - bounds.min.x) / bt_box_size (bounds).x;
}

/* The counts are not relied on, since some files have them swapped or wrong. */
static bool
starts_with_counts (const GArray *nodes)
{
  BtVec first = point_at (nodes, 0);
  BtBox rest = bounds_from (nodes, 1);

  return first.x >= 2 && first.y >= 2 && first.x == floor (first.x) && first.y == floor (first.y) &&
         along_chord (nodes, rest, 1) < END_ZONE &&
         (first.y > rest.max.y || first.x + first.y == nodes->len - 1);
}

static int
start_of_second_side (const GArray *nodes, BtBox bounds)
{
  for (int i = 1; i < (int) nodes->len; i++)
    if (along_chord (nodes, bounds, i - 1) > 1 - END_ZONE &&
        along_chord (nodes, bounds, i) < END_ZONE)
      return i;
  return 0;
}

static void
join_sides_at_nose (GArray *nodes, int second)
{
  for (int i = 0; i < second / 2; i++) {
    BtNode node = g_array_index (nodes, BtNode, i);

    g_array_index (nodes, BtNode, i) = g_array_index (nodes, BtNode, second - 1 - i);
    g_array_index (nodes, BtNode, second - 1 - i) = node;
  }
}

static void
drop_repeats (GArray *nodes)
{
  guint kept = 1;

  for (guint i = 1; i < nodes->len; i++)
    if (!bt_vec_equal (point_at (nodes, (int) i), point_at (nodes, (int) kept - 1)))
      g_array_index (nodes, BtNode, kept++) = g_array_index (nodes, BtNode, i);
  g_array_set_size (nodes, kept);
}

/* Leaves points that are no airfoil as they are. */
static void
arrange_as_airfoil (BtCurve *curve)
{
  GArray *nodes = curve->nodes;

  if (curve->closed)
    bt_curve_append (curve, *bt_curve_node (curve, 0));
  if (starts_with_counts (nodes))
    g_array_remove_index (nodes, 0);

  BtBox bounds = bounds_from (nodes, 0);

  if (along_chord (nodes, bounds, 0) < END_ZONE)
    join_sides_at_nose (nodes, start_of_second_side (nodes, bounds));
  drop_repeats (nodes);

  int last = (int) nodes->len - 1;
  bool runs_tail_to_tail = along_chord (nodes, bounds, 0) > 1 - END_ZONE &&
                           along_chord (nodes, bounds, last) > 1 - END_ZONE;
  bool ends_meet = last > 0 && bt_vec_equal (point_at (nodes, 0), point_at (nodes, last));

  /* A blunt tail is two corners, and so a straight edge. */
  bt_curve_edit_node (curve, 0)->corner = runs_tail_to_tail;
  bt_curve_edit_node (curve, last)->corner = runs_tail_to_tail;
  curve->closed = runs_tail_to_tail || ends_meet;
  if (ends_meet)
    g_array_set_size (nodes, last);
}

BtDocument *
bt_airfoil_read (GBytes *bytes, const BtReadOptions *options, GError **error)
{
  g_return_val_if_fail (bytes != NULL && options != NULL, NULL);

  BtDocument *document = bt_table_read (bytes, options, error);

  if (document && bt_document_curve_count (document) == 1 &&
      bt_document_node_count (document) >= MIN_POINTS)
    arrange_as_airfoil (bt_document_edit (document, 0));
  return document;
}

#include "import/bt-cutter.h"

#include "bt-format-messages.h"
#include <glib/gi18n.h>

/* Of pairs of segments whose boxes overlap: a few seconds' worth. */
#define MAX_WORK 400000

/* As a share of the size of what is cut: narrower slivers vanish. */
#define TOLERANCE 1e-5
/* And as a share of its distance from the origin, at least. */
#define ROUNDING 1e-12

BtBox
bt_paths_box (const GPtrArray *paths)
{
  BtBox box = bt_box_empty ();

  for (guint i = 0; i < paths->len; i++)
    box = bt_box_union (box, bt_path_control_box (paths->pdata[i]));
  return box;
}

static void
add_boxes (GArray *boxes, const GPtrArray *paths)
{
  for (guint i = 0; paths && i < paths->len; i++)
    for (int j = 0; j < bt_path_segment_count (paths->pdata[i]); j++)
      g_array_append_vals (boxes, (BtBox[]) { bt_path_segment_control_box (paths->pdata[i], j) },
                           1);
}

static BtBox
box_at (gconstpointer boxes, int index)
{
  return ((const BtBox *) boxes)[index];
}

BtBoxTree *
bt_paths_tree (const GPtrArray *paths)
{
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (BtBox));

  add_boxes (boxes, paths);
  return bt_box_tree_new ((int) boxes->len, BT_ITEMS_SCATTERED, box_at, boxes->data);
}

/* `others` may be NULL. */
static bool
affords (BtCutter *cutter, const GPtrArray *paths, const GPtrArray *others)
{
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (BtBox));

  if (cutter->work > MAX_WORK)
    return false;
  add_boxes (boxes, paths);
  add_boxes (boxes, others);

  g_autoptr (BtBoxTree) tree =
      bt_box_tree_new ((int) boxes->len, BT_ITEMS_SCATTERED, box_at, boxes->data);

  for (guint i = 0; i < boxes->len && cutter->work <= MAX_WORK; i++) {
    g_autoptr (GArray) near = bt_box_tree_overlapping (tree, g_array_index (boxes, BtBox, i));

    cutter->work += near->len;
  }
  return cutter->work <= MAX_WORK;
}

static double
tolerance_for (const GPtrArray *paths)
{
  BtBox box = bt_paths_box (paths);

  return paths->len == 0
             ? 0
             : fmax (TOLERANCE * bt_box_diagonal (box), ROUNDING * bt_norm (bt_box_centre (box)));
}

GPtrArray *
bt_cutter_fill (BtCutter *cutter, const GPtrArray *paths, bool even_odd)
{
  return affords (cutter, paths, NULL)
             ? bt_area_filled_by (paths, even_odd, 0, tolerance_for (paths))
             : NULL;
}

GPtrArray *
bt_cutter_combine (BtCutter *cutter, const GPtrArray *area, BtAreaOperation operation,
                   const GPtrArray *other)
{
  return affords (cutter, area, other)
             ? bt_area_combine (area, operation, other,
                                fmax (tolerance_for (area), tolerance_for (other)))
             : NULL;
}

GPtrArray *
bt_cutter_cut (BtCutter *cutter, const GPtrArray *paths, const GPtrArray *area)
{
  g_autoptr (GPtrArray) left = bt_area_new ();
  double tolerance = tolerance_for (paths);

  for (guint i = 0; i < paths->len; i++) {
    g_autoptr (GPtrArray) one = g_ptr_array_new ();

    g_ptr_array_add (one, paths->pdata[i]);
    if (!affords (cutter, one, area))
      return NULL;
    bt_area_cut_path (area, paths->pdata[i], tolerance, left);
  }
  return g_steal_pointer (&left);
}

void
bt_cutter_report (const BtCutter *cutter, GPtrArray *notes)
{
  if (cutter->work > MAX_WORK)
    bt_notes_add (notes, _ ("Too many shapes overlap or are clipped, so the last are read as they "
                            "are written. Merge them in the program that made the file."));
}

#include "bt-outline.h"

#include "bt-curve-edit.h"
#include "bt-text.h"

#include <glib/gi18n.h>

#define MAX_KINDS 20
/* A sweep this little over a quarter turn is still one piece. */
#define SWEEP_SLACK 1e-9

static BtVec
on_ellipse (BtVec centre, BtVec u, BtVec v, double angle, double scale)
{
  BtVec direction = bt_scale (bt_direction_in_degrees (bt_degrees (angle)), scale);

  return bt_along (bt_along (centre, u, direction.x), v, direction.y);
}

void
bt_append_arc (BtPath *path, BtVec centre, BtVec u, BtVec v, double start, double sweep)
{
  int pieces = (int) ceil (fmin (fabs (sweep), 2 * G_PI) / G_PI_2 - SWEEP_SLACK);
  double step = sweep / MAX (pieces, 1);

  for (int i = 0; i < MAX (pieces, 1) && sweep != 0; i++) {
    double from = start + i * step;
    BtVec apex = on_ellipse (centre, u, v, from + step / 2, 1 / cos (step / 2));
    BtSegment conic = bt_segment_conic (on_ellipse (centre, u, v, from, 1), apex,
                                        on_ellipse (centre, u, v, from + step, 1), cos (step / 2));

    if (bt_segment_reach (&conic) != 0)
      bt_path_append (path, &conic, (BtOrigin){ 0 });
  }
}

void
bt_append_line (BtPath *path, BtVec from, BtVec to)
{
  BtSegment line = bt_segment_line (from, to);

  if (!bt_equal (from, to))
    bt_path_append (path, &line, (BtOrigin){ 0 });
}

BtPath *
bt_path_transformed (const BtPath *path, const BtAffine *affine)
{
  BtPath *moved = bt_path_new (bt_path_is_closed (path));

  for (int i = 0; i < bt_path_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    for (int j = 0; j <= segment.degree; j++)
      segment.controls[j].point = bt_affine_apply (affine, segment.controls[j].point);
    if (bt_segment_reach (&segment) != 0)
      bt_path_append (moved, &segment, (BtOrigin){ 0 });
  }
  return moved;
}

gint64
bt_path_node_cost (const BtPath *path)
{
  return (gint64) bt_path_count (path) * bt_path_degree (path) + !bt_path_is_closed (path);
}

BtCurve *
bt_curve_of_path (const char *name, const BtPath *path)
{
  g_autoptr (BtNurbs) nurbs = bt_nurbs_from_path (path);
  BtCurve *curve = bt_curve_new (name);

  bt_curve_set_nurbs (curve, nurbs);
  return curve;
}

GHashTable *
bt_skipped_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
}

void
bt_skipped_add (GHashTable *skipped, const char *kind)
{
  if (!g_hash_table_contains (skipped, kind) && g_hash_table_size (skipped) >= MAX_KINDS)
    kind = "…";
  if (!g_hash_table_contains (skipped, kind))
    g_hash_table_insert (skipped, g_strdup (kind), g_new0 (int, 1));
  ++*(int *) g_hash_table_lookup (skipped, kind);
}

void
bt_skipped_report (GHashTable *skipped, GPtrArray *notes)
{
  g_autoptr (GList) kinds = g_list_sort (g_hash_table_get_keys (skipped), (GCompareFunc) g_strcmp0);
  g_autoptr (GString) list = g_string_new (NULL);

  for (GList *kind = kinds; kind; kind = kind->next) {
    g_autofree char *name = bt_text_excerpt (kind->data);

    g_string_append_printf (list, "%s%d × %s", kind->prev ? ", " : "",
                            *(int *) g_hash_table_lookup (skipped, kind->data), name);
  }
  if (kinds)
    bt_notes_add (notes,
                  _ ("These were left out: %s. To keep them, turn them into curves in the program "
                     "that made the file."),
                  list->str);
}

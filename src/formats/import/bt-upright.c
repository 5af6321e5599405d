#include "import/bt-upright.h"

#include "import/bt-fragment.h"

#include <glib/gi18n.h>

/* Points are in a plane within this share of the drawing's size. */
#define FLAT 1e-7

/* The sine of the least tilt that counts. */
#define LEAST_TILT 1e-3

static GArray *
control_points (const GArray *fragments)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (BtVec));

  for (guint i = 0; i < fragments->len; i++) {
    const BtPath *path = g_array_index (fragments, BtFragment, i).path;

    for (int j = 0; j < bt_path_segment_count (path); j++)
      for (int k = 0; k <= bt_path_control_polygon (path, j).degree; k++)
        g_array_append_vals (points, &bt_path_control_polygon (path, j).at[k].point, 1);
  }
  return points;
}

/* Of unit length; zero if the points lie in no plane, or in a line. */
static BtVec
normal_of (const BtVec *points, guint count)
{
  BtVec longest = { 0 };
  BtVec normal = { 0 };

  for (guint i = 1; i < count; i++)
    if (bt_distance (points[i], points[0]) > bt_norm (longest))
      longest = bt_sub (points[i], points[0]);
  for (guint i = 1; i < count; i++)
    if (bt_norm (bt_cross_3d (longest, bt_sub (points[i], points[0]))) > bt_norm (normal))
      normal = bt_cross_3d (longest, bt_sub (points[i], points[0]));
  if (!(bt_norm (normal) > FLAT * bt_dot (longest, longest)))
    return bt_vec (0, 0);

  normal = bt_normalise (normal);
  for (guint i = 1; i < count; i++)
    if (fabs (bt_dot (bt_sub (points[i], points[0]), normal)) > FLAT * bt_norm (longest))
      return bt_vec (0, 0);
  return normal;
}

static bool
may_stand (const GArray *fragments)
{
  bool has_height = false;
  bool has_sketch = false;

  for (guint i = 0; i < fragments->len; i++) {
    has_height |= !bt_path_is_2d (g_array_index (fragments, BtFragment, i).path);
    has_sketch |= !g_array_index (fragments, BtFragment, i).nurbs;
  }
  return has_height && has_sketch;
}

/* It is seen as in the usual front and side views: from -y or from +x, with z up. */
static BtAffine
view_of (BtVec normal)
{
  BtVec across = bt_normalise (bt_vec (-normal.y, normal.x));
  BtVec up = bt_cross_3d (normal, across);

  if (across.x + across.y < 0)
    across = bt_scale (across, -1);
  return (BtAffine) { { across.x, up.x, 0 }, { across.y, up.y, 0 }, { 0, up.z, 0 } };
}

void
bt_lay_flat (GArray *fragments, const BtReadOptions *options)
{
  if (options->literal || !may_stand (fragments))
    return;

  g_autoptr (GArray) points = control_points (fragments);
  BtVec normal = normal_of ((const BtVec *) points->data, points->len);

  if (bt_norm (bt_drop_z (normal)) < LEAST_TILT)
    return;

  BtAffine view = view_of (normal);

  bt_fragments_transform (fragments, &view);
  bt_read_guess (options, BT_GUESSED_REPAIR,
                 _ ("The drawing stands in a plane of its own, and was laid flat."));
}

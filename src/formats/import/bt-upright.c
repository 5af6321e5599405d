#include "import/bt-upright.h"

#include "import/bt-fragment.h"

#include <glib/gi18n.h>

/* Points are in a plane within this share of the drawing's size. */
#define FLAT 1e-7

/* And at one height, but for noise, within this share. */
#define LEVEL 1e-4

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
has_height (const GArray *fragments)
{
  for (guint i = 0; i < fragments->len; i++)
    if (!bt_path_is_2d (g_array_index (fragments, BtFragment, i).path))
      return true;
  return false;
}

static bool
has_only_splines (const GArray *fragments)
{
  for (guint i = 0; i < fragments->len; i++)
    if (!g_array_index (fragments, BtFragment, i).nurbs)
      return false;
  return true;
}

static bool
is_level (const BtVec *points, guint count, double size)
{
  for (guint i = 1; i < count; i++)
    if (fabs (points[i].z - points[0].z) > LEVEL * size)
      return false;
  return true;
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

bool
bt_find_flat_view (const GArray *fragments, const BtReadOptions *options, BtAffine *view)
{
  if (options->literal || !has_height (fragments))
    return false;

  g_autoptr (GArray) all = control_points (fragments);
  const BtVec *points = (const BtVec *) all->data;
  double size = bt_box_diagonal (bt_fragments_box (fragments));

  if (is_level (points, all->len, size)) {
    *view = (BtAffine) { { 1 }, { 0, 1 } };
    if (fabs (points[0].z) > LEVEL * size)
      bt_read_guess (options, BT_GUESSED_REPAIR,
                     _ ("The drawing lies at a height, and was put down."));
    return true;
  }

  BtVec normal = normal_of (points, all->len);

  if (has_only_splines (fragments) || bt_norm (bt_drop_z (normal)) < LEAST_TILT)
    return false;
  *view = view_of (normal);
  bt_read_guess (options, BT_GUESSED_REPAIR,
                 _ ("The drawing stands in a plane of its own, and was laid flat."));
  return true;
}

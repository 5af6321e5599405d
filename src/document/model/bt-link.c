#include "model/bt-link.h"

const char *
bt_link_key (BtLinkKind kind)
{
  static const char *const keys[BT_LINK_KIND_COUNT] = {
    "", "mirror", "repeat", "offset", "union", "subtract", "intersect", "piece", "between", "blend"
  };

  return keys[kind];
}

/* The data may be the old bytes' own. */
static void
replace_bytes (GBytes **bytes, gconstpointer data, gsize size)
{
  GBytes *copy = g_bytes_new (data, size);

  g_clear_pointer (bytes, g_bytes_unref);
  *bytes = copy;
}

void
bt_link_set_sources (BtLink *link, const BtId *ids, int count)
{
  replace_bytes (&link->of, ids, count * sizeof (BtId));
}

void
bt_link_set_shares (BtLink *link, const double *shares, int count)
{
  replace_bytes (&link->at, shares, count * sizeof (double));
}

/* Adding 0 leaves no negative zero, which a file would show. */
void
bt_link_transform (BtLink *link, bool closed, const BtAffine *affine)
{
  BtVec before = bt_direction_in_degrees (link->angle);
  BtVec after = bt_affine_apply_to_vector (affine, before);
  double sense = bt_cross (affine->x_axis, affine->y_axis) < 0 ? -1 : 1;

  if (link->kind == BT_LINK_MIRROR || link->kind == BT_LINK_PIECE || link->turn != 0 ||
      !bt_vec_equal (link->point, bt_vec (0, 0)))
    link->point = bt_drop_z (bt_affine_apply (affine, link->point));
  if (link->kind == BT_LINK_MIRROR && bt_cross (before, after) != 0)
    link->angle = bt_degrees (bt_heading (after));
  link->step = bt_add (bt_drop_z (bt_affine_apply_to_vector (affine, link->step)), bt_vec (0, 0));
  link->turn = link->turn * sense + 0.0;
  /* Like a fillet, it changes only as far as all directions do. */
  link->distance = link->distance * (closed ? 1 : sense) *
                       CLAMP (1, fmin (bt_norm (affine->x_axis), bt_norm (affine->y_axis)),
                              fmax (bt_norm (affine->x_axis), bt_norm (affine->y_axis))) +
                   0.0;
}

BtAffine
bt_link_placement (const BtLink *link, int copy)
{
  if (link->kind == BT_LINK_MIRROR)
    return bt_affine_mirror (link->point, bt_direction_in_degrees (link->angle));

  BtAffine turn = bt_affine_rotate (
      link->point, bt_radians (remainder (copy * remainder (link->turn, 360), 360)));
  BtAffine shift = bt_affine_shift (bt_scale (link->step, copy));

  return bt_affine_then (&turn, &shift);
}

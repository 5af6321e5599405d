#include "import/bt-fragment.h"

void
bt_fragment_transform (BtFragment *fragment, const BtAffine *affine)
{
  g_autoptr (BtPath) before = fragment->path;

  fragment->path = bt_path_transformed (before, affine);
  fragment->width *= sqrt (bt_norm (bt_cross_3d (affine->x_axis, affine->y_axis)));
  for (int i = 0; fragment->nurbs && i < fragment->nurbs->count; i++)
    fragment->nurbs->controls[i].point =
        bt_affine_apply (affine, fragment->nurbs->controls[i].point);
}

void
bt_fragment_clear (BtFragment *fragment)
{
  g_clear_pointer (&fragment->path, bt_path_free);
  g_clear_pointer (&fragment->nurbs, bt_nurbs_free);
}

GArray *
bt_fragments_new (void)
{
  GArray *fragments = g_array_new (FALSE, FALSE, sizeof (BtFragment));

  g_array_set_clear_func (fragments, (GDestroyNotify) bt_fragment_clear);
  return fragments;
}

BtBox
bt_fragments_box (const GArray *fragments)
{
  BtBox box = bt_box_empty ();

  for (guint i = 0; i < fragments->len; i++)
    box = bt_box_union (box, bt_path_control_box (g_array_index (fragments, BtFragment, i).path));
  return box;
}

void
bt_fragments_transform (GArray *fragments, const BtAffine *affine)
{
  guint kept = 0;

  for (guint i = 0; i < fragments->len; i++) {
    BtFragment fragment = g_array_index (fragments, BtFragment, i);

    g_array_index (fragments, BtFragment, i) = (BtFragment) { 0 };
    bt_fragment_transform (&fragment, affine);
    if (bt_path_segment_count (fragment.path) > 0)
      g_array_index (fragments, BtFragment, kept++) = fragment;
    else
      bt_fragment_clear (&fragment);
  }
  g_array_set_size (fragments, kept);
}

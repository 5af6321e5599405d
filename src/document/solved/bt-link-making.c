#include "solved/bt-link-making.h"

#include "model/bt-link.h"
#include "solved/bt-survey.h"

static BtOffsets
offsets_of_part (const BtScene *scene, int curve)
{
  BT_FOR_PART (i, scene, curve)
    if (bt_scene_outline (scene, i)->curve->offsets.distance != 0)
      return bt_scene_outline (scene, i)->curve->offsets;
  return bt_document_curve (scene->document, curve)->offsets;
}

BtCurve *
bt_link_new (const BtScene *scene, BtLinkKind kind, const int *sources, int count, const char *name)
{
  BtCurve *curve = bt_curve_new (name);
  g_autofree BtId *ids = g_new (BtId, count);

  for (int i = 0; i < count; i++)
    ids[i] = bt_document_curve_id (scene->document, sources[i]);
  curve->link.kind = kind;
  bt_link_set_sources (&curve->link, ids, count);
  curve->closed = bt_link_uses_up (kind) || bt_document_curve (scene->document, sources[0])->closed;
  curve->style = bt_scene_style (scene, sources[0]);
  if (kind != BT_LINK_OFFSET && kind != BT_LINK_BLEND)
    curve->offsets = offsets_of_part (scene, sources[0]);
  if (kind == BT_LINK_MIRROR && !curve->closed)
    bt_curve_flip_offsets (curve);
  return curve;
}

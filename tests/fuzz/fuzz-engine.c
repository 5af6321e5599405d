/* Any nodes into any algorithm, with offsets. The result must be finite. */

#include "solved/bt-scene.h"

#define MOST_NODES 24

int LLVMFuzzerTestOneInput (const guint8 *data, size_t size);

typedef struct {
  const guint8 *at, *end;
} Bytes;

static int
next_byte (Bytes *bytes)
{
  return bytes->at < bytes->end ? *bytes->at++ : 0;
}

/* Mostly on a coarse grid, where nodes coincide and line up; sometimes a hair off it, or far. */
static double
next_number (Bytes *bytes)
{
  const double sizes[] = { 0, 0, 0, 1e-13, 1e-7, 1e-3, 1e3, 1e12 };
  double coarse = next_byte (bytes) - 128;
  int fine = next_byte (bytes);

  return coarse + sizes[fine % G_N_ELEMENTS (sizes)] * fine;
}

static BtNode
next_node (Bytes *bytes)
{
  BtNode node = bt_node_at (bt_vec (0, 0));
  int flags = next_byte (bytes);

  node.point.x = next_number (bytes);
  node.point.y = next_number (bytes);
  node.corner = flags & 1;
  node.span.straight = flags & 2;
  node.has_tangent = flags & 4;
  node.has_curvature = flags & 8;
  node.tangent = node.has_tangent ? next_number (bytes) : 0;
  node.curvature = node.has_curvature ? next_number (bytes) / 100 : 0;
  node.weight = flags & 16 ? 1e-3 + fabs (next_number (bytes)) : 1;
  return node;
}

static void
choose_options (BtCurve *curve, Bytes *bytes)
{
  for (int i = 0; i < curve->algorithm->option_count; i++) {
    const BtOption *option = &curve->algorithm->options[i];
    int wanted = next_byte (bytes) % 4;

    for (int j = 0; option->choices && option->choices[j]; j++)
      if (j == wanted)
        bt_curve_set_option (curve, option->key, g_variant_new_string (option->choices[j]));
  }
}

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
  Bytes bytes = { data, data + size };
  g_autoptr (BtDocument) document = bt_document_new ();
  BtCurve *curve = bt_curve_new ("Curve");
  int flags = next_byte (&bytes);

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  curve->algorithm = bt_algorithms[flags % 4];
  curve->closed = flags & 4;
  if (flags & 8)
    curve->offsets = (BtOffsets) { next_number (&bytes) / 8, 1, .mitred = flags & 16 };
  choose_options (curve, &bytes);
  while (bytes.at < bytes.end && bt_curve_node_count (curve) < MOST_NODES)
    bt_curve_append (curve, next_node (&bytes));
  bt_document_add (document, curve);

  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_DRAFT, NULL, NULL);
  const BtOutline *outline = bt_scene_outline (scene, 0);
  const BtYield *rings = bt_scene_rings (scene, 0);

  g_assert_true (bt_path_is_valid (outline->path));
  g_assert_true (isfinite (outline->measures->length));
  for (int i = 0; i < bt_yield_count (rings); i++)
    g_assert_true (bt_path_is_valid (bt_yield_outline (rings, i)->path));
  return 0;
}

#include "solved/bt-stand-in.h"

#include "edits/bt-transform.h"
#include "model/bt-link.h"
#include "solved/bt-placing.h"

/* As a share of a source's length: what is this near to it lies on it. */
#define ON_SOURCE 1e-6
#define SAME_FULLNESS 1e-9

static BtCurve *
stand_in_for (const BtCurve *link, bool closed, bool has_notches)
{
  BtCurve *curve = has_notches ? bt_curve_copy (link) : bt_curve_copy_settings (link);

  curve->closed = closed;
  curve->algorithm = &bt_conic_algorithm;
  curve->symmetry.on = false;
  g_clear_pointer (&curve->options, g_variant_unref);
  return curve;
}

static BtPath *
placed_path (const BtPath *path, int source, const BtAffine *placement)
{
  BtPath *placed = bt_path_new (bt_path_is_closed (path));

  bt_path_reserve_like (placed, path, placed);
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);
    BtProvenance provenance = bt_path_provenance (path, i);

    for (int j = 0; j <= segment.degree; j++)
      segment.controls[j].point = bt_affine_apply (placement, segment.controls[j].point);
    provenance.origin = (BtOrigin) { source, i };
    bt_path_append (placed, &segment, provenance);
  }
  return placed;
}

BtOutline *
bt_link_outline_copied (const BtRecipe *recipe, int source, const BtAffine *placement)
{
  const BtOutline *original = bt_source (&recipe->sources, source);
  g_autoptr (BtCurve) moved = bt_curve_copy (original->curve);
  g_autoptr (BtCurve) curve = stand_in_for (recipe->curve, moved->closed, true);

  bt_curve_transform (moved, placement);
  curve->algorithm = moved->algorithm;
  curve->options = g_steal_pointer (&moved->options);
  curve->symmetry = moved->symmetry;
  for (int i = 0; i < bt_curve_node_count (moved); i++)
    bt_curve_append (curve, *bt_curve_node (moved, i));
  if (curve->offsets.distance == 0)
    bt_curve_clear_allowances (curve);
  for (int i = 0; i < bt_list_count (moved->notches); i++)
    if (bt_curve_notch_node (moved, i) != BT_NO_NODE)
      bt_curve_add_notch (curve, bt_curve_notch_node (moved, i),
                          bt_curve_notch (moved, i)->distance)
          ->backward = bt_curve_notch (moved, i)->backward;

  BtOutline *outline =
      bt_outline_new_linked (curve, placed_path (original->path, source, placement));

  /* A fit may come out another way when it is turned. */
  outline->is_given = original->is_given || original->solution->deviation;
  return outline;
}

/* A closed path starts at the corner, or else the segment, that comes first among its sources. So
 * its nodes keep their numbers while those move. */
static int
first_segment (const BtPath *path)
{
  int first = 0;

  for (int i = 1; i < bt_path_segment_count (path) && bt_path_is_closed (path); i++) {
    BtProvenance own = bt_path_provenance (path, i);
    BtProvenance best = bt_path_provenance (path, first);
    int order = own.origin.path != best.origin.path ? own.origin.path - best.origin.path
                                                    : own.origin.segment - best.origin.segment;

    if (own.corner != best.corner ? own.corner : order < 0)
      first = i;
  }
  return first;
}

/* The node of a source that lies at a point, on either end of one of its spans; or NULL. */
static const BtNode *
node_at (const BtOutline *source, int span, BtVec point)
{
  for (int i = span; i <= span + 1 && source->curve->algorithm == &bt_conic_algorithm; i++) {
    const BtNode *node =
        bt_curve_node (source->curve, bt_wrap (i, bt_curve_node_count (source->curve)));

    if (bt_distance (bt_drop_z (node->point), point) <= ON_SOURCE * source->measures->length)
      return node;
  }
  return NULL;
}

/* Of a segment that is all or some of a span. Part of a conic is less full than the whole. */
static BtSpanShape
shape_of (const BtSegment *segment, BtSpanShape whole)
{
  if (whole.arc || whole.fullness == 0 || segment->degree != 2)
    return (BtSpanShape) { .arc = whole.arc };

  double own = bt_weight_to_fullness (sqrt (bt_segment_q_squared (segment)));
  return (BtSpanShape) { fabs (own - whole.fullness) < SAME_FULLNESS ? whole.fullness : own };
}

/* Gives the node at the start of a segment what the source has there. Returns whether that is a
 * node. */
static bool
inherit (BtNode *node, const BtRecipe *recipe, const BtSegment *segment, BtOrigin origin)
{
  const BtOutline *source = bt_source (&recipe->sources, origin.path);
  const GArray *edges = bt_outline_edges (source);
  int span = bt_path_provenance (source->path, origin.segment).node;
  const BtNode *own = node_at (source, span, node->point);
  const BtNode *edge =
      bt_curve_node (source->curve, bt_edges_at (edges, bt_edges_find_node (edges, span)).node);

  if (own && own->corner && !node->corner)
    node->corner = node->aligned = true;
  node->has_allowance = node->corner && edge->has_allowance && recipe->curve->offsets.distance != 0;
  node->allowance = source->curve->closed ? edge->allowance : fabs (edge->allowance);
  if (source->curve->algorithm == &bt_conic_algorithm)
    node->span = shape_of (segment, bt_curve_span (source->curve, span));
  return own != NULL;
}

static BtPath *
path_with_nodes (const BtRecipe *recipe, const BtPath *path, BtCurve *curve)
{
  int count = bt_path_segment_count (path);
  int first = first_segment (path);
  BtPath *marked = bt_path_new (curve->closed);

  for (int i = 0; i < count; i++) {
    BtSegment segment = bt_path_segment (path, (first + i) % count);
    BtProvenance provenance = bt_path_provenance (path, (first + i) % count);
    BtNode node = bt_node_at (bt_segment_start (&segment));

    node.corner = provenance.corner;
    if ((bt_link_uses_up (curve->link.kind) &&
         inherit (&node, recipe, &segment, provenance.origin)) ||
        node.corner || i == 0)
      bt_curve_append (curve, node);
    bt_path_append (
        marked, &segment,
        (BtProvenance) { bt_curve_node_count (curve) - 1, 1, node.corner, provenance.origin });
  }
  if (!curve->closed && count > 0)
    bt_curve_append (curve, bt_node_at (bt_path_end (path)));
  return marked;
}

static void
inherit_notches (BtCurve *curve, const BtOutline *outline, const BtSources *sources)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (int i = 0; i < outline->measures->count; i++) {
    const BtOutline *source =
        bt_source (sources, bt_path_provenance (outline->path, i).origin.path);

    if (source->curve->notches && g_hash_table_add (seen, (gpointer) source))
      bt_curve_take_notches (curve, outline, source, ON_SOURCE * source->measures->length);
  }
}

BtOutline *
bt_link_outline_of (const BtRecipe *recipe, const BtPath *path, bool starts_group)
{
  g_autoptr (BtCurve) curve = stand_in_for (recipe->curve, bt_path_is_closed (path), starts_group);
  BtOutline *outline = bt_outline_new_linked (curve, path_with_nodes (recipe, path, curve));

  outline->is_given = true;
  /* Nobody else has seen the curve yet. */
  if (bt_link_uses_up (curve->link.kind))
    inherit_notches (curve, outline, &recipe->sources);
  return outline;
}

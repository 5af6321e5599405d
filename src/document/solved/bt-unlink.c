#include "solved/bt-unlink.h"

#include "bt-unit.h"
#include "edits/bt-curve-nurbs.h"
#include "solved/bt-loop-curves.h"
#include "solved/bt-placing.h"
#include <glib/gi18n.h>

/* Of the tolerance. A curve's distance is only sampled. */
#define NODES_SHARE 0.85
/* As a share of the tolerance: two nodes this near are one. */
#define SAME_NODE 0.1

#define SHOWN_DIGITS 3

/* The node of an outline's stand-in that lies where one of a curve's does; or BT_NO_NODE. */
static int
landmark_at (const BtOutline *outline, const BtCurve *curve, int node, double tolerance)
{
  BtVec point = bt_curve_node (curve, bt_wrap (node, bt_curve_node_count (curve)))->point;
  int nearest = bt_curve_nearest_node (outline->curve, point);

  return bt_distance (bt_curve_node (outline->curve, nearest)->point, point) <=
                 SAME_NODE * tolerance
             ? nearest
             : BT_NO_NODE;
}

/* Where a curve has its sources' nodes, they are smooth again and their spans have their shapes. */
static BtCurve *
restored (const BtCurve *plain, const BtOutline *outline, bool keeps_pins, double tolerance)
{
  BtCurve *curve = bt_curve_copy (plain);

  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    int landmark = landmark_at (outline, curve, i, tolerance);
    BtNode *node = bt_curve_edit_node (curve, i);

    if (landmark == BT_NO_NODE)
      continue;
    if (!node->span.straight && landmark_at (outline, curve, i + 1, tolerance) ==
                                    bt_wrap (landmark + 1, bt_curve_node_count (outline->curve)))
      node->span = bt_curve_span (outline->curve, landmark);
    if (bt_curve_node (outline->curve, landmark)->corner)
      continue;
    bt_node_set_joint (node, false, false);
    if (!keeps_pins)
      bt_node_release_pins (node);
  }
  return curve;
}

static bool
follows (const BtCurve *curve, const BtOutline *outline, double tolerance)
{
  g_autoptr (BtSolution) solution = bt_curve_solve_sharp (curve);

  for (int i = 0; i < bt_path_segment_count (solution->path); i++)
    if (bt_segment_stray (solution->path, i, bt_outline_index (outline)) > tolerance)
      return false;
  return solution->warnings->len == 0;
}

/* Only its algorithm and its nodes count. */
static BtCurve *
shape_of (const BtOutline *outline, BtLoopCurves *maker)
{
  if (!bt_path_is_2d (outline->path))
    return bt_curve_of_path ("", outline->path);

  g_autoptr (BtCurve) plain = bt_loop_curves_make (maker, outline->path, "");

  for (int keeps_pins = false; keeps_pins <= true && maker->was_transcribed; keeps_pins++) {
    g_autoptr (BtCurve) curve = restored (plain, outline, keeps_pins, maker->tolerance);

    if (follows (curve, outline, maker->tolerance))
      return g_steal_pointer (&curve);
  }
  return g_steal_pointer (&plain);
}

static void
take_markings (BtCurve *curve, const BtOutline *outline, double tolerance)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    int landmark = bt_curve_has_allowances (outline->curve)
                       ? landmark_at (outline, curve, i, tolerance)
                       : BT_NO_NODE;
    BtNode *node = bt_curve_edit_node (curve, i);

    node->has_allowance =
        landmark != BT_NO_NODE && bt_curve_node (outline->curve, landmark)->has_allowance;
    node->allowance = node->has_allowance ? bt_curve_node (outline->curve, landmark)->allowance : 0;
  }
  if (!outline->curve->notches)
    return;

  g_autoptr (BtCurve) copy = bt_curve_copy (curve);
  g_autoptr (BtOutline) solved = bt_outline_new (copy, BT_QUALITY_FULL, NULL);

  bt_curve_take_notches (curve, solved, outline, INFINITY);
}

static BtCurve *
ordinary_curve (const BtOutline *outline, BtLoopCurves *maker)
{
  bool has_nodes = !outline->is_given || outline->measures->count == 0;
  BtCurve *curve =
      has_nodes ? bt_curve_copy (outline->curve) : bt_curve_copy_settings (outline->curve);

  bt_curve_drop_link (curve);
  for (int i = bt_list_count (curve->notches) - 1; i >= 0; i--)
    if (bt_curve_notch_node (curve, i) == BT_NO_NODE)
      bt_list_remove (&curve->notches, &bt_notch_record, i);
  if (has_nodes)
    return curve;

  g_autoptr (BtCurve) shape = shape_of (outline, maker);

  curve->algorithm = shape->algorithm;
  g_clear_pointer (&curve->options, g_variant_unref);
  curve->options = g_steal_pointer (&shape->options);
  for (int i = 0; i < bt_curve_node_count (shape); i++)
    bt_curve_append_from (curve, shape, i);
  take_markings (curve, outline, maker->tolerance);
  return curve;
}

static double
tolerance_of (const BtYield *yield)
{
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < bt_yield_count (yield); i++)
    bounds = bt_box_union (bounds, bt_yield_outline (yield, i)->measures->bounds);
  return bt_region_tolerance (bounds, yield->recipe.unit, BT_QUALITY_FULL);
}

/* A group of several becomes a part, of which the first has the offsets. */
static void
join_group (BtDocument *document, int index, const BtYield *yield, int which)
{
  if (which == 0 ||
      bt_yield_outline (yield, which - 1)->group != bt_yield_outline (yield, which)->group)
    return;

  BtCurve *before = bt_document_edit (document, index - 1);
  g_autofree char *part = before->part ? NULL : bt_document_fresh_part (document, before->name);

  if (part)
    bt_curve_set_part (before, part);
  bt_curve_set_part (bt_document_edit (document, index), before->part);
  bt_document_edit (document, index)->offsets = (BtOffsets) { 0 };
}

int
bt_unlink (BtUnlinking *unlinking, BtDocument *document, int index)
{
  const BtScene *scene = unlinking->scene;
  const BtYield *yield =
      bt_scene_listing (scene, bt_document_find_curve (
                                   scene->document, bt_document_curve_id (document, index), index))
          ->yield;
  const GPtrArray *sources = yield->recipe.sources.outlines;
  g_auto (BtLoopCurves) maker = bt_loop_curves_like (
      sources ? sources : yield->outlines, NODES_SHARE * tolerance_of (yield), unlinking->progress);
  int count = 0;

  for (; count < bt_yield_count (yield) && !bt_progress_is_cancelled (unlinking->progress);
       count++) {
    BtCurve *curve = ordinary_curve (bt_yield_outline (yield, count), &maker);
    g_autofree char *name = g_strdup_printf ("%s.%d", curve->name, count);

    if (count == 0) {
      bt_document_replace (document, index, curve);
      continue;
    }
    bt_curve_set_name (curve, name);
    bt_document_insert (document, index + count, curve);
    join_group (document, index + count, yield, count);
    bt_progress_report (unlinking->progress, (count + 1.0) / bt_yield_count (yield));
  }
  bt_document_share_followers (document, index, count - 1);
  if (maker.deviation > maker.tolerance / NODES_SHARE)
    unlinking->excess = fmax (unlinking->excess, maker.deviation);
  return count;
}

/* From the last to the first, so that the lineage's indices hold. */
int
bt_unlink_orphans (BtUnlinking *unlinking, BtDocument *document)
{
  g_autoptr (BtLineage) lineage = bt_lineage_new (document);
  int count = 0;

  for (int i = bt_document_curve_count (document) - 1; i >= 0; i--) {
    if (bt_lineage_has_source (lineage, i, BT_NO_CURVE)) {
      bt_unlink (unlinking, document, i);
      count++;
    }
  }
  return count;
}

char *
bt_unlinking_note (const BtUnlinking *unlinking)
{
  g_autofree char *excess =
      bt_length_for_display (unlinking->excess, unlinking->scene->document->unit, SHOWN_DIGITS);

  return unlinking->excess > 0 ? g_strdup_printf (_ ("The result strays by %s where the curves "
                                                     "bend most sharply. Check it there."),
                                                  excess)
                               : NULL;
}

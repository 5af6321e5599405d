#include "jobs/bt-revisions.h"

#include "commands/bt-part-edits.h"
#include "edits/bt-curve-fair.h"
#include "solved/bt-loop-curves.h"
#include "solved/bt-rings.h"

#include "model/bt-link.h"
#include "solved/bt-unlink.h"
#include <glib/gi18n.h>

/* The rings have used the rest of the tolerance. */
#define TOLERANCE_SHARE 0.45
#define LEAST_STRETCH 3
#define DEVIATION_DIGITS 2

/* The closed loops of one ring bound one shape. */
static void
join_part (BtDocument *document, const BtYield *rings, int index, BtCurve *curve)
{
  if (index == 0 || !curve->closed ||
      bt_yield_outline (rings, index - 1)->ring != bt_yield_outline (rings, index)->ring)
    return;

  BtCurve *before = bt_document_edit (document, bt_document_curve_count (document) - 1);

  if (!before->part) {
    g_autofree char *part = bt_document_fresh_part (document, before->name);

    bt_curve_set_part (before, part);
  }
  bt_curve_set_part (curve, before->part);
}

static void
convert_offsets (BtRevision *revision, const BtScene *scene, BtProgress *progress)
{
  int owner = *(int *) revision->order;
  const BtYield *rings = bt_scene_rings (scene, owner);

  if (bt_yield_count (rings) == 0)
    return;

  BtDocument *document = revision->document = bt_document_copy (scene->document);
  double tolerance = bt_region_tolerance (bt_yield_outline (rings, 0)->measures->bounds,
                                          document->unit, BT_QUALITY_FULL);
  g_auto (BtLoopCurves) maker =
      bt_loop_curves_like (rings->recipe.sources.outlines, TOLERANCE_SHARE * tolerance, progress);

  BT_FOR_PART_CURVES (i, scene, owner)
    bt_curve_clear_offsets (bt_document_edit (document, i));
  for (int i = 0, nodes = 0;
       i < bt_yield_count (rings) && nodes < BT_MAX_NODES && !bt_progress_is_cancelled (progress);
       i++) {
    g_autofree char *name = bt_rings_loop_name (rings, bt_yield_outline (rings, i));
    BtCurve *curve = bt_loop_curves_make (&maker, bt_yield_outline (rings, i)->path, name);

    nodes += bt_curve_node_count (curve);
    join_part (document, rings, i, curve);
    revision->active = bt_document_add (document, curve);
    bt_progress_report (progress, (i + 1.0) / bt_yield_count (rings));
  }
}

static bool
is_chosen_link (const BtSelection *selection, const BtDocument *document, int curve)
{
  return bt_curve_is_link (bt_document_curve (document, curve)) &&
         bt_curve_is_editable (bt_document_curve (document, curve)) &&
         (curve == selection->curve || bt_selection_touches_curve (selection, curve));
}

static bool
has_chosen_link (BtEditor *editor)
{
  for (int i = 0; i < bt_document_curve_count (bt_editor_document (editor)); i++)
    if (is_chosen_link (bt_editor_selection (editor), bt_editor_document (editor), i))
      return true;
  return false;
}

static void
unlink_chosen (BtRevision *revision, const BtScene *scene, BtProgress *progress)
{
  BtUnlinking unlinking = { scene, progress };

  revision->document = bt_document_copy (scene->document);
  for (int i = bt_scene_curve_count (scene) - 1; i >= 0; i--) {
    if (is_chosen_link (revision->selection, scene->document, i)) {
      bt_unlink (&unlinking, revision->document, i);
      revision->active = i;
    }
  }
  revision->note = bt_unlinking_note (&unlinking);
}

bool
bt_can_unlink (BtEditor *editor)
{
  return has_chosen_link (editor) ||
         (bt_editor_editable_curve (editor) &&
          bt_scene_outline (bt_editor_scene (editor), bt_editor_offsets_owner (editor))
                  ->ring_count > 0);
}

BtRevision *
bt_revision_unlink (BtEditor *editor)
{
  if (has_chosen_link (editor))
    return bt_revision_new (editor, unlink_chosen, NULL, 0);
  return bt_revision_new (editor, convert_offsets, (int[]) { bt_editor_offsets_owner (editor) },
                          sizeof (int));
}

static void
add_sizes (BtRevision *revision, const BtScene *scene, BtProgress *progress)
{
  int curve = revision->selection->curve;
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (BtId));

  revision->note = bt_size_run_objection (scene, curve, revision->order);
  if (revision->note)
    return;
  revision->document = bt_size_run_add (scene, curve, revision->order, progress);
  revision->after = bt_scene_new (revision->document, BT_QUALITY_FULL, scene, progress);
  for (int i = 0; i < bt_document_curve_count (revision->document); i++)
    if (i >= bt_scene_curve_count (scene) ||
        bt_scene_part_first (scene, i) == bt_scene_part_first (scene, curve))
      g_array_append_vals (ids, (BtId[]) { bt_document_curve_id (revision->document, i) }, 1);
  revision->preview = bt_scene_new_subset (revision->after, ids);
  revision->summary =
      g_strdup (_ ("The length runs along the grain line, or else along the longer side."));
}

BtRevision *
bt_revision_sizes (BtEditor *editor, const BtSizeRun *run)
{
  return bt_revision_new (editor, add_sizes, run, sizeof *run);
}

typedef struct {
  int nodes, old_nodes;
  double deviation, movement;
} Tally;

/* The old curve may swing wide between noisy points, or round off their corners. Then the result
 * is further from that than from them, and both are told. */
static char *
summary_of (const Tally *tally, double tolerance, BtUnit unit)
{
  double furthest = fmax (tally->deviation, tally->movement);
  g_autofree char *whole = bt_length_for_display (furthest, unit, DEVIATION_DIGITS);
  g_autofree char *points = bt_length_for_display (tally->deviation, unit, DEVIATION_DIGITS);

  if (furthest <= tolerance)
    return g_strdup_printf (ngettext ("%d node in place of %d, at most %s off",
                                      "%d nodes in place of %d, at most %s off", tally->nodes),
                            tally->nodes, tally->old_nodes, whole);
  return g_strdup_printf (
      ngettext ("%d node in place of %d, at most %s from the points and %s from the old curve",
                "%d nodes in place of %d, at most %s from the points and %s from the old curve",
                tally->nodes),
      tally->nodes, tally->old_nodes, points, whole);
}

static void
fair_curve (BtRevision *revision, int curve, Tally *tally, BtProgress *progress)
{
  const BtSelection *selection = revision->selection;
  const BtDocument *before = revision->before->document;
  bool is_stretch = bt_selection_count (selection) >= LEAST_STRETCH &&
                    !bt_selection_has_curve (selection, before, curve);
  g_autofree bool *chosen = is_stretch ? bt_selection_flags (selection, before, curve) : NULL;
  BtFairing fairing = { *(double *) revision->order, before->unit, .chosen = chosen,
                        .progress = progress };
  g_auto (BtFaired) faired = bt_curve_fair (bt_document_curve (before, curve), &fairing);

  if (faired.note && !revision->note)
    revision->note =
        bt_selection_count (selection) > 0 &&
                bt_selection_at (selection, 0).curve !=
                    bt_selection_at (selection, bt_selection_count (selection) - 1).curve
            ? g_strdup_printf ("%s: %s", bt_document_curve (before, curve)->name, faired.note)
            : g_steal_pointer (&faired.note);
  if (!faired.curve)
    return;

  *tally = (Tally) { tally->nodes + bt_curve_node_count (faired.curve),
                     tally->old_nodes + bt_curve_node_count (bt_document_curve (before, curve)),
                     fmax (tally->deviation, faired.deviation),
                     fmax (tally->movement, faired.movement) };
  for (guint i = 0; i < faired.deviations->len; i++)
    g_array_append_vals (
        revision->deviations,
        (double[]) { g_array_index (faired.deviations, double, i) / fairing.tolerance }, 1);
  bt_document_replace (revision->document, curve, g_steal_pointer (&faired.curve));
}

static void
fair (BtRevision *revision, const BtScene *scene, BtProgress *progress)
{
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (BtId));
  Tally tally = { 0 };

  revision->document = bt_document_copy (scene->document);
  revision->deviations = g_array_new (FALSE, FALSE, sizeof (double));
  for (int i = 0; i < bt_scene_curve_count (scene) && !bt_progress_is_cancelled (progress); i++) {
    if ((i == revision->selection->curve || bt_selection_touches_curve (revision->selection, i)) &&
        !bt_curve_is_link (bt_document_curve (scene->document, i))) {
      fair_curve (revision, i, &tally, progress);
      g_array_append_vals (ids, (BtId[]) { bt_document_curve_id (scene->document, i) }, 1);
    }
  }
  if (tally.nodes == 0) {
    g_clear_pointer (&revision->document, bt_document_unref);
    g_clear_pointer (&revision->deviations, g_array_unref);
    revision->preview = bt_scene_new_subset (scene, ids);
    return;
  }
  revision->summary = summary_of (&tally, *(double *) revision->order, scene->document->unit);
  revision->active = revision->selection->curve;
  revision->after = bt_scene_new (revision->document, BT_QUALITY_DRAFT, scene, progress);
  revision->preview = bt_scene_new_subset (revision->after, ids);
  revision->underlay = bt_scene_new_subset (scene, ids);
}

BtRevision *
bt_revision_fair (BtEditor *editor, double tolerance)
{
  return bt_revision_new (editor, fair, &tolerance, sizeof tolerance);
}

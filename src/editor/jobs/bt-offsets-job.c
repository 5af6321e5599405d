#include "jobs/bt-offsets-job.h"

#include "commands/bt-node-edits.h"
#include "solved/bt-loop-curves.h"
#include "solved/bt-parts.h"

#include "commands/bt-part-edits.h"
#include <glib/gi18n.h>

/* The rings have used the rest of the tolerance. */
#define TOLERANCE_SHARE 0.45

typedef struct {
  BtScene *before;
  int curve;      /* its index there */
  int node_count; /* of the new curves, as far as they were made */
  BtScene *after; /* the result; NULL if there are no loops */
} Conversion;

static void
conversion_free (gpointer data)
{
  Conversion *conversion = data;

  bt_scene_unref (conversion->before);
  g_clear_pointer (&conversion->after, bt_scene_unref);
  g_free (conversion);
}

/* The closed loops of one ring bound one shape. */
static void
join_part (BtDocument *document, const BtRings *rings, int index, BtCurve *curve)
{
  if (index == 0 || !curve->closed ||
      bt_rings_loop (rings, index - 1)->ring != bt_rings_loop (rings, index)->ring)
    return;

  BtCurve *before = bt_document_edit (document, bt_document_curve_count (document) - 1);

  if (!before->part) {
    g_autofree char *part = bt_document_fresh_part (document, before->name);

    bt_curve_set_part (before, part);
  }
  bt_curve_set_part (curve, before->part);
}

static void
add_curves (Conversion *conversion, BtDocument *document, const BtRings *rings,
            BtProgress *progress)
{
  BtBox bounds = bt_rings_loop (rings, 0)->measures->bounds;
  double tolerance = bt_region_tolerance (bounds, document->unit, BT_QUALITY_FULL);
  g_auto (BtLoopCurves) maker =
      bt_loop_curves_like (rings->sources, TOLERANCE_SHARE * tolerance, progress);
  int count = bt_rings_loop_count (rings);

  for (int i = 0;
       i < count && conversion->node_count < BT_MAX_NODES && !bt_progress_is_cancelled (progress);
       i++) {
    g_autofree char *name = bt_rings_loop_name (rings, bt_rings_loop (rings, i));
    BtCurve *curve = bt_loop_curves_make (&maker, bt_rings_loop (rings, i)->path, name);

    conversion->node_count += bt_curve_node_count (curve);
    join_part (document, rings, i, curve);
    bt_document_add (document, curve);
    bt_progress_report (progress, (i + 1.0) / count);
  }
}

static bool
convert (gpointer data, BtProgress *progress, GError **error)
{
  Conversion *conversion = data;
  const BtScene *before = conversion->before;
  g_autoptr (BtScene) full = bt_scene_refine (before, progress);
  const BtRings *rings = bt_scene_rings (full, bt_scene_outline (full, conversion->curve));

  if (bt_rings_loop_count (rings) == 0)
    return !bt_progress_is_cancelled (progress);

  g_autoptr (BtDocument) document = bt_document_copy (before->document);

  BT_FOR_PART (i, full, conversion->curve)
    bt_curve_clear_offsets (bt_document_edit (document, i));
  add_curves (conversion, document, rings, progress);
  conversion->after = bt_scene_new (document, BT_QUALITY_DRAFT, full, progress);
  return !bt_progress_is_cancelled (progress);
}

static void
on_converted (gpointer editor, gpointer data, const GError *error)
{
  const Conversion *conversion = data;

  if (error || !bt_editor_check_unchanged (editor, conversion->before->document))
    return;
  if (!bt_editor_has_room_for (editor, conversion->node_count) || !conversion->after)
    return;

  bt_editor_rewind (editor, conversion->after->document);
  bt_solver_adopt (bt_editor_solver (editor), conversion->after);
  bt_editor_activate_curve (editor, bt_scene_curve_count (conversion->after) - 1);
  bt_editor_commit (editor);
}

bool
bt_can_convert_offsets (BtEditor *editor)
{
  return bt_editor_editable_curve (editor) &&
         bt_scene_outline (bt_editor_scene (editor), bt_editor_offsets_owner (editor))->ring_count >
             0;
}

void
bt_offsets_job_add (BtJobQueue *queue, BtEditor *editor)
{
  g_return_if_fail (bt_can_convert_offsets (editor));

  Conversion *conversion = g_new0 (Conversion, 1);

  conversion->before = bt_scene_ref (bt_editor_scene (editor));
  conversion->curve = bt_editor_offsets_owner (editor);
  bt_job_queue_add (queue, _ ("Turning Offsets Into Curves…"), BT_JOB_EXCLUSIVE,
                    &(BtJobSpec) { convert, conversion, conversion_free, on_converted, editor });
}

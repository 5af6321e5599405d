#include "jobs/bt-offsets-job.h"

#include "commands/bt-node-edits.h"
#include "edits/bt-curve-nurbs.h"

#include <glib/gi18n.h>

typedef struct {
  BtScene *before;
  int curve;      /* its index there */
  int node_count; /* of the new curves, or BT_MAX_NODES if that is fewer */
  BtScene *after; /* the result; NULL if there are no loops, or too many nodes */
} Conversion;

static void
conversion_free (gpointer data)
{
  Conversion *conversion = data;

  bt_scene_unref (conversion->before);
  g_clear_pointer (&conversion->after, bt_scene_unref);
  g_free (conversion);
}

static int
count_nodes (const BtRings *rings)
{
  gint64 count = 0;

  for (int i = 0; i < bt_rings_loop_count (rings); i++)
    count += bt_path_node_cost (bt_rings_loop (rings, i)->path);
  return (int) MIN (count, BT_MAX_NODES);
}

static bool
convert (gpointer data, BtProgress *progress, GError **error)
{
  Conversion *conversion = data;
  const BtScene *before = conversion->before;
  g_autoptr (BtScene) full = bt_scene_new (before->document, BT_QUALITY_FULL, before, progress);
  const BtRings *rings = bt_scene_rings (full, bt_scene_solved_curve (full, conversion->curve));

  conversion->node_count = count_nodes (rings);
  if (conversion->node_count == 0 || conversion->node_count == BT_MAX_NODES)
    return !bt_progress_is_cancelled (progress);

  g_autoptr (BtDocument) document = bt_document_copy (before->document);

  bt_document_edit (document, conversion->curve)->offsets = (BtOffsets){ 0 };
  for (int i = 0; i < bt_rings_loop_count (rings); i++) {
    const BtLoop *loop = bt_rings_loop (rings, i);
    g_autofree char *name = bt_rings_loop_name (rings, loop);

    if (bt_progress_is_cancelled (progress))
      return false;
    bt_document_add (document, bt_curve_of_path (name, loop->path));
  }
  conversion->after = bt_scene_new (document, BT_QUALITY_DRAFT, full, progress);
  return !bt_progress_is_cancelled (progress);
}

static void
on_converted (gpointer editor, gpointer data, const GError *error)
{
  const Conversion *conversion = data;

  if (error)
    return;
  if (bt_editor_document (editor) != conversion->before->document) {
    bt_editor_show_message (editor, _ ("The curve changed meanwhile. Try again."));
    return;
  }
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
  return bt_editor_editable_curve (editor) && bt_editor_solved_curve (editor)->ring_count > 0;
}

void
bt_offsets_job_add (BtJobQueue *queue, BtEditor *editor)
{
  g_return_if_fail (bt_can_convert_offsets (editor));

  Conversion *conversion = g_new0 (Conversion, 1);

  conversion->before = bt_scene_ref (bt_editor_scene (editor));
  conversion->curve = bt_editor_selection (editor)->curve;
  bt_job_queue_add (queue, _ ("Turning Offsets Into Curves…"), BT_JOB_EXCLUSIVE,
                    &(BtJobSpec){ convert, conversion, conversion_free, on_converted, editor });
}

#include "solved/bt-loop-curves.h"

/* As a share of the tolerance: a loop this near a source, and as long, is that source. */
#define SAME 0.01

BtLoopCurves
bt_loop_curves_like (const GPtrArray *sources, double tolerance, BtProgress *progress)
{
  BtLoopCurves maker = { sources, tolerance, progress, .nodes = bt_path_new (false) };

  for (guint i = 0; i < sources->len; i++) {
    const BtCurve *curve = bt_outline_at (sources, i)->curve;

    for (int j = 0; curve->algorithm == &bt_conic_algorithm && j < bt_curve_node_count (curve);
         j++) {
      BtVec point = bt_drop_z (bt_curve_node (curve, j)->point);
      BtSegment dot = bt_segment_line (point, point);

      bt_path_append (maker.nodes, &dot, (BtProvenance) { 0 });
    }
  }
  maker.index = bt_path_index_new (maker.nodes);
  return maker;
}

void
bt_loop_curves_clear (BtLoopCurves *maker)
{
  bt_path_index_free (maker->index);
  bt_path_free (maker->nodes);
}

static BtCurve *
copy_of_source (const BtLoopCurves *maker, const BtPath *loop)
{
  g_autoptr (BtMeasures) measures = bt_measures_new (loop);
  const BtOutline *source =
      bt_outline_at (maker->sources, bt_path_provenance (loop, 0).origin.path);
  double leeway = SAME * maker->tolerance;

  if (source->curve->algorithm != &bt_conic_algorithm || source->is_given ||
      fabs (source->measures->length - measures->length) > leeway)
    return NULL;
  for (int i = 0; i < bt_path_segment_count (loop); i++)
    if (bt_segment_stray (loop, i, bt_outline_index (source)) > leeway)
      return NULL;

  BtCurve *copy = bt_curve_copy (source->curve);

  bt_curve_drop_link (copy);
  copy->guide = copy->hidden = copy->locked = false;
  bt_curve_clear_offsets (copy);
  bt_curve_set_part (copy, NULL);
  return copy;
}

static BtCurve *
transcription_of (BtLoopCurves *maker, const BtPath *loop)
{
  const BtCurve *model = bt_outline_at (maker->sources, 0)->curve;
  BtCurve *curve = bt_curve_new ("");
  double deviation = 0;

  if (bt_curve_has_choice (model, "method", "fair"))
    bt_curve_set_option (curve, "method", g_variant_new_string ("fair"));

  BtTranscribeOptions options = { maker->tolerance, curve->options, maker->index, maker->progress };
  g_autoptr (GArray) nodes = bt_transcribe (loop, &options, &deviation);

  for (guint i = 0; i < nodes->len; i++)
    bt_curve_append (curve, g_array_index (nodes, BtNode, i));
  curve->closed = bt_path_is_closed (loop);
  maker->deviation = fmax (maker->deviation, deviation);
  return curve;
}

BtCurve *
bt_loop_curves_make (BtLoopCurves *maker, const BtPath *loop, const char *name)
{
  BtCurve *copy = copy_of_source (maker, loop);
  BtCurve *curve = copy ? copy : transcription_of (maker, loop);

  maker->was_transcribed = !copy;
  bt_curve_set_name (curve, name);
  return curve;
}

#include "regions/bt-offset.h"

#include "measure/bt-measure.h"
#include "measure/bt-winding.h"
#include "regions/bt-faces.h"
#include "regions/bt-junctions.h"
#include "regions/bt-loops.h"
#include "regions/bt-slices.h"

/* How far the chart distance is from the ring's, in flatnesses, on each try. It must be above 1, so
 * that offsets which coincide overlap for all their chords' errors. A sliver that is to stay needs
 * more, to be deep enough for a probe. A larger one loses wider slivers. */
static const double biases[][2] = {
  [BT_SLIVERS_VANISH] = { 1.25, 1.9 },
  [BT_SLIVERS_STAY] = { -2.0, 1.25 },
};
#define MOST_BIAS 2.0

/* How a generator says where its operand is. Of a path with two, only one does. */
typedef struct {
  int operand; /* or -1 */
  bool inward, by_winding;
} Bound;

struct BtOffsetter {
  BtOffsetInput input;   /* without its operands */
  GPtrArray *generators; /* of BtGenerator */
  GArray *bounds;        /* of Bound, one for each */
  BtBoxTree *tree;       /* of the generators */
  int path_count;
  int inward_count; /* of the closed operands that the area must be inside */
  bool is_reversed; /* the loops come out against the first path */
};

static double
flatness_of (const BtOffsetter *offsetter)
{
  return BT_RING_FLATNESS * offsetter->input.tolerance;
}

/* NULL if the path is too small to have one. */
static BtGenerator *
add_generator (BtOffsetter *offsetter, const BtPath *path, bool reversed, Bound bound)
{
  double flatness = flatness_of (offsetter);
  g_autoptr (BtGenerator) generator = bt_generator_new (
      path, reversed, offsetter->input.max_distance + MOST_BIAS * flatness, flatness);

  if (bt_generator_count (generator) < 3)
    return NULL;
  generator->source = offsetter->path_count - 1;
  g_ptr_array_add (offsetter->generators, generator);
  g_array_append_val (offsetter->bounds, bound);
  return g_steal_pointer (&generator);
}

static bool
is_simple (const BtGenerator *generator)
{
  g_autoptr (GArray) polyline = bt_generator_polygon (generator);

  return !generator->has_cusp && bt_polygon_is_simple (polyline);
}

/* A path that crosses itself or another may have the area on both sides, so it gets a generator
 * each way. */
static void
add_closed (BtOffsetter *offsetter, const BtOperand *operand, int index, const BtPath *path)
{
  g_autoptr (BtMeasures) measures = bt_measures_new (path);
  bool reversed = (measures->area < 0) == operand->inward;

  offsetter->path_count++;

  BtGenerator *generator = add_generator (offsetter, path, reversed,
                                          (Bound) { index, operand->inward, operand->by_winding });

  if (!generator)
    return;
  if (offsetter->generators->len == 1)
    offsetter->is_reversed = reversed;
  if (operand->count > 1 || !is_simple (generator))
    add_generator (offsetter, path, !reversed, (Bound) { -1 });
}

/* The seed may lie on either side of it. */
static void
add_fence (BtOffsetter *offsetter, const BtPath *path)
{
  offsetter->path_count++;

  BtGenerator *generator = add_generator (offsetter, path, false, (Bound) { -1 });

  if (generator && bt_path_is_closed (path))
    add_generator (offsetter, path, true, (Bound) { -1 });
  else if (generator)
    generator->offset_steps = bt_generator_count (generator);
}

static void
add_operand (BtOffsetter *offsetter, const BtOperand *operand, int index)
{
  if (offsetter->input.seed) {
    for (int i = 0; i < operand->count; i++)
      add_fence (offsetter, operand->paths[i]);
    return;
  }
  if (!bt_path_is_closed (operand->paths[0])) {
    offsetter->path_count++;
    offsetter->is_reversed = operand->inward;
    add_generator (offsetter, operand->paths[0], operand->inward, (Bound) { -1 });
    return;
  }
  offsetter->inward_count += operand->inward;
  for (int i = 0; i < operand->count && !bt_progress_is_cancelled (offsetter->input.progress); i++)
    add_closed (offsetter, operand, index, operand->paths[i]);
}

static BtBox
box_of_generator (gconstpointer generators, int index)
{
  return ((const BtGenerator *) ((const GPtrArray *) generators)->pdata[index])->box;
}

BtOffsetter *
bt_offsetter_new (const BtOffsetInput *input)
{
  g_return_val_if_fail (input != NULL && input->operand_count > 0, NULL);
  g_return_val_if_fail (!(input->max_distance < 0), NULL);

  BtOffsetter *offsetter = g_new (BtOffsetter, 1);

  *offsetter =
      (BtOffsetter) { *input, g_ptr_array_new_with_free_func ((GDestroyNotify) bt_generator_free),
                      g_array_new (FALSE, FALSE, sizeof (Bound)) };
  offsetter->input.operands = NULL;
  for (int i = 0; i < input->operand_count; i++)
    add_operand (offsetter, &input->operands[i], i);
  offsetter->tree = bt_box_tree_new ((int) offsetter->generators->len, BT_ITEMS_SCATTERED,
                                     box_of_generator, offsetter->generators);
  return offsetter;
}

void
bt_offsetter_free (BtOffsetter *offsetter)
{
  g_array_unref (offsetter->bounds);
  bt_box_tree_free (offsetter->tree);
  g_ptr_array_unref (offsetter->generators);
  g_free (offsetter);
}

/* In the direction of the path that it was made of. */
static int
winding_of (const BtGenerator *generator, BtVec point)
{
  return bt_path_winding (generator->path, point) * (generator->is_reversed ? -1 : 1);
}

/* That is inside all the inward operands, and no other. An operand's generators come together. */
static bool
is_on_the_wanted_side (const BtOffsetter *offsetter, BtVec point)
{
  g_autoptr (GArray) round = bt_box_tree_overlapping (offsetter->tree, bt_box_around (point, 0));
  const int *generators = (const int *) round->data;
  const Bound *bounds = (const Bound *) offsetter->bounds->data;
  int entered = 0;

  for (guint i = 0; i < round->len;) {
    Bound bound = bounds[generators[i]];
    int winding = 0;

    for (; i < round->len &&
           (bounds[generators[i]].operand < 0 || bounds[generators[i]].operand == bound.operand);
         i++)
      if (bounds[generators[i]].operand >= 0)
        winding += winding_of (offsetter->generators->pdata[generators[i]], point);
    if (bound.by_winding ? winding <= 0 : winding % 2 == 0)
      continue;
    if (!bound.inward)
      return false;
    entered++;
  }
  return entered == offsetter->inward_count;
}

typedef struct {
  const BtOffsetter *offsetter;
  BtRawRing ring;
} Attempt;

static BtFaceVerdict
judge_face (gconstpointer data, BtVec point, bool is_deep)
{
  const Attempt *attempt = data;
  double margin = is_deep ? 0 : flatness_of (attempt->offsetter);
  double distance = attempt->ring.chart_distance;

  if (bt_progress_is_cancelled (attempt->offsetter->input.progress))
    return BT_FACE_DROPPED;

  double clearance = bt_raw_ring_clearance (&attempt->ring, point, distance + margin);

  if (clearance < distance - margin)
    return BT_FACE_DROPPED;
  if (clearance < distance + margin)
    return BT_FACE_UNSURE;
  return is_on_the_wanted_side (attempt->offsetter, point) ? BT_FACE_KEPT : BT_FACE_DROPPED;
}

/* Returns whether the loops passed their check. */
static bool
add_loops (const Attempt *attempt, GPtrArray *loops)
{
  const BtRawRing *ring = &attempt->ring;
  g_autoptr (GPtrArray) polylines = bt_raw_ring_polylines (ring);
  g_autoptr (GPtrArray) boundaries =
      bt_face_boundaries (polylines, flatness_of (attempt->offsetter),
                          attempt->offsetter->input.seed, judge_face, attempt);

  if (!boundaries)
    return false;

  g_autoptr (BtChart) chart = bt_chart_new (ring);
  BtProgress *progress = attempt->offsetter->input.progress;
  bool is_true = true;

  for (guint i = 0; i < boundaries->len && !bt_progress_is_cancelled (progress); i++) {
    g_autoptr (GArray) slices = bt_chart_slices (chart, boundaries->pdata[i]);

    bt_refine_junctions (ring, slices);
    is_true &= bt_slices_cover (ring, slices, boundaries->pdata[i]);
    is_true &= bt_ring_add_loops (ring, slices, loops);
  }
  return is_true;
}

GPtrArray *
bt_offsetter_ring (const BtOffsetter *offsetter, double distance, BtSlivers slivers, bool *is_true)
{
  g_return_val_if_fail (!(distance < 0) && !(distance > offsetter->input.max_distance), NULL);

  const BtOffsetInput *input = &offsetter->input;
  GPtrArray *loops = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free);
  double flatness = flatness_of (offsetter);

  *is_true = false;
  for (guint i = 0; i < G_N_ELEMENTS (biases[slivers]) && !*is_true; i++) {
    double chart_distance =
        fmax (distance + biases[slivers][i] * flatness, biases[BT_SLIVERS_VANISH][0] * flatness);
    BtRawRing ring = { offsetter->generators, offsetter->tree,  distance,
                       chart_distance,        input->tolerance, input->mitred };

    g_ptr_array_set_size (loops, 0);
    *is_true = add_loops (&(Attempt) { offsetter, ring }, loops);
  }

  /* A ring runs the way its curve does, which decides how a cutter meets the wall. */
  for (guint i = 0; offsetter->is_reversed && i < loops->len; i++) {
    g_autoptr (BtPath) loop = loops->pdata[i];

    loops->pdata[i] = bt_path_reversed (loop);
  }
  return loops;
}

#include "fairing/bt-dissolve.h"

#include "fairing/bt-relax.h"

#define SAMPLES_PER_SEGMENT 8

/* The scale of the distances that matter, as a share of the merged span's chord. */
#define TOLERANCE_SHARE 0.002
/* A fullness is set only if it leaves no more than this share of the misfit. */
#define SHAPING_GAIN 0.5

/* Samples the path from the first node on, and gives each node its station. */
static void
gather (const BtSolveInput *input, const BtPath *old, GArray *points, GArray *stations)
{
  int count = bt_path_segment_count (old);
  int first = 0;

  while (first < count &&
         !bt_vec_equal (bt_path_control_polygon (old, first).at[0].point, input->nodes[0].point))
    first++;
  for (int i = 0; i < count * SAMPLES_PER_SEGMENT + !input->closed; i++) {
    BtPathLocation location = { (first + i / SAMPLES_PER_SEGMENT) % count,
                                (double) (i % SAMPLES_PER_SEGMENT) / SAMPLES_PER_SEGMENT };
    BtVec point = location.t > 0 ? bt_path_pose (old, location).point
                                 : bt_path_control_polygon (old, location.segment).at[0].point;

    point = i == count * SAMPLES_PER_SEGMENT ? bt_path_end (old) : point;
    g_array_append_val (points, point);
    if ((int) stations->len < input->count &&
        bt_vec_equal (point, input->nodes[stations->len].point))
      g_array_append_vals (stations, &(BtStation) { input->nodes[stations->len], i, true }, 1);
  }
}

static void
loosen (BtPatch *patch, int node, const bool *held)
{
  BtStation *station = &patch->stations[node];
  bool is_end = !patch->measured->closed &&
                (station->index == 0 || station->index == patch->measured->count - 1);

  station->is_held =
      is_end || held[station->node.id] || station->node.corner || bt_node_has_pin (&station->node);
}

static void
refit (BtMeasured *measured, GArray *stations, int span, const bool *held)
{
  BtPatch best = bt_patch_around (measured, stations, span);

  measured->tolerance = TOLERANCE_SHARE * bt_patch_chord (&best, best.middle);
  best.fits_closely = true;
  loosen (&best, best.middle, held);
  loosen (&best, (best.middle + 1) % best.count, held);

  double least = bt_patch_relax (&best).misfit;
  BtPatch shaped = best;

  for (int reach = 0; reach <= 1; reach++) {
    bt_patch_shape (&shaped, shaped.middle - reach);
    bt_patch_shape (&shaped, shaped.middle + reach);

    double misfit = bt_patch_relax (&shaped).misfit;

    if (misfit < SHAPING_GAIN * least) {
      best = shaped;
      least = misfit;
    }
  }
  bt_patch_store (&best, stations);
}

static int
station_of (const GArray *stations, guint id, int hint)
{
  while (g_array_index (stations, BtStation, hint % stations->len).node.id != id)
    hint++;
  return hint % (int) stations->len;
}

BtNode *
bt_dissolve (const BtSolveInput *input, const bool *is_merged, const bool *held, const BtPath *old)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  g_autoptr (GArray) stations = g_array_new (FALSE, FALSE, sizeof (BtStation));
  BtNode *nodes = g_memdup2 (input->nodes, input->count * sizeof (BtNode));

  gather (input, old, points, stations);

  /* A node that repeats another is on no path. */
  if ((int) stations->len < input->count)
    return nodes;

  BtMeasured measured = { (const BtVec *) points->data,
                          (int) points->len,
                          input->closed,
                          0,
                          bt_box_diagonal (bt_path_control_box (old)),
                          input->options };

  /* A node may slide across the seam, so stations are found by their number. */
  for (int i = 0; i < input->count; i++)
    g_array_index (stations, BtStation, i).node.id = i;
  for (int i = 0; i < input->count; i++)
    if (is_merged[i])
      refit (&measured, stations, station_of (stations, i, i), held);
  for (int i = 0; i < input->count; i++) {
    BtNode node = g_array_index (stations, BtStation, i).node;

    nodes[node.id].point = node.point;
    nodes[node.id].span = node.span;
  }
  return nodes;
}

/* Branch and bound: a segment is halved until each fragment is either too far to matter, or has one
 * foot point, which Newton's method on the squared distance finds inside a shrinking bracket. */

#include "measure/bt-nearest.h"

#include "geometry/bt-box-tree.h"

/* Newton's method stops after so many steps, or at a step in t this small. Stricter limits cost
 * time for digits that rounding hides; laxer ones leave the foot point short. */
#define MAX_FOOT_STEPS 24
#define FOOT_ACCURACY 1e-12
/* A fragment is simple if no leg of its control polygon has a smaller cosine with its chord, and no
 * neighbouring weights have a greater ratio. Laxer limits risk the wrong foot point; stricter
 * ones take more halvings. */
#define SIMPLE_COSINE 0.95
#define SIMPLE_WEIGHTS 1.5
/* Ends the halving at a cusp, where no fragment is ever simple. */
#define MAX_SPLIT_DEPTH 32
/* From its centre all of an arc is equally near, so halving for that reason must end sooner.
 * Each level more doubles the time there; fewer risk a slightly further foot point. */
#define MAX_CENTRE_DEPTH 6
/* In t: longer steps could leap to another foot point, and shorter ones take more iterations. */
#define MAX_STEP 0.25
/* The least second derivative that a step divides by, as a share of the squared speed. Beyond
 * the centre of curvature the true one is negative, and would lead uphill; a larger share slows
 * the steps near it. */
#define MIN_CONVEXITY 0.0625
/* An arc's radius is about chord² / (8 × its height), so this keeps the point within half a
 * radius. Less risks a second foot point; more takes more halvings. */
#define CURVATURE_MARGIN 16

struct BtPathIndex {
  const BtPath *path;
  BtBoxTree *tree;
};

BtFootPoint
bt_segment_foot_near (const BtSegment *segment, BtVec point, double t)
{
  BtFootPoint best = { { 0, t }, point, INFINITY };
  /* The foot is strictly between these, once each has been tried. */
  double low = -MAX_STEP;
  double high = 1 + MAX_STEP;

  for (int i = 0; i < MAX_FOOT_STEPS; i++) {
    BtJet jet = bt_segment_jet (segment, t);
    BtVec offset = bt_sub (jet.point, point);
    double slope = bt_dot (offset, jet.velocity);
    double squared_speed = bt_dot (jet.velocity, jet.velocity);
    double second =
        fmax (squared_speed + bt_dot (offset, jet.acceleration), MIN_CONVEXITY * squared_speed);
    double next = t - CLAMP (slope / second, -MAX_STEP, MAX_STEP);

    if (bt_norm (offset) <= best.distance)
      best = (BtFootPoint) { { 0, t }, jet.point, bt_norm (offset) };
    if (slope > 0)
      high = t;
    else if (slope < 0)
      low = t;

    next = CLAMP (next, 0, 1);
    if (fabs (next - t) <= FOOT_ACCURACY)
      break;
    t = next > low && next < high ? next : (fmax (low, 0) + fmin (high, 1)) / 2;
  }
  return best;
}

typedef struct {
  BtVec point;
  BtFootPoint best;
} Search;

/* A fragment has one foot if it is simple, and the point is well short of its centre of curvature.
 */
static bool
has_one_foot (const BtSegment *fragment, double flatness, double distance, int depth)
{
  BtVec chord = bt_sub (bt_segment_end (fragment), bt_segment_start (fragment));
  double length = bt_norm (chord);

  for (int i = 0; i < fragment->degree; i++) {
    BtVec leg = bt_sub (fragment->controls[i + 1].point, fragment->controls[i].point);
    double ratio = fragment->controls[i + 1].weight / fragment->controls[i].weight;

    if (bt_dot (leg, chord) < SIMPLE_COSINE * bt_norm (leg) * length || ratio > SIMPLE_WEIGHTS ||
        ratio < 1 / SIMPLE_WEIGHTS)
      return false;
  }
  return CURVATURE_MARGIN * flatness * distance <= length * length || depth >= MAX_CENTRE_DEPTH;
}

static void
search_fragment (Search *search, const BtSegment *fragment, double from, double to, int depth)
{
  BtVec start = bt_segment_start (fragment);
  BtVec end = bt_segment_end (fragment);
  double flatness = bt_segment_flatness (fragment);
  double distance = bt_chord_distance (start, end, search->point);

  if (distance - flatness >= search->best.distance)
    return;

  if (depth == MAX_SPLIT_DEPTH || has_one_foot (fragment, flatness, distance, depth)) {
    BtFootPoint foot = bt_segment_foot_near (fragment, search->point,
                                             bt_chord_fraction (start, end, search->point));

    foot.location.t = bt_mix (from, to, foot.location.t);
    if (foot.distance < search->best.distance)
      search->best = foot;
    return;
  }

  double middle = (from + to) / 2;
  BtSegment first = bt_segment_subsegment (fragment, 0, 0.5);
  BtSegment second = bt_segment_subsegment (fragment, 0.5, 1);
  bool second_is_nearer = bt_distance (end, search->point) < bt_distance (start, search->point);

  if (second_is_nearer)
    search_fragment (search, &second, middle, to, depth + 1);
  search_fragment (search, &first, from, middle, depth + 1);
  if (!second_is_nearer)
    search_fragment (search, &second, middle, to, depth + 1);
}

static BtFootPoint
nearest_within (const BtSegment *segment, BtVec point, double limit)
{
  Search search = { point, { { -1, 0 }, point, limit } };

  search_fragment (&search, segment, 0, 1, 0);
  return search.best;
}

BtFootPoint
bt_segment_nearest (const BtSegment *segment, BtVec point)
{
  return nearest_within (segment, point, INFINITY);
}

static BtBox
box_of_segment (gconstpointer path, int index)
{
  return bt_path_segment_control_box (path, index);
}

BtPathIndex *
bt_path_index_new (const BtPath *path)
{
  BtPathIndex *index = g_new (BtPathIndex, 1);

  *index = (BtPathIndex) { path, bt_box_tree_new (bt_path_segment_count (path), BT_ITEMS_IN_A_ROW,
                                                  box_of_segment, path) };
  return index;
}

void
bt_path_index_free (BtPathIndex *index)
{
  bt_box_tree_free (index->tree);
  g_free (index);
}

typedef struct {
  const BtPath *path;
  BtFootPoint best;
} PathSearch;

static double
distance_to_segment (gpointer data, int index, BtVec point, double limit)
{
  PathSearch *search = data;
  BtSegment segment = bt_path_segment (search->path, index);
  BtFootPoint foot = nearest_within (&segment, point, limit);

  foot.location.segment = index;
  if (foot.distance < limit)
    search->best = foot;
  return foot.distance;
}

BtFootPoint
bt_path_index_nearest (const BtPathIndex *index, BtVec point, double limit)
{
  PathSearch search = { index->path, { { -1, 0 }, point, limit } };

  bt_box_tree_nearest (index->tree, point, &limit, distance_to_segment, &search);
  return search.best;
}

GArray *
bt_path_index_around (const BtPathIndex *index, BtVec point, double radius)
{
  return bt_box_tree_overlapping (index->tree, bt_box_around (point, radius));
}

double
bt_foot_signed_distance (const BtPath *path, BtFootPoint foot, BtVec point)
{
  if (foot.location.segment < 0)
    return foot.distance;

  BtVec tangent = bt_path_pose (path, foot.location).tangent;

  return copysign (foot.distance, bt_cross (tangent, bt_sub (point, foot.point)));
}

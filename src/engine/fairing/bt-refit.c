/* Nodes are added at the worst points until the curve is within the tolerance, as Douglas and
 * Peucker do for polylines ("Algorithms for the reduction of the number of points required to
 * represent a digitized line or its caricature", 1973). Then the curve is tried without each node,
 * sliding its neighbours to close the gap; that stage is Batten's own. */

#include "fairing/bt-refit.h"

#include "algorithms/bt-algorithm.h"
#include "fairing/bt-contour.h"
#include "measure/bt-nearest.h"

/* The error is only sampled, so the samples must stay within this share of the tolerance. More can
 * break it between them; less takes more nodes. */
#define SAFETY 0.95
/* The fewest nodes that enclose an area. */
#define LEAST_CLOSED_NODES 3
/* How many points are measured on each new segment and, in a trial, on the contour along each span.
 * More are slower; fewer overlook peaks of the error. */
#define SAMPLES_PER_SEGMENT 6
#define POINTS_PER_TRIAL_SPAN 24
/* A trial solves so many nodes on either side, and judges so many spans; a change dies out within
 * that. Wider is slower; narrower accepts removals that the last check must undo. */
#define SOLVED_RADIUS 9
#define JUDGED_RADIUS 4

/* How hard it tries to remove nodes: passes over them all, rounds of sliding for each, and how many
 * neighbours slide on either side. More of each saves a few nodes, and takes longer. */
#define THINNING_PASSES 3
#define SLIDING_ROUNDS 2
#define SLIDING_NEIGHBOURS 2
/* The share of the way to the next node that one slides in the first round. More overshoots, and
 * less gains too little. */
#define FIRST_SLIDE 0.25
/* Sliding is not tried on an error of so many tolerances, which it would hardly mend. */
#define HOPELESS_ERROR 12

typedef struct {
  const BtContourPoint *points;
  int count;
  bool closed;
  const BtPathIndex *source;
  double tolerance;
} Refit;

typedef struct {
  double error;
  int worst_point; /* the contour point that a new node would take, or -1 if there is none */
} SpanError;

static GArray *
nodes_at (const Refit *refit, const int *chosen, int count)
{
  GArray *nodes = g_array_sized_new (FALSE, FALSE, sizeof (BtNode), count);

  for (int i = 0; i < count; i++) {
    const BtContourPoint *point = &refit->points[chosen[i]];
    BtNode node = bt_node_at (point->point);

    node.corner = point->corner;
    node.straight = point->straight;
    g_array_append_val (nodes, node);
  }
  return nodes;
}

static int
points_between (const Refit *refit, int from, int to)
{
  return bt_wrap (to - from - 1, refit->count);
}

/* Both ways: from the contour to the span's segments, and from them to the source. */
static SpanError
span_error (const Refit *refit, const BtSegment *segments, int count, int from, int to,
            int most_points)
{
  int between = points_between (refit, from, to);
  SpanError worst = { 0, between > 0 ? bt_wrap (from + 1 + between / 2, refit->count) : -1 };

  for (int i = 1; i <= between; i += 1 + between / most_points) {
    int index = bt_wrap (from + i, refit->count);
    double distance = INFINITY;

    for (int j = 0; j < count && distance > worst.error; j++)
      distance =
          fmin (distance, bt_segment_nearest (&segments[j], refit->points[index].point).distance);
    if (distance > worst.error)
      worst = (SpanError){ distance, index };
  }
  for (int j = 0; j < count * SAMPLES_PER_SEGMENT; j++) {
    BtVec point = bt_segment_point (&segments[j / SAMPLES_PER_SEGMENT],
                                    (j % SAMPLES_PER_SEGMENT + 0.5) / SAMPLES_PER_SEGMENT);

    worst.error =
        fmax (worst.error, bt_path_index_nearest (refit->source, point, INFINITY).distance);
  }
  return worst;
}

/* Solves the chosen nodes, and measures the spans from `first` to before `end`. */
static SpanError *
span_errors (const Refit *refit, const int *chosen, int count, bool closed, int first, int end,
             int most_points)
{
  g_autoptr (GArray) nodes = nodes_at (refit, chosen, count);
  g_autoptr (BtSolution) solution = bt_solve (
      &bt_conic_algorithm, &(BtSolveInput){ (const BtNode *) nodes->data, count, closed });
  SpanError *errors = g_new0 (SpanError, count);
  int segment_count = bt_path_segment_count (solution->path);

  /* A span that got no segments, as between two nodes in one place, is judged as its chord. */
  for (int span = first; span < end; span++) {
    int next = chosen[bt_wrap (span + 1, count)];
    BtSegment segments[2] = { bt_segment_line (refit->points[chosen[span]].point,
                                               refit->points[next].point) };
    int found = 0;

    for (int i = bt_path_find_node (solution->path, span);
         i < segment_count && found < 2 && bt_path_provenance (solution->path, i).node == span; i++)
      segments[found++] = bt_path_segment (solution->path, i);
    errors[span] = span_error (refit, segments, MAX (found, 1), chosen[span], next, most_points);
  }
  return errors;
}

static int
compare_indices (gconstpointer a, gconstpointer b)
{
  return *(const int *) a - *(const int *) b;
}

/* A bad span disturbs its neighbours, so only the worst of them gets a node in each round. Returns
 * the greatest error. */
static double
add_nodes_once (const Refit *refit, GArray *chosen)
{
  int count = (int) chosen->len;
  int spans = refit->closed ? count : count - 1;
  g_autofree SpanError *errors =
      span_errors (refit, (const int *) chosen->data, count, refit->closed, 0, spans, G_MAXINT);
  double worst = 0;

  for (int i = 0; i < spans; i++) {
    SpanError before = errors[bt_wrap (i - 1, spans)];
    SpanError after = errors[bt_wrap (i + 1, spans)];
    bool leads = (before.error <= errors[i].error || before.worst_point < 0) &&
                 (after.error <= errors[i].error || after.worst_point < 0);
    /* A span with no point to spare is helped by its neighbours. */
    bool is_needed = errors[i].error > refit->tolerance ||
                     (before.error > refit->tolerance && before.worst_point < 0) ||
                     (after.error > refit->tolerance && after.worst_point < 0);

    if (leads && is_needed && errors[i].worst_point >= 0)
      g_array_append_val (chosen, errors[i].worst_point);
    worst = fmax (worst, errors[i].error);
  }
  g_array_sort (chosen, compare_indices);
  return worst;
}

static double
add_nodes (const Refit *refit, GArray *chosen, BtProgress *progress)
{
  guint before = 0;
  double worst = 0;

  while (chosen->len > before && !bt_progress_is_cancelled (progress)) {
    before = chosen->len;
    worst = add_nodes_once (refit, chosen);
  }
  return worst;
}

/* The nodes round one that is left out on trial. */
typedef struct {
  int chosen[2 * SOLVED_RADIUS];
  int count;
  bool closed;
  int gap; /* the index of the node after the one that is left out */
} Window;

static Window
window_without (const Refit *refit, const GArray *chosen, int node)
{
  int count = (int) chosen->len;
  Window window = { .closed = refit->closed && count <= 2 * SOLVED_RADIUS + 1 };
  int first = window.closed ? node - count / 2 : node - SOLVED_RADIUS;
  int last = window.closed ? first + count - 1 : node + SOLVED_RADIUS;

  for (int i = first; i <= last; i++) {
    if (i == node)
      window.gap = window.count;
    else if (refit->closed || (i >= 0 && i < count))
      window.chosen[window.count++] = g_array_index (chosen, int, bt_wrap (i, count));
  }
  return window;
}

static double
window_error (const Refit *refit, const Window *window)
{
  int spans = window->closed ? window->count : window->count - 1;
  int first = MAX (window->gap - 1 - JUDGED_RADIUS, 0);
  int end = MIN (window->gap + JUDGED_RADIUS, spans);
  g_autofree SpanError *errors = span_errors (refit, window->chosen, window->count, window->closed,
                                              first, end, POINTS_PER_TRIAL_SPAN);
  double worst = 0;

  for (int i = first; i < end; i++)
    worst = fmax (worst, errors[i].error);
  return worst;
}

/* Moves a node a share of the way to a neighbour, if that helps. */
static void
try_sliding (const Refit *refit, Window *window, int node, double share, double *error)
{
  if (node < 1 || node > window->count - 2 || refit->points[window->chosen[node]].fixed ||
      *error <= refit->tolerance)
    return;

  Window trial = *window;
  int *at = &trial.chosen[node];
  int room =
      share > 0 ? points_between (refit, at[0], at[1]) : points_between (refit, at[-1], at[0]);

  *at = bt_wrap (*at + (int) (share * (room + 1)), refit->count);

  double own = *at == window->chosen[node] ? INFINITY : window_error (refit, &trial);

  if (own < *error) {
    *window = trial;
    *error = own;
  }
}

/* Slides the nodes beside the gap, and says whether the window then meets the tolerance. */
static bool
close_gap (const Refit *refit, Window *window)
{
  double error = window_error (refit, window);

  for (int round = 0; round < SLIDING_ROUNDS && error < HOPELESS_ERROR * refit->tolerance;
       round++) {
    double share = FIRST_SLIDE / (1 + round);

    for (int neighbour = 0; neighbour < SLIDING_NEIGHBOURS; neighbour++) {
      for (int direction = 1; direction >= -round; direction -= 2) {
        try_sliding (refit, window, window->gap - 1 - neighbour, direction * share, &error);
        try_sliding (refit, window, window->gap + neighbour, -direction * share, &error);
      }
    }
  }
  return error <= refit->tolerance;
}

/* Removes the nodes that can go, and says whether any did. */
static bool
thin_out (const Refit *refit, GArray *chosen, BtProgress *progress)
{
  guint before = chosen->len;

  for (int node = 0;
       node < (int) chosen->len && chosen->len > (refit->closed ? LEAST_CLOSED_NODES : 2) &&
       !bt_progress_is_cancelled (progress);
       node++) {
    if (refit->points[g_array_index (chosen, int, node)].fixed)
      continue;

    Window window = window_without (refit, chosen, node);

    if (!close_gap (refit, &window))
      continue;

    g_array_remove_index (chosen, node);
    for (int i = 0; i < window.count; i++)
      g_array_index (chosen, int, bt_wrap (node - window.gap + i, (int) chosen->len)) =
          window.chosen[i];
    g_array_sort (chosen, compare_indices);
  }
  return chosen->len < before;
}

/* The indices of the fixed points, and of enough others to start a closed curve. */
static GArray *
first_nodes (const Refit *refit)
{
  GArray *chosen = g_array_new (FALSE, FALSE, sizeof (int));
  int fixed = 0;

  for (int i = 0; i < refit->count; i++)
    fixed += refit->points[i].fixed;
  for (int i = 0; i < refit->count; i++)
    if (refit->points[i].fixed || (refit->closed && fixed < LEAST_CLOSED_NODES &&
                                   i % (refit->count / LEAST_CLOSED_NODES + 1) == 0))
      g_array_append_val (chosen, i);
  return chosen;
}

GArray *
bt_refit (const BtPath *path, double tolerance, BtProgress *progress, double *deviation)
{
  g_return_val_if_fail (path != NULL && deviation != NULL, NULL);
  g_return_val_if_fail (tolerance > 0, NULL);

  g_autoptr (BtPath) flat = bt_path_top_view (path);

  *deviation = 0;
  if (bt_path_segment_count (flat) == 0)
    return g_array_new (FALSE, FALSE, sizeof (BtNode));

  g_autoptr (BtPathIndex) source = bt_path_index_new (flat);
  g_autoptr (GArray) contour = bt_contour_of_path (flat, tolerance);
  Refit refit = { (const BtContourPoint *) contour->data, (int) contour->len,
                  bt_path_is_closed (flat), source, SAFETY * tolerance };
  g_autoptr (GArray) chosen = first_nodes (&refit);

  add_nodes (&refit, chosen, progress);
  for (int pass = 0; pass < THINNING_PASSES && thin_out (&refit, chosen, progress); pass++)
    bt_progress_report (progress, (pass + 2.0) / (THINNING_PASSES + 2));

  /* The trials looked at windows, and at some of the points; this looks at all. */
  *deviation = add_nodes (&refit, chosen, progress);
  return nodes_at (&refit, (const int *) chosen->data, (int) chosen->len);
}

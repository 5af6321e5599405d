#include "tracing/bt-centre-lines.h"

#include "tracing/bt-chordal-axis.h"

/* All in thicknesses of the figure. Its outlines are sampled by this step. */
#define STEP 0.3

/* A shorter branch with a free end is only a bump of the line, and a shorter one between two forks
 * is the middle of a crossing. */
#define SHORTEST_SPUR 1.5
#define SHORTEST_BRIDGE 3.0

/* So near a fork, the other strokes bend a branch. Its direction is taken over this length. */
#define DISTURBED 1.2
#define HEADING_LENGTH 3.0

/* In radians: the most that a stroke turns where it crosses another. */
#define MOST_TURN (G_PI / 4)

#define NO_END (-1)

/* Branch b has the ends 2b and 2b + 1. */
typedef struct {
  GArray *branches; /* of BtBranch */
  double thickness;
  int *partners; /* for each end, the one with which its stroke goes on, or NO_END */
} Net;

static BtBranch *
branch_at (const Net *net, int index)
{
  return &g_array_index (net->branches, BtBranch, index);
}

static int
end_count (const Net *net)
{
  return 2 * (int) net->branches->len;
}

static int *
fork_of (const Net *net, int end)
{
  return &branch_at (net, end / 2)->forks[end % 2];
}

/* So many points in from an end. */
static BtVec
point_from (const Net *net, int end, int steps)
{
  const BtPolyline *line = branch_at (net, end / 2)->line;

  return bt_polyline_point (line, end % 2 == 0 ? steps : bt_polyline_count (line) - 1 - steps);
}

static void
drop_short_branches (const Net *net)
{
  for (int i = (int) net->branches->len - 1; i >= 0; i--) {
    BtBranch branch = *branch_at (net, i);
    bool is_bridge = branch.forks[0] != BT_NO_FORK && branch.forks[1] != BT_NO_FORK;

    if (bt_polyline_length (branch.line) >=
        (is_bridge ? SHORTEST_BRIDGE : SHORTEST_SPUR) * net->thickness)
      continue;
    g_array_remove_index (net->branches, i);
    for (int end = 0; is_bridge && end < end_count (net); end++)
      if (*fork_of (net, end) == branch.forks[1])
        *fork_of (net, end) = branch.forks[0];
  }
}

/* How many points in from an end are within so many thicknesses of it, up to a third of all. */
static int
steps_within (const Net *net, int end, double thicknesses)
{
  int most = bt_polyline_count (branch_at (net, end / 2)->line) / 3;
  int steps = 0;

  while (steps < most && bt_distance (point_from (net, end, 0), point_from (net, end, steps)) <
                             thicknesses * net->thickness)
    steps++;
  return steps;
}

static void
trim (const Net *net, int end)
{
  GArray *points = branch_at (net, end / 2)->line->points;
  int steps = steps_within (net, end, DISTURBED);

  g_array_remove_range (points, end % 2 == 0 ? 0 : points->len - steps, steps);
}

static BtVec
heading_out_of (const Net *net, int end)
{
  return bt_normalise (bt_sub (point_from (net, end, 0),
                               point_from (net, end, steps_within (net, end, HEADING_LENGTH))));
}

/* Joins the two free ends that go on most straight, if they turn by at most `limit`. */
static bool
join_straightest (const Net *net, const GArray *ends, double limit)
{
  const int *at = (const int *) ends->data;
  int best[2] = { NO_END, NO_END };

  for (guint i = 0; i < ends->len; i++) {
    for (guint j = 0; j < i; j++) {
      double turn =
          G_PI - bt_angle_between (heading_out_of (net, at[i]), heading_out_of (net, at[j]));

      if (net->partners[at[i]] == NO_END && net->partners[at[j]] == NO_END && turn <= limit) {
        limit = turn;
        best[0] = at[i];
        best[1] = at[j];
      }
    }
  }
  for (int i = 0; i < 2 && best[0] != NO_END; i++)
    net->partners[best[i]] = best[1 - i];
  return best[0] != NO_END;
}

/* A stroke that ends on another runs straight on to the fork's middle. */
static void
extend (const Net *net, int end, BtVec middle)
{
  GArray *points = branch_at (net, end / 2)->line->points;
  BtVec heading = heading_out_of (net, end);
  BtVec last = point_from (net, end, 0);
  BtVec tip = bt_add_scaled (last, heading, fmax (bt_dot (bt_sub (middle, last), heading), 0));

  g_array_insert_val (points, end % 2 == 0 ? 0 : points->len, tip);
}

/* Afterwards its ends have no fork. */
static void
resolve_fork (const Net *net, int fork)
{
  g_autoptr (GArray) ends = g_array_new (FALSE, FALSE, sizeof (int));
  BtVec sum = { 0 };

  for (int end = 0; end < end_count (net); end++) {
    if (*fork_of (net, end) != fork)
      continue;
    *fork_of (net, end) = BT_NO_FORK;
    g_array_append_val (ends, end);
    sum = bt_add (sum, point_from (net, end, 0));
    trim (net, end);
  }
  while (join_straightest (net, ends, ends->len == 2 ? G_PI : MOST_TURN))
    continue;
  for (guint i = 0; i < ends->len; i++)
    if (net->partners[g_array_index (ends, int, i)] == NO_END)
      extend (net, g_array_index (ends, int, i), bt_scale (sum, 1.0 / ends->len));
}

static BtPolyline *
stroke_from (const Net *net, int start, bool *is_taken)
{
  BtPolyline *stroke =
      bt_polyline_new (branch_at (net, start / 2)->line->closed || net->partners[start] != NO_END);

  for (int end = start; end != NO_END && !is_taken[end / 2]; end = net->partners[end ^ 1]) {
    is_taken[end / 2] = true;
    for (int i = 0; i < bt_polyline_count (branch_at (net, end / 2)->line); i++)
      bt_polyline_add (stroke, point_from (net, end, i));
  }
  return stroke;
}

GPtrArray *
bt_centre_lines (const BtFigure *figure)
{
  g_autoptr (GArray) branches = bt_chordal_axis (figure->outlines, STEP * figure->thickness);
  g_autofree int *partners = g_new (int, 2 * branches->len + 1);
  g_autofree bool *is_taken = g_new0 (bool, branches->len + 1);
  Net net = { branches, figure->thickness, partners };
  GPtrArray *strokes = bt_polylines_new ();

  drop_short_branches (&net);
  for (int end = 0; end < end_count (&net); end++)
    partners[end] = NO_END;
  for (int end = 0; end < end_count (&net); end++)
    if (*fork_of (&net, end) != BT_NO_FORK)
      resolve_fork (&net, *fork_of (&net, end));
  /* Open strokes first, from their free ends. What is left is closed. */
  for (int closed = 0; closed < 2; closed++)
    for (int end = 0; end < end_count (&net); end++)
      if (!is_taken[end / 2] && (closed || partners[end] == NO_END))
        g_ptr_array_add (strokes, stroke_from (&net, end, is_taken));
  return strokes;
}

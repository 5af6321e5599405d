#include "algorithms/conic/bt-slack.h"

/* Slack for each radian that the polygon turns the other way. Less makes waves angular; more makes
 * the curve change faster as a node passes from convex to concave. */
#define SLACK_PER_RADIAN 4.0
/* Beyond this the span's law no longer changes. */
#define MAX_SLACK 1e9
/* An inflection may pass a node that turns this many times less than the one beyond it, as at the
 * middle of a wave. Less lets inflections stray further from where the polygon has them. */
#define NEARLY_STRAIGHT 2.0
/* A pin may ask one end of a span to turn this many times as much as the other end can. Past that
 * the span gets slack, where it would otherwise hook. More keeps slimmer pinned ellipses exact. */
#define MAX_PIN_RATIO 20.0
/* The same for a node between two that are all but in line, which no curve that bends one way can
 * pass smoothly. It is rounded as tightly as this ratio, which is also about the slimmest ellipse
 * that four nodes make exact. Less rounds it more, with a visible bulge. */
#define MAX_TURN_RATIO 2000.0

/* What one end says of its span's shape, in radians to the left. */
typedef struct {
  double turn;   /* the polygon's or, at a pinned tangent, the span's own angle there */
  double bend;   /* the angle of a circular arc with the pinned curvature; 0 if there is none */
  double beyond; /* the `turn` of the next node outward; 0 if that has no say */
  bool is_fixed; /* its tangent is pinned */
  bool is_free;  /* an open end without a pinned tangent: it follows the other end */
} End;

/* The `turn` of a vertex, for the span that starts there if `which` is 0, and else ends there. */
static inline double
turn_of (const BtVertex *vertex, int which)
{
  if (!vertex->tangent_pinned)
    return vertex->turn;

  double alpha = bt_vertex_alpha (vertex);

  return bt_without_rounding (which == 0 ? alpha : vertex->turn - alpha);
}

static inline bool
is_free_end (const BtChain *chain, int i)
{
  return bt_chain_is_end (chain, i) && !chain->vertices[i].tangent_pinned;
}

static End
end_of (const BtChain *chain, int span, int which)
{
  int i = span + which;
  int outward = which == 0 ? i - 1 : i + 1;
  const BtVertex *vertex = bt_chain_vertex (chain, i);
  End end = { turn_of (vertex, which), .is_fixed = vertex->tangent_pinned,
              .is_free = is_free_end (chain, i) };

  if (vertex->curvature_pinned)
    end.bend = bt_arc_angle (vertex->pose.curvature, chain->vertices[span].length);
  if (!end.is_fixed && !end.is_free)
    end.beyond =
        is_free_end (chain, outward) ? end.turn : turn_of (bt_chain_vertex (chain, outward), which);
  return end;
}

/* The most that speaks for bending in this sense. */
static inline double
evidence (const End ends[2], double sense)
{
  double limit = NEARLY_STRAIGHT * MAX (fabs (ends[0].turn), fabs (ends[1].turn));
  double most = 0;

  for (int i = 0; i < 2; i++) {
    double own = MAX (sense * ends[i].turn, sense * ends[i].bend);
    double beyond = sense * ends[i].beyond - NEARLY_STRAIGHT * fabs (ends[i].turn);

    most = MAX (most, MAX (own, MIN (beyond, limit)));
  }
  return most;
}

/* By how much the turns fall short of what the near end forces on the span. */
static inline double
shortfall (const End *near, const End *far)
{
  double pinned = MAX (near->is_fixed ? fabs (near->turn) : 0, fabs (near->bend));
  double pinched = fabs (near->turn) / MAX_TURN_RATIO - fabs (near->beyond);

  return MAX (MAX (pinned / MAX_PIN_RATIO, pinched) - fabs (far->turn),
              fabs (near->bend) / MAX_PIN_RATIO - fabs (near->turn));
}

static BtSlack
slack_of (const BtChain *chain, int span)
{
  End ends[2] = { end_of (chain, span, 0), end_of (chain, span, 1) };

  for (int i = 0; i < 2; i++)
    if (ends[i].is_free)
      ends[i].turn = ends[1 - i].is_free ? ends[0].bend + ends[1].bend : ends[1 - i].turn;

  double left = evidence (ends, 1);
  double right = evidence (ends, -1);
  double forced = MAX (shortfall (&ends[0], &ends[1]), shortfall (&ends[1], &ends[0]));
  double product = SLACK_PER_RADIAN * left * right;
  BtSlack slack = { left >= right ? 1 : -1, .chord = chain->vertices[span].length,
                    .is_skew = chain->vertices[span].is_skew };

  if (product > 0)
    slack.angle = product / MAX (fabs (left - right), product / MAX_SLACK);
  slack.angle += SLACK_PER_RADIAN * MAX (forced, 0);
  slack.is_line = slack.angle == 0 && (ends[0].turn == 0 || ends[1].turn == 0);
  return slack;
}

BtSlack *
bt_slack_of_spans (const BtChain *chain)
{
  BtSlack *slacks = g_new (BtSlack, chain->spans);

  for (int i = 0; i < chain->spans; i++)
    slacks[i] = slack_of (chain, i);
  return slacks;
}

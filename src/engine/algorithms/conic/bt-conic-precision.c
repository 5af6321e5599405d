/* Leaning toward conics. Five nodes in a row fix a conic (three a circle, if that is all there
 * is). Where neighbouring conics agree among themselves better than with the guide, the nodes lie
 * on one, and its poses replace the guide's. Every test fades in, so nothing jumps in a drag. */

#include "algorithms/conic/bt-chain.h"

/* A conic is trusted until its rivals differ from it by this share of what the guide does. */
#define AGREEMENT 0.4
/* So many conics on either side have a say in whether one is trusted. */
#define WITNESSES 2
#define ENOUGH_SPARE_NODES 3
/* Proposals are large, so only a conic's and its two rivals' are held at a time. */
#define WINDOW 3
/* Differences of pose, in radians, that are only rounding. */
#define NOISE 1e-9
/* Beside a nearly straight node a conic collapses into two lines, and swings wildly. The measure
 * is the least over the greatest curvature of the three-node circles. */
#define EVEN_BENDS 0.03
#define EVEN_BENDS_ALONE 0.1
/* So it does beside a very short span. The measure is the shortest chord over the longest. */
#define EVEN_CHORDS 0.1
#define UNEVEN_CHORDS 0.01
/* A conic's curvature at a node, over the three-node circle's, that is too flat or too tight. */
#define ABSURDLY_FLAT 0.08
#define FLAT 0.25
#define TIGHT 12.0
#define ABSURDLY_TIGHT 50.0
/* Five nodes alone are always on a conic, so only a fairly round one can have been meant. The
 * measure is (2ab / (a² + b²))² for half-axes a and b. */
#define ROUND 0.85
#define SLENDER 0.5
/* The cosine of α at which a span has swung too far round for its conic to be what was meant. */
#define WIDE_SWING (-0.55)
#define ABSURD_SWING (-0.85)

/* xx x² + xy x y + yy y² + linear · (x, y) = 0, in coordinates about a vertex. */
typedef struct {
  double xx, xy, yy;
  BtVec linear;
} Quadric;

/* What the conic centred on one vertex proposes for the vertex before, itself and the next. */
typedef struct {
  BtPose poses[3];
  double plausibility; /* 0 where there is no such conic */
} Proposal;

typedef struct {
  double plausibility; /* the least of a conic's and its rivals' */
  double doubt;        /* how far its rivals and any pins are from it */
  double from_guide;
} Evidence;

/* All that must be kept of a proposal once it is weighed. */
typedef struct {
  BtVec tangent;
  double curvature;
} Aim;

typedef struct {
  BtChain *chain;
  int reach;  /* nodes on either side of a conic's centre */
  bool alone; /* all nodes together fix just one conic */
} Leaning;

static inline BtVec
local_point (const BtChain *chain, int centre, int i)
{
  const BtVertex *origin = bt_chain_vertex (chain, centre);

  return bt_scale (bt_sub (bt_chain_vertex (chain, i)->pose.point, origin->pose.point),
                   1 / origin->length);
}

/* Adds `factor` times the pair of lines ab and cd, less its constant term. */
static inline void
add_line_pair (Quadric *q, BtVec a, BtVec b, BtVec c, BtVec d, double factor)
{
  BtVec m = bt_scale (bt_left_perp (bt_sub (b, a)), factor);
  BtVec n = bt_left_perp (bt_sub (d, c));

  q->xx += m.x * n.x;
  q->xy += m.x * n.y + m.y * n.x;
  q->yy += m.y * n.y;
  q->linear =
      bt_add_scaled (bt_add_scaled (q->linear, m, bt_cross (c, d)), n, factor * bt_cross (a, b));
}

static Quadric
quadric_about (const Leaning *leaning, int centre)
{
  BtVec b = local_point (leaning->chain, centre, centre - 1);
  BtVec c = local_point (leaning->chain, centre, centre + 1);

  if (leaning->reach == 1) {
    BtVec linear = bt_left_perp (bt_add_scaled (bt_scale (c, bt_dot (b, b)), b, -bt_dot (c, c)));

    return (Quadric){ bt_cross (b, c), 0, bt_cross (b, c), linear };
  }

  /* Of all conics through four points, the one that also passes through the origin. */
  BtVec a = local_point (leaning->chain, centre, centre - 2);
  BtVec d = local_point (leaning->chain, centre, centre + 2);
  Quadric q = { 0 };

  add_line_pair (&q, a, b, c, d, bt_cross (b, c) * bt_cross (d, a));
  add_line_pair (&q, b, c, d, a, -bt_cross (a, b) * bt_cross (c, d));
  return q;
}

/* The conic's pose at vertex i, travelled so that it turns the way that the centre does. */
static inline BtPose
pose_on (const BtChain *chain, const Quadric *q, int centre, int i)
{
  const BtVertex *origin = bt_chain_vertex (chain, centre);
  BtVec p = local_point (chain, centre, i);
  BtVec gradient =
      bt_add (q->linear, bt_vec (2 * q->xx * p.x + q->xy * p.y, q->xy * p.x + 2 * q->yy * p.y));
  double inverse = 1 / bt_norm (gradient);
  BtVec t = bt_scale (bt_left_perp (gradient), inverse);
  double curvature =
      2 * (q->xx * t.x * t.x + q->xy * t.x * t.y + q->yy * t.y * t.y) * inverse / origin->length;
  double way = curvature * origin->turn > 0 ? 1 : -1;

  return (BtPose){ bt_chain_vertex (chain, i)->pose.point, bt_scale (t, way), curvature * way };
}

/* Tangent and curvature in one figure: about the angle by which they turn the nearby curve. */
static inline double
difference (const BtPose *a, const BtPose *b, double length)
{
  return bt_distance (a->tangent, b->tangent) + fabs (a->curvature - b->curvature) * length / 8;
}

static double
evenness (const Leaning *leaning, const double *circles, int centre)
{
  double own = circles[centre];
  double least = 1;
  double greatest = 1;
  double shortest = bt_chain_vertex (leaning->chain, centre - leaning->reach)->length;
  double longest = shortest;

  if (own == 0)
    return 0;
  for (int i = centre - leaning->reach + 1; i < centre + leaning->reach; i++) {
    double ratio = circles[bt_wrap (i, leaning->chain->count)] / own;

    least = MIN (least, ratio);
    greatest = MAX (greatest, ratio);
    shortest = MIN (shortest, bt_chain_vertex (leaning->chain, i)->length);
    longest = MAX (longest, bt_chain_vertex (leaning->chain, i)->length);
  }
  if (leaning->reach == 1)
    return 1;
  return bt_smoothstep (least / greatest, 0, leaning->alone ? EVEN_BENDS_ALONE : EVEN_BENDS) *
         bt_smoothstep (shortest / longest, UNEVEN_CHORDS, EVEN_CHORDS);
}

/* Whether a proposed pose runs the way of the chords beside it, without swinging far round. */
static inline double
follows_chords (const BtChain *chain, int i, const BtPose *pose)
{
  const BtVertex *vertex = bt_chain_vertex (chain, i);
  const BtVertex *before = bt_chain_is_end (chain, i) ? vertex : bt_chain_vertex (chain, i - 1);
  double side = !chain->cyclic && i == chain->count - 1 ? -1 : 1;
  double cosine =
      MIN (bt_dot (pose->tangent, before->chord), bt_dot (pose->tangent, vertex->chord));

  if (!(side * bt_cross (pose->tangent, vertex->chord) * pose->curvature > 0))
    return 0;
  return bt_smoothstep (cosine, ABSURD_SWING, WIDE_SWING);
}

static bool
is_centre (const Leaning *leaning, int i)
{
  return leaning->chain->cyclic ||
         (i >= leaning->reach && i < leaning->chain->count - leaning->reach);
}

static void
propose (const Leaning *leaning, const double *circles, int centre, Proposal *proposal)
{
  proposal->plausibility = is_centre (leaning, centre) ? evenness (leaning, circles, centre) : 0;
  if (proposal->plausibility == 0) {
    *proposal = (Proposal){ 0 };
    return;
  }

  Quadric quadric = quadric_about (leaning, centre);

  for (int i = 0; i < 3; i++)
    proposal->poses[i] = pose_on (leaning->chain, &quadric, centre, centre + i - 1);
  for (int i = 0; i < 3; i++)
    proposal->plausibility *= follows_chords (leaning->chain, centre + i - 1, &proposal->poses[i]);

  double ratio = proposal->poses[1].curvature / circles[centre];

  proposal->plausibility *=
      bt_smoothstep (ratio, ABSURDLY_FLAT, FLAT) * bt_smoothstep (ratio, ABSURDLY_TIGHT, TIGHT);
  if (leaning->alone && leaning->chain->cyclic)
    proposal->plausibility *=
        bt_smoothstep ((4 * quadric.xx * quadric.yy - bt_square (quadric.xy)) /
                           bt_square (quadric.xx + quadric.yy),
                       SLENDER, ROUND);
}

/* How far the designer's pins among the conic's nodes are from it. */
static double
pin_conflict (const Leaning *leaning, int centre)
{
  double conflict = 0;

  for (int i = centre - leaning->reach; i <= centre + leaning->reach; i++) {
    const BtVertex *vertex = bt_chain_vertex (leaning->chain, i);

    if (!vertex->tangent_pinned && !vertex->curvature_pinned)
      continue;

    Quadric quadric = quadric_about (leaning, centre);
    BtPose free = pose_on (leaning->chain, &quadric, centre, i);
    BtPose pinned = free;

    if (vertex->tangent_pinned)
      pinned.tangent = vertex->pose.tangent;
    if (vertex->curvature_pinned)
      pinned.curvature = vertex->pose.curvature;
    conflict += difference (&pinned, &free, vertex->length);
  }
  return conflict;
}

/* The place of a vertex's proposal in a window that slides along the chain, from vertex -1 on. */
static inline int
slot (int i)
{
  return (i + WINDOW) % WINDOW;
}

static Evidence
weigh (const Leaning *leaning, const Proposal *window, int centre)
{
  const BtChain *chain = leaning->chain;
  const Proposal *own = &window[slot (centre)];
  double length =
      (chain->vertices[centre].length + bt_chain_vertex (chain, centre - 1)->length) / 2;
  Evidence evidence = { own->plausibility };

  if (own->plausibility == 0)
    return evidence;

  evidence.doubt = pin_conflict (leaning, centre);
  for (int side = -1; side <= 1; side++) {
    const Proposal *rival = &window[slot (centre + side)];

    evidence.from_guide +=
        difference (&own->poses[1 + side], &bt_chain_vertex (chain, centre + side)->pose, length) /
        3;
    if (side == 0 || leaning->alone || !is_centre (leaning, centre + side))
      continue;
    evidence.plausibility = MIN (evidence.plausibility, rival->plausibility);
    evidence.doubt += difference (&own->poses[1], &rival->poses[1 - side], length) / 2;
  }
  return evidence;
}

static void
weigh_all (const Leaning *leaning, Evidence *evidence, Aim *aims)
{
  int n = leaning->chain->count;
  g_autofree double *circles = g_new (double, n);
  Proposal window[WINDOW];

  for (int i = 0; i < n; i++)
    circles[i] = bt_chain_circle_curvature (leaning->chain, i);
  propose (leaning, circles, n - 1, &window[slot (-1)]);
  propose (leaning, circles, 0, &window[slot (0)]);
  for (int i = 0; i < n; i++) {
    const BtPose *own = &window[slot (i)].poses[1];

    propose (leaning, circles, bt_wrap (i + 1, n), &window[slot (i + 1)]);
    evidence[i] = weigh (leaning, window, i);
    aims[i] = (Aim){ own->tangent, own->curvature };
  }
}

/* Two or three conics may agree by chance, so the neighbours' evidence counts too. */
static double
trust_in (const Leaning *leaning, const Evidence *evidence, int centre)
{
  Evidence sum = evidence[centre];

  for (int i = centre - WITNESSES; i <= centre + WITNESSES && sum.plausibility > 0; i++) {
    const Evidence *beside = &evidence[bt_wrap (i, leaning->chain->count)];

    if (i == centre || !is_centre (leaning, i))
      continue;
    sum.plausibility = MIN (sum.plausibility, beside->plausibility);
    sum.doubt += beside->doubt;
    sum.from_guide += beside->from_guide;
  }
  /* The fewer nodes there are beyond those that fix a conic, the likelier is such a chance. */
  double spare = MIN (leaning->chain->count - 2 * leaning->reach - 1, ENOUGH_SPARE_NODES);
  double agreement = leaning->alone ? AGREEMENT : AGREEMENT * spare / ENOUGH_SPARE_NODES;

  return sum.plausibility *
         bt_smoothstep (sum.doubt, agreement * sum.from_guide + 2 * NOISE, NOISE);
}

static void
lean_vertex (BtVertex *vertex, Aim toward, double trust)
{
  if (!(trust > 0))
    return;
  if (!vertex->tangent_pinned)
    vertex->pose.tangent = bt_normalise (bt_lerp (vertex->pose.tangent, toward.tangent, trust));
  if (!vertex->curvature_pinned)
    vertex->pose.curvature = bt_mix (vertex->pose.curvature, toward.curvature, trust);
}

/* The nodes at an open end follow the last conic that reaches them. */
static void
lean_end (const Leaning *leaning, int centre, int outward, double trust)
{
  Quadric quadric = quadric_about (leaning, centre);

  for (int step = 1; step <= leaning->reach; step++) {
    int i = centre + outward * step;
    BtPose pose = pose_on (leaning->chain, &quadric, centre, i);

    lean_vertex (&leaning->chain->vertices[i], (Aim){ pose.tangent, pose.curvature },
                 trust * follows_chords (leaning->chain, i, &pose));
  }
}

void
bt_chain_lean (BtChain *chain)
{
  int n = chain->count;
  int reach = n >= 5 ? 2 : 1;
  Leaning leaning = { chain, reach, n == 2 * reach + 1 };

  if (n < 3)
    return;

  g_autofree Evidence *evidence = g_new (Evidence, n);
  g_autofree Aim *aims = g_new (Aim, n);

  weigh_all (&leaning, evidence, aims);
  for (int i = 0; i < n; i++)
    lean_vertex (&chain->vertices[i], aims[i], trust_in (&leaning, evidence, i));
  if (!chain->cyclic) {
    lean_end (&leaning, reach, -1, trust_in (&leaning, evidence, reach));
    lean_end (&leaning, n - 1 - reach, 1, trust_in (&leaning, evidence, n - 1 - reach));
  }
}

/* From two poses to segments.
 *
 * One conic joins them if κ₁ / κ₀ = (sin β / sin α)³. Any other span is halved, and the pose in its
 * middle is adjusted until each half is a conic. No conic can inflect, so a half at or near an
 * inflection is a bridge: a quintic over a quadratic, which becomes the conic as its misfit
 * vanishes. The curve is thus a continuous function of the poses. */

#include "algorithms/conic/bt-chain.h"

/* Angles, and curvatures times the chord, below which a span is a line. */
#define FLAT 1e-11
/* The largest jump in curvature, times the chord, that calling a span a conic may cause. */
#define EXACT_JUMP 1e-9
/* The misfit, |ρ - 1| / (ρ + 1), up to which a conic serves, and from which it does not. */
#define SMALL_MISFIT 0.1
#define LARGE_MISFIT 0.33
/* Hyperbolas that are all shoulder, by q. */
#define SHARP_Q 2.0
#define TOO_SHARP_Q 4.0
/* Ellipses that are all ends, by their curvature over that of a circle on the same chord. */
#define FULL_BEND 8.0
#define TOO_FULL_BEND 24.0
/* Arcs of over half a turn have a negative q; at -2/3 a bridge's weights would reach zero. */
#define WIDE_Q (-0.55)
#define TOO_WIDE_Q (-0.65)
/* A conic's apex runs off to infinity as q goes to zero. */
#define LEAST_Q 0.1
/* A bridge slows down at a tight end, so that curvature × speed² / length stays under this. */
#define MAX_END_BEND 5.0
/* Below this share of its chord, a bridge's speed says little of its direction. */
#define STALLED_SPEED 1e-6
#define BRIDGE_DEGREE 5
/* Each stage of a span waits on the roots and quotients of the last. Taking so many spans through
 * a stage together gives the processor other work meanwhile. */
#define BATCH 16

typedef struct {
  const BtPose *start, *end;
  BtVec chord; /* of unit length */
  double length;
  double sin_alpha, sin_beta;
  double ratio; /* ρ: κ₁ / κ₀ over what a conic would have; 0 unless the piece is convex */
  double q;     /* of the nearest conic */
  double speed; /* that conic's at the start, over |sin β| */
  double affinity; /* how well that conic serves, from 0 to 1 */
} Piece;

typedef struct {
  Piece whole;
  bool halved;
  BtPose middle;
  Piece halves[2];
} Span;

/* The freedom left in a bridge once its ends are fixed. */
typedef struct {
  double q;
  double speed[2];
  double push[2]; /* acceleration along the tangent, toward the other end */
} BridgeShape;

static inline void
find_nearest_conic (Piece *piece)
{
  double mean_curvature = sqrt (piece->start->curvature * piece->end->curvature);
  double mean_sine = sqrt (piece->sin_alpha * piece->sin_beta);
  double scale = 1 / sqrt (2 * mean_curvature * piece->length * mean_sine);
  double sin_turn = bt_cross (piece->start->tangent, piece->end->tangent);
  double bend = bt_square (mean_curvature * piece->length * scale);

  piece->ratio = piece->end->curvature / piece->start->curvature *
                 bt_cube (piece->sin_alpha / piece->sin_beta);
  piece->q = (piece->sin_alpha > 0 ? sin_turn : -sin_turn) * scale;
  piece->speed = 2 * scale * piece->length;
  piece->affinity =
      bt_smoothstep (fabs (piece->ratio - 1) / (piece->ratio + 1), LARGE_MISFIT, SMALL_MISFIT) *
      bt_smoothstep (piece->q, TOO_SHARP_Q, SHARP_Q) *
      bt_smoothstep (piece->q, TOO_WIDE_Q, WIDE_Q) * bt_smoothstep (bend, TOO_FULL_BEND, FULL_BEND);
}

/* Finds what follows from the points of a piece's poses. */
static inline void
place_piece (Piece *piece, const BtPose *start, const BtPose *end)
{
  BtVec offset = bt_sub (end->point, start->point);

  piece->start = start;
  piece->end = end;
  piece->length = bt_norm (offset);
  piece->chord = bt_scale (offset, 1 / piece->length);
}

/* Finds what follows from their tangents and curvatures. */
static void
assess_piece (Piece *piece)
{
  piece->sin_alpha = bt_cross (piece->start->tangent, piece->chord);
  piece->sin_beta = bt_cross (piece->chord, piece->end->tangent);
  if (piece->sin_alpha * piece->sin_beta > 0 && piece->sin_alpha * piece->start->curvature > 0 &&
      piece->sin_alpha * piece->end->curvature > 0)
    find_nearest_conic (piece);
  else
    piece->ratio = piece->q = piece->speed = piece->affinity = 0;
}

static double
greatest_bend (const Piece *piece)
{
  return MAX (fabs (piece->start->curvature), fabs (piece->end->curvature)) * piece->length;
}

static bool
is_line (const Piece *piece)
{
  return fabs (piece->sin_alpha) < FLAT && fabs (piece->sin_beta) < FLAT &&
         greatest_bend (piece) < FLAT && bt_dot (piece->start->tangent, piece->chord) > 0 &&
         bt_dot (piece->end->tangent, piece->chord) > 0;
}

static bool
is_conic (const Piece *piece)
{
  return piece->affinity == 1 && piece->q > LEAST_Q &&
         fabs (piece->ratio - 1) * MIN (greatest_bend (piece), 1) <= EXACT_JUMP;
}

static inline BridgeShape
bridge_shape (const Piece *piece)
{
  double cosines[2] = { bt_dot (piece->start->tangent, piece->chord),
                        bt_dot (piece->end->tangent, piece->chord) };
  double far_sines[2] = { fabs (piece->sin_beta), fabs (piece->sin_alpha) };
  double curvatures[2] = { fabs (piece->start->curvature), fabs (piece->end->curvature) };
  /* Snell's estimate of a circular arc's length. */
  double arc = 3 * piece->length / (2 + (cosines[0] + cosines[1]) / 2);
  BridgeShape shape = { .q = bt_mix (1, piece->q, piece->affinity) };

  for (int i = 0; i < 2; i++) {
    double even_speed =
        curvatures[i] * arc > MAX_END_BEND ? sqrt (MAX_END_BEND * arc / curvatures[i]) : arc;
    double conic_speed = piece->speed * far_sines[i];
    double conic_push = 2 * piece->length * cosines[i] + 2 * conic_speed * (1 - 2 * piece->q);

    shape.speed[i] = bt_mix (even_speed, conic_speed, piece->affinity);
    shape.push[i] = conic_push * piece->affinity;
  }
  return shape;
}

/* The three controls at one end of a bridge, from that end inward and lifted about it. */
static inline void
lift_bridge_end (const Piece *piece, const BridgeShape *shape, int side, BtControlPoint lifted[3])
{
  const BtPose *pose = side == 0 ? piece->start : piece->end;
  BtVec ahead = bt_scale (pose->tangent, side == 0 ? 1 : -1);
  double speed = shape->speed[side];
  double forward = 0.05 * shape->push[side] + 0.2 * (shape->q + 1) * speed;
  double sideways = 0.05 * pose->curvature * speed * speed;

  /* The weights are 1, q, 1 raised to degree 5. */
  lifted[0] = (BtControlPoint){ bt_vec (0, 0), 1 };
  lifted[1] = (BtControlPoint){ bt_scale (ahead, 0.2 * speed), bt_mix (1, shape->q, 0.4) };
  lifted[2] = (BtControlPoint){ bt_add_scaled (bt_scale (ahead, forward),
                                               bt_left_perp (pose->tangent), sideways),
                                bt_mix (1, shape->q, 0.6) };
}

static BtSegment
bridge (const Piece *piece)
{
  BridgeShape shape = bridge_shape (piece);
  BtControlPoint head[3], tail[3];
  BtSegment segment;

  lift_bridge_end (piece, &shape, 0, head);
  lift_bridge_end (piece, &shape, 1, tail);
  segment.degree = BRIDGE_DEGREE;
  for (int i = 0; i < 3; i++) {
    segment.controls[i] = bt_from_homogeneous (head[i], piece->start->point);
    segment.controls[BRIDGE_DEGREE - i] = bt_from_homogeneous (tail[i], piece->end->point);
  }
  return segment;
}

static inline BtVec
weighted_sum (const BtControlPoint lifted[3], double near, double far)
{
  return bt_add_scaled (bt_scale (lifted[1].point, near), lifted[2].point, far);
}

/* A bridge's pose at t = ½. The factors are Bernstein's polynomials there, and their derivatives.
 * The weight is (1 + q) / 2 and level, and the origin is the middle of the chord. */
static BtPose
middle_of_bridge (const Piece *piece)
{
  BridgeShape shape = bridge_shape (piece);
  BtVec offset = bt_sub (piece->end->point, piece->start->point);
  double inverse = 2 / (1 + shape.q);
  BtControlPoint head[3], tail[3];

  lift_bridge_end (piece, &shape, 0, head);
  lift_bridge_end (piece, &shape, 1, tail);

  double stride = (5 + 15 * head[1].weight + 10 * head[2].weight) / 16;
  BtVec point =
      bt_scale (bt_add (weighted_sum (head, 5, 10), weighted_sum (tail, 5, 10)), inverse / 32);
  BtVec velocity =
      bt_add_scaled (bt_scale (offset, stride),
                     bt_sub (weighted_sum (tail, 15, 10), weighted_sum (head, 15, 10)), 1.0 / 16);
  BtVec acceleration =
      bt_add_scaled (bt_add (weighted_sum (head, 2.5, -5), weighted_sum (tail, 2.5, -5)), point,
                     4 * (shape.q - 1));
  double speed = bt_norm (velocity);

  if (!(speed > STALLED_SPEED * piece->length)) {
    BtSegment segment = bridge (piece);

    return bt_segment_pose (&segment, 0.5);
  }

  double slowness = 1 / speed;
  BtVec tangent = bt_scale (velocity, slowness);

  return (BtPose){ bt_add (piece->start->point, bt_add_scaled (point, offset, 0.5)), tangent,
                   bt_cross (tangent, acceleration) * bt_square (slowness) * (1 + shape.q) / 2 };
}

static BtSegment
segment_for (const Piece *piece)
{
  if (is_line (piece))
    return bt_segment_line (piece->start->point, piece->end->point);
  if (!is_conic (piece))
    return bridge (piece);

  double to_apex = piece->speed * fabs (piece->sin_beta) / (2 * piece->q);

  return bt_segment_conic (piece->start->point,
                           bt_add_scaled (piece->start->point, piece->start->tangent, to_apex),
                           piece->end->point, piece->q);
}

/* Turns the middle tangent until one curvature can suit both halves, then takes that curvature.
 * Each half has a say in proportion to how well a conic would serve it. */
static void
adjust_middle (Span *span)
{
  const Piece *first = &span->halves[0];
  const Piece *second = &span->halves[1];
  BtPose *middle = &span->middle;
  double both = MIN (first->affinity, second->affinity);
  double either = MAX (first->affinity, second->affinity);

  if (either == 0)
    return;
  if (both > 0) {
    double shift = pow (first->ratio * second->ratio, -both / 3);

    middle->tangent = bt_normalise (bt_add_scaled (bt_scale (second->chord, fabs (first->sin_beta)),
                                                   first->chord, fabs (second->sin_alpha) * shift));
  }

  double first_say = first->affinity * (1 - second->affinity);
  double second_say = both == 1 ? 1 : second->affinity * (1 - first->affinity);
  double wanted = 0;

  if (first_say > 0)
    wanted += first_say * first->start->curvature *
              bt_cube (bt_cross (first->chord, middle->tangent) / first->sin_alpha);
  if (second_say > 0)
    wanted += second_say * second->end->curvature *
              bt_cube (bt_cross (middle->tangent, second->chord) / second->sin_beta);
  middle->curvature = bt_mix (middle->curvature, wanted / (first_say + second_say), either);
}

static void
find_middle (Span *span)
{
  span->middle = middle_of_bridge (&span->whole);
}

static void
place_halves (Span *span)
{
  place_piece (&span->halves[0], span->whole.start, &span->middle);
  place_piece (&span->halves[1], &span->middle, span->whole.end);
}

static void
assess_halves (Span *span)
{
  assess_piece (&span->halves[0]);
  assess_piece (&span->halves[1]);
}

static inline void
for_each (Span *const *spans, int count, void (*stage) (Span *span))
{
  for (int i = 0; i < count; i++)
    stage (spans[i]);
}

/* Takes up to BATCH spans whose `whole` is placed. */
static void
shape_spans (Span *spans, int count)
{
  Span *halved[BATCH];
  int halved_count = 0;

  for (int i = 0; i < count; i++)
    assess_piece (&spans[i].whole);
  for (int i = 0; i < count; i++) {
    spans[i].halved = !is_line (&spans[i].whole) && !is_conic (&spans[i].whole);
    if (spans[i].halved)
      halved[halved_count++] = &spans[i];
  }
  for_each (halved, halved_count, find_middle);
  for_each (halved, halved_count, place_halves);
  for_each (halved, halved_count, assess_halves);
  for_each (halved, halved_count, adjust_middle);
  for_each (halved, halved_count, assess_halves);
}

static void
append_piece (BtPath *path, const Piece *piece, BtProvenance provenance)
{
  BtSegment segment = segment_for (piece);

  bt_path_append (path, &segment, provenance);
}

static void
append_shaped (BtPath *path, const Span *span, BtProvenance provenance)
{
  append_piece (path, span->halved ? &span->halves[0] : &span->whole, provenance);
  if (span->halved)
    append_piece (path, &span->halves[1],
                  (BtProvenance){ provenance.node, provenance.spans, false });
}

void
bt_chain_append_fair (const BtChain *chain, BtPath *path)
{
  /* Conics and bridges mix. Room that stays untouched is cheap, whereas growing copies the path. */
  bt_path_reserve (path, 2 * chain->spans, BRIDGE_DEGREE - 1);
  for (int first = 0; first < chain->spans; first += BATCH) {
    int count = MIN (BATCH, chain->spans - first);
    Span spans[BATCH];

    for (int i = 0; i < count; i++)
      place_piece (&spans[i].whole, &chain->vertices[first + i].pose,
                   &bt_chain_vertex (chain, first + i + 1)->pose);
    shape_spans (spans, count);
    for (int i = 0; i < count; i++)
      append_shaped (path, &spans[i], bt_run_provenance (chain->run, first + i, 1));
  }
}

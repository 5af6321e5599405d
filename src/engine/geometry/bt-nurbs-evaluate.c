/* The points, derivatives and Bézier segments of a NURBS. */

#include "geometry/bt-nurbs.h"

/* The recurrence of Cox and de Boor. */
void
bt_nurbs_basis (const BtNurbs *nurbs, int span, double u, double *values)
{
  const double *knots = nurbs->knots + span;

  values[0] = 1;
  for (int degree = 1; degree <= nurbs->degree; degree++) {
    double carried = 0;

    for (int i = 0; i < degree; i++) {
      double low = knots[i + 1 - degree];
      double high = knots[i + 1];
      double share = values[i] / (high - low);

      values[i] = carried + (high - u) * share;
      carried = (u - low) * share;
    }
    values[degree] = carried;
  }
}

/* Writes a knot span's control points in homogeneous form about one of them, which it returns. */
static BtVec
homogeneous_controls (const BtNurbs *nurbs, int span, BtControlPoint *h)
{
  BtVec origin = bt_nurbs_control (nurbs, span)->point;

  h[0] = bt_to_homogeneous (*bt_nurbs_control (nurbs, span - nurbs->degree), origin);
  for (int i = 1; i <= nurbs->degree; i++)
    h[i] = bt_to_homogeneous (*bt_nurbs_control (nurbs, span - nurbs->degree + i), origin);
  return origin;
}

/* One of de Boor's steps, from degree + 1 points to one fewer. `knots[0]` starts the span. */
static inline void
de_boor_step (BtControlPoint *h, int degree, const double *knots, double u)
{
  for (int i = 0; i < degree; i++) {
    double low = knots[i + 1 - degree];

    h[i] = bt_homogeneous_lerp (h[i], h[i + 1], (u - low) / (knots[i + 1] - low));
  }
}

BtJet
bt_nurbs_jet (const BtNurbs *nurbs, double u)
{
  int p = nurbs->degree;
  int span = bt_nurbs_locate (nurbs, &u);
  const double *knots = nurbs->knots + span;
  double width = knots[1] - knots[0];
  BtControlPoint h[BT_MAX_DEGREE + 1] = { 0 };
  BtVec origin = homogeneous_controls (nurbs, span, h);
  BtControlPoint second = { 0 };

  for (int degree = p; degree > 1; degree--) {
    if (degree == 2)
      second = bt_homogeneous_difference (
          bt_homogeneous_difference (h[0], h[1], p / (knots[1] - knots[-1])),
          bt_homogeneous_difference (h[1], h[2], p / (knots[2] - knots[0])), (p - 1) / width);
    de_boor_step (h, degree, knots, u);
  }
  return bt_jet_from_homogeneous (bt_homogeneous_lerp (h[0], h[1], (u - knots[0]) / width),
                                  bt_homogeneous_difference (h[0], h[1], p / width), second,
                                  origin);
}

BtSegment
bt_nurbs_segment (const BtNurbs *nurbs, int span)
{
  int p = nurbs->degree;
  const double *knots = nurbs->knots + span;
  BtSegment segment;
  BtControlPoint *h = segment.controls;
  BtVec origin = homogeneous_controls (nurbs, span, h);

  /* Insert the span's first knot until the curve touches there, then its last. */
  for (int degree = p; degree > 1; degree--)
    for (int i = 0; i < degree - 1; i++) {
      double low = knots[i + 1 - degree];

      h[i] = bt_homogeneous_lerp (h[i], h[i + 1], (knots[0] - low) / (knots[i + 1] - low));
    }
  for (int done = 1; done < p; done++)
    for (int i = p; i > done; i--)
      h[i] = bt_homogeneous_lerp (h[i - 1], h[i],
                                  (knots[1] - knots[0]) / (knots[i - done + 1] - knots[0]));

  segment.degree = p;
  for (int i = 0; i <= p; i++)
    h[i] = bt_from_homogeneous (h[i], origin);
  if (knots[1 - p] == knots[0])
    h[0] = *bt_nurbs_control (nurbs, span - p);
  return segment;
}

void
bt_nurbs_append_to (const BtNurbs *nurbs, BtPath *path, BtProvenanceFunc provenance_of,
                    gconstpointer data)
{
  int last = bt_nurbs_last_span (nurbs);

  bt_path_reserve (path, last - nurbs->degree + 1, nurbs->degree);
  for (int span = nurbs->degree; span <= last; span++) {
    if (nurbs->knots[span] == nurbs->knots[span + 1])
      continue;

    BtSegment segment = bt_nurbs_segment (nurbs, span);

    /* Coincident control points make a knot span of no extent, and so of no direction. */
    if (bt_vec_equal (bt_segment_start (&segment), bt_segment_end (&segment)) &&
        bt_segment_polygon_length (&segment) == 0)
      continue;
    bt_path_append (path, &segment,
                    provenance_of ? provenance_of (nurbs, span, data) : (BtProvenance) { 0 });
  }
}

/* Non-uniform rational B-splines, open or periodic, as in Piegl and Tiller, “The NURBS Book”.
 * Free every BtNurbs that a function here returns with bt_nurbs_free(). */
#pragma once

#include "geometry/bt-path.h"

/* An open curve has count + degree + 1 knots. A periodic one lists each control point once and has
 * `degree` more knots, as if its first `degree` control points were repeated at the end. Knot
 * span k runs from knot k to knot k + 1, and depends on control points k - degree to k. Below,
 * `span` is such a k, from `degree` to bt_nurbs_last_span(). */
typedef struct {
  int degree;               /* from 1 to BT_MAX_DEGREE */
  int count;                /* of control points; more than the degree, unless it is periodic */
  bool periodic;            /* closed, and as smooth at the seam as its knots allow */
  BtControlPoint *controls; /* owned, as are the knots */
  double *knots;            /* bt_nurbs_knot_count() of them, never descending */
} BtNurbs;

/* Its control points are at the origin with weight 1, and its knots all 0: set them before use. */
BtNurbs *bt_nurbs_new (int degree, int count, bool periodic);
BtNurbs *bt_nurbs_copy (const BtNurbs *nurbs);
void bt_nurbs_free (BtNurbs *nurbs);

/* The same curve as a path that has segments, in the highest of their degrees. Joint i is the
 * knot i, of full multiplicity. It is periodic if the path is closed. */
BtNurbs *bt_nurbs_from_path (const BtPath *path);

/* Joins one or more clamped curves end to end; `closed` also joins the last to the first. They
 * must have one degree and the domain 0 to 1, and are only read. Each takes up a length of 1 in
 * the result's parameter. */
BtNurbs *bt_nurbs_join (BtNurbs *const *fragments, int count, bool closed);

/* Takes a whole knot vector or, for a periodic curve, the count + 1 knots of one period. False,
 * with the knots left undefined, if they do not describe one unbroken curve. */
bool bt_nurbs_set_knots (BtNurbs *nurbs, const double *knots, int count);

/* Even knots over the domain 0 to 1; clamped, unless the curve is periodic. */
void bt_nurbs_set_uniform_knots (BtNurbs *nurbs);

/* Sets each knot to the mean of `degree` neighbouring parameters: de Boor's averaging. There is
 * a parameter for each control point, ascending from 0 to 1, or to just short of 1 if it is
 * periodic. */
void bt_nurbs_average_knots (BtNurbs *nurbs, const double *parameters);

/* Fills in a periodic curve's outer knots from those of its one period. */
void bt_nurbs_extend_knots (BtNurbs *nurbs);

/* The same curve with a knot at `u` and one more control point; only nearly the same, if it is
 * periodic and has no more control points than its degree. */
BtNurbs *bt_nurbs_insert_knot (const BtNurbs *nurbs, double u);

/* The same curve in the next degree, up to BT_MAX_DEGREE. An open one must be clamped. */
BtNurbs *bt_nurbs_elevated (const BtNurbs *nurbs);

/* The same curve, open, and starting and ending on its end control points. */
BtNurbs *bt_nurbs_clamped (const BtNurbs *nurbs);

/* Brings `u` into the domain, by wrapping if the curve is periodic and by clamping if not.
 * Returns its knot span, which is never empty. */
int bt_nurbs_locate (const BtNurbs *nurbs, double *u);

/* Writes the degree + 1 basis functions at `u`, without weights, of control points span - degree
 * to span. The knot span must not be empty. */
void bt_nurbs_basis (const BtNurbs *nurbs, int span, double u, double *values);

/* The point and its derivatives by `u`, which is brought into the domain first. */
BtJet bt_nurbs_jet (const BtNurbs *nurbs, double u);

/* The Bézier form of a knot span that is not empty. */
BtSegment bt_nurbs_segment (const BtNurbs *nurbs, int span);

/* A control point's Greville abscissa: the parameter near which it has most effect. */
double bt_nurbs_greville (const BtNurbs *nurbs, int control);

/* Whether the knots force the curve through a control point. */
bool bt_nurbs_touches (const BtNurbs *nurbs, int control);

/* Says which nodes a knot span's segment stands for. */
typedef BtProvenance (*BtProvenanceFunc) (const BtNurbs *nurbs, int span, gconstpointer data);

/* Appends a segment for each knot span, but for those that are empty or shrink to a point.
 * `provenance_of` is passed `data`; if it is NULL, the segments have no provenance. */
void bt_nurbs_append_to (const BtNurbs *nurbs, BtPath *path, BtProvenanceFunc provenance_of,
                         gconstpointer data);

/* The index of the last knot span of the domain. */
static inline int
bt_nurbs_last_span (const BtNurbs *nurbs)
{
  return nurbs->count - 1 + (nurbs->periodic ? nurbs->degree : 0);
}

static inline int
bt_nurbs_knot_count (const BtNurbs *nurbs)
{
  return bt_nurbs_last_span (nurbs) + nurbs->degree + 2;
}

/* The first and last parameter of the curve. */
static inline double
bt_nurbs_domain_start (const BtNurbs *nurbs)
{
  return nurbs->knots[nurbs->degree];
}

static inline double
bt_nurbs_domain_end (const BtNurbs *nurbs)
{
  return nurbs->knots[bt_nurbs_last_span (nurbs) + 1];
}

/* The index wraps round. Valid as long as the curve. */
static inline const BtControlPoint *
bt_nurbs_control (const BtNurbs *nurbs, int index)
{
  return &nurbs->controls[bt_wrap (index, nurbs->count)];
}

/* The same, for writing. */
static inline BtControlPoint *
bt_nurbs_edit_control (BtNurbs *nurbs, int index)
{
  return &nurbs->controls[bt_wrap (index, nurbs->count)];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtNurbs, bt_nurbs_free)

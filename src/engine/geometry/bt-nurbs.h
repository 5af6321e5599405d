/* Non-uniform rational B-splines, open or periodic. */
#pragma once

#include "geometry/bt-path.h"

/* An open curve has count + degree + 1 knots. A periodic one lists each control point once and has
 * `degree` more knots, as if its first `degree` control points were repeated at the end. Span k
 * runs from knot k to knot k + 1 and depends on control points k - degree to k. */
typedef struct {
  int degree;
  int count;
  bool periodic;
  BtControlPoint *controls;
  double *knots;
} BtNurbs;

BtNurbs *bt_nurbs_new (int degree, int count, bool periodic);
BtNurbs *bt_nurbs_copy (const BtNurbs *nurbs);
void bt_nurbs_free (BtNurbs *nurbs);

/* The same curve as a path, with a knot of full multiplicity at each joint. */
BtNurbs *bt_nurbs_from_path (const BtPath *path);

/* Joins clamped curves of one degree end to end; `closed` also joins the last to the first. */
BtNurbs *bt_nurbs_join (BtNurbs *const *pieces, int count, bool closed);

/* Takes a whole knot vector or, for a periodic curve, the count + 1 knots of one period. False,
 * with the knots left undefined, if they do not describe one unbroken curve. */
bool bt_nurbs_set_knots (BtNurbs *nurbs, const double *knots, int count);

void bt_nurbs_set_uniform_knots (BtNurbs *nurbs);

/* Sets knots that suit one rising parameter for each control point, and one more if periodic. */
void bt_nurbs_average_knots (BtNurbs *nurbs, const double *parameters);

/* Fills in a periodic curve's outer knots from those of its one period. */
void bt_nurbs_extend_knots (BtNurbs *nurbs);

/* The same curve with one more control point; only nearly the same, if it is periodic and has no
 * more control points than its degree. */
BtNurbs *bt_nurbs_insert_knot (const BtNurbs *nurbs, double u);

/* The same curve, open, and starting and ending on its end control points. */
BtNurbs *bt_nurbs_clamped (const BtNurbs *nurbs);

/* Brings `u` into the curve's domain and returns its span, which is never empty. */
int bt_nurbs_locate (const BtNurbs *nurbs, double *u);

/* The degree + 1 polynomial basis functions of a span. */
void bt_nurbs_basis (const BtNurbs *nurbs, int span, double u, double *values);
BtJet bt_nurbs_jet (const BtNurbs *nurbs, double u);
BtSegment bt_nurbs_segment (const BtNurbs *nurbs, int span);

/* The parameter near which a control point pulls hardest. */
double bt_nurbs_greville (const BtNurbs *nurbs, int control);

/* Whether the knots force the curve through a control point. */
bool bt_nurbs_touches (const BtNurbs *nurbs, int control);

/* Appends a segment for each span that is not empty, asking `origin_of` where it comes from. */
typedef BtProvenance (*BtProvenanceFunc) (const BtNurbs *nurbs, int span, gconstpointer data);
void bt_nurbs_append_to (const BtNurbs *nurbs, BtPath *path, BtProvenanceFunc provenance_of,
                         gconstpointer data);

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

static inline BtControlPoint *
bt_nurbs_control (const BtNurbs *nurbs, int index)
{
  return &nurbs->controls[bt_wrap (index, nurbs->count)];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtNurbs, bt_nurbs_free)

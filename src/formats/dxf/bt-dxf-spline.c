#include "dxf/bt-dxf-spline.h"

#include "import/bt-append.h"
#include "model/bt-model.h"

/* Control points are the same within this share of the control polygon's size. With less, rounding
 * would leave closed splines open; with more, distinct points would be merged. */
#define SAME_POINT 1e-9
/* The same for a spline's two ends. It is wider, since they also carry the knots' rounding. */
#define SAME_END sqrt (SAME_POINT)
/* For a spline that states none. */
#define DEFAULT_DEGREE 3

static BtNurbs *
with_controls (const GArray *points, const GArray *weights, int degree, int count, bool periodic)
{
  BtNurbs *nurbs = bt_nurbs_new (degree, count, periodic);

  for (int i = 0; i < count; i++)
    nurbs->controls[i] =
        (BtControlPoint) { g_array_index (points, BtVec, i),
                           weights->len == points->len ? g_array_index (weights, double, i) : 1 };
  return nurbs;
}

static bool
are_same (const BtNurbs *nurbs, int a, int b)
{
  BtControlPoint first = nurbs->controls[a];
  BtControlPoint second = nurbs->controls[b];
  double size =
      bt_distance (first.point, nurbs->controls[nurbs->count / 2].point) + bt_norm (first.point);

  return bt_distance (first.point, second.point) <= SAME_POINT * size &&
         fabs (first.weight - second.weight) <= SAME_POINT * first.weight;
}

/* A periodic spline is usually written with its first control points repeated at the end. */
static BtNurbs *
as_periodic (const BtNurbs *open)
{
  int count = open->count - open->degree;

  for (int i = 0; i < open->degree; i++)
    if (count < 3 || !are_same (open, i, count + i))
      return NULL;

  g_autoptr (BtNurbs) periodic = bt_nurbs_new (open->degree, count, true);

  memcpy (periodic->controls, open->controls, count * sizeof (BtControlPoint));
  return bt_nurbs_set_knots (periodic, open->knots, bt_nurbs_knot_count (open))
             ? g_steal_pointer (&periodic)
             : NULL;
}

static bool
is_clamped (const BtNurbs *open)
{
  return bt_nurbs_touches (open, 0) && bt_nurbs_touches (open, open->count - 1);
}

static bool
ends_meet (const BtNurbs *open)
{
  BtVec start = bt_nurbs_jet (open, bt_nurbs_domain_start (open)).point;

  return bt_distance (start, bt_nurbs_jet (open, bt_nurbs_domain_end (open)).point) <=
         SAME_END * bt_distance (start, open->controls[open->count / 2].point);
}

/* A new spline: periodic if `open` is any of the ways to write one, or else a copy. */
static BtNurbs *
close_if_meant (const BtNurbs *open, bool marked_closed)
{
  BtNurbs *periodic = as_periodic (open);

  if (periodic)
    return periodic;

  if (is_clamped (open) && open->count > 3 && are_same (open, 0, open->count - 1)) {
    g_autoptr (BtNurbs) normalised = bt_nurbs_clamped (open);

    for (int i = 0; i < bt_nurbs_knot_count (normalised); i++)
      normalised->knots[i] = (normalised->knots[i] - bt_nurbs_domain_start (open)) /
                             (bt_nurbs_domain_end (open) - bt_nurbs_domain_start (open));
    return bt_nurbs_join (&normalised, 1, true);
  }

  /* Some leave the repeating to the reader. */
  if (marked_closed && !is_clamped (open) && !ends_meet (open)) {
    periodic = bt_nurbs_new (open->degree, open->count, true);
    memcpy (periodic->controls, open->controls, open->count * sizeof (BtControlPoint));
    if (bt_nurbs_set_knots (periodic, open->knots + open->degree, open->count + 1))
      return periodic;
    bt_nurbs_free (periodic);
  }
  return bt_nurbs_copy (open);
}

static BtNurbs *
from_control_points (const BtDxfEntity *entity, const GArray *points, bool marked_closed)
{
  g_autoptr (GArray) weights = bt_dxf_entity_numbers (entity, BT_CODE_WEIGHT);
  g_autoptr (GArray) knots = bt_dxf_entity_numbers (entity, BT_CODE_KNOT);
  int count = (int) points->len;
  int degree = bt_dxf_entity_integer (entity, BT_CODE_DEGREE, DEFAULT_DEGREE);

  if (degree < 1 || degree > BT_MAX_DEGREE || count < 2)
    return NULL;

  bool periodic = marked_closed && (int) knots->len != count + degree + 1;
  g_autoptr (BtNurbs) nurbs =
      with_controls (points, weights, periodic ? degree : MIN (degree, count - 1), count, periodic);

  for (int i = 0; i < count; i++)
    if (!(nurbs->controls[i].weight > 0))
      return NULL;
  if (knots->len == 0)
    bt_nurbs_set_uniform_knots (nurbs);
  else if (!bt_nurbs_set_knots (nurbs, (const double *) knots->data, (int) knots->len))
    return NULL;
  return periodic ? g_steal_pointer (&nurbs) : close_if_meant (nurbs, marked_closed);
}

/* For what a BtNurbs cannot hold. Some programs leave out the two outermost knots, which have no
 * effect. */
static bool
from_any_knots (const BtDxfEntity *entity, const GArray *points, BtPath *path)
{
  g_autoptr (GArray) weights = bt_dxf_entity_numbers (entity, BT_CODE_WEIGHT);
  g_autoptr (GArray) knots = bt_dxf_entity_numbers (entity, BT_CODE_KNOT);
  g_autofree BtControlPoint *controls = g_new (BtControlPoint, points->len);
  int degree = bt_dxf_entity_integer (entity, BT_CODE_DEGREE, DEFAULT_DEGREE);
  int count = (int) points->len;

  if (degree < 1 || degree > BT_MAX_FOREIGN_DEGREE || count <= degree)
    return false;
  if ((int) knots->len == count + degree - 1) {
    double ends[] = { g_array_index (knots, double, 0),
                      g_array_index (knots, double, knots->len - 1) };

    g_array_prepend_val (knots, ends[0]);
    g_array_append_val (knots, ends[1]);
  }
  for (int i = 0; i < count; i++) {
    controls[i] =
        (BtControlPoint) { g_array_index (points, BtVec, i),
                           weights->len == points->len ? g_array_index (weights, double, i) : 1 };
    if (!(controls[i].weight > 0))
      return false;
  }
  return (int) knots->len == count + degree + 1 &&
         bt_any_spline_append_to (
             &(BtAnySpline) { degree, count, controls, (const double *) knots->data },
             BT_MAX_NODES / MIN (degree, BT_MAX_DEGREE), path);
}

static BtEnd
end_condition (const BtDxfEntity *entity, int code)
{
  BtVec tangent = bt_normalise (bt_dxf_entity_point (entity, code, bt_vec (0, 0)));

  return (BtEnd) { bt_norm (tangent) > 0 ? BT_END_GIVEN : BT_END_NATURAL, tangent };
}

/* The cubic by chord length with natural ends, as AutoCAD draws it. */
static bool
from_fit_points (const BtDxfEntity *entity, bool closed, BtPath *path)
{
  g_autoptr (GArray) listed = bt_dxf_entity_points (entity, BT_CODE_FIT_POINT);
  g_autofree BtVec *points = g_new0 (BtVec, listed->len + 1);
  g_autofree double *u = g_new0 (double, listed->len + 1);
  int count = 0;

  for (guint i = 0; listed->len > 0 && i < listed->len + closed; i++) {
    points[count] = g_array_index (listed, BtVec, i % listed->len);
    u[count] = count > 0 ? u[count - 1] + bt_distance (points[count - 1], points[count]) : 0;
    count += count == 0 || u[count] > u[count - 1];
  }
  if (count < 2)
    return false;

  BtHermite spline = { points,
                       u,
                       count - 1,
                       closed && count > 3,
                       end_condition (entity, BT_CODE_START_TANGENT),
                       end_condition (entity, BT_CODE_END_TANGENT) };
  g_autofree BtVec *derivatives = bt_hermite_solve (&spline);

  for (int i = 0; i < spline.spans; i++) {
    BtSegment cubic = bt_hermite_segment (&spline, derivatives, i);

    bt_path_append (path, &cubic, (BtProvenance) { 0 });
  }
  return true;
}

bool
bt_dxf_spline_geometry (const BtDxfEntity *entity, BtFragment *fragment)
{
  g_autoptr (GArray) points = bt_dxf_entity_points (entity, BT_CODE_POINT);
  bool marked_closed = bt_dxf_entity_integer (entity, BT_CODE_FLAGS, 0) &
                       (BT_DXF_SPLINE_CLOSED | BT_DXF_SPLINE_PERIODIC);

  if (points->len == 0)
    return from_fit_points (entity, marked_closed, fragment->path);

  fragment->nurbs = from_control_points (entity, points, marked_closed);
  if (!fragment->nurbs)
    return from_any_knots (entity, points, fragment->path);

  bt_nurbs_append_to (fragment->nurbs, fragment->path, NULL, NULL);
  bt_path_set_closed (fragment->path, fragment->nurbs->periodic);

  if (!fragment->nurbs->periodic && bt_path_segment_count (fragment->path) > 0 &&
      (bt_dxf_entity_integer (entity, BT_CODE_FLAGS, 0) & BT_DXF_SPLINE_CLOSED) &&
      !ends_meet (fragment->nurbs)) {
    bt_append_line (fragment->path, bt_path_end (fragment->path), bt_path_start (fragment->path));
    g_clear_pointer (&fragment->nurbs, bt_nurbs_free);
  }
  return true;
}

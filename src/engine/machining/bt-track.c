#include "machining/bt-track.h"

#include "geometry/bt-arcs.h"

/* The end of a range is found to within this. */
#define RANGE_ACCURACY 1e-4

double
bt_leg_length (const BtLeg *leg)
{
  double chord = bt_distance (leg->from, leg->to);

  return leg->sweep == 0 ? chord : chord * leg->sweep / (2 * sin (leg->sweep / 2));
}

BtVec
bt_leg_point (const BtLeg *leg, double fraction)
{
  if (leg->sweep == 0 || fraction == 1)
    return fraction == 1 ? leg->to : bt_lerp (leg->from, leg->to, fraction);

  BtVec chord = bt_rotate (bt_sub (leg->to, leg->from), (fraction - 1) * leg->sweep / 2);

  return bt_add_scaled (leg->from, chord, sin (fraction * leg->sweep / 2) / sin (leg->sweep / 2));
}

BtVec
bt_leg_centre (const BtLeg *leg)
{
  return bt_add_scaled (bt_lerp (leg->from, leg->to, 0.5),
                        bt_left_perp (bt_sub (leg->to, leg->from)), 0.5 / tan (leg->sweep / 2));
}

static BtTrack
empty_track (bool closed)
{
  return (BtTrack) { g_array_new (FALSE, FALSE, sizeof (BtLeg)),
                     g_array_new (FALSE, FALSE, sizeof (double)), closed, 0, bt_box_empty () };
}

static void
add_leg (BtTrack *track, BtLeg leg)
{
  double height = fabs (tan (leg.sweep / 4)) * bt_distance (leg.from, leg.to) / 2;

  if (!(bt_leg_length (&leg) > 0))
    return;
  g_array_append_val (track->legs, leg);
  g_array_append_val (track->starts, track->length);
  track->length += bt_leg_length (&leg);
  track->box =
      bt_box_union (track->box, bt_box_grow (bt_box_of_corners (leg.from, leg.to), height));
}

BtTrack
bt_track_of_path (const BtPath *path, double scale, double tolerance)
{
  g_autoptr (GArray) vertices = bt_path_to_arcs (path, tolerance / scale);
  BtTrack track = empty_track (bt_path_is_closed (path));

  for (guint i = 0; i + !track.closed < vertices->len; i++) {
    BtArcVertex vertex = g_array_index (vertices, BtArcVertex, i);
    BtVec next = g_array_index (vertices, BtArcVertex, (i + 1) % vertices->len).point;

    add_leg (&track, (BtLeg) { bt_scale (vertex.point, scale), bt_scale (next, scale),
                               4 * atan (vertex.bulge) });
  }
  return track;
}

void
bt_track_clear (BtTrack *track)
{
  g_clear_pointer (&track->legs, g_array_unref);
  g_clear_pointer (&track->starts, g_array_unref);
}

/* A place on a track. Its leg counts on in further laps, and back in earlier ones. */
typedef struct {
  int leg;
  double fraction;
} Place;

static const BtLeg *
leg_at (const BtTrack *track, int index)
{
  return &g_array_index (track->legs, BtLeg, bt_wrap (index, (int) track->legs->len));
}

static Place
place_at (const BtTrack *track, double along)
{
  const double *starts = (const double *) track->starts->data;
  int laps = track->closed ? (int) floor (along / track->length) : 0;
  int low = 0;

  along -= laps * track->length;
  for (int high = (int) track->legs->len; high - low > 1;) {
    int middle = (low + high) / 2;

    *(starts[middle] <= along ? &low : &high) = middle;
  }

  double fraction = (along - starts[low]) / bt_leg_length (leg_at (track, low));

  return (Place) { laps * (int) track->legs->len + low, CLAMP (fraction, 0, 1) };
}

BtVec
bt_track_point (const BtTrack *track, double along)
{
  Place place = place_at (track, along);

  return bt_leg_point (leg_at (track, place.leg), place.fraction);
}

BtTrack
bt_track_between (const BtTrack *track, double from, double to)
{
  BtTrack part = empty_track (track->closed && fabs (to - from) == track->length);
  Place start = place_at (track, from);
  Place end = place_at (track, to);
  bool is_forward = to >= from;

  for (int i = start.leg; is_forward ? i <= end.leg : i >= end.leg; i += is_forward ? 1 : -1) {
    const BtLeg *leg = leg_at (track, i);
    double first = i == start.leg ? start.fraction : !is_forward;
    double last = i == end.leg ? end.fraction : is_forward;

    add_leg (&part, (BtLeg) { bt_leg_point (leg, first), bt_leg_point (leg, last),
                              (last - first) * leg->sweep });
  }
  return part;
}

static double
nearest_fraction (const BtLeg *leg, BtVec point)
{
  if (leg->sweep == 0)
    return bt_chord_fraction (leg->from, leg->to, point);

  BtVec centre = bt_leg_centre (leg);
  double angle = bt_signed_angle (bt_sub (bt_leg_point (leg, 0.5), centre), bt_sub (point, centre));

  return CLAMP (0.5 + angle / leg->sweep, 0, 1);
}

double
bt_track_nearest (const BtTrack *track, BtVec point)
{
  double least = INFINITY;
  double along = 0;

  point = bt_drop_z (point);
  for (int i = 0; i < (int) track->legs->len; i++) {
    const BtLeg *leg = leg_at (track, i);
    double fraction = nearest_fraction (leg, point);
    double distance = bt_distance (bt_leg_point (leg, fraction), point);

    if (distance < least) {
      least = distance;
      along = g_array_index (track->starts, double, i) + fraction * bt_leg_length (leg);
    }
  }
  return along;
}

GArray *
bt_track_ranges_within (const BtTrack *track, BtOutsideFunc outside, gconstpointer data,
                        double step)
{
  GArray *ranges = g_array_new (FALSE, FALSE, sizeof (BtTrackRange));
  BtTrackRange range = { 0 };
  double margin = outside (data, bt_track_point (track, 0));

  for (double along = 0; along < track->length;) {
    double before = along;
    bool was_within = margin < 0;

    along = fmin (along + fmax (fabs (margin), step), track->length);
    margin = outside (data, bt_track_point (track, along));
    range.to = along;
    while ((margin < 0) != was_within && range.to - before > RANGE_ACCURACY) {
      double middle = (before + range.to) / 2;

      *((outside (data, bt_track_point (track, middle)) < 0) == was_within ? &before : &range.to) =
          middle;
    }
    if (was_within && (margin >= 0 || along == track->length))
      g_array_append_val (ranges, range);
    if (!was_within)
      range.from = range.to;
  }
  return ranges;
}

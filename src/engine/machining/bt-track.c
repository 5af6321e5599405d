#include "machining/bt-track.h"

#include "geometry/bt-arcs.h"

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

BtTrack
bt_track_of_path (const BtPath *path, double scale, double tolerance)
{
  g_autoptr (GArray) vertices = bt_path_to_arcs (path, tolerance / scale);
  BtTrack track = { g_array_new (FALSE, FALSE, sizeof (BtLeg)), bt_path_is_closed (path), 0,
                    bt_box_empty () };

  for (guint i = 0; i + !track.closed < vertices->len; i++) {
    BtArcVertex vertex = g_array_index (vertices, BtArcVertex, i);
    BtVec next = g_array_index (vertices, BtArcVertex, (i + 1) % vertices->len).point;
    BtLeg leg = { bt_scale (vertex.point, scale), bt_scale (next, scale), 4 * atan (vertex.bulge) };
    double height = fabs (vertex.bulge) * bt_distance (leg.from, leg.to) / 2;

    if (!(bt_leg_length (&leg) > 0))
      continue;
    g_array_append_val (track.legs, leg);
    track.length += bt_leg_length (&leg);
    track.box =
        bt_box_union (track.box, bt_box_grow (bt_box_of_corners (leg.from, leg.to), height));
  }
  return track;
}

void
bt_track_clear (BtTrack *track)
{
  g_clear_pointer (&track->legs, g_array_unref);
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
bt_track_nearest (const BtTrack *track, BtVec point, BtVec *foot)
{
  double along = 0;
  double nearest = 0;

  point = bt_drop_z (point);
  *foot = g_array_index (track->legs, BtLeg, 0).from;
  for (guint i = 0; i < track->legs->len; i++) {
    const BtLeg *leg = &g_array_index (track->legs, BtLeg, i);
    double fraction = nearest_fraction (leg, point);
    BtVec own = bt_leg_point (leg, fraction);

    if (bt_distance (own, point) < bt_distance (*foot, point)) {
      *foot = own;
      nearest = along + fraction * bt_leg_length (leg);
    }
    along += bt_leg_length (leg);
  }
  return nearest;
}

static void
reverse (GArray *legs)
{
  BtLeg *at = (BtLeg *) legs->data;

  for (int i = 0, j = (int) legs->len - 1; i <= j; i++, j--) {
    BtLeg first = at[i];
    BtLeg last = at[j];

    at[i] = (BtLeg) { last.to, last.from, -last.sweep };
    at[j] = (BtLeg) { first.to, first.from, -first.sweep };
  }
}

GArray *
bt_track_between (const BtTrack *track, double from, double to)
{
  GArray *legs = g_array_new (FALSE, FALSE, sizeof (BtLeg));
  double low = fmin (from, to);
  double high = fmax (from, to);
  double start = track->closed ? track->length * floor (low / track->length) : 0;

  for (guint i = 0; start < high && (track->closed || i < track->legs->len); i++) {
    const BtLeg *leg = &g_array_index (track->legs, BtLeg, i % track->legs->len);
    double length = bt_leg_length (leg);
    double first = fmax ((low - start) / length, 0);
    double last = fmin ((high - start) / length, 1);

    if (first < last) {
      BtLeg part = { bt_leg_point (leg, first), bt_leg_point (leg, last),
                     (last - first) * leg->sweep };

      g_array_append_val (legs, part);
    }
    start += length;
  }
  if (to < from)
    reverse (legs);
  return legs;
}

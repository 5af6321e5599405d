#include "machining/bt-track.h"

#include "geometry/bt-arcs.h"

double
bt_edge_length (const BtEdge *edge)
{
  double chord = bt_distance (edge->from, edge->to);

  return edge->sweep == 0 ? chord : chord * edge->sweep / (2 * sin (edge->sweep / 2));
}

BtVec
bt_edge_point (const BtEdge *edge, double fraction)
{
  if (edge->sweep == 0 || fraction == 1)
    return fraction == 1 ? edge->to : bt_lerp (edge->from, edge->to, fraction);

  BtVec chord = bt_rotate (bt_sub (edge->to, edge->from), (fraction - 1) * edge->sweep / 2);

  return bt_add_scaled (edge->from, chord,
                        sin (fraction * edge->sweep / 2) / sin (edge->sweep / 2));
}

BtVec
bt_edge_centre (const BtEdge *edge)
{
  return bt_add_scaled (bt_lerp (edge->from, edge->to, 0.5),
                        bt_left_perp (bt_sub (edge->to, edge->from)), 0.5 / tan (edge->sweep / 2));
}

BtTrack
bt_track_of_path (const BtPath *path, double scale, double tolerance)
{
  g_autoptr (GArray) vertices = bt_path_to_arcs (path, tolerance / scale);
  BtTrack track = { g_array_new (FALSE, FALSE, sizeof (BtEdge)), bt_path_is_closed (path), 0,
                    bt_box_empty () };

  for (guint i = 0; i + !track.closed < vertices->len; i++) {
    BtArcVertex vertex = g_array_index (vertices, BtArcVertex, i);
    BtVec next = g_array_index (vertices, BtArcVertex, (i + 1) % vertices->len).point;
    BtEdge edge = { bt_scale (vertex.point, scale), bt_scale (next, scale),
                    4 * atan (vertex.bulge) };
    double height = fabs (vertex.bulge) * bt_distance (edge.from, edge.to) / 2;

    if (!(bt_edge_length (&edge) > 0))
      continue;
    g_array_append_val (track.edges, edge);
    track.length += bt_edge_length (&edge);
    track.box =
        bt_box_union (track.box, bt_box_grow (bt_box_of_corners (edge.from, edge.to), height));
  }
  return track;
}

void
bt_track_clear (BtTrack *track)
{
  g_clear_pointer (&track->edges, g_array_unref);
}

static double
nearest_fraction (const BtEdge *edge, BtVec point)
{
  if (edge->sweep == 0)
    return bt_chord_fraction (edge->from, edge->to, point);

  BtVec centre = bt_edge_centre (edge);
  double angle =
      bt_signed_angle (bt_sub (bt_edge_point (edge, 0.5), centre), bt_sub (point, centre));

  return CLAMP (0.5 + angle / edge->sweep, 0, 1);
}

double
bt_track_nearest (const BtTrack *track, BtVec point, BtVec *foot)
{
  double along = 0;
  double nearest = 0;

  point = bt_drop_z (point);
  *foot = g_array_index (track->edges, BtEdge, 0).from;
  for (guint i = 0; i < track->edges->len; i++) {
    const BtEdge *edge = &g_array_index (track->edges, BtEdge, i);
    double fraction = nearest_fraction (edge, point);
    BtVec own = bt_edge_point (edge, fraction);

    if (bt_distance (own, point) < bt_distance (*foot, point)) {
      *foot = own;
      nearest = along + fraction * bt_edge_length (edge);
    }
    along += bt_edge_length (edge);
  }
  return nearest;
}

static void
reverse (GArray *edges)
{
  BtEdge *at = (BtEdge *) edges->data;

  for (int i = 0, j = (int) edges->len - 1; i <= j; i++, j--) {
    BtEdge first = at[i];
    BtEdge last = at[j];

    at[i] = (BtEdge){ last.to, last.from, -last.sweep };
    at[j] = (BtEdge){ first.to, first.from, -first.sweep };
  }
}

GArray *
bt_track_between (const BtTrack *track, double from, double to)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (BtEdge));
  double low = fmin (from, to);
  double high = fmax (from, to);
  double start = track->closed ? track->length * floor (low / track->length) : 0;

  for (guint i = 0; start < high && (track->closed || i < track->edges->len); i++) {
    const BtEdge *edge = &g_array_index (track->edges, BtEdge, i % track->edges->len);
    double length = bt_edge_length (edge);
    double first = fmax ((low - start) / length, 0);
    double last = fmin ((high - start) / length, 1);

    if (first < last) {
      BtEdge part = { bt_edge_point (edge, first), bt_edge_point (edge, last),
                      (last - first) * edge->sweep };

      g_array_append_val (edges, part);
    }
    start += length;
  }
  if (to < from)
    reverse (edges);
  return edges;
}

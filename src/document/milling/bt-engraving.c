#include "milling/bt-engraving.h"

/* In mm. Edges are shared if they are as near as the first and the tolerance, for as long as the
 * second. A shorter stretch is a crossing, and not worth lifting the tool for. */
#define SAME_EDGE 0.002
#define SHORTEST_SHARE 1.0

typedef struct {
  const BtWorkpiece *workpiece;
  const BtWall *wall;
  double leeway;
} Sharing;

/* Of two walls on one edge, the deeper is cut; then the solid one; then the first. */
static bool
takes_over (const BtWorkpiece *workpiece, const BtWall *other, const BtWall *wall)
{
  const BtBody *theirs = bt_workpiece_body (workpiece, other->body);
  const BtBody *own = bt_workpiece_body (workpiece, wall->body);

  return theirs->role == BT_ROLE_ENGRAVED && !theirs->rings && theirs->depth >= own->depth &&
         (theirs->dashes.period > 0) <= (own->dashes.period > 0) &&
         (theirs->depth > own->depth || (theirs->dashes.period > 0) < (own->dashes.period > 0) ||
          other < wall);
}

static double
distance_to_rival (gpointer data, int index, BtVec point, double limit)
{
  const Sharing *sharing = data;
  const BtWall *other = bt_workpiece_wall (sharing->workpiece, index);

  return takes_over (sharing->workpiece, other, sharing->wall)
             ? bt_path_index_nearest (other->index, point, limit).distance
             : limit;
}

/* It looks no further than the wall is large, which keeps the search short. */
static double
gap_to_rivals (gconstpointer data, BtVec point)
{
  Sharing sharing = *(const Sharing *) data;
  double distance = bt_box_diagonal (sharing.wall->bounds) + SHORTEST_SHARE + sharing.leeway;

  bt_box_tree_nearest (sharing.workpiece->tree, point, &distance, distance_to_rival, &sharing);
  return distance - sharing.leeway;
}

/* An array of BtTrackRange. On a closed track the last may run on past the start. */
static GArray *
unshared_ranges (const Sharing *sharing, const BtTrack *track)
{
  g_autoptr (GArray) shared =
      bt_track_ranges_within (track, gap_to_rivals, sharing, SHORTEST_SHARE / 4);
  GArray *ranges = g_array_new (FALSE, FALSE, sizeof (BtTrackRange));
  BtTrackRange rest = { 0, track->length };

  for (guint i = 0; i < shared->len; i++) {
    BtTrackRange gap = g_array_index (shared, BtTrackRange, i);

    if (gap.to - gap.from < SHORTEST_SHARE)
      continue;
    if (gap.from > 0 && rest.from == 0 && track->closed &&
        bt_workpiece_body (sharing->workpiece, sharing->wall->body)->dashes.period == 0)
      rest.to += gap.from;
    else if (gap.from > rest.from)
      g_array_append_vals (ranges, &(BtTrackRange) { rest.from, gap.from }, 1);
    rest.from = gap.to;
  }
  if (rest.from < rest.to)
    g_array_append_val (ranges, rest);
  return ranges;
}

static void
add_between (GArray *tracks, const BtTrack *track, double from, double to)
{
  g_auto (BtTrack) part = bt_track_between (track, from, fmax (from, to));

  if (part.legs->len == 0)
    return;
  g_array_append_val (tracks, part);
  part = (BtTrack) { 0 };
}

static void
add_range (GArray *tracks, const BtTrack *track, BtTrackRange range, const BtBody *body)
{
  BtDashes dashes = body->dashes;

  if (dashes.period == 0) {
    add_between (tracks, track, range.from, range.to);
    return;
  }
  for (int i = (int) (range.from / dashes.period); i * dashes.period < range.to; i++)
    add_between (tracks, track, fmax (i * dashes.period, range.from),
                 fmin (i * dashes.period + dashes.dash, range.to));
}

GArray *
bt_engraving_tracks (const BtWorkpiece *workpiece, const BtWall *wall, double tolerance)
{
  g_auto (BtTrack) track = bt_track_of_path (wall->outline->path, workpiece->mm, tolerance);
  GArray *tracks = g_array_new (FALSE, FALSE, sizeof (BtTrack));

  g_array_set_clear_func (tracks, (GDestroyNotify) bt_track_clear);
  if (track.legs->len == 0)
    return tracks;

  g_autoptr (GArray) ranges =
      unshared_ranges (&(Sharing) { workpiece, wall, tolerance + SAME_EDGE }, &track);

  for (guint i = 0; i < ranges->len; i++)
    add_range (tracks, &track, g_array_index (ranges, BtTrackRange, i),
               bt_workpiece_body (workpiece, wall->body));
  return tracks;
}

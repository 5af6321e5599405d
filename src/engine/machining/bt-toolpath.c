#include "machining/bt-toolpath.h"

/* A ramp runs so far for each millimetre down: under 6°, which end mills take. */
#define RAMP_RUN 10.0
/* In mm: on a shorter track a ramp is no better than a plunge. */
#define SHORTEST_RAMP_TRACK 2.0
/* In mm: rapid moves down stop this far above the stock. */
#define APPROACH 1.0
/* In mm: how much nearer to the wall than the first ring a link between loops may seem to come. It
 * allows for the error in both loops. */
#define LINK_SLACK 0.02
/* A link of more steps than this would be a slot of its own. */
#define LONGEST_LINK_STEPS 2.0
/* It keeps a depth that is a whole number of steps from getting one more. */
#define LEVEL_ROUNDING 1e-9

typedef struct {
  GArray *moves;
  const BtMilling *milling;
  BtVec at;
  double floor, level; /* the z of the last level, and of this one */
} Cutter;

double
bt_milling_levels (const BtMilling *milling)
{
  return fmax (ceil (milling->depth / milling->step_down - LEVEL_ROUNDING), 1);
}

static Cutter
cutter_for (GArray *moves, const BtMilling *milling)
{
  BtVec at = moves->len > 0 ? g_array_index (moves, BtMove, moves->len - 1).to : bt_vec (0, 0);

  at.z = milling->safe_height;
  return (Cutter) { moves, milling, at };
}

static void
go_to_level (Cutter *cutter, int level)
{
  cutter->floor = cutter->level;
  cutter->level = -cutter->milling->depth * level / bt_milling_levels (cutter->milling);
}

static void
move (Cutter *cutter, BtMoveKind kind, BtVec point, double z, double sweep)
{
  cutter->at = (BtVec) { point.x, point.y, z };
  g_array_append_vals (cutter->moves, &(BtMove) { kind, cutter->at, sweep }, 1);
}

static void
move_to_height (Cutter *cutter, BtMoveKind kind, double z)
{
  if (z != cutter->at.z)
    move (cutter, kind, cutter->at, z, 0);
}

static void
retract (Cutter *cutter)
{
  move_to_height (cutter, BT_MOVE_RAPID, cutter->milling->safe_height);
}

/* Over the top, and down to the floor, which the last level has cleared. */
static void
hop_to (Cutter *cutter, BtVec point)
{
  retract (cutter);
  move (cutter, BT_MOVE_RAPID, point, cutter->milling->safe_height, 0);
  move_to_height (cutter, BT_MOVE_RAPID, fmin (APPROACH, cutter->milling->safe_height));
  move_to_height (cutter, BT_MOVE_CUT, cutter->floor);
}

/* Sinks evenly to `z` on the way. */
static void
follow (Cutter *cutter, const BtTrack *track, double from, double to, double z)
{
  g_autoptr (GArray) legs = bt_track_between (track, from, to);
  double start = cutter->at.z;
  double done = 0;

  for (guint i = 0; i < legs->len; i++) {
    const BtLeg *leg = &g_array_index (legs, BtLeg, i);
    bool has_arrived = start == z || i + 1 == legs->len;

    done += bt_leg_length (leg);
    move (cutter, BT_MOVE_CUT, leg->to,
          has_arrived ? z : bt_mix (start, z, done / fabs (to - from)), leg->sweep);
  }
}

static double
ramp_length (const Cutter *cutter, const BtTrack *track)
{
  return track->length < SHORTEST_RAMP_TRACK ? 0 : RAMP_RUN * (cutter->at.z - cutter->level);
}

/* From a length along it, down to the level and then once round. Returns where that ends. */
static double
cut_loop (Cutter *cutter, const BtTrack *track, double from)
{
  double bottom = from + ramp_length (cutter, track);

  follow (cutter, track, from, bottom, cutter->level);
  move_to_height (cutter, BT_MOVE_PLUNGE, cutter->level);
  follow (cutter, track, bottom, bottom + track->length, cutter->level);
  return fmod (bottom, track->length);
}

/* It ramps out from the start and back, as often as it takes. */
static void
cut_open_track (Cutter *cutter, const BtTrack *track)
{
  hop_to (cutter, g_array_index (track->legs, BtLeg, 0).from);

  double run = ramp_length (cutter, track);
  int legs = 2 * (int) ceil (run / 2 / track->length);

  for (int leg = 1; leg <= legs; leg++) {
    double z =
        leg == legs ? cutter->level : bt_mix (cutter->floor, cutter->level, (double) leg / legs);

    follow (cutter, track, leg % 2 ? 0 : run / legs, leg % 2 ? run / legs : 0, z);
  }
  move_to_height (cutter, BT_MOVE_PLUNGE, cutter->level);
  follow (cutter, track, 0, track->length, cutter->level);
}

void
bt_toolpath_add_profile (GArray *moves, const BtTrack *track, const BtMilling *milling)
{
  g_return_if_fail (moves != NULL && track->legs->len > 0 && milling->depth > 0);

  Cutter cutter = cutter_for (moves, milling);
  double along = 0;

  if (track->closed)
    hop_to (&cutter, g_array_index (track->legs, BtLeg, 0).from);
  for (int level = 1; level <= bt_milling_levels (milling); level++) {
    go_to_level (&cutter, level);
    if (track->closed)
      along = cut_loop (&cutter, track, along);
    else
      cut_open_track (&cutter, track);
  }
  retract (&cutter);
}

/* Whether `inner` is of the next ring in, and may run beside `outer`. */
static bool
comes_before (const BtPass *inner, const BtPass *outer)
{
  return inner->ring == outer->ring + 1 &&
         bt_box_overlaps (inner->track.box,
                          bt_box_grow (outer->track.box, inner->room - outer->room + LINK_SLACK));
}

typedef struct {
  const BtPass *passes;
  int count;
  int *waits; /* for each, how many that come before it are still uncut; -1 once it is cut */
} Pocket;

static void
start_level (const Pocket *pocket)
{
  for (int i = 0; i < pocket->count; i++) {
    pocket->waits[i] = 0;
    for (int j = 0; j < pocket->count; j++)
      pocket->waits[i] += comes_before (&pocket->passes[j], &pocket->passes[i]);
  }
}

/* The nearest pass that waits for none, which is then taken as cut. */
static const BtPass *
take_next (const Pocket *pocket, BtVec at)
{
  double least = INFINITY;
  int next = -1;

  at = bt_drop_z (at);
  for (int i = 0; i < pocket->count; i++) {
    BtVec foot = { 0 };

    if (pocket->waits[i] != 0 || bt_box_distance (pocket->passes[i].track.box, at) > least)
      continue;
    bt_track_nearest (&pocket->passes[i].track, at, &foot);
    if (next < 0 || bt_distance (foot, at) < least) {
      least = bt_distance (foot, at);
      next = i;
    }
  }
  pocket->waits[next] = -1;
  for (int i = 0; i < pocket->count; i++)
    pocket->waits[i] -= comes_before (&pocket->passes[next], &pocket->passes[i]);
  return &pocket->passes[next];
}

/* Round a point of a pass, the tool's centre is free within the pass's room. So a line is safe if
 * two such discs cover it. */
static bool
can_link (const BtPass *from, const BtPass *to, double length)
{
  double room = from->room + to->room;
  int rings = from->ring + to->ring;

  return length <= fmin (room, LONGEST_LINK_STEPS * room / MAX (rings, 1)) + LINK_SLACK;
}

static void
clear_level (Cutter *cutter, const Pocket *pocket)
{
  const BtPass *last = NULL;

  start_level (pocket);
  for (int i = 0; i < pocket->count; i++) {
    const BtPass *pass = take_next (pocket, cutter->at);
    BtVec entry = { 0 };
    double along = bt_track_nearest (&pass->track, cutter->at, &entry);

    if (last && can_link (last, pass, bt_distance (bt_drop_z (cutter->at), entry)))
      move (cutter, BT_MOVE_CUT, entry, cutter->level, 0);
    else
      hop_to (cutter, entry);
    cut_loop (cutter, &pass->track, along);
    last = pass;
  }
}

void
bt_toolpath_add_pocket (GArray *moves, const BtPass *passes, int count, const BtMilling *milling)
{
  g_return_if_fail (moves != NULL && milling->depth > 0);

  Cutter cutter = cutter_for (moves, milling);
  g_autofree int *waits = g_new0 (int, count);

  for (int level = 1; level <= bt_milling_levels (milling); level++) {
    go_to_level (&cutter, level);
    clear_level (&cutter, &(Pocket) { passes, count, waits });
  }
  retract (&cutter);
}

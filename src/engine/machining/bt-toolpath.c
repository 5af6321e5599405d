#include "machining/bt-toolpath.h"

/* A ramp runs so far for each millimetre down: under 6°, which end mills take. */
#define RAMP_RUN 10.0
/* In mm: on a shorter track a ramp is no better than a plunge. */
#define SHORTEST_RAMP_TRACK 2.0
/* In mm: rapid moves down stop this far above the stock. */
#define APPROACH 1.0
/* In mm: how much nearer to the wall than the first ring a crossover between loops may seem to
 * come. It allows for the error in both loops. */
#define CROSSOVER_LEEWAY 0.02
/* A crossover of more steps than this would be a slot of its own. */
#define LONGEST_CROSSOVER_STEPS 2.0
/* It keeps a depth that is a whole number of steps from getting one more. */
#define LEVEL_ROUNDING 1e-9
/* In mm: the tool is at the end of a lift when it is this near. */
#define ARRIVED 1e-6

typedef struct {
  GArray *moves;
  const BtMilling *milling;
  BtVec at;
  double floor, level; /* the z of the last level, and of this one */
  double ramp;         /* the z at which the tool would be, but for the lifts */
  const GArray *lifts; /* of BtLift, or NULL */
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

static void
hop_to (Cutter *cutter, BtVec point)
{
  retract (cutter);
  move (cutter, BT_MOVE_RAPID, point, cutter->milling->safe_height, 0);
  move_to_height (cutter, BT_MOVE_RAPID, fmin (APPROACH, cutter->milling->safe_height));
  cutter->ramp = cutter->floor;
}

/* Straight up or down. The last level has cleared the way as far as the floor. */
static void
feed_to_height (Cutter *cutter, double z)
{
  move_to_height (cutter, BT_MOVE_CUT, fmax (z, fmin (cutter->floor, cutter->at.z)));
  move_to_height (cutter, BT_MOVE_PLUNGE, z);
}

/* Sinks evenly to `z` on the way. */
static void
run (Cutter *cutter, const BtTrack *track, double from, double to, double z)
{
  g_auto (BtTrack) part = bt_track_between (track, from, to);
  double start = cutter->at.z;
  double done = 0;

  for (guint i = 0; i < part.legs->len; i++) {
    const BtLeg *leg = &g_array_index (part.legs, BtLeg, i);
    bool has_arrived = start == z || i + 1 == part.legs->len;

    done += bt_leg_length (leg);
    move (cutter, BT_MOVE_CUT, leg->to, has_arrived ? z : bt_mix (start, z, done / part.length),
          leg->sweep);
  }
}

static double
wrapped (const BtTrack *track, double along)
{
  return track->closed ? along - track->length * floor (along / track->length) : along;
}

/* On the way from one length to another, the first at which a lift starts or ends. */
static double
next_change (const Cutter *cutter, const BtTrack *track, double from, double to)
{
  double direction = to > from ? 1 : -1;

  for (guint i = 0; cutter->lifts && i < 2 * cutter->lifts->len; i++) {
    const BtLift *lift = &g_array_index (cutter->lifts, BtLift, i / 2);
    double ahead =
        wrapped (track, direction * ((i % 2 ? lift->range.to : lift->range.from) - from));

    if (lift->top > cutter->level && ahead > ARRIVED && ahead < fabs (to - from))
      to = from + direction * ahead;
  }
  return to;
}

static double
lowest_at (const Cutter *cutter, const BtTrack *track, double along)
{
  double lowest = -INFINITY;

  along = wrapped (track, along);
  for (guint i = 0; cutter->lifts && i < cutter->lifts->len; i++) {
    const BtLift *lift = &g_array_index (cutter->lifts, BtLift, i);

    if (along >= lift->range.from && along <= lift->range.to)
      lowest = fmax (lowest, lift->top);
  }
  return lowest;
}

/* As run() does, but over the lifts. */
static void
follow (Cutter *cutter, const BtTrack *track, double from, double to, double z)
{
  while (from != to) {
    double next = next_change (cutter, track, from, to);
    double lowest = lowest_at (cutter, track, (from + next) / 2);

    feed_to_height (cutter, fmax (cutter->ramp, lowest));
    cutter->ramp = next == to ? z : bt_mix (cutter->ramp, z, (next - from) / (to - from));
    run (cutter, track, from, next, fmax (cutter->ramp, lowest));
    from = next;
  }
  cutter->ramp = z;
}

static double
ramp_length (const Cutter *cutter, const BtTrack *track)
{
  return track->length < SHORTEST_RAMP_TRACK ? 0 : RAMP_RUN * (cutter->ramp - cutter->level);
}

/* From a length along it, down to the level and then once round. Returns where that ends. */
static double
cut_loop (Cutter *cutter, const BtTrack *track, double from)
{
  double bottom = from + ramp_length (cutter, track);

  follow (cutter, track, from, bottom, cutter->level);
  follow (cutter, track, bottom, bottom + track->length, cutter->level);
  return wrapped (track, bottom);
}

/* It ramps out from the start and back, as often as it takes. */
static void
cut_open_track (Cutter *cutter, const BtTrack *track)
{
  hop_to (cutter, bt_track_point (track, 0));

  double ramp = ramp_length (cutter, track);
  int legs = 2 * (int) ceil (ramp / 2 / track->length);

  for (int leg = 1; leg <= legs; leg++) {
    double z =
        leg == legs ? cutter->level : bt_mix (cutter->floor, cutter->level, (double) leg / legs);

    follow (cutter, track, leg % 2 ? 0 : ramp / legs, leg % 2 ? ramp / legs : 0, z);
  }
  cutter->ramp = cutter->level;
  follow (cutter, track, 0, track->length, cutter->level);
}

void
bt_toolpath_add_profile (GArray *moves, const BtTrack *track, const GArray *lifts,
                         const BtMilling *milling)
{
  g_return_if_fail (moves != NULL && track->legs->len > 0 && milling->depth > 0);

  Cutter cutter = cutter_for (moves, milling);
  double along = bt_track_nearest (track, cutter.at);

  cutter.lifts = lifts;
  if (track->closed)
    hop_to (&cutter, bt_track_point (track, along));
  for (int level = 1; level <= bt_milling_levels (milling); level++) {
    go_to_level (&cutter, level);
    if (track->closed)
      along = cut_loop (&cutter, track, along);
    else
      cut_open_track (&cutter, track);
  }
  retract (&cutter);
}

/* The tool comes out after each level, which clears the chips. */
void
bt_toolpath_add_drilling (GArray *moves, BtVec centre, const BtMilling *milling)
{
  g_return_if_fail (moves != NULL && milling->depth > 0);

  Cutter cutter = cutter_for (moves, milling);

  hop_to (&cutter, centre);
  for (int level = 1; level <= bt_milling_levels (milling); level++) {
    go_to_level (&cutter, level);
    move_to_height (&cutter, BT_MOVE_RAPID, fmin (APPROACH, milling->safe_height));
    feed_to_height (&cutter, cutter.level);
  }
  retract (&cutter);
}

typedef struct {
  const BtPass *passes;
  int count;
  BtBoxTree *tree;
  int *waits; /* for each, how many that come before it are still uncut; -1 once it is cut */
} Pocket;

static BtBox
box_of_pass (gconstpointer passes, int index)
{
  return ((const BtPass *) passes)[index].track.box;
}

/* Makes the passes of the next ring out that may run beside one wait for it, or no longer. */
static void
change_waits (const Pocket *pocket, const BtPass *inner, int change)
{
  if (inner->ring == 0)
    return;

  g_autoptr (GArray) near = bt_box_tree_overlapping (
      pocket->tree, bt_box_grow (inner->track.box, inner->room / inner->ring + CROSSOVER_LEEWAY));

  for (guint i = 0; i < near->len; i++)
    if (pocket->passes[g_array_index (near, int, i)].ring == inner->ring - 1)
      pocket->waits[g_array_index (near, int, i)] += change;
}

static double
distance_if_ready (gpointer data, int index, BtVec point, double limit)
{
  const Pocket *pocket = data;
  const BtTrack *track = &pocket->passes[index].track;

  if (pocket->waits[index] != 0)
    return INFINITY;
  return bt_distance (bt_track_point (track, bt_track_nearest (track, point)), point);
}

/* The nearest pass that waits for none, which is then taken as cut. */
static const BtPass *
take_next (Pocket *pocket, BtVec at)
{
  double limit = INFINITY;
  int next = bt_box_tree_nearest (pocket->tree, bt_drop_z (at), &limit, distance_if_ready, pocket);

  pocket->waits[next] = -1;
  change_waits (pocket, &pocket->passes[next], -1);
  return &pocket->passes[next];
}

/* Round a point of a pass, the tool's centre is free within the pass's room. So a line is safe if
 * two such discs cover it. */
static bool
can_crossover (const BtPass *from, const BtPass *to, double length)
{
  double room = from->room + to->room;
  int rings = from->ring + to->ring;

  return length <= fmin (room, LONGEST_CROSSOVER_STEPS * room / MAX (rings, 1)) + CROSSOVER_LEEWAY;
}

static void
clear_level (Cutter *cutter, Pocket *pocket)
{
  const BtPass *last = NULL;

  memset (pocket->waits, 0, pocket->count * sizeof (int));
  for (int i = 0; i < pocket->count; i++)
    change_waits (pocket, &pocket->passes[i], 1);
  for (int i = 0; i < pocket->count; i++) {
    const BtPass *pass = take_next (pocket, cutter->at);
    double along = bt_track_nearest (&pass->track, cutter->at);
    BtVec entry = bt_track_point (&pass->track, along);

    if (last && can_crossover (last, pass, bt_distance (bt_drop_z (cutter->at), entry)))
      move (cutter, BT_MOVE_CUT, entry, cutter->level, 0);
    else
      hop_to (cutter, entry);
    cut_loop (cutter, &pass->track, along);
    last = pass;
  }
}

void
bt_toolpath_add_pocket (GArray *moves, const BtPass *passes, int count, const BtMilling *milling,
                        const BtProgress *progress)
{
  g_return_if_fail (moves != NULL && count > 0 && milling->depth > 0);

  Cutter cutter = cutter_for (moves, milling);
  g_autofree int *waits = g_new0 (int, count);
  g_autoptr (BtBoxTree) tree = bt_box_tree_new (count, BT_ITEMS_SCATTERED, box_of_pass, passes);

  for (int level = 1; level <= bt_milling_levels (milling) && !bt_progress_is_cancelled (progress);
       level++) {
    go_to_level (&cutter, level);
    clear_level (&cutter, &(Pocket) { passes, count, tree, waits });
  }
  retract (&cutter);
}

/* The tool can only get into what is to stay by starting there or by crossing a wall. So each cut
 * is probed where it goes down, and on both sides of any wall that comes under the tool. */

#include "milling/bt-sweep-check.h"

#include <glib/gi18n.h>

/* In mm. A wall may be under the tool by the first and the tracks' tolerance, as rings are true to
 * 0.01. Between two places of the tool, one may be under it by the second more and go unseen. */
#define GRAZE 0.015
#define UNSEEN 0.01
/* In radians: the most that an arc turns between two places. */
#define WIDEST_TURN 0.2
/* How many steps ahead walls are looked for, and so the most that is skipped at once. */
#define STEPS_AHEAD 8
/* In mm: a probe lies so far off a wall, and so far along it from a corner. */
#define PROBE_OFF 2e-4
#define PROBE_ALONG 0.01

struct BtSweepCheck {
  const BtWorkpiece *workpiece;
  BtFindings *findings;
  const BtProgress *progress;
  bool *is_cut; /* for each wall */

  /* Of the present cut. */
  const BtCut *cut;
  GHashTable *spoiled; /* the BtBody that have been named */
  double under;        /* a wall that is nearer to the tool's centre is cut into */
  double beside;       /* and one of its own that is nearer than this is being cut */
  double step;
  BtVec last_spot;
};

BtSweepCheck *
bt_sweep_check_new (const BtWorkpiece *workpiece, BtFindings *findings, const BtProgress *progress)
{
  BtSweepCheck *check = g_new (BtSweepCheck, 1);

  *check = (BtSweepCheck) { workpiece, findings, progress, g_new0 (bool, workpiece->walls->len + 1),
                            .spoiled = g_hash_table_new (NULL, NULL) };
  return check;
}

void
bt_sweep_check_free (BtSweepCheck *check)
{
  g_hash_table_unref (check->spoiled);
  g_free (check->is_cut);
  g_free (check);
}

static void
name_damage (BtSweepCheck *check, const BtBody *spoiled, BtVec point)
{
  const BtWall *own = check->cut->wall;
  const BtWall *other = bt_workpiece_nearest_wall (check->workpiece, spoiled, point);
  const BtCurve *curve = own->outline->curve;
  const char *name = other->outline->curve->name;
  bool lies_within = bt_box_contains (other->bounds, own->bounds.min) &&
                     bt_box_contains (other->bounds, own->bounds.max);

  if (spoiled == check->cut->body)
    bt_findings_fault (
        check->findings, curve,
        _ ("The tool would cut into “%s” itself. Give it a larger offset, or take a smaller tool."),
        name);
  else if (check->cut->body->role == BT_ROLE_REMOVED)
    bt_findings_fault (check->findings, curve,
                       _ ("The cut inside “%s” would mill into “%s”. Let it avoid islands, or hide "
                          "what is not to stay."),
                       curve->name, name);
  else if (lies_within)
    bt_findings_fault (check->findings, curve,
                       _ ("“%s” is cut on its outside, which goes through “%s”. Cut it on its "
                          "inside, or give it a smaller depth."),
                       curve->name, name);
  else
    bt_findings_fault (check->findings, curve,
                       _ ("The cut round “%s” would go into “%s”. Leave the tool’s width between "
                          "them, or take a smaller tool."),
                       curve->name, name);
}

static void
probe (BtSweepCheck *check, BtVec point, BtVec tool)
{
  const BtBody *spoiled = bt_workpiece_spoiled (check->workpiece, check->cut->wall, point);
  double radius = check->cut->body->radius;

  if (spoiled && g_hash_table_add (check->spoiled, (gpointer) spoiled))
    name_damage (check, spoiled, point);
  if (spoiled && bt_distance (tool, check->last_spot) > radius / 2) {
    bt_findings_mark (check->findings, (BtSpot) { tool, radius, true });
    check->last_spot = tool;
  }
}

static void
probe_wall (BtSweepCheck *check, const BtWall *wall, BtPathLocation foot, BtVec tool)
{
  BtSegment segment = bt_path_segment (wall->path, foot.segment);
  double margin = fmin (PROBE_ALONG / bt_segment_polygon_length (&segment), 0.5);
  BtPose pose = bt_segment_pose (&segment, CLAMP (foot.t, margin, 1 - margin));

  probe (check, bt_add_scaled (pose.point, bt_left_perp (pose.tangent), PROBE_OFF), tool);
  probe (check, bt_add_scaled (pose.point, bt_left_perp (pose.tangent), -PROBE_OFF), tool);
}

/* Returns how far the tool can go on from there before it is worth looking again. */
static double
look_round (BtSweepCheck *check, BtVec tool)
{
  double clearance = check->beside + STEPS_AHEAD * check->step;
  g_autoptr (GArray) near =
      bt_box_tree_overlapping (check->workpiece->tree, bt_box_around (tool, clearance));

  for (guint i = 0; i < near->len; i++) {
    int index = g_array_index (near, int, i);
    const BtWall *wall = bt_workpiece_wall (check->workpiece, index);
    BtFootPoint foot = bt_path_index_nearest (wall->index, tool, fmax (clearance, check->beside));

    check->is_cut[index] |= wall->body == check->cut->wall->body && foot.distance < check->beside;
    if (foot.distance < check->under)
      probe_wall (check, wall, foot.location, tool);
    clearance = fmin (clearance, foot.distance);
  }
  return clearance - check->beside;
}

static void
sweep_leg (BtSweepCheck *check, const BtLeg *leg)
{
  double length = bt_leg_length (leg);
  double step = fmin (check->step, length * WIDEST_TURN / fabs (leg->sweep));

  for (double along = 0; along < length;)
    along += fmax (look_round (check, bt_leg_point (leg, along / length)), step);
  look_round (check, leg->to);
}

static guint
hash_leg (gconstpointer data)
{
  const BtLeg *leg = data;

  return (guint) (gint64) (leg->from.x * 7919 + leg->from.y * 104729 + leg->to.x * 1299709 +
                           leg->to.y * 15485863);
}

static gboolean
are_same_leg (gconstpointer a, gconstpointer b)
{
  const BtLeg *first = a;
  const BtLeg *second = b;

  return bt_vec_equal (first->from, second->from) && bt_vec_equal (first->to, second->to) &&
         first->sweep == second->sweep;
}

static void
begin_cut (BtSweepCheck *check, const BtCut *cut)
{
  check->cut = cut;
  check->under = cut->body->radius - GRAZE - cut->tolerance;
  check->beside = cut->body->rings->reach * check->workpiece->mm + BT_SPECK + cut->tolerance;
  check->step = 2 * sqrt (2 * cut->body->radius * UNSEEN);
  check->last_spot = bt_vec (INFINITY, 0);
  g_hash_table_remove_all (check->spoiled);
}

/* Most legs come again on every level, and are swept once. */
void
bt_sweep_check_moves (BtSweepCheck *check, const BtCut *cut, const GArray *moves, guint first)
{
  g_autoptr (GHashTable) swept = g_hash_table_new_full (hash_leg, are_same_leg, g_free, NULL);

  if (cut->body->role == BT_ROLE_ENGRAVED)
    return;
  begin_cut (check, cut);
  for (guint i = MAX (first, 1); i < moves->len && !bt_progress_is_cancelled (check->progress);
       i++) {
    const BtMove *move = &g_array_index (moves, BtMove, i);
    BtLeg leg = bt_move_leg (moves, i);

    if (move->kind == BT_MOVE_RAPID)
      continue;
    if (move[-1].kind == BT_MOVE_RAPID)
      probe (check, leg.from, leg.from);
    if (g_hash_table_add (swept, g_memdup2 (&leg, sizeof leg)))
      sweep_leg (check, &leg);
  }
}

void
bt_sweep_check_finish (BtSweepCheck *check)
{
  for (int i = 0; i < (int) check->workpiece->walls->len; i++) {
    const BtWall *wall = bt_workpiece_wall (check->workpiece, i);
    const BtBody *body = bt_workpiece_body (check->workpiece, wall->body);
    bool is_missed = body->role == BT_ROLE_ENGRAVED ? body->rings && body->rings->outlines->len == 0
                                                    : !check->is_cut[i];

    if (body->role == BT_ROLE_UNCUT || !is_missed)
      continue;
    bt_findings_fault (check->findings, wall->outline->curve,
                       _ ("“%s” cannot be cut, because the tool does not fit into it. Make it "
                          "larger, or take a smaller tool."),
                       wall->outline->curve->name);
    bt_findings_mark (check->findings, (BtSpot) { bt_box_centre (wall->bounds),
                                                  bt_box_diagonal (wall->bounds) / 2, true });
  }
}

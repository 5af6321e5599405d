#include "gcode/bt-gcode-plan.h"

#include "bt-format-messages.h"
#include "solved/bt-warning.h"

#include <glib/gi18n.h>

/* In mm from the origin. Numbers beyond it could make a line too long for GRBL. */
#define FARTHEST 50000.0
/* More would make a file of over 100 MB. */
#define MOST_MOVES 2e6
/* The moves that a track may take to be entered, for each millimetre of depth. */
#define ENTRY_MOVES 40
/* Diameters that differ by less than this share are one. */
#define SAME_TOOL 1e-6

/* A pocket with all its loops, or one loop of a profile. */
typedef struct {
  const BtCurve *curve;
  GArray *passes; /* of BtPass */
  bool is_pocket;
  double size; /* by which profiles are ordered */
} Job;

typedef struct {
  const BtScene *scene;
  const BtWriteOptions *options;
  GArray *jobs; /* of Job */
} Planner;

static void
clear_pass (gpointer pass)
{
  bt_track_clear (&((BtPass *) pass)->track);
}

static void
clear_job (gpointer job)
{
  g_array_unref (((Job *) job)->passes);
}

static void
add_job (Planner *planner, const BtCurve *curve, bool is_pocket, double size)
{
  Job job = { curve, g_array_new (FALSE, FALSE, sizeof (BtPass)), is_pocket, size };

  g_array_set_clear_func (job.passes, clear_pass);
  g_array_append_val (planner->jobs, job);
}

/* To the last job. */
static void
add_pass (Planner *planner, const BtPath *path, int ring)
{
  Job *job = &g_array_index (planner->jobs, Job, planner->jobs->len - 1);
  double mm = bt_unit_in_mm (planner->scene->document->unit);
  BtPass pass = { bt_track_of_path (path, mm, planner->options->artboard.tolerance), ring,
                  ring * fabs (job->curve->offsets.distance) * mm };

  if (pass.track.legs->len > 0)
    g_array_append_val (job->passes, pass);
  else
    bt_track_clear (&pass.track);
}

/* The area of the first ring's loop that another runs beside. */
static double
size_of_wall (const BtRings *rings, const BtLoop *loop)
{
  BtVec point = bt_path_start (loop->path);
  double nearest = INFINITY;
  double size = fabs (loop->measures->area);

  for (int i = 0; loop->ring > 0 && bt_rings_loop (rings, i)->ring == 0; i++) {
    const BtLoop *wall = bt_rings_loop (rings, i);
    g_autoptr (BtPathIndex) index = bt_path_index_new (wall->path);
    double distance = bt_path_index_nearest (index, point, nearest).distance;

    if (distance < nearest)
      size = fabs (wall->measures->area);
    nearest = distance;
  }
  return size;
}

/* The sort is stable, so a profile's rings stay in this order: from the farthest to the wall. */
static void
add_rings (Planner *planner, const BtCurve *curve, const BtRings *rings)
{
  if (bt_curve_is_pocket (curve))
    add_job (planner, curve, true, 0);
  for (int i = bt_rings_loop_count (rings) - 1; i >= 0; i--) {
    const BtLoop *loop = bt_rings_loop (rings, i);

    if (!bt_curve_is_pocket (curve))
      add_job (planner, curve, false, size_of_wall (rings, loop));
    add_pass (planner, loop->path, loop->ring);
  }
}

static bool
forbids_cutting (BtWarningCode code)
{
  return code == BT_WARN_TOOL_GOUGES || code == BT_WARN_RIDGES || code == BT_WARN_POCKET_EMPTY;
}

static bool
check_rings (const Planner *planner, const BtSolvedCurve *solved, GError **error)
{
  const GArray *warnings = bt_scene_warnings (planner->scene, solved);
  const BtRings *rings = bt_scene_rings (planner->scene, solved);
  const char *name = solved->curve->name;

  for (guint i = 0; i < warnings->len; i++) {
    const BtWarning *warning = &g_array_index (warnings, BtWarning, i);

    if (forbids_cutting (warning->code)) {
      g_autofree char *reason = bt_warning_message (warning, planner->scene->document->unit);

      /* Translators: a curve's name, and then whole sentences that say why. */
      return bt_fail (error, _ ("“%s” cannot be cut. %s"), name, reason);
    }
  }
  if (rings && !rings->is_draft && rings->loops->len == 0)
    return bt_fail (error,
                    _ ("“%s” cannot be cut, because it is too small for its offset. Make the "
                       "distance smaller."),
                    name);
  if (rings && solved->curve->offsets.tool_diameter == 0)
    bt_notes_add (planner->options->notes,
                  _ ("“%s” names no tool, so its rings were not checked against one. The tool’s "
                     "centre follows them."),
                  name);
  return true;
}

static bool
has_offsets (const BtScene *scene)
{
  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (bt_solved_curve_is_drawn (bt_scene_solved_curve (scene, i)) &&
        bt_curve_has_offsets (bt_scene_solved_curve (scene, i)->curve))
      return true;
  return false;
}

/* Those that are neither cut, nor a wall of what is. */
static void
note_uncut_curves (const Planner *planner)
{
  g_autoptr (GHashTable) walls = g_hash_table_new (NULL, NULL);
  int uncut = 0;

  for (int i = 0; i < bt_scene_curve_count (planner->scene); i++) {
    const BtRings *rings =
        bt_scene_rings (planner->scene, bt_scene_solved_curve (planner->scene, i));

    for (guint j = 0; rings && j < rings->sources->len; j++)
      g_hash_table_add (walls, rings->sources->pdata[j]);
  }
  for (int i = 0; i < bt_scene_curve_count (planner->scene); i++) {
    const BtSolvedCurve *solved = bt_scene_solved_curve (planner->scene, i);

    uncut += bt_solved_curve_is_drawn (solved) && !g_hash_table_contains (walls, solved);
  }
  if (uncut > 0)
    bt_notes_add (planner->options->notes,
                  ngettext ("%d curve has no offsets, so it is not cut.",
                            "%d curves have no offsets, so they are not cut.", uncut),
                  uncut);
}

static bool
add_jobs (Planner *planner, GError **error)
{
  bool cuts_rings = has_offsets (planner->scene);

  for (int i = 0; i < bt_scene_curve_count (planner->scene); i++) {
    const BtSolvedCurve *solved = bt_scene_solved_curve (planner->scene, i);

    if (!bt_solved_curve_is_drawn (solved))
      continue;
    if (!check_rings (planner, solved, error))
      return false;
    if (cuts_rings) {
      add_rings (planner, solved->curve, bt_scene_rings (planner->scene, solved));
    } else {
      add_job (planner, solved->curve, false, fabs (solved->measures->area));
      add_pass (planner, bt_solved_curve_path (solved), 0);
    }
  }
  if (cuts_rings)
    note_uncut_curves (planner);
  return true;
}

static bool
check_size (const Planner *planner, GError **error)
{
  const BtMilling *milling = &planner->options->milling;
  BtBox box = bt_box_empty ();
  double moves = 0;

  for (guint i = 0; i < planner->jobs->len; i++) {
    const GArray *passes = g_array_index (planner->jobs, Job, i).passes;

    for (guint j = 0; j < passes->len; j++) {
      const BtTrack *track = &g_array_index (passes, BtPass, j).track;

      box = bt_box_union (box, track->box);
      moves += bt_milling_levels (milling) * track->legs->len + ENTRY_MOVES * milling->depth;
    }
  }
  if (moves == 0)
    return bt_fail (error, _ ("There is nothing to cut. Draw a curve, or show a hidden one."));
  if (!(fmax (fmax (-box.min.x, box.max.x), fmax (-box.min.y, box.max.y)) <= FARTHEST))
    return bt_fail (error, _ ("The drawing reaches over 50 m from the origin, which is the "
                              "machine’s zero. Move it nearer, or check its unit."));
  return moves <= MOST_MOVES || bt_fail (error, _ ("This would take over two million moves. Choose "
                                                   "a larger step down, or a looser tolerance."));
}

/* The file has no change of tool, and any other than a curve's own would gouge or leave ridges. */
static bool
check_one_tool (const Planner *planner, GError **error)
{
  const BtCurve *first = NULL;

  for (guint i = 0; i < planner->jobs->len; i++) {
    const BtCurve *curve = g_array_index (planner->jobs, Job, i).curve;

    if (curve->offsets.tool_diameter == 0)
      continue;
    if (first && fabs (curve->offsets.tool_diameter / first->offsets.tool_diameter - 1) > SAME_TOOL)
      return bt_fail (error,
                      _ ("“%s” and “%s” have different tools, and a file is for one. Hide one of "
                         "them, and export each by itself."),
                      first->name, curve->name);
    first = first ? first : curve;
  }
  return true;
}

static int
compare_jobs (gconstpointer a, gconstpointer b)
{
  const Job *first = a;
  const Job *second = b;

  if (first->is_pocket != second->is_pocket)
    return first->is_pocket ? -1 : 1;
  return (first->size > second->size) - (first->size < second->size);
}

static void
add_operation (BtGcodePlan *plan, const Job *job, const BtMilling *milling)
{
  const BtPass *passes = (const BtPass *) job->passes->data;
  BtOperation operation = { job->curve, plan->moves->len };

  if (job->passes->len == 0)
    return;
  g_array_append_val (plan->operations, operation);
  if (job->is_pocket)
    bt_toolpath_add_pocket (plan->moves, passes, (int) job->passes->len, milling);
  else
    bt_toolpath_add_profile (plan->moves, &passes->track, milling);
}

BtGcodePlan *
bt_gcode_plan_new (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  g_return_val_if_fail (scene != NULL && options != NULL, NULL);

  g_autoptr (GArray) jobs = g_array_new (FALSE, FALSE, sizeof (Job));
  Planner planner = { scene, options, jobs };

  g_array_set_clear_func (jobs, clear_job);
  if (!(options->milling.depth > 0)) {
    bt_fail (error, _ ("G-code needs a depth and a feed. Give both."));
    return NULL;
  }
  if (!add_jobs (&planner, error) || !check_one_tool (&planner, error) ||
      !check_size (&planner, error))
    return NULL;

  BtGcodePlan *plan = g_new (BtGcodePlan, 1);

  *plan = (BtGcodePlan) { g_array_new (FALSE, FALSE, sizeof (BtMove)),
                          g_array_new (FALSE, FALSE, sizeof (BtOperation)) };
  g_array_sort (jobs, compare_jobs);
  for (guint i = 0; i < jobs->len; i++)
    add_operation (plan, &g_array_index (jobs, Job, i), &options->milling);
  return plan;
}

void
bt_gcode_plan_free (BtGcodePlan *plan)
{
  g_array_unref (plan->moves);
  g_array_unref (plan->operations);
  g_free (plan);
}

double
bt_gcode_plan_length (const BtGcodePlan *plan)
{
  double length = 0;

  for (guint i = 1; i < plan->moves->len; i++) {
    const BtMove *move = &g_array_index (plan->moves, BtMove, i);
    BtLeg leg = bt_move_leg (plan->moves, i);

    if (move->kind != BT_MOVE_RAPID)
      length += hypot (bt_leg_length (&leg), move->to.z - move[-1].to.z);
  }
  return length;
}

#include "milling/bt-program.h"

#include "milling/bt-setup-check.h"
#include "milling/bt-sweep-check.h"

#include <glib/gi18n.h>

/* More would make a file of over 100 MB. */
#define MOST_MOVES 2e6
/* The moves that a track may take to be entered, for each millimetre of depth. */
#define ENTRY_MOVES 40
#define LARGEST_USUAL_STEP 1.0

double
bt_document_tool (const BtDocument *document)
{
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    const BtCurve *curve = bt_document_curve (document, i);

    if (!curve->hidden && !curve->guide && curve->offsets.tool_diameter > 0)
      return curve->offsets.tool_diameter;
  }
  return 0;
}

double
bt_usual_step_down (double tool)
{
  return tool > 0 ? fmin (tool / 2, LARGEST_USUAL_STEP) : LARGEST_USUAL_STEP;
}

static bool
has_depth (const BtWorkpiece *workpiece, double depth)
{
  for (int i = 0; i < (int) workpiece->bodies->len; i++)
    if (bt_workpiece_body (workpiece, i)->role != BT_ROLE_UNCUT &&
        bt_workpiece_body (workpiece, i)->depth == depth)
      return true;
  return false;
}

bool
bt_scene_needs_depth (const BtScene *scene)
{
  g_autoptr (BtWorkpiece) workpiece = bt_workpiece_new (scene, 0);

  return has_depth (workpiece, 0);
}

static double
deeper_than_all (const BtDocument *document)
{
  double depth = 0;

  for (int i = 0; i < bt_document_curve_count (document); i++)
    depth = fmax (depth, bt_document_curve (document, i)->offsets.depth);
  return depth + LARGEST_USUAL_STEP;
}

static BtMilling
milling_for (const BtBody *body, BtMilling milling)
{
  milling.depth = body->depth;
  return milling;
}

static bool
check_moves (double moves, BtFindings *findings)
{
  return moves <= MOST_MOVES ||
         bt_findings_fault (findings, NULL,
                            _ ("This would take over two million moves. Choose a larger step down, "
                               "or a looser tolerance."));
}

static double
count_dashes (const BtWorkpiece *workpiece)
{
  double dashes = 0;

  for (int i = 0; i < (int) workpiece->walls->len; i++) {
    const BtWall *wall = bt_workpiece_wall (workpiece, i);
    const BtBody *body = bt_workpiece_body (workpiece, wall->body);

    if (body->role == BT_ROLE_ENGRAVED && body->dashes.period > 0)
      dashes += wall->outline->measures->length * workpiece->mm / body->dashes.period;
  }
  return dashes;
}

static double
count_moves (const GArray *cuts, const BtMilling *milling)
{
  double moves = 0;

  for (guint i = 0; i < cuts->len; i++) {
    const BtCut *cut = &g_array_index (cuts, BtCut, i);
    BtMilling own = milling_for (cut->body, *milling);

    moves += bt_milling_levels (&own);
    for (guint j = 0; j < cut->passes->len; j++)
      moves += bt_milling_levels (&own) * bt_cut_pass (cut, j)->track.legs->len +
               ENTRY_MOVES * own.depth;
  }
  return moves;
}

static void
add_tabs (BtProgram *program, const BtWorkpiece *workpiece, const GArray *cuts, bool climbs)
{
  for (guint i = 0; i < cuts->len; i++) {
    const BtCut *cut = &g_array_index (cuts, BtCut, i);
    int missing = bt_cut_add_tabs (cut, workpiece, climbs, program->tabs);
    int placed = (int) cut->body->curve->offsets.tabs - missing;

    if (missing > 0)
      bt_findings_note (
          &program->findings, cut->wall->outline->curve,
          ngettext ("“%s” has room for only %d tab.", "“%s” has room for only %d tabs.", placed),
          cut->wall->outline->curve->name, placed);
  }
}

static void
add_moves (BtProgram *program, const BtCut *cut, const BtBoxTree *tabs, BtMilling milling,
           const BtProgress *progress)
{
  if (cut->kind == BT_CUT_DRILLING) {
    bt_toolpath_add_drilling (program->moves, cut->place, &milling);
  } else if (cut->kind == BT_CUT_POCKET && cut->passes->len > 0) {
    bt_toolpath_add_pocket (program->moves, bt_cut_pass (cut, 0), (int) cut->passes->len, &milling,
                            progress);
  } else {
    for (guint i = 0; i < cut->passes->len; i++) {
      const BtTrack *track = &bt_cut_pass (cut, i)->track;
      g_autoptr (GArray) lifts = bt_tabs_lifts (program->tabs, tabs, track, cut->body->radius);

      bt_toolpath_add_profile (program->moves, track, lifts, &milling);
    }
  }
}

static void
add_operations (BtProgram *program, const BtWorkpiece *workpiece, const GArray *cuts,
                const BtMilling *milling, BtProgress *progress)
{
  g_autoptr (BtBoxTree) tabs = bt_tabs_tree (program->tabs);
  g_autoptr (BtSweepCheck) check = bt_sweep_check_new (workpiece, &program->findings, progress);

  for (guint i = 0; i < cuts->len && !bt_progress_is_cancelled (progress); i++) {
    const BtCut *cut = &g_array_index (cuts, BtCut, i);
    BtOperation operation = { cut->kind, cut->wall->outline->curve, program->moves->len };

    g_array_append_val (program->operations, operation);
    add_moves (program, cut, tabs, milling_for (cut->body, *milling), progress);
    bt_sweep_check_moves (check, cut, program->moves, operation.first_move);
    bt_progress_report (progress, (i + 1.0) / cuts->len);
  }
  bt_sweep_check_finish (check);
}

static void
plan (BtProgram *program, BtMilling *milling, double tolerance, BtProgress *progress)
{
  const BtDocument *document = program->scene->document;
  double depth = milling->depth > 0 ? milling->depth : deeper_than_all (document);
  g_autoptr (BtWorkpiece) workpiece = bt_workpiece_new (program->scene, depth);

  for (int i = 0; i < (int) workpiece->bodies->len && program->tool == 0; i++)
    program->tool = bt_workpiece_body (workpiece, i)->curve->offsets.tool_diameter * workpiece->mm;
  if (!(milling->step_down > 0))
    milling->step_down = bt_usual_step_down (program->tool);
  program->lacks_depth = !(milling->depth > 0) && has_depth (workpiece, depth);
  if (!bt_check_setup (workpiece, document->unit, &program->findings) ||
      !check_moves (count_dashes (workpiece), &program->findings))
    return;

  g_autoptr (GArray) cuts = bt_cuts_of (workpiece, milling->climbs, tolerance, progress);

  if (!check_moves (count_moves (cuts, milling), &program->findings))
    return;
  add_tabs (program, workpiece, cuts, milling->climbs);
  add_operations (program, workpiece, cuts, milling, progress);
}

BtProgram *
bt_program_new (const BtScene *scene, const BtMilling *milling, double tolerance,
                BtProgress *progress)
{
  BtProgram *program = g_atomic_rc_box_new (BtProgram);
  BtMilling own = *milling;

  *program = (BtProgram) { bt_scene_ref (scene), g_array_new (FALSE, FALSE, sizeof (BtMove)),
                           g_array_new (FALSE, FALSE, sizeof (BtOperation)),
                           g_array_new (FALSE, FALSE, sizeof (BtTab)), bt_findings_make () };
  plan (program, &own, tolerance, progress);
  return program;
}

BtProgram *
bt_program_ref (const BtProgram *program)
{
  return g_atomic_rc_box_acquire ((BtProgram *) program);
}

static void
program_clear (gpointer data)
{
  BtProgram *program = data;

  bt_findings_clear (&program->findings);
  g_array_unref (program->tabs);
  g_array_unref (program->operations);
  g_array_unref (program->moves);
  bt_scene_unref (program->scene);
}

void
bt_program_unref (BtProgram *program)
{
  g_atomic_rc_box_release_full (program, program_clear);
}

double
bt_program_length (const BtProgram *program)
{
  double length = 0;

  for (guint i = 1; i < program->moves->len; i++) {
    const BtMove *move = &g_array_index (program->moves, BtMove, i);
    BtLeg leg = bt_move_leg (program->moves, i);

    if (move->kind != BT_MOVE_RAPID)
      length += hypot (bt_leg_length (&leg), move->to.z - move[-1].to.z);
  }
  return length;
}

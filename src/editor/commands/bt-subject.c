#include "commands/bt-subject.h"

#include "edits/bt-link-moves.h"
#include "edits/bt-symmetry.h"
#include "edits/bt-transform.h"

/* A stretch ends when both sides are within this share of what they should be, or after so many
 * tries. */
#define SAME_SIZE 1e-10
#define MAX_STRETCHES 20

/* One try changes a factor's logarithm by this much at most, lest it overshoot for good. */
#define LONGEST_STEP 1.0

static bool
is_selection (BtEditor *editor)
{
  return bt_selection_count (bt_editor_selection (editor)) > 1;
}

/* As the edit found it, since a hole that is being resized may outgrow its part. */
static bool
is_hole_active (BtEditor *editor)
{
  const BtScene *scene = bt_editor_indexed_scene (editor);
  int active = bt_editor_selection (editor)->curve;

  return active != BT_NO_CURVE && !is_selection (editor) &&
         bt_scene_rim_of_hole (scene, active) != BT_NO_OUTLINE;
}

static bool
has_curve (BtEditor *editor, const BtScene *scene, int curve, bool is_hole)
{
  const BtSelection *selection = bt_editor_selection (editor);

  if (is_selection (editor))
    return bt_selection_has_curve (selection, scene->document, curve);
  return bt_editor_has_editable_curve (editor) && (!is_hole || curve == selection->curve) &&
         bt_curve_is_editable (bt_document_curve (scene->document, curve)) &&
         bt_scene_are_grouped (scene, curve, selection->curve);
}

bool
bt_subject_has_active_curve (BtEditor *editor)
{
  return has_curve (editor, bt_editor_scene (editor), bt_editor_selection (editor)->curve, false);
}

bool
bt_subject_touches_curve (BtEditor *editor, const BtScene *scene, int curve)
{
  return is_selection (editor) ? bt_selection_touches_curve (bt_editor_selection (editor), curve)
                               : has_curve (editor, scene, curve, false);
}

BtBox
bt_subject_bounds (BtEditor *editor)
{
  const BtScene *scene = bt_editor_scene (editor);
  bool is_hole = is_hole_active (editor);
  BtBox bounds = bt_box_empty ();

  if (is_selection (editor))
    return bt_scene_selection_bounds (scene, bt_editor_selection (editor));
  if (!bt_editor_has_editable_curve (editor))
    return bounds;

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (has_curve (editor, scene, i, is_hole))
      bounds = bt_box_union (bounds, bt_scene_outline (scene, i)->measures->bounds);
  return bounds;
}

bool
bt_subject_has_draft (BtEditor *editor)
{
  const BtScene *scene = bt_editor_scene (editor);
  bool is_hole = is_hole_active (editor);

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (has_curve (editor, scene, i, is_hole) && bt_scene_outline (scene, i)->solution->is_draft)
      return true;
  return false;
}

static void
transform_node (BtNode *node, gconstpointer affine)
{
  bt_node_transform (node, affine);
}

/* Whole curves are resized by `factor` instead, unless that is 0. */
static void
transform (BtEditor *editor, const BtAffine *affine, BtVec centre, double factor)
{
  g_autoptr (BtScene) scene = bt_scene_ref (bt_editor_scene (editor));
  bool is_hole = is_hole_active (editor);
  BtDocument *document = bt_editor_edit (editor);
  g_autofree bool *moved = g_new0 (bool, bt_document_curve_count (document) + 1);

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    bool is_whole = moved[i] = has_curve (editor, scene, i, is_hole) &&
                               !bt_curve_is_link (bt_document_curve (document, i));
    g_autofree bool *selected =
        is_whole ? NULL : bt_selection_flags (bt_editor_selection (editor), document, i);

    if (is_whole)
      bt_document_transform_labels (document, i, affine);
    if (is_whole && factor > 0)
      bt_curve_resize (bt_document_edit (document, i), centre, factor);
    else if (is_whole)
      bt_curve_transform (bt_document_edit (document, i), affine);
    else if (selected)
      bt_symmetry_change (bt_document_edit (document, i), selected, BT_NO_NODE, transform_node,
                          affine);
  }
  bt_document_move_links (document, bt_editor_selection (editor), moved, affine);
}

void
bt_edit_transform_subject (BtEditor *editor, const BtAffine *affine)
{
  transform (editor, affine, bt_vec (0, 0), 0);
}

void
bt_edit_resize_subject (BtEditor *editor, BtVec centre, double factor)
{
  BtAffine scale = bt_affine_scale (centre, (BtVec) { factor, factor, factor });

  transform (editor, &scale, centre, factor);
}

/* In logarithms, as are the factors. A side of no extent cannot be stretched, and counts as right.
 */
static BtVec
size_error (BtEditor *editor, BtVec wanted)
{
  BtVec size = bt_box_size (bt_subject_bounds (editor));
  BtVec error = bt_vec (log (size.x / wanted.x), log (size.y / wanted.y));

  return bt_vec (isfinite (error.x) ? error.x : 0, isfinite (error.y) ? error.y : 0);
}

static void
stretch (BtEditor *editor, const BtDocument *base, BtVec centre, BtVec logarithms)
{
  BtAffine scale = bt_affine_scale (centre, (BtVec) { exp (logarithms.x), exp (logarithms.y), 1 });

  bt_editor_rewind (editor, base);
  bt_edit_transform_subject (editor, &scale);
}

/* Corrects the rows of an inverse Jacobian by what a step did (Broyden, "A class of methods for
 * solving nonlinear simultaneous equations", 1965). */
static void
learn (BtVec rows[2], BtVec step, BtVec change)
{
  for (int axis = 0; axis < 2 && bt_dot (change, change) > 0; axis++) {
    double missed = bt_coordinate_of (step, axis) - bt_dot (rows[axis], change);

    rows[axis] = bt_add_scaled (rows[axis], change, missed / bt_dot (change, change));
  }
}

/* Nodes stretch exactly, but the curve through them bulges in its own way, so it takes a search. */
void
bt_edit_stretch_subject (BtEditor *editor, BtVec centre, BtVec size)
{
  g_autoptr (BtDocument) base = (BtDocument *) bt_document_ref (bt_editor_document (editor));
  BtVec rows[2] = { { 1, 0 }, { 0, 1 } };
  BtVec error = size_error (editor, size);
  BtVec factors = bt_vec (0, 0);
  BtVec best = factors;
  double least = bt_norm (error);

  for (int i = 0; i < MAX_STRETCHES && least > SAME_SIZE; i++) {
    BtVec step = bt_vec (-bt_dot (rows[0], error), -bt_dot (rows[1], error));
    BtVec before = error;

    if (i > 0 && bt_norm (step) > LONGEST_STEP)
      step = bt_scale (bt_normalise (step), LONGEST_STEP);
    factors = bt_add (factors, step);
    stretch (editor, base, centre, factors);
    if (bt_subject_has_draft (editor))
      return;
    error = size_error (editor, size);
    learn (rows, step, bt_sub (error, before));
    if (bt_norm (error) < least) {
      least = bt_norm (error);
      best = factors;
    }
  }
  if (!bt_vec_equal (best, factors))
    stretch (editor, base, centre, best);
}

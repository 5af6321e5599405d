/* The size of the active curve, together with any others that are selected whole. */

#include "edits/bt-transform.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

/* Scaling by more than this would lose the curve from view. */
#define FAR_FACTOR 1.4
/* As a share of the size. */
#define ON_ORIGIN 0.01
#define SAME_SIZE 1e-9
#define MAX_SCALINGS 6

/* A field's `axis` is one of these. */
enum {
  WIDTH,
  HEIGHT,
  LENGTH
};

static bool
is_sized (BtEditor *editor, int curve)
{
  const BtSelection *selection = bt_editor_selection (editor);

  return curve == selection->curve ||
         bt_selection_has_curve (selection, bt_editor_document (editor), curve);
}

static BtBox
sized_bounds (BtEditor *editor)
{
  const BtScene *scene = bt_editor_scene (editor);
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (is_sized (editor, i))
      bounds = bt_box_union (bounds, bt_scene_solved_curve (scene, i)->measures->bounds);
  return bounds;
}

static BtFieldValue
get_extent (const BtField *field, BtEditor *editor)
{
  const BtSolvedCurve *solved =
      bt_editor_editable_curve (editor) ? bt_editor_solved_curve (editor) : NULL;

  if (!solved || solved->measures->count == 0)
    return BT_NO_FIELD_VALUE;
  if (field->axis == LENGTH)
    return bt_field_value (solved->measures->length);

  BtVec size = bt_box_size (sized_bounds (editor));

  return bt_field_value (field->axis == WIDTH ? size.x : size.y);
}

/* What lies on the origin, as an airfoil's nose does, stays there. */
static BtVec
fixed_point (BtBox bounds)
{
  BtBox near = bt_box_grow (bounds, ON_ORIGIN * bt_box_diagonal (bounds));

  return bt_box_contains (near, bt_vec (0, 0)) ? bt_vec (0, 0) : bt_box_centre (bounds);
}

static void
scale_by (BtEditor *editor, double factor)
{
  BtVec centre = fixed_point (sized_bounds (editor));
  BtDocument *document = bt_editor_edit (editor);

  for (int i = 0; i < bt_document_curve_count (document); i++)
    if (is_sized (editor, i))
      bt_curve_resize (bt_document_edit (document, i), centre, factor);
}

/* Rounding can tip a fit's search another way, and so change its size a little. */
static void
scale_to (const BtField *field, BtEditor *editor, double wanted)
{
  for (int i = 0; i < MAX_SCALINGS && !bt_editor_solved_curve (editor)->solution->is_draft; i++) {
    double factor = wanted / get_extent (field, editor).number;

    if (!(fabs (factor - 1) > SAME_SIZE && factor < BT_FIELD_MAX))
      return;
    scale_by (editor, factor);
  }
}

static void
set_extent (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  double factor = value.number / get_extent (field, editor).number;

  if (bt_editor_solved_curve (editor)->solution->is_draft) {
    bt_editor_show_message (editor,
                            _ ("The curve is not finished yet. Add nodes, or wait for its fit."));
  } else if (factor < BT_FIELD_MAX) {
    scale_to (field, editor, value.number);
    if (factor > FAR_FACTOR || factor < 1 / FAR_FACTOR)
      bt_editor_fit_view (editor);
  } else {
    bt_editor_show_message (
        editor,
        _ ("The curve has no extent this way, so no scaling can give it one. Move a node first."));
  }
}

#define HINT N_ ("Type a size to scale the curve to it, in proportion")

const BtField bt_size_fields[] = {
  { "width", N_ ("Width"), HINT, BT_FIELD_LENGTH, get_extent, set_extent, BT_FIELD_MIN_POSITIVE,
    BT_FIELD_MAX, .axis = WIDTH },
  { "height", N_ ("Height"), HINT, BT_FIELD_LENGTH, get_extent, set_extent, BT_FIELD_MIN_POSITIVE,
    BT_FIELD_MAX, .axis = HEIGHT },
  { "length", N_ ("Curve Length"), HINT, BT_FIELD_LENGTH, get_extent, set_extent,
    BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX, .axis = LENGTH },
  { NULL },
};

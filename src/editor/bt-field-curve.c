/* The fields of the active curve. */

#include "bt-curve-edit.h"
#include "bt-field.h"
#include "bt-mirror-edits.h"

#include <glib/gi18n.h>

/* Scaling by more than this would lose the curve from view. */
#define FAR_FACTOR 1.4

static BtValue
get_algorithm (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = bt_editor_editable_curve (editor);

  for (int i = 0; curve && bt_algorithms[i]; i++)
    if (bt_algorithms[i] == curve->algorithm)
      return bt_value (i);
  return BT_ABSENT;
}

static void
set_algorithm (const BtField *field, BtEditor *editor, BtValue value)
{
  bt_curve_set_algorithm (bt_editor_edit_curve (editor), bt_algorithms[(int) value.number]);
}

static const char *
algorithm_choice (const BtField *field, int index)
{
  return bt_algorithms[index] ? _ (bt_algorithms[index]->label) : NULL;
}

static BtValue
get_closed (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = bt_editor_editable_curve (editor);

  return curve ? bt_value (curve->closed) : BT_ABSENT;
}

static void
set_closed (const BtField *field, BtEditor *editor, BtValue value)
{
  bt_curve_set_closed (bt_editor_edit_curve (editor), value.number != 0);
}

static const BtChoice mirrors[] = { { "off", N_ ("Off") },
                                    { "left-right", N_ ("Left and Right") },
                                    { "top-bottom", N_ ("Top and Bottom") },
                                    { "ends", N_ ("Through End Nodes") },
                                    { NULL } };

static BtValue
get_mirror (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = bt_editor_editable_curve (editor);

  if (!curve)
    return BT_ABSENT;
  if (!curve->symmetry.on)
    return bt_value (BT_MIRROR_OFF);
  if (remainder (curve->symmetry.angle, 90) != 0)
    return bt_value (BT_MIRROR_THROUGH_ENDS);
  return bt_value (remainder (curve->symmetry.angle, 180) == 0 ? BT_MIRROR_TOP_BOTTOM
                                                               : BT_MIRROR_LEFT_RIGHT);
}

static void
set_mirror (const BtField *field, BtEditor *editor, BtValue value)
{
  bt_edit_set_mirror (editor, (BtMirror) value.number);
}

/* A field's `axis` is one of these. */
enum {
  WIDTH,
  HEIGHT,
  LENGTH
};

static BtValue
get_extent (const BtField *field, BtEditor *editor)
{
  const BtShape *shape = bt_editor_editable_curve (editor) ? bt_editor_shape (editor) : NULL;

  if (!shape || shape->measures->count == 0)
    return BT_ABSENT;

  BtVec size = bt_box_size (shape->measures->bounds);
  const double extents[] = {
    [WIDTH] = size.x, [HEIGHT] = size.y, [LENGTH] = shape->measures->length
  };

  return bt_value (extents[field->axis]);
}

static void
set_extent (const BtField *field, BtEditor *editor, BtValue value)
{
  double factor = value.number / get_extent (field, editor).number;
  BtVec centre = bt_box_centre (bt_editor_shape (editor)->measures->bounds);

  if (bt_editor_shape (editor)->solution->is_draft) {
    bt_editor_say (editor, _ ("The curve is not finished yet. Add nodes, or wait for its fit."));
  } else if (factor < BT_HUGE) {
    bt_curve_resize (bt_editor_edit_curve (editor), centre, factor);
    if (factor > FAR_FACTOR || factor < 1 / FAR_FACTOR)
      bt_editor_fit_view (editor);
  } else {
    bt_editor_say (
        editor,
        _ ("The curve has no extent this way, so no scaling can give it one. Move a node first."));
  }
}

const BtField bt_curve_fields[] = {
  { "mirror", N_ ("Mirror"), N_ ("Keep the curve symmetric while either half is edited"),
    BT_FIELD_CHOICE, get_mirror, set_mirror, .choice = bt_field_listed_choice, .data = mirrors },
  { "width", N_ ("Width"), N_ ("Type a size to scale the curve to it, in proportion"),
    BT_FIELD_LENGTH, get_extent, set_extent, BT_TINY, BT_HUGE, .axis = WIDTH },
  { "height", N_ ("Height"), N_ ("Type a size to scale the curve to it, in proportion"),
    BT_FIELD_LENGTH, get_extent, set_extent, BT_TINY, BT_HUGE, .axis = HEIGHT },
  { "length", N_ ("Curve Length"), N_ ("Type a size to scale the curve to it, in proportion"),
    BT_FIELD_LENGTH, get_extent, set_extent, BT_TINY, BT_HUGE, .axis = LENGTH },
  { "algorithm", N_ ("Algorithm"), N_ ("How the curve is drawn from its nodes"), BT_FIELD_CHOICE,
    get_algorithm, set_algorithm, .choice = algorithm_choice },
  { "closed", N_ ("Closed"), N_ ("Join the last node to the first"), BT_FIELD_FLAG, get_closed,
    set_closed },
  { NULL },
};

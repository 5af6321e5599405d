/* On a control point of a fit: a click selects it, and a drag moves it while the weights follow. */

#include "commands/bt-fit-edits.h"
#include "gestures/bt-gesture-kinds.h"

typedef struct {
  BtGesture parent;
  int control;
  BtNurbs *fit;
} Control;

static void
select_control (BtGesture *gesture)
{
  bt_editor_select_control (gesture->editor, ((Control *) gesture)->control);
}

static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  const Control *control = (Control *) gesture;
  BtVec point = bt_view_to_document (bt_editor_view (gesture->editor), pointer->pixel,
                                     control->fit->controls[control->control].point);

  bt_edit_fit_point (gesture->editor, control->fit, control->control, point);
}

static void
clear (BtGesture *gesture)
{
  bt_nurbs_free (((Control *) gesture)->fit);
}

BtGesture *
bt_gesture_control (BtEditor *editor, const BtPointerEvent *press, BtHandle handle)
{
  Control *control = g_new (Control, 1);

  *control = (Control) { { editor, *press, select_control, drag, NULL, select_control, clear },
                         handle.index,
                         bt_nurbs_copy (bt_editor_fit (editor)) };
  return &control->parent;
}

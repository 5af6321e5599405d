#include "bt-monkey.h"

#include "bt-session.h"
#include "canvas/bt-handles.h"
#include "commands/bt-command.h"
#include "commands/bt-marking-edits.h"
#include "fields/bt-field-tables.h"
#include "solved/bt-fix.h"

/* Past these it tidies up, to stay quick. */
#define MAX_CURVES 7
#define MAX_NODES 80

static int
below (GRand *rand, int count)
{
  return g_rand_int_range (rand, 0, MAX (count, 1));
}

static void
run_command (BtEditor *editor, GRand *rand)
{
  int count = 0;

  while (bt_commands[count].name)
    count++;

  const BtCommand *command = &bt_commands[below (rand, count)];

  if (!g_str_equal (command->name, "undo") && !g_str_equal (command->name, "redo"))
    bt_command_run (command, editor);
}

static BtFieldValue
value_for (const BtField *field, BtFieldValue now, GRand *rand)
{
  int choices = 0;

  if (field->releasable && below (rand, 3) == 0)
    return (BtFieldValue) { BT_VALUE_FREE, 0 };
  if (field->kind == BT_FIELD_FLAG)
    return bt_field_value (below (rand, 2));
  if (field->kind == BT_FIELD_COLOUR)
    return bt_field_value (below (rand, BT_WHITE));
  if (field->kind == BT_FIELD_INTEGER)
    return bt_field_value (field->min + below (rand, (int) fmin (field->max - field->min + 1, 9)));

  while (field->kind == BT_FIELD_CHOICE && bt_field_choice (field, choices))
    choices++;
  if (choices > 0)
    return bt_field_value (below (rand, choices));

  double number = isfinite (now.number) && now.number != 0
                      ? now.number * g_rand_double_range (rand, 0.5, 1.6)
                      : g_rand_double_range (rand, -5, 5);

  return bt_field_value (field->min < field->max && !(number >= field->min && number <= field->max)
                             ? fmax (field->min, 0.5)
                             : number);
}

static void
set_some_field (BtEditor *editor, GRand *rand)
{
  g_autoptr (GArray) fields = g_array_new (FALSE, FALSE, sizeof (BtField));
  const BtCurve *curve = bt_editor_curve (editor);
  BtField field;

  for (int i = 0; bt_field_tables[i]; i++)
    for (const BtField *listed = bt_field_tables[i]; listed->key; listed++)
      if (listed->get (listed, editor).state != BT_VALUE_ABSENT)
        g_array_append_vals (fields, listed, 1);
  for (int i = 0; curve && i < curve->algorithm->option_count; i++)
    if (bt_field_for_option (&curve->algorithm->options[i], &field))
      g_array_append_val (fields, field);

  field = g_array_index (fields, BtField, below (rand, (int) fields->len));
  bt_field_set (&field, editor, value_for (&field, field.get (&field, editor), rand));
}

/* Somewhere on the canvas, and more often than not on something. */
static BtVec
interesting_pixel (BtEditor *editor, GRand *rand)
{
  BtFrame frame = bt_editor_frame (editor, NULL);
  g_autoptr (GArray) handles = bt_frame_handles (&frame);
  int scene_count = bt_scene_curve_count (frame.scene);
  const BtOutline *outline = scene_count > 0 && below (rand, 4) == 0
                                 ? bt_scene_outline (frame.scene, below (rand, scene_count))
                                 : bt_editor_outline (editor);
  int kind = below (rand, 6);
  double x = g_rand_double (rand) * frame.view->width;

  if (kind == 0 && handles->len > 0)
    return g_array_index (handles, BtHandle, below (rand, (int) handles->len)).pixel;
  if (kind == 1 && outline && outline->measures->count > 0)
    return bt_view_to_screen (
        frame.view, bt_path_pose (outline->path,
                                  (BtPathLocation) { below (rand, outline->measures->count), 0.5 })
                        .point);
  if (kind <= 3 && outline && bt_curve_node_count (outline->curve) > 0)
    return bt_view_to_screen (
        frame.view,
        bt_curve_node (outline->curve, below (rand, bt_curve_node_count (outline->curve)))->point);
  return bt_vec (x, g_rand_double (rand) * frame.view->height);
}

static void
use_pointer (BtEditor *editor, BtPointerController *controller, GRand *rand)
{
  BtPointerEvent pointer = { interesting_pixel (editor, rand), below (rand, 5) == 0 };
  int moves = below (rand, 2) * below (rand, 6);

  if (below (rand, 4) == 0)
    bt_editor_set_tool (editor,
                        below (rand, 3) == 0 ? below (rand, BT_TOOL_MEASURE) : BT_TOOL_NODES);
  bt_pointer_controller_move (controller, &pointer);
  bt_pointer_controller_press (controller, &pointer);
  for (int i = 0; i < moves; i++) {
    pointer.pixel =
        bt_add_scaled (pointer.pixel, bt_direction (g_rand_double (rand) * 2 * G_PI), 90);
    bt_pointer_controller_move (controller, &pointer);
  }
  if (below (rand, 12) == 0)
    bt_pointer_controller_cancel (controller);
  else
    bt_pointer_controller_release (controller, &pointer);
}

static void
apply_some_fix (BtEditor *editor, GRand *rand)
{
  const GArray *warnings =
      bt_editor_editable_curve (editor)
          ? bt_scene_warnings (bt_editor_scene (editor), bt_editor_selection (editor)->curve)
          : NULL;

  if (!warnings || warnings->len == 0)
    return;

  BtWarning warning = g_array_index (warnings, BtWarning, below (rand, (int) warnings->len));

  if (bt_fix_label (&warning, bt_editor_curve (editor)))
    bt_fix_apply (&warning, bt_editor_edit_curve (editor));
  bt_editor_commit (editor);
}

/* What the window's dialogs do, without them. */
static void
use_a_dialog (BtEditor *editor, GRand *rand)
{
  int kind = below (rand, 4);

  if (kind == 0 && bt_editor_has_edge (editor) &&
      bt_document_curve_count (bt_editor_document (editor)) < MAX_CURVES) {
    revise (editor, bt_revision_sizes (editor, &(BtSizeRun) { 42, 42, 43, 6, 2 }));
  } else if (kind == 2 && bt_can_unlink (editor)) {
    revise (editor, bt_revision_unlink (editor));
  } else if (kind == 1 && bt_editor_has_edge (editor) && g_test_thorough ()) {
    revise (editor, bt_revision_fair (editor, bt_editor_outline (editor)->measures->length / 200));
  } else {
    bt_edit_add_label (editor, "<Label> & 2", bt_editor_label_place (editor));
    bt_editor_commit (editor);
  }
}

void
monkey_step (BtEditor *editor, BtPointerController *controller, GRand *rand)
{
  const BtDocument *document = bt_editor_document (editor);
  int kind = below (rand, 20);

  if (bt_editor_has_unlocked_curve (editor) && (bt_document_curve_count (document) > MAX_CURVES ||
                                                bt_document_node_count (document) > MAX_NODES))
    bt_command_run (bt_command_find ("delete-curve"), editor);
  else if (kind == 0)
    apply_some_fix (editor, rand);
  else if (kind == 1 && below (rand, 3) == 0)
    use_a_dialog (editor, rand);
  else if (kind < 6)
    run_command (editor, rand);
  else if (kind < 11)
    set_some_field (editor, rand);
  else
    use_pointer (editor, controller, rand);
}

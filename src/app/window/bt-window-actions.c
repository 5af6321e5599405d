#include "window/bt-window-actions.h"

#include "commands/bt-command.h"
#include "commands/bt-marking-edits.h"
#include "commands/bt-part-edits.h"
#include "commands/bt-shape-edits.h"
#include "dialogs/bt-revision-dialog.h"
#include "dialogs/bt-sheet-dialog.h"
#include "dialogs/bt-trace-dialog.h"
#include "files/bt-clipboard.h"
#include "files/bt-exporter.h"
#include "files/bt-importer.h"
#include "files/bt-printing.h"
#include "jobs/bt-revisions.h"
#include "panels/bt-live-entry.h"
#include "window/bt-edit-prompts.h"

#include "commands/bt-tape.h"
#include <glib/gi18n.h>

struct BtWindowActions {
  BtWorkspace *workspace;
  BtSaver *saver;
  BtCanvas *canvas;

  /* Repeats of a held key, which are run as one when the window has caught up. */
  const BtCommand *repeated;
  int repeats;
  guint idle;
};

/* It has one of the two ways to run. */
typedef struct {
  const char *name;
  BtNeed need;
  void (*run) (BtWorkspace *workspace);
  void (*run_saver) (BtSaver *saver);
} WindowCommand;

/* An action that has been activated, until it is run. */
typedef struct {
  BtWindowActions *actions;
  const char *name;    /* interned */
  GVariant *parameter; /* or NULL */
} Activation;

static const char *const tool_names[] = {
  [BT_TOOL_NODES] = "nodes", [BT_TOOL_PEN] = "pen",     [BT_TOOL_PENCIL] = "pencil",
  [BT_TOOL_SHAPE] = "shape", [BT_TOOL_PIECE] = "piece", [BT_TOOL_MEASURE] = "measure"
};

static void
rename_selected (BtWorkspace *workspace)
{
  if (bt_editor_label (workspace->editor))
    bt_prompt_label_text (workspace);
  else
    bt_prompt_curve_name (workspace);
}

static void
unlink_curves (BtWorkspace *workspace)
{
  bt_revision_queue (bt_revision_unlink (workspace->editor), workspace->jobs, _ ("Unlinking…"),
                     workspace->editor);
}

static const WindowCommand window_commands[] = {
  { "save", .run_saver = bt_saver_save },
  { "save-as", .run_saver = bt_saver_save_as },
  { "reload", .run_saver = bt_saver_reload },
  { "export", BT_NEEDS_DRAWING, bt_export },
  { "export-again", BT_NEEDS_DRAWING, bt_export_again },
  { "import", BT_NEEDS_NOTHING, bt_choose_and_import },
  { "choose-image", BT_NEEDS_NOTHING, bt_choose_and_import_image },
  { "place-sheet", BT_NEEDS_PICTURE, bt_ask_for_sheet },
  { "trace", BT_NEEDS_PICTURE, bt_ask_to_trace },
  { "print", BT_NEEDS_DRAWING, bt_print },
  { "cut", BT_NEEDS_SELECTION, bt_clipboard_cut },
  { "copy", BT_NEEDS_CURVE, bt_clipboard_copy },
  { "paste", BT_NEEDS_NOTHING, bt_clipboard_paste },
  { "unlink", BT_NEEDS_LINK, unlink_curves },
  { "fair", BT_NEEDS_EDITABLE_CURVE, bt_ask_for_fairing },
  { "rename", BT_NEEDS_NAME, rename_selected },
  { "add-label", BT_NEEDS_NOTHING, bt_prompt_new_label },
  { "size-run", BT_NEEDS_EDGE, bt_ask_for_sizes },
  { "set-width", BT_NEEDS_EDITABLE_CURVE, bt_prompt_width },
  { "edit-knots", BT_NEEDS_KNOTS, bt_prompt_knots },
};

static const WindowCommand *
find_window_command (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (window_commands); i++)
    if (g_str_equal (window_commands[i].name, name))
      return &window_commands[i];
  return NULL;
}

static void
run_window_command (BtWindowActions *actions, const WindowCommand *command)
{
  if (!bt_editor_require (actions->workspace->editor, command->need))
    return;
  if (command->run)
    command->run (actions->workspace);
  else
    command->run_saver (actions->saver);
}

static void
choose_tool (BtEditor *editor, const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (tool_names); i++)
    if (g_str_equal (tool_names[i], name) && i == BT_TOOL_SHAPE)
      bt_editor_choose_shape (editor);
    else if (g_str_equal (tool_names[i], name) && i == BT_TOOL_MEASURE)
      bt_tape_take (editor);
    else if (g_str_equal (tool_names[i], name))
      bt_editor_set_tool (editor, i);
}

static void
activation_run (gpointer data)
{
  const Activation *activation = data;
  BtEditor *editor = activation->actions->workspace->editor;
  const char *name = activation->name;
  const WindowCommand *command = find_window_command (name);

  /* What was typed is meant for the drawing and the selection as they are now. */
  if (!g_str_equal (name, "undo") && !g_str_equal (name, "redo"))
    bt_enter_typed_text (activation->actions->workspace->window);
  /* After these the work goes on in the drawing, and so do the keys. */
  if (g_strv_contains ((const char *[]) { "tool", "link-pieces", "new-curve", "finish",
                                          "select-none", "select-all", NULL },
                       name))
    gtk_widget_grab_focus (GTK_WIDGET (activation->actions->canvas));

  if (command)
    run_window_command (activation->actions, command);
  else if (g_str_equal (name, "tool"))
    choose_tool (editor, g_variant_get_string (activation->parameter, NULL));
  else if (bt_command_find (name))
    bt_command_run (bt_command_find (name), editor);
}

static void
activation_free (gpointer data)
{
  Activation *activation = data;

  g_clear_pointer (&activation->parameter, g_variant_unref);
  g_free (activation);
}

static void
run_repeats (gpointer data)
{
  BtWindowActions *actions = data;
  BtCommand merged = *actions->repeated;

  actions->idle = 0;
  merged.by = bt_scale (merged.by, actions->repeats);
  if (!bt_job_queue_is_busy (actions->workspace->jobs))
    bt_command_run (&merged, actions->workspace->editor);
}

/* Returns whether the command, which may be NULL, now waits. Any other that waited has been run. */
static bool
add_repeat (BtWindowActions *actions, const BtCommand *command)
{
  if (actions->idle && command != actions->repeated) {
    g_source_remove (actions->idle);
    run_repeats (actions);
  }
  if (!command || !command->adds_up || bt_job_queue_is_busy (actions->workspace->jobs))
    return false;
  if (!actions->idle) {
    actions->repeated = command;
    actions->repeats = 0;
    actions->idle = g_idle_add_once (run_repeats, actions);
  }
  actions->repeats++;
  return true;
}

static void
on_activate (GAction *action, GVariant *parameter, BtWindowActions *actions)
{
  BtWorkspace *workspace = actions->workspace;
  bool is_tried = g_str_equal (g_action_get_name (action), "try");
  const char *name = g_intern_string (is_tried ? g_variant_get_string (parameter, NULL)
                                               : g_action_get_name (action));

  if (bt_pointer_controller_is_busy (bt_canvas_pointer_controller (actions->canvas))) {
    /* A save waits for the drag by itself, but a file chooser would break into it. */
    if (g_str_equal (name, "save"))
      bt_document_file_save (workspace->file);
    return;
  }
  /* That is Escape's action. */
  if (g_str_equal (name, "select-none") && bt_job_queue_status (workspace->jobs).is_exclusive) {
    bt_job_queue_cancel (workspace->jobs);
    return;
  }

  if (add_repeat (actions, bt_command_find (name)))
    return;

  Activation *activation = g_new (Activation, 1);

  *activation = (Activation) { actions, name, parameter ? g_variant_ref (parameter) : NULL };
  bt_job_queue_defer (workspace->jobs, activation_run, activation, activation_free);
}

/* Takes over `action`. */
static void
add_action (BtWindowActions *actions, GSimpleAction *action)
{
  g_signal_connect (action, "activate", G_CALLBACK (on_activate), actions);
  g_action_map_add_action (G_ACTION_MAP (actions->workspace->window), G_ACTION (action));
  g_object_unref (action);
}

BtWindowActions *
bt_window_actions_new (BtWorkspace *workspace, BtSaver *saver, BtCanvas *canvas)
{
  g_return_val_if_fail (workspace && G_IS_ACTION_MAP (workspace->window), NULL);
  g_return_val_if_fail (saver && BT_IS_CANVAS (canvas), NULL);

  BtWindowActions *actions = g_new (BtWindowActions, 1);

  *actions = (BtWindowActions) { workspace, saver, canvas };
  add_action (actions, g_simple_action_new_stateful ("tool", G_VARIANT_TYPE_STRING,
                                                     g_variant_new_string (tool_names[0])));
  add_action (actions, g_simple_action_new ("try", G_VARIANT_TYPE_STRING));
  for (const BtCommand *command = bt_commands; command->name; command++)
    add_action (actions, g_simple_action_new (command->name, NULL));
  for (guint i = 0; i < G_N_ELEMENTS (window_commands); i++)
    add_action (actions, g_simple_action_new (window_commands[i].name, NULL));
  return actions;
}

void
bt_window_actions_free (BtWindowActions *actions)
{
  g_clear_handle_id (&actions->idle, g_source_remove);
  g_free (actions);
}

/* While the queue is busy there is no telling what can run afterwards. */
static void
update_action (BtWorkspace *workspace, const char *name, BtNeed need)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (workspace->window), name)),
      bt_job_queue_is_busy (workspace->jobs) || bt_editor_meets (workspace->editor, need));
}

void
bt_window_actions_update (BtWindowActions *actions)
{
  BtWorkspace *workspace = actions->workspace;

  /* Buttons would flicker if they followed a drag. */
  if (bt_editor_is_editing (workspace->editor))
    return;

  g_action_group_change_action_state (
      G_ACTION_GROUP (workspace->window), "tool",
      g_variant_new_string (tool_names[bt_editor_tool (workspace->editor)]));

  for (const BtCommand *command = bt_commands; command->name; command++)
    update_action (workspace, command->name, command->need);
  for (guint i = 0; i < G_N_ELEMENTS (window_commands); i++)
    update_action (workspace, window_commands[i].name, window_commands[i].need);
}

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

#include <glib/gi18n.h>

struct BtWindowActions {
  BtWorkspace *workspace;
  BtSaver *saver;
  BtCanvas *canvas;
};

/* It has one of the two ways to run. */
typedef struct {
  const char *name;
  bool (*can_run) (BtEditor *editor); /* NULL for always */
  void (*run) (BtWorkspace *workspace);
  void (*run_saver) (BtSaver *saver);
} WindowCommand;

/* An action that has been activated, until it is run. */
typedef struct {
  BtWindowActions *actions;
  GAction *action;
  GVariant *parameter; /* or NULL */
} Activation;

static const char *const tool_names[] = {
  [BT_TOOL_NODES] = "nodes", [BT_TOOL_PEN] = "pen",     [BT_TOOL_PENCIL] = "pencil",
  [BT_TOOL_SHAPE] = "shape", [BT_TOOL_PIECE] = "piece", [BT_TOOL_MEASURE] = "measure"
};

static bool
has_knots (BtEditor *editor)
{
  return bt_editor_editable_curve (editor) &&
         bt_algorithm_option (bt_editor_curve (editor)->algorithm, "knots");
}

static bool
has_nodes (BtEditor *editor)
{
  return bt_document_node_count (bt_editor_document (editor)) > 0;
}

static bool
has_any_selected (BtEditor *editor)
{
  return !bt_selection_is_empty (bt_editor_selection (editor));
}

static bool
has_picture (BtEditor *editor)
{
  return bt_editor_mipmap (editor) != NULL;
}

static bool
has_label (BtEditor *editor)
{
  return bt_editor_label (editor) != NULL;
}

static bool
has_name (BtEditor *editor)
{
  return has_label (editor) || bt_editor_has_curve (editor);
}

static void
rename_selected (BtWorkspace *workspace)
{
  if (has_label (workspace->editor))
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
  { "export", has_nodes, bt_export },
  { "export-again", has_nodes, bt_export_again },
  { "import", NULL, bt_choose_and_import },
  { "choose-image", NULL, bt_choose_and_import_image },
  { "place-sheet", has_picture, bt_ask_for_sheet },
  { "trace", has_picture, bt_ask_to_trace },
  { "print", has_nodes, bt_print },
  { "cut", has_any_selected, bt_clipboard_cut },
  { "copy", bt_editor_has_curve, bt_clipboard_copy },
  { "paste", NULL, bt_clipboard_paste },
  { "unlink", bt_can_unlink, unlink_curves },
  { "fair", bt_editor_has_editable_curve, bt_ask_for_fairing },
  { "rename-curve", bt_editor_has_curve, bt_prompt_curve_name },
  { "rename", has_name, rename_selected },
  { "add-label", NULL, bt_prompt_new_label },
  { "edit-label", has_label, bt_prompt_label_text },
  { "size-run", bt_editor_has_edge, bt_ask_for_sizes },
  { "set-width", bt_editor_has_editable_curve, bt_prompt_width },
  { "edit-knots", has_knots, bt_prompt_knots },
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
  if (command->can_run && !command->can_run (actions->workspace->editor))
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
    else if (g_str_equal (tool_names[i], name))
      bt_editor_set_tool (editor, i);
}

static void
activation_run (gpointer data)
{
  const Activation *activation = data;
  BtEditor *editor = activation->actions->workspace->editor;
  const char *name = g_action_get_name (activation->action);
  const WindowCommand *command = find_window_command (name);

  /* What was typed is meant for the drawing and the selection as they are now. */
  if (!g_str_equal (name, "undo") && !g_str_equal (name, "redo"))
    bt_enter_typed_text (activation->actions->workspace->window);
  /* After these the work goes on in the drawing, and so do the keys. */
  if (g_strv_contains ((const char *[]) { "tool", "link-pieces", "new-curve", "add-shape",
                                          "select-none", "select-all", NULL },
                       name))
    gtk_widget_grab_focus (GTK_WIDGET (activation->actions->canvas));

  if (command)
    run_window_command (activation->actions, command);
  else if (g_str_equal (name, "tool"))
    choose_tool (editor, g_variant_get_string (activation->parameter, NULL));
  else
    bt_command_run (bt_command_find (name), editor);
}

static void
activation_free (gpointer data)
{
  Activation *activation = data;

  g_object_unref (activation->action);
  g_clear_pointer (&activation->parameter, g_variant_unref);
  g_free (activation);
}

static void
on_activate (GAction *action, GVariant *parameter, BtWindowActions *actions)
{
  BtWorkspace *workspace = actions->workspace;
  const char *name = g_action_get_name (action);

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

  Activation *activation = g_new (Activation, 1);

  *activation =
      (Activation) { actions, g_object_ref (action), parameter ? g_variant_ref (parameter) : NULL };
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
  for (const BtCommand *command = bt_commands; command->name; command++)
    add_action (actions, g_simple_action_new (command->name, NULL));
  for (guint i = 0; i < G_N_ELEMENTS (window_commands); i++)
    add_action (actions, g_simple_action_new (window_commands[i].name, NULL));
  return actions;
}

void
bt_window_actions_free (BtWindowActions *actions)
{
  g_free (actions);
}

/* While the queue is busy there is no telling what can run afterwards, and a disabled action would
 * swallow its key. */
static void
update_action (BtWorkspace *workspace, const char *name, bool (*can_run) (BtEditor *editor))
{
  if (can_run)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (workspace->window), name)),
        bt_job_queue_is_busy (workspace->jobs) || can_run (workspace->editor));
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
    update_action (workspace, command->name, command->can_run);
  for (guint i = 0; i < G_N_ELEMENTS (window_commands); i++)
    update_action (workspace, window_commands[i].name, window_commands[i].can_run);
}

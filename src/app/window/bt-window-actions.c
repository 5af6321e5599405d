/* The window's actions: the editor's commands, and those that need a dialog. */

#include "window/bt-window-private.h"

#include "commands/bt-command.h"
#include "commands/bt-nurbs-edits.h"
#include "dialogs/bt-prompt.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

static const char *const tool_names[] = {
  [BT_TOOL_NODES] = "nodes", [BT_TOOL_PENCIL] = "pencil", [BT_TOOL_MEASURE] = "measure"
};

static char *
apply_name (BtEditor *editor, const char *name)
{
  bt_curve_set_name (bt_editor_edit_curve (editor), name);
  bt_editor_commit (editor);
  return NULL;
}

static void
rename_curve (BtWindow *self)
{
  bt_prompt (self, &(BtPrompt){ _ ("Rename Curve"), NULL, _ ("_Rename"), apply_name },
             bt_editor_curve (self->editor)->name);
}

static void
edit_knots (BtWindow *self)
{
  BtPrompt prompt = {
    _ ("Knot Vector"),
    _ ("Rising numbers with spaces between them. Leave it empty to have them chosen for you."),
    _ ("_Apply"), bt_editor_set_knots_text
  };
  g_autofree char *knots = bt_editor_knots_text (self->editor);

  bt_prompt (self, &prompt, knots ? knots : "");
}

static char *
apply_width (BtEditor *editor, const char *width)
{
  return bt_field_set_text (bt_field_find ("width"), editor, width);
}

static void
set_width (BtWindow *self)
{
  BtPrompt prompt = { _ ("Width"), _ ("Type a size to scale the curve to it, in proportion"),
                      _ ("_Apply"), apply_width };

  bt_prompt (self, &prompt, "");
}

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

typedef struct {
  const char *name;
  bool (*can_run) (BtEditor *editor);
  void (*run) (BtWindow *self);
} WindowCommand;

static const WindowCommand window_commands[] = {
  { "open", NULL, bt_window_choose_and_open },
  { "save", NULL, bt_window_save },
  { "save-as", NULL, bt_window_save_as },
  { "export", has_nodes, bt_window_export },
  { "import", NULL, bt_window_choose_and_import },
  { "print", has_nodes, bt_window_print },
  { "refit", bt_editor_has_editable_curve, bt_window_refit },
  { "rename-curve", bt_editor_has_curve, rename_curve },
  { "cut", bt_editor_has_selection, bt_window_cut },
  { "copy", bt_editor_has_curve, bt_window_copy },
  { "paste", NULL, bt_window_paste },
  { "choose-image", NULL, bt_window_choose_image },
  { "set-width", bt_editor_has_editable_curve, set_width },
  { "edit-knots", has_knots, edit_knots },
};

static bool
is_busy (BtWindow *self)
{
  return self->loading ||
         bt_pointer_controller_is_busy (bt_canvas_pointer_controller (self->canvas));
}

static void
on_editor_command (GAction *action, GVariant *parameter, BtWindow *self)
{
  if (!is_busy (self))
    bt_command_run (bt_command_find (g_action_get_name (action)), self->editor);
}

static void
on_window_command (GAction *action, GVariant *parameter, BtWindow *self)
{
  if (is_busy (self))
    return;

  /* A field takes what was typed into it when it loses the focus. */
  if (GTK_IS_EDITABLE (gtk_window_get_focus (GTK_WINDOW (self))))
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  for (guint i = 0; i < G_N_ELEMENTS (window_commands); i++)
    if (g_str_equal (window_commands[i].name, g_action_get_name (action)))
      window_commands[i].run (self);
}

static void
on_example (GAction *action, GVariant *name, BtWindow *self)
{
  bt_window_open_example (self, g_variant_get_string (name, NULL));
}

static void
on_open_recent (GAction *action, GVariant *uri, BtWindow *self)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  bt_window_open_file (self, file);
}

static void
on_tool (GAction *action, GVariant *name, BtWindow *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (tool_names) && !is_busy (self); i++)
    if (g_str_equal (tool_names[i], g_variant_get_string (name, NULL)))
      bt_editor_set_tool (self->editor, i);
}

static void
add_action (BtWindow *self, const char *name, const GVariantType *parameter, GCallback handler)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new (name, parameter);

  g_signal_connect (action, "activate", handler, self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

void
bt_window_add_actions (BtWindow *self)
{
  g_autoptr (GSimpleAction) tool = g_simple_action_new_stateful (
      "tool", G_VARIANT_TYPE_STRING, g_variant_new_string (tool_names[0]));

  g_signal_connect (tool, "activate", G_CALLBACK (on_tool), self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (tool));
  for (const BtCommand *command = bt_commands; command->name; command++)
    add_action (self, command->name, NULL, G_CALLBACK (on_editor_command));
  for (guint i = 0; i < G_N_ELEMENTS (window_commands); i++)
    add_action (self, window_commands[i].name, NULL, G_CALLBACK (on_window_command));
  add_action (self, "open-recent", G_VARIANT_TYPE_STRING, G_CALLBACK (on_open_recent));
  add_action (self, "example", G_VARIANT_TYPE_STRING, G_CALLBACK (on_example));
}

static void
enable (BtWindow *self, const char *name, bool (*can_run) (BtEditor *editor))
{
  if (can_run)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)),
        can_run (self->editor));
}

void
bt_window_update_actions (BtWindow *self)
{
  /* Buttons would flicker if they followed a drag. */
  if (bt_editor_is_editing (self->editor))
    return;

  g_action_group_change_action_state (
      G_ACTION_GROUP (self), "tool",
      g_variant_new_string (tool_names[bt_editor_tool (self->editor)]));

  for (const BtCommand *command = bt_commands; command->name; command++)
    enable (self, command->name, command->can_run);
  for (guint i = 0; i < G_N_ELEMENTS (window_commands); i++)
    enable (self, window_commands[i].name, window_commands[i].can_run);
}

#include "window/bt-edit-prompts.h"

#include "commands/bt-nurbs-edits.h"
#include "commands/bt-reference-image-edits.h"
#include "dialogs/bt-message.h"
#include "dialogs/bt-prompt.h"
#include "fields/bt-field-tables.h"

#include "bt-sum.h"
#include "commands/bt-marking-edits.h"
#include <glib/gi18n.h>

#define DISTANCE_DIGITS 4

/* Commands that waited for a job may run while a prompt is open, and take its curve away. So each
 * of these looks again. */

static char *
apply_name (const char *name, gpointer editor)
{
  if (!bt_editor_has_curve (editor))
    return NULL;
  bt_curve_set_name (bt_editor_edit_curve (editor), name);
  bt_editor_commit (editor);
  return NULL;
}

void
bt_prompt_curve_name (BtWorkspace *workspace)
{
  g_return_if_fail (bt_editor_has_curve (workspace->editor));

  BtPrompt prompt = { _ ("Rename Curve"), NULL, _ ("_Rename"), apply_name };

  bt_prompt (workspace->window, &prompt, bt_editor_curve (workspace->editor)->name,
             workspace->editor);
}

static char *
apply_knots (const char *knots, gpointer editor)
{
  return bt_editor_has_editable_curve (editor) ? bt_editor_set_knots_text (editor, knots) : NULL;
}

void
bt_prompt_knots (BtWorkspace *workspace)
{
  g_return_if_fail (bt_editor_has_curve (workspace->editor));

  BtPrompt prompt = {
    _ ("Knot Vector"),
    _ ("Rising numbers with spaces between them. Leave it empty to have them chosen for you."),
    _ ("_Apply"), apply_knots, .is_long = true
  };
  g_autofree char *knots = bt_editor_knots_text (workspace->editor);

  bt_prompt (workspace->window, &prompt, knots ? knots : "", workspace->editor);
}

static char *
apply_width (const char *width, gpointer editor)
{
  if (!bt_editor_has_editable_curve (editor))
    return NULL;
  bt_editor_tool_state (editor)->keeps_proportion = true;
  return bt_field_set_text (bt_field_find ("width"), editor, width);
}

void
bt_prompt_width (BtWorkspace *workspace)
{
  g_return_if_fail (bt_editor_has_curve (workspace->editor));

  BtPrompt prompt = { _ ("Width"), _ ("Type a size to scale the curve to it, in proportion"),
                      _ ("_Apply"), apply_width };

  bt_prompt (workspace->window, &prompt, "", workspace->editor);
}

static char *
apply_new_label (const char *text, gpointer editor)
{
  if (*text)
    bt_edit_add_label (editor, text, bt_editor_tool_state (editor)->label_place);
  bt_editor_commit (editor);
  return NULL;
}

void
bt_prompt_new_label (BtWorkspace *workspace)
{
  BtPrompt prompt = { _ ("Label"), NULL, _ ("_Add"), apply_new_label };

  bt_editor_tool_state (workspace->editor)->label_place = bt_editor_label_place (workspace->editor);
  bt_prompt (workspace->window, &prompt, "", workspace->editor);
}

static char *
apply_label_text (const char *text, gpointer editor)
{
  if (!bt_editor_label (editor))
    return NULL;

  BtLabel *label = bt_edit_label (editor);

  g_free (label->text);
  label->text = g_strdup (text);
  bt_edit_drop_blank_label (editor);
  bt_editor_commit (editor);
  return NULL;
}

void
bt_prompt_label_text (BtWorkspace *workspace)
{
  g_return_if_fail (bt_editor_label (workspace->editor) != NULL);

  BtPrompt prompt = { _ ("Label"), NULL, _ ("_Apply"), apply_label_text };

  bt_prompt (workspace->window, &prompt, bt_editor_label (workspace->editor)->text,
             workspace->editor);
}

static char *
apply_distance (const char *distance, gpointer editor)
{
  return bt_editor_calibrate (editor, distance);
}

void
bt_prompt_known_distance (BtWorkspace *workspace)
{
  BtEditor *editor = workspace->editor;
  const BtVec *marks = bt_editor_measured (editor);
  g_autofree char *now = bt_length_for_display (bt_distance (marks[0], marks[1]),
                                                bt_editor_document (editor)->unit, DISTANCE_DIGITS);
  BtPrompt prompt = { _ ("Known Distance"), _ ("How far apart are the two points really?"),
                      _ ("_Set Scale"), apply_distance };

  bt_toast_dismiss (workspace->toasts);
  bt_prompt (workspace->window, &prompt, now, editor);
}

#include "files/bt-destination.h"

#include "dialogs/bt-compat.h"
#include "files/bt-file-name.h"

#include <glib/gi18n.h>

/* Shared by the dialogs that follow one another; each holds a reference. */
typedef struct {
  BtWorkspace *workspace;
  const char *title;
  const BtFormat *format;
  BtDestinationChosen done;
  gpointer data;

  bool keep_plain_json; /* ".json" cannot be a leftover of the chooser's selection */
  GFile *file;          /* what the question on screen is about */
} Choice;

static void
choice_clear (gpointer data)
{
  g_clear_object (&((Choice *) data)->file);
}

static void
choice_unref (gpointer choice)
{
  g_rc_box_release_full (choice, choice_clear);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Choice, choice_unref)

static void on_file_chosen (GFile *file, gpointer data);

static void
give_up (Choice *choice)
{
  choice->done (NULL, NULL, choice->data);
}

static void
ask (Choice *choice, const BtQuestion *question, BtAnswered answered)
{
  bt_ask_question (choice->workspace->window, question, answered, g_rc_box_acquire (choice),
                   choice_unref);
}

/* A link whose target is missing takes the name too. */
static bool
is_taken (GFile *file)
{
  return g_file_query_file_type (file, G_FILE_QUERY_INFO_NOFOLLOW_SYMLINKS, NULL) !=
         G_FILE_TYPE_UNKNOWN;
}

static bool
would_destroy_project (const Choice *choice)
{
  return choice->format != &bt_project_format &&
         bt_document_file_has (choice->workspace->file, choice->file);
}

/* Starts in the folder of `beside`, which may be NULL. */
static bool
show_chooser (Choice *choice, GFile *beside, const char *stem)
{
  g_autoptr (GFile) folder = beside ? bt_file_folder (beside) : NULL;
  g_autofree char *ending = bt_name_with_ending ("", choice->format);
  g_autofree char *name = g_strconcat (stem, ending, NULL);

  return bt_choose_file_to_save (choice->workspace->window, choice->title, folder, name, stem,
                                 on_file_chosen, g_rc_box_acquire (choice));
}

static void
on_retry_answered (const char *answer, gpointer data)
{
  Choice *choice = data;
  g_autofree char *stem = bt_file_stem (choice->file);
  GFile *source = bt_document_file_source (choice->workspace->file);

  if (!g_str_equal (answer, "choose")) {
    give_up (choice);
    return;
  }
  choice->keep_plain_json = true;
  show_chooser (choice, bt_file_is_from_portal (choice->file) ? source : choice->file, stem);
}

static void
ask_to_choose_again (Choice *choice, const char *heading, const char *body)
{
  BtQuestion question = { heading,
                          body,
                          { { "cancel", _ ("_Cancel") },
                            { "choose", _ ("Choose _Again…"), ADW_RESPONSE_SUGGESTED } } };

  ask (choice, &question, on_retry_answered);
}

static void
refuse_project (Choice *choice)
{
  g_autofree char *name = bt_file_display_name (choice->file);
  g_autofree char *body = g_strdup_printf (
      _ ("“%s” is the project that you are editing, and the export would destroy it. Choose "
         "another name."),
      name);

  ask_to_choose_again (choice, _ ("Cannot Export Over the Project"), body);
}

static void
on_replace_answered (const char *answer, gpointer data)
{
  Choice *choice = data;

  if (g_str_equal (answer, "replace"))
    choice->done (choice->file, choice->format, choice->data);
  else
    on_retry_answered (answer, choice);
}

static void
ask_to_replace (Choice *choice, const char *name)
{
  g_autofree char *body = g_strdup_printf (
      _ ("A file named “%s” is already in that folder. Replacing it overwrites its content."),
      name);
  BtQuestion question = { _ ("Replace File?"),
                          body,
                          { { "cancel", _ ("_Cancel") },
                            { "replace", _ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE },
                            { "choose", _ ("Choose _Again…") } } };

  ask (choice, &question, on_replace_answered);
}

/* Goes on with another name in the same folder, which the chooser has not asked about. */
static void
change_name (Choice *choice, const char *name)
{
  g_autoptr (GFile) typed = g_steal_pointer (&choice->file);
  g_autoptr (GFile) folder = g_file_get_parent (typed);

  choice->file = g_file_get_child (folder, name);

  g_autofree char *shown = bt_file_display_name (choice->file);

  if (bt_file_is_from_portal (typed)) {
    g_autofree char *body =
        g_strdup_printf (_ ("The file should be named “%s”, but Batten may only write a name that "
                            "you have confirmed "
                            "in the file chooser. Nothing has been written yet."),
                         shown);

    ask_to_choose_again (choice, _ ("Confirm the Full Name"), body);
  } else if (would_destroy_project (choice)) {
    refuse_project (choice);
  } else if (is_taken (choice->file)) {
    ask_to_replace (choice, shown);
  } else {
    choice->done (choice->file, choice->format, choice->data);
  }
}

static void
on_ending_answered (const char *answer, gpointer data)
{
  Choice *choice = data;
  g_autofree char *typed = g_file_get_basename (choice->file);
  g_autofree char *corrected = bt_name_with_ending (typed, choice->format);

  if (g_str_equal (answer, "correct"))
    change_name (choice, corrected);
  else if (g_str_equal (answer, "switch"))
    choice->done (choice->file, bt_format_for_name (typed), choice->data);
  else if (g_str_equal (answer, "keep"))
    choice->done (choice->file, choice->format, choice->data);
  else
    give_up (choice);
}

/* `named` is the format whose ending the file has. */
static void
ask_about_ending (Choice *choice, const BtFormat *named)
{
  bool can_switch =
      choice->format != &bt_project_format && named != &bt_project_format && named->write;
  g_autofree char *name = bt_file_display_name (choice->file);
  g_autofree char *ending = bt_name_with_ending ("", choice->format);
  /* Translators: a file's name, then two formats, such as “SVG Drawing”. */
  g_autofree char *body = g_strdup_printf (
      _ ("“%s” has the ending of the format “%s”, but is to be written in the format “%s”."), name,
      _ (named->label), _ (choice->format->label));
  /* Translators: a format, such as “SVG Drawing”. */
  g_autofree char *switch_label = g_strdup_printf (_ ("_Export as %s"), _ (named->label));
  /* Translators: a file name's ending, such as “.pdf”. */
  g_autofree char *correct_label = g_strdup_printf (_ ("_Use “%s”"), ending);
  BtQuestion question = { _ ("Change the Ending?"),
                          body,
                          { { "cancel", _ ("_Cancel") },
                            can_switch ? (BtResponse) { "switch", switch_label }
                                       : (BtResponse) { "keep", _ ("_Keep the Name") },
                            { "correct", correct_label, ADW_RESPONSE_SUGGESTED } } };

  ask (choice, &question, on_ending_answered);
}

static void
on_file_chosen (GFile *file, gpointer data)
{
  g_autoptr (Choice) choice = data;

  if (!file) {
    give_up (choice);
    return;
  }

  /* The user has just agreed to replace a file that exists, and so means that very one. */
  bool keep_plain_json = choice->keep_plain_json || is_taken (file);
  g_autofree char *typed = g_file_get_basename (file);
  g_autofree char *name = bt_name_complete (typed, choice->format, keep_plain_json);
  const BtFormat *named = bt_format_for_name (name);

  g_set_object (&choice->file, file);
  if (!g_str_equal (name, typed))
    change_name (choice, name);
  else if (would_destroy_project (choice))
    refuse_project (choice);
  else if (named != choice->format)
    ask_about_ending (choice, named);
  else
    choice->done (file, choice->format, choice->data);
}

void
bt_choose_destination (BtWorkspace *workspace, const char *title, const BtFormat *format,
                       BtDestinationChosen done, gpointer data)
{
  g_return_if_fail (workspace && title && done);
  g_return_if_fail (format && format->write);

  g_autoptr (Choice) choice = g_rc_box_new (Choice);

  *choice = (Choice) { workspace, title, format, done, data };
  choice->keep_plain_json = show_chooser (choice, bt_document_file_source (workspace->file),
                                          bt_document_file_name (workspace->file));
}

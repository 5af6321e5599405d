/* Choosing the reference image, and asking for its scale. */

#include "window/bt-window-private.h"

#include "commands/bt-reference-image-edits.h"
#include "dialogs/bt-prompt.h"
#include "files/bt-file.h"

#include <glib/gi18n.h>

void
bt_window_use_image (BtWindow *self, GBytes *image)
{
  g_autoptr (GError) error = NULL;
  bool is_first = !bt_editor_document (self->editor)->reference_image.present;

  if (!bt_editor_set_reference_image (self->editor, image, &error)) {
    bt_show_message (GTK_WINDOW (self), _ ("Could Not Use the Image"), error->message);
  } else if (is_first) {
    bt_window_offer (self, _ ("Give the image its true size before tracing it"), _ ("Set Scale"),
                     "win.scale-image");
  }
}

bool
bt_file_is_image (GFile *file)
{
  g_autofree char *name = bt_file_display_name (file);
  g_autofree char *type = g_content_type_guess (name, NULL, 0, NULL);
  const BtFormat *format = bt_format_for_name (name);

  return g_str_has_prefix (type, "image/") && !(format && format->read);
}

void
bt_window_use_image_file (BtWindow *self, GFile *file)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) image = bt_file_load (file, &error);

  if (image)
    bt_window_use_image (self, image);
  else
    bt_show_message (GTK_WINDOW (self), _ ("Could Not Use the Image"), error->message);
}

static void
on_chosen (GtkWindow *window, GFile *file, gpointer data)
{
  if (file)
    bt_window_use_image_file (BT_WINDOW (window), file);
}

void
bt_window_choose_image (BtWindow *self)
{
  GtkFileFilter *filters[] = { gtk_file_filter_new (), NULL };

  gtk_file_filter_set_name (filters[0], _ ("Images"));
  gtk_file_filter_add_mime_type (filters[0], "image/*");
  bt_choose_file_to_open (GTK_WINDOW (self), _ ("Reference Image"), filters, on_chosen, NULL);
}

void
bt_window_ask_distance (BtWindow *self)
{
  const BtVec *marks = bt_editor_measured (self->editor);
  g_autofree char *now = bt_length_for_display (bt_distance (marks[0], marks[1]),
                                                bt_editor_document (self->editor)->unit, 4);

  bt_window_dismiss_toast (self);
  bt_prompt (self,
             &(BtPrompt){ _ ("Known Distance"), _ ("How far apart are the two points really?"),
                          _ ("_Set Scale"), bt_editor_calibrate },
             now);
}

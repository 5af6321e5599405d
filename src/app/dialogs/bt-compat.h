/* The dialogs whose GTK and libadwaita API differs between the versions that Batten supports. All
 * are modal, and return at once. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

/* Called exactly once, while the chooser's parent is still alive. `file` is NULL if the user
 * cancelled, or the parent has been closed. */
typedef void (*BtFileChosen) (GFile *file, gpointer data);

/* Takes over the filters, of which NULL is the last. */
void bt_choose_file_to_open (GtkWindow *parent, const char *title, GtkFileFilter *const *filters,
                             BtFileChosen done, gpointer data);

/* Suggests `name`, in `folder` unless that is NULL. The chooser asks before it returns a file that
 * exists. Returns true if typing will replace just `stem`, the start of the name; a chooser in
 * another process selects what it likes, usually all up to the last dot. */
bool bt_choose_file_to_save (GtkWindow *parent, const char *title, GFile *folder, const char *name,
                             const char *stem, BtFileChosen done, gpointer data);

/* A button of a question. */
typedef struct {
  const char *id;
  const char *label; /* with a mnemonic */
  AdwResponseAppearance appearance;
} BtResponse;

typedef struct {
  const char *heading;
  const char *body;        /* plain text, as is the heading; or NULL */
  BtResponse responses[4]; /* up to three: the one for Escape first, the default last */
  GtkWidget *extra;        /* shown below the body, or NULL */
} BtQuestion;

/* Gets the id of the response. It is not called if the parent is closed first. */
typedef void (*BtAnswered) (const char *id, gpointer data);

/* A destructive response is never the default. `answered` may be NULL, and so may `free_data`,
 * which is called when the dialog is freed. */
void bt_ask_question (GtkWindow *parent, const BtQuestion *question, BtAnswered answered,
                      gpointer data, GDestroyNotify free_data);

void bt_show_about (GtkWindow *parent);

/* Has a screen reader say something, and makes that the widget's description. */
void bt_announce (GtkWidget *widget, const char *text);

/* The dialogs whose GTK and libadwaita API differs between the versions that Batten supports. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

/* `file` is NULL if the user cancelled. */
typedef void (*BtFileChosen) (GtkWindow *parent, GFile *file, gpointer data);

/* Takes over the filters, of which NULL is the last. */
void bt_choose_file_to_open (GtkWindow *parent, const char *title, GtkFileFilter *const *filters,
                             BtFileChosen done, gpointer data);

/* Starts in the folder of `beside`, unless that is NULL. A name typed without an ending gets
 * `suffix`, where that is safe. */
void bt_choose_file_to_save (GtkWindow *parent, const char *title, const char *stem,
                             const char *suffix, GFile *beside, BtFileChosen done, gpointer data);

typedef struct {
  const char *id;
  const char *label;
  AdwResponseAppearance appearance;
} BtResponse;

typedef void (*BtAnswered) (GtkWindow *parent, const char *id, gpointer data);

typedef struct {
  const char *heading;
  const char *body;        /* plain text, as is the heading */
  BtResponse responses[4]; /* the one for Escape first, the default last */
  GtkWidget *extra;        /* or NULL */
} BtQuestion;

void bt_ask_question (GtkWindow *parent, const BtQuestion *question, BtAnswered answered,
                      gpointer data);
void bt_show_message (GtkWindow *parent, const char *heading, const char *body);
void bt_show_about (GtkWindow *parent);

/* Has a screen reader say something. */
void bt_announce (GtkWidget *widget, const char *text);

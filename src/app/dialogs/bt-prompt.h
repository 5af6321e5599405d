/* Asks for a text, and asks again for as long as it is refused. */
#pragma once

#include <gtk/gtk.h>

/* Its strings must be static, as translations are. */
typedef struct {
  const char *heading;
  const char *body;   /* or NULL */
  const char *accept; /* the button's label */

  /* Acts on the text and returns NULL, or returns what is wrong with it, to be freed. */
  char *(*apply) (const char *text, gpointer data);

  bool is_long; /* the text gets several lines, and Enter starts a new one */
} BtPrompt;

/* Starts with `text` in the field. `data` must live for as long as `parent`. */
void bt_prompt (GtkWindow *parent, const BtPrompt *prompt, const char *text, gpointer data);

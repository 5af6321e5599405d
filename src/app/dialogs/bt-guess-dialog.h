/* Shows the notes on a file that was read, and lets the user correct what the reader guessed. */

#pragma once

#include "files/bt-correction.h"

#include <gtk/gtk.h>

typedef struct {
  const char *heading;
  const GPtrArray *notes;
  BtGuesses guesses;
  BtCorrection correction; /* with which it was read */

  /* Called if the user wants it read otherwise. `free_data` may be NULL. */
  void (*read_again) (BtCorrection correction, gpointer data);
  gpointer data;
  GDestroyNotify free_data;
} BtGuessQuestion;

/* Shows nothing if there are no notes, and only them if nothing can be corrected. */
void bt_ask_about_guesses (GtkWindow *parent, const BtGuessQuestion *question);

/* Asks for one line of text, and asks again for as long as it will not do. */
#pragma once

#include "window/bt-window.h"

typedef struct {
  const char *heading;
  const char *body;                                    /* or NULL */
  const char *accept;                                  /* the button's label */
  char *(*apply) (BtEditor *editor, const char *text); /* returns what is wrong, or NULL */
  void (*then) (BtWindow *window, const char *text);   /* once nothing is wrong; or NULL */
} BtPrompt;

/* The prompt's strings must be static, as translations are. */
void bt_prompt (BtWindow *window, const BtPrompt *prompt, const char *text);

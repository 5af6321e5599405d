/* Whatever a menu, a button or a key does to an editor. The window makes an action of each. */
#pragma once

#include "bt-editor.h"

typedef struct {
  const char *name;                   /* of its action, after "win." */
  bool (*can_run) (BtEditor *editor); /* NULL for always */
  void (*run) (BtEditor *editor);

  /* Commands that come in sets, such as the nudges, have these in place of `run`. */
  void (*run_by) (BtEditor *editor, BtVec by);
  BtVec by;
} BtCommand;

/* A NULL name comes last. */
extern const BtCommand bt_commands[];

/* NULL if none has the name. */
const BtCommand *bt_command_find (const char *name);

/* Whether it applies to the editor as that is now. */
bool bt_command_can_run (const BtCommand *command, BtEditor *editor);

/* Whatever it changes is one step of the history. Nothing runs in the middle of a drag. */
void bt_command_run (const BtCommand *command, BtEditor *editor);

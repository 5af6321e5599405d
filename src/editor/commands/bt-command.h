/* Whatever a menu, a button or a key does to an editor. The window makes an action of each. */
#pragma once

#include "bt-editor.h"
#include "commands/bt-need.h"

typedef struct {
  const char *name; /* of its action, after "win." */
  BtNeed need;
  void (*run) (BtEditor *editor);

  /* Commands that come in sets, such as the nudges, have these in place of `run`. */
  void (*run_by) (BtEditor *editor, BtVec by);
  BtVec by;
  bool adds_up; /* to run it twice is to run it by twice as much */
} BtCommand;

/* A NULL name comes last. */
extern const BtCommand bt_commands[];

/* NULL if none has the name. */
const BtCommand *bt_command_find (const char *name);

/* Whatever it changes is one step of the history. Nothing runs in the middle of a drag, and one
 * whose need is not met says so. */
void bt_command_run (const BtCommand *command, BtEditor *editor);

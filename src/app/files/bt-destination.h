/* Finding out which file the user means to write: the file chooser, and the questions after it.
 *
 * The typed name is completed first, and only then is the user asked about replacing it. No format
 * goes under another's ending without a question, and no export over the open project at all. */
#pragma once

#include "bt-format.h"
#include "bt-workspace.h"

/* Gets the file, which may be overwritten, and its format; or NULL for both if the user cancelled.
 * It may not be called once the window has been closed. */
typedef void (*BtDestinationChosen) (GFile *file, const BtFormat *format, gpointer data);

/* `format` is the one that was asked for. For an export the user may then prefer the one whose
 * ending they typed. `title` must be static, and `data` must live for as long as the window. */
void bt_choose_destination (BtWorkspace *workspace, const char *title, const BtFormat *format,
                            BtDestinationChosen done, gpointer data);

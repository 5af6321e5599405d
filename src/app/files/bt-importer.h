/* Adding curves or a reference image from elsewhere to a window's document. Each function reads
 * with a job, makes one step of the history, and reports failures and warnings. */
#pragma once

#include "bt-format.h"
#include "bt-workspace.h"
#include "dialogs/bt-compat.h"

/* Each takes a file, or else bytes. A table of points is previewed first. */
void bt_import_curves (BtWorkspace *workspace, GFile *file, GBytes *bytes);
void bt_import_image (BtWorkspace *workspace, GFile *file, GBytes *bytes);

/* Each asks for the file. The first takes an image too. */
void bt_choose_and_import (BtWorkspace *workspace);
void bt_choose_and_import_image (BtWorkspace *workspace);

/* A file chooser that shows the formats that Batten reads. */
void bt_choose_readable_file (GtkWindow *parent, const char *title, BtFileChosen done,
                              gpointer data);

/* Offers to scale an airfoil, which has no size of its own. */
void bt_offer_true_size (BtWorkspace *workspace, BtGuesses guesses);

/* What a window lends to the commands that act on it, so that they need not know BtWindow. It holds
 * no state of its own. The window owns all of it, and it is valid for as long as the window. */
#pragma once

#include "files/bt-document-file.h"

#include <adwaita.h>

typedef struct {
  GtkWindow *window; /* the parent for dialogs */
  AdwToastOverlay *toasts;
  GSettings *settings;
  BtEditor *editor;
  BtJobQueue *jobs; /* closed with the window, so a job's owner may be the workspace */
  BtDocumentFile *file;
} BtWorkspace;

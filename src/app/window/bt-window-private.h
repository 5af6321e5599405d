/* Shared by the files that make up the window. */
#pragma once

#include "bt-format.h"
#include "canvas/bt-canvas.h"
#include "dialogs/bt-compat.h"
#include "files/bt-recovery.h"
#include "panels/bt-sidebar.h"
#include "window/bt-window.h"

struct _BtWindow {
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *title;
  AdwToastOverlay *toasts;
  BtCanvas *canvas;
  BtSidebar *sidebar;
  GtkWidget *plot;
  GtkWidget *welcome;
  GtkWidget *examples;
  GMenu *examples_menu;
  GMenu *recent_menu;
  GMenu *context_menu;
  GtkWidget *top_ruler;
  GtkWidget *side_ruler;
  GtkWidget *drawing_grid;
  GtkWidget *loading_card;
  GtkLabel *loading_label;
  GtkProgressBar *loading_bar;

  BtEditor *editor;
  GSettings *settings;
  GFile *file;   /* where Save writes; NULL until it has been chosen */
  char *stamp;   /* of that file, when it was last read or written */
  GFile *source; /* what was opened, be it a project or an import; or NULL */
  char *name;
  AdwToast *toast; /* the last one shown, while it lives */
  BtRecovery *draft;
  guint loading; /* while a file is read, the timer that shows its progress */
  BtProgress load_progress;
  GQueue imports; /* of BtImport: those that wait for the loading to end */
  BtWindow
      *opener; /* weak: the window for whose Open this one was made, until that has succeeded */
  bool saving;
  bool save_again; /* Save came while a save was under way */
  bool closing;    /* once the save is done */
};

/* bt-window.c */
void bt_window_set_file (BtWindow *self, GFile *file, const char *stamp);
void bt_window_set_name (BtWindow *self, const char *name);
/* Each replaces the last, which it has made stale. */
void bt_window_offer (BtWindow *self, const char *text, const char *button, const char *action);
void bt_window_toast (BtWindow *self, const char *text);
void bt_window_dismiss_toast (BtWindow *self);
void bt_window_show_notes (BtWindow *self, const char *heading, const GPtrArray *notes);

/* A file whose folder suits a new one; or NULL. */
GFile *bt_window_neighbour (BtWindow *self);

/* A window that has been closed may still get the result of what it started. */
bool bt_window_is_gone (BtWindow *self);

/* bt-window-actions.c */
void bt_window_add_actions (BtWindow *self);
void bt_window_update_actions (BtWindow *self);

/* bt-window-open.c */
void bt_window_choose_readable (BtWindow *self, const char *title, BtFileChosen done);
void bt_window_choose_and_open (BtWindow *self);
void bt_window_open_file (BtWindow *self, GFile *file);
void bt_window_restore (BtWindow *self, BtRecovery *draft);
/* In a blank window, under a name of the caller's choice. */
void bt_window_open_as (BtWindow *self, GFile *file, const char *name);

/* bt-window-examples.c */
void bt_window_open_example (BtWindow *self, const char *name);
void bt_window_list_examples (BtWindow *self);

/* bt-window-save.c */
void bt_window_save (BtWindow *self);
void bt_window_save_as (BtWindow *self);

/* True if it may close now. If not, it asks, and closes once the answer allows. */
bool bt_window_confirm_close (BtWindow *self);

/* bt-window-export.c */
void bt_window_export (BtWindow *self);

/* bt-window-print.c */
void bt_window_print (BtWindow *self);

/* bt-window-refit.c */
void bt_window_refit (BtWindow *self);

/* bt-window-loading.c */
BtProgress *bt_window_begin_loading (BtWindow *self, const char *title);
void bt_window_cancel_loading (BtWindow *self);

/* False if the window has gone meanwhile. */
bool bt_window_end_loading (BtWindow *self);

/* bt-window-import.c */
/* From a file, or else from bytes. */
void bt_window_import (BtWindow *self, GFile *file, GBytes *bytes);
void bt_window_choose_and_import (BtWindow *self);
void bt_window_drop_file (BtWindow *self, GFile *file);
void bt_window_import_next (BtWindow *self);
void bt_window_forget_imports (BtWindow *self);

/* Offers to scale what came in a format that has no size of its own. */
void bt_window_offer_size (BtWindow *self, const BtFormat *format);

/* bt-window-clipboard.c */
void bt_window_cut (BtWindow *self);
void bt_window_copy (BtWindow *self);
void bt_window_paste (BtWindow *self);

/* bt-window-image.c */
bool bt_file_is_image (GFile *file);
void bt_window_choose_image (BtWindow *self);
void bt_window_use_image (BtWindow *self, GBytes *image);
void bt_window_use_image_file (BtWindow *self, GFile *file);
void bt_window_ask_distance (BtWindow *self);

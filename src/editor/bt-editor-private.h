/* Shared by the files that make up the editor. */
#pragma once

#include "bt-editor.h"
#include "jobs/bt-comparison.h"
#include "model/bt-history.h"

struct _BtEditor {
  GObject parent_instance;

  BtSnapshot current;
  BtSnapshot before_edit; /* empty unless an edit is in hand */
  BtScene *scene_before_edit;
  const BtDocument *saved;
  BtHistory *history;
  BtSolver *solver;
  BtComparison *comparison;

  GBytes *image; /* what `picture` was decoded from */
  BtMipmap *mipmap;
  BtVec measured[2];

  BtView view;
  bool view_is_fitted; /* and untouched since, so that it stays fitted when resized */
  BtTool tool;
  guint snapping; /* of BtSnapping */
  BtDisplay display;
  BtOverlay overlay;
};

/* bt-editor-history.c */
void bt_editor_forget_document (BtEditor *self);

/* bt-editor-view.c */
/* What is on the screen keeps its size when the unit changes. */
void bt_editor_follow_unit (BtEditor *self, BtUnit before);

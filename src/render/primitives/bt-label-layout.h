#pragma once

#include "model/bt-document.h"
#include "primitives/bt-lettering.h"
#include "primitives/bt-view.h"

/* A label as it is drawn in a view from the top, in that view's pixels. */

typedef struct {
  GArray *lines; /* of BtLettering: those that are not empty */
  BtPath *grain; /* lines, with gaps: a shaft and two arrowheads; or none */
} BtLabelLayout;

/* `unit` is the document's. Clear it with bt_label_layout_clear(). */
BtLabelLayout bt_label_layout (const BtLabel *label, BtUnit unit, const BtView *view);
void bt_label_layout_clear (BtLabelLayout *layout);

/* Round all of it, and its start. */
BtBox bt_label_box (const BtLabel *label, BtUnit unit, const BtView *view);

/* The same in the document. */
BtBox bt_label_bounds (const BtLabel *label, BtUnit unit);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtLabelLayout, bt_label_layout_clear)

/* What a size or a place is about: the selection if that has several nodes, and otherwise the
 * active curve. That brings the rest of its group, unless it is a hole. Locked curves are left out.
 */
#pragma once

#include "bt-editor.h"

/* Whether all of the active curve is in it. */
bool bt_subject_has_active_curve (BtEditor *editor);

/* Whether any of a curve is selected or, failing a selection, it is of the active part. `scene` is
 * the editor's. */
bool bt_subject_touches_curve (BtEditor *editor, const BtScene *scene, int curve);

/* Of its whole curves exactly, and of its other nodes; empty if there is nothing to measure. */
BtBox bt_subject_bounds (BtEditor *editor);

/* Whether any of its curves is still a draft, whose size may yet change. */
bool bt_subject_has_draft (BtEditor *editor);

/* These leave the commit to their caller. The second keeps shapes exactly similar, as
 * bt_curve_resize() does. */
void bt_edit_transform_subject (BtEditor *editor, const BtAffine *affine);
void bt_edit_resize_subject (BtEditor *editor, BtVec centre, double factor);

/* Stretches it about `centre` until its bounds are of this size, or as nearly as it can get. */
void bt_edit_stretch_subject (BtEditor *editor, BtVec centre, BtVec size);

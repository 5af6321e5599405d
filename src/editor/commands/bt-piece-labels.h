#pragma once

#include "bt-editor.h"
#include "geometry/bt-affine.h"

/* Labels go with the closed curve that they lie in; see bt_scene_piece_at(). `document` is the one
 * that the editor's present edit is changing, and `curve` an index into it. */

/* For a curve that is moved as a whole. */
void bt_edit_transform_labels_of (BtEditor *editor, BtDocument *document, int curve,
                                  const BtAffine *affine);

/* Removes a curve and its labels. */
void bt_edit_remove_piece (BtEditor *editor, BtDocument *document, int curve);

/* Adds the labels of one of a scene's curves to another document. */
void bt_copy_labels_of (const BtScene *scene, int curve, BtDocument *copied);

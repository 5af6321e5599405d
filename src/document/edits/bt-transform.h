/* Moving and scaling curves and documents, with all that has a position or a length. */
#pragma once

#include "model/bt-document.h"

/* Moves all nodes, and the axis and any given control points with them. */
void bt_curve_transform (BtCurve *curve, const BtAffine *affine);

/* Scales the lengths among its options too, so that the shape is exactly similar. Its offsets keep
 * their distance, as an allowance should. `factor` is above 0. */
void bt_curve_resize (BtCurve *curve, BtVec centre, double factor);

/* Moves and turns it. It keeps its size, and is never mirrored. */
void bt_label_transform (BtLabel *label, const BtAffine *affine);

/* Multiplies all coordinates, the places of notches, and the reference image's width. */
void bt_document_scale (BtDocument *document, double factor);

/* Converts all lengths, so that everything keeps its true size. */
void bt_document_convert (BtDocument *document, BtUnit unit);

/* Moves the labels of a curve that is moved as a whole. */
void bt_document_transform_labels (BtDocument *document, int curve, const BtAffine *affine);

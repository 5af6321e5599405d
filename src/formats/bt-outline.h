/* Exact geometry on its way in from SVG or DXF. */
#pragma once

#include "bt-affine.h"
#include "bt-format.h"

/* Appends an arc of the ellipse centre + u cos t + v sin t, in conics of a quarter turn at most. */
void bt_append_arc (BtPath *path, BtVec centre, BtVec u, BtVec v, double start, double sweep);

/* Appends the line, unless it has no length. */
void bt_append_line (BtPath *path, BtVec from, BtVec to);

BtPath *bt_path_transformed (const BtPath *path, const BtAffine *affine);

/* The most nodes that the path takes as a NURBS. */
gint64 bt_path_node_cost (const BtPath *path);

/* A B-spline curve of exactly this shape. */
BtCurve *bt_curve_of_path (const char *name, const BtPath *path);

/* Counts what a reader leaves out, by kind, to say so once at the end. */
GHashTable *bt_skipped_new (void);
void bt_skipped_add (GHashTable *skipped, const char *kind);
void bt_skipped_report (GHashTable *skipped, GPtrArray *notes);

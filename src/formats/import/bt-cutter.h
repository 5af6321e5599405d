/* Works out the areas of an import, as long as that stays quick. Past its budget each function
 * gives up, and leaves shapes as they are written. Paths are in arrays as in bt-area.h. */
#pragma once

#include "bt-engine.h"

/* All zero at first. */
typedef struct {
  gint64 work;
} BtCutter;

/* Each returns an area to unref; or NULL if it has given up. */
GPtrArray *bt_cutter_fill (BtCutter *cutter, const GPtrArray *paths, bool even_odd);
GPtrArray *bt_cutter_combine (BtCutter *cutter, const GPtrArray *area, BtAreaOperation operation,
                              const GPtrArray *other);

/* Returns what is left of any paths within an area, to unref; or NULL likewise. */
GPtrArray *bt_cutter_cut (BtCutter *cutter, const GPtrArray *paths, const GPtrArray *area);

/* Adds a note if it has given up. `notes` may be NULL. */
void bt_cutter_report (const BtCutter *cutter, GPtrArray *notes);

/* Round their control points. */
BtBox bt_paths_box (const GPtrArray *paths);

/* A tree of the control boxes of all their segments. Free it with bt_box_tree_free(). */
BtBoxTree *bt_paths_tree (const GPtrArray *paths);

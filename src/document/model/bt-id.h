/* Names for curves and nodes that stay with them when others are added, removed or reordered.
 *
 * An index is a position, and holds for one state of a document. Whatever outlasts an edit keeps
 * an id instead. A curve's id is never used again, even after an undo, and is saved where something
 * refers to it. */
#pragma once

#include <glib.h>

/* A curve's is unique in its document, and a node's in its curve. They count from 1. */
typedef guint BtId;

#define BT_NO_ID 0

/* In a file. It leaves room for all that an editor can go on to make. */
#define BT_MAX_ID 2000000000

/* The index of no curve, as BT_NO_NODE is that of no node. */
#define BT_NO_CURVE (-1)

/* Which node, through all edits. */
typedef struct {
  BtId curve;
  BtId node;
} BtNodeRef;

/* Where a node is now. */
typedef struct {
  int curve;
  int node;
} BtNodeIndex;

/* The index of `id` among `count` items, whose ids lie `stride` bytes apart from `first` on; -1 if
 * none has it. The search spreads from `hint`, which may be any number, so it is quick for an item
 * that has not moved far. */
int bt_id_find (const BtId *first, gsize stride, int count, BtId id, int hint);

/* CAD programs draw an outline as loose lines and arcs, with some twice, with ticks at its corners
 * and with gaps of rounding. This puts it together again. The rules are Batten's own. */
#pragma once

#include "bt-format-options.h"
#include "import/bt-fragment.h"

/* Gets one chain, which is valid only during the call, and has what its first fragment had. Returns
 * false to stop. */
typedef bool (*BtChainFunc) (const BtFragment *chain, bool is_joined, gpointer data);

typedef struct {
  const BtReadOptions *options; /* if literal, no gap is closed and no double dropped */
  BtUnit unit;                  /* of the fragments */
  bool only_outlines;           /* fragments that close nothing stay as they are, doubles too */
  BtChainFunc found;
  gpointer data;
} BtChaining;

/* Calls `found` for every chain, even one of a single fragment, in the order of their first
 * fragments. Each BtFragment must have a layer and a valid path with segments. False if `found` has
 * stopped it.
 */
bool bt_chain (const GArray *fragments, const BtChaining *chaining);

/* The settings of a link: a curve that is made from others, and has no nodes. */
#pragma once

#include "model/bt-model.h"

/* As a file has it, such as "mirror"; empty for none. */
const char *bt_link_key (BtLinkKind kind);

/* Each copies so many, which is at least 1. */
void bt_link_set_sources (BtLink *link, const BtId *ids, int count);
void bt_link_set_shares (BtLink *link, const double *shares, int count);

/* Moves, turns and scales its axis, step and distance with the drawing. `closed` is its curve's. */
void bt_link_transform (BtLink *link, bool closed, const BtAffine *affine);

/* From a source to one of its copies, counted from 1, in a mirror or a repeat. */
BtAffine bt_link_placement (const BtLink *link, int copy);

static inline int
bt_link_source_count (const BtLink *link)
{
  return link->of ? (int) (g_bytes_get_size (link->of) / sizeof (BtId)) : 0;
}

static inline const BtId *
bt_link_sources (const BtLink *link)
{
  return g_bytes_get_data (link->of, NULL);
}

static inline int
bt_link_share_count (const BtLink *link)
{
  return link->at ? (int) (g_bytes_get_size (link->at) / sizeof (double)) : 0;
}

static inline const double *
bt_link_shares (const BtLink *link)
{
  return g_bytes_get_data (link->at, NULL);
}

/* Whether it is a mirror or a repeat; a union, a subtraction or an intersection; or either of those
 * that take exactly two sources. */
static inline bool
bt_link_copies (BtLinkKind kind)
{
  return kind == BT_LINK_MIRROR || kind == BT_LINK_REPEAT;
}

static inline bool
bt_link_combines (BtLinkKind kind)
{
  return kind == BT_LINK_UNION || kind == BT_LINK_SUBTRACT || kind == BT_LINK_INTERSECT;
}

static inline bool
bt_link_takes_two (BtLinkKind kind)
{
  return kind == BT_LINK_BETWEEN || kind == BT_LINK_BLEND;
}

/* Whether its outlines run along its sources, and so take their place in the drawing. */
static inline bool
bt_link_uses_up (BtLinkKind kind)
{
  return bt_link_combines (kind) || kind == BT_LINK_PIECE;
}

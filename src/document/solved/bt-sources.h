/* The outlines that others are made from, part by part. */
#pragma once

#include "bt-unit.h"
#include "solved/bt-outline.h"

/* All zero is none. A BtOrigin's path is an index into it. Clear it with bt_sources_clear(). */
typedef struct {
  GPtrArray *outlines; /* of BtOutline, with a reference to each */
  GArray *parts;       /* of int: for each, which part it is in, counted from 0 */
  bool skips_open;     /* open ones were asked for too, and cannot be used */
} BtSources;

/* To the last part, or to a new one. */
void bt_sources_add (BtSources *sources, const BtOutline *outline, bool starts_part);
void bt_sources_clear (BtSources *sources);

/* Whether they are the very same outlines, in the same parts. */
bool bt_sources_equal (const BtSources *a, const BtSources *b);

/* How many the first part has. */
int bt_sources_members (const BtSources *sources);

/* Of those, as bt_nest() does. Free the array. */
int *bt_sources_nest (const BtSources *sources);

/* One operand for each part. It points into the outlines. */
typedef struct {
  BtOperand *at; /* none is inward until the caller says so */
  int count;
  const BtPath **paths;
  BtBox bounds; /* of them all */
} BtOperands;

/* Clear it with bt_operands_clear(). */
BtOperands bt_operands_of (const BtSources *sources);
void bt_operands_clear (BtOperands *operands);

/* 0.01 mm in this unit, as far as that suits a drawing within these bounds. */
double bt_region_tolerance (BtBox bounds, BtUnit unit, BtQuality quality);

static inline int
bt_sources_count (const BtSources *sources)
{
  return sources->outlines ? (int) sources->outlines->len : 0;
}

static inline const BtOutline *
bt_source (const BtSources *sources, int index)
{
  return sources->outlines->pdata[index];
}

static inline int
bt_source_part (const BtSources *sources, int index)
{
  return g_array_index (sources->parts, int, index);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtSources, bt_sources_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtOperands, bt_operands_clear)

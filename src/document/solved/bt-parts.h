/* Solved curves as the operands of an offset or a combination. */
#pragma once

#include "bt-unit.h"
#include "regions/bt-offset.h"
#include "solved/bt-outline.h"

/* Appends `outline` to `members`, and after it the other drawn curves of its part among
 * `outlines`. Both are arrays of BtOutline. Each that is appended gets a reference. */
void bt_part_add_members (GPtrArray *members, const BtOutline *outline, const GPtrArray *outlines);

/* One operand for each part or lone curve. It points into the outlines. */
typedef struct {
  BtOperand *at; /* none is inward until the caller says so */
  int count;
  const BtPath **paths;
  BtBox bounds; /* of them all */
} BtOperands;

/* Of an array that bt_part_add_members() has filled. Clear it with bt_operands_clear(). */
BtOperands bt_operands_of (const GPtrArray *members);
void bt_operands_clear (BtOperands *operands);

/* 0.01 mm in this unit, as far as that suits a drawing within these bounds. */
double bt_region_tolerance (BtBox bounds, BtUnit unit, BtQuality quality);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtOperands, bt_operands_clear)

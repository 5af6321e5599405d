/* The paths of the links that are regions: offsets, combinations and pieces. */
#pragma once

#include "solved/bt-yield.h"

/* Each returns an array that owns its BtPath, whose origins count the recipe's sources, and clears
 * `*is_true` if they failed their check. The first is for one part of the sources. */
GPtrArray *bt_link_offset (const BtRecipe *recipe, const BtOperands *operands, int part,
                           const BtEffort *effort, bool *is_true);

/* A combination's sources must be closed. Its largest loop comes first, as does a piece's edge. */
GPtrArray *bt_link_combination (const BtRecipe *recipe, const BtEffort *effort, bool *is_true);
GPtrArray *bt_link_piece (const BtRecipe *recipe, const BtEffort *effort, bool *is_true);

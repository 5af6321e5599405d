/* What a round tool makes of a curve's rings. */
#pragma once

#include "solved/bt-rings.h"
#include "solved/bt-sources.h"

/* Each completes rings that are being made, whose first source names a tool. The first is quick: it
 * finds gouges and holes to drill. The second finds ridges and what the tool cannot reach; it is
 * given how many rings were tried, and the operands that bound them. */
void bt_rings_check_tool (BtYield *rings);
void bt_rings_sweep_tool (BtYield *rings, int count, const BtOperand *operands, int operand_count,
                          const BtProgress *progress);

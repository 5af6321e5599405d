#include "solved/bt-parts.h"

/* Well within what a cutter holds. Finer costs segments and time. */
#define TOLERANCE_MM 0.01

/* The tolerance's limits, as shares of the drawing's size. The first keeps a tiny one smooth, and
 * the second a huge one quick. A segment costs more the finer it is offset, so a draft stops
 * sooner. */
#define COARSEST 1e-3
#define FINEST 1e-8
#define DRAFT_FINEST 1e-5
/* Nor may it be finer than this share of the distance from the origin, or no fit would meet it. */
#define ROUNDING 1e-13

void
bt_part_add_members (GPtrArray *members, const BtOutline *outline, const GPtrArray *outlines)
{
  g_ptr_array_add (members, bt_outline_ref (outline));
  for (guint i = 0; outline->curve->part && i < outlines->len; i++) {
    const BtOutline *other = outlines->pdata[i];

    if (other != outline && bt_outline_is_drawn (other) &&
        bt_curves_share_part (outline->curve, other->curve))
      g_ptr_array_add (members, bt_outline_ref (other));
  }
}

BtOperands
bt_operands_of (const GPtrArray *members)
{
  BtOperands operands = { g_new (BtOperand, members->len), 0, g_new (const BtPath *, members->len),
                          bt_box_empty () };
  const BtCurve *before = NULL;

  for (guint i = 0; i < members->len; i++) {
    const BtOutline *member = members->pdata[i];

    operands.paths[i] = member->path;
    operands.bounds = bt_box_union (operands.bounds, member->measures->bounds);
    if (before && bt_curves_share_part (before, member->curve))
      operands.at[operands.count - 1].count++;
    else
      operands.at[operands.count++] = (BtOperand) { &operands.paths[i], 1 };
    before = member->curve;
  }
  return operands;
}

void
bt_operands_clear (BtOperands *operands)
{
  g_free (operands->at);
  g_free (operands->paths);
}

double
bt_region_tolerance (BtBox bounds, BtUnit unit, BtQuality quality)
{
  double size = bt_box_diagonal (bounds);
  double finest = quality == BT_QUALITY_FULL ? FINEST : DRAFT_FINEST;
  double wanted = CLAMP (TOLERANCE_MM / bt_unit_in_mm (unit), finest * size, COARSEST * size);

  return fmax (wanted, ROUNDING * bt_norm (bt_box_centre (bounds)));
}

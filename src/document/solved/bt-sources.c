#include "solved/bt-sources.h"

/* Well within what a cutter holds. Finer costs segments and time. */
#define TOLERANCE_MM 0.01

/* The tolerance's limits, as shares of the drawing's size. The first keeps a tiny one smooth, and
 * the second a huge one quick. A segment costs more the finer it is offset, so a draft stops
 * sooner. */
#define COARSEST 1e-3
#define FINEST 1e-8
#define DRAFT_FINEST 1e-5
#define ROUGH_FINEST 4e-4
/* Nor may it be finer than this share of the distance from the origin, or no fit would meet it. */
#define ROUNDING 1e-13

void
bt_sources_add (BtSources *sources, const BtOutline *outline, bool starts_part)
{
  int count = bt_sources_count (sources);
  int part = count == 0 ? 0 : bt_source_part (sources, count - 1) + starts_part;

  if (count == 0)
    *sources = (BtSources) { g_ptr_array_new_with_free_func ((GDestroyNotify) bt_outline_unref),
                             g_array_new (FALSE, FALSE, sizeof (int)) };
  g_ptr_array_add (sources->outlines, bt_outline_ref (outline));
  g_array_append_val (sources->parts, part);
}

void
bt_sources_clear (BtSources *sources)
{
  g_clear_pointer (&sources->outlines, g_ptr_array_unref);
  g_clear_pointer (&sources->parts, g_array_unref);
}

bool
bt_sources_equal (const BtSources *a, const BtSources *b)
{
  if (a->skips_open != b->skips_open)
    return false;
  bool is_equal = bt_sources_count (a) == bt_sources_count (b);

  for (int i = 0; is_equal && i < bt_sources_count (a); i++)
    is_equal =
        bt_source (a, i) == bt_source (b, i) && bt_source_part (a, i) == bt_source_part (b, i);
  return is_equal;
}

int
bt_sources_members (const BtSources *sources)
{
  int count = 0;

  while (count < bt_sources_count (sources) && bt_source_part (sources, count) == 0)
    count++;
  return count;
}

int *
bt_sources_nest (const BtSources *sources)
{
  int count = bt_sources_members (sources);
  g_autofree BtEnclosure *all = g_new (BtEnclosure, count);

  for (int i = 0; i < count; i++)
    all[i] = bt_outline_enclosure (bt_source (sources, i));
  return bt_nest (all, count, NULL);
}

BtOperands
bt_operands_of (const BtSources *sources)
{
  int count = bt_sources_count (sources);
  BtOperands operands = { g_new0 (BtOperand, count), 0, g_new (const BtPath *, count),
                          bt_box_empty () };

  for (int i = 0; i < count; i++) {
    operands.paths[i] = bt_source (sources, i)->path;
    operands.bounds = bt_box_union (operands.bounds, bt_source (sources, i)->measures->bounds);
    if (bt_source_part (sources, i) == operands.count)
      operands.at[operands.count++].paths = &operands.paths[i];
    operands.at[operands.count - 1].count++;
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
  double finest = (double[]) { FINEST, DRAFT_FINEST, ROUGH_FINEST }[quality];
  double wanted = CLAMP (TOLERANCE_MM / bt_unit_in_mm (unit), finest * size, COARSEST * size);

  return fmax (wanted, ROUNDING * bt_norm (bt_box_centre (bounds)));
}

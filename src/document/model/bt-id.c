#include "model/bt-id.h"

static BtId
id_at (const BtId *first, gsize stride, int index)
{
  return G_STRUCT_MEMBER (const BtId, first, index *stride);
}

int
bt_id_find (const BtId *first, gsize stride, int count, BtId id, int hint)
{
  int start = CLAMP (hint, 0, count);

  for (int after = start, before = start - 1; after < count || before >= 0; after++, before--) {
    if (after < count && id_at (first, stride, after) == id)
      return after;
    if (before >= 0 && id_at (first, stride, before) == id)
      return before;
  }
  return -1;
}

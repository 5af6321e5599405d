#include "model/bt-lineage.h"

#include "model/bt-link.h"

typedef enum {
  UNSEEN,
  ON_THE_WAY,
  ORDERED
} Visit;

/* A link on the way down to its sources, with the next of those to look at. */
typedef struct {
  int link, next;
} Descent;

static void
note_break (BtLineage *lineage, int link, BtId missing)
{
  if (lineage->broken != BT_NO_CURVE)
    return;
  lineage->broken = link;
  lineage->missing = missing;
}

static void
find_sources (BtLineage *lineage, const BtDocument *document)
{
  g_autoptr (GHashTable) entries = g_hash_table_new (g_int_hash, g_int_equal);
  BtCurveEntry *first = (BtCurveEntry *) document->curves->data;

  /* An entry starts with its id. */
  for (int i = 0; i < lineage->count; i++)
    g_hash_table_add (entries, &first[i]);
  lineage->starts = g_new0 (int, lineage->count + 1);
  for (int i = 0; i < lineage->count; i++) {
    const BtLink *link = &first[i].curve->link;

    for (int j = 0; j < bt_link_source_count (link); j++) {
      const BtCurveEntry *entry = g_hash_table_lookup (entries, &bt_link_sources (link)[j]);

      g_array_append_vals (lineage->sources,
                           (int[]) { entry ? (int) (entry - first) : BT_NO_CURVE }, 1);
      if (!entry)
        note_break (lineage, i, bt_link_sources (link)[j]);
    }
    lineage->starts[i + 1] = (int) lineage->sources->len;
  }
}

/* Depth first, with a stack of its own, since a chain may be as long as the document. */
static void
order_from (BtLineage *lineage, int start, guint8 *visits, GArray *stack)
{
  visits[start] = ON_THE_WAY;
  g_array_append_vals (stack, &(Descent) { start }, 1);
  while (stack->len > 0) {
    Descent *top = &g_array_index (stack, Descent, stack->len - 1);

    if (top->next == bt_lineage_source_count (lineage, top->link)) {
      visits[top->link] = ORDERED;
      g_array_append_val (lineage->order, top->link);
      g_array_set_size (stack, stack->len - 1);
      continue;
    }

    int *source = &g_array_index (lineage->sources, int, lineage->starts[top->link] + top->next++);
    if (*source != BT_NO_CURVE && visits[*source] == ON_THE_WAY) {
      note_break (lineage, top->link, BT_NO_ID);
      *source = BT_NO_CURVE;
    } else if (*source != BT_NO_CURVE && visits[*source] == UNSEEN &&
               bt_lineage_source_count (lineage, *source) > 0) {
      visits[*source] = ON_THE_WAY;
      g_array_append_vals (stack, &(Descent) { *source }, 1);
    }
  }
}

BtLineage *
bt_lineage_new (const BtDocument *document)
{
  BtLineage *lineage = g_atomic_rc_box_new (BtLineage);

  *lineage = (BtLineage) { g_array_new (FALSE, FALSE, sizeof (int)), BT_NO_CURVE,
                           .count = bt_document_curve_count (document),
                           .sources = g_array_new (FALSE, FALSE, sizeof (int)) };
  if (!bt_document_has_links (document))
    return lineage;

  g_autofree guint8 *visits = g_new0 (guint8, lineage->count);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (Descent));

  find_sources (lineage, document);
  for (int i = 0; i < lineage->count; i++)
    if (visits[i] == UNSEEN && bt_lineage_source_count (lineage, i) > 0)
      order_from (lineage, i, visits, stack);
  return lineage;
}

BtLineage *
bt_lineage_ref (const BtLineage *lineage)
{
  return g_atomic_rc_box_acquire ((BtLineage *) lineage);
}

static void
lineage_clear (gpointer data)
{
  BtLineage *lineage = data;

  g_array_unref (lineage->order);
  g_array_unref (lineage->sources);
  g_free (lineage->starts);
}

void
bt_lineage_unref (BtLineage *lineage)
{
  g_atomic_rc_box_release_full (lineage, lineage_clear);
}

void
bt_lineage_flag_followers (const BtLineage *lineage, bool *flags)
{
  for (guint i = 0; i < lineage->order->len; i++) {
    int link = g_array_index (lineage->order, int, i);

    for (int j = 0; j < bt_lineage_source_count (lineage, link); j++)
      flags[link] |= bt_lineage_source (lineage, link, j) != BT_NO_CURVE &&
                     flags[bt_lineage_source (lineage, link, j)];
  }
}

void
bt_lineage_flag_sources (const BtLineage *lineage, bool *flags)
{
  for (int i = (int) lineage->order->len - 1; i >= 0; i--) {
    int link = g_array_index (lineage->order, int, i);

    for (int j = 0; flags[link] && j < bt_lineage_source_count (lineage, link); j++)
      if (bt_lineage_source (lineage, link, j) != BT_NO_CURVE)
        flags[bt_lineage_source (lineage, link, j)] = true;
  }
}

bool
bt_lineage_has_source (const BtLineage *lineage, int link, int source)
{
  for (int i = 0; i < bt_lineage_source_count (lineage, link); i++)
    if (bt_lineage_source (lineage, link, i) == source)
      return true;
  return false;
}

void
bt_lineage_settle (const BtLineage *lineage, BtDocument *document)
{
  for (guint i = 0; i < lineage->order->len; i++) {
    int link = g_array_index (lineage->order, int, i);
    int first = bt_lineage_source (lineage, link, 0);
    BtLinkKind kind = bt_document_curve (document, link)->link.kind;
    bool closed = bt_link_uses_up (kind) || (kind != BT_LINK_BLEND && first != BT_NO_CURVE &&
                                             bt_document_curve (document, first)->closed);

    if (closed != bt_document_curve (document, link)->closed)
      bt_document_edit (document, link)->closed = closed;
  }
}

#include "model/bt-document.h"

#include "model/bt-link.h"

#include <glib/gi18n.h>

/* Up to this, the number that ends a name is taken to count curves, however few there are. */
#define RUNNING_NUMBERS 20

static BtCurveEntry *
entry_at (BtDocument *document, int index)
{
  return &g_array_index (document->curves, BtCurveEntry, index);
}

static bool
has_index (const BtDocument *document, int index)
{
  return index >= 0 && index < bt_document_curve_count (document);
}

static BtDocument *
empty_document (BtId *last_id, BtUnit unit)
{
  BtDocument *document = g_atomic_rc_box_new (BtDocument);

  *document = (BtDocument) { .unit = unit,
                             .last_id = last_id,
                             .curves = g_array_new (FALSE, FALSE, sizeof (BtCurveEntry)) };
  return document;
}

BtDocument *
bt_document_new (void)
{
  return empty_document (g_atomic_rc_box_new0 (BtId), BT_UNIT_MM);
}

BtDocument *
bt_document_new_like (const BtDocument *document)
{
  return empty_document (g_atomic_rc_box_acquire (document->last_id), document->unit);
}

BtDocument *
bt_document_copy (const BtDocument *document)
{
  BtDocument *copy = g_atomic_rc_box_new (BtDocument);

  *copy = *document;
  bt_record_finish_copy (&bt_document_record, copy);
  g_atomic_rc_box_acquire (copy->last_id);
  copy->curves = g_array_copy (document->curves);
  for (int i = 0; i < bt_document_curve_count (copy); i++)
    bt_curve_ref (bt_document_curve (copy, i));
  return copy;
}

const BtDocument *
bt_document_ref (const BtDocument *document)
{
  return g_atomic_rc_box_acquire ((gpointer) document);
}

static void
document_clear (gpointer data)
{
  BtDocument *document = data;

  for (int i = 0; i < bt_document_curve_count (document); i++)
    bt_curve_unref (bt_document_curve (document, i));
  g_array_unref (document->curves);
  g_atomic_rc_box_release (document->last_id);
  bt_record_clear (&bt_document_record, document);
}

void
bt_document_unref (const BtDocument *document)
{
  g_atomic_rc_box_release_full ((gpointer) document, document_clear);
}

static BtId
fresh_id (BtDocument *document)
{
  return (BtId) g_atomic_int_add (document->last_id, 1) + 1;
}

static void
use_up_ids (BtDocument *document, BtId last)
{
  BtId used = g_atomic_int_get (document->last_id);

  if (used < last)
    g_atomic_int_add (document->last_id, last - used);
}

void
bt_document_set_id (BtDocument *document, int index, BtId id, bool is_saved)
{
  use_up_ids (document, id);
  entry_at (document, index)->id = id;
  entry_at (document, index)->is_saved = is_saved;
}

static void
follow_id (BtId *id, GHashTable *fresh)
{
  gpointer found = *id == BT_NO_ID ? NULL : g_hash_table_lookup (fresh, id);

  *id = found ? ((BtCurveEntry *) found)->id : BT_NO_ID;
}

/* A link whose ids stay is left as it is, so that what was made of it still counts. */
static void
follow_sources (BtDocument *document, int index, GHashTable *fresh)
{
  const BtLink *link = &bt_document_curve (document, index)->link;
  int count = bt_link_source_count (link);
  g_autofree BtId *ids = g_memdup2 (bt_link_sources (link), count * sizeof (BtId));

  for (int i = 0; i < count; i++)
    follow_id (&ids[i], fresh);
  if (memcmp (ids, bt_link_sources (link), count * sizeof (BtId)) != 0)
    bt_link_set_sources (&bt_document_edit (document, index)->link, ids, count);
}

void
bt_document_renumber (BtDocument *document, const BtDocument *other, bool keeps_saved)
{
  g_autoptr (GArray) old = g_array_copy (document->curves);
  g_autoptr (GHashTable) fresh = g_hash_table_new (g_int_hash, g_int_equal);
  BtId *last_id = g_atomic_rc_box_acquire (other->last_id);

  g_atomic_rc_box_release (document->last_id);
  document->last_id = last_id;
  for (int i = 0; i < bt_document_curve_count (document); i++)
    if (keeps_saved && entry_at (document, i)->is_saved)
      use_up_ids (document, entry_at (document, i)->id);
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    if (!keeps_saved || !entry_at (document, i)->is_saved)
      bt_document_set_id (document, i, fresh_id (document), false);
    g_hash_table_insert (fresh, &g_array_index (old, BtCurveEntry, i).id, entry_at (document, i));
  }
  for (int i = 0; i < bt_list_count (document->labels); i++)
    follow_id (&bt_document_edit_label (document, i)->curve, fresh);
  for (int i = 0; i < bt_document_curve_count (document); i++)
    if (bt_curve_is_link (bt_document_curve (document, i)))
      follow_sources (document, i, fresh);
}

void
bt_document_take_curve (BtDocument *document, const BtDocument *other, int index)
{
  BtCurveEntry entry = g_array_index (other->curves, BtCurveEntry, index);

  bt_curve_ref (entry.curve);
  g_array_append_val (document->curves, entry);
  for (int i = 0;
       i < bt_list_count (other->labels) && bt_list_count (document->labels) < BT_MAX_LISTED; i++)
    if (bt_document_label (other, i)->curve == entry.id)
      bt_list_append_copy (&document->labels, &bt_label_record, bt_document_label (other, i));
}

GHashTable *
bt_document_saved_ids (const BtDocument *document)
{
  GHashTable *ids = g_hash_table_new (g_int_hash, g_int_equal);

  for (int i = 0; i < bt_document_curve_count (document); i++)
    if (g_array_index (document->curves, BtCurveEntry, i).is_saved)
      g_hash_table_add (ids, &g_array_index (document->curves, BtCurveEntry, i).id);
  for (int i = 0; i < bt_list_count (document->labels); i++)
    g_hash_table_add (ids, (gpointer) &bt_document_label (document, i)->curve);
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    const BtLink *link = &bt_document_curve (document, i)->link;

    for (int j = 0; j < bt_link_source_count (link); j++)
      g_hash_table_add (ids, (gpointer) &bt_link_sources (link)[j]);
  }
  return ids;
}

void
bt_document_insert (BtDocument *document, int index, const BtCurve *curve)
{
  g_return_if_fail (index >= 0 && index <= bt_document_curve_count (document));

  BtCurveEntry entry = { fresh_id (document), false, curve };

  g_array_insert_val (document->curves, index, entry);
}

int
bt_document_add (BtDocument *document, const BtCurve *curve)
{
  int index = bt_document_curve_count (document);

  bt_document_insert (document, index, curve);
  return index;
}

void
bt_document_replace (BtDocument *document, int index, const BtCurve *curve)
{
  g_return_if_fail (has_index (document, index));

  bt_curve_unref (bt_document_curve (document, index));
  entry_at (document, index)->curve = curve;
}

void
bt_document_remove (BtDocument *document, int index)
{
  g_return_if_fail (has_index (document, index));

  bt_curve_unref (bt_document_curve (document, index));
  g_array_remove_index (document->curves, index);
}

/* Of the links that use up their sources, but for one. Unref the set, whose keys are their ids. */
static GHashTable *
ids_used_up (const BtDocument *document, int except)
{
  GHashTable *ids = g_hash_table_new (g_int_hash, g_int_equal);

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    const BtLink *link = &bt_document_curve (document, i)->link;

    for (int j = 0; i != except && bt_link_uses_up (link->kind) && j < bt_link_source_count (link);
         j++)
      g_hash_table_add (ids, (gpointer) &bt_link_sources (link)[j]);
  }
  return ids;
}

static void
release_guides (BtDocument *document, int index)
{
  g_autoptr (BtDocument) before = bt_document_copy (document);
  g_autoptr (GHashTable) used = ids_used_up (before, index);
  const BtLink *link = &bt_document_curve (before, index)->link;

  for (int i = 0, source = 0; i < bt_link_source_count (link); i++) {
    source = bt_document_find_curve (document, bt_link_sources (link)[i], source);
    if (source != BT_NO_CURVE && !g_hash_table_contains (used, &bt_link_sources (link)[i]))
      bt_document_edit (document, source)->guide = false;
  }
}

void
bt_document_delete (BtDocument *document, int index)
{
  if (bt_link_uses_up (bt_document_curve (document, index)->link.kind))
    release_guides (document, index);
  for (int i = bt_list_count (document->labels) - 1; i >= 0; i--)
    if (bt_document_label (document, i)->curve == bt_document_curve_id (document, index))
      bt_list_remove (&document->labels, &bt_label_record, i);
  bt_document_remove (document, index);
}

void
bt_document_move (BtDocument *document, int from, int to)
{
  g_return_if_fail (has_index (document, from) && has_index (document, to));

  BtCurveEntry entry = *entry_at (document, from);

  g_array_remove_index (document->curves, from);
  g_array_insert_val (document->curves, to, entry);
}

BtCurve *
bt_document_edit (BtDocument *document, int index)
{
  g_assert (has_index (document, index));

  BtCurve *curve = bt_curve_make_writable (bt_document_curve (document, index));

  entry_at (document, index)->curve = curve;
  return curve;
}

int
bt_document_find_curve (const BtDocument *document, BtId id, int hint)
{
  int count = bt_document_curve_count (document);

  if (count == 0 || id == BT_NO_ID)
    return BT_NO_CURVE;
  return bt_id_find (&g_array_index (document->curves, BtCurveEntry, 0).id, sizeof (BtCurveEntry),
                     count, id, hint);
}

BtNodeIndex
bt_document_find_node (const BtDocument *document, BtNodeRef ref, BtNodeIndex hint)
{
  int curve = bt_document_find_curve (document, ref.curve, hint.curve);

  if (curve == BT_NO_CURVE)
    return BT_NO_NODE_INDEX;

  int node = bt_curve_find_node (bt_document_curve (document, curve), ref.node, hint.node);

  return node == BT_NO_NODE ? BT_NO_NODE_INDEX : (BtNodeIndex) { curve, node };
}

bool
bt_document_equal (const BtDocument *a, const BtDocument *b)
{
  if (bt_document_curve_count (a) != bt_document_curve_count (b) ||
      !bt_record_equal (&bt_document_record, a, b))
    return false;

  for (int i = 0; i < bt_document_curve_count (a); i++)
    if (!bt_curve_equal (bt_document_curve (a, i), bt_document_curve (b, i)))
      return false;
  return true;
}

bool
bt_document_same_reference_image (const BtDocument *a, const BtDocument *b)
{
  return a->reference_image.present == b->reference_image.present &&
         bt_record_equal (&bt_reference_image_record, a, b);
}

bool
bt_reference_images_look_alike (const BtReferenceImage *a, const BtReferenceImage *b)
{
  bool is_alike = a->data == b->data && a->orientation == b->orientation &&
                  a->sheet.present == b->sheet.present;

  for (int i = 0; is_alike && a->sheet.present && i < 4; i++)
    is_alike = bt_vec_equal (a->sheet.corners.corners[i], b->sheet.corners.corners[i]) &&
               a->sheet.aspect == b->sheet.aspect;
  return is_alike;
}

void
bt_document_remove_reference_image (BtDocument *document)
{
  bt_record_clear (&bt_reference_image_record, document);
  document->reference_image = (BtReferenceImage) { 0 };
}

BtLabel *
bt_document_add_label (BtDocument *document, const char *text, BtVec point)
{
  BtLabel label = { (char *) text, bt_drop_z (point), BT_USUAL_LABEL_SIZE };

  return bt_list_append_copy (&document->labels, &bt_label_record, &label);
}

GHashTable *
bt_document_names (const BtDocument *document)
{
  GHashTable *names = g_hash_table_new (g_str_hash, g_str_equal);

  for (int i = 0; i < bt_document_curve_count (document); i++)
    g_hash_table_add (names, bt_document_curve (document, i)->name);
  return names;
}

char *
bt_document_fresh_name (const BtDocument *document)
{
  g_autoptr (GHashTable) taken = bt_document_names (document);
  for (int number = 1;; number++) {
    char *name = g_strdup_printf (_ ("Curve %d"), number);

    if (!g_hash_table_contains (taken, name))
      return name;
    g_free (name);
  }
}

/* `stem` with the first number from `number` on that makes a free name. */
static char *
numbered_name (GHashTable *taken, const char *stem, guint64 number)
{
  for (;; number++) {
    char *name = g_strdup_printf ("%s %" G_GUINT64_FORMAT, stem, number);

    if (!g_hash_table_contains (taken, name))
      return name;
    g_free (name);
  }
}

char *
bt_free_name (GHashTable *taken, const char *wanted)
{
  return g_hash_table_contains (taken, wanted) ? numbered_name (taken, wanted, 2)
                                               : g_strdup (wanted);
}

/* A number above the count of names is no running one, but a size or a section's. Among many names
 * the search starts at their count, or it would take time with the square of the copies. */
char *
bt_name_for_copy (GHashTable *taken, const char *name)
{
  const char *space = strrchr (name, ' ');
  guint64 count = g_hash_table_size (taken);
  guint64 number = 0;

  if (!g_hash_table_contains (taken, name) || !space)
    return bt_free_name (taken, name);

  g_autofree char *stem = g_strndup (name, space - name);

  if (space[1] != '0' &&
      g_ascii_string_to_unsigned (space + 1, 10, 1, MAX (count, RUNNING_NUMBERS), &number, NULL))
    return numbered_name (taken, stem, count > RUNNING_NUMBERS ? count + 1 : number + 1);
  return bt_free_name (taken, name);
}

char *
bt_document_fresh_part (const BtDocument *document, const char *wanted)
{
  g_autoptr (GHashTable) parts = g_hash_table_new (g_str_hash, g_str_equal);

  for (int i = 0; i < bt_document_curve_count (document); i++)
    if (bt_document_curve (document, i)->part)
      g_hash_table_add (parts, bt_document_curve (document, i)->part);
  return bt_free_name (parts, wanted);
}

bool
bt_document_has_links (const BtDocument *document)
{
  for (int i = 0; i < bt_document_curve_count (document); i++)
    if (bt_curve_is_link (bt_document_curve (document, i)))
      return true;
  return false;
}

void
bt_document_share_followers (BtDocument *document, int index, int further)
{
  for (int i = 0; i < bt_document_curve_count (document) && further > 0; i++) {
    const BtLink *link = &bt_document_curve (document, i)->link;
    g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (BtId));

    for (int j = 0; j < bt_link_source_count (link) && !bt_link_takes_two (link->kind); j++) {
      g_array_append_vals (ids, &bt_link_sources (link)[j], 1);
      for (int k = 1; k <= further && bt_link_sources (link)[j] == entry_at (document, index)->id;
           k++)
        g_array_append_val (ids, entry_at (document, index + k)->id);
    }
    if ((int) ids->len > bt_link_source_count (link))
      bt_link_set_sources (&bt_document_edit (document, i)->link, (const BtId *) ids->data,
                           (int) ids->len);
  }
}

void
bt_document_drop_saved_ids (BtDocument *document)
{
  for (int i = 0; i < bt_document_curve_count (document); i++)
    entry_at (document, i)->is_saved = false;
}

bool
bt_document_is_empty (const BtDocument *document)
{
  return bt_document_node_count (document) == 0 && !document->reference_image.present &&
         !document->labels;
}

int
bt_document_node_count (const BtDocument *document)
{
  int count = 0;

  for (int i = 0; i < bt_document_curve_count (document); i++)
    count += bt_curve_node_count (bt_document_curve (document, i));
  return count;
}

gsize
bt_document_memory_beyond (const BtDocument *document, const BtDocument *other)
{
  g_autoptr (GHashTable) shared = g_hash_table_new (NULL, NULL);
  gsize size = sizeof *document + document->curves->len * sizeof (BtCurveEntry) +
               bt_list_count (document->labels) * sizeof (BtLabel);

  for (int i = 0; i < bt_document_curve_count (other); i++)
    g_hash_table_add (shared, (gpointer) bt_document_curve (other, i));
  for (int i = 0; i < bt_document_curve_count (document); i++)
    if (!g_hash_table_contains (shared, bt_document_curve (document, i)))
      size += bt_curve_memory (bt_document_curve (document, i));
  if (document->reference_image.data &&
      document->reference_image.data != other->reference_image.data)
    size += g_bytes_get_size (document->reference_image.data);
  return size;
}

#include "model/bt-document.h"

#include "edits/bt-curve-edit.h"

#include <glib/gi18n.h>

BtDocument *
bt_document_new (void)
{
  BtDocument *document = g_atomic_rc_box_new0 (BtDocument);

  document->curves = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_curve_unref);
  return document;
}

BtDocument *
bt_document_copy (const BtDocument *document)
{
  BtDocument *copy = bt_document_new ();

  copy->unit = document->unit;
  copy->reference_image = document->reference_image;
  copy->reference_image.data =
      document->reference_image.data ? g_bytes_ref (document->reference_image.data) : NULL;
  copy->reference_image.foreign = g_strdup (document->reference_image.foreign);
  copy->foreign = g_strdup (document->foreign);
  for (int i = 0; i < bt_document_curve_count (document); i++)
    bt_document_add (copy, bt_curve_ref (bt_document_curve (document, i)));
  return copy;
}

BtDocument *
bt_document_ref (const BtDocument *document)
{
  return g_atomic_rc_box_acquire ((BtDocument *) document);
}

void
bt_reference_image_clear (BtReferenceImage *reference_image)
{
  g_clear_pointer (&reference_image->data, g_bytes_unref);
  g_free (reference_image->foreign);
  *reference_image = (BtReferenceImage){ 0 };
}

static void
document_clear (gpointer data)
{
  BtDocument *document = data;

  g_ptr_array_unref (document->curves);
  bt_reference_image_clear (&document->reference_image);
  g_free (document->foreign);
}

void
bt_document_unref (BtDocument *document)
{
  g_atomic_rc_box_release_full (document, document_clear);
}

int
bt_document_add (BtDocument *document, BtCurve *curve)
{
  g_ptr_array_add (document->curves, curve);
  return bt_document_curve_count (document) - 1;
}

void
bt_document_replace (BtDocument *document, int index, BtCurve *curve)
{
  bt_curve_unref (document->curves->pdata[index]);
  document->curves->pdata[index] = curve;
}

BtCurve *
bt_document_edit (BtDocument *document, int index)
{
  BtCurve *curve = g_ptr_array_index (document->curves, index);

  if (bt_curve_is_shared (curve)) {
    document->curves->pdata[index] = bt_curve_copy (curve);
    bt_curve_unref (curve);
  }
  return g_ptr_array_index (document->curves, index);
}

bool
bt_reference_image_equal (const BtReferenceImage *a, const BtReferenceImage *b)
{
  return a->present == b->present && a->data == b->data && bt_vec_equal (a->centre, b->centre) &&
         a->width == b->width && a->opacity == b->opacity && a->locked == b->locked;
}

bool
bt_document_equal (const BtDocument *a, const BtDocument *b)
{
  if (a->unit != b->unit || !bt_reference_image_equal (&a->reference_image, &b->reference_image) ||
      bt_document_curve_count (a) != bt_document_curve_count (b))
    return false;
  for (int i = 0; i < bt_document_curve_count (a); i++)
    if (!bt_curve_equal (bt_document_curve (a, i), bt_document_curve (b, i)))
      return false;
  return true;
}

static void
scale_reference_image (BtReferenceImage *reference_image, double factor)
{
  reference_image->centre = bt_scale (reference_image->centre, factor);
  reference_image->width *= factor;
}

void
bt_document_scale (BtDocument *document, double factor)
{
  BtAffine scale = bt_affine_scale (bt_vec (0, 0), (BtVec){ factor, factor, factor });

  for (int i = 0; i < bt_document_curve_count (document); i++)
    bt_curve_transform (bt_document_edit (document, i), &scale);
  scale_reference_image (&document->reference_image, factor);
}

void
bt_document_convert (BtDocument *document, BtUnit unit)
{
  double factor = bt_unit_in_mm (document->unit) / bt_unit_in_mm (unit);

  if (unit == document->unit)
    return;
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    BtCurve *curve = bt_document_edit (document, i);

    bt_curve_resize (curve, bt_vec (0, 0), factor);
    curve->offsets.distance *= factor;
    curve->offsets.tool_diameter *= factor;
  }
  scale_reference_image (&document->reference_image, factor);
  document->unit = unit;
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
  gsize size = sizeof *document + document->curves->len * sizeof (BtCurve *);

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

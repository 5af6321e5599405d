/* Everything that a project file holds. Like its curves, a shared document is immutable: to change
 * one, copy it, which is cheap, and edit the copy. */
#pragma once

#include "bt-unit.h"
#include "model/bt-curve.h"

/* A picture to trace over. The project holds the file's bytes, so it goes wherever that goes. */
typedef struct {
  bool present;
  GBytes *data; /* NULL if the project lacks it */
  BtVec centre;
  double width;
  double opacity;
  bool locked;
  char *foreign;
} BtReferenceImage;

typedef struct {
  BtUnit unit;
  BtReferenceImage reference_image;
  GPtrArray *curves; /* of BtCurve, the one drawn first at 0 */
  char *foreign;     /* see BtForeign */
} BtDocument;

BtDocument *bt_document_new (void);
BtDocument *bt_document_copy (const BtDocument *document);
BtDocument *bt_document_ref (const BtDocument *document);
void bt_document_unref (BtDocument *document);

/* Takes over `curve`, and returns its index. */
int bt_document_add (BtDocument *document, BtCurve *curve);

/* Takes over `curve`. */
void bt_document_replace (BtDocument *document, int index, BtCurve *curve);

/* The curve, copied first if anyone else holds it. */
BtCurve *bt_document_edit (BtDocument *document, int index);

bool bt_document_equal (const BtDocument *a, const BtDocument *b);

void bt_reference_image_clear (BtReferenceImage *reference_image);
bool bt_reference_image_equal (const BtReferenceImage *a, const BtReferenceImage *b);

/* Converts all lengths, so that everything keeps its true size. */
void bt_document_convert (BtDocument *document, BtUnit unit);

/* Multiplies all coordinates. */
void bt_document_scale (BtDocument *document, double factor);

/* A set of its curves' own strings. */
GHashTable *bt_document_names (const BtDocument *document);

/* Such as "Curve 3": the first that no curve has. */
char *bt_document_fresh_name (const BtDocument *document);

int bt_document_node_count (const BtDocument *document);

/* The bytes that it does not share with `other`. */
gsize bt_document_memory_beyond (const BtDocument *document, const BtDocument *other);

static inline int
bt_document_curve_count (const BtDocument *document)
{
  return (int) document->curves->len;
}

static inline const BtCurve *
bt_document_curve (const BtDocument *document, int index)
{
  return g_ptr_array_index (document->curves, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtDocument, bt_document_unref)

/* Everything that a project file holds; bt-model.h has its members. Like its curves, a document
 * that anyone else holds is const: to change one, copy it, which is cheap, and edit the copy.
 * Indices must be in range. */
#pragma once

#include "model/bt-curve.h"

#define BT_NO_NODE_INDEX ((BtNodeIndex) { BT_NO_CURVE, BT_NO_NODE })

/* Each makes a document that the caller may change, and must release with bt_document_unref(). A
 * new one is empty, and in millimetres. A copy shares the curves, and they keep their ids. */
BtDocument *bt_document_new (void);
BtDocument *bt_document_copy (const BtDocument *document);

/* Likewise an empty one that has another's unit, and gives none of its ids. */
BtDocument *bt_document_new_like (const BtDocument *document);

/* Any thread may call these. */
const BtDocument *bt_document_ref (const BtDocument *document);
void bt_document_unref (const BtDocument *document);

/* Each takes over a reference to `curve`, and gives it a new id. The first returns its index. */
int bt_document_add (BtDocument *document, const BtCurve *curve);
void bt_document_insert (BtDocument *document, int index, const BtCurve *curve);

/* Takes over a reference to `curve`, which gets the id of the one that it replaces. */
void bt_document_replace (BtDocument *document, int index, const BtCurve *curve);

/* Adds one of another's curves with its id, which must be free, and its labels. */
void bt_document_take_curve (BtDocument *document, const BtDocument *other, int index);

/* The first is for a curve that others replace. The second takes its labels too, and brings the
 * guides that only this link used up back into the drawing. */
void bt_document_remove (BtDocument *document, int index);
void bt_document_delete (BtDocument *document, int index);

/* For a reader: the id need not be unique yet. */
void bt_document_set_id (BtDocument *document, int index, BtId id, bool is_saved);

/* Gives its curves, or those whose ids no file gave, ids that `other` has never had. What refers to
 * them follows. */
void bt_document_renumber (BtDocument *document, const BtDocument *other, bool keeps_saved);

/* The set of those that a file of it has, keyed by pointers to BtId. Unref it. */
GHashTable *bt_document_saved_ids (const BtDocument *document);

/* Reorders the curves, so that the one at `from` is at `to`. */
void bt_document_move (BtDocument *document, int from, int to);

/* The curve, copied first if anyone else holds it. The document owns it. */
BtCurve *bt_document_edit (BtDocument *document, int index);

/* The index of the curve with this id, or BT_NO_CURVE. It is quickest if that is near `hint`. */
int bt_document_find_curve (const BtDocument *document, BtId id, int hint);

/* Where the node is now, found quickest near `hint`; BT_NO_NODE_INDEX if it is gone. */
BtNodeIndex bt_document_find_node (const BtDocument *document, BtNodeRef ref, BtNodeIndex hint);

/* Whether the two would be saved alike; the second looks at their reference images alone. */
bool bt_document_equal (const BtDocument *a, const BtDocument *b);
bool bt_document_same_reference_image (const BtDocument *a, const BtDocument *b);

/* Whether two reference images have the same pixels, wherever they lie. */
bool bt_reference_images_look_alike (const BtReferenceImage *a, const BtReferenceImage *b);

void bt_document_remove_reference_image (BtDocument *document);

/* Adds a label of the usual size, with a copy of the text. The document owns it, and it is valid
 * until labels are added or removed. */
BtLabel *bt_document_add_label (BtDocument *document, const char *text, BtVec point);

/* The set of its curves' names. Unref the table; the strings are the curves' own. */
GHashTable *bt_document_names (const BtDocument *document);

/* Such as "Curve 3", translated: the first that no curve has. Free it. */
char *bt_document_fresh_name (const BtDocument *document);

/* `wanted`, or else that with a number: a name that is not in the set, or that no part has. Free
 * it. */
char *bt_free_name (GHashTable *taken, const char *wanted);
char *bt_document_fresh_part (const BtDocument *document, const char *wanted);

/* The same, but a running number goes on: after "Curve 1" comes "Curve 2". */
char *bt_name_for_copy (GHashTable *taken, const char *name);

bool bt_document_has_links (const BtDocument *document);

/* For a curve that has become several: whatever is made from it is made from so many curves after
 * it too, if it takes any number. */
void bt_document_share_followers (BtDocument *document, int index, int further);

/* Forgets which ids a file gave. */
void bt_document_drop_saved_ids (BtDocument *document);

/* Whether it has no node, no label and no reference image. */
bool bt_document_is_empty (const BtDocument *document);

/* Of all curves together. */
int bt_document_node_count (const BtDocument *document);

/* About how many bytes it does not share with `other`. */
gsize bt_document_memory_beyond (const BtDocument *document, const BtDocument *other);

static inline int
bt_document_curve_count (const BtDocument *document)
{
  return (int) document->curves->len;
}

static inline const BtCurve *
bt_document_curve (const BtDocument *document, int index)
{
  return g_array_index (document->curves, BtCurveEntry, index).curve;
}

static inline BtId
bt_document_curve_id (const BtDocument *document, int index)
{
  return g_array_index (document->curves, BtCurveEntry, index).id;
}

static inline const BtNode *
bt_document_node (const BtDocument *document, BtNodeIndex index)
{
  return bt_curve_node (bt_document_curve (document, index.curve), index.node);
}

static inline BtNodeRef
bt_document_node_ref (const BtDocument *document, BtNodeIndex index)
{
  return (BtNodeRef) { bt_document_curve_id (document, index.curve),
                       bt_document_node (document, index)->id };
}

static inline const BtLabel *
bt_document_label (const BtDocument *document, int index)
{
  return &g_array_index (document->labels, BtLabel, index);
}

/* The index of the curve that a label goes with, or BT_NO_CURVE. */
static inline int
bt_document_label_curve (const BtDocument *document, int index)
{
  BtId id = bt_document_label (document, index)->curve;

  return bt_document_find_curve (document, id, (int) id - 1);
}

static inline BtLabel *
bt_document_edit_label (BtDocument *document, int index)
{
  return &g_array_index (document->labels, BtLabel, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtDocument, bt_document_unref)

#include "solved/bt-commit.h"

#include "edits/bt-symmetry.h"
#include "solved/bt-carry.h"
#include "solved/bt-survey.h"

#include "solved/bt-unlink.h"
#include <glib/gi18n.h>

typedef struct {
  const BtDocument *before, *edited;
  BtDocument *mended; /* a copy, once anything needs mending */
} Commit;

static BtDocument *
mend (Commit *commit)
{
  if (!commit->mended)
    commit->mended = bt_document_copy (commit->edited);
  return commit->mended;
}

static bool
is_unchanged (const Commit *commit, int curve)
{
  int old =
      bt_document_find_curve (commit->before, bt_document_curve_id (commit->edited, curve), curve);

  return old != BT_NO_CURVE &&
         bt_document_curve (commit->before, old) == bt_document_curve (commit->edited, curve);
}

static void
drop_broken_symmetry (Commit *commit, GPtrArray *notes)
{
  bool has_dropped = false;

  for (int i = 0; i < bt_document_curve_count (commit->edited); i++) {
    const BtCurve *curve = bt_document_curve (commit->edited, i);

    if (curve->symmetry.on && !is_unchanged (commit, i) &&
        bt_symmetry_pivot (curve) == BT_NO_PIVOT) {
      bt_document_edit (mend (commit), i)->symmetry.on = false;
      has_dropped = true;
    }
  }
  if (has_dropped)
    g_ptr_array_add (notes,
                     g_strdup (_ ("The curve is no longer symmetric, so its symmetry is off.")));
}

static int
count_curved_shapes (const BtCurve *curve)
{
  int count = 0;

  for (int i = 0; i < bt_curve_node_count (curve); i++)
    count += bt_curve_span (curve, i).arc || bt_curve_span (curve, i).fullness > 0;
  return count;
}

/* Whether a shaped span has lost a node, and is now part of a free one. */
static bool
has_released_shape (const BtCurve *old, const BtCurve *curve)
{
  int count = bt_curve_node_count (old);
  bool was_shaped = false;

  if (bt_curve_node_count (curve) >= count || count_curved_shapes (old) == 0)
    return false;

  for (int i = (curve->closed ? 2 * count : count) - 1, now = 0, gone = 0; i >= 0; i--) {
    now = bt_curve_find_node (curve, bt_curve_node (old, i % count)->id, now);
    was_shaped |= bt_curve_span (old, i).arc || bt_curve_span (old, i).fullness > 0;
    gone += now == BT_NO_NODE;
    if (now == BT_NO_NODE)
      continue;
    if (gone > 0 && was_shaped && bt_curve_node_has_side (curve, now, BT_SIDE_OUT) &&
        !bt_span_is_shaped (bt_curve_span (curve, now)))
      return true;
    was_shaped = false;
    gone = 0;
  }
  return false;
}

static void
tell_of_released_shapes (const Commit *commit, GPtrArray *notes)
{
  for (int i = 0; i < bt_document_curve_count (commit->edited); i++) {
    int old = bt_document_find_curve (commit->before, bt_document_curve_id (commit->edited, i), i);

    if (old != BT_NO_CURVE && has_released_shape (bt_document_curve (commit->before, old),
                                                  bt_document_curve (commit->edited, i))) {
      g_ptr_array_add (
          notes, g_strdup (_ ("The spans that merged had other shapes, so the new one is free.")));
      return;
    }
  }
}

/* A link keeps the shape that it had before its source went. */
static void
unlink_orphans (Commit *commit, const BtScene *known, GPtrArray *notes)
{
  g_autoptr (BtLineage) lineage = bt_lineage_new (commit->edited);

  if (lineage->broken == BT_NO_CURVE)
    return;

  g_autoptr (BtScene) before = bt_scene_new (commit->before, BT_QUALITY_FULL, known, NULL);
  int count = bt_unlink_orphans (&(BtUnlinking) { before }, mend (commit));

  g_ptr_array_add (
      notes,
      g_strdup_printf (ngettext ("%d link lost a source, and became ordinary curves.",
                                 "%d links lost a source, and became ordinary curves.", count),
                       count));
}

static void
settle_links (Commit *commit)
{
  if (!bt_document_has_links (commit->edited))
    return;

  g_autoptr (BtLineage) lineage = bt_lineage_new (mend (commit));
  bt_lineage_settle (lineage, commit->mended);
}

static void
carry_markings (Commit *commit, const BtScene *known, GPtrArray *notes)
{
  if (!bt_carry_is_needed (commit->before, commit->edited))
    return;

  g_autoptr (BtScene) before = bt_scene_new (commit->before, BT_QUALITY_DRAFT, known, NULL);
  char *note = bt_carry_markings (before, mend (commit));

  if (note)
    g_ptr_array_add (notes, note);
}

/* It is new, its curve was replaced or is a guide, or it was moved without that. */
static bool
needs_placing (const Commit *commit, int index)
{
  const BtLabel *label = bt_document_label (commit->edited, index);
  int curve = bt_document_label_curve (commit->edited, index);
  bool has_moved =
      bt_list_count (commit->before->labels) == bt_list_count (commit->edited->labels) &&
      !bt_vec_equal (label->point, bt_document_label (commit->before, index)->point);

  if (curve == BT_NO_CURVE)
    return !label->has_curve || label->curve != BT_NO_ID || has_moved;
  return bt_document_curve (commit->edited, curve)->guide ||
         (has_moved && is_unchanged (commit, curve));
}

void
bt_place_labels (BtDocument *document, const BtScene *known)
{
  g_autoptr (BtScene) scene = NULL;

  for (int i = 0; i < bt_list_count (document->labels); i++) {
    BtLabel *label = bt_document_edit_label (document, i);

    if (label->has_curve)
      continue;
    if (!scene) {
      g_autoptr (BtDocument) copy = bt_document_copy (document);

      scene = bt_scene_new (copy, BT_QUALITY_DRAFT, known, NULL);
    }

    int piece = bt_scene_piece_at (scene, label->point);

    label->curve = piece == BT_NO_OUTLINE
                       ? BT_NO_ID
                       : bt_document_curve_id (document, bt_scene_listing (scene, piece)->curve);
    label->has_curve = true;
  }
}

const BtDocument *
bt_commit (const BtDocument *before, const BtDocument *edited, const BtScene *known,
           GPtrArray *notes)
{
  Commit commit = { before, edited };

  drop_broken_symmetry (&commit, notes);
  tell_of_released_shapes (&commit, notes);
  carry_markings (&commit, known, notes);
  for (int i = 0; i < bt_list_count (edited->labels); i++)
    if (needs_placing (&commit, i))
      bt_document_edit_label (mend (&commit), i)->has_curve = false;
  unlink_orphans (&commit, known, notes);
  settle_links (&commit);
  if (!commit.mended)
    return bt_document_ref (edited);
  bt_place_labels (commit.mended, known);
  return commit.mended;
}

#include "edits/bt-link-moves.h"

#include "edits/bt-transform.h"
#include "model/bt-lineage.h"
#include "model/bt-link.h"

/* Whether its outlines follow the map although its own settings stay. */
static bool
follows_unchanged (const BtLink *link, const BtAffine *affine)
{
  bool is_shift =
      bt_vec_equal (affine->x_axis, bt_vec (1, 0)) && bt_vec_equal (affine->y_axis, bt_vec (0, 1));

  return !bt_link_copies (link->kind) ||
         (link->kind == BT_LINK_REPEAT && link->turn == 0 && is_shift);
}

void
bt_document_move_links (BtDocument *document, const BtSelection *selection, bool *moved,
                        const BtAffine *affine)
{
  g_autoptr (BtLineage) lineage = bt_lineage_new (document);

  for (guint i = 0; i < lineage->order->len; i++) {
    int index = g_array_index (lineage->order, int, i);
    const BtLink *link = &bt_document_curve (document, index)->link;
    bool is_selected = bt_selection_has_curve (selection, document, index);

    moved[index] = is_selected || follows_unchanged (link, affine);
    for (int j = 0; j < bt_lineage_source_count (lineage, index); j++)
      moved[index] &= bt_lineage_source (lineage, index, j) != BT_NO_CURVE &&
                      moved[bt_lineage_source (lineage, index, j)];
    if (moved[index] && (is_selected || link->kind == BT_LINK_PIECE))
      bt_curve_transform (bt_document_edit (document, index), affine);
    if (moved[index])
      bt_document_transform_labels (document, index, affine);
  }
}

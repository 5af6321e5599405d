#include "commands/bt-piece-labels.h"

#include "edits/bt-transform.h"

static bool
lies_in (const BtScene *scene, int curve, const BtLabel *label)
{
  return curve != BT_NO_CURVE &&
         bt_box_contains (bt_scene_outline (scene, curve)->measures->bounds, label->point) &&
         bt_scene_piece_at (scene, label->point) == curve;
}

static int
index_in (const BtScene *scene, const BtDocument *document, int curve)
{
  return bt_document_find_curve (scene->document, bt_document_curve_id (document, curve), curve);
}

/* It goes by where they lay before the edit, since another piece may have carried one here. */
void
bt_edit_transform_labels_of (BtEditor *editor, BtDocument *document, int curve,
                             const BtAffine *affine)
{
  const BtScene *before = bt_editor_settled_scene (editor);
  int count = MIN (bt_list_count (document->labels), bt_list_count (before->document->labels));

  for (int i = 0; i < count; i++)
    if (lies_in (before, index_in (before, document, curve),
                 bt_document_label (before->document, i)))
      bt_label_transform (bt_document_edit_label (document, i), affine);
}

void
bt_edit_remove_piece (BtEditor *editor, BtDocument *document, int curve)
{
  const BtScene *before = bt_editor_settled_scene (editor);

  for (int i = bt_list_count (document->labels) - 1; i >= 0; i--)
    if (lies_in (before, index_in (before, document, curve), bt_document_label (document, i)))
      bt_list_remove (&document->labels, &bt_label_record, i);
  bt_document_remove (document, curve);
}

void
bt_copy_labels_of (const BtScene *scene, int curve, BtDocument *copied)
{
  for (int i = 0; i < bt_list_count (scene->document->labels); i++)
    if (lies_in (scene, curve, bt_document_label (scene->document, i)))
      bt_list_append_copy (&copied->labels, &bt_label_record,
                           bt_document_label (scene->document, i));
}

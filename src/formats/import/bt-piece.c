#include "import/bt-piece.h"

void
bt_piece_transform (BtPiece *piece, const BtAffine *affine)
{
  g_return_if_fail (piece != NULL && piece->path != NULL && affine != NULL);

  g_autoptr (BtPath) before = piece->path;

  piece->path = bt_path_transformed (before, affine);
  for (int i = 0; piece->nurbs && i < piece->nurbs->count; i++)
    piece->nurbs->controls[i].point = bt_affine_apply (affine, piece->nurbs->controls[i].point);
}

void
bt_piece_clear (BtPiece *piece)
{
  g_clear_pointer (&piece->path, bt_path_free);
  g_clear_pointer (&piece->nurbs, bt_nurbs_free);
}

GArray *
bt_pieces_new (void)
{
  GArray *pieces = g_array_new (FALSE, FALSE, sizeof (BtPiece));

  g_array_set_clear_func (pieces, (GDestroyNotify) bt_piece_clear);
  return pieces;
}

BtBox
bt_pieces_box (const GArray *pieces)
{
  BtBox box = bt_box_empty ();

  for (guint i = 0; i < pieces->len; i++)
    box = bt_box_union (box, bt_path_control_box (g_array_index (pieces, BtPiece, i).path));
  return box;
}

void
bt_pieces_transform (GArray *pieces, const BtAffine *affine)
{
  guint kept = 0;

  for (guint i = 0; i < pieces->len; i++) {
    BtPiece piece = g_array_index (pieces, BtPiece, i);

    g_array_index (pieces, BtPiece, i) = (BtPiece) { 0 };
    bt_piece_transform (&piece, affine);
    if (bt_path_segment_count (piece.path) > 0)
      g_array_index (pieces, BtPiece, kept++) = piece;
    else
      bt_piece_clear (&piece);
  }
  g_array_set_size (pieces, kept);
}

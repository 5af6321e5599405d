#include "dxf/bt-dxf-drawing.h"

#include "bt-format-messages.h"
#include "dxf/bt-dxf-decode.h"
#include "dxf/bt-dxf-hatch.h"
#include "dxf/bt-dxf-mesh.h"
#include "dxf/bt-dxf-text.h"
#include "edits/bt-curve-nurbs.h"
#include "import/bt-chaining.h"
#include "import/bt-nesting.h"
#include "import/bt-upright.h"
#include "solved/bt-commit.h"

/* DXF's own limit, in characters. */
#define LONGEST_NAME 255

/* In mm: of a label's letters, and of a stroke. */
#define SMALLEST 0.1
#define LARGEST 1000

typedef struct {
  const BtReadOptions *options;
  BtDocument *document;
  BtNesting *nesting;
  gint64 nodes;
  GError **error;

  const BtDxfPiece *piece;
  int cutting_line; /* the index of the piece's first; or BT_NO_CURVE */
} Finishing;

static void
label_clear (gpointer label)
{
  g_free (((BtLabel *) label)->text);
}

static void
piece_free (gpointer data)
{
  BtDxfPiece *piece = data;

  g_free (piece->name);
  g_array_unref (piece->lines);
  g_array_unref (piece->loops);
  g_array_unref (piece->edges);
  g_array_unref (piece->labels);
  g_array_unref (piece->notches);
  g_free (piece);
}

BtDxfPiece *
bt_dxf_pieces_add (GPtrArray *pieces, char *name)
{
  BtDxfPiece *piece = g_new (BtDxfPiece, 1);

  *piece = (BtDxfPiece) { name,
                          bt_fragments_new (),
                          bt_fragments_new (),
                          bt_fragments_new (),
                          g_array_new (FALSE, FALSE, sizeof (BtLabel)),
                          g_array_new (FALSE, FALSE, sizeof (BtLabel)) };
  g_array_set_clear_func (piece->labels, label_clear);
  g_ptr_array_add (pieces, piece);
  return piece;
}

GPtrArray *
bt_dxf_pieces_new (void)
{
  GPtrArray *pieces = g_ptr_array_new_with_free_func (piece_free);

  bt_dxf_pieces_add (pieces, NULL);
  return pieces;
}

static void
move_fragments (GArray *to, GArray *from)
{
  gsize count = 0;
  g_autofree BtFragment *all = g_array_steal (from, &count);

  g_array_append_vals (to, all, count);
}

/* Afterwards all that shows of it is among its lines. */
static void
gather_lines (BtDxfPiece *piece)
{
  bt_drop_shared_edges (piece->edges);
  move_fragments (piece->lines, piece->edges);
  bt_drop_drawn_loops (piece->loops, piece->lines);
  move_fragments (piece->lines, piece->loops);
}

static void
transform_all (const GPtrArray *pieces, const BtAffine *affine)
{
  for (guint i = 0; i < pieces->len; i++) {
    BtDxfPiece *piece = pieces->pdata[i];

    bt_fragments_transform (piece->lines, affine);
    for (guint j = 0; j < piece->labels->len; j++)
      bt_dxf_label_transform (&g_array_index (piece->labels, BtLabel, j), affine);
    for (guint j = 0; j < piece->notches->len; j++)
      bt_dxf_label_transform (&g_array_index (piece->notches, BtLabel, j), affine);
  }
}

static BtBox
box_of_all (const GPtrArray *pieces)
{
  BtBox box = bt_box_empty ();

  for (guint i = 0; i < pieces->len; i++)
    box = bt_box_union (box, bt_fragments_box (((const BtDxfPiece *) pieces->pdata[i])->lines));
  return box;
}

static BtUnit
settle_frame (const GPtrArray *pieces, const BtDxfUnitHints *hints, const BtReadOptions *options)
{
  BtAffine view;

  if (bt_find_flat_view (((const BtDxfPiece *) pieces->pdata[0])->lines, options, &view))
    transform_all (pieces, &view);

  BtVec size = bt_box_size (box_of_all (pieces));
  BtDxfScale scale = bt_dxf_scale (hints, fmax (size.x, size.y), options);

  if (scale.factor != 1)
    transform_all (pieces,
                   (BtAffine[]) { bt_affine_scale (
                       bt_vec (0, 0), (BtVec) { scale.factor, scale.factor, scale.factor }) });
  return scale.unit;
}

static char *
name_for (const Finishing *finishing, const char *layer)
{
  if (!finishing->piece->name && g_str_equal (layer, BT_DXF_DEFAULT_LAYER))
    return g_strdup_printf ("%s %d", finishing->options->name,
                            bt_document_curve_count (finishing->document) + 1);

  g_autofree char *name =
      finishing->piece->name ? g_strdup (finishing->piece->name) : bt_dxf_unescape (layer);

  return g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), LONGEST_NAME));
}

/* Only cutouts are holes in a piece: its other outlines are sizes, seams and marks. */
static void
place_in_piece (Finishing *finishing, BtCurve *curve, const BtFragment *whole)
{
  BtApparelRole role = bt_apparel_role (whole->layer);
  bool is_first =
      role == BT_APPAREL_CUTTING_LINE && curve->closed && finishing->cutting_line == BT_NO_CURVE;
  g_autofree char *group = g_strdup_printf ("%p", (const void *) finishing->piece);

  curve->style.dashed |= role == BT_APPAREL_SEWING_LINE;
  curve->guide |= role == BT_APPAREL_FOLD;
  if (is_first)
    finishing->cutting_line = bt_document_curve_count (finishing->document) - 1;
  if (is_first || (role == BT_APPAREL_CUTOUT && curve->closed))
    bt_nesting_add (finishing->nesting, group, BT_HOLES_NESTED, whole->path);
}

static bool
add_curve (const BtFragment *whole, bool is_joined, gpointer data)
{
  Finishing *finishing = data;
  g_autofree char *name = name_for (finishing, whole->layer);
  g_autofree char *layer = g_ascii_strup (whole->layer, -1);
  g_autofree char *group =
      g_strdup_printf ("%06x %d %d %s", whole->style.stroke | whole->style.fill,
                       whole->style.dashed, whole->hidden, layer);

  finishing->nodes += whole->nurbs ? whole->nurbs->count : bt_path_node_cost (whole->path);
  if (!bt_check_node_count (finishing->nodes, finishing->error))
    return false;

  BtCurve *curve = whole->nurbs ? bt_curve_new (name) : bt_curve_of_path (name, whole->path);

  if (whole->nurbs)
    bt_curve_set_nurbs (curve, whole->nurbs);
  curve->hidden = whole->hidden;
  curve->guide = whole->guide;
  curve->style = whole->style;
  if (whole->width > 0)
    curve->style.width = fmin (whole->width * bt_unit_in_mm (finishing->document->unit), LARGEST);
  bt_document_add (finishing->document, curve);
  if (finishing->piece->name)
    place_in_piece (finishing, curve, whole);
  else if (curve->closed)
    bt_nesting_add (finishing->nesting, group, BT_HOLES_NESTED, whole->path);
  return bt_check_curve_count (bt_document_curve_count (finishing->document), finishing->error);
}

static void
add_label (const Finishing *finishing, const BtLabel *read)
{
  BtDocument *document = finishing->document;

  if (!isfinite (read->size + read->angle + read->grain) ||
      !(bt_norm (read->point) <= BT_MAX_COORDINATE))
    return;

  BtLabel *label = bt_document_add_label (document, read->text, bt_drop_z (read->point));

  if (read->size > 0)
    label->size = CLAMP (read->size * bt_unit_in_mm (document->unit), SMALLEST, LARGEST);
  label->angle = read->angle;
  label->grain = read->grain;
  label->has_curve = finishing->cutting_line != BT_NO_CURVE;
  label->curve =
      label->has_curve ? bt_document_curve_id (document, finishing->cutting_line) : BT_NO_ID;
}

static bool
add_piece (Finishing *finishing, const BtDxfPiece *piece)
{
  finishing->piece = piece;
  finishing->cutting_line = BT_NO_CURVE;
  if (!bt_chain (piece->lines, &(BtChaining) { finishing->options, finishing->document->unit, false,
                                               add_curve, finishing }))
    return false;
  if (finishing->cutting_line != BT_NO_CURVE && piece->notches->len > 0)
    bt_apparel_add_notches (bt_document_edit (finishing->document, finishing->cutting_line),
                            piece->notches);
  for (guint i = 0; i < piece->labels->len; i++)
    add_label (finishing, &g_array_index (piece->labels, BtLabel, i));
  return true;
}

BtDocument *
bt_dxf_pieces_finish (GPtrArray *pieces, const BtDxfUnitHints *hints, const BtReadOptions *options,
                      GError **error)
{
  g_autoptr (BtDocument) document = bt_document_new ();
  g_autoptr (BtNesting) nesting = bt_nesting_new (document);
  Finishing finishing = { options, document, nesting, 0, error };

  for (guint i = 0; i < pieces->len; i++)
    gather_lines (pieces->pdata[i]);
  document->unit = settle_frame (pieces, hints, options);
  if (!bt_check_extent (box_of_all (pieces), error))
    return NULL;
  for (guint i = 0; i < pieces->len; i++)
    if (!add_piece (&finishing, pieces->pdata[i]))
      return NULL;
  bt_nesting_settle (nesting, options->notes);
  bt_place_labels (document, NULL);
  return g_steal_pointer (&document);
}

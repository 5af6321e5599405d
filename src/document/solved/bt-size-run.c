#include "solved/bt-size-run.h"

#include "bt-number.h"
#include "edits/bt-transform.h"

#include <glib/gi18n.h>
#include <string.h>

/* A curve bulges in its own way as its nodes are stretched, so the stretch is corrected so often,
 * or until the size is right to this share. */
#define MAX_STRETCHES 12
#define SAME_SIZE 1e-7

/* A size may be no smaller or larger than the piece by this factor. */
#define MOST_CHANGE 10.0

/* A size's label goes where its outline is furthest from the next, of so many places. Its letters
 * fit that gap, within these limits in mm, and stand this share of their size off the line. */
#define LABEL_PLACES 48
#define SMALLEST_LABEL 2.0
#define LABEL_LIFT 0.12

/* The piece, in a frame whose x runs along its length. */
typedef struct {
  const BtScene *scene;
  int curve;
  const BtSizeRun *run;
  double angle; /* of that x, in radians */
  BtBox bounds; /* in that frame */
} Piece;

double
bt_size_in_name (const char *name, double fallback)
{
  const char *space = strrchr (name, ' ');
  double size = 0;

  return space && bt_number_parse (space, &size) ? size : fallback;
}

/* Such as "Sole 42", for "Sole" and for the piece's own "Sole 41". Free it. */
static char *
name_for (const Piece *piece, const char *name, double size)
{
  const char *end = strrchr (name, bt_size_in_name (name, NAN) == piece->run->size ? ' ' : '\0');

  return g_strdup_printf ("%.*s %s", (int) (end - name), name, bt_number_rounded (size, 2).text);
}

static BtBox
bounds_in_frame (const BtPath *path, double angle)
{
  BtAffine turn = bt_affine_rotate (bt_vec (0, 0), -angle);
  g_autoptr (BtPath) turned = bt_path_transformed (path, &turn);
  g_autoptr (BtMeasures) measures = bt_measures_new (turned);

  return measures->bounds;
}

static double
length_angle (const BtScene *scene, int curve)
{
  BtVec size = bt_box_size (bt_scene_part_bounds (scene, curve));

  for (int i = 0; i < bt_list_count (scene->document->labels); i++) {
    const BtLabel *label = bt_document_label (scene->document, i);

    if (label->grain > 0 && bt_document_label_curve (scene->document, i) != BT_NO_CURVE &&
        bt_scene_part_first (scene, bt_document_label_curve (scene->document, i)) ==
            bt_scene_part_first (scene, curve))
      return bt_radians (label->angle);
  }
  return size.y > size.x ? G_PI_2 : 0;
}

static Piece
piece_of (const BtScene *scene, int curve, const BtSizeRun *run)
{
  Piece piece = { scene, curve, run, length_angle (scene, curve), bt_box_empty () };

  BT_FOR_PART (i, scene, curve)
    piece.bounds = bt_box_union (piece.bounds,
                                 bounds_in_frame (bt_scene_outline (scene, i)->path, piece.angle));
  return piece;
}

BtVec
bt_size_run_dimensions (const BtScene *scene, int curve)
{
  return bt_box_size (piece_of (scene, curve, NULL).bounds);
}

static BtVec
dimensions_of (const Piece *piece, double size)
{
  return bt_add_scaled (bt_box_size (piece->bounds),
                        bt_vec (piece->run->length_step, piece->run->width_step),
                        size - piece->run->size);
}

static bool
is_sensible (const Piece *piece, double size)
{
  BtVec own = bt_box_size (piece->bounds);
  BtVec other = dimensions_of (piece, size);

  return fabs (log (other.x / own.x)) < log (MOST_CHANGE) &&
         fabs (log (other.y / own.y)) < log (MOST_CHANGE);
}

char *
bt_size_run_objection (const BtScene *scene, int curve, const BtSizeRun *run)
{
  Piece piece = piece_of (scene, curve, run);
  double count = floor (run->size - run->first) + floor (run->last - run->size) + 1;
  double nodes = 0;

  BT_FOR_PART (i, scene, curve) {
    if (bt_curve_is_link (bt_scene_outline (scene, i)->curve))
      return g_strdup (_ ("A link has no nodes to grade. Unlink it first."));
    nodes += count * bt_curve_node_count (bt_document_curve (scene->document, i));
  }
  if (!(run->first <= run->size && run->size <= run->last && count > 1))
    return g_strdup (
        _ ("The run must have this size and at least one other. Change where it starts or ends."));
  if (count > BT_MAX_SIZES || nodes + bt_document_node_count (scene->document) > BT_MAX_NODES ||
      count + bt_list_count (scene->document->labels) > BT_MAX_LISTED)
    return g_strdup (_ ("That is too many sizes. Choose a shorter run."));
  if (!is_sensible (&piece, run->first) || !is_sensible (&piece, run->last))
    return g_strdup (_ ("The steps are too large for this piece. Choose smaller ones."));
  return NULL;
}

static BtAffine
stretch_by (const Piece *piece, BtVec factors)
{
  BtAffine into = bt_affine_rotate (bt_vec (0, 0), -piece->angle);
  BtAffine scale =
      bt_affine_scale (bt_box_centre (piece->bounds), (BtVec) { factors.x, factors.y, 1 });
  BtAffine back = bt_affine_rotate (bt_vec (0, 0), piece->angle);
  BtAffine scaled = bt_affine_then (&into, &scale);

  return bt_affine_then (&scaled, &back);
}

static BtOutline *
stretched (const Piece *piece, int member, BtVec factors, BtProgress *progress)
{
  g_autoptr (BtCurve) curve = bt_curve_copy (bt_document_curve (piece->scene->document, member));
  BtAffine stretch = stretch_by (piece, factors);

  bt_curve_transform (curve, &stretch);
  return bt_outline_new (curve, BT_QUALITY_FULL, progress);
}

static BtVec
factors_for (const Piece *piece, double size, BtProgress *progress)
{
  BtVec wanted = dimensions_of (piece, size);
  BtVec reached = bt_box_size (piece->bounds);
  BtVec factors = bt_vec (1, 1);

  for (int i = 0;
       i < MAX_STRETCHES && bt_distance (reached, wanted) > SAME_SIZE * bt_norm (wanted) &&
       reached.x * reached.y > 0;
       i++) {
    BtBox bounds = bt_box_empty ();

    factors = bt_vec (factors.x * wanted.x / reached.x, factors.y * wanted.y / reached.y);
    BT_FOR_PART (member, piece->scene, piece->curve) {
      g_autoptr (BtOutline) outline = stretched (piece, member, factors, progress);

      bounds = bt_box_union (bounds, bounds_in_frame (outline->path, piece->angle));
    }
    reached = bt_box_size (bounds);
  }
  return factors;
}

/* The two have the same nodes. */
static void
grade_notches (BtCurve *curve, const BtOutline *outline, const BtOutline *original)
{
  const GArray *edges = bt_outline_edges (outline);
  const GArray *old_edges = bt_outline_edges (original);

  for (int i = 0;
       i < bt_list_count (curve->notches) && edges->len > 0 && edges->len == old_edges->len; i++) {
    int edge = bt_edges_find_node (edges, bt_curve_notch_node (curve, i) -
                                              bt_curve_notch (curve, i)->backward);

    if (bt_edges_at (old_edges, edge).length > 0)
      bt_curve_edit_notch (curve, i)->distance *=
          bt_edges_at (edges, edge).length / bt_edges_at (old_edges, edge).length;
  }
}

/* Just inside the outline and along it. */
static void
add_label (BtDocument *document, const Piece *piece, const BtOutline *outline, BtId id, double size)
{
  BtVec own = bt_box_size (piece->bounds);
  BtAffine growth = stretch_by (
      piece, bt_vec (1 + piece->run->length_step / own.x, 1 + piece->run->width_step / own.y));
  double mm = bt_unit_in_mm (document->unit);
  BtPose best = { 0 };
  double widest = -1;

  for (int i = 0; i < LABEL_PLACES; i++) {
    BtPose pose =
        bt_outline_pose_along (outline, (i + 0.5) / LABEL_PLACES * outline->measures->length);
    double gap =
        fabs (bt_cross (pose.tangent, bt_sub (bt_affine_apply (&growth, pose.point), pose.point)));

    best = gap > widest ? pose : best;
    widest = fmax (gap, widest);
  }

  BtVec along = bt_scale (best.tangent, outline->measures->area < 0 ? -1 : 1);
  double letters = CLAMP (widest * mm, SMALLEST_LABEL, BT_USUAL_LABEL_SIZE);
  BtLabel *label = bt_document_add_label (
      document, bt_number_rounded (size, 2).text,
      bt_add_scaled (best.point, bt_left_perp (along), LABEL_LIFT * letters / mm));

  label->curve = id;
  label->has_curve = true;
  label->size = letters;
  label->angle = round (bt_degrees (bt_heading (along)));
}

static void
add_size (BtDocument *document, const Piece *piece, double size, BtProgress *progress)
{
  const BtCurve *own = bt_document_curve (piece->scene->document, piece->curve);
  g_autofree char *wanted_part = name_for (piece, own->part ? own->part : "", size);
  g_autofree char *part = own->part ? bt_document_fresh_part (document, wanted_part) : NULL;
  BtVec factors = factors_for (piece, size, progress);

  BT_FOR_PART (i, piece->scene, piece->curve) {
    const BtOutline *original = bt_scene_outline (piece->scene, i);
    g_autoptr (BtOutline) outline = size == piece->run->size
                                        ? bt_outline_ref (original)
                                        : stretched (piece, i, factors, progress);
    g_autofree char *name = name_for (piece, original->curve->name, size);
    BtCurve *curve = bt_curve_copy (outline->curve);

    bt_curve_set_name (curve, name);
    bt_curve_set_part (curve, part);
    grade_notches (curve, outline, original);
    if (outline == original)
      bt_document_replace (document, i, curve);
    else
      bt_document_add (document, curve);
    if (i == bt_scene_part_first (piece->scene, i) && outline->measures->count > 0)
      add_label (document, piece, outline,
                 bt_document_curve_id (
                     document, outline == original ? i : bt_document_curve_count (document) - 1),
                 size);
  }
}

BtDocument *
bt_size_run_add (const BtScene *scene, int curve, const BtSizeRun *run, BtProgress *progress)
{
  BtDocument *document = bt_document_copy (scene->document);
  Piece piece = piece_of (scene, curve, run);
  int smaller = (int) (run->size - run->first);
  int count = smaller + (int) (run->last - run->size) + 1;

  for (int i = 0; i < count && !bt_progress_is_cancelled (progress); i++)
    add_size (document, &piece, run->size + (i - smaller), progress);
  return document;
}

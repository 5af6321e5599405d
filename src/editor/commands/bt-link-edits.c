#include "commands/bt-link-edits.h"

#include "model/bt-link.h"
#include "solved/bt-link-making.h"
#include "solved/bt-survey.h"
#include <glib/gi18n.h>

/* As shares of the sources' size: the gap to a new copy, and a new offset's distance. */
#define USUAL_GAP 0.25
#define USUAL_OFFSET 0.04
/* An axis or a centre goes through the origin if that is within so many sizes. */
#define NEAR_ORIGIN 3.0

#define ROW_COPIES 3
#define RING_COPIES 5
#define USUAL_BETWEENS 3

static bool
is_chosen (BtEditor *editor, int curve)
{
  const BtSelection *selection = bt_editor_selection (editor);

  return bt_selection_is_empty (selection) ? curve == selection->curve
                                           : bt_selection_touches_curve (selection, curve);
}

/* Of int: the first curve of each chosen part that is drawn. */
static GArray *
chosen_parts (BtEditor *editor)
{
  const BtScene *scene = bt_editor_scene (editor);
  GArray *parts = g_array_new (FALSE, FALSE, sizeof (int));

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    bool is_wanted = false;

    if (bt_scene_part_first (scene, i) != i || !bt_outline_is_drawn (bt_scene_outline (scene, i)))
      continue;
    BT_FOR_PART_CURVES (member, scene, i)
      is_wanted |= is_chosen (editor, member);
    if (is_wanted)
      g_array_append_val (parts, i);
  }
  return parts;
}

static GArray *
members_of (const BtScene *scene, const GArray *parts)
{
  GArray *members = g_array_new (FALSE, FALSE, sizeof (int));

  for (guint i = 0; i < parts->len; i++)
    BT_FOR_PART_CURVES (member, scene, g_array_index (parts, int, i))
      g_array_append_val (members, member);
  return members;
}

static BtBox
bounds_of (const BtScene *scene, int curve)
{
  BtBox bounds = bt_scene_part_bounds (scene, curve);

  BT_FOR_OUTLINES (i, scene, curve)
    bounds = bt_box_union (bounds, bt_scene_outline (scene, i)->measures->bounds);
  return bounds;
}

bool
bt_can_link (BtEditor *editor)
{
  return bt_editor_has_curve (editor) && bt_outline_is_drawn (bt_editor_outline (editor));
}

static bool
has_two (BtEditor *editor, bool must_be_open)
{
  if (bt_selection_is_empty (bt_editor_selection (editor)))
    return false;

  g_autoptr (GArray) parts = chosen_parts (editor);
  for (guint i = 0; i < parts->len && must_be_open; i++)
    if (bt_document_curve (bt_editor_document (editor), g_array_index (parts, int, i))->closed)
      return false;
  return parts->len == 2;
}

bool
bt_can_link_between (BtEditor *editor)
{
  return has_two (editor, false);
}

bool
bt_can_blend (BtEditor *editor)
{
  return has_two (editor, true);
}

/* Returns the link, to be given its settings. */
static BtLink *
add_link (BtEditor *editor, BtLinkKind kind, const GArray *sources, const char *wanted)
{
  g_autoptr (GHashTable) taken = bt_document_names (bt_editor_document (editor));
  g_autofree char *name = bt_free_name (taken, wanted);
  BtCurve *curve = bt_link_new (bt_editor_scene (editor), kind, (const int *) sources->data,
                                (int) sources->len, name);
  BtDocument *document = bt_editor_edit (editor);

  for (guint i = 0; i < sources->len && bt_link_uses_up (kind); i++)
    bt_document_edit (document, g_array_index (sources, int, i))->guide = true;
  bt_editor_activate_curve (editor, bt_document_add (document, curve));
  if (kind != BT_LINK_PIECE)
    bt_editor_set_tool (editor, BT_TOOL_NODES);
  return &curve->link;
}

/* The same of all that is chosen, whose bounds it gives. */
static BtLink *
link_chosen (BtEditor *editor, BtLinkKind kind, const char *name, BtBox *bounds)
{
  const BtScene *scene = bt_editor_scene (editor);
  g_autoptr (GArray) parts = chosen_parts (editor);

  if (parts->len == 0)
    g_array_append_vals (parts, &bt_editor_selection (editor)->curve, 1);

  g_autoptr (GArray) sources = members_of (scene, parts);

  *bounds = bt_box_empty ();
  for (guint i = 0; i < parts->len; i++)
    *bounds = bt_box_union (*bounds, bounds_of (scene, g_array_index (parts, int, i)));
  return add_link (editor, kind, sources, name);
}

/* The next multiple of a round step that suits the bounds. */
static double
rounded_up (double length, BtBox bounds)
{
  double step = bt_round_step (USUAL_OFFSET * bt_box_diagonal (bounds));

  return ceil (length / step) * step + 0.0;
}

static void
show_copies (BtEditor *editor)
{
  const BtView *view = bt_editor_view (editor);
  BtBox bounds = bounds_of (bt_editor_scene (editor), bt_editor_selection (editor)->curve);

  if (!bt_box_contains (bt_view_box (view), bt_view_to_screen (view, bounds.min)) ||
      !bt_box_contains (bt_view_box (view), bt_view_to_screen (view, bounds.max)))
    bt_editor_fit_view (editor);
}

void
bt_edit_link_mirror (BtEditor *editor)
{
  BtBox bounds;
  BtLink *link = link_chosen (editor, BT_LINK_MIRROR, _ ("Mirror"), &bounds);
  bool is_beside_origin = bounds.min.x * bounds.max.x >= 0 &&
                          fabs (bt_box_centre (bounds).x) < NEAR_ORIGIN * bt_box_diagonal (bounds);

  link->angle = 90;
  link->point.x = is_beside_origin
                      ? 0
                      : rounded_up (bounds.max.x + USUAL_GAP * bt_box_size (bounds).x / 2, bounds);
  show_copies (editor);
}

/* A row is repeated across itself, which makes a grille. */
void
bt_edit_link_row (BtEditor *editor)
{
  bool is_of_row = bt_editor_link (editor) && bt_editor_link (editor)->step.x != 0;
  BtBox bounds;
  BtLink *link = link_chosen (editor, BT_LINK_REPEAT, _ ("Row"), &bounds);
  double extent = bt_coordinate_of (bt_box_size (bounds), is_of_row);

  link->count = ROW_COPIES;
  *bt_coordinate (&link->step, is_of_row) = rounded_up (
      (1 + USUAL_GAP) * (extent > 0 ? extent : USUAL_GAP * bt_box_diagonal (bounds)), bounds);
  show_copies (editor);
}

void
bt_edit_link_ring (BtEditor *editor)
{
  BtBox bounds;
  BtLink *link = link_chosen (editor, BT_LINK_REPEAT, _ ("Ring"), &bounds);
  BtVec centre = bt_box_centre (bounds);

  link->count = RING_COPIES;
  link->turn = 360.0 / (RING_COPIES + 1);
  if (bt_box_contains (bounds, bt_vec (0, 0)) ||
      bt_norm (centre) > bt_square (NEAR_ORIGIN) * bt_box_diagonal (bounds))
    link->point = bt_vec (
        centre.x, rounded_up (centre.y - (1 + USUAL_GAP) * bt_box_diagonal (bounds), bounds));
  show_copies (editor);
}

void
bt_edit_link_offset (BtEditor *editor)
{
  BtBox bounds;
  BtLink *link = link_chosen (editor, BT_LINK_OFFSET, _ ("Offset"), &bounds);

  link->distance = bt_round_step (USUAL_OFFSET * bt_box_diagonal (bounds));
}

void
bt_link_spread (BtLink *link, int count)
{
  g_autofree double *shares = g_new (double, count);

  for (int i = 0; i < count; i++)
    shares[i] = (i + 1.0) / (count + 1);
  bt_link_set_shares (link, shares, count);
}

void
bt_edit_link_between (BtEditor *editor)
{
  g_autoptr (GArray) parts = chosen_parts (editor);

  bt_link_spread (add_link (editor, BT_LINK_BETWEEN, parts, _ ("Between")), USUAL_BETWEENS);
}

/* An end that is selected alone is the one that is meant; otherwise the nearest are. */
static double
gap_between (BtEditor *editor, const int *curves, const bool *flips)
{
  BtVec ends[2];

  for (int side = 0; side < 2; side++) {
    const BtOutline *outline = bt_scene_outline (bt_editor_scene (editor), curves[side]);
    bool is_last = flips[side] == side;
    int last = bt_curve_node_count (outline->curve) - 1;

    if (bt_selection_contains (bt_editor_selection (editor),
                               (BtNodeIndex) { curves[side], is_last ? 0 : last }) &&
        !bt_selection_contains (bt_editor_selection (editor),
                                (BtNodeIndex) { curves[side], is_last ? last : 0 }))
      return INFINITY;
    ends[side] = is_last ? bt_path_end (outline->path) : bt_path_start (outline->path);
  }
  return bt_distance (ends[0], ends[1]);
}

void
bt_edit_link_blend (BtEditor *editor)
{
  g_autoptr (GArray) parts = chosen_parts (editor);
  bool best[2] = { false, false };

  for (int i = 1; i < 4; i++) {
    bool flips[] = { i % 2, i / 2 };

    if (gap_between (editor, (const int *) parts->data, flips) <
        gap_between (editor, (const int *) parts->data, best))
      memcpy (best, flips, sizeof best);
  }
  memcpy (add_link (editor, BT_LINK_BLEND, parts, _ ("Blend"))->flips, best, sizeof best);
}

/* What the others are taken from is the first in the list, unless that lies within another's
 * bounds. */
static void
put_stock_first (const BtScene *scene, GArray *parts)
{
  int *at = (int *) parts->data;

  for (guint i = 1; i < parts->len; i++) {
    BtBox first = bounds_of (scene, at[0]);
    BtBox other = bounds_of (scene, at[i]);
    int former = at[0];

    if (bt_box_contains (other, first.min) && bt_box_contains (other, first.max) &&
        fabs (bt_scene_outline (scene, at[i])->measures->area) >
            fabs (bt_scene_outline (scene, former)->measures->area)) {
      at[0] = at[i];
      at[i] = former;
    }
  }
}

void
bt_edit_link_combination (BtEditor *editor, BtVec kind)
{
  static const char *const names[] = { N_ ("Union"), N_ ("Difference"), N_ ("Intersection") };
  const BtScene *scene = bt_editor_scene (editor);
  g_autoptr (GArray) parts = chosen_parts (editor);

  for (int i = (int) parts->len - 1; i >= 0; i--)
    if (!bt_document_curve (scene->document, g_array_index (parts, int, i))->closed)
      g_array_remove_index (parts, i);
  if (kind.x == BT_LINK_SUBTRACT)
    put_stock_first (scene, parts);

  g_autoptr (GArray) sources = members_of (scene, parts);
  if (sources->len > 0)
    add_link (editor, (BtLinkKind) kind.x, sources, _ (names[(int) kind.x - BT_LINK_UNION]));
}

/* Of int: every visible curve that is no piece, nor made from one. */
static GArray *
possible_fences (const BtScene *scene)
{
  g_autofree bool *is_of_piece = g_new (bool, bt_scene_curve_count (scene) + 1);
  GArray *fences = g_array_new (FALSE, FALSE, sizeof (int));

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    is_of_piece[i] = bt_document_curve (scene->document, i)->link.kind == BT_LINK_PIECE;
  bt_lineage_flag_followers (scene->lineage, is_of_piece);
  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (!is_of_piece[i] && bt_outline_is_drawn (bt_scene_outline (scene, i)))
      g_array_append_val (fences, i);
  return fences;
}

/* Leaves those that the piece round a point runs along. */
static void
keep_true_fences (const BtScene *known, BtVec point, GArray *fences)
{
  g_autoptr (BtDocument) trial = bt_document_copy (known->document);
  BtCurve *curve =
      bt_link_new (known, BT_LINK_PIECE, (const int *) fences->data, (int) fences->len, "");
  int piece = bt_document_add (trial, curve);

  curve->link.point = point;
  curve->offsets = (BtOffsets) { 0 };

  g_autoptr (BtScene) scene = bt_scene_new (trial, BT_QUALITY_FULL, known, NULL);
  g_autoptr (GHashTable) used = g_hash_table_new (NULL, NULL);

  BT_FOR_OUTLINES (i, scene, piece)
    for (int j = 0; j < bt_scene_outline (scene, i)->measures->count; j++)
      g_hash_table_add (used,
                        (gpointer) bt_source (
                            &bt_scene_listing (scene, i)->yield->recipe.sources,
                            bt_path_provenance (bt_scene_outline (scene, i)->path, j).origin.path));
  for (int i = (int) fences->len - 1; i >= 0; i--) {
    bool is_used = false;

    BT_FOR_OUTLINES (outline, scene, g_array_index (fences, int, i))
      is_used |= g_hash_table_contains (used, bt_scene_outline (scene, outline));
    if (!is_used)
      g_array_remove_index (fences, i);
  }
}

void
bt_edit_link_piece (BtEditor *editor, BtVec point)
{
  const BtScene *scene = bt_editor_scene (editor);
  g_autoptr (GArray) fences = possible_fences (scene);
  int there = bt_scene_piece_at (scene, point);

  if (there != BT_NO_OUTLINE &&
      bt_scene_outline (scene, there)->curve->link.kind == BT_LINK_PIECE &&
      bt_scene_rim_of_hole (scene, there) == BT_NO_OUTLINE) {
    bt_editor_activate_curve (editor, bt_scene_listing (scene, there)->curve);
    return;
  }
  if (fences->len > 0)
    keep_true_fences (scene, point, fences);
  if (fences->len > 0)
    add_link (editor, BT_LINK_PIECE, fences, _ ("Piece"))->point = point;
  else
    bt_editor_show_message (editor,
                            _ ("No curves enclose this place. Let them cross all round it."));
}

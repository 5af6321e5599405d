#include "solved/bt-carry.h"

#include "solved/bt-slits.h"

#include "solved/bt-placing.h"
#include <glib/gi18n.h>

/* As a share of a curve's length: another curve takes over only what lies so near to it. */
#define HANDOVER_REACH 0.005

/* Likewise: two notches that are so near are one. */
#define SAME_PLACE 1e-6

typedef struct {
  int notches, allowances;
} Losses;

typedef struct {
  const BtScene *before;
  const BtScene *after; /* as the edit left it, with the document's indices */
  BtDocument *document;
  GArray *heirs; /* of int: the curves that may take over from the present one */
  Losses losses;
} Carry;

/* The index in `document` of an earlier curve, or BT_NO_CURVE. */
static int
successor_of (const BtDocument *before, int index, const BtDocument *document)
{
  return bt_document_find_curve (document, bt_document_curve_id (before, index), index);
}

/* Whether it has lost no node, and was neither opened nor closed. */
static bool
is_intact (const BtCurve *old, const BtCurve *curve)
{
  int found = 0;

  for (int i = 0; i < bt_curve_node_count (old) && found != BT_NO_NODE; i++)
    found = bt_curve_find_node (curve, bt_curve_node (old, i)->id, found);
  return found != BT_NO_NODE && old->closed == curve->closed;
}

static int
next_edge_start (const BtSolveInput *input, int node)
{
  while (node < input->count && !bt_node_starts_edge (input, node))
    node++;
  return node;
}

static bool
has_same_edges (const BtCurve *old, const BtCurve *curve)
{
  BtSolveInput was = bt_curve_input (old);
  BtSolveInput is = bt_curve_input (curve);
  int i = next_edge_start (&was, 0);
  int j = next_edge_start (&is, 0);

  while (i < was.count && j < is.count && was.nodes[i].id == is.nodes[j].id) {
    i = next_edge_start (&was, i + 1);
    j = next_edge_start (&is, j + 1);
  }
  return i == was.count && j == is.count && old->closed == curve->closed;
}

/* `curve` is NULL if it is gone. */
static bool
loses_notches (const BtCurve *old, const BtCurve *curve)
{
  return old != curve && !bt_curve_is_link (old) && old->notches &&
         (!curve || !is_intact (old, curve));
}

static bool
loses_allowances (const BtCurve *old, const BtCurve *curve)
{
  return old != curve && !bt_curve_is_link (old) && bt_curve_has_allowances (old) &&
         (!curve || !has_same_edges (old, curve));
}

static const BtCurve *
curve_or_null (const BtDocument *document, int index)
{
  return index == BT_NO_CURVE ? NULL : bt_document_curve (document, index);
}

bool
bt_carry_is_needed (const BtDocument *before, const BtDocument *document)
{
  for (int i = 0; i < bt_document_curve_count (before); i++) {
    const BtCurve *old = bt_document_curve (before, i);
    const BtCurve *curve = curve_or_null (document, successor_of (before, i, document));

    if (loses_notches (old, curve) || loses_allowances (old, curve))
      return true;
  }
  return false;
}

/* A place on an outline. */
typedef struct {
  int curve; /* or BT_NO_CURVE */
  double along;
  double distance; /* from what was looked for */
} Place;

static Place
nearest_on (const BtScene *scene, int curve, BtVec point)
{
  const BtOutline *outline = bt_scene_outline (scene, curve);
  BtFootPoint foot = bt_path_index_nearest (bt_outline_index (outline), point, INFINITY);

  if (foot.location.segment < 0)
    return (Place) { BT_NO_CURVE, 0, INFINITY };
  return (Place) { curve, bt_measures_arc_length (outline->measures, outline->path, foot.location),
                   foot.distance };
}

static double
reach_of (const BtOutline *old)
{
  return HANDOVER_REACH * old->measures->length;
}

/* Where a point of an old curve is now. Its own successor, if it has one, may have moved far. */
static Place
heir_of (const Carry *carry, const BtOutline *old, int successor, BtVec point)
{
  Place best = successor == BT_NO_CURVE ? (Place) { BT_NO_CURVE, 0, INFINITY }
                                        : nearest_on (carry->after, successor, point);

  for (guint i = 0; i < carry->heirs->len; i++) {
    Place place = nearest_on (carry->after, g_array_index (carry->heirs, int, i), point);

    if (place.distance < fmin (best.distance, reach_of (old)))
      best = place;
  }
  return best;
}

/* A copy of the old curve may have brought it along. */
static bool
has_notch_at (const Carry *carry, Place place)
{
  const BtOutline *outline = bt_scene_outline (carry->after, place.curve);
  g_autoptr (GArray) slits = bt_scene_slits (carry->after, place.curve);
  BtVec point = bt_outline_pose_along (outline, place.along).point;

  if (bt_scene_find_same (carry->before, carry->document, place.curve))
    return false;
  for (guint i = 0; i < slits->len; i++)
    if (bt_distance (g_array_index (slits, BtSlit, i).point, point) <=
        SAME_PLACE * outline->measures->length)
      return true;
  return false;
}

/* Whether a notch of the old curve still has its node, and room after it. Then it keeps its
 * distance. */
static bool
stays (const Carry *carry, const BtOutline *old, int successor, int notch)
{
  const BtOutline *outline =
      successor == BT_NO_CURVE ? NULL : bt_scene_outline (carry->after, successor);

  if (!outline || outline->curve->closed != old->curve->closed ||
      notch >= bt_list_count (outline->curve->notches) ||
      bt_curve_notch_node (outline->curve, notch) == BT_NO_NODE)
    return false;
  if (outline->curve->closed || outline->measures->count == 0)
    return true;

  double along = bt_outline_notch_arc_length (outline, notch);

  return along >= 0 && along <= outline->measures->length;
}

static void
move_notch (Carry *carry, const BtOutline *old, int successor, int notch)
{
  Place place = { BT_NO_CURVE };

  if (old->measures->count > 0)
    place = heir_of (carry, old, successor,
                     bt_outline_pose_along (old, bt_outline_notch_arc_length (old, notch)).point);
  if (place.curve == BT_NO_CURVE) {
    carry->losses.notches += carry->heirs->len > 0;
  } else if (!has_notch_at (carry, place)) {
    BtNotch *moved =
        bt_curve_add_notch_at (bt_document_edit (carry->document, place.curve),
                               bt_scene_outline (carry->after, place.curve), place.along);

    moved->unknown = g_strdup (bt_curve_notch (old->curve, notch)->unknown);
  }
}

/* From the last to the first, so that removing one leaves the others' indices. */
static void
carry_notches (Carry *carry, const BtOutline *old, int successor)
{
  int kept = successor == BT_NO_CURVE
                 ? 0
                 : bt_list_count (bt_document_curve (carry->after->document, successor)->notches);

  for (int i = bt_list_count (old->curve->notches) - 1; i >= 0; i--)
    if (i < kept && !stays (carry, old, successor, i))
      bt_list_remove (&bt_document_edit (carry->document, successor)->notches, &bt_notch_record, i);
  for (int i = 0; i < bt_list_count (old->curve->notches); i++)
    if (!stays (carry, old, successor, i))
      move_notch (carry, old, successor, i);
}

static BtPose
middle_of (const BtOutline *outline, int edge)
{
  BtEdge own = bt_edges_at (bt_outline_edges (outline), edge);

  return bt_outline_pose_along (outline, own.start + own.length / 2);
}

static const BtNode *
start_of (const BtOutline *outline, int edge)
{
  return bt_curve_node (outline->curve, bt_edges_at (bt_outline_edges (outline), edge).node);
}

/* The old edge under the middle of an edge of `heir`; or -1 if that is further off than `reach`. */
static int
edge_under (const Carry *carry, int index, const BtOutline *heir, int edge, double reach)
{
  Place place = nearest_on (carry->before, index, middle_of (heir, edge).point);
  const BtOutline *old = bt_scene_outline (carry->before, index);

  return place.curve != BT_NO_CURVE && place.distance <= reach
             ? bt_edges_find_arc_length (bt_outline_edges (old), place.along)
             : -1;
}

/* It stays on its side. */
static double
allowance_for (const BtOutline *heir, int edge, const BtOutline *old, int old_edge)
{
  BtPose middle = middle_of (heir, edge);
  BtPathLocation under =
      bt_path_index_nearest (bt_outline_index (old), middle.point, INFINITY).location;
  double allowance = start_of (old, old_edge)->allowance;

  if (under.segment < 0 || (heir->curve->closed && old->curve->closed))
    return allowance;

  double way = bt_dot (middle.tangent, bt_path_pose (old->path, under).tangent);

  return way * bt_outline_outward (old, false) * bt_outline_outward (heir, false) < 0
             ? 0 - allowance
             : allowance;
}

static bool
has_allowance_of (const BtCurve *curve, double width)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    if (bt_curve_node (curve, i)->has_allowance &&
        fabs (bt_curve_node (curve, i)->allowance) == fabs (width))
      return true;
  return false;
}

/* Each edge of an heir takes the allowance of the old edge under its middle. It flags those. */
static void
hand_down_allowances (const Carry *carry, int index, int heir, double reach, bool *is_inherited)
{
  const BtOutline *old = bt_scene_outline (carry->before, index);
  const BtOutline *outline = bt_scene_outline (carry->after, heir);
  BtSolveInput input = bt_curve_input (outline->curve);
  BtCurve *curve = bt_document_edit (carry->document, heir);

  for (int node = 0; node < input.count; node++)
    bt_curve_edit_node (curve, node)->has_allowance &= bt_node_starts_edge (&input, node);
  for (int edge = 0; edge < (int) bt_outline_edges (outline)->len; edge++) {
    int node = bt_edges_at (bt_outline_edges (outline), edge).node;
    int under = edge_under (carry, index, outline, edge, reach);

    if (under < 0 || !bt_node_starts_edge (&input, node))
      continue;
    bt_curve_edit_node (curve, node)->has_allowance = start_of (old, under)->has_allowance;
    bt_curve_edit_node (curve, node)->allowance = allowance_for (outline, edge, old, under);
    is_inherited[under] = true;
  }
}

/* An edge that merges with one of the same allowance loses nothing. */
static void
carry_allowances (Carry *carry, int index, int successor)
{
  const BtOutline *old = bt_scene_outline (carry->before, index);
  int count = (int) bt_outline_edges (old)->len;
  g_autofree bool *is_inherited = g_new0 (bool, count + 1);

  for (guint i = 0; i < carry->heirs->len; i++) {
    int heir = g_array_index (carry->heirs, int, i);
    /* A curve that was joined to another has edges that are not its own. */
    bool may_have_moved = heir == successor && bt_document_curve_count (carry->document) >=
                                                   bt_scene_curve_count (carry->before);

    hand_down_allowances (carry, index, heir, may_have_moved ? INFINITY : reach_of (old),
                          is_inherited);
  }
  for (int edge = 0; edge < count && carry->heirs->len > 0; edge++) {
    const BtNode *start = start_of (old, edge);

    carry->losses.allowances +=
        start->has_allowance && !is_inherited[edge] &&
        !(successor != BT_NO_CURVE &&
          has_allowance_of (bt_document_curve (carry->document, successor), start->allowance));
  }
}

/* The edges without an allowance of their own follow those with one. */
static void
keep_offsets_side (const Carry *carry, int heir)
{
  const BtOutline *old = bt_scene_find_same (carry->before, carry->document, heir);
  const BtOutline *outline = bt_scene_outline (carry->after, heir);

  if (!old || old->curve->closed == outline->curve->closed ||
      bt_outline_outward (old, false) == bt_outline_outward (outline, false) ||
      !bt_curve_has_allowances (bt_document_curve (carry->document, heir)))
    return;

  BtOffsets *offsets = &bt_document_edit (carry->document, heir)->offsets;

  offsets->distance = 0 - offsets->distance;
  offsets->first = 0 - offsets->first;
}

/* What a curve had goes to itself and to new curves; if it is gone, to any that changed. So two
 * pieces that share an edge do not swap. */
static void
choose_heirs (const Carry *carry, const GArray *changed, int successor)
{
  g_array_set_size (carry->heirs, 0);
  for (guint i = 0; i < changed->len; i++) {
    int index = g_array_index (changed, int, i);

    if (index == successor || successor == BT_NO_CURVE ||
        !bt_scene_find_same (carry->before, carry->document, index))
      g_array_append_val (carry->heirs, index);
  }
}

static char *
message_on (Losses losses)
{
  if (losses.notches > 0 && losses.allowances > 0)
    return g_strdup (_ ("Notches and allowances went with their edges."));
  if (losses.notches > 0)
    return g_strdup_printf (ngettext ("%d notch went with its edge.",
                                      "%d notches went with their edges.", losses.notches),
                            losses.notches);
  if (losses.allowances > 0)
    return g_strdup_printf (ngettext ("%d allowance went with its edge.",
                                      "%d allowances went with their edges.", losses.allowances),
                            losses.allowances);
  return NULL;
}

char *
bt_carry_markings (const BtScene *before, BtDocument *document)
{
  g_autoptr (BtDocument) as_edited = bt_document_copy (document);
  g_autoptr (BtScene) after = bt_scene_new (as_edited, BT_QUALITY_DRAFT, before, NULL);
  g_autoptr (GArray) changed = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) heirs = g_array_new (FALSE, FALSE, sizeof (int));
  Carry carry = { before, after, document, heirs };

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    const BtOutline *old = bt_scene_find_same (before, document, i);

    if (!bt_curve_is_link (bt_document_curve (document, i)) &&
        (!old || old->curve != bt_document_curve (document, i)))
      g_array_append_val (changed, i);
  }
  for (int i = 0; i < bt_scene_curve_count (before); i++) {
    const BtOutline *old = bt_scene_outline (before, i);
    int successor = successor_of (before->document, i, document);
    const BtCurve *now = curve_or_null (as_edited, successor);

    if (loses_notches (old->curve, now) || loses_allowances (old->curve, now))
      choose_heirs (&carry, changed, successor);
    if (loses_notches (old->curve, now))
      carry_notches (&carry, old, successor);
    if (loses_allowances (old->curve, now))
      carry_allowances (&carry, i, successor);
  }
  for (guint i = 0; i < changed->len; i++)
    keep_offsets_side (&carry, g_array_index (changed, int, i));
  return message_on (carry.losses);
}

#include "milling/bt-setup-check.h"

#include "bt-number.h"
#include "solved/bt-warning.h"

#include <glib/gi18n.h>

/* In mm from the origin. Numbers beyond it could make a line too long for GRBL. */
#define FARTHEST 50000.0
/* Diameters that differ by less than this share are one. */
#define SAME_TOOL 1e-6
#define SHOWN_DIGITS 4

static bool
check_rings (const BtBody *body, BtUnit unit, BtFindings *findings)
{
  for (guint i = 0; i < body->rings->warnings->len; i++) {
    const BtWarning *warning = &g_array_index (body->rings->warnings, BtWarning, i);

    if (warning->code == BT_WARN_TOOL_GOUGES || warning->code == BT_WARN_RIDGES) {
      g_autofree char *reason = bt_warning_message (warning, unit);

      /* Translators: a curve's name, and then whole sentences that say why. */
      return bt_findings_fault (findings, body->curve, _ ("“%s” cannot be cut. %s"),
                                body->curve->name, reason);
    }
  }
  if (body->curve->offsets.tool_diameter == 0)
    bt_findings_note (findings, body->curve,
                      _ ("“%s” names no tool. The tool’s centre follows its rings, so it must be "
                         "no wider than twice their distance."),
                      body->curve->name);
  return true;
}

/* A part is cut as one, by the settings of one of its curves. The others' must not ask for more. */
static bool
check_members (const BtWorkpiece *workpiece, const BtBody *body, BtFindings *findings)
{
  const BtCurve *owner = body->curve;

  for (int i = 0; i < body->wall_count; i++) {
    const BtWall *wall = bt_workpiece_wall (workpiece, body->first_wall + i);
    const BtCurve *curve = wall->outline->curve;
    bool has_own_depth = curve->offsets.depth > 0 && curve->offsets.depth != owner->offsets.depth;

    if (curve == owner && wall->is_hole && body->role == BT_ROLE_REMOVED &&
        !bt_curve_is_pocket (owner))
      return bt_findings_fault (
          findings, curve,
          _ ("The offset of the hole “%s” counts for all of “%s”, which would be cut from the "
             "inside. Give the part an outward offset: its holes follow."),
          curve->name, curve->part);
    if (has_own_depth ||
        (!wall->is_hole && bt_curve_ring_step (curve) * bt_curve_ring_step (owner) < 0))
      return bt_findings_fault (findings, curve,
                                _ ("“%s” and “%s” ask for different cuts, and a part is cut as "
                                   "one. Take one of them out of the part, or clear its offsets."),
                                owner->name, curve->name);
  }
  return true;
}

/* One note for each wall. */
static void
note_unreached (const BtWorkpiece *workpiece, const BtBody *body, BtUnit unit, BtFindings *findings)
{
  const GPtrArray *areas = body->rings->unreached;
  g_autoptr (GHashTable) named = g_hash_table_new (NULL, NULL);

  for (guint i = 0; areas && i < areas->len; i++) {
    BtBox box = bt_path_control_box (areas->pdata[i]);
    BtVec centre = bt_box_centre (box);
    BtSpot spot = { bt_scale (centre, workpiece->mm), bt_box_diagonal (box) * workpiece->mm / 2 };
    const BtCurve *curve = bt_workpiece_nearest_wall (workpiece, body, spot.centre)->outline->curve;

    bt_findings_mark (findings, spot);
    if (g_hash_table_add (named, (gpointer) curve))
      bt_findings_note (findings, curve,
                        _ ("The tool cannot reach into a slot or an inner corner of “%s”, near x "
                           "%s and y %s %s. Round it off, widen it, or take a smaller tool."),
                        curve->name, bt_number_for_display (centre.x, SHOWN_DIGITS).text,
                        bt_number_for_display (centre.y, SHOWN_DIGITS).text, bt_unit_symbol (unit));
  }
}

/* The file has no change of tool, and any other than a curve's own would gouge or leave ridges. */
static bool
check_one_tool (const BtWorkpiece *workpiece, BtFindings *findings)
{
  const BtCurve *first = NULL;

  for (int i = 0; i < (int) workpiece->bodies->len; i++) {
    const BtCurve *curve = bt_workpiece_body (workpiece, i)->curve;

    if (curve->offsets.tool_diameter == 0 ||
        bt_workpiece_body (workpiece, i)->role == BT_ROLE_UNCUT)
      continue;
    if (first && fabs (curve->offsets.tool_diameter / first->offsets.tool_diameter - 1) > SAME_TOOL)
      return bt_findings_fault (findings, curve,
                                _ ("“%s” and “%s” have different tools, and a file is for one. "
                                   "Hide one of them, and export each by itself."),
                                first->name, curve->name);
    first = first ? first : curve;
  }
  return true;
}

static bool
check_extent (const BtWorkpiece *workpiece, BtFindings *findings)
{
  BtBox box = bt_box_empty ();

  for (int i = 0; i < (int) workpiece->walls->len; i++) {
    const BtWall *wall = bt_workpiece_wall (workpiece, i);
    const BtBody *body = bt_workpiece_body (workpiece, wall->body);

    if (body->role != BT_ROLE_UNCUT)
      box = bt_box_union (box, wall->bounds);
    for (int j = 0; i == body->first_wall && j < bt_yield_count (body->rings); j++) {
      BtBox bounds = bt_yield_outline (body->rings, j)->measures->bounds;

      box = bt_box_union (box, (BtBox) { bt_scale (bounds.min, workpiece->mm),
                                         bt_scale (bounds.max, workpiece->mm) });
    }
  }
  if (bt_box_is_empty (box))
    return bt_findings_fault (findings, NULL,
                              _ ("There is nothing to cut. Draw a curve, or show a hidden one."));
  return fmax (fmax (-box.min.x, box.max.x), fmax (-box.min.y, box.max.y)) <= FARTHEST ||
         bt_findings_fault (findings, NULL,
                            _ ("The drawing reaches over 50 m from the origin, which is the "
                               "machine’s zero. Move it nearer, or check its unit."));
}

/* An island is a wall of what is cut round it. */
static void
note_uncut_curves (const BtWorkpiece *workpiece, BtFindings *findings)
{
  g_autoptr (GHashTable) cut = g_hash_table_new (NULL, NULL);
  int uncut = 0;

  for (int i = 0; i < (int) workpiece->bodies->len; i++) {
    const BtYield *rings = bt_workpiece_body (workpiece, i)->rings;

    for (int j = 0; rings && j < bt_sources_count (&rings->recipe.sources); j++)
      g_hash_table_add (cut, (gpointer) bt_source (&rings->recipe.sources, j));
  }
  for (int i = 0; i < (int) workpiece->walls->len; i++) {
    const BtWall *wall = bt_workpiece_wall (workpiece, i);

    uncut += bt_workpiece_body (workpiece, wall->body)->role == BT_ROLE_UNCUT &&
             !g_hash_table_contains (cut, wall->outline);
  }
  if (uncut > 0)
    bt_findings_note (findings, NULL,
                      ngettext ("%d curve has no offsets, so it is not cut.",
                                "%d curves have no offsets, so they are not cut.", uncut),
                      uncut);
}

bool
bt_check_setup (const BtWorkpiece *workpiece, BtUnit unit, BtFindings *findings)
{
  bool is_sound = check_extent (workpiece, findings) && check_one_tool (workpiece, findings);

  note_uncut_curves (workpiece, findings);
  for (int i = 0; i < (int) workpiece->bodies->len; i++) {
    const BtBody *body = bt_workpiece_body (workpiece, i);

    is_sound &= check_members (workpiece, body, findings) &&
                (!body->rings || check_rings (body, unit, findings));
    if (body->rings)
      note_unreached (workpiece, body, unit, findings);
  }
  return is_sound;
}

/* The fields of the offsets of the active curve, or of its part. */

#include "fields/bt-field-tables.h"

#include "commands/bt-part-edits.h"
#include <glib/gi18n.h>

/* What new offsets start from, unless that is over this share of the curve's size. */
#define USUAL_DISTANCE_MM 5.0
#define USUAL_TOOL_MM 6.0
#define USUAL_ENGRAVING_MM 0.5
#define LARGEST_SHARE 0.2
#define USUAL_RING_COUNT 3
/* Of the tool's diameter. Up to a half never leaves ridges. */
#define USUAL_STEPOVER 0.4

typedef enum {
  KIND_NONE,
  KIND_ALLOWANCE,
  KIND_RINGS,
  KIND_OUTSIDE,
  KIND_INSIDE,
  KIND_POCKET,
  KIND_ENGRAVING
} Kind;

static const char *const kinds[] = { N_ ("None"),       N_ ("Allowance"),
                                     N_ ("Rings"),      N_ ("Cut Outside"),
                                     N_ ("Cut Inside"), N_ ("Pocket"),
                                     N_ ("Engrave"),    NULL };

/* NULL unless the active curve can be edited. */
static const BtCurve *
owner_of (BtEditor *editor)
{
  return bt_editor_has_unlocked_curve (editor)
             ? bt_document_curve (bt_editor_document (editor), bt_editor_offsets_owner (editor))
             : NULL;
}

static Kind
kind_of (BtEditor *editor)
{
  const BtCurve *curve = owner_of (editor);

  if (!curve || !bt_curve_has_offsets (curve))
    return curve && curve->offsets.depth > 0 ? KIND_ENGRAVING : KIND_NONE;
  if (curve->offsets.fills)
    return KIND_POCKET;
  if (curve->offsets.count > 1)
    return KIND_RINGS;
  if (curve->offsets.tool_diameter == 0 || bt_curve_has_allowances (curve))
    return KIND_ALLOWANCE;
  return bt_curve_ring_distance (curve, 0) > 0 ? KIND_OUTSIDE : KIND_INSIDE;
}

/* Whether its first ring follows from the tool. */
static bool
is_cut (Kind kind)
{
  return kind == KIND_OUTSIDE || kind == KIND_INSIDE || kind == KIND_POCKET;
}

static bool
has_plain_rings (BtEditor *editor)
{
  return kind_of (editor) == KIND_ALLOWANCE || kind_of (editor) == KIND_RINGS;
}

static BtOffsets
offsets_of (BtEditor *editor)
{
  return kind_of (editor) == KIND_NONE ? (BtOffsets) { 0 } : owner_of (editor)->offsets;
}

static double
first_distance (BtEditor *editor)
{
  return kind_of (editor) == KIND_NONE ? 0 : bt_curve_ring_distance (owner_of (editor), 0);
}

static BtFieldValue
value_where (bool applies, double number)
{
  return applies ? bt_field_value (number) : BT_NO_FIELD_VALUE;
}

static BtOffsets *
edit_offsets (BtEditor *editor)
{
  int owner = bt_editor_offsets_owner (editor);

  return &bt_document_edit (bt_editor_edit (editor), owner)->offsets;
}

/* A round length in the document's unit. */
static double
usual_length (BtEditor *editor, double millimetres)
{
  BtUnit unit = bt_editor_document (editor)->unit;
  double usual = millimetres / bt_unit_in_mm (unit);
  BtVec size = bt_box_size (
      bt_scene_part_bounds (bt_editor_indexed_scene (editor), bt_editor_selection (editor)->curve));
  double largest = LARGEST_SHARE * fmax (size.x, size.y);

  if (largest > 0 && largest < usual)
    return bt_round_step (largest / 2);
  return unit == BT_UNIT_MM ? usual : bt_round_step (usual / 2);
}

static BtFieldValue
get_kind (const BtField *field, BtEditor *editor)
{
  return value_where (bt_editor_has_unlocked_curve (editor), kind_of (editor));
}

/* A file is for one tool, so it is the one that the document has. */
static BtOffsets
new_cut (BtEditor *editor, Kind kind)
{
  BtOffsets old = offsets_of (editor);
  double tool =
      old.tool_diameter > 0 ? old.tool_diameter : bt_document_tool (bt_editor_document (editor));
  BtOffsets offsets = { .count = 1,
                        .tool_diameter = tool > 0 ? tool : usual_length (editor, USUAL_TOOL_MM),
                        .depth = is_cut (kind_of (editor)) ? old.depth : 0 };

  offsets.distance = (kind == KIND_OUTSIDE ? 1 : -1) * offsets.tool_diameter / 2;
  if (kind == KIND_POCKET) {
    offsets.fills = offsets.has_first = true;
    offsets.first = offsets.distance;
    offsets.distance = -USUAL_STEPOVER * offsets.tool_diameter;
  }
  return offsets;
}

/* They start where the first ring was. */
static BtOffsets
new_plain_rings (BtEditor *editor, int count)
{
  BtOffsets offsets = offsets_of (editor);
  double first = first_distance (editor);

  offsets.distance = first != 0 ? first : usual_length (editor, USUAL_DISTANCE_MM);
  offsets.count = count;
  offsets.fills = offsets.has_first = false;
  if (count == 1)
    offsets = (BtOffsets) { offsets.distance, 1, .mitred = offsets.mitred,
                            .crosses_islands = offsets.crosses_islands };
  return offsets;
}

/* Of all the active part. */
static void
clear_allowances (BtEditor *editor)
{
  BtDocument *document = bt_editor_edit (editor);
  const BtScene *scene = bt_editor_indexed_scene (editor);

  BT_FOR_PART_CURVES (i, scene, bt_editor_selection (editor)->curve)
    if (bt_curve_has_allowances (bt_document_curve (document, i)))
      bt_curve_clear_allowances (bt_document_edit (document, i));
}

static void
set_kind (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  Kind kind = (Kind) value.number;
  BtOffsets offsets = { 0 };

  if (kind == kind_of (editor))
    return;
  if (is_cut (kind))
    offsets = new_cut (editor, kind);
  else if (kind == KIND_ENGRAVING)
    offsets.depth = USUAL_ENGRAVING_MM;
  else if (kind != KIND_NONE)
    offsets = new_plain_rings (editor, kind == KIND_RINGS ? USUAL_RING_COUNT : 1);
  *edit_offsets (editor) = offsets;
  if (kind != KIND_ALLOWANCE && kind != KIND_RINGS)
    clear_allowances (editor);
}

static BtFieldValue
get_distance (const BtField *field, BtEditor *editor)
{
  return value_where (kind_of (editor) == KIND_ALLOWANCE, first_distance (editor));
}

static BtFieldValue
get_step (const BtField *field, BtEditor *editor)
{
  return value_where (kind_of (editor) == KIND_RINGS, offsets_of (editor).distance);
}

/* The first ring goes to the side of the others. */
static void
set_step (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bool has_allowances = bt_curve_has_allowances (owner_of (editor));
  BtOffsets *offsets = edit_offsets (editor);

  if (value.number * offsets->distance < 0)
    offsets->first = 0 - offsets->first;
  offsets->distance = value.number;
  offsets->count = MAX (offsets->count, 1);
  offsets->has_first &= offsets->count > 1;
  if (value.number == 0 && !has_allowances)
    *offsets = (BtOffsets) { 0 };
}

static BtFieldValue
get_first (const BtField *field, BtEditor *editor)
{
  return kind_of (editor) == KIND_RINGS
             ? bt_field_value_if (offsets_of (editor).has_first, first_distance (editor))
             : BT_NO_FIELD_VALUE;
}

static void
set_first (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtOffsets *offsets = edit_offsets (editor);

  offsets->has_first = value.state == BT_VALUE_SET;
  offsets->first = offsets->has_first ? value.number : 0;
}

static BtFieldValue
get_count (const BtField *field, BtEditor *editor)
{
  return value_where (kind_of (editor) == KIND_RINGS, offsets_of (editor).count);
}

static void
set_count (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  edit_offsets (editor)->count = (int) value.number;
}

static BtFieldValue
get_tool (const BtField *field, BtEditor *editor)
{
  double tool = offsets_of (editor).tool_diameter;

  return tool == 0 && kind_of (editor) != KIND_RINGS && kind_of (editor) != KIND_POCKET
             ? BT_NO_FIELD_VALUE
             : bt_field_value_if (tool > 0, tool > 0 ? tool : NAN);
}

static double
clearance_of (BtEditor *editor)
{
  return fabs (first_distance (editor)) - offsets_of (editor).tool_diameter / 2;
}

static BtFieldValue
get_clearance (const BtField *field, BtEditor *editor)
{
  return value_where (is_cut (kind_of (editor)), clearance_of (editor));
}

static void
set_clearance (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  Kind kind = kind_of (editor);
  BtOffsets *offsets = edit_offsets (editor);

  offsets->has_first = kind == KIND_POCKET;
  offsets->first = 0;
  *(offsets->has_first ? &offsets->first : &offsets->distance) =
      (kind == KIND_OUTSIDE ? 1 : -1) * (offsets->tool_diameter / 2 + value.number);
}

/* The clearance stays, and a pocket's stepover keeps its share of the tool. */
static void
set_tool (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  double tool = value.state == BT_VALUE_SET ? value.number : 0;
  double before = offsets_of (editor).tool_diameter;
  double clearance = before > 0 ? fmax (clearance_of (editor), 0) : 0;

  edit_offsets (editor)->tool_diameter = tool;
  if (!is_cut (kind_of (editor)) || tool == 0)
    return;
  set_clearance (field, editor, bt_field_value (clearance));
  if (before > 0 && kind_of (editor) == KIND_POCKET)
    edit_offsets (editor)->distance *= tool / before;
}

static BtFieldValue
get_depth (const BtField *field, BtEditor *editor)
{
  BtOffsets offsets = offsets_of (editor);

  if (offsets.depth > 0)
    return bt_field_value (offsets.depth / bt_unit_in_mm (bt_editor_document (editor)->unit));
  return offsets.tool_diameter > 0 ? bt_field_value_if (false, NAN) : BT_NO_FIELD_VALUE;
}

static void
set_depth (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  double mm = bt_unit_in_mm (bt_editor_document (editor)->unit);

  edit_offsets (editor)->depth = value.state == BT_VALUE_SET ? value.number * mm : 0;
}

static BtFieldValue
get_tabs (const BtField *field, BtEditor *editor)
{
  BtOffsets offsets = offsets_of (editor);

  if (offsets.has_tabs)
    return bt_field_value (offsets.tabs);
  return offsets.tool_diameter > 0 && offsets.distance != 0 && kind_of (editor) != KIND_POCKET
             ? bt_field_value_if (false, NAN)
             : BT_NO_FIELD_VALUE;
}

static void
set_tabs (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtOffsets *offsets = edit_offsets (editor);

  offsets->has_tabs = value.state == BT_VALUE_SET;
  offsets->tabs = offsets->has_tabs ? value.number : 0;
}

static BtFieldValue
get_stepover (const BtField *field, BtEditor *editor)
{
  return value_where (kind_of (editor) == KIND_POCKET, fabs (offsets_of (editor).distance));
}

static void
set_stepover (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  set_first (field, editor, bt_field_value (first_distance (editor)));
  edit_offsets (editor)->distance = -value.number;
}

static BtFieldValue
get_mitred (const BtField *field, BtEditor *editor)
{
  return value_where (has_plain_rings (editor) || offsets_of (editor).mitred,
                      offsets_of (editor).mitred);
}

static void
set_mitred (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  edit_offsets (editor)->mitred = value.number != 0;
}

static BtFieldValue
get_islands (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = owner_of (editor);

  return value_where (curve && curve->closed && bt_curve_ring_step (curve) < 0,
                      !offsets_of (editor).crosses_islands);
}

static void
set_islands (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  edit_offsets (editor)->crosses_islands = value.number == 0;
}

const BtField bt_offset_fields[] = {
  { "offset-kind", N_ ("Offset"),
    N_ ("An allowance is one line beside the curve, and rings are several. The rest are for "
        "milling: a cut round the curve or within it, a pocket that is cleared, or a groove along "
        "it."),
    BT_FIELD_CHOICE, get_kind, set_kind, .choices = kinds, .scope = BT_FIELD_OF_PART },
  { "offset-distance", N_ ("Distance"),
    N_ ("Outward if positive and inward if negative; on an open curve, left and right"),
    BT_FIELD_LENGTH, get_distance, set_step, -BT_FIELD_MAX, BT_FIELD_MAX,
    .scope = BT_FIELD_OF_PART },
  { "offset-step", N_ ("Step"),
    N_ ("Outward if positive and inward if negative; on an open curve, left and right"),
    BT_FIELD_LENGTH, get_step, set_step, -BT_FIELD_MAX, BT_FIELD_MAX, .scope = BT_FIELD_OF_PART },
  { "offset-first", N_ ("First Ring"), N_ ("Its distance from the curve, if that is not one step"),
    BT_FIELD_LENGTH, get_first, set_first, -BT_FIELD_MAX, BT_FIELD_MAX, .releasable = true,
    .scope = BT_FIELD_OF_PART },
  { "offset-count", N_ ("Rings"), N_ ("Each lies one step beyond the last"), BT_FIELD_INTEGER,
    get_count, set_count, 1, BT_MAX_RINGS, .scope = BT_FIELD_OF_PART },
  { "tool-diameter", N_ ("Tool"),
    N_ ("The diameter of a round cutter. What it cannot reach is shaded."), BT_FIELD_LENGTH,
    get_tool, set_tool, BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX, .releasable = true,
    .is_optional = true, .scope = BT_FIELD_OF_PART },
  { "cut-depth", N_ ("Depth"), N_ ("Of this curve’s cut. Without one, it is asked for on export."),
    BT_FIELD_LENGTH, get_depth, set_depth, BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX, .releasable = true,
    .scope = BT_FIELD_OF_PART },
  { "cut-tabs", N_ ("Tabs"), N_ ("Bridges that hold the part in the stock; 0 cuts it free"),
    BT_FIELD_INTEGER, get_tabs, set_tabs, 0, BT_MAX_TABS, .releasable = true,
    .scope = BT_FIELD_OF_PART },
  { "pocket-clearance", N_ ("Clearance"), N_ ("What the tool leaves standing on the walls"),
    BT_FIELD_LENGTH, get_clearance, set_clearance, 0, BT_FIELD_MAX, .scope = BT_FIELD_OF_PART },
  { "pocket-stepover", N_ ("Stepover"),
    N_ ("From one pass to the next. Half the tool or less leaves no ridges."), BT_FIELD_LENGTH,
    get_stepover, set_stepover, BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX, .scope = BT_FIELD_OF_PART },
  { "offset-mitred", N_ ("Mitred Corners"), N_ ("Bring outer corners to a point"), BT_FIELD_FLAG,
    get_mitred, set_mitred, .scope = BT_FIELD_OF_PART },
  { "offset-islands", N_ ("Avoid Islands"), N_ ("Keep clear of the closed curves inside this one"),
    BT_FIELD_FLAG, get_islands, set_islands, .scope = BT_FIELD_OF_PART },
  { NULL },
};

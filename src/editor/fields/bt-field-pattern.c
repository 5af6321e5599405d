/* The fields of a pattern piece: the allowance of an edge, and the selected notch or label. */

#include "commands/bt-marking-edits.h"
#include "commands/bt-part-edits.h"
#include "edits/bt-symmetry.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

/* In mm. */
#define SMALLEST_LETTERS 0.1
#define LARGEST_LETTERS 1000

/* The node at which the edge of one starts; or BT_NO_NODE on a closed curve without corners. */
static int
start_of_edge (const BtCurve *curve, int node)
{
  BtSolveInput input = bt_curve_input (curve);

  for (int i = 0; i < input.count; i++)
    if (bt_node_starts_edge (&input, bt_wrap (node - i, input.count)))
      return bt_wrap (node - i, input.count);
  return BT_NO_NODE;
}

static BtFieldValue
get_allowance (const BtField *field, BtEditor *editor)
{
  if (!bt_editor_has_selection (editor))
    return BT_NO_FIELD_VALUE;

  const BtCurve *curve = bt_editor_curve (editor);
  const BtCurve *owner =
      bt_document_curve (bt_editor_document (editor), bt_editor_offsets_owner (editor));
  int start = start_of_edge (curve, bt_editor_selection (editor)->node);

  if (start != BT_NO_NODE && bt_curve_node (curve, start)->has_allowance)
    return bt_field_value (bt_curve_node (curve, start)->allowance);
  if (start == BT_NO_NODE || !bt_curve_has_offsets (owner) || owner->offsets.fills ||
      owner->offsets.count > 1 || owner->offsets.tool_diameter > 0)
    return BT_NO_FIELD_VALUE;
  return bt_field_value_if (false, bt_curve_ring_distance (owner, 0));
}

static void
set_allowance_at (BtCurve *curve, int node, BtFieldValue value)
{
  int start = start_of_edge (curve, node);

  if (start == BT_NO_NODE)
    return;
  bt_curve_edit_node (curve, start)->has_allowance = value.state == BT_VALUE_SET;
  bt_curve_edit_node (curve, start)->allowance = value.number;
}

/* The mirror image of the span that leaves a node is the one that arrives at its partner. */
static void
set_allowance (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  const BtSelection *selection = bt_editor_selection (editor);
  BtDocument *document = bt_editor_edit (editor);

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    g_autofree bool *selected = bt_selection_flags (selection, document, i);
    BtCurve *curve = selected ? bt_document_edit (document, i) : NULL;
    int pivot = curve ? bt_symmetry_pivot (curve) : BT_NO_PIVOT;

    for (int node = 0; curve && node < bt_curve_node_count (curve); node++) {
      if (selected[node])
        set_allowance_at (curve, node, value);
      if (selected[node] && pivot != BT_NO_PIVOT)
        set_allowance_at (curve, curve->closed ? pivot - node - 1 : MAX (pivot - node - 1, 0),
                          value);
    }
  }
}

static BtFieldValue
get_distance (const BtField *field, BtEditor *editor)
{
  return bt_editor_notch (editor) ? bt_field_value (bt_editor_notch (editor)->distance)
                                  : BT_NO_FIELD_VALUE;
}

static void
set_distance (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_edit_notch (editor)->distance = value.number;
}

static BtFieldValue
get_backward (const BtField *field, BtEditor *editor)
{
  return bt_editor_has_placed_notch (editor) ? bt_field_value (bt_editor_notch (editor)->backward)
                                             : BT_NO_FIELD_VALUE;
}

/* The notch stays where it is. */
static void
set_backward (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  double along = bt_outline_notch_arc_length (bt_editor_outline (editor),
                                              bt_editor_selection (editor)->marking.index);

  bt_edit_notch (editor)->backward = value.number != 0;
  bt_edit_move_notch (editor, along);
}

/* A label's field has the key of its property as its data. */
static BtMember
member_of (const BtField *field)
{
  return bt_record_find (&bt_label_record, field->data)->member;
}

static BtFieldValue
get_of_label (const BtField *field, BtEditor *editor)
{
  if (!bt_editor_label (editor))
    return BT_NO_FIELD_VALUE;

  double number = BT_MEMBER_OF (const double, bt_editor_label (editor), member_of (field));

  return field->is_optional && number == 0 ? bt_field_value_if (false, NAN)
                                           : bt_field_value (number);
}

static void
set_of_label (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtLabel *label = bt_edit_label (editor);

  BT_MEMBER_OF (double, label, member_of (field)) = value.state == BT_VALUE_SET ? value.number : 0;
  bt_edit_drop_blank_label (editor);
}

const BtField bt_pattern_fields[] = {
  { "edge-allowance", N_ ("Edge Allowance"),
    N_ ("Of the edge from this corner to the next, in place of the offset’s distance. On a fold it "
        "is 0."),
    BT_FIELD_LENGTH, get_allowance, set_allowance, -BT_FIELD_MAX, BT_FIELD_MAX,
    .releasable = true },
  { "notch-distance", N_ ("Distance"), N_ ("Along the edge, from its corner"), BT_FIELD_LENGTH,
    get_distance, set_distance, 0, BT_FIELD_MAX },
  { "notch-backward", N_ ("From the Other End"),
    N_ ("The notch keeps its distance from the corner that it is measured from"), BT_FIELD_FLAG,
    get_backward, set_backward },
  { "label-x", N_ ("X"), NULL, BT_FIELD_LENGTH, get_of_label, set_of_label, .data = "x" },
  { "label-y", N_ ("Y"), NULL, BT_FIELD_LENGTH, get_of_label, set_of_label, .data = "y" },
  { "label-size", N_ ("Letter Size (mm)"), NULL, BT_FIELD_NUMBER, get_of_label, set_of_label,
    SMALLEST_LETTERS, LARGEST_LETTERS, .data = "size" },
  { "label-angle", N_ ("Angle"), NULL, BT_FIELD_ANGLE, get_of_label, set_of_label,
    .data = "angle" },
  { "label-grain", N_ ("Grain Line"), N_ ("The length of an arrow under the text"), BT_FIELD_LENGTH,
    get_of_label, set_of_label, 0, BT_FIELD_MAX, .releasable = true, .data = "grain",
    .is_optional = true },
  { NULL },
};

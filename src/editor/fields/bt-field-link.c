/* The fields of the active link, and whether a curve is a guide. */

#include "commands/bt-link-edits.h"
#include "fields/bt-field-tables.h"
#include "model/bt-link.h"
#include <glib/gi18n.h>

/* In degrees: a ring's copies go all round if they come this near to it. */
#define FULL_TURN_LEEWAY 1e-6

static bool
is_kind (BtEditor *editor, BtLinkKind kind)
{
  return bt_editor_link (editor) && bt_editor_link (editor)->kind == kind;
}

/* A number's field has the key of its property as its data. */
static const BtProperty *
property_of (const BtField *field)
{
  return bt_record_find (&bt_link_record, field->data);
}

static bool
applies (const char *key, const BtLink *link)
{
  if (g_str_equal (key, "x") || g_str_equal (key, "y"))
    return link->kind == BT_LINK_MIRROR || link->kind == BT_LINK_PIECE ||
           (link->kind == BT_LINK_REPEAT && link->turn != 0);

  guint kinds = bt_record_find (&bt_link_record, key)->needed_by;
  return kinds == 0 ? link->kind == BT_LINK_REPEAT : kinds >> link->kind & 1;
}

static BtFieldValue
get_number (const BtField *field, BtEditor *editor)
{
  if (!bt_editor_link (editor) || !applies (field->data, bt_editor_link (editor)))
    return BT_NO_FIELD_VALUE;
  return bt_field_value (
      BT_MEMBER_OF (const double, bt_editor_curve (editor), property_of (field)->member));
}

static void
set_number (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BT_MEMBER_OF (double, bt_editor_edit_curve (editor), property_of (field)->member) = value.number;
}

static BtFieldValue
get_count (const BtField *field, BtEditor *editor)
{
  return is_kind (editor, BT_LINK_BETWEEN)
             ? bt_field_value (bt_link_share_count (bt_editor_link (editor)))
             : get_number (field, editor);
}

/* A full ring stays full. */
static void
set_count (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtLink *link = &bt_editor_edit_curve (editor)->link;

  if (link->kind == BT_LINK_BETWEEN) {
    bt_link_spread (link, (int) value.number);
    return;
  }
  if (fabs (fabs (link->turn) * (link->count + 1) - 360) < FULL_TURN_LEEWAY)
    link->turn = copysign (360 / (value.number + 1), link->turn);
  link->count = value.number;
}

static BtFieldValue
get_share (const BtField *field, BtEditor *editor)
{
  return is_kind (editor, BT_LINK_BETWEEN) && bt_link_share_count (bt_editor_link (editor)) == 1
             ? bt_field_value (100 * bt_link_shares (bt_editor_link (editor))[0])
             : BT_NO_FIELD_VALUE;
}

static void
set_share (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_link_set_shares (&bt_editor_edit_curve (editor)->link, (double[]) { value.number / 100 }, 1);
}

static const char *const combinations[] = { N_ ("Union"), N_ ("Difference"), N_ ("Intersection"),
                                            NULL };

static BtFieldValue
get_combination (const BtField *field, BtEditor *editor)
{
  const BtLink *link = bt_editor_link (editor);

  return link && bt_link_combines (link->kind) ? bt_field_value (link->kind - BT_LINK_UNION)
                                               : BT_NO_FIELD_VALUE;
}

static void
set_combination (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_editor_edit_curve (editor)->link.kind = BT_LINK_UNION + (int) value.number;
}

static const char *const ends[] = { N_ ("Its End"), N_ ("Its Start"), NULL };

/* The field's `axis` says which source. */
static BtFieldValue
get_end (const BtField *field, BtEditor *editor)
{
  return is_kind (editor, BT_LINK_BLEND)
             ? bt_field_value (bt_editor_link (editor)->flips[field->axis] != field->axis)
             : BT_NO_FIELD_VALUE;
}

static void
set_end (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_editor_edit_curve (editor)->link.flips[field->axis] = value.number != field->axis;
}

static BtFieldValue
get_guide (const BtField *field, BtEditor *editor)
{
  return bt_editor_has_unlocked_curve (editor) &&
                 (bt_editor_curve (editor)->guide ||
                  bt_curve_node_count (bt_editor_curve (editor)) == 2 ||
                  bt_editor_scene (editor)->lineage->order->len > 0)
             ? bt_field_value (bt_editor_curve (editor)->guide)
             : BT_NO_FIELD_VALUE;
}

static void
set_guide (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_editor_edit_curve (editor)->guide = value.number != 0;
}

const BtField bt_link_fields[] = {
  { "link-combination", N_ ("Result"), NULL, BT_FIELD_CHOICE, get_combination, set_combination,
    .choices = combinations },
  { "link-count", N_ ("Count"), N_ ("How many more there are"), BT_FIELD_INTEGER, get_count,
    set_count, 1, BT_MAX_COPIES, .data = "count" },
  { "link-share", N_ ("Share"), N_ ("How far it is from the first curve to the second"),
    BT_FIELD_PERCENT, get_share, set_share, -1000, 1000 },
  { "link-dx", N_ ("Step X"), NULL, BT_FIELD_LENGTH, get_number, set_number, .data = "dx" },
  { "link-dy", N_ ("Step Y"), NULL, BT_FIELD_LENGTH, get_number, set_number, .data = "dy" },
  { "link-turn", N_ ("Turn"), N_ ("From one copy to the next"), BT_FIELD_ANGLE, get_number,
    set_number, .data = "turn" },
  { "link-x", N_ ("X"), NULL, BT_FIELD_LENGTH, get_number, set_number, .data = "x" },
  { "link-y", N_ ("Y"), NULL, BT_FIELD_LENGTH, get_number, set_number, .data = "y" },
  { "link-angle", N_ ("Axis Angle"), NULL, BT_FIELD_ANGLE, get_number, set_number,
    .data = "angle" },
  { "link-distance", N_ ("Distance"),
    N_ ("Outward if positive and inward if negative; on an open curve, left and right"),
    BT_FIELD_LENGTH, get_number, set_number, .data = "distance" },
  { "link-from", N_ ("Leaves the First At"), NULL, BT_FIELD_CHOICE, get_end, set_end,
    .choices = ends, .axis = 0 },
  { "link-to", N_ ("Meets the Second At"), NULL, BT_FIELD_CHOICE, get_end, set_end, .choices = ends,
    .axis = 1 },
  { "guide", N_ ("Guide"), N_ ("A guide is drawn faint, and is not exported"), BT_FIELD_FLAG,
    get_guide, set_guide, .scope = BT_FIELD_OF_CURVE },
  { NULL },
};

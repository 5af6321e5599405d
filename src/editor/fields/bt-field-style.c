/* The fields of the style of the active curve, or of its part. */

#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

typedef void (*StyleFunc) (BtStyle *style, BtFieldValue value);

static BtStyle
active_style (BtEditor *editor)
{
  return bt_editor_has_unlocked_curve (editor)
             ? bt_scene_style (bt_editor_indexed_scene (editor),
                               bt_editor_selection (editor)->curve)
             : (BtStyle) { 0 };
}

/* Each is made to say only what it must, so that a black line again is a plain curve. */
static BtStyle
changed (BtStyle style, StyleFunc change, BtFieldValue value)
{
  style.has_stroke = bt_style_is_stroked (&style);
  change (&style, value);
  style.has_stroke &= style.has_fill || style.stroke != BT_BLACK;
  return style;
}

static void
change_style (BtEditor *editor, StyleFunc change, BtFieldValue value)
{
  BtStyle style = changed (active_style (editor), change, value);
  BtDocument *document = bt_editor_edit (editor);
  const BtScene *scene = bt_editor_indexed_scene (editor);

  BT_FOR_PART_CURVES (member, scene, bt_editor_selection (editor)->curve)
    bt_document_edit (document, member)->style = style;
}

static BtFieldValue
get_fill (const BtField *field, BtEditor *editor)
{
  BtStyle style = active_style (editor);

  return bt_editor_has_unlocked_curve (editor) && bt_editor_curve (editor)->closed
             ? bt_field_value_if (style.has_fill, style.fill)
             : BT_NO_FIELD_VALUE;
}

static void
change_fill (BtStyle *style, BtFieldValue value)
{
  style->has_fill = value.state == BT_VALUE_SET;
  style->fill = style->has_fill ? (guint32) value.number : 0;
}

static void
set_fill (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  change_style (editor, change_fill, value);
}

static BtFieldValue
get_stroke (const BtField *field, BtEditor *editor)
{
  BtStyle style = active_style (editor);

  return bt_editor_has_unlocked_curve (editor)
             ? bt_field_value_if (bt_style_is_stroked (&style), style.stroke)
             : BT_NO_FIELD_VALUE;
}

static void
change_stroke (BtStyle *style, BtFieldValue value)
{
  if (value.state == BT_VALUE_SET) {
    style->has_stroke = true;
    style->stroke = (guint32) value.number;
  } else {
    *style = (BtStyle) { .has_fill = style->has_fill, .fill = style->fill };
  }
}

static void
set_stroke (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  if (value.state != BT_VALUE_SET && !active_style (editor).has_fill)
    bt_editor_show_message (
        editor, _ ("Without a line there would be nothing to see. Choose a fill first."));
  else
    change_style (editor, change_stroke, value);
}

static double
mm_per_unit (BtEditor *editor)
{
  return bt_unit_in_mm (bt_editor_document (editor)->unit);
}

static BtFieldValue
get_width (const BtField *field, BtEditor *editor)
{
  BtStyle style = active_style (editor);

  return get_stroke (field, editor).state == BT_VALUE_SET
             ? bt_field_value_if (style.width > 0, bt_style_width (&style) / mm_per_unit (editor))
             : BT_NO_FIELD_VALUE;
}

static void
change_width (BtStyle *style, BtFieldValue value)
{
  style->width = value.state == BT_VALUE_SET ? value.number : 0;
}

static void
set_width (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  value.number *= mm_per_unit (editor);
  change_style (editor, change_width, value);
}

static BtFieldValue
get_dashed (const BtField *field, BtEditor *editor)
{
  return get_stroke (field, editor).state == BT_VALUE_SET
             ? bt_field_value (active_style (editor).dashed)
             : BT_NO_FIELD_VALUE;
}

static void
change_dashed (BtStyle *style, BtFieldValue value)
{
  style->dashed = value.number != 0;
  style->dash = style->gap = 0;
}

static void
set_dashed (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  change_style (editor, change_dashed, value);
}

const BtField bt_style_fields[] = {
  { "fill", N_ ("Fill"), N_ ("The colour inside the curve, but for its part’s holes"),
    BT_FIELD_COLOUR, get_fill, set_fill, .releasable = true, .is_optional = true,
    .scope = BT_FIELD_OF_PART },
  { "stroke", N_ ("Line Colour"), N_ ("Laser cutters tell cutting from scoring by it"),
    BT_FIELD_COLOUR, get_stroke, set_stroke, .releasable = true, .is_optional = true,
    .scope = BT_FIELD_OF_PART },
  { "stroke-width", N_ ("Line Width"), NULL, BT_FIELD_LENGTH, get_width, set_width,
    BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX_FACTOR, .releasable = true, .scope = BT_FIELD_OF_PART },
  { "dashed", N_ ("Dashed"), NULL, BT_FIELD_FLAG, get_dashed, set_dashed,
    .scope = BT_FIELD_OF_PART },
  { NULL },
};

#include "fields/bt-field.h"

#include "bt-number.h"

#include "bt-sum.h"
#include <glib/gi18n.h>

#define SHOWN_DIGITS 6
#define MEASURED_DIGITS 3
#define FEWEST_DIGITS 2
#define PLAIN_DECIMALS 3
#define TYPED_DECIMALS 2
#define TYPED_ROUNDING 1e-5
/* A length is shown to about this, unless the view is close enough to see less. */
#define FINEST_MM 0.01
#define LARGEST_NUMBER BT_FIELD_MAX
/* A range that goes this high is not worth spelling out. */
#define UNBOUNDED 1e6
/* Smaller than this, a shown length or angle is rounding noise. */
#define NOISE 1e-10

/* The indices of the selected curves that each have a value of their own, the active one first. */
static GArray *
curves_in_scope (const BtField *field, BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);
  const BtScene *scene = bt_editor_scene (editor);
  g_autofree bool *is_listed = g_new0 (bool, bt_scene_curve_count (scene));
  GArray *curves = g_array_new (FALSE, FALSE, sizeof (int));

  for (int i = -1; i < bt_scene_curve_count (scene); i++) {
    int curve = i < 0 ? selection->curve : i;
    int owner = field->scope == BT_FIELD_OF_PART ? bt_scene_part_first (scene, curve) : curve;

    if (!is_listed[owner] && (i < 0 || bt_selection_touches_curve (selection, curve))) {
      is_listed[owner] = true;
      g_array_append_val (curves, curve);
    }
  }
  return curves;
}

static bool
has_several_values (const BtField *field, BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);
  int count = bt_selection_count (selection);

  return field->scope != BT_FIELD_OF_SELECTION && count > 1 &&
         bt_selection_at (selection, 0).curve != bt_selection_at (selection, count - 1).curve;
}

typedef struct {
  const BtField *field;
  BtFieldValue value;
  double share; /* of each curve's own value, in place of that; or 0 */
} Setting;

static bool
agrees (BtEditor *editor, gconstpointer data)
{
  const Setting *setting = data;
  BtFieldValue own = setting->field->get (setting->field, editor);

  return own.state == BT_VALUE_ABSENT ||
         (own.state == setting->value.state &&
          (own.state == BT_VALUE_FREE || own.number == setting->value.number));
}

BtFieldValue
bt_field_get (const BtField *field, BtEditor *editor)
{
  Setting setting = { field, field->get (field, editor) };

  if (setting.value.state != BT_VALUE_ABSENT && has_several_values (field, editor)) {
    g_autoptr (GArray) curves = curves_in_scope (field, editor);

    setting.value.is_mixed = !bt_editor_visit_curves (editor, curves, agrees, &setting);
  }
  return setting.value;
}

static bool
is_in_range (const BtField *field, double number)
{
  return fabs (number) <= LARGEST_NUMBER &&
         (field->min == field->max || (number >= field->min && number <= field->max));
}

static bool
apply (BtEditor *editor, gconstpointer data)
{
  const Setting *setting = data;

  BtFieldValue own = setting->field->get (setting->field, editor);

  if (setting->share == 0 && !agrees (editor, setting))
    setting->field->set (setting->field, editor, setting->value);
  else if (setting->share != 0 && own.state != BT_VALUE_ABSENT &&
           is_in_range (setting->field, setting->share * own.number))
    setting->field->set (setting->field, editor, bt_field_value (setting->share * own.number));
  return true;
}

static void
set (const BtField *field, BtEditor *editor, BtFieldValue value, double share)
{
  if (bt_editor_is_editing (editor) || !field->set ||
      field->get (field, editor).state == BT_VALUE_ABSENT)
    return;

  if (has_several_values (field, editor)) {
    g_autoptr (GArray) curves = curves_in_scope (field, editor);

    /* First, so that undo brings back the whole selection. */
    bt_editor_edit (editor);
    bt_editor_visit_curves (editor, curves, apply, &(Setting) { field, value, share });
  } else {
    field->set (field, editor, value);
  }
  bt_editor_commit (editor);
  bt_editor_notify (editor, BT_CHANGED_SELECTION);
}

void
bt_field_set (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  set (field, editor, value, 0);
}

static bool
parse (const BtField *field, BtUnit unit, const char *text, double *number)
{
  g_autofree char *suffix = bt_field_suffix (field, unit);
  g_autofree char *bare =
      g_strndup (text, strlen (text) - (g_str_has_suffix (text, suffix) ? strlen (suffix) : 0));

  if (field->kind == BT_FIELD_LENGTH)
    return bt_length_parse (text, unit, number);
  return bt_sum_parse (bare, number) &&
         (field->kind != BT_FIELD_INTEGER || *number == floor (*number));
}

static char *
describe_range (const BtField *field)
{
  double most = fmin (field->max, LARGEST_NUMBER);

  if (field->min == field->max)
    return g_strdup_printf (_ ("“%s” is too large. Type a smaller number."), _ (field->label));
  if (field->min > 0 && field->min < 1 && most >= UNBOUNDED)
    return g_strdup_printf (_ ("“%s” must be above 0, and not extreme."), _ (field->label));
  return g_strdup_printf (_ ("“%s” must be from %s to %s."), _ (field->label),
                          bt_number_for_display (field->min, SHOWN_DIGITS).text,
                          bt_number_for_display (most, SHOWN_DIGITS).text);
}

static char *
set_colour_text (const BtField *field, BtEditor *editor, const char *typed)
{
  g_autofree char *hashed = g_strconcat (*typed == '#' ? "" : "#", typed, NULL);
  guint32 rgb = 0;

  if (!bt_rgb_parse (hashed, &rgb))
    return g_strdup_printf (_ ("“%s” is not a colour. Type one such as #ff8000."), typed);
  bt_field_set (field, editor, bt_field_value (rgb));
  return NULL;
}

static char *
set_share_text (const BtField *field, BtEditor *editor, const char *typed)
{
  g_autofree char *bare = g_strndup (typed, strlen (typed) - 1);
  double present = field->get (field, editor).number;
  double percent = 0;

  if (!bt_sum_parse (bare, &percent) || field->kind == BT_FIELD_INTEGER || !isfinite (present))
    return g_strdup_printf (_ ("“%s” is no share of a present value. Type a number."), typed);
  if (!is_in_range (field, present * percent / 100))
    return describe_range (field);
  set (field, editor, bt_field_value (present * percent / 100), percent / 100);
  return NULL;
}

char *
bt_field_set_text (const BtField *field, BtEditor *editor, const char *text)
{
  g_autofree char *typed = g_strstrip (g_strdup (text));
  double number = 0;

  if (*typed == '\0' && field->releasable) {
    bt_field_set (field, editor, (BtFieldValue) { BT_VALUE_FREE, 0 });
    return NULL;
  }
  if (field->kind == BT_FIELD_COLOUR)
    return set_colour_text (field, editor, typed);
  if (field->kind != BT_FIELD_PERCENT && g_str_has_suffix (typed, "%"))
    return set_share_text (field, editor, typed);
  if (!parse (field, bt_editor_document (editor)->unit, typed, &number)) {
    if (field->kind == BT_FIELD_LENGTH)
      return bt_length_error_message (typed);
    return field->kind == BT_FIELD_INTEGER
               ? g_strdup_printf (_ ("“%s” is not a whole number. Type one such as 3."), typed)
               : g_strdup_printf (_ ("“%s” is not a number. Type one such as 1.5."), typed);
  }
  if (!is_in_range (field, number))
    return describe_range (field);

  bt_field_set (field, editor, bt_field_value (number));
  return NULL;
}

static int
decimals_that_matter (const BtField *field, BtEditor *editor)
{
  if (field->kind != BT_FIELD_LENGTH)
    return field->kind == BT_FIELD_NUMBER ? PLAIN_DECIMALS : 1;
  return (int) round (log10 (fmax (bt_unit_in_mm (bt_editor_document (editor)->unit) / FINEST_MM,
                                   bt_editor_view (editor)->scale)));
}

/* A number that looks typed, with one or two decimals more, is shown whole. */
static int
digits_to_show (const BtField *field, BtFieldValue value, BtEditor *editor)
{
  int decimals = decimals_that_matter (field, editor);
  int whole = (int) floor (log10 (fabs (value.number))) + 1;
  double finer = value.number * pow (10, decimals + TYPED_DECIMALS);

  if (value.state != BT_VALUE_SET || !field->set)
    return MEASURED_DIGITS;
  if (fabs (finer - round (finer)) < TYPED_ROUNDING)
    return whole + decimals + TYPED_DECIMALS;
  return field->min > 0 ? MAX (whole + decimals, FEWEST_DIGITS) : whole + decimals;
}

char *
bt_field_format (const BtField *field, BtFieldValue value, BtEditor *editor, int characters)
{
  if (field->kind == BT_FIELD_COLOUR)
    return g_strdup (value.state == BT_VALUE_SET ? bt_rgb_text ((guint32) value.number).text : "");
  if (!isfinite (value.number))
    return g_strdup (isnan (value.number) ? "" : "∞");

  int digits = fabs (value.number) < NOISE ? 0 : digits_to_show (field, value, editor);

  while (digits > FEWEST_DIGITS &&
         g_utf8_strlen (bt_number_for_display (value.number, digits).text, -1) > characters)
    digits--;
  return g_strdup (digits > 0 ? bt_number_for_display (value.number, digits).text : "0");
}

char *
bt_field_suffix (const BtField *field, BtUnit unit)
{
  switch (field->kind) {
  case BT_FIELD_LENGTH:
    return g_strdup (bt_unit_symbol (unit));
  case BT_FIELD_ANGLE:
    return g_strdup ("°");
  case BT_FIELD_PERCENT:
    return g_strdup ("%");
  default:
    return g_strdup ("");
  }
}

const char *
bt_field_choice (const BtField *field, int index)
{
  if (!field->choices)
    return field->choice (field, index);
  return field->choices[index] ? _ (field->choices[index]) : NULL;
}

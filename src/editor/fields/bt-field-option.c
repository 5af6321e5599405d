/* The fields of an algorithm's options. */

#include "commands/bt-nurbs-edits.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

#define MAX_CHOICES 4

/* All are untranslated. An option without any has no field of its own. */
typedef struct {
  const BtAlgorithm *algorithm;
  const char *key; /* of an option, or NULL for the algorithm itself */
  const char *label;
  const char *hint;
  const char *choices[MAX_CHOICES + 1]; /* in the option's order */
  const char *notes[MAX_CHOICES];       /* one for each choice, or none */
  bool is_plain;                        /* it is not for the advanced alone */
} Words;

static const Words words[] = {
  { &bt_conic_algorithm, NULL, N_ ("Conic Spline"), N_ ("For drawing an outline by eye") },
  { &bt_four_point_algorithm, NULL, N_ ("Four-Point Blend"),
    N_ ("For a few plain cubics through the nodes") },
  { &bt_bspline_algorithm, NULL, N_ ("B-Spline"), N_ ("For control points, 3D and CAD") },
  { &bt_fit_algorithm, NULL, N_ ("Rational Fit"),
    N_ ("For a light curve near many measured points") },
  { &bt_conic_algorithm,
    "method",
    N_ ("Method"),
    N_ ("How the tangents at the nodes are chosen"),
    { N_ ("Taut"), N_ ("Springy"), N_ ("Pure"), N_ ("Classic") },
    { N_ ("Bends only the way the nodes do"), N_ ("Bends least, but may bulge or hollow"),
      N_ ("One conic for each span of a convex outline"),
      N_ ("For studying the paper; it may kink") } },
  { &bt_four_point_algorithm,
    "joints",
    N_ ("Joints"),
    N_ ("Cubics meet at an angle unless their joints are smoothed"),
    { N_ ("Smooth"), N_ ("As Placed") } },
  { &bt_four_point_algorithm,
    "leftover",
    N_ ("Leftover Nodes"),
    N_ ("What becomes of nodes that fill no group of four"),
    { N_ ("Keep"), N_ ("Drop") } },
  { &bt_four_point_algorithm,
    "closing",
    N_ ("Closing"),
    N_ ("The blend keeps its neighbours’ speed, as in the paper, or slows down across "
        "a short gap"),
    { N_ ("Suit the Gap"), N_ ("Same Speed") } },
  { &bt_bspline_algorithm,
    "knots",
    N_ ("Knots"),
    N_ ("How the curve’s parameter is spread between the nodes"),
    { N_ ("Centripetal"), N_ ("Chord Length"), N_ ("Uniform") } },
  { &bt_bspline_algorithm, "degree", N_ ("Degree"),
    N_ ("Higher degrees are smoother and follow each node less closely") },
  { &bt_fit_algorithm,
    "solve",
    N_ ("Solve For"),
    N_ ("Control points for given weights, weights for given control points, or both and "
        "the knots too"),
    { N_ ("Control Points"), N_ ("Weights"), N_ ("Both") } },
  { &bt_fit_algorithm, "degree", N_ ("Degree"), N_ ("Higher degrees are smoother") },
  { &bt_fit_algorithm, "tolerance", N_ ("Tolerance"),
    /* xgettext:no-c-format */
    N_ ("How far the curve may pass from a node; 0.2% of its size unless you say"),
    .is_plain = true },
  { &bt_fit_algorithm, "count", N_ ("Control Points"),
    N_ ("How many to use, instead of meeting a tolerance") },
  { &bt_fit_algorithm,
    "parameters",
    N_ ("Parameters"),
    N_ ("Where along the curve each node is matched"),
    { N_ ("Optimised"), N_ ("Uniform"), N_ ("Chord Length"), N_ ("Centripetal") } },
  { &bt_fit_algorithm, "strict", N_ ("Strict Tolerance"),
    N_ ("Meet the tolerance, even if the curve must swing wide between the nodes") },
};

static const Words *
words_for (const BtAlgorithm *algorithm, const BtOption *option)
{
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    if (words[i].key ? bt_algorithm_option (words[i].algorithm, words[i].key) == option
                     : words[i].algorithm == algorithm)
      return &words[i];
  return NULL;
}

const char *
bt_algorithm_label (const BtAlgorithm *algorithm)
{
  return _ (words_for (algorithm, NULL)->label);
}

const char *
bt_algorithm_purpose (const BtAlgorithm *algorithm)
{
  return _ (words_for (algorithm, NULL)->hint);
}

/* Titles and names are not translated. */
const char *
bt_algorithm_paper (const BtAlgorithm *algorithm)
{
  if (algorithm == &bt_conic_algorithm)
    return "Panchuk, Myasoedova, Odinets: “Construction of a discrete planar contour by fractional "
           "rational Bezier curves of second order”";
  if (algorithm == &bt_four_point_algorithm)
    return "“Design of Free-Form Planar Closed Curves Using Four Point Interpolation”";
  return algorithm == &bt_bspline_algorithm ? "Finn: “MA 323 Geometric Modelling, Course Notes”"
                                            : "Badaev, Hannoshyna, Lahodina";
}

static const char *
choice_note (const BtField *field, int index)
{
  return _ (words_for (NULL, field->data)->notes[index]);
}

static BtFieldValue
get_option (const BtField *field, BtEditor *editor)
{
  const BtOption *option = field->data;
  const BtCurve *curve = bt_editor_editable_curve (editor);

  if (!curve || bt_algorithm_option (curve->algorithm, option->key) != option)
    return BT_NO_FIELD_VALUE;

  if (option->type == BT_OPTION_FLAG)
    return bt_field_value (bt_option_flag (option, curve->options));
  if (option->type == BT_OPTION_CHOICE)
    return bt_field_value (bt_option_numbers (option, curve->options).count > 0
                               ? -1
                               : bt_option_choice (option, curve->options));

  double number = bt_option_number (option, curve->options);

  const BtSolution *solution = number == 0 && g_str_equal (option->key, "count")
                                   ? bt_editor_outline (editor)->solution
                                   : NULL;

  if (solution && solution->deviation)
    return bt_field_value_if (false, solution->nurbs->count);
  return bt_field_value_if (number != 0, number != 0 ? number : NAN);
}

static void
set_option (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  const BtOption *option = field->data;

  if (g_str_equal (option->key, "degree") && bt_edit_raise_degree (editor, (int) value.number))
    return;

  BtCurve *curve = bt_editor_edit_curve (editor);
  GVariant *variant = NULL;

  /* Lists that were given suit only the settings that they were made under. */
  if (option->type != BT_OPTION_FLAG)
    bt_curve_drop_lists (curve);

  if (option->type == BT_OPTION_FLAG)
    variant = g_variant_new_boolean (value.number != 0);
  else if (option->type == BT_OPTION_CHOICE)
    variant = g_variant_new_string (option->choices[(int) value.number]);
  else if (value.state == BT_VALUE_SET)
    variant = g_variant_new_double (value.number);
  bt_curve_set_option (curve, option->key, variant);
}

bool
bt_field_for_option (const BtOption *option, BtField *field)
{
  static const BtFieldKind kinds[] = {
    [BT_OPTION_CHOICE] = BT_FIELD_CHOICE,
    [BT_OPTION_FLAG] = BT_FIELD_FLAG,
    [BT_OPTION_INTEGER] = BT_FIELD_INTEGER,
    [BT_OPTION_LENGTH] = BT_FIELD_LENGTH,
  };

  const Words *own = words_for (NULL, option);

  if (!own)
    return false;

  bool is_number = option->type == BT_OPTION_INTEGER || option->type == BT_OPTION_LENGTH;

  *field = (BtField) { option->key,
                       own->label,
                       own->hint,
                       kinds[option->type],
                       get_option,
                       set_option,
                       option->min,
                       option->max,
                       is_number && option->fallback == 0,
                       .choices = own->choices,
                       .note = own->notes[0] ? choice_note : NULL,
                       .is_advanced = !own->is_plain,
                       .data = option,
                       .scope = BT_FIELD_OF_CURVE };
  return true;
}

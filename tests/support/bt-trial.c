#include "bt-trial.h"

static GVariant *
value_of (const BtOption *option, const char *text)
{
  static const char *const types[] = { "ad", "b", "d", "d", "ad", "a(ddd)" };
  bool is_list = *types[option->type] == 'a';
  g_autofree char *written = g_strdup_printf (is_list ? "[%s]" : "%s", text);

  if (option->type == BT_OPTION_CHOICE && g_ascii_isalpha (*text))
    return g_variant_ref_sink (g_variant_new_string (text));
  return g_variant_parse (G_VARIANT_TYPE (types[option->type]), written, NULL, NULL, NULL);
}

/* Takes over the nodes. */
static Curve *
curve_new (const char *setup, GArray *nodes)
{
  g_auto (GStrv) words = g_strsplit (setup, " ", -1);
  Curve *curve = g_new (Curve, 1);

  *curve = (Curve) { bt_algorithm_find (words[0]), g_str_equal (words[1], "closed"), NULL, nodes };
  for (int i = 2; words[i]; i++) {
    g_auto (GStrv) pair = g_strsplit (words[i], "=", 2);
    const BtOption *option = bt_algorithm_option (curve->algorithm, pair[0]);
    g_autoptr (GVariant) value = value_of (option, pair[1]);

    g_assert_true (value && bt_option_accepts (option, value));
    bt_options_set (&curve->options, pair[0], value);
  }
  return curve;
}

Curve *
curve_of (const char *setup, const char *nodes)
{
  return curve_new (setup, nodes_of (nodes));
}

Curve *
random_curve (GRand *rand, Family family, const char *setup)
{
  return curve_new (setup, random_nodes (rand, family));
}

Curve *
on_ellipse (GRand *rand, const char *setup, int count, double aspect)
{
  return curve_new (setup, nodes_on_ellipse (rand, count, aspect));
}

Curve *
circle_of (int count, double radius)
{
  Curve *curve = curve_of ("conic closed", "");

  for (int i = 0; i < count; i++)
    add_point (curve, bt_scale (bt_direction (2 * G_PI * i / count), radius));
  return curve;
}

Curve *
curve_copy (const Curve *curve)
{
  Curve *copy = g_memdup2 (curve, sizeof *curve);

  copy->options = curve->options ? g_variant_ref (curve->options) : NULL;
  copy->nodes = g_array_copy (curve->nodes);
  return copy;
}

void
curve_free (Curve *curve)
{
  g_clear_pointer (&curve->options, g_variant_unref);
  g_array_unref (curve->nodes);
  g_free (curve);
}

void
add_node (Curve *curve, BtNode node)
{
  g_array_append_val (curve->nodes, node);
}

Solved *
solve (Curve *curve)
{
  BtSolveInput input = { (const BtNode *) curve->nodes->data, node_count (curve), curve->closed,
                         curve->options };
  BtSolution *solution = bt_solve (curve->algorithm, &input);
  Solved *solved = g_new (Solved, 1);

  *solved = (Solved) { curve, solution, solution->path, bt_measures_new (solution->path),
                       bt_path_index_new (solution->path) };
  if (curve->algorithm == &bt_conic_algorithm)
    bt_warn_of_strays (&input, solved->measures, solution);
  return solved;
}

void
solved_free (Solved *solved)
{
  bt_path_index_free (solved->index);
  bt_measures_free (solved->measures);
  bt_solution_free (solved->solution);
  curve_free (solved->curve);
  g_free (solved);
}

double
distance_to (const Solved *solved, BtVec point)
{
  return bt_path_index_nearest (solved->index, point, INFINITY).distance;
}

BtPose
pose_at_node (const Solved *solved, int node)
{
  int segment = bt_path_find_node (solved->path, node);
  bool is_end = segment == solved->measures->count;

  return bt_path_pose (solved->path, (BtPathLocation) { segment - is_end, is_end });
}

double
gain (const Solved *solved, int node, BtVec nudge)
{
  Curve *curve = curve_copy (solved->curve);

  node_of (curve, node)->point = bt_add (node_of (curve, node)->point, nudge);

  g_autoptr (Solved) moved = solve (curve);

  return shape_distance (solved, moved) / bt_norm (nudge);
}

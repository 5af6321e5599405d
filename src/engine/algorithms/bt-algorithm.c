#include "algorithms/bt-algorithm.h"

#include "algorithms/fillet/bt-fillets.h"

const BtAlgorithm *const bt_algorithms[] = {
  &bt_conic_algorithm, &bt_four_point_algorithm, &bt_bspline_algorithm, &bt_fit_algorithm, NULL,
};

const BtAlgorithm *
bt_algorithm_find (const char *key)
{
  for (int i = 0; bt_algorithms[i]; i++)
    if (g_str_equal (bt_algorithms[i]->key, key))
      return bt_algorithms[i];
  return NULL;
}

char *
bt_algorithm_list (void)
{
  GString *list = g_string_new (bt_algorithms[0]->key);

  for (int i = 1; bt_algorithms[i]; i++)
    g_string_append_printf (list, ", %s", bt_algorithms[i]->key);
  return g_string_free (list, FALSE);
}

const BtOption *
bt_algorithm_option (const BtAlgorithm *algorithm, const char *key)
{
  for (int i = 0; i < algorithm->option_count; i++)
    if (g_str_equal (algorithm->options[i].key, key))
      return &algorithm->options[i];
  return NULL;
}

static BtNode *
flattened_nodes (const BtSolveInput *input)
{
  BtNode *nodes = g_memdup2 (input->nodes, input->count * sizeof *nodes);

  for (int i = 0; i < input->count; i++)
    nodes[i].point.z = 0;
  return nodes;
}

BtSolution *
bt_solve (const BtAlgorithm *algorithm, const BtSolveInput *input)
{
  g_return_val_if_fail (input->count == 0 || (input->count > 0 && input->nodes != NULL), NULL);

  BtSolution *solution = bt_solution_new (input->closed);
  g_autofree BtNode *flat_nodes = NULL;
  BtSolveInput usable = *input;
  bool has_corner_settings = false;

  for (int i = 0; i < input->count; i++) {
    BtVec point = input->nodes[i].point;

    if (!(bt_dot (point, point) <= bt_square (BT_MAX_COORDINATE))) {
      bt_solution_warn (solution, BT_WARN_OUT_OF_RANGE, i, BT_MAX_COORDINATE);
      return solution;
    }
    if (point.z != 0 && !(algorithm->uses & BT_USES_HEIGHT) && !flat_nodes) {
      bt_solution_warn (solution, BT_WARN_HEIGHT_IGNORED, i, 0);
      usable.nodes = flat_nodes = flattened_nodes (input);
    }
    has_corner_settings |= bt_node_has_corner_settings (&input->nodes[i]);
  }

  algorithm->solve (&usable, solution);
  if (has_corner_settings && bt_path_is_valid (solution->path))
    bt_fillets_apply (input, solution);
  if (!bt_path_is_valid (solution->path)) {
    bt_solution_discard_curve (solution);
    bt_solution_warn (solution, BT_WARN_UNSOLVABLE, BT_NO_NODE, 0);
  }
  return solution;
}

#include "algorithms/bt-solution.h"

BtSolution *
bt_solution_new (bool closed)
{
  BtSolution *solution = g_new0 (BtSolution, 1);

  solution->path = bt_path_new (closed);
  solution->warnings = g_array_new (FALSE, FALSE, sizeof (BtWarning));
  solution->added_points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  solution->fillets = g_array_new (FALSE, FALSE, sizeof (BtFillet));
  return solution;
}

BtSolution *
bt_solution_shifted (const BtSolution *solution, BtVec shift)
{
  BtSolution *copy = bt_solution_new (bt_path_is_closed (solution->path));

  bt_path_append_range (copy->path, solution->path, 0, bt_path_segment_count (solution->path));
  bt_path_shift (copy->path, shift);
  for (guint i = 0; i < solution->warnings->len; i++)
    if (g_array_index (solution->warnings, BtWarning, i).code < BT_WARN_ENGINE_COUNT)
      g_array_append_val (copy->warnings, g_array_index (solution->warnings, BtWarning, i));
  for (guint i = 0; i < solution->added_points->len; i++)
    g_array_append_vals (
        copy->added_points,
        (BtVec[]) { bt_add (g_array_index (solution->added_points, BtVec, i), shift) }, 1);
  for (guint i = 0; i < solution->fillets->len; i++) {
    BtFillet fillet = g_array_index (solution->fillets, BtFillet, i);

    for (int side = 0; side < 2; side++)
      fillet.sides[side].point = bt_add (fillet.sides[side].point, shift);
    g_array_append_val (copy->fillets, fillet);
  }
  copy->nurbs = solution->nurbs ? bt_nurbs_copy (solution->nurbs) : NULL;
  for (int i = 0; copy->nurbs && i < copy->nurbs->count; i++)
    copy->nurbs->controls[i].point = bt_add (copy->nurbs->controls[i].point, shift);
  return copy;
}

void
bt_solution_discard_curve (BtSolution *solution)
{
  bt_path_clear (solution->path);
  g_array_set_size (solution->added_points, 0);
  g_array_set_size (solution->fillets, 0);
  g_clear_pointer (&solution->nurbs, bt_nurbs_free);
  if (solution->deviation)
    g_free (solution->deviation->feet);
  g_clear_pointer (&solution->deviation, g_free);
}

void
bt_solution_free (BtSolution *solution)
{
  bt_solution_discard_curve (solution);
  bt_path_free (solution->path);
  g_array_unref (solution->warnings);
  g_array_unref (solution->added_points);
  g_array_unref (solution->fillets);
  g_free (solution);
}

void
bt_solution_warn (BtSolution *solution, BtWarningCode code, int node, double value)
{
  g_return_if_fail (node >= BT_NO_NODE);

  BtWarning warning = { code, node, value };

  g_array_append_val (solution->warnings, warning);
}

bool
bt_solution_has_warning (const BtSolution *solution, BtWarningCode code)
{
  for (guint i = 0; i < solution->warnings->len; i++)
    if (g_array_index (solution->warnings, BtWarning, i).code == code)
      return true;
  return false;
}

const BtNurbs *
bt_solution_exact_nurbs (const BtSolution *solution)
{
  return solution->fillets->len == 0 ? solution->nurbs : NULL;
}

const BtFillet *
bt_solution_fillet_at (const BtSolution *solution, int node)
{
  for (guint i = 0; i < solution->fillets->len; i++)
    if (g_array_index (solution->fillets, BtFillet, i).node == node)
      return &g_array_index (solution->fillets, BtFillet, i);
  return NULL;
}

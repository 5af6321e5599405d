#include "jobs/bt-comparison.h"

#include "jobs/bt-solver.h"

struct BtComparison {
  const BtCurve *curve; /* that the document was made from */
  BtDocument *document;
  BtSolver *solver;
};

BtComparison *
bt_comparison_new (void (*changed) (gpointer data), gpointer data)
{
  BtComparison *comparison = g_new0 (BtComparison, 1);

  comparison->solver = bt_solver_new (changed, data);
  return comparison;
}

static void
forget_curve (BtComparison *comparison)
{
  g_clear_pointer (&comparison->curve, bt_curve_unref);
  g_clear_pointer (&comparison->document, bt_document_unref);
}

void
bt_comparison_free (BtComparison *comparison)
{
  bt_solver_free (comparison->solver);
  forget_curve (comparison);
  g_free (comparison);
}

static BtDocument *
with_each_algorithm (const BtCurve *curve)
{
  BtDocument *comparison = bt_document_new ();

  for (int i = 0; bt_algorithms[i]; i++) {

    BtCurve *alternative = bt_curve_copy (curve);

    alternative->hidden = false;
    alternative->symmetry.on = false;
    bt_curve_clear_offsets (alternative);
    bt_curve_set_algorithm (alternative, bt_algorithms[i]);
    bt_document_add (comparison, alternative);
  }
  return comparison;
}

const BtScene *
bt_comparison_scene (BtComparison *comparison, const BtCurve *curve)
{
  if (curve != comparison->curve) {
    forget_curve (comparison);
    comparison->curve = bt_curve_ref (curve);
    comparison->document = with_each_algorithm (curve);
  }
  return bt_solver_scene (comparison->solver, comparison->document, BT_QUALITY_DRAFT);
}

#include "jobs/bt-comparison.h"

#include "jobs/bt-solver.h"

struct BtRivals {
  BtCurve *curve; /* that the document was made from */
  BtDocument *document;
  BtSolver *solver;
};

BtRivals *
bt_rivals_new (void (*changed) (gpointer data), gpointer data)
{
  BtRivals *rivals = g_new0 (BtRivals, 1);

  rivals->solver = bt_solver_new (changed, data);
  return rivals;
}

static void
forget_curve (BtRivals *rivals)
{
  g_clear_pointer (&rivals->curve, bt_curve_unref);
  g_clear_pointer (&rivals->document, bt_document_unref);
}

void
bt_rivals_free (BtRivals *rivals)
{
  bt_solver_free (rivals->solver);
  forget_curve (rivals);
  g_free (rivals);
}

static BtDocument *
rivals_of (const BtCurve *curve)
{
  BtDocument *rivals = bt_document_new ();

  for (int i = 0; bt_algorithms[i]; i++) {
    if (bt_algorithms[i] == curve->algorithm)
      continue;

    BtCurve *rival = bt_curve_new (curve->name);

    g_array_append_vals (rival->nodes, curve->nodes->data, curve->nodes->len);
    rival->closed = curve->closed;
    rival->algorithm = curve->algorithm;
    rival->options = curve->options ? g_variant_ref (curve->options) : NULL;
    bt_curve_set_algorithm (rival, bt_algorithms[i]);
    bt_document_add (rivals, rival);
  }
  return rivals;
}

const BtScene *
bt_rivals_scene (BtRivals *rivals, const BtCurve *curve)
{
  if (curve != rivals->curve) {
    forget_curve (rivals);
    rivals->curve = bt_curve_ref (curve);
    rivals->document = rivals_of (curve);
  }
  return bt_solver_scene (rivals->solver, rivals->document);
}

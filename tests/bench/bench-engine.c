/* Solving, beside libspiro; and offsets and fits, which have only limits. */

#include "bench.h"
#include "bt-spiro.h"
#include "edits/bt-curve-fair.h"

static void
solve_curve (gpointer data)
{
  const BtCurve *curve = data;
  BtSolveInput input = bt_curve_input (curve);

  bt_solution_free (bt_solve (curve->algorithm, &input));
}

static void
solve_spiro (gpointer curve)
{
  g_autoptr (BtSpiro) spiro = bt_spiro_new (((const BtCurve *) curve)->nodes);
  g_autoptr (BtPath) path = bt_path_new (true);

  if (!bt_spiro_solve (spiro, path))
    g_error ("libspiro did not converge");
}

static void
add_solving (GArray *results, const char *name, const char *setup, int nodes)
{
  g_autoptr (BtCurve) curve = wavy_outline (setup, nodes);

  add_result (results,
              (Result) { name, nodes, time_ms (solve_curve, curve), time_ms (solve_spiro, curve) });
}

void
bench_solving (GArray *results)
{
  for (int nodes = 100; nodes <= 100000; nodes *= 10) {
    add_solving (results, "solve fair", "conic closed method=fair", nodes);
    add_solving (results, "solve conic", "conic closed", nodes);
    add_solving (results, "solve four-point", "four-point closed", nodes);
    add_solving (results, "solve bspline", "bspline closed", nodes);
  }
  add_solving (results, "solve fit", "rational-fit closed", 10000);
}

static void
make_rings (gpointer document)
{
  bt_scene_unref (bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL));
}

static void
add_offsets (GArray *results, const char *name, BtOffsets offsets)
{
  const int nodes = 50;
  BtCurve *curve = wavy_outline ("conic closed", nodes);

  curve->offsets = offsets;

  g_autoptr (BtScene) scene = scene_of (curve);

  add_result (results,
              (Result) { name, nodes, time_ms (make_rings, (gpointer) scene->document), NAN });
}

static void
fair_points (gpointer curve)
{
  g_auto (BtFaired) faired = bt_curve_fair (curve, &(BtFairing) { 0.15 });

  g_assert_nonnull (faired.curve);
}

void
bench_fairing (GArray *results)
{
  const int count = 200;
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (BtCurve) points = bt_curve_new ("Points");

  points->closed = true;
  for (int i = 0; i < count; i++) {
    double angle = 2 * G_PI * i / count;
    double radius = 30 + 6 * sin (3 * angle) + 2 * cos (5 * angle);

    add_point (points,
               bt_scale (bt_direction (angle), radius + g_rand_double_range (rand, -0.05, 0.05)));
  }
  add_result (results, (Result) { "fair", count, time_ms (fair_points, points), NAN });
}

void
bench_offsets (GArray *results)
{
  add_offsets (results, "offset ring", (BtOffsets) { 8, 1 });
  add_offsets (results, "offset 30 rings", (BtOffsets) { -2.75, 30 });
}

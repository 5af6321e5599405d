#include "fairing/bt-relax.h"

#include "numeric/bt-band.h"

/* By the method of Levenberg and Marquardt, with derivatives from differences. */

/* The coordinates and the fullness of the free nodes, and of one that was added. */
#define PER_NODE 3
#define MAX_UNKNOWNS (PER_NODE * (2 * BT_FREE_RADIUS + 2))

/* A fullness stays this near a parabola's, and moves the curve by about this share of the chord. */
#define MOST_FROM_PARABOLA 0.35
#define APEX_SHARE 0.3

/* In tolerances: the nudge for a derivative. */
#define NUDGE 1e-4

#define MAX_STEPS 12
#define FIRST_DAMPING 1e-2
#define DAMPING_FACTOR 5.0
#define MAX_REFUSALS 4
/* It stops at a step that gains less than this share of the cost. */
#define LEAST_GAIN 0.003

/* False if that unknown is fixed. */
static bool
move (BtPatch *patch, int unknown, double tolerances)
{
  int node = patch->first_free + unknown / PER_NODE;
  BtStation *station = &patch->stations[node];
  double distance = tolerances * patch->measured->tolerance;
  double *fullness = &station->node.span.fullness;

  if (unknown % PER_NODE < 2 && !station->is_held)
    *bt_coordinate (&station->node.point, unknown % PER_NODE) += distance;
  else if (unknown % PER_NODE == 2 && station->is_shapable)
    *fullness = CLAMP (*fullness + distance / (APEX_SHARE * bt_patch_chord (patch, node)),
                       0.5 - MOST_FROM_PARABOLA, 0.5 + MOST_FROM_PARABOLA);
  else
    return false;
  return true;
}

/* Of the values by one unknown. All 0 if it is fixed, or if nudging it changes the number of
 * segments. */
static void
differentiate (const BtPatch *patch, const BtAssessment *assessment, int unknown, double *column)
{
  BtPatch nudged = *patch;

  if (!move (&nudged, unknown, NUDGE))
    return;

  g_autoptr (GArray) values = bt_assessment_values_of (assessment, &nudged);

  for (guint i = 0; values && i < values->len; i++)
    column[i] =
        (g_array_index (values, double, i) - g_array_index (assessment->values, double, i)) / NUDGE;
}

/* The cost near an assessment, as a quadratic in the unknowns. */
typedef struct {
  int size;
  double hessian[MAX_UNKNOWNS][MAX_UNKNOWNS];
  double gradient[MAX_UNKNOWNS];
} Model;

static Model
model_of (const BtPatch *patch, const BtAssessment *assessment)
{
  Model model = { PER_NODE * (patch->end_free - patch->first_free) };
  gsize rows = assessment->values->len;
  g_autofree double *columns = g_new0 (double, rows *model.size);

  for (int a = 0; a < model.size; a++)
    differentiate (patch, assessment, a, &columns[a * rows]);
  for (gsize i = 0; i < rows; i++) {
    BtLocalCost cost = bt_assessment_local_cost (assessment, i);

    for (int a = 0; a < model.size; a++) {
      if (columns[a * rows + i] == 0)
        continue;
      model.gradient[a] += columns[a * rows + i] * cost.slope;
      for (int b = 0; b <= a; b++)
        model.hessian[a][b] += cost.curvature * columns[a * rows + i] * columns[b * rows + i];
    }
  }
  return model;
}

/* A node slides along the curve almost freely, so the damping is the same in all directions. */
static bool
take_step (BtPatch *patch, const Model *model, double damping)
{
  g_autoptr (BtBandMatrix) matrix =
      bt_band_new (BT_BAND_POSITIVE_DEFINITE, model->size, model->size - 1, false);
  double step[MAX_UNKNOWNS];

  for (int a = 0; a < model->size; a++) {
    step[a] = -model->gradient[a];
    for (int b = 0; b <= a; b++)
      bt_band_add (matrix, a, b, model->hessian[a][b] + (a == b ? damping : 0));
  }
  if (!bt_band_factorise (matrix) || !bt_band_solve (matrix, step))
    return false;
  for (int a = 0; a < model->size; a++)
    move (patch, a, step[a]);
  return true;
}

/* Returns whether a step lowered the cost. */
static bool
improve (BtPatch *patch, BtAssessment *assessment, double *damping)
{
  Model model = model_of (patch, assessment);

  for (int refusals = 0; refusals <= MAX_REFUSALS; refusals++) {
    BtPatch moved = *patch;
    BtAssessment trial = take_step (&moved, &model, *damping)
                             ? bt_assess (&moved)
                             : (BtAssessment) { .fairness.cost = INFINITY };

    if (trial.fairness.cost < assessment->fairness.cost) {
      bt_assessment_clear (assessment);
      *assessment = trial;
      *patch = moved;
      *damping /= DAMPING_FACTOR;
      return true;
    }
    bt_assessment_clear (&trial);
    *damping *= DAMPING_FACTOR;
  }
  return false;
}

BtFairness
bt_patch_relax (BtPatch *patch)
{
  g_auto (BtAssessment) assessment = bt_assess (patch);
  double damping = FIRST_DAMPING;

  for (int step = 0; step < MAX_STEPS && assessment.path; step++) {
    double before = assessment.fairness.cost;

    if (!improve (patch, &assessment, &damping) ||
        (step > 1 && before - assessment.fairness.cost < LEAST_GAIN * before))
      break;
  }
  return assessment.fairness;
}

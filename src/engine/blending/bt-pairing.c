/* The warp is an elastic match: it lessens the squared angles between partners' tangents, plus a
 * cost for stretching, by Gauss-Newton steps. */

#include "blending/bt-pairing.h"

#include "geometry/bt-hermite.h"
#include "measure/bt-along.h"
#include "numeric/bt-index.h"
#include "numeric/bt-tridiagonal.h"

/* Enough to tell an airfoil's nose. */
#define SAMPLES 256
#define STEPS 12

/* Stretching all of a course to twice its length costs as much as this many radians squared. */
#define STIFFNESS 0.5
/* Keeps a step short where both courses are straight. */
#define DAMPING 1e-3
/* No part of a course is squeezed to less than this share. */
#define LEAST_PACE 0.2
#define MAX_HALVINGS 8

/* Both courses' headings in the middle of each of their equal steps, with no jumps of 2π. */
typedef struct {
  double of[2][SAMPLES + 1];
} Headings;

BtPose
bt_course_pose (const BtCourse *course, double share)
{
  return bt_along_pose (course->path, course->measures, course->start + share * course->length);
}

static Headings
headings_of (const BtPairing *pairing)
{
  Headings headings;

  for (int side = 0; side < 2; side++) {
    double last = side == 0 ? 0 : headings.of[0][0];

    for (int i = 0; i <= SAMPLES; i++) {
      double heading =
          bt_heading (bt_course_pose (&pairing->courses[side], (i + 0.5) / SAMPLES).tangent);

      last += i < SAMPLES || pairing->cyclic ? remainder (heading - last, 2 * G_PI) : 0;
      headings.of[side][i] = last;
    }
  }
  return headings;
}

void
bt_pairing_align (BtPairing *pairing)
{
  Headings headings = headings_of (pairing);
  BtVec tangents[2][SAMPLES];
  double most = -INFINITY;
  int best = 0;

  for (int i = 0; i < 2 * SAMPLES; i++)
    tangents[i % 2][i / 2] = bt_direction (headings.of[i % 2][i / 2]);
  for (int shift = 0; shift < SAMPLES; shift++) {
    double agreement = 0;

    for (int i = 0; i < SAMPLES; i++)
      agreement += bt_dot (tangents[0][i], tangents[1][(i + shift) % SAMPLES]);
    best = agreement > most ? shift : best;
    most = fmax (most, agreement);
  }
  pairing->courses[1].start += pairing->courses[1].length * best / SAMPLES;
}

/* The second course's heading so many steps along, in x, and its change in a step, in y. */
static BtVec
heading_at (const Headings *headings, bool cyclic, double steps)
{
  const double *table = headings->of[1];
  double laps = cyclic ? floor (steps / SAMPLES) : 0;
  int index = (int) CLAMP (floor (steps - laps * SAMPLES), 0, SAMPLES - 1);
  double slope = table[index + 1] - table[index];

  return bt_vec (table[index] + slope * (steps - laps * SAMPLES - index) +
                     laps * (table[SAMPLES] - table[0]),
                 slope);
}

/* `leads` has, for each joint between steps, how many steps the second course is ahead. An open
 * one's `twist` is the angle by which it is turned as a whole. */
static void
fill_system (BtTridiagonal *system, const Headings *headings, const double *leads, double twist)
{
  for (int i = 0; i < system->size; i++) {
    bool is_end = !system->cyclic && (i == 0 || i == SAMPLES);
    int before = bt_wrap (i - 1, SAMPLES);
    double own =
        i > 0 ? (headings->of[0][i - 1] + headings->of[0][i]) / 2
              : headings->of[0][0] - (headings->of[0][SAMPLES] - headings->of[0][before]) / 2;
    BtVec other = heading_at (headings, system->cyclic, i - 0.5 + leads[i]);
    double bend = leads[before] - 2 * leads[i] + leads[i == SAMPLES ? i : i + 1];

    system->below[i] = system->above[i] = is_end ? 0 : -STIFFNESS;
    system->diagonal[i] = 2 * STIFFNESS + bt_square (other.y) + DAMPING / bt_square (SAMPLES);
    system->right[i] = is_end ? 0 : STIFFNESS * bend - other.y * (other.x - own - twist);
  }
}

static void
take_step (double *leads, const BtTridiagonal *system)
{
  double share = 1;

  for (int halvings = 0, i = 0; i < SAMPLES; i++) {
    double change = system->x[(i + 1) % system->size] - system->x[i];

    while (1 + leads[i + 1] - leads[i] + share * change < LEAST_PACE && share > 0)
      share = halvings++ < MAX_HALVINGS ? share / 2 : 0;
  }
  for (int i = 0; i <= SAMPLES; i++)
    leads[i] += share * system->x[i % system->size];
}

/* The graph of the leads, as a spline whose x is the lead in shares. */
static BtPath *
spline_of (const double *leads, bool cyclic)
{
  BtVec points[SAMPLES + 1];
  double parameters[SAMPLES + 1];
  BtHermite spline = { points, parameters, SAMPLES, cyclic };
  BtPath *path = bt_path_new (false);

  for (int i = 0; i <= SAMPLES; i++) {
    points[i] = bt_vec (leads[i] / SAMPLES, 0);
    parameters[i] = i;
  }

  g_autofree BtVec *derivatives = bt_hermite_solve (&spline);
  for (int i = 0; i < SAMPLES; i++) {
    BtSegment segment = bt_hermite_segment (&spline, derivatives, i);
    bt_path_append (path, &segment, (BtProvenance) { 0 });
  }
  return path;
}

void
bt_pairing_warp (BtPairing *pairing)
{
  Headings headings = headings_of (pairing);
  g_auto (BtTridiagonal) system = bt_tridiagonal_make (SAMPLES + !pairing->cyclic, pairing->cyclic);
  double leads[SAMPLES + 1] = { 0 };
  double twist = 0;

  for (int i = 0; i < SAMPLES && !pairing->cyclic; i++)
    twist += (headings.of[1][i] - headings.of[0][i]) / SAMPLES;
  for (int i = 0; i < STEPS; i++) {
    fill_system (&system, &headings, leads, twist);
    if (bt_tridiagonal_solve (&system))
      take_step (leads, &system);
  }
  pairing->warp = spline_of (leads, pairing->cyclic);
}

void
bt_pairing_clear (BtPairing *pairing)
{
  g_clear_pointer (&pairing->warp, bt_path_free);
}

double
bt_pairing_partner (const BtPairing *pairing, double share)
{
  if (!pairing->warp)
    return share;

  int index = (int) CLAMP (floor (share * SAMPLES), 0, SAMPLES - 1);
  BtSegment segment = bt_path_segment (pairing->warp, index);

  return share + bt_segment_point (&segment, share * SAMPLES - index).x;
}

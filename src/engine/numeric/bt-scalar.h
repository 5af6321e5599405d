/* Small functions of real numbers. */
#pragma once

#include <glib.h>
#include <math.h>

static inline double
bt_radians (double degrees)
{
  return degrees * (G_PI / 180);
}

static inline double
bt_degrees (double radians)
{
  return radians * (180 / G_PI);
}

static inline double
bt_square (double x)
{
  return x * x;
}

static inline double
bt_cube (double x)
{
  return x * x * x;
}

/* Linear interpolation: a at t = 0 and b at t = 1. t is not clamped. */
static inline double
bt_mix (double a, double b, double t)
{
  return a + (b - a) * t;
}

/* The cubic 3t² - 2t³, from 0 where x is `none` to 1 where it is `full`, and constant beyond.
 * Either limit may be the smaller, but they must differ. NaN gives 0. */
static inline double
bt_smoothstep (double x, double none, double full)
{
  /* The limits are mostly constants, whose reciprocal costs nothing. */
  double t = (x - none) * (1 / (full - none));

  if (!(t > 0))
    return 0;
  return t < 1 ? t * t * (3 - 2 * t) : 1;
}

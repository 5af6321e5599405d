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

static inline double
bt_mix (double a, double b, double t)
{
  return a + (b - a) * t;
}

/* Goes from 0 at `none` to 1 at `full`, which may be the smaller, with level ends. */
static inline double
bt_smoothstep (double x, double none, double full)
{
  /* The limits are mostly constants, whose reciprocal costs nothing. */
  double t = (x - none) * (1 / (full - none));

  if (!(t > 0))
    return 0;
  return t < 1 ? t * t * (3 - 2 * t) : 1;
}

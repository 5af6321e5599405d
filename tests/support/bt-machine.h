/* A strict interpreter of the G-code that Batten writes. It fails the test on whatever GRBL or
 * LinuxCNC would refuse. */
#pragma once

#include "bt-check.h"

/* One place that the tool's tip goes through, in mm. */
typedef struct {
  BtVec point;
  bool is_rapid;
  double feed;
  int operation; /* how many curves had been named before it, less one */
} Visit;

/* How far apart visits are at most. */
#define VISIT_SPACING 0.2

/* An array of Visit. The tool starts high above the origin. */
GArray *run_gcode (const char *text);

static inline const Visit *
visit_at (const GArray *visits, guint index)
{
  return &g_array_index (visits, Visit, index);
}

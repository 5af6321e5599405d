/* The entities of a STEP file (ISO 10303-21) that stand for points and curves (ISO 10303-42). Each
 * function appends some, and returns the number of the last. */
#pragma once

#include "bt-engine.h"

#include <glib.h>

typedef struct {
  GString *out;
  int last;  /* the number of the last entity */
  double mm; /* in a unit of the points that it is given */
} BtStepWriter;

/* Any entity, from its text without number and semicolon. */
int bt_step_entity (BtStepWriter *writer, const char *format, ...) G_GNUC_PRINTF (2, 3);

int bt_step_point (BtStepWriter *writer, BtVec point);

/* A frame at a point, with its z axis up or down, and its x axis along a level unit vector. */
int bt_step_placement (BtStepWriter *writer, BtVec origin, bool is_up, BtVec x_axis);

/* A line or a circle that the segment lies on, running its way; or else the segment as a B-spline.
 */
int bt_step_curve (BtStepWriter *writer, const BtSegment *segment);

/* Always as a B-spline, which has ends of its own. */
int bt_step_spline (BtStepWriter *writer, const BtSegment *segment);

/* Adds a reference to a list that has commas between them. */
void bt_step_list_add (GString *list, int entity);

/* As a string, with its quotes and escapes. Free it. */
char *bt_step_string (const char *text);

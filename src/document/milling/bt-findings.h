/* What planning and checking a program have found to say. */
#pragma once

#include "model/bt-curve.h"

typedef struct {
  bool is_fault;        /* it forbids the program; otherwise it is only good to know */
  const BtCurve *curve; /* the scene's that it is about; or NULL */
  char *message;        /* translated */
} BtFinding;

/* A disc on the drawing that a finding is about, in mm. */
typedef struct {
  BtVec centre;
  double radius;
  bool is_fault;
} BtSpot;

typedef struct {
  GArray *all;   /* of BtFinding */
  GArray *spots; /* of BtSpot */
} BtFindings;

/* With none. Clear it with bt_findings_clear(). */
BtFindings bt_findings_make (void);
void bt_findings_clear (BtFindings *findings);

/* The first returns false, as a check that has failed does. */
bool bt_findings_fault (BtFindings *findings, const BtCurve *curve, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void bt_findings_note (BtFindings *findings, const BtCurve *curve, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Beyond some thousands, they are dropped. */
void bt_findings_mark (BtFindings *findings, BtSpot spot);

bool bt_findings_have_fault (const BtFindings *findings);

/* The first few faults or notes, a line each, and how many more there are; NULL if there are none.
 * Free it. */
char *bt_findings_text (const BtFindings *findings, bool faults);

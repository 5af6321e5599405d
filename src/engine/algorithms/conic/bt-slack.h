/* How far each span of the taut method may bend against the way that its nodes turn.
 *
 * A span has no slack where the polygon turns only one way, and no bound on it where the polygon
 * turns equally both ways. Slack is a continuous function of the nodes and pins, so nothing
 * switches during a drag. The rule is Batten's own. */
#pragma once

#include "algorithms/conic/bt-chain.h"

typedef struct {
  double sense; /* 1 if it bends mainly to the left, and -1 to the right */
  double angle; /* μ: the sine of the furthest that α or β may go the other way; 0 or more */
  double chord; /* the span's; a part of it has its share of the slack */
  bool is_line; /* it has no slack, and one of its ends has no turn to give it */
  bool is_skew; /* as in BtVertex; it is then never drawn as a line */
} BtSlack;

/* One for each span. Free the array. */
BtSlack *bt_slack_of_spans (const BtChain *chain);

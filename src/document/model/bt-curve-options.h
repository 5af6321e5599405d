/* A curve's algorithm and options. "Lists" are the options that give something for each node or
 * control point: knots, weights and control points. */
#pragma once

#include "model/bt-model.h"

/* Keeps the nodes, and the options but for lists that were made for the old algorithm. */
void bt_curve_set_algorithm (BtCurve *curve, const BtAlgorithm *algorithm);

/* Takes over a floating `value`; NULL restores the default. Also removes the option that this one
 * excludes. */
void bt_curve_set_option (BtCurve *curve, const char *key, GVariant *value);

/* A change drops the lists, which no longer fit. */
void bt_curve_set_closed (BtCurve *curve, bool closed);

/* Both look only at the options of the curve's present algorithm. */
bool bt_curve_has_lists (const BtCurve *curve);
void bt_curve_drop_lists (BtCurve *curve);

/* Whether its nodes are a B-spline's control points, which the curve need not pass through. */
bool bt_curve_nodes_are_controls (const BtCurve *curve);

/* Whether its present algorithm has this option, and it comes out as this choice. */
bool bt_curve_has_choice (const BtCurve *curve, const char *key, const char *choice);

/* Whether it is a conic spline of one of the methods that take any nodes and pins. */
bool bt_curve_is_fair_or_taut (const BtCurve *curve);

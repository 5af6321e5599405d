#pragma once

#include <glib.h>

/* Statistics that outliers do not move. */

/* Sorts an array of double, and returns the number that this share of them do not exceed; 0 if it
 * is empty. */
double bt_quantile (GArray *numbers, double share);

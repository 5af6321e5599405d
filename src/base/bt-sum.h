/* Numbers and lengths as people type them: "12,5", "2 in", "25+10" or "(100 - 6) / 4". */
#pragma once

#include "bt-unit.h"

/* Reads a number, or a sum with + - * / and brackets. False, leaving `value` alone, if it is none,
 * or its result is not finite. */
bool bt_sum_parse (const char *text, double *value);

/* The same for a length, which it gives in `unit`. Each term may have a unit of its own, as in
 * "1/2 in + 3". It may be negative. */
bool bt_length_parse (const char *text, BtUnit unit, double *length);

/* The translated message for a text that bt_length_parse() refused. Free it with g_free(). */
char *bt_length_error_message (const char *text);

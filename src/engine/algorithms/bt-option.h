/* Options of algorithms. Each is described once, and the description drives the project file, the
 * command line and the sidebar. A set of values is an immutable GVariant dictionary, a{sv}; NULL
 * is the empty set. */
#pragma once

#include "geometry/bt-vec.h"

/* Beside each is the type of its value. */
typedef enum {
  BT_OPTION_CHOICE,  /* s */
  BT_OPTION_FLAG,    /* b */
  BT_OPTION_INTEGER, /* d */
  BT_OPTION_LENGTH,  /* d, in the document's unit */
  BT_OPTION_NUMBERS, /* ad */
  BT_OPTION_POINTS,  /* a(ddd) */
} BtOptionType;

typedef struct {
  const char *key; /* in files and on the command line */
  BtOptionType type;
  const char *const *choices; /* the default first, and NULL last */
  bool takes_numbers;         /* a list of numbers may stand in place of a choice */
  double min, max;            /* of a number, or of each in a list */
  double fallback;            /* the default of a flag or a number; 0 where the algorithm decides */
  const char *excludes;       /* the key of an option that this one replaces; or NULL */
} BtOption;

/* Each is an array that lives as long as the set it came from. */
typedef struct {
  const double *values;
  int count;
} BtNumbers;

typedef struct {
  const BtVec *values;
  int count;
} BtPoints;

/* Whether the value has the right type, and is in range. */
bool bt_option_accepts (const BtOption *option, GVariant *value);

/* Each gives the default where the value is absent or was meant for another algorithm. A choice
 * comes as its index, and a list's default is empty. */
int bt_option_choice (const BtOption *option, GVariant *options);
bool bt_option_flag (const BtOption *option, GVariant *options);
double bt_option_number (const BtOption *option, GVariant *options);
BtNumbers bt_option_numbers (const BtOption *option, GVariant *options);
BtPoints bt_option_points (const BtOption *option, GVariant *options);

/* Floating values, for bt_options_set(). */
GVariant *bt_variant_of_numbers (const double *values, int count);
GVariant *bt_variant_of_points (const BtVec *values, int count);

/* Replaces the set by one in which `key` has `value`, or has none if that is NULL. It takes
 * over a floating value. */
void bt_options_set (GVariant **options, const char *key, GVariant *value);

/* Whether both have the same keys and values, in any order. */
bool bt_options_equal (GVariant *a, GVariant *b);

/* Whether the value under `key` is a list, even an empty one. */
bool bt_options_hold_list (GVariant *options, const char *key);

/* The value under `key`, which lives as long as the set; or NULL. */
GVariant *bt_options_peek (GVariant *options, const char *key);

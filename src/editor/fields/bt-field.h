/* A value that the sidebar shows and the user can change. A row needs to know nothing else. */
#pragma once

#include "bt-editor.h"

typedef enum {
  BT_FIELD_FLAG,
  BT_FIELD_CHOICE,
  BT_FIELD_INTEGER,
  BT_FIELD_NUMBER,
  BT_FIELD_LENGTH, /* in the document's unit */
  BT_FIELD_ANGLE,  /* in degrees */
  BT_FIELD_PERCENT,
  BT_FIELD_COLOUR, /* 0xRRGGBB */
} BtFieldKind;

typedef enum {
  BT_VALUE_ABSENT, /* the field does not apply now */
  BT_VALUE_FREE,   /* nobody set it; the number, unless NaN, is what it came out as */
  BT_VALUE_SET,
} BtFieldState;

/* Flags are 0 or 1, and choices count from 0. */
typedef struct {
  BtFieldState state;
  double number;
  bool is_mixed; /* other selected curves have another value */
} BtFieldValue;

/* What one value of a field belongs to. */
typedef enum {
  BT_FIELD_OF_SELECTION, /* or of anything else that its functions deal with whole */
  BT_FIELD_OF_CURVE,     /* they see the active curve, and each selected one is that in turn */
  BT_FIELD_OF_PART,      /* likewise, but only one curve of each part */
} BtFieldScope;

typedef struct BtField BtField;

struct BtField {
  const char *key;   /* by which a template names it */
  const char *label; /* untranslated, as is the hint */
  const char *hint;  /* or NULL */
  BtFieldKind kind;
  BtFieldValue (*get) (const BtField *field, BtEditor *editor);

  /* Leaves the commit to its caller. NULL if the field only shows. */
  void (*set) (const BtField *field, BtEditor *editor, BtFieldValue value);

  double min, max; /* both 0 for any */
  bool releasable; /* it can be set free again */

  /* Either: untranslated labels with NULL last, or a function like bt_field_choice(). */
  const char *const *choices;
  const char *(*choice) (const BtField *field, int index);

  const char *(*note) (const BtField *field,
                       int index); /* a translated line about a choice; may be NULL */
  bool is_advanced;                /* of an option: few need it */

  gconstpointer data; /* for the functions above */
  int axis;           /* of a coordinate */
  BtSide side;        /* of a corner's tangent */
  bool is_optional;   /* when it is free there is none, and nothing is chosen in its place */
  BtFieldScope scope;
};

/* That of the active curve, and whether it is mixed. */
BtFieldValue bt_field_get (const BtField *field, BtEditor *editor);

/* One step of the history, for every selected curve that it applies to. It does nothing during a
 * drag, or if the field does not apply. */
void bt_field_set (const BtField *field, BtEditor *editor, BtFieldValue value);

/* Sets it from what was typed, and returns NULL; or returns a message to free that says what it
 * takes. An empty text sets a releasable field free, and "103%" is that share of the present value.
 */
char *bt_field_set_text (const BtField *field, BtEditor *editor, const char *text);

/* The number to the precision that matters in the editor's unit and view, and in no more than so
 * many characters if it can be; and the unit that stands after it. Each may be empty, and must be
 * freed. */
char *bt_field_format (const BtField *field, BtFieldValue value, BtEditor *editor, int characters);
char *bt_field_suffix (const BtField *field, BtUnit unit);

/* The translated label of a choice; NULL just past the last. */
const char *bt_field_choice (const BtField *field, int index);

/* The range of a field that must be above 0. */
#define BT_FIELD_MIN_POSITIVE 1e-9
#define BT_FIELD_MAX 1e12
/* A weight or a scale may be from its inverse to this. */
#define BT_FIELD_MAX_FACTOR 1e6

#define BT_NO_FIELD_VALUE ((BtFieldValue) { BT_VALUE_ABSENT, 0 })

/* A value that is set; and one that is set or free. */
static inline BtFieldValue
bt_field_value (double number)
{
  return (BtFieldValue) { BT_VALUE_SET, number };
}

static inline BtFieldValue
bt_field_value_if (bool is_set, double number)
{
  return (BtFieldValue) { is_set ? BT_VALUE_SET : BT_VALUE_FREE, number };
}

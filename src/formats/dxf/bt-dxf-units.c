#include "dxf/bt-dxf-units.h"

#include "dxf/bt-dxf-codes.h"

#include <glib/gi18n.h>
#include <string.h>

/* In inches. A United States survey foot is 1200/3937 m. */
#define SURVEY_INCH (1e5 / 3937 / BT_MM_PER_INCH)

/* Many programs leave the header imperial whatever is drawn. It is believed up to so many inches.
 */
#define LARGEST_IN_INCHES 100

/* In mm. Some programs state metres unless they are told otherwise, so a larger drawing is doubted.
 */
#define LARGEST_LIKELY 2e4

#define SIZE_DIGITS 3

/* Of $LUNITS: feet and inches, in two ways. */
enum {
  ENGINEERING = 3,
  ARCHITECTURAL
};

/* By $INSUNITS. Those that Batten lacks are converted to the nearest that it has. */
static const BtDxfScale scales[] = {
  [1] = { BT_UNIT_IN, 1 },
  [2] = { BT_UNIT_IN, 12 },
  [3] = { BT_UNIT_IN, 63360 },
  [4] = { BT_UNIT_MM, 1 },
  [5] = { BT_UNIT_CM, 1 },
  [6] = { BT_UNIT_M, 1 },
  [7] = { BT_UNIT_M, 1000 },
  [8] = { BT_UNIT_IN, 1e-6 },
  [9] = { BT_UNIT_IN, 1e-3 },
  [10] = { BT_UNIT_IN, 36 },
  [11] = { BT_UNIT_MM, 1e-7 },
  [12] = { BT_UNIT_MM, 1e-6 },
  [13] = { BT_UNIT_MM, 1e-3 },
  [14] = { BT_UNIT_CM, 10 },
  [15] = { BT_UNIT_M, 10 },
  [16] = { BT_UNIT_M, 100 },
  [21] = { BT_UNIT_IN, 12 * SURVEY_INCH },
  [22] = { BT_UNIT_IN, SURVEY_INCH },
  [23] = { BT_UNIT_IN, 36 * SURVEY_INCH },
  [24] = { BT_UNIT_IN, 63360 * SURVEY_INCH },
};

static void
read_header (BtDxfUnitHints *hints, const BtDxfEntity *header)
{
  const BtDxfTag *tags = (const BtDxfTag *) header->tags->data;

  for (guint i = 0; i + 1 < header->tags->len; i++) {
    double value = tags[i].code == BT_CODE_VARIABLE ? bt_dxf_tag_number (tags[i + 1]) : 0;

    if (g_str_equal (tags[i].value, "$INSUNITS"))
      hints->code = (int) CLAMP (value, 0, G_MAXINT);
    else if (g_str_equal (tags[i].value, "$MEASUREMENT"))
      hints->is_imperial |= value == 0;
    else if (g_str_equal (tags[i].value, "$LUNITS"))
      hints->is_imperial |= value == ENGINEERING || value == ARCHITECTURAL;
  }
}

static void
read_label (BtDxfUnitHints *hints, const char *text)
{
  if (g_ascii_strncasecmp (text, "unit", strlen ("unit")) != 0 || !strpbrk (text, ":="))
    return;

  g_autofree char *word = g_strstrip (g_ascii_strdown (strpbrk (text, ":=") + 1, -1));
  const char *name = word;

  if (g_str_equal (word, "english") || g_str_equal (word, "imperial"))
    name = "in";
  else if (g_str_equal (word, "metric"))
    name = "mm";
  hints->has_label |= bt_unit_find (name, &hints->labelled);
}

void
bt_dxf_unit_hints_add (BtDxfUnitHints *hints, const BtDxfEntity *record)
{
  if (bt_dxf_entity_is (record, "SECTION"))
    read_header (hints, record);
  else if (bt_dxf_entity_is (record, "TEXT") || bt_dxf_entity_is (record, "MTEXT"))
    read_label (hints, bt_dxf_entity_text (record, BT_CODE_TEXT, ""));
}

static BtUnit
guess_unit (const BtDxfUnitHints *hints, double size, const BtReadOptions *options)
{
  if (hints->has_label) {
    bt_read_guess (options, BT_GUESSED_SIZE,
                   _ ("Only a text in the file names its unit: %s. Check its size."),
                   bt_unit_label (hints->labelled));
    return hints->labelled;
  }
  if (hints->is_imperial && size <= LARGEST_IN_INCHES) {
    bt_read_guess (options, BT_GUESSED_SIZE,
                   _ ("The file states no unit, but its settings are imperial, so it was read in "
                      "inches. Check its size."));
    return BT_UNIT_IN;
  }
  if (size > 0)
    bt_read_guess (
        options, BT_GUESSED_SIZE,
        _ ("The file states no unit that Batten knows, so it was read in %s. Check its size."),
        bt_unit_symbol (options->unit));
  return options->unit;
}

static BtDxfScale
decide (const BtDxfUnitHints *hints, double size, const BtReadOptions *options)
{
  BtDxfScale stated = hints->code < (int) G_N_ELEMENTS (scales) ? scales[hints->code] : scales[0];

  if (options->unit_in_mm > 0)
    return (BtDxfScale) { options->unit, options->unit_in_mm / bt_unit_in_mm (options->unit) };
  if (stated.factor == 0)
    return (BtDxfScale) { options->has_unit ? options->unit : guess_unit (hints, size, options),
                          1 };

  g_autofree char *length = bt_length_for_display (size * stated.factor, stated.unit, SIZE_DIGITS);

  if (stated.unit != BT_UNIT_MM &&
      size * stated.factor * bt_unit_in_mm (stated.unit) > LARGEST_LIKELY)
    bt_read_guess (
        options, BT_GUESSED_SIZE,
        _ ("In the unit that the file states, the drawing is %s across. Check its size."), length);
  return stated;
}

BtDxfScale
bt_dxf_scale (const BtDxfUnitHints *hints, double size, const BtReadOptions *options)
{
  BtDxfScale scale = decide (hints, size, options);

  bt_read_record_unit (options, scale.factor * bt_unit_in_mm (scale.unit));
  return scale;
}

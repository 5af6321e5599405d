#include "bt-format-options.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

BtWriteOptions
bt_write_options_default (GPtrArray *notes)
{
  return (BtWriteOptions) { .artboard = { BT_DEFAULT_TOLERANCE, BT_DEFAULT_MARGIN },
                            .resolution = BT_DEFAULT_RESOLUTION,
                            .milling = { .safe_height = BT_DEFAULT_SAFE_HEIGHT,
                                         .spindle = BT_DEFAULT_SPINDLE },
                            .notes = notes };
}

bool
bt_read_check_progress (const BtReadOptions *options, double fraction, GError **error)
{
  if (fraction > 0)
    bt_progress_report (options->progress, fraction);
  if (!bt_progress_is_cancelled (options->progress))
    return true;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("Reading was cancelled."));
  return false;
}

void
bt_read_guess (const BtReadOptions *options, BtGuess guess, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  if (options->notes)
    g_ptr_array_add (options->notes, g_strdup_vprintf (format, arguments));
  va_end (arguments);
  if (options->guesses)
    options->guesses->made |= guess;
}

void
bt_read_record_unit (const BtReadOptions *options, double mm)
{
  if (options->guesses)
    options->guesses->unit_in_mm = mm;
}

const char *
bt_dxf_flavour_key (BtDxfFlavour flavour)
{
  static const char *const keys[BT_DXF_FLAVOUR_COUNT] = { "plain",  "spline", "spans",
                                                          "cubics", "arcs",   "r12" };

  g_return_val_if_fail (flavour < BT_DXF_FLAVOUR_COUNT, keys[0]);

  return keys[flavour];
}

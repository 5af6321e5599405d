#include "bt-format-options.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

BtWriteOptions
bt_write_options_default (GPtrArray *notes)
{
  return (BtWriteOptions){ .artboard = { BT_DEFAULT_TOLERANCE, BT_DEFAULT_MARGIN },
                           .resolution = BT_DEFAULT_RESOLUTION,
                           .milling = { .step_down = BT_DEFAULT_STEP_DOWN,
                                        .safe_height = BT_DEFAULT_SAFE_HEIGHT,
                                        .spindle = BT_DEFAULT_SPINDLE },
                           .notes = notes };
}

bool
bt_read_check_progress (const BtReadOptions *options, double fraction, GError **error)
{
  g_return_val_if_fail (options != NULL, false);

  if (fraction > 0)
    bt_progress_report (options->progress, fraction);
  if (!bt_progress_is_cancelled (options->progress))
    return true;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("Reading was cancelled."));
  return false;
}

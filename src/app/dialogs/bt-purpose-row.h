/* What an export is for, in the user's words. That decides its format and the flavour of DXF. */

#pragma once

#include "bt-format.h"

#include <adwaita.h>

typedef struct {
  const char *label; /* untranslated */
  const char *kind;  /* of file, untranslated */
  const BtFormat *format;
  BtDxfFlavour flavour; /* for DXF */
} BtPurpose;

/* The one that was chosen last. It is static. */
const BtPurpose *bt_purpose_from_settings (GSettings *settings);

/* Fills a row with the purposes, and has it keep its choice in the settings. */
void bt_purpose_row_bind (AdwComboRow *row, GSettings *settings);

/* The command line of batten-cli. */
#pragma once

#include "bt-format.h"

typedef enum {
  BT_CLI_REPORT,
  BT_CLI_CONVERT,
  BT_CLI_VERSION
} BtCliCommand;

typedef struct {
  BtCliCommand command;
  GFile *input;
  GFile *output;
  const BtFormat *output_format;
  BtReadOptions read_options;
  BtWriteOptions write_options;
  const BtAlgorithm *algorithm; /* or NULL */
  bool make_closed, make_open;
  GVariant *curve_options; /* to set on every curve */
  double scale;
  double refit_tolerance; /* the tolerance, or 0 for none */
} BtArguments;

/* Any error is one of usage. */
bool bt_arguments_parse (BtArguments *arguments, char **argv, GError **error);
void bt_arguments_clear (BtArguments *arguments);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtArguments, bt_arguments_clear)

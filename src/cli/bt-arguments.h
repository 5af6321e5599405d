/* The command line of batten-cli. */
#pragma once

#include "bt-format.h"
#include "solved/bt-combine.h"

typedef enum {
  BT_CLI_REPORT,
  BT_CLI_CONVERT,
  BT_CLI_VERSION
} BtCliCommand;

/* It owns its files, its curve options and both lists of notes. */
typedef struct {
  BtCliCommand command;
  GFile *input;                  /* NULL for BT_CLI_VERSION */
  GFile *output;                 /* NULL but for BT_CLI_CONVERT */
  const BtFormat *output_format; /* likewise; it has a writer */
  BtReadOptions read_options;
  BtWriteOptions write_options;

  /* Changes to every curve, in the order in which they are made. */
  double scale;                 /* a factor; 1 for none */
  const BtAlgorithm *algorithm; /* or NULL */
  bool make_closed, make_open;  /* never both */
  GVariant *curve_options;      /* a{sv}, or NULL */
  double fair_tolerance;        /* in document units; 0 for no fairing */
  double refit_tolerance;       /* in document units; 0 for no refit */
  BtLinkKind combination;       /* or BT_LINK_NONE */
  bool unlinks;
} BtArguments;

/* Fills in `arguments` from main()'s `argv`. Any error is one of usage. For --help it prints the
 * help and exits. Call bt_arguments_clear() afterwards, even if it fails. */
bool bt_arguments_parse (BtArguments *arguments, char **argv, GError **error);
void bt_arguments_clear (BtArguments *arguments);

/* Sets the G_OPTION_ERROR that asks for a depth and a feed, and returns false. */
bool bt_arguments_refuse_milling (GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtArguments, bt_arguments_clear)

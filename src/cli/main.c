/* batten-cli: solves, reports and converts without a display. */

#include "config.h"

#include "bt-arguments.h"
#include "bt-locale.h"
#include "bt-omissions.h"
#include "edits/bt-curve-fair.h"
#include "edits/bt-transform.h"
#include "files/bt-file.h"
#include "files/bt-recovery-copy.h"
#include "milling/bt-program.h"
#include "report/bt-report.h"
#include "solved/bt-commit.h"
#include "solved/bt-warning.h"

#include "solved/bt-unlink.h"
#include <errno.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <stdio.h>

enum {
  EXIT_USAGE = 2
};

/* Standard error gets the first few of each curve; the report has them all. */
#define MAX_PRINTED_WARNINGS 20

static void
print_message (const char *subject, const char *message)
{
  g_printerr ("batten-cli: %s: %s\n", subject, message);
}

static void
print_notes (GFile *file, const GPtrArray *notes)
{
  g_autofree char *name = bt_file_display_name (file);

  for (guint i = 0; i < notes->len; i++)
    print_message (name, g_ptr_array_index (notes, i));
}

static void
print_warnings (const BtScene *scene, int index)
{
  const BtOutline *outline = bt_scene_outline (scene, index);
  const GArray *warnings = bt_scene_warnings (scene, index);

  for (guint i = 0; i < MIN (warnings->len, MAX_PRINTED_WARNINGS); i++) {
    const BtWarning *warning = &g_array_index (warnings, BtWarning, i);
    g_autofree char *message = bt_warning_message (warning, scene->document->unit);
    /* As a path into the project file, since the window counts nodes from 1. */
    g_autofree char *subject =
        g_strdup_printf ("%s: nodes[%d]", outline->curve->name, warning->node);

    print_message (warning->node == BT_NO_NODE ? outline->curve->name : subject, message);
  }
  if (warnings->len > MAX_PRINTED_WARNINGS)
    print_message (outline->curve->name, _ ("There are more warnings. The report lists them all."));
}

static void
set_options (BtCurve *curve, GVariant *curve_options)
{
  GVariantIter iter;
  const char *key = NULL;
  GVariant *value = NULL;

  g_variant_iter_init (&iter, curve_options);
  while (g_variant_iter_loop (&iter, "{&sv}", &key, &value)) {
    if (!bt_algorithm_option (curve->algorithm, key)) {
      g_autofree char *note = g_strdup_printf (
          _ ("The option “%s” has no effect on the %s algorithm."), key, curve->algorithm->key);

      print_message (curve->name, note);
    }
    bt_curve_set_option (curve, key, value);
  }
}

/* Takes over `edited`, which becomes the document. */
static void
commit (const BtDocument **document, BtDocument *edited, const BtScene *known,
        const BtArguments *arguments)
{
  g_autoptr (GPtrArray) notes = bt_notes_new ();
  const BtDocument *before = *document;

  *document = bt_commit (before, edited, known, notes);
  print_notes (arguments->input, notes);
  bt_document_unref (before);
  bt_document_unref (edited);
}

static BtDocument *
with_settings (const BtDocument *document, const BtArguments *arguments)
{
  BtDocument *edited = bt_document_copy (document);

  for (int i = 0; i < bt_document_curve_count (edited); i++) {
    if (bt_curve_is_link (bt_document_curve (edited, i)))
      continue;
    if (arguments->algorithm)
      bt_curve_set_algorithm (bt_document_edit (edited, i), arguments->algorithm);
    if (arguments->make_closed || arguments->make_open)
      bt_curve_set_closed (bt_document_edit (edited, i), arguments->make_closed);
    if (arguments->curve_options)
      set_options (bt_document_edit (edited, i), arguments->curve_options);
  }
  return edited;
}

static BtDocument *
faired (const BtDocument *document, double tolerance, bool follows_shape)
{
  BtDocument *edited = bt_document_copy (document);

  for (int i = 0; i < bt_document_curve_count (edited); i++) {
    const BtCurve *curve = bt_document_curve (document, i);
    if (bt_curve_is_link (curve))
      continue;

    g_auto (BtFaired) result =
        bt_curve_fair (curve, &(BtFairing) { tolerance, document->unit, follows_shape });

    if (result.note)
      print_message (curve->name, result.note);
    if (result.curve)
      bt_document_replace (edited, i, g_steal_pointer (&result.curve));
  }
  return edited;
}

/* A link that gives nothing stays, so that it still says why. */
static BtDocument *
unlinked (const BtDocument *document)
{
  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
  BtDocument *edited = bt_document_copy (document);
  BtUnlinking unlinking = { scene };

  for (int i = bt_scene_curve_count (scene) - 1; i >= 0; i--)
    if (bt_curve_is_link (bt_document_curve (document, i)) &&
        bt_scene_outline (scene, i)->measures->count > 0)
      bt_unlink (&unlinking, edited, i);
  bt_document_drop_saved_ids (edited);

  g_autofree char *note = bt_unlinking_note (&unlinking);
  if (note)
    print_message ("--unlink", note);
  return edited;
}

/* Takes over the document. */
static BtScene *
edit (BtDocument *read, const BtArguments *arguments, bool is_faired)
{
  const BtDocument *document = read;

  if (arguments->scale != 1)
    bt_document_scale (read, arguments->scale);
  commit (&document, with_settings (document, arguments), NULL, arguments);
  if (arguments->fair_tolerance > 0 && !is_faired)
    commit (&document, faired (document, arguments->fair_tolerance, false), NULL, arguments);
  if (arguments->refit_tolerance > 0)
    commit (&document, faired (document, arguments->refit_tolerance, true), NULL, arguments);

  if (arguments->unlinks)
    commit (&document, unlinked (document), NULL, arguments);

  BtScene *scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
  bt_document_unref (document);
  return scene;
}

/* A report shows whatever came of it, but no file is written of a combination that failed. */
static BtScene *
combine (const BtScene *scene, const BtArguments *arguments, GError **error)
{
  bool writes = arguments->command == BT_CLI_CONVERT;

  if (writes && !bt_check_outlines (scene, error))
    return NULL;

  g_auto (BtCombined) combined = bt_combine (scene, arguments->combination);

  if (writes && combined.has_failed) {
    bt_fail (error, "--combine: %s", combined.note);
    return NULL;
  }
  if (combined.note)
    print_message ("--combine", combined.note);

  const BtDocument *document = bt_document_ref (scene->document);

  commit (&document, g_steal_pointer (&combined.document), scene, arguments);

  BtScene *result = bt_scene_new (document, BT_QUALITY_FULL, scene, NULL);

  bt_document_unref (document);
  return result;
}

static bool
print_report (const BtScene *scene, GError **error)
{
  g_autoptr (GBytes) report = bt_report_write (scene);

  if (fwrite (g_bytes_get_data (report, NULL), g_bytes_get_size (report), 1, stdout) == 1 &&
      fflush (stdout) == 0)
    return true;
  return bt_fail (error, _ ("The report could not be written: %s."), g_strerror (errno));
}

static bool
convert (const BtScene *scene, const BtArguments *arguments, GError **error)
{
  if ((arguments->output_format->takes & BT_TAKES_MILLING) &&
      arguments->write_options.milling.depth == 0 && bt_scene_needs_depth (scene))
    return bt_arguments_refuse_milling (error);

  g_autoptr (GBytes) bytes =
      bt_format_write (arguments->output_format, scene, &arguments->write_options, error);
  if (!bytes) {
    bt_file_name_in_error (arguments->output, error);
    return false;
  }

  g_autofree char *recovery_note = bt_recovery_copy_note (arguments->output);

  if (recovery_note)
    bt_notes_add (arguments->write_options.notes, "%s", recovery_note);
  print_notes (arguments->output, arguments->write_options.notes);
  return bt_file_store (arguments->output, bytes, error);
}

static bool
run (const BtArguments *arguments, GError **error)
{
  const BtTraceChoice *trace = &arguments->read_options.trace;
  const BtFormat *format = NULL;
  g_autoptr (BtDocument) document =
      bt_file_read (arguments->input, &arguments->read_options, &format, error);

  if (!document)
    return false;
  if (!bt_format_is_picture (format) && (trace->sheet.x > 0 || trace->centre_lines))
    bt_notes_add (arguments->read_options.notes,
                  _ ("This is no picture, so --sheet and --centre-line have no effect."));
  print_notes (arguments->input, arguments->read_options.notes);

  g_autoptr (BtScene) edited =
      edit (g_steal_pointer (&document), arguments, bt_format_is_picture (format));
  g_autoptr (BtScene) scene = arguments->combination != BT_LINK_NONE
                                  ? combine (edited, arguments, error)
                                  : bt_scene_ref (edited);

  if (!scene) {
    bt_file_name_in_error (arguments->input, error);
    return false;
  }
  for (int i = 0; i < scene->own_count; i++)
    print_warnings (scene, i);
  return arguments->command == BT_CLI_REPORT ? print_report (scene, error)
                                             : convert (scene, arguments, error);
}

int
main (int argc, char **argv)
{
  g_auto (BtArguments) arguments = { 0 };
  g_autoptr (GError) error = NULL;

  bt_locale_init ();
  g_setenv ("GIO_USE_VFS", "local", FALSE);
  /* A write beyond "ulimit -f" then fails and is cleaned up, where it would end the program. */
  signal (SIGXFSZ, SIG_IGN);

  if (!bt_arguments_parse (&arguments, argv, &error)) {
    g_printerr ("batten-cli: %s\n%s\n", error->message,
                _ ("Run “batten-cli --help” to see the options."));
    return EXIT_USAGE;
  }
  if (arguments.command == BT_CLI_VERSION) {
    g_print ("batten-cli %s\n", BT_VERSION);
  } else if (!run (&arguments, &error)) {
    g_printerr ("batten-cli: %s\n", error->message);
    return error->domain == G_OPTION_ERROR ? EXIT_USAGE : EXIT_FAILURE;
  }
  return EXIT_SUCCESS;
}

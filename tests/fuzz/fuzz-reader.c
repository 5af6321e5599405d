/* Any bytes into the reader that FORMAT names. What it accepts must solve, save and open again. */

#include "bt-format.h"
#include "report/bt-report.h"

/* More would only make the fuzzer slow. */
#define MOST_SOLVED_NODES 200

int LLVMFuzzerTestOneInput (const guint8 *data, size_t size);

static void
check_round_trip (const BtDocument *document)
{
  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_DRAFT, NULL, NULL);
  BtWriteOptions options = bt_write_options_default (NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) report = bt_report_write (scene);
  g_autoptr (GBytes) saved = bt_format_write (&bt_project_format, scene, &options, NULL);
  g_autoptr (BtDocument) opened =
      bt_format_read (&bt_project_format, saved, &(BtReadOptions) { .name = "" }, &error);

  g_assert_no_error (error);
  g_assert_cmpint (bt_document_node_count (opened), ==, bt_document_node_count (document));
}

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autoptr (GPtrArray) notes = bt_notes_new ();
  g_autoptr (GError) error = NULL;

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);

  g_autoptr (BtDocument) document =
      bt_format_read (&FORMAT, bytes, &(BtReadOptions) { .name = "Curve", .notes = notes }, &error);

  g_assert_true ((document == NULL) == (error != NULL));
  g_assert_true (!error || g_utf8_validate (error->message, -1, NULL));
  if (document && bt_document_node_count (document) <= MOST_SOLVED_NODES)
    check_round_trip (document);
  return 0;
}

#include "bt-check.h"

#include "bt-number.h"
#include "project/bt-option-json.h"
#include "project/bt-project.h"

#include <glib/gstdio.h>
#include <locale.h>

void
add_point (BtCurve *curve, BtVec point)
{
  bt_curve_append (curve, bt_node_at (point));
}

static BtCurve *
with_nodes (BtCurve *curve, GArray *nodes)
{
  for (guint i = 0; i < nodes->len; i++)
    bt_curve_append (curve, g_array_index (nodes, BtNode, i));
  g_array_unref (nodes);
  return curve;
}

BtCurve *
curve_of (const char *setup, const char *nodes)
{
  g_auto (GStrv) words = g_strsplit (setup, " ", -1);
  BtCurve *curve = bt_curve_new ("Test");

  curve->algorithm = bt_algorithm_find (words[0]);
  curve->closed = g_str_equal (words[1], "closed");
  for (int i = 2; words[i]; i++) {
    g_auto (GStrv) pair = g_strsplit (words[i], "=", 2);
    g_autoptr (GVariant) value = bt_option_from_text (curve->algorithm, pair[0], pair[1], NULL);

    g_assert_nonnull (value);
    bt_options_set (&curve->options, pair[0], value);
  }
  return with_nodes (curve, nodes_of (nodes));
}

BtOutline *
solve (BtCurve *curve)
{
  g_autoptr (BtCurve) owned = curve;

  return bt_outline_new (owned, BT_QUALITY_FULL, NULL);
}

BtScene *
scene_of (BtCurve *curve)
{
  g_autoptr (BtDocument) document = bt_document_new ();

  bt_document_add (document, curve);
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

BtCurve *
circle_of (int count, double radius)
{
  BtCurve *curve = curve_of ("conic closed", "");

  for (int i = 0; i < count; i++)
    add_point (curve, bt_scale (bt_direction (2 * G_PI * i / count), radius));
  return curve;
}

BtCurve *
random_curve (GRand *rand, Family family, const char *setup)
{
  return with_nodes (curve_of (setup, ""), random_nodes (rand, family));
}

BtCurve *
on_ellipse (GRand *rand, const char *setup, int count, double aspect)
{
  return with_nodes (curve_of (setup, ""), nodes_on_ellipse (rand, count, aspect));
}

double
distance_to (const BtOutline *outline, BtVec point)
{
  return bt_path_index_nearest (bt_outline_index (outline), point, INFINITY).distance;
}

BtDocument *
read_text (const BtFormat *format, const char *text, GPtrArray *notes, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return format->read (bytes, &(BtReadOptions) { .name = "Test", .notes = notes }, error);
}

char *
text_of (GBytes *bytes)
{
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

char *
write_text (const BtFormat *format, const BtScene *scene, const BtWriteOptions *writing)
{
  BtWriteOptions defaults = bt_write_options_default (NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = bt_format_write (format, scene, writing ? writing : &defaults, &error);

  g_assert_no_error (error);
  return text_of (bytes);
}

char *
project_text (const BtDocument *document)
{
  g_autoptr (GBytes) bytes = bt_project_write (document);

  return text_of (bytes);
}

char *
source_text (const char *path)
{
  char *text = NULL;

  g_assert_true (
      g_file_get_contents (g_test_get_filename (G_TEST_DIST, path, NULL), &text, NULL, NULL));
  return text;
}

char *
scratch_path (const char *name)
{
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), g_test_get_path (), NULL);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  return g_build_filename (folder, name, NULL);
}

void
run_loop_once (gint64 deadline, const char *condition)
{
  if (g_get_monotonic_time () > deadline)
    g_error ("Waited in vain for: %s", condition);
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (G_TIME_SPAN_MILLISECOND);
}

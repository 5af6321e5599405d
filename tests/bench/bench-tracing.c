/* Tracing a photo of 12 megapixels, from its file to a curve at true size. */

#include "bench.h"
#include "bt-photos.h"
#include <stdio.h>

#define WIDTH 4000

typedef struct {
  GBytes *file;
  int nodes;
} Photo;

static void
trace (gpointer data)
{
  Photo *photo = data;
  BtReadOptions reading = { "Sole", .trace.sheet = bt_vec (297, 210) };
  g_autoptr (BtDocument) document =
      bt_format_read (&bt_picture_format, photo->file, &reading, NULL);

  photo->nodes = bt_document_node_count (document);
}

/* By Linux's count, since the last call; 0 elsewhere. */
static double
peak_megabytes (void)
{
  g_autofree char *status = NULL;
  const char *line = g_file_get_contents ("/proc/self/status", &status, NULL, NULL)
                         ? strstr (status, "VmHWM:")
                         : NULL;
  FILE *reset = fopen ("/proc/self/clear_refs", "w");

  if (reset) {
    fputs ("5", reset);
    fclose (reset);
  }
  return line ? g_ascii_strtod (line + strlen ("VmHWM:"), NULL) * 1024 / 1e6 : 0;
}

/* Six by four, with three to six lobes each. */
static cairo_surface_t *
photo_of_parts (void)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_outline_unref);

  for (int row = 0; row < 4; row++) {
    for (int column = 0; column < 6; column++) {
      BtCurve *curve = circle_of (2 * (3 + row), 19);

      for (int i = 0; i < bt_curve_node_count (curve); i++) {
        BtNode *node = &g_array_index (curve->nodes, BtNode, i);

        node->point = bt_add_scaled (bt_vec (31 + 47 * column, 33 + 48 * row), node->point,
                                     i % 2 ? 1 : 0.5 + 0.04 * column);
      }
      g_ptr_array_add (parts, solve (curve));
    }
  }
  return photo_of (WIDTH, parts);
}

/* It takes the surface. */
static void
measure (GArray *results, const char *name, cairo_surface_t *surface)
{
  g_autoptr (GBytes) file = picture_file (surface, "jpeg");
  Photo photo = { file };

  cairo_surface_destroy (surface);
  peak_megabytes ();

  double ms = time_ms (trace, &photo);

  add_result (results, (Result) { name, photo.nodes, ms, NAN, peak_megabytes () });
}

void
bench_tracing (GArray *results)
{
  measure (results, "trace 12 MP", photo_new (WIDTH));
  measure (results, "trace 24 objects", photo_of_parts ());
}

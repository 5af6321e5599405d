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
  g_autoptr (BtDocument) document = bt_format_read (&bt_jpeg_format, photo->file, &reading, NULL);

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

void
bench_tracing (GArray *results)
{
  cairo_surface_t *surface = photo_new (WIDTH);
  g_autoptr (GBytes) file = picture_file (surface, "jpeg");
  Photo photo = { file };

  cairo_surface_destroy (surface);
  peak_megabytes ();

  double ms = time_ms (trace, &photo);

  add_result (results, (Result) { "trace 12 MP", photo.nodes, ms, NAN, peak_megabytes () });
}

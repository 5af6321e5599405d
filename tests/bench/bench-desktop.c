/* The real window, as the script real-window works it. */

#include "bench.h"

enum {
  NAME,
  NODES,
  MS,
  BASELINE_MS,
  FIELD_COUNT
};

static void
run_script (GArray *results, const char *renderer)
{
  g_autofree char *output =
      output_of ((const char *[]) { REAL_WINDOW_SCRIPT, BATTEN_PROGRAM, renderer, NULL });
  g_auto (GStrv) lines = g_strsplit (g_strchomp (output), "\n", 0);

  for (char **line = lines; *line; line++) {
    g_auto (GStrv) fields = g_strsplit (*line, "\t", 0);

    g_assert_cmpint (g_strv_length (fields), ==, FIELD_COUNT);
    add_result (results, (Result) { g_intern_string (fields[NAME]),
                                    (int) g_ascii_strtoll (fields[NODES], NULL, 10),
                                    g_ascii_strtod (fields[MS], NULL),
                                    g_ascii_strtod (fields[BASELINE_MS], NULL) });
  }
}

void
bench_desktop (GArray *results)
{
  run_script (results, "cairo");
}

void
bench_desktop_gl (GArray *results)
{
  run_script (results, "gl");
}

#include "bench.h"

#include <stdio.h>
#include <time.h>

#define LEAST_RUNS 3
#define MOST_RUNS 60
#define PATIENCE_MS 600

static double
now_ms (void)
{
  struct timespec time;

  clock_gettime (CLOCK_PROCESS_CPUTIME_ID, &time);
  return 1e3 * (double) time.tv_sec + 1e-6 * (double) time.tv_nsec;
}

double
time_ms (void (*run) (gpointer data), gpointer data)
{
  g_autoptr (GArray) times = g_array_new (FALSE, FALSE, sizeof (double));
  double deadline = now_ms () + PATIENCE_MS;

  while (times->len < LEAST_RUNS || (times->len < MOST_RUNS && now_ms () < deadline)) {
    double start = now_ms ();

    run (data);

    double taken = now_ms () - start;

    g_array_append_val (times, taken);
  }
  return quantile (times, 0.5);
}

void
add_result (GArray *results, Result result)
{
  g_array_append_val (results, result);
}

BtCurve *
wavy_outline (const char *setup, int count)
{
  BtCurve *curve = curve_of (setup, "");
  double ripples = floor (count / 12.0);

  for (int i = 0; i < count; i++) {
    double angle = 2 * G_PI * (i + 0.3 * sin (7.3 * i)) / count;
    double radius = 100 * (1 + 0.12 * sin (5 * angle) + 2 * sin (ripples * angle) / count);

    add_point (curve, bt_scale (bt_direction (angle), radius));
  }
  return curve;
}

static void
print_json (const GArray *results)
{
  for (guint i = 0; i < results->len; i++) {
    const Result *result = &g_array_index (results, Result, i);

    printf ("%s\n  {\"case\": \"%s\", \"nodes\": %d, \"ms\": %.6g, \"baseline_ms\": ",
            i > 0 ? "," : "[", result->name, result->nodes, result->ms);
    if (isnan (result->baseline_ms))
      printf ("null");
    else
      printf ("%.6g", result->baseline_ms);
    if (result->megabytes > 0)
      printf (", \"megabytes\": %.0f", result->megabytes);
    printf ("}");
  }
  printf ("\n]\n");
}

static void
print_table (const GArray *results)
{
  printf ("%-18s %7s %10s %12s %7s\n", "case", "nodes", "ms", "baseline ms", "ratio");
  for (guint i = 0; i < results->len; i++) {
    const Result *result = &g_array_index (results, Result, i);

    printf ("%-18s %7d %10.3f", result->name, result->nodes, result->ms);
    if (!isnan (result->baseline_ms))
      printf (" %12.3f %7.3f", result->baseline_ms, result->ms / result->baseline_ms);
    if (result->megabytes > 0)
      printf ("   %.0f MB", result->megabytes);
    printf ("\n");
  }
}

int
main (int argc, char **argv)
{
  static const struct {
    const char *name;
    void (*run) (GArray *results);
    bool is_on_request; /* it takes minutes */
  } groups[] = { { "desktop", bench_desktop }, { "desktop-gl", bench_desktop_gl, true },
                 { "solving", bench_solving }, { "window", bench_window },
                 { "offsets", bench_offsets }, { "fairing", bench_fairing },
                 { "milling", bench_milling }, { "tracing", bench_tracing },
                 { "files", bench_files } };
  const char *const *words = (const char *const *) argv;
  g_autoptr (GArray) results = g_array_new (FALSE, FALSE, sizeof (Result));
  bool as_json = g_strv_contains (words, "--json");

  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    if ((argc == 1 + as_json && !groups[i].is_on_request) ||
        g_strv_contains (words, groups[i].name))
      groups[i].run (results);
  if (results->len == 0) {
    g_printerr ("Usage: bench [--json] [desktop] [desktop-gl] [solving] [window] [offsets] "
                "[fairing] [tracing] [files]\n");
    return 2;
  }
  if (as_json)
    print_json (results);
  else
    print_table (results);
  return 0;
}

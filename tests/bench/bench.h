/* The benchmark: each case times the product and its baseline in one run. */
#pragma once

#include "bt-check.h"

typedef struct {
  const char *name;
  int nodes;
  double ms;
  double baseline_ms; /* NaN if the case has only a limit */
  double megabytes;   /* at the peak, or 0 if that was not measured */
} Result;

/* The median of repeated runs, in the processor time of all threads. */
double time_ms (void (*run) (gpointer data), gpointer data);
void add_result (GArray *results, Result result);

/* Closed, wavy and unevenly spaced; about 220 across. */
BtCurve *wavy_outline (const char *setup, int count);

void bench_solving (GArray *results);
void bench_offsets (GArray *results);
void bench_milling (GArray *results);
void bench_fairing (GArray *results);
void bench_tracing (GArray *results);
void bench_files (GArray *results);
void bench_window (GArray *results);

/* Under GTK's Cairo renderer, and under its OpenGL one. */
void bench_desktop (GArray *results);
void bench_desktop_gl (GArray *results);

#include "window/bt-frame-log.h"

static void
on_frame_begun (GdkFrameClock *clock, gint64 *start)
{
  *start = g_get_monotonic_time ();
}

static void
on_frame_painted (GdkFrameClock *clock, const gint64 *start)
{
  g_debug ("frame %" G_GINT64_FORMAT " took %" G_GINT64_FORMAT " us",
           gdk_frame_clock_get_frame_counter (clock), g_get_monotonic_time () - *start);
}

static void
on_realize (GtkWidget *window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (window);
  gint64 *start = g_new0 (gint64, 1);

  g_object_set_data_full (G_OBJECT (clock), "frame-start", start, g_free);
  g_signal_connect (clock, "before-paint", G_CALLBACK (on_frame_begun), start);
  g_signal_connect (clock, "after-paint", G_CALLBACK (on_frame_painted), start);
}

void
bt_log_frames (GtkWindow *window)
{
  if (!g_log_writer_default_would_drop (G_LOG_LEVEL_DEBUG, G_LOG_DOMAIN))
    g_signal_connect (window, "realize", G_CALLBACK (on_realize), NULL);
}

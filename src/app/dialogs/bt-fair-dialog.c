#include "dialogs/bt-fair-dialog.h"

#include "config.h"
#include "dialogs/bt-artboard-preview.h"
#include "dialogs/bt-summary.h"
#include "edits/bt-fair-target.h"
#include "jobs/bt-fair-job.h"
#include "jobs/bt-job.h"

#include "bt-sum.h"
#include "panels/bt-panel.h"
#include "paper/bt-draw-deviations.h"
#include <glib/gi18n.h>

/* The first tolerance, as a share of the curve's size. Sparse nodes can only get fewer if the shape
 * may give more. */
#define RELATIVE_TOLERANCE 0.0005
#define SPARSE_TOLERANCE 0.002
#define TOLERANCE_DIGITS 1
#define DEVIATION_DIGITS 2

/* In mm: the size that any curve is drawn at, so that its lines and nodes look alike. */
#define SKETCH_DIAGONAL 160.0

struct _BtFairDialog {
  AdwWindow parent_instance;

  BtArtboardPreview *preview;
  GtkEditable *tolerance;
  GtkLabel *summary;
  GtkWidget *progress;
  GtkWidget *deviations;

  BtEditor *editor;
  BtJob *running;    /* or NULL */
  BtFairJob *result; /* for the tolerance as it is typed, or NULL */
  bool is_accepted;  /* the result is applied as soon as it is there */
};

G_DEFINE_FINAL_TYPE (BtFairDialog, bt_fair_dialog, ADW_TYPE_WINDOW)

static void
draw_deviations (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer self)
{
  const BtFairJob *result = BT_FAIR_DIALOG (self)->result;

  if (result && result->faired.curve)
    bt_draw_deviations (cr, result->faired.deviations, result->fairing.tolerance,
                        bt_vec (width, height), bt_current_palette ());
}

/* The old curve may swing wide between noisy points, or round off their corners. Then the result
 * is further from that than from them, and both are told. */
static char *
summary_of (const BtFairJob *job)
{
  const BtFaired *faired = &job->faired;
  int count = bt_curve_node_count (faired->curve);
  int old_count = bt_curve_node_count (job->original);
  double furthest = fmax (faired->deviation, faired->movement);
  g_autofree char *whole = bt_length_for_display (furthest, job->fairing.unit, DEVIATION_DIGITS);
  g_autofree char *points =
      bt_length_for_display (faired->deviation, job->fairing.unit, DEVIATION_DIGITS);

  if (furthest <= job->fairing.tolerance)
    return g_strdup_printf (ngettext ("%d node in place of %d, at most %s off",
                                      "%d nodes in place of %d, at most %s off", count),
                            count, old_count, whole);
  return g_strdup_printf (
      ngettext ("%d node in place of %d, at most %s from the points and %s from the old curve",
                "%d nodes in place of %d, at most %s from the points and %s from the old curve",
                count),
      count, old_count, points, whole);
}

static void
show_result (BtFairDialog *self)
{
  const BtFaired *faired = &self->result->faired;
  g_autofree char *summary = faired->curve ? summary_of (self->result) : g_strdup (faired->note);

  bt_artboard_preview_show (self->preview, self->result->preview,
                            (BtArtboardOptions) { .colours = true,
                                                  .comb = true,
                                                  .nodes = true,
                                                  .outlines = true,
                                                  .diagonal = SKETCH_DIAGONAL });
  bt_summary_show (self->summary, summary, !faired->curve);
  gtk_widget_queue_draw (self->deviations);
}

static void
on_accept (BtFairDialog *self)
{
  self->is_accepted = self->running != NULL;
  if (self->result && self->result->faired.curve) {
    bt_fair_job_apply (self->result, self->editor);
    gtk_window_close (GTK_WINDOW (self));
  } else if (!self->running) {
    gtk_widget_error_bell (GTK_WIDGET (self));
  }
}

static void
on_faired (gpointer owner, gpointer job, const GError *error)
{
  BtFairDialog *self = owner;

  self->running = NULL;
  self->result = bt_fair_job_ref (job);
  gtk_widget_set_opacity (self->progress, 0);
  show_result (self);
  if (self->is_accepted)
    on_accept (self);
}

static gboolean
on_tick (GtkWidget *bar, GdkFrameClock *clock, gpointer data)
{
  BtFairDialog *self = data;

  if (self->running)
    gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (bar), bt_job_fraction (self->running));
  return self->running != NULL;
}

static void
stop (BtFairDialog *self)
{
  g_clear_pointer (&self->running, bt_job_abandon);
  g_clear_pointer (&self->result, bt_fair_job_unref);
  self->is_accepted = false;
}

static void
on_tolerance_changed (BtFairDialog *self)
{
  const char *text = gtk_editable_get_text (self->tolerance);
  double tolerance = 0;
  bool is_valid = bt_editor_has_editable_curve (self->editor) &&
                  bt_length_parse (text, bt_editor_document (self->editor)->unit, &tolerance) &&
                  tolerance > 0;

  stop (self);
  gtk_widget_set_opacity (self->progress, is_valid);
  if (!is_valid) {
    bt_summary_show (self->summary, _ ("Type how far the curve may stray, such as 0.1 mm."), true);
    return;
  }
  bt_summary_show (self->summary, _ ("Fairing…"), false);
  self->running =
      bt_job_start (&(BtJobSpec) { bt_fair_job_preview, bt_fair_job_new (self->editor, tolerance),
                                   bt_fair_job_unref, on_faired, self });
  gtk_widget_add_tick_callback (self->progress, on_tick, self, NULL);
}

static void
bt_fair_dialog_unmap (GtkWidget *widget)
{
  stop (BT_FAIR_DIALOG (widget));
  GTK_WIDGET_CLASS (bt_fair_dialog_parent_class)->unmap (widget);
}

static void
bt_fair_dialog_finalize (GObject *object)
{
  BtFairDialog *self = BT_FAIR_DIALOG (object);

  stop (self);
  g_object_unref (self->editor);
  G_OBJECT_CLASS (bt_fair_dialog_parent_class)->finalize (object);
}

static void
bt_fair_dialog_class_init (BtFairDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_fair_dialog_finalize;
  widget_class->unmap = bt_fair_dialog_unmap;
  g_type_ensure (BT_TYPE_ARTBOARD_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/fair-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, BtFairDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, BtFairDialog, tolerance);
  gtk_widget_class_bind_template_child (widget_class, BtFairDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, BtFairDialog, progress);
  gtk_widget_class_bind_template_child (widget_class, BtFairDialog, deviations);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_tolerance_changed);
}

static void
bt_fair_dialog_init (BtFairDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->deviations), draw_deviations, self, NULL);
}

BtFairDialog *
bt_fair_dialog_new (GtkWindow *parent, BtEditor *editor)
{
  g_return_val_if_fail (bt_editor_has_editable_curve (editor), NULL);

  BtFairDialog *self = g_object_new (BT_TYPE_FAIR_DIALOG, "transient-for", parent, NULL);
  double size = bt_box_diagonal (bt_editor_outline (editor)->measures->bounds);
  bool is_sparse = bt_curve_has_sparse_nodes (bt_editor_curve (editor), RELATIVE_TOLERANCE * size);
  g_autofree char *first =
      bt_length_for_display ((is_sparse ? SPARSE_TOLERANCE : RELATIVE_TOLERANCE) * size,
                             bt_editor_document (editor)->unit, TOLERANCE_DIGITS);

  self->editor = g_object_ref (editor);
  gtk_editable_set_text (self->tolerance, first);
  gtk_editable_select_region (self->tolerance, 0, -1);
  return self;
}

#include "dialogs/bt-size-dialog.h"

#include "bt-number.h"
#include "bt-sum.h"
#include "commands/bt-marking-edits.h"
#include "config.h"
#include "dialogs/bt-artboard-preview.h"
#include "dialogs/bt-summary.h"
#include "jobs/bt-job.h"
#include "jobs/bt-size-job.h"

#include <glib/gi18n.h>

/* A European shoe size, and so many on either side of it. */
#define USUAL_SIZE 42
#define USUAL_SPREAD 2

/* As shares of a piece's length and width. One size adds 6.67 mm to a foot of 267. */
#define USUAL_LENGTH_STEP 0.025
#define USUAL_WIDTH_STEP 0.015

#define STEP_DIGITS 2
#define SIZE_DIGITS 4

struct _BtSizeDialog {
  AdwWindow parent_instance;

  BtArtboardPreview *preview;
  GtkEditable *size;
  GtkEditable *first;
  GtkEditable *last;
  GtkEditable *length_step;
  GtkEditable *width_step;
  GtkLabel *summary;

  BtEditor *editor;  /* NULL until the entries are filled */
  BtJob *running;    /* or NULL */
  BtSizeJob *result; /* for the run as it is typed, or NULL */
  bool is_accepted;  /* the result is applied as soon as it is there */
};

G_DEFINE_FINAL_TYPE (BtSizeDialog, bt_size_dialog, ADW_TYPE_WINDOW)

static void
on_accept (BtSizeDialog *self)
{
  self->is_accepted = self->running != NULL;
  if (self->result && self->result->after) {
    bt_size_job_apply (self->result, self->editor);
    gtk_window_close (GTK_WINDOW (self));
  } else if (!self->running) {
    gtk_widget_error_bell (GTK_WIDGET (self));
  }
}

static void
on_graded (gpointer owner, gpointer job, const GError *error)
{
  BtSizeDialog *self = owner;

  self->running = NULL;
  self->result = bt_size_job_ref (job);
  bt_artboard_preview_show (self->preview, self->result->preview,
                            (BtArtboardOptions) { .outlines = true });
  if (self->result->objection)
    bt_summary_show (self->summary, self->result->objection, true);
  else
    bt_summary_show (self->summary,
                     _ ("The length runs along the grain line, or else along the longer side."),
                     false);
  if (self->is_accepted)
    on_accept (self);
}

static void
stop (BtSizeDialog *self)
{
  g_clear_pointer (&self->running, bt_job_abandon);
  g_clear_pointer (&self->result, bt_size_job_unref);
  self->is_accepted = false;
}

static bool
read_run (BtSizeDialog *self, BtSizeRun *run)
{
  BtUnit unit = bt_editor_document (self->editor)->unit;

  return bt_sum_parse (gtk_editable_get_text (self->size), &run->size) &&
         bt_sum_parse (gtk_editable_get_text (self->first), &run->first) &&
         bt_sum_parse (gtk_editable_get_text (self->last), &run->last) &&
         bt_length_parse (gtk_editable_get_text (self->length_step), unit, &run->length_step) &&
         bt_length_parse (gtk_editable_get_text (self->width_step), unit, &run->width_step);
}

static void
on_changed (BtSizeDialog *self)
{
  BtSizeRun run;

  stop (self);
  if (!self->editor || !bt_editor_has_edge (self->editor))
    return;
  if (read_run (self, &run))
    self->running =
        bt_job_start (&(BtJobSpec) { bt_size_job_run, bt_size_job_new (self->editor, &run),
                                     bt_size_job_unref, on_graded, self });
  else
    bt_summary_show (self->summary, _ ("Type sizes such as 42, and steps such as 6.67 mm."), true);
}

static void
bt_size_dialog_unmap (GtkWidget *widget)
{
  stop (BT_SIZE_DIALOG (widget));
  GTK_WIDGET_CLASS (bt_size_dialog_parent_class)->unmap (widget);
}

static void
bt_size_dialog_finalize (GObject *object)
{
  stop (BT_SIZE_DIALOG (object));
  g_object_unref (BT_SIZE_DIALOG (object)->editor);
  G_OBJECT_CLASS (bt_size_dialog_parent_class)->finalize (object);
}

static void
bt_size_dialog_class_init (BtSizeDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_size_dialog_finalize;
  widget_class->unmap = bt_size_dialog_unmap;
  g_type_ensure (BT_TYPE_ARTBOARD_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/size-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, BtSizeDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, BtSizeDialog, size);
  gtk_widget_class_bind_template_child (widget_class, BtSizeDialog, first);
  gtk_widget_class_bind_template_child (widget_class, BtSizeDialog, last);
  gtk_widget_class_bind_template_child (widget_class, BtSizeDialog, length_step);
  gtk_widget_class_bind_template_child (widget_class, BtSizeDialog, width_step);
  gtk_widget_class_bind_template_child (widget_class, BtSizeDialog, summary);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
}

static void
bt_size_dialog_init (BtSizeDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
bt_ask_for_sizes (BtWorkspace *workspace)
{
  g_return_if_fail (bt_editor_has_edge (workspace->editor));

  BtSizeDialog *self = g_object_new (BT_TYPE_SIZE_DIALOG, "transient-for", workspace->window, NULL);
  BtEditor *editor = workspace->editor;
  BtVec extent =
      bt_size_run_dimensions (bt_editor_scene (editor), bt_editor_selection (editor)->curve);
  double size = bt_size_in_name (bt_editor_curve (editor)->name, USUAL_SIZE);
  g_autofree char *length_step = bt_length_for_display (
      USUAL_LENGTH_STEP * extent.x, bt_editor_document (editor)->unit, STEP_DIGITS);
  g_autofree char *width_step = bt_length_for_display (
      USUAL_WIDTH_STEP * extent.y, bt_editor_document (editor)->unit, STEP_DIGITS);

  /* "Curve 1" is not of size 1. */
  size = size > USUAL_SPREAD ? size : USUAL_SIZE;
  gtk_editable_set_text (self->size, bt_number_for_display (size, SIZE_DIGITS).text);
  gtk_editable_set_text (self->first,
                         bt_number_for_display (size - USUAL_SPREAD, SIZE_DIGITS).text);
  gtk_editable_set_text (self->last, bt_number_for_display (size + USUAL_SPREAD, SIZE_DIGITS).text);
  gtk_editable_set_text (self->length_step, length_step);
  gtk_editable_set_text (self->width_step, width_step);
  gtk_editable_select_region (self->size, 0, -1);
  self->editor = g_object_ref (editor);
  gtk_window_present (GTK_WINDOW (self));
  on_changed (self);
}

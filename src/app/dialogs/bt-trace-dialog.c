#include "dialogs/bt-trace-dialog.h"

#include "bt-sum.h"
#include "config.h"
#include "dialogs/bt-message.h"
#include "dialogs/bt-stroke-pad.h"
#include "dialogs/bt-summary.h"
#include "jobs/bt-trace-job.h"

#include <glib/gi18n.h>

#define TOLERANCE_DIGITS 2

struct _BtTraceDialog {
  AdwWindow parent_instance;

  BtStrokePad *pad;
  GtkWidget *progress;
  GtkDropDown *figure;
  GtkDropDown *follow;
  GtkRange *sensitivity;
  GtkEditable *tolerance;
  GtkLabel *summary;
  GtkWidget *accept;

  BtWorkspace *workspace;
  BtMipmap *mipmap;
  BtJob *running;     /* or NULL */
  BtFigureJob *found; /* the latest result, or NULL */
  bool is_stale;      /* the running search began before the last change */
  bool is_accepted;   /* it is traced as soon as the figures are there */
};

G_DEFINE_FINAL_TYPE (BtTraceDialog, bt_trace_dialog, ADW_TYPE_WINDOW)

/* As the controls have it. False if the tolerance is no length. */
static bool
read_trace (BtTraceDialog *self, BtTrace *trace)
{
  const char *text = gtk_editable_get_text (self->tolerance);
  guint position = gtk_drop_down_get_selected (self->figure);

  *trace = bt_figure_job_trace (self->found);
  if (position > 0 && position <= trace->figures->all->len)
    trace->picked = (int) position - 1;
  trace->centre_lines = gtk_drop_down_get_selected (self->follow) == 1;
  return *text == '\0' ||
         (bt_length_parse (text, trace->unit, &trace->tolerance) && trace->tolerance > 0);
}

static void
show_lines (BtTraceDialog *self, const BtTrace *trace)
{
  g_autoptr (GPtrArray) shown = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);

  for (int i = 0; i < (int) trace->figures->all->len; i++)
    if (bt_trace_includes (trace, i))
      g_ptr_array_add (shown, g_ptr_array_ref (trace->centre_lines
                                                   ? self->found->centre_lines->pdata[i]
                                                   : bt_figures_at (trace->figures, i)->outlines));
  bt_stroke_pad_set_found (self->pad, shown);
}

static char *
summary_of (const BtTrace *trace, bool shows_sheet)
{
  int count = trace->figures->count;

  if (shows_sheet)
    return g_strdup (
        _ ("To trace what lies on the sheet, at true size, choose “Use Sheet” first."));
  for (int i = 0; i < (int) trace->figures->all->len; i++)
    if (bt_trace_includes (trace, i) && bt_figures_at (trace->figures, i)->is_cut_off)
      return g_strdup (
          _ ("An object runs off the picture, so its outline follows the border there."));
  if (trace->picked != BT_ALL_FIGURES)
    return g_strdup (_ ("Click the background to trace all objects."));
  return g_strdup_printf (ngettext ("%d object was found.",
                                    "%d objects were found. Click one to trace it alone.", count),
                          count);
}

static void
on_choice_changed (BtTraceDialog *self)
{
  BtTrace trace;

  if (!self->found)
    return;

  g_autofree char *objection =
      read_trace (self, &trace)
          ? bt_trace_objection (&trace)
          : g_strdup (_ ("Type how far the curve may stray, such as 0.1 mm."));
  g_autofree char *summary = summary_of (&trace, self->found->shows_sheet);

  bt_summary_show (self->summary, objection ? objection : summary, objection != NULL);
  gtk_widget_set_sensitive (self->accept, objection == NULL);
  show_lines (self, &trace);
}

static void
on_accept (BtTraceDialog *self)
{
  BtTrace trace;

  self->is_accepted = self->running != NULL;
  if (self->running || !gtk_widget_get_sensitive (self->accept))
    return;
  read_trace (self, &trace);
  bt_trace_job_add (self->workspace->jobs, self->workspace->editor, self->found, &trace);
  gtk_window_close (GTK_WINDOW (self));
}

static void
list_figures (BtTraceDialog *self, const BtFigures *figures)
{
  g_autoptr (GtkStringList) list =
      gtk_string_list_new ((const char *[]) { _ ("All Objects"), NULL });

  for (int i = 0; i < (int) figures->all->len; i++)
    gtk_string_list_take (list, i < figures->count
                                    ? g_strdup_printf (_ ("Object %d"), i + 1)
                                    : g_strdup_printf (_ ("Speck %d"), i - figures->count + 1));
  gtk_drop_down_set_model (self->figure, G_LIST_MODEL (list));
}

static void
show_figures (BtTraceDialog *self, BtFigureJob *job)
{
  BtTrace trace = bt_figure_job_trace (job);
  g_autofree char *usual =
      bt_length_for_display (bt_trace_usual_tolerance (&trace), trace.unit, TOLERANCE_DIGITS);

  if (!self->found && trace.figures->count > 0)
    gtk_drop_down_set_selected (self->follow, bt_figures_at (trace.figures, 0)->is_line);
  g_clear_pointer (&self->found, bt_figure_job_unref);
  self->found = bt_figure_job_ref (job);
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->tolerance), usual);
  list_figures (self, trace.figures);
  on_choice_changed (self);
}

static gboolean
on_tick (GtkWidget *bar, GdkFrameClock *clock, gpointer self)
{
  gtk_progress_bar_pulse (GTK_PROGRESS_BAR (bar));
  return BT_TRACE_DIALOG (self)->running != NULL;
}

static void search (BtTraceDialog *self);

/* There is one search at a time, since each takes much memory. */
static void
on_searched (gpointer owner, gpointer job, const GError *error)
{
  BtTraceDialog *self = owner;

  self->running = NULL;
  show_figures (self, job);
  gtk_widget_set_opacity (self->progress, self->is_stale);
  if (self->is_stale)
    search (self);
  else if (self->is_accepted)
    on_accept (self);
}

static void
search (BtTraceDialog *self)
{
  BtEditor *editor = self->workspace->editor;

  if (bt_editor_mipmap (editor) != self->mipmap) {
    gtk_window_close (GTK_WINDOW (self));
    return;
  }

  BtFigureJob *job = bt_figure_job_new (editor, 1 - gtk_range_get_value (self->sensitivity),
                                        bt_stroke_pad_strokes (self->pad));

  self->is_stale = false;
  self->running = bt_job_start (
      &(BtJobSpec) { bt_figure_job_run, job, bt_figure_job_unref, on_searched, self });
}

static void
on_search_changed (BtTraceDialog *self)
{
  self->is_stale = true;
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "trace.undo",
                                 bt_stroke_pad_strokes (self->pad)->len > 0);
  if (self->running || !self->workspace)
    return;
  gtk_widget_set_opacity (self->progress, 1);
  gtk_widget_add_tick_callback (self->progress, on_tick, self, NULL);
  search (self);
}

static void
on_click (BtTraceDialog *self, double x, double y, double reach)
{
  if (self->found)
    gtk_drop_down_set_selected (self->figure,
                                1 + bt_figures_pick (self->found->figures, bt_vec (x, y), reach));
}

static void
on_mark_chosen (BtTraceDialog *self, GtkToggleButton *object)
{
  bt_stroke_pad_set_mark (self->pad, gtk_toggle_button_get_active (object) ? BT_MARKED_OBJECT
                                                                           : BT_MARKED_BACKGROUND);
}

static void
on_undo (GtkWidget *self, const char *action, GVariant *parameter)
{
  bt_stroke_pad_undo (BT_TRACE_DIALOG (self)->pad);
}

static void
bt_trace_dialog_unmap (GtkWidget *widget)
{
  g_clear_pointer (&BT_TRACE_DIALOG (widget)->running, bt_job_abandon);
  g_clear_pointer (&BT_TRACE_DIALOG (widget)->found, bt_figure_job_unref);
  GTK_WIDGET_CLASS (bt_trace_dialog_parent_class)->unmap (widget);
}

static void
bt_trace_dialog_finalize (GObject *object)
{
  bt_mipmap_unref (BT_TRACE_DIALOG (object)->mipmap);
  G_OBJECT_CLASS (bt_trace_dialog_parent_class)->finalize (object);
}

static void
bt_trace_dialog_class_init (BtTraceDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_trace_dialog_finalize;
  widget_class->unmap = bt_trace_dialog_unmap;
  g_type_ensure (BT_TYPE_STROKE_PAD);
  gtk_widget_class_install_action (widget_class, "trace.undo", NULL, on_undo);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "trace.undo",
                                       NULL);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/trace-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, BtTraceDialog, pad);
  gtk_widget_class_bind_template_child (widget_class, BtTraceDialog, progress);
  gtk_widget_class_bind_template_child (widget_class, BtTraceDialog, figure);
  gtk_widget_class_bind_template_child (widget_class, BtTraceDialog, follow);
  gtk_widget_class_bind_template_child (widget_class, BtTraceDialog, sensitivity);
  gtk_widget_class_bind_template_child (widget_class, BtTraceDialog, tolerance);
  gtk_widget_class_bind_template_child (widget_class, BtTraceDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, BtTraceDialog, accept);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_choice_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_click);
  gtk_widget_class_bind_template_callback (widget_class, on_mark_chosen);
}

static void
bt_trace_dialog_init (BtTraceDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_range_set_value (self->sensitivity, 1 - BT_USUAL_THRESHOLD);
  gtk_scale_add_mark (GTK_SCALE (self->sensitivity), 1 - BT_USUAL_THRESHOLD, GTK_POS_BOTTOM, NULL);
}

void
bt_ask_to_trace (BtWorkspace *workspace)
{
  g_return_if_fail (bt_editor_mipmap (workspace->editor) != NULL);

  BtTraceDialog *self =
      g_object_new (BT_TYPE_TRACE_DIALOG, "transient-for", workspace->window, NULL);

  self->workspace = workspace;
  self->mipmap = bt_mipmap_ref (bt_editor_mipmap (workspace->editor));
  bt_stroke_pad_show (self->pad, self->mipmap);
  bt_toast_dismiss (workspace->toasts);
  gtk_window_present (GTK_WINDOW (self));
  on_search_changed (self);
}

#include "config.h"

#include "panels/bt-progress-card.h"

#include <glib/gi18n.h>

#define PROGRESS_MS 100

struct _BtProgressCard {
  BtPanel parent_instance;

  GtkWidget *card;
  GtkLabel *label;
  GtkProgressBar *bar;
  GtkButton *button;

  BtJobQueue *queue;
  bool shows_job; /* and not the solver */
};

G_DEFINE_FINAL_TYPE (BtProgressCard, bt_progress_card, BT_TYPE_PANEL)

static void
show_job (BtProgressCard *self, BtJobStatus status)
{
  gtk_label_set_text (self->label, status.title);
  gtk_button_set_label (self->button, _ ("_Cancel"));
  gtk_widget_set_visible (GTK_WIDGET (self->bar), TRUE);
  if (status.fraction > 0)
    gtk_progress_bar_set_fraction (self->bar, status.fraction);
  else
    gtk_progress_bar_pulse (self->bar);
}

static void
show_solver (BtProgressCard *self, const BtSolver *solver)
{
  bool stopped = bt_solver_state (solver) == BT_SOLVER_STOPPED;

  gtk_label_set_text (self->label,
                      stopped ? _ ("Stopped. This is a draft.") : _ ("Draft. Refining…"));
  gtk_button_set_label (self->button, stopped ? _ ("Resume") : _ ("Stop"));
  gtk_widget_set_visible (GTK_WIDGET (self->bar), !stopped);
  gtk_progress_bar_set_fraction (self->bar, bt_solver_progress (solver));
}

static void
bt_progress_card_refresh (BtPanel *panel, BtEditor *editor)
{
  BtProgressCard *self = BT_PROGRESS_CARD (panel);
  BtJobStatus status = bt_job_queue_status (self->queue);
  bool has_draft = bt_scene_has_draft (bt_editor_scene (editor));

  self->shows_job = status.title != NULL;
  gtk_widget_set_visible (self->card, self->shows_job || has_draft);
  if (self->shows_job)
    show_job (self, status);
  else if (has_draft)
    show_solver (self, bt_editor_solver (editor));
  if (bt_solver_state (bt_editor_solver (editor)) == BT_SOLVER_WORKING)
    bt_panel_refresh_later (panel, PROGRESS_MS);
}

static void
on_clicked (BtProgressCard *self)
{
  BtSolver *solver = bt_editor_solver (bt_panel_editor (self));

  if (self->shows_job) {
    bt_job_queue_cancel (self->queue);
    return;
  }
  if (bt_solver_state (solver) == BT_SOLVER_STOPPED)
    bt_solver_resume (solver);
  else
    bt_solver_stop (solver);
  bt_editor_notify (bt_panel_editor (self), BT_CHANGED_DOCUMENT);
}

void
bt_progress_card_set_queue (BtProgressCard *self, BtJobQueue *queue)
{
  g_return_if_fail (BT_IS_PROGRESS_CARD (self) && !self->queue);
  g_return_if_fail (BT_IS_JOB_QUEUE (queue));

  self->queue = g_object_ref (queue);
  g_signal_connect_object (queue, "changed", G_CALLBACK (bt_panel_queue_refresh), self,
                           G_CONNECT_SWAPPED);
}

static void
bt_progress_card_dispose (GObject *object)
{
  g_clear_object (&BT_PROGRESS_CARD (object)->queue);
  G_OBJECT_CLASS (bt_progress_card_parent_class)->dispose (object);
}

static void
bt_progress_card_class_init (BtProgressCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_progress_card_dispose;
  BT_PANEL_CLASS (klass)->refresh = bt_progress_card_refresh;

  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/progress-card.ui");
  gtk_widget_class_bind_template_child (widget_class, BtProgressCard, card);
  gtk_widget_class_bind_template_child (widget_class, BtProgressCard, label);
  gtk_widget_class_bind_template_child (widget_class, BtProgressCard, bar);
  gtk_widget_class_bind_template_child (widget_class, BtProgressCard, button);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
}

static void
bt_progress_card_init (BtProgressCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

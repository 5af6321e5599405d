#include "config.h"

#include "panels/bt-progress-card.h"

#include <glib/gi18n.h>

struct _BtProgressCard {
  BtPanel parent_instance;

  GtkWidget *card;
  GtkLabel *label;
  GtkProgressBar *bar;
  GtkButton *button;
};

G_DEFINE_FINAL_TYPE (BtProgressCard, bt_progress_card, BT_TYPE_PANEL)

static void
bt_progress_card_refresh (BtPanel *panel, BtEditor *editor)
{
  BtProgressCard *self = BT_PROGRESS_CARD (panel);
  bool has_draft = bt_scene_has_draft (bt_editor_scene (editor));
  bool stopped = bt_solver_state (bt_editor_solver (editor)) == BT_SOLVER_STOPPED;

  gtk_widget_set_visible (self->card, has_draft);
  if (!has_draft)
    return;

  gtk_label_set_text (self->label,
                      stopped ? _ ("Stopped. This is a draft.") : _ ("Draft. Refining…"));
  gtk_button_set_label (self->button, stopped ? _ ("Resume") : _ ("Stop"));
  gtk_widget_set_visible (GTK_WIDGET (self->bar), !stopped);
  gtk_progress_bar_set_fraction (self->bar, bt_solver_progress (bt_editor_solver (editor)));
}

static void
on_clicked (BtProgressCard *self)
{
  BtSolver *solver = bt_editor_solver (bt_panel_editor (self));

  if (bt_solver_state (solver) == BT_SOLVER_STOPPED)
    bt_solver_resume (solver);
  else
    bt_solver_stop (solver);
  bt_editor_notify (bt_panel_editor (self), BT_CHANGED_DOCUMENT);
}

static void
bt_progress_card_class_init (BtProgressCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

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

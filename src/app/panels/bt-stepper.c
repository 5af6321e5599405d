#include "panels/bt-stepper.h"

void
bt_stepper_guard (GtkSpinButton *stepper)
{
  g_return_if_fail (GTK_IS_SPIN_BUTTON (stepper));

  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (stepper));

  gtk_spin_button_set_update_policy (stepper, GTK_UPDATE_IF_VALID);
  gtk_editable_set_enable_undo (GTK_EDITABLE (stepper), FALSE);
  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++) {
    g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

    if (GTK_IS_EVENT_CONTROLLER_SCROLL (controller))
      gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (controller),
                                                  GTK_PHASE_NONE);
  }
}

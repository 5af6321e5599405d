#include "dialogs/bt-summary.h"

void
bt_summary_show (GtkLabel *summary, const char *text, bool is_warning)
{
  gtk_label_set_text (summary, text);
  gtk_widget_set_css_classes (
      GTK_WIDGET (summary),
      (const char *[]) { "numeric", is_warning ? "warning" : "dim-label", NULL });
}

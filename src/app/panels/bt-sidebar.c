#include "config.h"

#include "panels/bt-sidebar.h"

#include "fields/bt-field-tables.h"
#include "panels/bt-curve-list.h"
#include "panels/bt-field-row.h"
#include "panels/bt-node-table.h"

#include "bt-status.h"
#include "commands/bt-align-edits.h"
#include "commands/bt-link-edits.h"
#include "commands/bt-part-edits.h"
#include "window/bt-keys.h"
#include <glib/gi18n.h>

struct _BtSidebar {
  BtPanel parent_instance;

  GtkStack *pages;
  GtkWidget *shape_box;
  GtkWidget *curve_box;
  GtkWidget *several_box;
  BtCurveList *curve_list;
  GtkMenuButton *combine;
  GtkMenuButton *align;
  GtkLabel *link_summary;
  GtkWidget *link_box;
  AdwPreferencesGroup *algorithm_group;
  AdwPreferencesGroup *selection_group;
  AdwExpanderRow *advanced;
  GtkWidget *magnify_row;
  GtkLabel *paper;

  GPtrArray *groups; /* those that hold fields */
  GPtrArray *rows;   /* of BtFieldRow */
};

G_DEFINE_FINAL_TYPE (BtSidebar, bt_sidebar, BT_TYPE_PANEL)

static void
add_option_rows (BtSidebar *self, const BtAlgorithm *algorithm)
{
  for (int i = 0; i < algorithm->option_count; i++) {
    BtField field;

    if (!bt_field_for_option (&algorithm->options[i], &field))
      continue;
    if (field.is_advanced)
      adw_expander_row_add_row (self->advanced, bt_field_row_new (&field));
    else
      adw_preferences_group_add (self->algorithm_group, bt_field_row_new (&field));
  }
}

static void
collect_rows (BtSidebar *self, GtkWidget *widget)
{
  /* Its list would take the key, to select all its rows. */
  if (GTK_IS_LIST_BOX_ROW (widget))
    bt_keys_add_one (widget, "<Control>a", "select-all");
  if (BT_IS_FIELD_ROW (widget)) {
    GtkWidget *group = gtk_widget_get_ancestor (widget, ADW_TYPE_PREFERENCES_GROUP);

    g_ptr_array_add (self->rows, widget);
    if (!g_ptr_array_find (self->groups, group, NULL))
      g_ptr_array_add (self->groups, group);
    return;
  }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    collect_rows (self, child);
}

static char *
selection_title (const BtSelection *selection, const BtDocument *document)
{
  int count = bt_selection_count (selection);

  if (selection->control != BT_NO_NODE)
    return g_strdup_printf (_ ("Control Point %d"), selection->control + 1);
  if (count == 2 && bt_selection_span (selection, document) != BT_NO_NODE)
    return g_strdup_printf (_ ("Span %d"), bt_selection_span (selection, document) + 1);
  if (count == 1)
    return g_strdup_printf (_ ("Node %d"), selection->node + 1);
  return g_strdup_printf (ngettext ("%d Node", "%d Nodes", count), count);
}

/* What is shown holds still through a drag. */
static void
show_task (BtSidebar *self, BtEditor *editor)
{
  bool is_shaping = bt_editor_tool (editor) == BT_TOOL_SHAPE;

  if (bt_editor_is_editing (editor))
    return;
  if (is_shaping && !gtk_widget_get_visible (self->shape_box))
    gtk_stack_set_visible_child_name (self->pages, "curve");
  gtk_widget_set_visible (self->shape_box, is_shaping);
  gtk_widget_set_visible (self->curve_box, !is_shaping);
  gtk_widget_set_visible (self->several_box, bt_can_group (editor) || bt_can_align (editor) ||
                                                 bt_can_link_between (editor));

  g_autofree char *summary =
      bt_editor_link (editor)
          ? bt_status_of_link (bt_editor_document (editor), bt_editor_link (editor))
          : NULL;
  gtk_widget_set_visible (self->link_box, summary != NULL);
  gtk_label_set_text (self->link_summary, summary ? summary : "");
  if (bt_editor_has_editable_curve (editor)) {
    gtk_widget_set_visible (self->magnify_row,
                            bt_editor_curve (editor)->algorithm == &bt_fit_algorithm);
    gtk_label_set_text (self->paper, bt_algorithm_paper (bt_editor_curve (editor)->algorithm));
  }
}

static void
bt_sidebar_refresh (BtPanel *panel, BtEditor *editor)
{
  BtSidebar *self = BT_SIDEBAR (panel);
  g_autoptr (GPtrArray) in_use = g_ptr_array_new ();
  const BtSelection *selection = bt_editor_selection (editor);
  g_autofree char *title = selection_title (selection, bt_editor_document (editor));

  show_task (self, editor);
  for (guint i = 0; i < self->rows->len; i++)
    if (bt_field_row_refresh (self->rows->pdata[i], editor))
      g_ptr_array_add (in_use,
                       gtk_widget_get_ancestor (self->rows->pdata[i], ADW_TYPE_PREFERENCES_GROUP));
  for (guint i = 0; i < self->groups->len; i++)
    gtk_widget_set_visible (self->groups->pdata[i],
                            g_ptr_array_find (in_use, self->groups->pdata[i], NULL));
  adw_preferences_group_set_title (self->selection_group, title);
}

static void
bt_sidebar_finalize (GObject *object)
{
  g_ptr_array_unref (BT_SIDEBAR (object)->rows);
  g_ptr_array_unref (BT_SIDEBAR (object)->groups);
  G_OBJECT_CLASS (bt_sidebar_parent_class)->finalize (object);
}

static void
bt_sidebar_class_init (BtSidebarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_sidebar_finalize;
  BT_PANEL_CLASS (klass)->refresh = bt_sidebar_refresh;

  g_type_ensure (BT_TYPE_CURVE_LIST);
  g_type_ensure (BT_TYPE_FIELD_ROW);
  g_type_ensure (BT_TYPE_NODE_TABLE);
  gtk_widget_class_set_css_name (widget_class, "sidebar");
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/sidebar.ui");
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, pages);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, shape_box);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, curve_box);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, several_box);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, curve_list);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, combine);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, align);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, algorithm_group);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, link_summary);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, link_box);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, selection_group);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, advanced);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, magnify_row);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, paper);
}

static void
bt_sidebar_init (BtSidebar *self)
{
  self->rows = g_ptr_array_new ();
  self->groups = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; bt_algorithms[i]; i++)
    add_option_rows (self, bt_algorithms[i]);
  adw_expander_row_add_row (self->advanced,
                            g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", self->paper,
                                          "activatable", FALSE, "focusable", FALSE, NULL));
  collect_rows (self, GTK_WIDGET (self));
}

void
bt_sidebar_set_menus (BtSidebar *self, GMenuModel *combine, GMenuModel *align, GMenuModel *pattern)
{
  g_return_if_fail (BT_IS_SIDEBAR (self));

  gtk_menu_button_set_menu_model (self->combine, combine);
  gtk_menu_button_set_menu_model (self->align, align);
  bt_curve_list_set_menus (self->curve_list, combine, pattern);
}

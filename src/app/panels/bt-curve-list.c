#include "config.h"

#include "panels/bt-curve-list.h"

#include "panels/bt-index-model.h"

#include "bt-status.h"
#include <glib/gi18n.h>

/* In pixels. */
#define ROW_HEIGHT 27
#define MEMBER_INDENT 16

#define GUIDE_OPACITY 0.6

/* Of the canvas's height. */
#define LARGEST_SHARE 0.33

struct _BtCurveList {
  BtPanel parent_instance;

  GtkWidget *frame;
  GtkListView *view;
  GtkSingleSelection *selection;
  GMenu *pattern_section;
  BtIndexModel *items;
  bool must_scroll; /* to the active curve, once the rows have been laid out */
  GPtrArray *bound; /* the rows that show a curve now */
};

G_DEFINE_FINAL_TYPE (BtCurveList, bt_curve_list, BT_TYPE_PANEL)

typedef struct {
  BtCurveList *list;
  GtkListItem *item;
  GtkLabel *name, *sources;
  GtkButton *lock, *eye;
} Row;

static void
show_toggle (GtkButton *button, bool on, const char *icon, const char *label)
{
  if (g_strcmp0 (gtk_button_get_icon_name (button), icon) == 0)
    return;
  gtk_button_set_icon_name (button, icon);
  g_object_set_data (G_OBJECT (button), "tip", (gpointer) label);
  gtk_widget_set_opacity (GTK_WIDGET (button), on ? 1 : 0.45);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                  -1);
}

static const BtCurve *
curve_of (const Row *row)
{
  BtEditor *editor = bt_panel_editor (row->list);
  guint position = gtk_list_item_get_position (row->item);

  return editor && position < bt_editor_document (editor)->curves->len
             ? bt_document_curve (bt_editor_document (editor), (int) position)
             : NULL;
}

static void
refresh_row (const Row *row)
{
  const BtCurve *curve = curve_of (row);

  if (!curve)
    return;
  int index = (int) gtk_list_item_get_position (row->item);
  bool follows =
      bt_scene_part_first (bt_editor_scene (bt_panel_editor (row->list)), index) != index;

  g_autofree char *sources =
      bt_curve_is_link (curve)
          ? bt_status_of_link (bt_editor_document (bt_panel_editor (row->list)), &curve->link)
          : g_strdup (curve->guide && !bt_curve_is_ruled (curve) ? _ ("Guide") : "");

  gtk_label_set_text (row->name, curve->name);
  gtk_label_set_text (row->sources, sources);
  gtk_widget_set_opacity (GTK_WIDGET (row->name), curve->guide ? GUIDE_OPACITY : 1);
  gtk_widget_set_margin_start (GTK_WIDGET (row->name), follows ? MEMBER_INDENT : 0);
  show_toggle (row->lock, curve->locked,
               curve->locked ? "changes-prevent-symbolic" : "changes-allow-symbolic",
               curve->locked ? _ ("Unlock") : _ ("Lock"));
  show_toggle (row->eye, curve->hidden,
               curve->hidden ? "view-conceal-symbolic" : "view-reveal-symbolic",
               curve->hidden ? _ ("Show") : _ ("Hide"));
}

static void
on_toggled (GtkButton *button, Row *row)
{
  BtEditor *editor = bt_panel_editor (row->list);

  if (!curve_of (row) || bt_editor_is_editing (editor))
    return;

  BtCurve *curve =
      bt_document_edit (bt_editor_edit (editor), (int) gtk_list_item_get_position (row->item));

  if (button == row->lock)
    curve->locked = !curve->locked;
  else
    curve->hidden = !curve->hidden;
  bt_editor_commit (editor);
}

/* To set a tooltip's text costs a round trip to the display, and GTK binds 200 rows at a time. */
static gboolean
on_query_tooltip (GObject *button, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  gtk_tooltip_set_text (tooltip, g_object_get_data (button, "tip"));
  return TRUE;
}

static GtkButton *
add_toggle (Row *row, GtkBox *box)
{
  GtkButton *button = g_object_new (GTK_TYPE_BUTTON, "has-frame", FALSE, "focus-on-click", FALSE,
                                    "has-tooltip", TRUE, NULL);

  g_signal_connect (button, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
  g_signal_connect (button, "clicked", G_CALLBACK (on_toggled), row);
  gtk_box_append (box, GTK_WIDGET (button));
  return button;
}

static void
on_setup (BtCurveList *self, GtkListItem *item)
{
  Row *row = g_new (Row, 1);
  GtkBox *box = g_object_new (GTK_TYPE_BOX, NULL);

  *row = (Row) { self, item,
                 g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                               "single-line-mode", TRUE, NULL) };
  row->sources = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                               PANGO_ELLIPSIZE_END, "single-line-mode", TRUE, "max-width-chars", 1,
                               "margin-start", 8, "css-classes",
                               (const char *[]) { "caption", "dim-label", NULL }, NULL);
  gtk_box_append (box, GTK_WIDGET (row->name));
  gtk_box_append (box, GTK_WIDGET (row->sources));
  row->lock = add_toggle (row, box);
  row->eye = add_toggle (row, box);
  gtk_list_item_set_child (item, GTK_WIDGET (box));
  g_object_set_data_full (G_OBJECT (item), "row", row, g_free);
}

static void
on_bind (BtCurveList *self, GObject *item)
{
  g_ptr_array_add (self->bound, g_object_get_data (item, "row"));
  refresh_row (g_object_get_data (item, "row"));
}

static void
on_unbind (BtCurveList *self, GObject *item)
{
  g_ptr_array_remove_fast (self->bound, g_object_get_data (item, "row"));
}

static void
on_selected (BtCurveList *self)
{
  guint position = gtk_single_selection_get_selected (self->selection);

  if (bt_panel_is_refreshing (self) || position == GTK_INVALID_LIST_POSITION)
    return;
  bt_editor_activate_curve (bt_panel_editor (self), (int) position);
  bt_editor_notify (bt_panel_editor (self), BT_CHANGED_SELECTION);
}

static void
on_activated (BtCurveList *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.rename", NULL);
}

static void
bt_curve_list_refresh (BtPanel *panel, BtEditor *editor)
{
  BtCurveList *self = BT_CURVE_LIST (panel);
  int count = bt_document_curve_count (bt_editor_document (editor));
  int active = bt_editor_selection (editor)->curve;
  /* A drag leaves names, locks and eyes as they are, and GTK binds up to 200 rows. */
  bool rows_may_differ = !bt_editor_is_editing (editor) && !bt_editor_overlay (editor)->is_pressed;

  /* Half a row more shows that the list goes on. */
  double most_rows = floor (LARGEST_SHARE * bt_editor_view (editor)->height / ROW_HEIGHT) + 0.5;

  if (self->must_scroll && active != BT_NO_CURVE)
    gtk_widget_activate_action (GTK_WIDGET (self->view), "list.scroll-to-item", "u", active);
  self->must_scroll = false;
  bt_index_model_resize (self->items, count);
  gtk_widget_set_visible (self->frame, count > 0);
  gtk_widget_set_size_request (self->frame, -1, (int) (ROW_HEIGHT * fmin (count, most_rows)));
  for (guint i = 0; rows_may_differ && i < self->bound->len; i++)
    refresh_row (self->bound->pdata[i]);

  if ((int) gtk_single_selection_get_selected (self->selection) == active)
    return;
  gtk_single_selection_set_selected (self->selection, active);
  self->must_scroll = true;
  bt_panel_queue_refresh (panel);
}

static void
bt_curve_list_finalize (GObject *object)
{
  g_ptr_array_unref (BT_CURVE_LIST (object)->bound);
  G_OBJECT_CLASS (bt_curve_list_parent_class)->finalize (object);
}

static void
bt_curve_list_class_init (BtCurveListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_curve_list_finalize;
  BT_PANEL_CLASS (klass)->refresh = bt_curve_list_refresh;
  BT_PANEL_CLASS (klass)->interests |= BT_CHANGED_VIEW;

  g_type_ensure (BT_TYPE_INDEX_MODEL);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/curve-list.ui");
  gtk_widget_class_bind_template_child (widget_class, BtCurveList, frame);
  gtk_widget_class_bind_template_child (widget_class, BtCurveList, view);
  gtk_widget_class_bind_template_child (widget_class, BtCurveList, pattern_section);
  gtk_widget_class_bind_template_child (widget_class, BtCurveList, selection);
  gtk_widget_class_bind_template_child (widget_class, BtCurveList, items);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
  gtk_widget_class_bind_template_callback (widget_class, on_bind);
  gtk_widget_class_bind_template_callback (widget_class, on_unbind);
  gtk_widget_class_bind_template_callback (widget_class, on_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
}

static void
bt_curve_list_init (BtCurveList *self)
{
  self->bound = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_add_css_class (GTK_WIDGET (self), "curve-list");
}

void
bt_curve_list_set_menus (BtCurveList *self, GMenuModel *link, GMenuModel *pattern)
{
  g_menu_append_submenu (self->pattern_section, _ ("Lin_k"), link);
  g_menu_append_submenu (self->pattern_section, _ ("Patter_n"), pattern);
}

#include "config.h"

#include "panels/bt-node-table.h"

#include "fields/bt-field-tables.h"
#include "panels/bt-index-model.h"
#include "panels/bt-live-entry.h"

#include <glib/gi18n.h>

#define AXES 3
#define NUMBER_CHARACTERS 5

static const char *const field_keys[AXES] = { "x", "y", "z" };

struct _BtNodeTable {
  BtPanel parent_instance;

  GtkListView *view;
  GtkWidget *z_heading;
  BtIndexModel *items;
  GPtrArray *bound; /* the rows that show a node now */
  int focused;      /* the node that was last scrolled to */
};

G_DEFINE_FINAL_TYPE (BtNodeTable, bt_node_table, BT_TYPE_PANEL)

typedef struct Row Row;

typedef struct {
  Row *row;
  int axis;
  BtLiveEntry entry;
} Cell;

struct Row {
  BtNodeTable *table;
  GtkListItem *item;
  GtkLabel *number;
  Cell cells[AXES];
};

/* BT_NO_NODE for a row that the table has yet to drop. */
static BtNodeIndex
node_of (const Row *row)
{
  BtEditor *editor = bt_panel_editor (row->table);
  guint position = gtk_list_item_get_position (row->item);

  if (!editor || !bt_editor_curve (editor) || position >= bt_editor_curve (editor)->nodes->len)
    return BT_NO_NODE_INDEX;
  return (BtNodeIndex) { bt_editor_selection (editor)->curve, (int) position };
}

static void
refresh_cell (Cell *cell, BtVec point, bool editable)
{
  g_autofree char *text = bt_field_format (bt_field_find (field_keys[cell->axis]),
                                           bt_field_value (*bt_coordinate (&point, cell->axis)),
                                           bt_panel_editor (cell->row->table), G_MAXINT);

  bt_live_entry_show (&cell->entry, text);
  gtk_editable_set_editable (cell->entry.editable, editable);
}

static void
refresh_row (Row *row)
{
  BtEditor *editor = bt_panel_editor (row->table);
  BtNodeIndex ref = node_of (row);
  GtkWidget *box = gtk_list_item_get_child (row->item);

  if (ref.node == BT_NO_NODE)
    return;

  g_autofree char *number = g_strdup_printf ("%d", ref.node + 1);

  gtk_label_set_text (row->number, number);
  for (int axis = 0; axis < AXES; axis++)
    refresh_cell (&row->cells[axis], bt_document_node (bt_editor_document (editor), ref)->point,
                  bt_editor_editable_curve (editor) != NULL);
  gtk_widget_set_visible (GTK_WIDGET (row->cells[2].entry.editable),
                          gtk_widget_get_visible (row->table->z_heading));

  if (bt_selection_contains (bt_editor_selection (editor), ref))
    gtk_widget_add_css_class (box, "selected");
  else
    gtk_widget_remove_css_class (box, "selected");
}

static void
on_entered (Cell *cell)
{
  BtNodeTable *self = cell->row->table;
  BtNodeIndex ref = node_of (cell->row);

  if (ref.node == BT_NO_NODE)
    return;
  self->focused = ref.node;
  bt_editor_select_only (bt_panel_editor (self), ref);
  bt_editor_notify (bt_panel_editor (self), BT_CHANGED_SELECTION);
}

static void
on_typed (Cell *cell)
{
  BtEditor *editor = bt_panel_editor (cell->row->table);

  if (!bt_live_entry_is_touched (&cell->entry) || node_of (cell->row).node == BT_NO_NODE)
    return;
  on_entered (cell);

  g_autofree char *problem = bt_field_set_text (bt_field_find (field_keys[cell->axis]), editor,
                                                gtk_editable_get_text (cell->entry.editable));

  if (problem)
    bt_editor_show_message (editor, problem);
  bt_live_entry_forget (&cell->entry);
  refresh_row (cell->row);
}

static GtkWidget *
create_cell (Cell *cell)
{
  GtkWidget *text = g_object_new (GTK_TYPE_TEXT, "width-chars", 1, "xalign", 1.0, "hexpand", TRUE,
                                  "accessible-role", GTK_ACCESSIBLE_ROLE_TEXT_BOX, NULL);
  GtkEventController *focus = gtk_event_controller_focus_new ();

  bt_live_entry_init (&cell->entry, GTK_EDITABLE (text), G_CALLBACK (on_typed), cell);
  gtk_accessible_update_property (GTK_ACCESSIBLE (text), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (bt_field_find (field_keys[cell->axis])->label), -1);
  g_signal_connect_swapped (focus, "enter", G_CALLBACK (on_entered), cell);
  gtk_widget_add_controller (text, focus);
  return text;
}

static void
forget_text (Row *row)
{
  for (int axis = 0; axis < AXES; axis++)
    bt_live_entry_forget (&row->cells[axis].entry);
}

static void
on_setup (BtNodeTable *self, GtkListItem *item)
{
  Row *row = g_new (Row, 1);
  GtkBox *box = g_object_new (GTK_TYPE_BOX, NULL);

  *row = (Row) { self, item,
                 g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "width-chars", NUMBER_CHARACTERS,
                               "css-classes", (const char *[]) { "dim-label", NULL }, NULL) };
  gtk_box_append (box, GTK_WIDGET (row->number));
  for (int axis = 0; axis < AXES; axis++) {
    row->cells[axis] = (Cell) { row, axis };
    gtk_box_append (box, create_cell (&row->cells[axis]));
  }
  gtk_list_item_set_activatable (item, FALSE);
  gtk_list_item_set_child (item, GTK_WIDGET (box));
  g_object_set_data_full (G_OBJECT (item), "row", row, g_free);
}

static void
on_bind (BtNodeTable *self, GObject *item)
{
  g_ptr_array_add (self->bound, g_object_get_data (item, "row"));
  refresh_row (g_object_get_data (item, "row"));
}

static void
on_unbind (BtNodeTable *self, GObject *item)
{
  forget_text (g_object_get_data (item, "row"));
  g_ptr_array_remove_fast (self->bound, g_object_get_data (item, "row"));
}

static void
bt_node_table_refresh (BtPanel *panel, BtEditor *editor)
{
  BtNodeTable *self = BT_NODE_TABLE (panel);
  const BtCurve *curve = bt_editor_curve (editor);
  int focused = bt_editor_selection (editor)->node;

  gtk_widget_set_visible (self->z_heading, curve && ((curve->algorithm->uses & BT_USES_HEIGHT) ||
                                                     bt_curve_has_height (curve)));
  bt_index_model_resize (self->items, curve ? bt_curve_node_count (curve) : 0);
  for (guint i = 0; i < self->bound->len; i++)
    refresh_row (self->bound->pdata[i]);

  if (focused != self->focused && focused != BT_NO_NODE)
    gtk_widget_activate_action (GTK_WIDGET (self->view), "list.scroll-to-item", "u", focused);
  self->focused = focused;
}

static void
bt_node_table_finalize (GObject *object)
{
  g_ptr_array_unref (BT_NODE_TABLE (object)->bound);
  G_OBJECT_CLASS (bt_node_table_parent_class)->finalize (object);
}

static void
bt_node_table_class_init (BtNodeTableClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_node_table_finalize;
  BT_PANEL_CLASS (klass)->refresh = bt_node_table_refresh;

  g_type_ensure (BT_TYPE_INDEX_MODEL);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/node-table.ui");
  gtk_widget_class_bind_template_child (widget_class, BtNodeTable, view);
  gtk_widget_class_bind_template_child (widget_class, BtNodeTable, z_heading);
  gtk_widget_class_bind_template_child (widget_class, BtNodeTable, items);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
  gtk_widget_class_bind_template_callback (widget_class, on_bind);
  gtk_widget_class_bind_template_callback (widget_class, on_unbind);
}

static void
bt_node_table_init (BtNodeTable *self)
{
  self->bound = g_ptr_array_new ();
  self->focused = BT_NO_NODE;
  gtk_widget_init_template (GTK_WIDGET (self));

  /* Numbers run left to right in every language, and their headings must line up with them. */
  GtkWidget *heading = GTK_WIDGET (self->z_heading);

  for (int axis = 0; axis < AXES; axis++) {
    gtk_widget_set_direction (heading, GTK_TEXT_DIR_LTR);
    heading = gtk_widget_get_prev_sibling (heading);
  }
}

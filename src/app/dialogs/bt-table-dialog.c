#include "config.h"

#include "dialogs/bt-table-dialog.h"

#include "dialogs/bt-artboard-preview.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

#define LISTED_ROWS 30
#define PREVIEWED_ROWS 2000
#define CELL_CHARACTERS 12
#define SIZE_DIGITS 4

/* At true size, lines and node marks would blot out a small drawing and vanish on a large one. */
static const BtArtboardOptions sketch = { .diagonal = 100, .margin = 5, .nodes = true };

struct _BtTableDialog {
  AdwWindow parent_instance;

  BtArtboardPreview *preview;
  GtkLabel *summary;
  GtkGrid *cells;
  AdwComboRow *unit_row;
  AdwComboRow *algorithm_row;
  GtkSwitch *closed;
  GtkWidget *accept;

  BtTable *table;
  BtTableChoice guess;
  BtEnds ends;
  gulong closed_handler;
};

G_DEFINE_FINAL_TYPE (BtTableDialog, bt_table_dialog, ADW_TYPE_WINDOW)

BtTableChoice
bt_table_dialog_choice (BtTableDialog *self)
{
  BtTableChoice choice = self->guess;

  choice.ends = self->ends;
  choice.unit = adw_combo_row_get_selected (self->unit_row);
  choice.algorithm = bt_algorithms[adw_combo_row_get_selected (self->algorithm_row)];
  for (int i = 0; i < self->table->column_count; i++)
    choice.columns[i] =
        gtk_drop_down_get_selected (GTK_DROP_DOWN (gtk_grid_get_child_at (self->cells, i, 0)));

  /* A guess left alone knows more than the controls show, such as a unit for each column. */
  choice.unit_overrides = choice.unit != self->guess.unit;
  choice.given = self->table->doubt || choice.unit_overrides ||
                 choice.algorithm != self->guess.algorithm ||
                 memcmp (choice.columns, self->guess.columns, sizeof choice.columns) != 0;
  return choice;
}

/* It gives away a wrong unit. */
static char *
describe_size (const BtScene *scene)
{
  BtVec size = bt_box_size (bt_scene_bounds (scene));
  g_autofree char *width = bt_length_for_display (size.x, scene->document->unit, SIZE_DIGITS);
  g_autofree char *height = bt_length_for_display (size.y, scene->document->unit, SIZE_DIGITS);

  return g_strjoin (" × ", width, height, NULL);
}

static void
show_document (BtTableDialog *self, const BtDocument *document)
{
  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_DRAFT, NULL, NULL);
  g_autofree char *size = describe_size (scene);
  int points = (int) bt_document_node_count (document);
  g_autofree char *count = g_strdup_printf (
      points < PREVIEWED_ROWS ? ngettext ("%d point", "%d points", points)
                              : ngettext ("The first %d point", "The first %d points", points),
      points);
  g_autofree char *summary = g_strjoin ("\n", count, size, self->table->doubt, NULL);

  bt_artboard_preview_show (self->preview, scene, sketch);
  gtk_label_set_text (self->summary, summary);
}

/* Showing what was found is no choice of the user's. */
static void
show_ends (BtTableDialog *self, const BtDocument *document)
{
  bool all_closed = true;

  for (int i = 0; i < bt_document_curve_count (document); i++)
    all_closed = all_closed && bt_document_curve (document, i)->closed;
  g_signal_handler_block (self->closed, self->closed_handler);
  gtk_switch_set_active (self->closed, all_closed);
  g_signal_handler_unblock (self->closed, self->closed_handler);
}

static BtDocument *
read_first_rows (BtTableDialog *self, BtTableChoice choice, GError **error)
{
  BtReadOptions reading = { .name = "", .unit = self->guess.unit, .table = choice };

  reading.table.most_rows = PREVIEWED_ROWS;
  return bt_table_to_document (self->table, &reading, error);
}

static void
update (BtTableDialog *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_first_rows (self, bt_table_dialog_choice (self), &error);

  gtk_widget_set_sensitive (self->accept, document != NULL);
  if (document) {
    show_document (self, document);
    show_ends (self, document);
    return;
  }
  bt_artboard_preview_show (self->preview, NULL, (BtArtboardOptions) { 0 });
  gtk_label_set_text (self->summary, error->message);
}

static void
on_closed_switched (BtTableDialog *self)
{
  self->ends = gtk_switch_get_active (self->closed) ? BT_ENDS_CLOSED : BT_ENDS_OPEN;
  update (self);
}

static void
add_cell (BtTableDialog *self, const char *text, int column, int row, const char *style)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 1.0, "ellipsize", PANGO_ELLIPSIZE_END,
                    "width-chars", (int) MIN (g_utf8_strlen (text, -1), CELL_CHARACTERS),
                    "max-width-chars", CELL_CHARACTERS, "margin-end", 8, NULL);

  gtk_widget_add_css_class (label, style);
  gtk_grid_attach (self->cells, label, column, row, 1, 1);
}

static void
add_column (BtTableDialog *self, int column)
{
  const char *const roles[BT_COLUMN_COUNT + 1] = { _ ("Skip"), "x",          "y",        "z",
                                                   "u",        _ ("Weight"), _ ("Curve") };
  GtkWidget *role = gtk_drop_down_new_from_strings (roles);
  g_autofree char *label = g_strdup_printf (_ ("Column %d"), column + 1);
  g_auto (BtRows) rows = bt_table_rows (self->table);
  int row = 1;

  gtk_accessible_update_property (GTK_ACCESSIBLE (role), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (role), self->guess.columns[column]);
  g_signal_connect_swapped (role, "notify::selected", G_CALLBACK (update), self);
  gtk_grid_attach (self->cells, role, column, 0, 1, 1);
  if (self->table->headings[column])
    add_cell (self, self->table->headings[column], column, row, "heading");
  do
    add_cell (self, bt_rows_cell (&rows, column), column, ++row,
              rows.is_comment ? "dim-label" : "body");
  while (row <= LISTED_ROWS && bt_rows_next (&rows));
}

/* The algorithm depends on the points too: 3D ones get a B-spline. */
static void
guess_layout (BtTableDialog *self, BtUnit unit)
{
  self->guess = bt_table_default_choice (self->table, unit);

  g_autoptr (BtDocument) document = read_first_rows (self, self->guess, NULL);

  if (document && bt_document_curve_count (document) > 0)
    self->guess.algorithm = bt_document_curve (document, 0)->algorithm;
}

static void
fill_rows (BtTableDialog *self)
{
  g_autoptr (GtkStringList) units = gtk_string_list_new (NULL);
  g_autoptr (GtkStringList) algorithms = gtk_string_list_new (NULL);

  adw_combo_row_set_model (self->unit_row, G_LIST_MODEL (units));
  adw_combo_row_set_model (self->algorithm_row, G_LIST_MODEL (algorithms));
  for (BtUnit unit = 0; unit < BT_UNIT_COUNT; unit++)
    gtk_string_list_append (units, bt_unit_label (unit));
  adw_combo_row_set_selected (self->unit_row, self->guess.unit);
  for (guint i = 0; bt_algorithms[i]; i++) {
    gtk_string_list_append (algorithms, bt_algorithm_label (bt_algorithms[i]));
    if (bt_algorithms[i] == self->guess.algorithm)
      adw_combo_row_set_selected (self->algorithm_row, i);
  }
  g_signal_connect_swapped (self->unit_row, "notify::selected", G_CALLBACK (update), self);
  g_signal_connect_swapped (self->algorithm_row, "notify::selected", G_CALLBACK (update), self);
  self->closed_handler = g_signal_connect_swapped (self->closed, "notify::active",
                                                   G_CALLBACK (on_closed_switched), self);
}

static void
on_accept (BtTableDialog *self)
{
  g_signal_emit_by_name (self, "chosen");
  gtk_window_close (GTK_WINDOW (self));
}

static void
bt_table_dialog_finalize (GObject *object)
{
  bt_table_free (BT_TABLE_DIALOG (object)->table);
  G_OBJECT_CLASS (bt_table_dialog_parent_class)->finalize (object);
}

static void
bt_table_dialog_class_init (BtTableDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_table_dialog_finalize;
  g_signal_new ("chosen", BT_TYPE_TABLE_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);

  g_type_ensure (BT_TYPE_ARTBOARD_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/table-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, BtTableDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, BtTableDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, BtTableDialog, cells);
  gtk_widget_class_bind_template_child (widget_class, BtTableDialog, unit_row);
  gtk_widget_class_bind_template_child (widget_class, BtTableDialog, algorithm_row);
  gtk_widget_class_bind_template_child (widget_class, BtTableDialog, closed);
  gtk_widget_class_bind_template_child (widget_class, BtTableDialog, accept);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
}

static void
bt_table_dialog_init (BtTableDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

BtTableDialog *
bt_table_dialog_new (GtkWindow *parent, BtTable *table, BtUnit unit)
{
  BtTableDialog *self = g_object_new (BT_TYPE_TABLE_DIALOG, "transient-for", parent, NULL);

  self->table = table;
  guess_layout (self, unit);
  for (int column = 0; column < table->column_count; column++)
    add_column (self, column);
  fill_rows (self);
  update (self);
  return self;
}

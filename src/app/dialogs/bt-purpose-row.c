#include "dialogs/bt-purpose-row.h"

#include <glib/gi18n.h>

/* Pixels between a purpose and its kind of file. */
#define COLUMN_GAP 18

static const BtPurpose purposes[] = {
  { N_ ("Inkscape, Illustrator, the web"), "SVG", &bt_svg_format },
  { N_ ("Printing at true size"), "PDF", &bt_pdf_format },
  { N_ ("A picture"), "PNG", &bt_png_format },
  { N_ ("Laser cutters, CAM and CAD"), "DXF", &bt_dxf_format, BT_DXF_PLAIN },
  { N_ ("CAD that takes exact curves"), N_ ("DXF splines"), &bt_dxf_format, BT_DXF_SPLINE },
  { N_ ("Milling"), N_ ("G-code"), &bt_gcode_format },
  { N_ ("Extruding in 3D CAD"), "STEP", &bt_step_format },
  { N_ ("XFOIL and airfoil tools"), "DAT", &bt_airfoil_format },
  { N_ ("A spreadsheet"), "CSV", &bt_table_format },
};

const BtPurpose *
bt_purpose_from_settings (GSettings *settings)
{
  g_return_val_if_fail (G_IS_SETTINGS (settings), purposes);

  g_autofree char *extension = g_settings_get_string (settings, "export-format");
  g_autofree char *flavour = g_settings_get_string (settings, "export-dxf");
  const BtPurpose *found = NULL;

  for (const BtPurpose *purpose = purposes; purpose < purposes + G_N_ELEMENTS (purposes); purpose++)
    if (g_str_equal (purpose->format->extensions[0], extension) &&
        (!found || g_str_equal (bt_dxf_flavour_key (purpose->flavour), flavour)))
      found = purpose;
  return found ? found : purposes;
}

static void
on_selected (AdwComboRow *row, GParamSpec *property, GSettings *settings)
{
  const BtPurpose *purpose = &purposes[adw_combo_row_get_selected (row)];

  if (purpose->format == &bt_dxf_format)
    g_settings_set_string (settings, "export-dxf", bt_dxf_flavour_key (purpose->flavour));
  g_settings_set_string (settings, "export-format", purpose->format->extensions[0]);
}

static void
on_setup (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, COLUMN_GAP);
  GtkWidget *kind = gtk_label_new (NULL);

  gtk_widget_add_css_class (kind, "dim-label");
  gtk_box_append (GTK_BOX (line),
                  g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, NULL));
  gtk_box_append (GTK_BOX (line), kind);
  gtk_list_item_set_child (item, line);
}

static void
on_bind (GtkListItemFactory *factory, GtkListItem *item)
{
  const BtPurpose *purpose = &purposes[gtk_list_item_get_position (item)];
  GtkWidget *line = gtk_list_item_get_child (item);

  gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (line)), _ (purpose->label));
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (line)), _ (purpose->kind));
}

void
bt_purpose_row_bind (AdwComboRow *row, GSettings *settings)
{
  g_return_if_fail (ADW_IS_COMBO_ROW (row) && G_IS_SETTINGS (settings));

  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();

  for (guint i = 0; i < G_N_ELEMENTS (purposes); i++)
    gtk_string_list_take (labels,
                          g_strdup_printf ("%s (%s)", _ (purposes[i].label), _ (purposes[i].kind)));
  g_signal_connect (factory, "setup", G_CALLBACK (on_setup), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (on_bind), NULL);
  adw_combo_row_set_model (row, G_LIST_MODEL (labels));
  adw_combo_row_set_list_factory (row, factory);
  adw_combo_row_set_selected (row, (guint) (bt_purpose_from_settings (settings) - purposes));
  g_signal_connect_object (row, "notify::selected", G_CALLBACK (on_selected), settings, 0);
}

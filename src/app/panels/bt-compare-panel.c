#include "panels/bt-compare-panel.h"

#include "canvas/bt-plot.h"
#include "canvas/bt-strip.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

/* In pixels. */
#define PLOT_HEIGHT 96

#define RADIUS_DIGITS 3

typedef struct {
  BtComparePanel *panel;
  int index; /* among the algorithms */
  GtkToggleButton *button;
  GtkLabel *label;
  BtStrip *strip;
} Card;

struct _BtComparePanel {
  BtPanel parent_instance;

  Card cards[BT_COMPARISON_COLOURS];
};

G_DEFINE_FINAL_TYPE (BtComparePanel, bt_compare_panel, BT_TYPE_PANEL)

static void
draw (cairo_t *cr, BtVec size, gpointer data)
{
  const Card *card = data;
  BtFrame frame = bt_editor_frame (bt_panel_editor (card->panel), bt_current_palette ());
  g_autoptr (BtSelection) selection = bt_selection_new ();

  if (!frame.comparison)
    return;

  bt_selection_reset (selection, frame.comparison->document, card->index);
  frame.scene = frame.comparison;
  frame.selection = selection;
  bt_draw_plot (cr, &frame, size);
}

/* A line each, so that none wraps as it changes. */
static char *
figures_of (const BtOutline *outline, BtUnit unit)
{
  const BtFeatures *features = bt_outline_features (outline);
  g_autofree char *radius =
      features->greatest_curvature > 0
          ? bt_length_for_display (1 / features->greatest_curvature, unit, RADIUS_DIGITS)
          : g_strdup ("∞");

  return g_strdup_printf (_ ("Peaks: %u\nInflections: %u\nLeast radius: %s"), features->peaks->len,
                          features->inflections->len, radius);
}

static void
refresh_card (const Card *card, const BtFrame *frame)
{
  const BtAlgorithm *algorithm = bt_algorithms[card->index];
  g_autofree char *figures =
      figures_of (bt_scene_outline (frame->comparison, card->index), frame->scene->document->unit);
  g_autofree char *markup = g_markup_printf_escaped (
      "<span foreground=\"#%06x\">━</span> <b>%s</b>\n%s",
      frame->palette->comparison[card->index].rgb, bt_algorithm_label (algorithm), figures);

  gtk_label_set_markup (card->label, markup);
  gtk_toggle_button_set_active (
      card->button,
      bt_document_curve (frame->scene->document, frame->selection->curve)->algorithm == algorithm);
  bt_strip_invalidate (card->strip);
}

static void
bt_compare_panel_refresh (BtPanel *panel, BtEditor *editor)
{
  BtFrame frame = bt_editor_frame (editor, bt_current_palette ());

  gtk_widget_set_visible (adw_bin_get_child (ADW_BIN (panel)), frame.comparison != NULL);
  for (int i = 0; frame.comparison && bt_algorithms[i]; i++)
    refresh_card (&BT_COMPARE_PANEL (panel)->cards[i], &frame);
}

static void
on_clicked (const Card *card)
{
  bt_field_set (bt_field_find ("algorithm"), bt_panel_editor (card->panel),
                bt_field_value (card->index));
  bt_panel_queue_refresh (BT_PANEL (card->panel));
}

static void
bt_compare_panel_class_init (BtComparePanelClass *klass)
{
  BT_PANEL_CLASS (klass)->refresh = bt_compare_panel_refresh;
  BT_PANEL_CLASS (klass)->is_picture = true;
  BT_PANEL_CLASS (klass)->interests |= BT_CHANGED_DISPLAY;
}

static void
add_card (BtComparePanel *self, GtkBox *row, int index)
{
  Card *card = &self->cards[index];
  GtkBox *column =
      g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4, NULL);

  *card =
      (Card) { self, index,
               g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", column, "has-frame", FALSE,
                             "focus-on-click", FALSE, NULL),
               g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                             "css-classes", (const char *[]) { "caption", "numeric", NULL }, NULL),
               g_object_new (BT_TYPE_STRIP, "height-request", PLOT_HEIGHT, NULL) };
  bt_strip_set_draw_func (card->strip, draw, card);
  gtk_box_append (column, GTK_WIDGET (card->label));
  gtk_box_append (column, GTK_WIDGET (card->strip));
  gtk_box_append (row, GTK_WIDGET (card->button));
  gtk_accessible_update_relation (GTK_ACCESSIBLE (card->button),
                                  GTK_ACCESSIBLE_RELATION_LABELLED_BY, card->label, NULL, -1);
  g_signal_connect_swapped (card->button, "clicked", G_CALLBACK (on_clicked), card);
}

static void
bt_compare_panel_init (BtComparePanel *self)
{
  GtkBox *row = g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, "css-classes",
                              (const char *[]) { "toolbar", NULL }, NULL);

  for (int i = 0; i < BT_COMPARISON_COLOURS && bt_algorithms[i]; i++)
    add_card (self, row, i);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (row));
}

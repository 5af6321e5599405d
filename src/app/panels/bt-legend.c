#include "panels/bt-legend.h"

#include "bt-number.h"
#include "commands/bt-span-edits.h"

#include <glib/gi18n.h>

struct _BtLegend {
  BtPanel parent_instance;

  GtkLabel *label;
};

G_DEFINE_FINAL_TYPE (BtLegend, bt_legend, BT_TYPE_PANEL)

static void
append_entry (GString *markup, const char *symbol, BtColour colour, const char *text)
{
  g_autofree char *entry = g_markup_printf_escaped ("<span foreground=\"#%06x\">%s</span>\u00a0%s",
                                                    colour.rgb, symbol, text);

  if (markup->len > 0 && markup->str[markup->len - 1] != '\n')
    g_string_append (markup, "\u2003");
  g_string_append (markup, entry);
}

static void
begin_line (GString *markup)
{
  if (markup->len > 0 && markup->str[markup->len - 1] != '\n')
    g_string_append_c (markup, '\n');
}

static bool
has_joint (const BtOutline *outline, BtContinuity continuity)
{
  for (int i = 0; i < outline->measures->count; i++)
    if (bt_outline_marked_joint (outline, i) == continuity)
      return true;
  return false;
}

static void
describe_plane (GString *markup, const BtFrame *frame)
{
  if (frame->view->plane == BT_PLANE_FRONT)
    append_entry (markup, "∟", frame->palette->ink, _ ("Front view: x across, z up"));
  else if (frame->view->plane == BT_PLANE_SIDE)
    append_entry (markup, "∟", frame->palette->ink, _ ("Side view: y across, z up"));
}

static void
describe_residuals (GString *markup, const BtFrame *frame, const BtOutline *outline)
{
  double gain = bt_frame_residual_gain (frame, outline);
  g_autofree char *magnified =
      g_strdup_printf (_ ("Deviation × %s"), bt_number_for_display (gain, 1).text);

  append_entry (markup, "╱", frame->palette->guide, gain > 1 ? magnified : _ ("Deviation"));
  append_entry (markup, "○", frame->palette->guide, _ ("Worst node"));
}

static void
describe (GString *markup, const BtFrame *frame, const BtOutline *outline, bool offers_ease)
{
  const BtPalette *palette = frame->palette;
  const BtYield *rings = bt_scene_rings (frame->scene, frame->selection->curve);

  if (bt_frame_shows (frame, BT_SHOW_MARKS)) {
    append_entry (markup, "◆", palette->guide, _ ("Inflection"));
    append_entry (markup, "▲", palette->guide, _ ("Peak"));
  }
  if (outline->solution->deviation)
    describe_residuals (markup, frame, outline);
  if (rings && rings->unreached && rings->unreached->len > 0)
    append_entry (markup, "■", palette->warning, _ ("Out of the tool’s reach"));
  if (has_joint (outline, BT_G1))
    append_entry (markup, "‖", palette->ink, _ ("Curvature jump"));
  if (offers_ease)
    g_string_append_printf (markup, " <a href=\"win.ease-fillets\">%s</a>", _ ("Ease it"));
  if (has_joint (outline, BT_G0))
    append_entry (markup, "✕", palette->ink, _ ("Kink"));

  begin_line (markup);
  for (int type = BT_SEGMENT_ELLIPSE;
       bt_frame_shows (frame, BT_SHOW_COLOURS) && type <= BT_SEGMENT_HYPERBOLA; type++)
    append_entry (markup, "●", palette->types[type], bt_segment_type_label (type));
  if (bt_frame_shows (frame, BT_SHOW_COLOURS) && bt_path_degree (outline->path) > 2)
    append_entry (markup, "◌", palette->faint, _ ("Paler: only like one"));
}

static void
bt_legend_refresh (BtPanel *panel, BtEditor *editor)
{
  BtLegend *self = BT_LEGEND (panel);
  BtFrame frame = bt_editor_frame (editor, bt_current_palette ());
  const BtOutline *outline = bt_frame_active_curve (&frame);
  g_autoptr (GString) markup = g_string_new (NULL);
  bool offers_ease = outline && bt_can_ease_fillets (editor) && has_joint (outline, BT_G1);

  describe_plane (markup, &frame);
  begin_line (markup);
  if (outline && bt_outline_is_drawn (outline))
    describe (markup, &frame, outline, offers_ease);
  gtk_widget_set_can_target (GTK_WIDGET (self), offers_ease);
  g_strchomp (markup->str);

  gtk_widget_set_visible (GTK_WIDGET (self->label), markup->len > 0);
  if (!g_str_equal (gtk_label_get_label (self->label), markup->str))
    gtk_label_set_markup (self->label, markup->str);
}

static gboolean
on_link (GtkWidget *label, const char *action)
{
  return gtk_widget_activate_action (label, action, NULL);
}

static void
bt_legend_class_init (BtLegendClass *klass)
{
  BT_PANEL_CLASS (klass)->refresh = bt_legend_refresh;
  BT_PANEL_CLASS (klass)->interests |= BT_CHANGED_DISPLAY | BT_CHANGED_VIEW;
}

static void
bt_legend_init (BtLegend *self)
{
  self->label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "css-classes",
                              (const char *[]) { "floating", "legend", "caption", NULL }, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->label));
  g_signal_connect (self->label, "activate-link", G_CALLBACK (on_link), NULL);
}

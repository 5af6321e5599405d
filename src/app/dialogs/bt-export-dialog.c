#include "config.h"

#include "dialogs/bt-export-dialog.h"

#include "bt-number.h"
#include "bt-settings.h"
#include "bt-sum.h"
#include "dialogs/bt-artboard-preview.h"
#include "dialogs/bt-purpose-row.h"
#include "dialogs/bt-summary.h"
#include "jobs/bt-planner.h"
#include "panels/bt-stepper.h"
#include <glib/gi18n.h>

#define TYPED_DIGITS 9
#define SIZE_DIGITS 4

struct _BtExportDialog {
  AdwWindow parent_instance;

  BtArtboardPreview *preview;
  AdwComboRow *paper_row;
  GtkLabel *summary;
  AdwComboRow *purpose_row;
  GtkWidget *blanks_row;
  GtkWidget *selection_row;
  GtkSwitch *selection_only;
  GtkWidget *options;
  GtkWidget *export;

  GtkSpinButton *depth;
  GtkSpinButton *step_down;

  GSettings *settings;
  BtEditor *editor;
  BtPlanner *planner;
  BtScene *whole;
  GArray *selected; /* of BtId, or NULL */
  BtScene *scene;   /* what would be exported */
  bool is_refused;  /* the summary says why it cannot be exported as it is */
};

/* A row shows only for the formats that heed it. */
static const struct {
  const char *id;
  BtTakes takes;
} option_rows[] = {
  { "paper_row", BT_TAKES_PAPER },         { "margin_row", BT_TAKES_ARTBOARD },
  { "tolerance_row", BT_TAKES_TOLERANCE }, { "resolution_row", BT_TAKES_RESOLUTION },
  { "spacing_row", BT_TAKES_SPACING },     { "stations_row", BT_TAKES_SPACING },
  { "extras", BT_TAKES_ARTBOARD },         { "depth_row", BT_TAKES_MILLING },
  { "feed_row", BT_TAKES_MILLING },        { "step_down_row", BT_TAKES_MILLING },
  { "safe_height_row", BT_TAKES_MILLING }, { "spindle_row", BT_TAKES_MILLING },
  { "direction_row", BT_TAKES_MILLING },   { "outlines_row", BT_TAKES_STYLES },
};

G_DEFINE_FINAL_TYPE (BtExportDialog, bt_export_dialog, ADW_TYPE_WINDOW)

BtWriteOptions
bt_export_options (GSettings *settings, GPtrArray *notes)
{
  BtWriteOptions writing = bt_write_options_default (notes);

  writing.artboard.margin = g_settings_get_double (settings, "export-margin");
  writing.artboard.tolerance = g_settings_get_double (settings, "export-tolerance");
  writing.artboard.colours = g_settings_get_boolean (settings, "export-colours");
  writing.artboard.comb = g_settings_get_boolean (settings, "export-comb");
  writing.artboard.nodes = g_settings_get_boolean (settings, "export-nodes");
  writing.artboard.outlines = g_settings_get_boolean (settings, "export-outlines");
  writing.paper = MIN (g_settings_get_uint (settings, "export-paper"), BT_PAPER_COUNT - 1);
  writing.blanks = g_settings_get_boolean (settings, "export-skip-blank") ? BT_BLANKS_LEFT_OUT
                                                                          : BT_BLANKS_PRINTED;
  writing.dxf = bt_purpose_from_settings (settings)->flavour;
  writing.resolution = g_settings_get_double (settings, "export-resolution");
  writing.stations = g_settings_get_double (settings, "export-stations");
  writing.spacing = g_settings_get_double (settings, "export-spacing");
  writing.milling =
      (BtMilling) { .climbs = g_settings_get_uint (settings, "export-direction") != 0,
                    .feed = g_settings_get_double (settings, "export-feed"),
                    .safe_height = g_settings_get_double (settings, "export-safe-height"),
                    .spindle = g_settings_get_double (settings, "export-spindle") };
  return writing;
}

BtWriteOptions
bt_export_dialog_options (BtExportDialog *self)
{
  BtWriteOptions writing = bt_export_options (self->settings, NULL);

  writing.milling.depth = bt_editor_tool_state (self->editor)->depth;
  writing.milling.step_down = bt_editor_tool_state (self->editor)->step_down;
  return writing;
}

/* Returns the summary. */
static char *
show_size (BtExportDialog *self, const BtArtboard *artboard, const BtWriteOptions *writing,
           guint takes)
{
  if (takes & BT_TAKES_RESOLUTION) {
    double pixels_per_mm = writing->resolution / BT_MM_PER_INCH;

    return g_strdup_printf (_ ("About %.0f × %.0f pixels"), artboard->width * pixels_per_mm,
                            artboard->height * pixels_per_mm);
  }
  if (writing->paper != BT_PAPER_NONE) {
    BtTiling tiling = bt_tiling_on_paper (artboard, writing->paper, writing->blanks);
    int pages = bt_tiling_pages (&tiling);

    bt_artboard_preview_add_sheets (self->preview, &tiling);
    if (pages == 0)
      return g_strdup (_ ("It needs too many sheets. Choose larger paper."));
    return g_strdup_printf (ngettext ("%d sheet, at true size", "%d sheets, at true size", pages),
                            pages);
  }
  return g_strdup_printf (_ ("%s × %s mm, at true size"),
                          bt_number_for_display (artboard->width, SIZE_DIGITS).text,
                          bt_number_for_display (artboard->height, SIZE_DIGITS).text);
}

static void
show_rows (BtExportDialog *self, guint takes)
{
  for (guint i = 0; i < G_N_ELEMENTS (option_rows); i++) {
    GObject *row =
        gtk_widget_get_template_child (GTK_WIDGET (self), BT_TYPE_EXPORT_DIALOG, option_rows[i].id);

    gtk_widget_set_visible (GTK_WIDGET (row), (takes & option_rows[i].takes) != 0);
  }
}

static char *
describe_program (const BtProgram *program, double feed)
{
  int minutes = (int) fmin (ceil (bt_program_length (program) / feed), G_MAXINT);
  g_autofree char *notes = bt_findings_text (&program->findings, false);
  g_autofree char *time = g_strdup_printf (
      ngettext ("About %d minute of cutting. Dashed lines are rapid moves.",
                "About %d minutes of cutting. Dashed lines are rapid moves.", minutes),
      minutes);

  return g_strjoin ("\n", time, notes, NULL);
}

/* Returns the summary. */
static char *
show_program (BtExportDialog *self, const BtMilling *milling)
{
  const BtProgram *program =
      bt_planner_program (self->planner, self->whole, bt_export_dialog_curves (self), milling);
  bool is_incomplete =
      milling->feed == 0 || (milling->depth == 0 && bt_scene_needs_depth (self->scene));

  self->is_refused = is_incomplete || (program && bt_findings_have_fault (&program->findings));
  if (program)
    bt_artboard_preview_add_program (self->preview, program);
  if (program && bt_findings_have_fault (&program->findings))
    return bt_findings_text (&program->findings, true);
  if (is_incomplete)
    return g_strdup (_ ("G-code needs a depth and a feed. Give both."));
  return program ? describe_program (program, milling->feed)
                 : g_strdup (_ ("Checking the tool’s path…"));
}

static bool
has_styles (const BtDocument *document)
{
  for (int i = 0; i < bt_document_curve_count (document); i++)
    if (bt_style_is_set (&bt_document_curve (document, i)->style))
      return true;
  return false;
}

/* Why the drawing cannot be exported whole; or NULL. A draft's rings may yet come right. */
static char *
refusal_of (BtExportDialog *self, const BtFormat *format)
{
  g_autoptr (GError) error = NULL;

  self->is_refused =
      !bt_scene_has_draft (self->scene) && !bt_format_check_scene (format, self->scene, &error);
  return self->is_refused ? g_strdup (error->message) : NULL;
}

static void
update (BtExportDialog *self)
{
  if (!self->planner)
    return;

  BtWriteOptions writing = bt_export_dialog_options (self);
  const BtFormat *format = bt_purpose_from_settings (self->settings)->format;
  guint takes = format->takes;

  if (!(takes & BT_TAKES_PAPER))
    writing.paper = BT_PAPER_NONE;
  if (!(takes & BT_TAKES_ARTBOARD))
    writing.artboard =
        (BtArtboardOptions) { .outlines = writing.artboard.outlines || !(takes & BT_TAKES_STYLES) };
  writing.artboard.omits_rings = format == &bt_table_format;
  if (!has_styles (self->scene->document))
    takes &= ~BT_TAKES_STYLES;
  if ((takes & BT_TAKES_FLAVOUR) && bt_dxf_flavour_is_exact (writing.dxf))
    takes &= ~BT_TAKES_TOLERANCE;

  const BtArtboard *artboard =
      bt_artboard_preview_show (self->preview, self->scene, writing.artboard);
  g_autofree char *summary = refusal_of (self, format);

  if (!summary)
    summary = takes & BT_TAKES_MILLING ? show_program (self, &writing.milling)
                                       : show_size (self, artboard, &writing, takes);

  bt_summary_show (self->summary, summary, self->is_refused);
  gtk_widget_set_visible (self->blanks_row, writing.paper != BT_PAPER_NONE);
  show_rows (self, takes);
}

/* GTK knows only the locale's decimal mark, and stops silently at the other. */
static int
on_number_typed (BtExportDialog *self, double *value, GtkSpinButton *button)
{
  if (!bt_length_parse (gtk_editable_get_text (GTK_EDITABLE (button)), BT_UNIT_MM, value))
    *value = gtk_spin_button_get_value (button);
  return TRUE;
}

/* GTK would round it, and then take the rounded text for what was typed. */
static gboolean
on_number_shown (GtkSpinButton *button)
{
  gtk_editable_set_text (
      GTK_EDITABLE (button),
      bt_number_for_display (gtk_spin_button_get_value (button), TYPED_DIGITS).text);
  return TRUE;
}

/* A value that has no default is blank until it is given. */
static gboolean
on_required_shown (GtkSpinButton *button)
{
  if (gtk_spin_button_get_value (button) > 0)
    return on_number_shown (button);
  gtk_editable_set_text (GTK_EDITABLE (button), "");
  return TRUE;
}

GArray *
bt_export_dialog_curves (BtExportDialog *self)
{
  g_return_val_if_fail (BT_IS_EXPORT_DIALOG (self), NULL);

  return gtk_switch_get_active (self->selection_only) ? self->selected : NULL;
}

static void
on_extent_changed (BtExportDialog *self)
{
  const GArray *ids = bt_export_dialog_curves (self);

  bt_scene_unref (self->scene);
  self->scene = ids ? bt_scene_new_subset (self->whole, ids) : bt_scene_ref (self->whole);
  update (self);
}

static void
on_export (BtExportDialog *self)
{
  /* A field takes what was typed into it when it loses the focus. */
  gtk_widget_grab_focus (self->export);
  if (self->is_refused) {
    gtk_widget_error_bell (GTK_WIDGET (self));
    gtk_widget_set_css_classes (GTK_WIDGET (self->summary), (const char *[]) { "error", NULL });
    return;
  }
  g_signal_emit_by_name (self, "chosen");
  gtk_window_close (GTK_WINDOW (self));
}

static void
on_planned (gpointer self)
{
  update (self);
}

static void
on_depth_changed (BtExportDialog *self, GtkSpinButton *button)
{
  BtToolState *state = bt_editor_tool_state (self->editor);

  *(button == self->depth ? &state->depth : &state->step_down) = gtk_spin_button_get_value (button);
  update (self);
}

/* These two belong to the document: another's would be wrong for its stock and its tool. */
static void
bind_depths (BtExportDialog *self)
{
  const BtToolState *state = bt_editor_tool_state (self->editor);
  const BtDocument *document = self->whole->document;
  double usual = bt_usual_step_down (bt_document_tool (document) * bt_unit_in_mm (document->unit));
  GtkSpinButton *buttons[] = { self->depth, self->step_down };

  gtk_spin_button_set_value (self->depth, state->depth);
  gtk_spin_button_set_value (self->step_down, state->step_down > 0 ? state->step_down : usual);
  for (guint i = 0; i < G_N_ELEMENTS (buttons); i++) {
    bt_stepper_guard (buttons[i]);
    g_signal_connect_swapped (buttons[i], "value-changed", G_CALLBACK (on_depth_changed), self);
  }
}

static void
bt_export_dialog_dispose (GObject *object)
{
  g_clear_pointer (&BT_EXPORT_DIALOG (object)->planner, bt_planner_free);
  G_OBJECT_CLASS (bt_export_dialog_parent_class)->dispose (object);
}

static void
bt_export_dialog_finalize (GObject *object)
{
  BtExportDialog *self = BT_EXPORT_DIALOG (object);

  g_object_unref (self->settings);
  g_object_unref (self->editor);
  bt_scene_unref (self->whole);
  bt_scene_unref (self->scene);
  g_clear_pointer (&self->selected, g_array_unref);

  G_OBJECT_CLASS (bt_export_dialog_parent_class)->finalize (object);
}

static void
bt_export_dialog_class_init (BtExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_export_dialog_dispose;
  G_OBJECT_CLASS (klass)->finalize = bt_export_dialog_finalize;
  g_signal_new ("chosen", BT_TYPE_EXPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);

  g_type_ensure (BT_TYPE_ARTBOARD_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, purpose_row);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, selection_row);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, selection_only);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, options);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, export);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, paper_row);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, blanks_row);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, depth);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, step_down);
  for (guint i = 0; i < G_N_ELEMENTS (option_rows); i++)
    gtk_widget_class_bind_template_child_full (widget_class, option_rows[i].id, FALSE, 0);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_bind_template_callback (widget_class, on_extent_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_number_typed);
  gtk_widget_class_bind_template_callback (widget_class, on_number_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_required_shown);
}

static void
bt_export_dialog_init (BtExportDialog *self)
{
  const char *const papers[BT_PAPER_COUNT + 1] = { _ ("One Page to Fit"), _ ("A4 Sheets"),
                                                   _ ("A3 Sheets"), _ ("Letter Sheets") };
  g_autoptr (GtkStringList) labels = gtk_string_list_new (papers);

  gtk_widget_init_template (GTK_WIDGET (self));
  adw_combo_row_set_model (self->paper_row, G_LIST_MODEL (labels));
}

BtExportDialog *
bt_export_dialog_new (GtkWindow *parent, BtEditor *editor, GArray *selected, GSettings *settings)
{
  g_return_val_if_fail (BT_IS_EDITOR (editor) && G_IS_SETTINGS (settings), NULL);

  BtExportDialog *self = g_object_new (BT_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);

  self->editor = g_object_ref (editor);
  self->planner = bt_planner_new (on_planned, self);
  self->whole = bt_scene_ref (bt_editor_scene (editor));
  self->scene = bt_scene_ref (self->whole);
  self->settings = g_object_ref (settings);
  self->selected = selected ? g_array_ref (selected) : NULL;
  gtk_widget_set_visible (self->selection_row, selected != NULL);
  bt_purpose_row_bind (self->purpose_row, settings);
  bt_settings_bind_named (settings, self->options);
  bind_depths (self);
  g_signal_connect_object (settings, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return self;
}

#include "config.h"

#include "dialogs/bt-revision-dialog.h"

#include "bt-number.h"
#include "bt-sum.h"
#include "dialogs/bt-artboard-preview.h"
#include "dialogs/bt-summary.h"
#include "edits/bt-fair-target.h"
#include "jobs/bt-revisions.h"
#include "panels/bt-panel.h"
#include "primitives/bt-cairo.h"

#include <glib/gi18n.h>

#define MAX_ENTRIES 5

/* The first tolerance, as a share of the curve's size. Sparse nodes can only get fewer if the shape
 * may give more. */
#define RELATIVE_TOLERANCE 0.0005
#define SPARSE_TOLERANCE 0.002
/* In mm: the size that any curve is drawn at, so that its lines and nodes look alike. */
#define SKETCH_DIAGONAL 160.0

/* A European shoe size, and so many on either side of it. */
#define USUAL_SIZE 42
#define USUAL_SPREAD 2
/* As shares of a piece's length and width. One size adds 6.67 mm to a foot of 267. */
#define USUAL_LENGTH_STEP 0.025
#define USUAL_WIDTH_STEP 0.015

/* In pixels. */
#define WIDEST_BAR 3.0

typedef struct {
  const char *label; /* with a mnemonic; NULL after the last */
  bool is_length;
  int digits; /* of the first value */
} Entry;

/* Its texts are untranslated. */
typedef struct {
  const char *title;
  const char *advice; /* for numbers that will not do */
  BtRevision *(*revise) (BtEditor *editor, const double *numbers); /* NULL for those */
  BtArtboardOptions look;
  Entry entries[MAX_ENTRIES + 1];
} Form;

struct _BtRevisionDialog {
  AdwWindow parent_instance;

  BtArtboardPreview *preview;
  GtkBox *entries;
  GtkLabel *summary;
  GtkWidget *progress;
  GtkWidget *deviations;

  const Form *form;
  GtkEditable *inputs[MAX_ENTRIES];
  BtEditor *editor;
  BtJob *running;     /* or NULL */
  BtRevision *result; /* for the numbers as they are typed, or NULL */
  bool is_accepted;   /* the result is applied as soon as it is there */
};

G_DEFINE_FINAL_TYPE (BtRevisionDialog, bt_revision_dialog, ADW_TYPE_WINDOW)

/* A bar for each point, in a band from minus to plus the tolerance. */
static void
draw_deviations (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer self)
{
  const BtRevision *result = BT_REVISION_DIALOG (self)->result;
  const GArray *deviations = result ? result->deviations : NULL;
  double middle = floor (height / 2.0) + 0.5;
  double reach = middle - 2;

  if (!deviations)
    return;

  double step = (double) width / deviations->len;

  for (int side = -1; side <= 1; side++)
    bt_cairo_line (cr, bt_vec (0, middle + side * reach), bt_vec (width, middle + side * reach));
  bt_cairo_stroke (cr, bt_current_palette ()->axis, 1);
  for (guint i = 0; i < deviations->len; i++)
    bt_cairo_line (
        cr, bt_vec ((i + 0.5) * step, middle),
        bt_vec ((i + 0.5) * step, middle - reach * g_array_index (deviations, double, i)));
  bt_cairo_stroke (cr, bt_current_palette ()->guide, CLAMP (step - 1, 1, WIDEST_BAR));
}

static void
on_accept (BtRevisionDialog *self)
{
  self->is_accepted = self->running != NULL;
  if (self->result && self->result->document) {
    bt_revision_apply (self->result, self->editor);
    gtk_window_close (GTK_WINDOW (self));
  } else if (!self->running) {
    gtk_widget_error_bell (GTK_WIDGET (self));
  }
}

static void
on_revised (gpointer owner, gpointer revision, const GError *error)
{
  BtRevisionDialog *self = owner;
  const BtRevision *result = self->result = bt_revision_ref (revision);
  BtArtboardOptions look = self->form->look;

  look.underlay = result->underlay;
  self->running = NULL;
  gtk_widget_set_opacity (self->progress, 0);
  bt_artboard_preview_show (self->preview, result->preview, look);
  bt_summary_show (self->summary, result->document ? result->summary : result->note,
                   !result->document);
  gtk_widget_set_visible (self->deviations, result->deviations != NULL);
  gtk_widget_queue_draw (self->deviations);
  if (self->is_accepted)
    on_accept (self);
}

static gboolean
on_tick (GtkWidget *bar, GdkFrameClock *clock, gpointer data)
{
  BtRevisionDialog *self = data;

  if (self->running)
    gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (bar), bt_job_fraction (self->running));
  return self->running != NULL;
}

static void
stop (BtRevisionDialog *self)
{
  g_clear_pointer (&self->running, bt_job_abandon);
  g_clear_pointer (&self->result, bt_revision_unref);
  self->is_accepted = false;
}

/* NULL if a number will not do. */
static BtRevision *
revision_as_typed (BtRevisionDialog *self)
{
  double numbers[MAX_ENTRIES] = { 0 };

  for (int i = 0; self->form->entries[i].label; i++) {
    const char *text = gtk_editable_get_text (self->inputs[i]);

    if (self->form->entries[i].is_length
            ? !bt_length_parse (text, bt_editor_document (self->editor)->unit, &numbers[i])
            : !bt_sum_parse (text, &numbers[i]))
      return NULL;
  }
  return bt_editor_has_unlocked_curve (self->editor) ? self->form->revise (self->editor, numbers)
                                                     : NULL;
}

static void
on_typed (BtRevisionDialog *self)
{
  BtRevision *revision = revision_as_typed (self);

  stop (self);
  gtk_widget_set_opacity (self->progress, revision != NULL);
  bt_summary_show (self->summary, revision ? "" : _ (self->form->advice), true);
  if (!revision)
    return;
  self->running = bt_job_start (
      &(BtJobSpec) { bt_revision_run, revision, bt_revision_unref, on_revised, self });
  gtk_widget_add_tick_callback (self->progress, on_tick, self, NULL);
}

static void
bt_revision_dialog_unmap (GtkWidget *widget)
{
  stop (BT_REVISION_DIALOG (widget));
  GTK_WIDGET_CLASS (bt_revision_dialog_parent_class)->unmap (widget);
}

static void
bt_revision_dialog_finalize (GObject *object)
{
  BtRevisionDialog *self = BT_REVISION_DIALOG (object);

  stop (self);
  g_object_unref (self->editor);
  G_OBJECT_CLASS (bt_revision_dialog_parent_class)->finalize (object);
}

static void
bt_revision_dialog_class_init (BtRevisionDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_revision_dialog_finalize;
  widget_class->unmap = bt_revision_dialog_unmap;
  g_type_ensure (BT_TYPE_ARTBOARD_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/revision-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, BtRevisionDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, BtRevisionDialog, entries);
  gtk_widget_class_bind_template_child (widget_class, BtRevisionDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, BtRevisionDialog, progress);
  gtk_widget_class_bind_template_child (widget_class, BtRevisionDialog, deviations);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
}

static void
bt_revision_dialog_init (BtRevisionDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->deviations), draw_deviations, self, NULL);
}

static GtkEditable *
add_entry (BtRevisionDialog *self, const Entry *entry, double number)
{
  g_autofree char *text =
      entry->is_length
          ? bt_length_for_display (number, bt_editor_document (self->editor)->unit, entry->digits)
          : g_strdup (bt_number_for_display (number, entry->digits).text);
  int width = entry->is_length ? 9 : 4;
  GtkWidget *column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 4);
  GtkWidget *input = g_object_new (GTK_TYPE_ENTRY, "text", text, "width-chars", width,
                                   "max-width-chars", width, "activates-default", TRUE, NULL);

  gtk_box_append (GTK_BOX (column),
                  g_object_new (GTK_TYPE_LABEL, "label", _ (entry->label), "use-underline", TRUE,
                                "mnemonic-widget", input, "xalign", 0.0, NULL));
  gtk_box_append (GTK_BOX (column), input);
  gtk_box_append (self->entries, column);
  g_signal_connect_swapped (input, "changed", G_CALLBACK (on_typed), self);
  return GTK_EDITABLE (input);
}

static void
present (BtWorkspace *workspace, const Form *form, const double *numbers)
{
  BtRevisionDialog *self = g_object_new (BT_TYPE_REVISION_DIALOG, "transient-for",
                                         workspace->window, "title", _ (form->title), NULL);

  self->form = form;
  self->editor = g_object_ref (workspace->editor);
  for (int i = 0; form->entries[i].label; i++)
    self->inputs[i] = add_entry (self, &form->entries[i], numbers[i]);
  gtk_widget_grab_focus (GTK_WIDGET (self->inputs[0]));
  gtk_window_present (GTK_WINDOW (self));
  on_typed (self);
}

static BtRevision *
fair (BtEditor *editor, const double *numbers)
{
  return numbers[0] > 0 ? bt_revision_fair (editor, numbers[0]) : NULL;
}

void
bt_ask_for_fairing (BtWorkspace *workspace)
{
  static const Form form = { N_ ("Fair Curve"),
                             N_ ("Type how far the curve may stray, such as 0.1 mm."),
                             fair,
                             { .colours = true,
                               .comb = true,
                               .nodes = true,
                               .outlines = true,
                               .diagonal = SKETCH_DIAGONAL,
                               .omits_rings = true },
                             { { N_ ("_Tolerance"), true, 1 } } };
  const BtOutline *outline = bt_editor_outline (workspace->editor);
  double size = bt_box_diagonal (outline->measures->bounds);
  bool is_sparse = bt_curve_has_sparse_nodes (outline->curve, RELATIVE_TOLERANCE * size);

  present (workspace, &form,
           (double[MAX_ENTRIES]) { (is_sparse ? SPARSE_TOLERANCE : RELATIVE_TOLERANCE) * size });
}

static BtRevision *
add_sizes (BtEditor *editor, const double *numbers)
{
  return bt_revision_sizes (
      editor, &(BtSizeRun) { numbers[0], numbers[1], numbers[2], numbers[3], numbers[4] });
}

void
bt_ask_for_sizes (BtWorkspace *workspace)
{
  static const Form form = { N_ ("Run of Sizes"),
                             N_ ("Type sizes such as 42, and steps such as 6.67 mm."),
                             add_sizes,
                             { .outlines = true },
                             { { N_ ("This _Size"), false, 4 },
                               { N_ ("_From"), false, 4 },
                               { N_ ("_To"), false, 4 },
                               { N_ ("_Length Step"), true, 2 },
                               { N_ ("_Width Step"), true, 2 } } };
  BtEditor *editor = workspace->editor;
  BtVec extent =
      bt_size_run_dimensions (bt_editor_scene (editor), bt_editor_selection (editor)->curve);
  double size = bt_size_in_name (bt_editor_curve (editor)->name, USUAL_SIZE);

  /* "Curve 1" is not of size 1. */
  size = size > USUAL_SPREAD ? size : USUAL_SIZE;
  present (workspace, &form,
           (double[]) { size, size - USUAL_SPREAD, size + USUAL_SPREAD,
                        USUAL_LENGTH_STEP * extent.x, USUAL_WIDTH_STEP * extent.y });
}

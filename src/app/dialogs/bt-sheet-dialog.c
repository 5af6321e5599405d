#include "dialogs/bt-sheet-dialog.h"

#include "bt-sum.h"
#include "config.h"
#include "dialogs/bt-corner-picker.h"
#include "dialogs/bt-message.h"
#include "dialogs/bt-summary.h"
#include "fields/bt-field.h"
#include "jobs/bt-sheet-job.h"
#include "paper/bt-tiling.h"

#include <glib/gi18n.h>

#define SIZE_DIGITS 5

/* In mm: a typed size that is this near to a paper's is that paper. */
#define SAME_SIZE 0.01

/* The list has the papers in their order, and then this. */
#define OTHER_SIZE (BT_PAPER_COUNT - BT_PAPER_A4)

struct _BtSheetDialog {
  AdwWindow parent_instance;

  BtCornerPicker *picker;
  GtkDropDown *paper;
  GtkEditable *width;
  GtkEditable *height;
  GtkLabel *summary;
  GtkWidget *accept;

  BtWorkspace *workspace;
  BtSheetProposal *proposal;
  bool is_filling; /* the controls are being set, and not by the user */
};

G_DEFINE_FINAL_TYPE (BtSheetDialog, bt_sheet_dialog, ADW_TYPE_WINDOW)

static BtUnit
unit_of (BtSheetDialog *self)
{
  return self->proposal->document->unit;
}

static bool
read_size (BtSheetDialog *self, BtVec *size)
{
  *size = bt_vec (0, 0);
  return bt_length_parse (gtk_editable_get_text (self->width), unit_of (self), &size->x) &&
         bt_length_parse (gtk_editable_get_text (self->height), unit_of (self), &size->y) &&
         fmin (size->x, size->y) >= BT_FIELD_MIN_POSITIVE &&
         fmax (size->x, size->y) <= BT_FIELD_MAX;
}

static guint
position_of (BtVec mm)
{
  BtVec upright = bt_vec (fmin (mm.x, mm.y), fmax (mm.x, mm.y));
  guint position = 0;

  while (position < OTHER_SIZE &&
         bt_distance (bt_paper_size (BT_PAPER_A4 + position), upright) > SAME_SIZE)
    position++;
  return position;
}

static const char *
advice_for (BtSheetDialog *self, BtVec size)
{
  if (bt_quadrilateral_contradicts (&self->proposal->corners, size))
    return _ ("The sheet seems to lie the other way round. Check which of its sides is the width.");
  if (self->proposal->is_guess)
    return _ ("No sheet was found. Drag the four handles to its corners.");
  return _ ("Check the four corners. Drag them, or use Page Down and the arrow keys.");
}

static void
on_changed (BtSheetDialog *self)
{
  const BtPicture *photo = bt_mipmap_picture (self->proposal->photo);
  g_autoptr (GError) error = NULL;
  BtVec size;

  if (self->is_filling)
    return;
  self->proposal->corners = bt_corner_picker_corners (self->picker);

  bool is_valid = read_size (self, &size) &&
                  bt_picture_check_sheet (photo, &self->proposal->corners, size.y / size.x, &error);

  if (is_valid)
    bt_summary_show (self->summary, advice_for (self, size),
                     bt_quadrilateral_contradicts (&self->proposal->corners, size));
  else
    bt_summary_show (
        self->summary,
        error ? error->message : _ ("Type the sheet’s width and height, such as 297 mm."), true);
  gtk_widget_set_sensitive (self->accept, is_valid);
  self->is_filling = true;
  gtk_drop_down_set_selected (self->paper,
                              position_of (bt_scale (size, bt_unit_in_mm (unit_of (self)))));
  self->is_filling = false;
}

static void
show_size (BtSheetDialog *self, BtVec size)
{
  g_autofree char *width = bt_length_for_display (size.x, unit_of (self), SIZE_DIGITS);
  g_autofree char *height = bt_length_for_display (size.y, unit_of (self), SIZE_DIGITS);

  self->is_filling = true;
  gtk_editable_set_text (self->width, width);
  gtk_editable_set_text (self->height, height);
  self->is_filling = false;
  on_changed (self);
}

/* The way round that it seems to lie. */
static void
show_paper (BtSheetDialog *self, BtPaper paper)
{
  BtVec size = bt_scale (bt_paper_size (paper), 1 / bt_unit_in_mm (unit_of (self)));

  show_size (self, bt_quadrilateral_contradicts (&self->proposal->corners, size)
                       ? bt_vec (size.y, size.x)
                       : size);
}

static void
on_paper_chosen (BtSheetDialog *self)
{
  guint position = gtk_drop_down_get_selected (self->paper);

  if (!self->is_filling && position < OTHER_SIZE)
    show_paper (self, BT_PAPER_A4 + position);
}

static void
on_swap (BtSheetDialog *self)
{
  BtVec size;

  if (read_size (self, &size))
    show_size (self, bt_vec (size.y, size.x));
}

static void
on_rectified (gpointer owner, gpointer data, const GError *error)
{
  BtWorkspace *workspace = owner;

  if (error)
    bt_show_error (workspace->window, _ ("Could Not Use the Image"), error);
  else
    bt_toast_offer (workspace->toasts, _ ("The photo has its true size"), _ ("Trace"), "win.trace");
}

static void
on_accept (BtSheetDialog *self)
{
  BtVec size;

  if (!read_size (self, &size))
    return;
  bt_sheet_job_add (self->workspace->jobs, self->workspace->editor, self->proposal, size,
                    on_rectified, self->workspace);
  gtk_window_close (GTK_WINDOW (self));
}

static void
bt_sheet_dialog_finalize (GObject *object)
{
  bt_sheet_proposal_unref (BT_SHEET_DIALOG (object)->proposal);
  G_OBJECT_CLASS (bt_sheet_dialog_parent_class)->finalize (object);
}

static void
bt_sheet_dialog_class_init (BtSheetDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_sheet_dialog_finalize;
  g_type_ensure (BT_TYPE_CORNER_PICKER);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/sheet-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, BtSheetDialog, picker);
  gtk_widget_class_bind_template_child (widget_class, BtSheetDialog, paper);
  gtk_widget_class_bind_template_child (widget_class, BtSheetDialog, width);
  gtk_widget_class_bind_template_child (widget_class, BtSheetDialog, height);
  gtk_widget_class_bind_template_child (widget_class, BtSheetDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, BtSheetDialog, accept);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_paper_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_swap);
}

static void
bt_sheet_dialog_init (BtSheetDialog *self)
{
  self->is_filling = true;
  gtk_widget_init_template (GTK_WIDGET (self));
}

static BtPaper
usual_paper (void)
{
  return g_str_equal (gtk_paper_size_get_default (), GTK_PAPER_NAME_LETTER) ? BT_PAPER_LETTER
                                                                            : BT_PAPER_A4;
}

static void
on_proposed (gpointer owner, gpointer proposal, const GError *error)
{
  BtWorkspace *workspace = owner;

  if (error) {
    bt_show_error (workspace->window, _ ("Could Not Use the Image"), error);
    return;
  }

  BtSheetDialog *self =
      g_object_new (BT_TYPE_SHEET_DIALOG, "transient-for", workspace->window, NULL);

  self->workspace = workspace;
  self->proposal = bt_sheet_proposal_ref (proposal);

  const BtReferenceImage *image = &self->proposal->document->reference_image;

  bt_corner_picker_show (self->picker, self->proposal->photo, &self->proposal->corners);
  if (image->sheet.present)
    show_size (self, bt_vec (image->width, image->width * image->sheet.aspect));
  else
    show_paper (self, usual_paper ());
  gtk_window_present (GTK_WINDOW (self));
}

void
bt_ask_for_sheet (BtWorkspace *workspace)
{
  g_return_if_fail (bt_editor_mipmap (workspace->editor) != NULL);

  bt_toast_dismiss (workspace->toasts);
  bt_job_queue_add (workspace->jobs, _ ("Looking for the Sheet…"), BT_JOB_EXCLUSIVE,
                    &(BtJobSpec) { bt_sheet_proposal_run, bt_sheet_proposal_new (workspace->editor),
                                   bt_sheet_proposal_unref, on_proposed, workspace });
}

#include "jobs/bt-sheet-job.h"

#include <glib/gi18n.h>

/* Where no sheet is found, the handles start this share of the way in from the photo's corners. */
#define INSET 0.15

BtSheetProposal *
bt_sheet_proposal_new (BtEditor *editor)
{
  g_return_val_if_fail (bt_editor_mipmap (editor) != NULL, NULL);

  BtSheetProposal *proposal = g_atomic_rc_box_new0 (BtSheetProposal);

  proposal->document = bt_document_ref (bt_editor_document (editor));
  if (!proposal->document->reference_image.sheet.present)
    proposal->photo = bt_mipmap_ref (bt_editor_mipmap (editor));
  return proposal;
}

BtSheetProposal *
bt_sheet_proposal_ref (BtSheetProposal *proposal)
{
  return g_atomic_rc_box_acquire (proposal);
}

static void
proposal_clear (gpointer data)
{
  BtSheetProposal *proposal = data;

  bt_document_unref (proposal->document);
  g_clear_pointer (&proposal->photo, bt_mipmap_unref);
}

void
bt_sheet_proposal_unref (gpointer proposal)
{
  g_atomic_rc_box_release_full (proposal, proposal_clear);
}

static BtQuadrilateral
inset_corners (BtVec size)
{
  BtVec low = bt_scale (size, INSET);
  BtVec high = bt_sub (size, low);

  return (BtQuadrilateral) { { low, bt_vec (high.x, low.y), high, bt_vec (low.x, high.y) } };
}

bool
bt_sheet_proposal_run (gpointer proposal, BtProgress *progress, GError **error)
{
  BtSheetProposal *self = proposal;
  BtReferenceImage image = self->document->reference_image;

  if (image.sheet.present) {
    image.sheet.present = false;
    self->corners = image.sheet.corners;
    self->photo = bt_mipmap_decode (&image, error);
    return self->photo != NULL;
  }
  self->is_guess = !bt_picture_find_sheet (bt_mipmap_picture (self->photo), 0, &self->corners);
  if (self->is_guess)
    self->corners = inset_corners (bt_mipmap_picture (self->photo)->size);
  return true;
}

typedef struct {
  BtSheetProposal *proposal;
  BtSheet sheet;
  double width;
  BtMipmap *rectified;
  BtJobDone done;
  gpointer owner;
} Rectifying;

static void
rectifying_free (gpointer data)
{
  Rectifying *job = data;

  bt_sheet_proposal_unref (job->proposal);
  g_clear_pointer (&job->rectified, bt_mipmap_unref);
  g_free (job);
}

static bool
rectify (gpointer data, BtProgress *progress, GError **error)
{
  Rectifying *job = data;

  job->rectified = bt_mipmap_new (bt_mipmap_picture (job->proposal->photo), &job->sheet, error);
  return job->rectified && !bt_progress_is_cancelled (progress);
}

static void
apply (Rectifying *job, BtEditor *editor)
{
  BtReferenceImage *image = &bt_editor_edit (editor)->reference_image;

  job->sheet.unknown = image->sheet.unknown;
  image->sheet = job->sheet;
  image->width = job->width;
  image->centre = bt_scale (bt_vec (1, job->sheet.aspect), job->width / 2);
  image->locked = true;
  bt_editor_offer_mipmap (editor, image, g_steal_pointer (&job->rectified));
  bt_editor_commit (editor);
  bt_editor_fit_view (editor);
}

static void
on_rectified (gpointer editor, gpointer data, const GError *error)
{
  Rectifying *job = data;

  if (!bt_document_same_reference_image (bt_editor_document (editor), job->proposal->document)) {
    bt_editor_show_message (editor, _ ("The image changed meanwhile. Try again."));
    return;
  }
  if (!error)
    apply (job, editor);
  job->done (job->owner, NULL, error);
}

void
bt_sheet_job_add (BtJobQueue *queue, BtEditor *editor, BtSheetProposal *proposal, BtVec size,
                  BtJobDone done, gpointer owner)
{
  g_return_if_fail (proposal != NULL && proposal->photo != NULL && size.x > 0 && size.y > 0);

  Rectifying *job = g_new (Rectifying, 1);

  *job = (Rectifying) { bt_sheet_proposal_ref (proposal),
                        { true, proposal->corners, size.y / size.x },
                        size.x,
                        NULL,
                        done,
                        owner };
  bt_job_queue_add (queue, _ ("Straightening the Photo…"), BT_JOB_EXCLUSIVE,
                    &(BtJobSpec) { rectify, job, rectifying_free, on_rectified, editor });
}

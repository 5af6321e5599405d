#pragma once

#include "bt-editor.h"
#include "jobs/bt-job-queue.h"

/* Giving the reference image its true size by a sheet that it shows: the work of two jobs. */

/* The whole photo, and where the sheet seems to be in it. */
typedef struct {
  const BtDocument *document;
  BtMipmap *photo;
  BtQuadrilateral corners; /* the document's, or those that were found, or else a guess */
  bool is_guess;
} BtSheetProposal;

/* For an editor that has a mipmap. Release it with bt_sheet_proposal_unref(). */
BtSheetProposal *bt_sheet_proposal_new (BtEditor *editor);
BtSheetProposal *bt_sheet_proposal_ref (BtSheetProposal *proposal);
void bt_sheet_proposal_unref (gpointer proposal);

/* A BtJobSpec's work, which fills in the rest. */
bool bt_sheet_proposal_run (gpointer proposal, BtProgress *progress, GError **error);

/* Takes the perspective out, and puts the sheet's lower left corner at the origin, as one step of
 * the history. Its `size` is in the document's unit. `done` is called afterwards, with `owner`. */
void bt_sheet_job_add (BtJobQueue *queue, BtEditor *editor, BtSheetProposal *proposal, BtVec size,
                       BtJobDone done, gpointer owner);

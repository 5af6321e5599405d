/* A change to the document that takes long: it is worked out by a job, may be looked at, and is
 * then applied as one step of the history. */
#pragma once

#include "bt-editor.h"
#include "jobs/bt-job-queue.h"

typedef struct BtRevision BtRevision;

/* Fills in the result, on another thread. `scene` is the one from before, in full quality. */
typedef void (*BtReviser) (BtRevision *revision, const BtScene *scene, BtProgress *progress);

struct BtRevision {
  BtReviser revise;
  gpointer order; /* what the reviser is told */
  BtScene *before;
  BtSelection *selection;

  /* The result, which it owns. All but the first two may be NULL. */
  BtDocument *document; /* NULL if it cannot be done, and then the note says why */
  int active;           /* the curve that is to be, or BT_NO_CURVE to leave the selection */
  char *note;
  char *summary; /* for a dialog, as are the next three */
  BtScene *preview;
  BtScene *underlay;  /* what that replaces */
  GArray *deviations; /* of double, as shares of what is allowed */
  BtScene *after;     /* of the document */
};

/* It keeps a copy of so many bytes of `order`. Release it with bt_revision_unref(). */
BtRevision *bt_revision_new (BtEditor *editor, BtReviser revise, gconstpointer order, gsize size);
BtRevision *bt_revision_ref (BtRevision *revision);
void bt_revision_unref (gpointer revision);

/* A BtJobSpec's work. It fails only if it is cancelled. */
bool bt_revision_run (gpointer revision, BtProgress *progress, GError **error);

/* Unless the document has changed meanwhile, or would be too large. Shows the note. */
void bt_revision_apply (const BtRevision *revision, BtEditor *editor);

/* Takes it over, runs it as an exclusive job with a static title, and applies it. */
void bt_revision_queue (BtRevision *revision, BtJobQueue *queue, const char *title,
                        BtEditor *editor);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtRevision, bt_revision_unref)

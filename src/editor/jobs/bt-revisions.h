/* The revisions that the window offers. Each is made as by bt_revision_new(). */
#pragma once

#include "jobs/bt-revision.h"
#include "solved/bt-size-run.h"

/* Turns the active link and any selected ones into ordinary curves; failing any, the rings of the
 * active part. */
bool bt_can_unlink (BtEditor *editor);
BtRevision *bt_revision_unlink (BtEditor *editor);

/* Adds a run of sizes of the active part, which must be drawn. */
BtRevision *bt_revision_sizes (BtEditor *editor, const BtSizeRun *run);

/* Fairs the active curve, which must be editable, and any other selected ones, within a tolerance
 * in the document's unit. If at least three nodes are selected, only they change. */
BtRevision *bt_revision_fair (BtEditor *editor, double tolerance);

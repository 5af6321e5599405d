/* The revisions that the window offers. Each is made as by bt_revision_new(). */
#pragma once

#include "jobs/bt-revision.h"
#include "solved/bt-combine.h"
#include "solved/bt-size-run.h"

/* Replaces the selected parts by one. */
BtRevision *bt_revision_combine (BtEditor *editor, BtCombination how);

/* Turns the rings of the active part into curves, if the first says that it has any. */
bool bt_can_convert_offsets (BtEditor *editor);
BtRevision *bt_revision_convert_offsets (BtEditor *editor);

/* Adds a run of sizes of the active part, which must be drawn. */
BtRevision *bt_revision_sizes (BtEditor *editor, const BtSizeRun *run);

/* Fairs the active curve, which must be editable, and any other selected ones, within a tolerance
 * in the document's unit. If at least three nodes are selected, only they change. */
BtRevision *bt_revision_fair (BtEditor *editor, double tolerance);

/* Making links of the selected curves or, with none selected, of the active one. A curve brings the
 * rest of its part. Each edit makes the new link active, and leaves the commit to its caller. */
#pragma once

#include "bt-editor.h"

/* Whether there is any source; two parts; and two open curves. */
bool bt_can_link (BtEditor *editor);
bool bt_can_link_between (BtEditor *editor);
bool bt_can_blend (BtEditor *editor);

void bt_edit_link_mirror (BtEditor *editor);
void bt_edit_link_row (BtEditor *editor);
void bt_edit_link_ring (BtEditor *editor);
void bt_edit_link_offset (BtEditor *editor);
void bt_edit_link_between (BtEditor *editor);
void bt_edit_link_blend (BtEditor *editor);

/* These turn their sources into guides. `kind.x` is a BtLinkKind that combines. The second is for
 * the region round a point, and shows a message if there is none. */
void bt_edit_link_combination (BtEditor *editor, BtVec kind);
void bt_edit_link_piece (BtEditor *editor, BtVec point);

/* Spaces so many in-betweens evenly. */
void bt_link_spread (BtLink *link, int count);

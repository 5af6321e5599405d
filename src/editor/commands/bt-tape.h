/* The measuring tool. Its points are the overlay's stroke: those that are marked, and then one that
 * follows the pointer. Two give a distance and a direction, and three an angle and a radius. */
#pragma once

#include "bt-editor.h"

/* Makes it the tool. Up to three selected nodes are marked at once. */
void bt_tape_take (BtEditor *editor);

/* Points are in the document. A fourth mark starts afresh. */
void bt_tape_mark (BtEditor *editor, BtVec point);
void bt_tape_follow (BtEditor *editor, BtVec point);

/* What it shows, translated; NULL while it has no two points. Free it. */
char *bt_tape_reading (BtEditor *editor);

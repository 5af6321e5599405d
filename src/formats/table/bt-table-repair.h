/* Guesses about the curves that have been read from a table. Each adds a note where it acts. */
#pragma once

#include "bt-format-options.h"
#include "model/bt-document.h"

/* Splits curves where the table had an empty line, a comment or its headings again, if the points
 * jump there. `breaks` is an array of BtNodeIndex, in order. Unref the result. */
BtDocument *bt_table_split_series (const BtDocument *document, const GArray *breaks,
                                   const BtReadOptions *options);

/* Drops a last node that is the sum of the others. */
void bt_table_drop_totals (BtCurve *curve, const BtReadOptions *options);

/* Puts the nodes of all curves in the order of an outline, where they are not. */
void bt_table_mend_order (BtDocument *document, bool is_outline, const BtReadOptions *options);

/* Removes a last curve that is one point, the sum of all others. */
void bt_table_drop_named_totals (BtDocument *document, const BtReadOptions *options);

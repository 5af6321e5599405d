/* Links that are moved together with their sources. */
#pragma once

#include "model/bt-selection.h"

/* `moved` flags the curves that have been transformed whole. A link of only such curves goes along
 * with its labels, and a piece with its point. An axis, a centre, a step or a distance changes only
 * if its link is selected too. */
void bt_document_move_links (BtDocument *document, const BtSelection *selection, bool *moved,
                             const BtAffine *affine);

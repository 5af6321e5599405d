/* DXF's texts, as labels. */
#pragma once

#include "dxf/bt-dxf-tags.h"
#include "model/bt-document.h"

bool bt_dxf_is_text (const BtDxfEntity *entity);

/* What a TEXT, an ATTRIB or an MTEXT says, without its codes. Free it. */
char *bt_dxf_text_of (const BtDxfEntity *entity);

/* The label for that, whose text must be freed. Its size is in the file's unit. */
BtLabel bt_dxf_label_of (const BtDxfEntity *entity);

/* Maps such a label. Its letters cannot be mirrored, and stay readable. */
void bt_dxf_label_transform (BtLabel *label, const BtAffine *affine);

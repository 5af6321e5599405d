/* The AutoCAD Color Index, by which DXF and laser cutters name colours. Colours are 0xRRGGBB. */
#pragma once

#include <glib.h>

enum {
  BT_ACI_BY_BLOCK = 0,
  BT_ACI_INK = 7, /* black on white paper, and white on a black screen */
  BT_ACI_BY_LAYER = 256,
};

/* The colour on white paper of an index from 1 to 255. */
guint32 bt_aci_colour (int index);

/* The index whose colour is nearest; of equals, the lowest. */
int bt_aci_nearest (guint32 rgb);

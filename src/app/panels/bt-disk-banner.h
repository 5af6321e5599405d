/* A bar that says when another program has changed or deleted the project file, and offers
 * "win.reload" or "win.save". It stays until that is done, or it is dismissed. */
#pragma once

#include "files/bt-document-file.h"

#include <adwaita.h>

#define BT_TYPE_DISK_BANNER (bt_disk_banner_get_type ())
G_DECLARE_FINAL_TYPE (BtDiskBanner, bt_disk_banner, BT, DISK_BANNER, AdwBin)

/* Call it once. It keeps a reference. */
void bt_disk_banner_set_file (BtDiskBanner *self, BtDocumentFile *file);

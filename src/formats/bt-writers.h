/* The export formats, a file each. Use them through the table in bt-format.h. */
#pragma once

#include "bt-format.h"

GBytes *bt_svg_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
GBytes *bt_pdf_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
GBytes *bt_dxf_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
GBytes *bt_png_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
GBytes *bt_csv_write (const BtScene *scene, const BtWriteOptions *options, GError **error);

/* Binary DXF, which has the same tags as the text, after Autodesk's DXF Reference. */
#pragma once

#include <glib.h>

#define BT_DXF_BINARY_SIGNATURE "AutoCAD Binary DXF\r\n\x1a"

/* The same file as text, in its own code page; unref it. The bytes must start with the signature.
 * Fails with a BT_FORMAT_ERROR if they are cut short or too many. */
GBytes *bt_dxf_binary_to_text (GBytes *bytes, GError **error);

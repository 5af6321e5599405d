/* From the bytes of a DXF file, binary or not and in any code page, to text. */
#pragma once

#include <glib.h>

/* As bt_text_decode() gives it; free it. Fails with a BT_FORMAT_ERROR. A guess at the encoding gets
 * a note; `notes` may be NULL. */
char *bt_dxf_decode (GBytes *bytes, GPtrArray *notes, GError **error);

/* A name with escapes such as \U+00DF and \M+5BAF3 resolved. Free it. */
char *bt_dxf_unescape (const char *text);

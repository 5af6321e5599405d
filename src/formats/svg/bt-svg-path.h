/* Path data: SVG 1.1, section 8.3 and appendix F.6. */
#pragma once

#include "bt-engine.h"

/* Appends a BtPath in user units for each subpath; `paths` owns them. Like a browser it keeps what
 * came before an error, and then returns false. It stops, with no error, soon after
 * `max_segments`. */
bool bt_svg_parse_path (const char *data, int max_segments, GPtrArray *paths);

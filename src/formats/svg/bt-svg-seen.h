/* What a viewer shows of a shape, by its fill and its clips. Paths are in the document's
 * coordinates, in arrays as in bt-area.h. */
#pragma once

#include "import/bt-cutter.h"
#include "svg/bt-svg-paint.h"

typedef struct BtSvgClip BtSvgClip;

/* Takes over an area. `outer` clips too; it may be NULL, and must outlive this. Free it with
 * bt_svg_clip_free(). */
BtSvgClip *bt_svg_clip_new (GPtrArray *area, const BtSvgClip *outer);
void bt_svg_clip_free (BtSvgClip *clip);

/* Closes the paths as a fill does, and drops those that then enclose nothing, unless `keeps_lines`.
 */
void bt_svg_close_paths (GPtrArray *paths, bool keeps_lines);

/* Each replaces `*paths`, if it changes them. The first makes closed ones an area, and says whether
 * it has replaced them. */
bool bt_svg_fill_paths (BtCutter *cutter, GPtrArray **paths, bool even_odd);
void bt_svg_clip_paths (BtCutter *cutter, GPtrArray **paths, const BtSvgClip *clip, bool is_area,
                        bool even_odd);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSvgClip, bt_svg_clip_free)

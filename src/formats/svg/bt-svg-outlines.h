/* From the subpaths of an SVG drawing to curves: fragments that make an outline together are
 * joined, and holes are found. */
#pragma once

#include "bt-format-options.h"
#include "model/bt-document.h"
#include "svg/bt-svg-paint.h"
#include "svg/bt-svg-seen.h"

typedef struct BtSvgOutlines BtSvgOutlines;

/* One element that draws something. */
typedef struct {
  const xmlNode *element;
  const char *name; /* or NULL */
  BtSvgPaint paint;
  double mm;             /* of a unit of its stroke */
  const BtSvgClip *clip; /* or NULL */
} BtSvgShape;

/* The options and the cutter must outlive it. Free it with bt_svg_outlines_free(). */
BtSvgOutlines *bt_svg_outlines_new (const BtReadOptions *options, BtCutter *cutter);
void bt_svg_outlines_free (BtSvgOutlines *outlines);

/* How many more nodes a document has room for. */
int bt_svg_outlines_room (const BtSvgOutlines *outlines);

/* Takes over its paths, which must be valid and in the document's coordinates. Fails with a
 * BT_FORMAT_ERROR beyond a document's limits. */
bool bt_svg_outlines_add (BtSvgOutlines *outlines, const BtSvgShape *shape, GPtrArray *paths,
                          GError **error);

/* Unref the document. */
BtDocument *bt_svg_outlines_finish (BtSvgOutlines *outlines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSvgOutlines, bt_svg_outlines_free)

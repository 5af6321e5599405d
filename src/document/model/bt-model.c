/* One row for each key of the project file. The order of the rows is that of the file. */
#include "model/bt-model.h"

#define NODE(member) BT_MEMBER (BtNode, member)
#define CURVE(member) BT_MEMBER (BtCurve, member)
#define DOCUMENT(member) BT_MEMBER (BtDocument, member)

#define REQUIRED (BT_PROPERTY_REQUIRED | BT_PROPERTY_ALWAYS_WRITTEN)
#define ALWAYS BT_PROPERTY_ALWAYS_WRITTEN
#define LENGTH BT_PROPERTY_LENGTH
#define OF_NODES BT_PROPERTY_OF_NODES

static const BtProperty node_properties[] = {
  { "x", BT_PROPERTY_NUMBER, NODE (point.x), .traits = REQUIRED | LENGTH },
  { "y", BT_PROPERTY_NUMBER, NODE (point.y), .traits = REQUIRED | LENGTH },
  { "z", BT_PROPERTY_NUMBER, NODE (point.z), "Height.", LENGTH },
  { "corner", BT_PROPERTY_FLAG, NODE (corner), "The curve may break here." },
  { "aligned", BT_PROPERTY_FLAG, NODE (aligned), "At a corner, only curvature breaks." },
  { "straight", BT_PROPERTY_FLAG, NODE (span.straight), "The span to the next node is a line." },
  { "arc", BT_PROPERTY_FLAG, NODE (span.arc),
    "The span to the next node is circular, and a curvature here is its own." },
  { "fullness", BT_PROPERTY_NUMBER, NODE (span.fullness),
    "The span to the next node is one conic with this rho: 0.5 is a parabola.",
    .range = BT_RANGE_SHARE },
  { "tangent", BT_PROPERTY_NUMBER, NODE (tangent), "Pinned direction of travel.",
    .flag = NODE (has_tangent) },
  { "curvature", BT_PROPERTY_NUMBER, NODE (curvature), "Pinned curvature, positive to the left.",
    .flag = NODE (has_curvature) },
  { "weight", BT_PROPERTY_NUMBER, NODE (weight), "As a B-spline's control point.",
    .range = BT_RANGE_POSITIVE, .fallback = 1 },
  { "u", BT_PROPERTY_NUMBER, NODE (u), "The node's parameter in a fit.", .range = BT_RANGE_FRACTION,
    .flag = NODE (has_u) },
  { "tangent_in", BT_PROPERTY_NUMBER, NODE (side_tangents[BT_SIDE_IN]),
    "At a corner, the pinned direction of travel on arriving.",
    .flag = NODE (has_side_tangent[BT_SIDE_IN]) },
  { "tangent_out", BT_PROPERTY_NUMBER, NODE (side_tangents[BT_SIDE_OUT]),
    "At a corner, the pinned direction of travel on leaving.",
    .flag = NODE (has_side_tangent[BT_SIDE_OUT]) },
  { "fillet", BT_PROPERTY_NUMBER, NODE (fillet), "The radius of an arc that rounds a corner.",
    LENGTH, BT_RANGE_NOT_NEGATIVE },
  { "ease", BT_PROPERTY_NUMBER, NODE (ease),
    "How much further out a fillet starts, so that its curvature does not jump.",
    .range = BT_RANGE_FRACTION },
  { "allowance", BT_PROPERTY_NUMBER, NODE (allowance),
    "The offset of the edge from here to the next corner, in place of the curve's.", LENGTH,
    .flag = NODE (has_allowance) },
  { NULL },
};

/* Its unknown members are in its curve, so that nodes can be copied as plain values. */
const BtRecord bt_node_record = { "node", NULL, node_properties };

/* The algorithms describe the keys. */
static const BtProperty no_properties[] = { { NULL } };

const BtRecord bt_options_record = {
  "options", "A curve may hold the options of any algorithm, and uses those of its own.",
  no_properties, CURVE (unknown.options)
};

static const BtProperty offsets_properties[] = {
  { "distance", BT_PROPERTY_NUMBER, CURVE (offsets.distance),
    "Between rings. Positive is outward, or to the left of an open curve.", REQUIRED | LENGTH },
  { "count", BT_PROPERTY_RING_COUNT, CURVE (offsets.count), "How many rings, or as many as fit.",
    ALWAYS, .flag = CURVE (offsets.fills) },
  { "mitred", BT_PROPERTY_FLAG, CURVE (offsets.mitred), "Corners are sharp instead of round." },
  { "islands", BT_PROPERTY_FLAG, CURVE (offsets.crosses_islands),
    "Inward rings go round the closed curves inside.", BT_PROPERTY_NEGATED },
  { "tool_diameter", BT_PROPERTY_NUMBER, CURVE (offsets.tool_diameter),
    "Of the round tool that is to follow the rings.", LENGTH, BT_RANGE_POSITIVE },
  { "first", BT_PROPERTY_NUMBER, CURVE (offsets.first),
    "The first ring's distance, signed like the step. Without it, one step.", LENGTH,
    .flag = CURVE (offsets.has_first) },
  { "depth", BT_PROPERTY_NUMBER, CURVE (offsets.depth),
    "Of this curve's cut, in millimetres. With a distance of 0, it is engraved.",
    .range = BT_RANGE_POSITIVE },
  { "tabs", BT_PROPERTY_NUMBER, CURVE (offsets.tabs),
    "How many bridges hold a profile. Without it, an outer one gets as many as it needs.",
    .range = BT_RANGE_TABS, .flag = CURVE (offsets.has_tabs) },
  { NULL },
};

static const BtRecord offsets_record = { "offsets", NULL, offsets_properties,
                                         CURVE (unknown.offsets) };

static const BtProperty symmetry_properties[] = {
  { "x", BT_PROPERTY_NUMBER, CURVE (symmetry.point.x), .traits = ALWAYS | LENGTH },
  { "y", BT_PROPERTY_NUMBER, CURVE (symmetry.point.y), .traits = ALWAYS | LENGTH },
  { "angle", BT_PROPERTY_NUMBER, CURVE (symmetry.angle), .traits = REQUIRED },
  { NULL },
};

static const BtRecord symmetry_record = {
  "symmetry", "The mirror axis, by a point and an angle. The nodes still list both halves.",
  symmetry_properties, CURVE (unknown.symmetry)
};

static const BtProperty style_properties[] = {
  { "stroke", BT_PROPERTY_COLOUR, CURVE (style.stroke), "The line's colour. Without it, black.",
    .flag = CURVE (style.has_stroke) },
  { "fill", BT_PROPERTY_COLOUR, CURVE (style.fill), "The colour inside a closed curve or a part.",
    .flag = CURVE (style.has_fill) },
  { "width", BT_PROPERTY_NUMBER, CURVE (style.width),
    "The line's width, in millimetres. Without it, or at 0, it is 0.25.",
    .range = BT_RANGE_NOT_NEGATIVE },
  { "dashed", BT_PROPERTY_FLAG, CURVE (style.dashed), "The line is dashed." },
  { "dash", BT_PROPERTY_NUMBER, CURVE (style.dash),
    "The length of a dash, in millimetres. Without it, or at 0, it suits the width.",
    .range = BT_RANGE_NOT_NEGATIVE },
  { "gap", BT_PROPERTY_NUMBER, CURVE (style.gap), "The same of the gap between dashes.",
    .range = BT_RANGE_NOT_NEGATIVE },
  { NULL },
};

static const BtRecord style_record = {
  "style", "How the curve looks. A fill that stands alone has no line round it.", style_properties,
  CURVE (unknown.style)
};

#define NEEDED_BY(kind) .needed_by = 1 << BT_LINK_##kind

static const BtProperty link_properties[] = {
  { "kind", BT_PROPERTY_LINK_KIND, CURVE (link.kind), .traits = REQUIRED },
  { "of", BT_PROPERTY_SOURCES, CURVE (link.of), "The ids of its sources.", REQUIRED },
  { "angle", BT_PROPERTY_NUMBER, CURVE (link.angle), "Of a mirror's axis.", NEEDED_BY (MIRROR) },
  { "count", BT_PROPERTY_NUMBER, CURVE (link.count), "Of a repeat's further copies.",
    .range = BT_RANGE_COPIES, NEEDED_BY (REPEAT) },
  { "turn", BT_PROPERTY_NUMBER, CURVE (link.turn), "From one copy to the next, about x and y." },
  { "x", BT_PROPERTY_NUMBER, CURVE (link.point.x),
    "On a mirror's axis, at a repeat's centre, or within a piece.", LENGTH, NEEDED_BY (PIECE) },
  { "y", BT_PROPERTY_NUMBER, CURVE (link.point.y), .traits = LENGTH, NEEDED_BY (PIECE) },
  { "dx", BT_PROPERTY_NUMBER, CURVE (link.step.x), "From one copy to the next, after the turn.",
    LENGTH },
  { "dy", BT_PROPERTY_NUMBER, CURVE (link.step.y), .traits = LENGTH },
  { "distance", BT_PROPERTY_NUMBER, CURVE (link.distance),
    "Of an offset. Positive is outward, or to the left of an open curve.", LENGTH,
    NEEDED_BY (OFFSET) },
  { "at", BT_PROPERTY_SHARES, CURVE (link.at),
    "How far each in-between is from the first source to the second.", NEEDED_BY (BETWEEN) },
  { "ends", BT_PROPERTY_ENDS, CURVE (link.flips), "Which end of each source a blend meets." },
  { NULL },
};

const BtRecord bt_link_record = { "link", "In place of nodes: the curve is made from others.",
                                  link_properties, CURVE (unknown.link) };

#define NOTCH(member) BT_MEMBER (BtNotch, member)

static const BtProperty notch_properties[] = {
  { "node", BT_PROPERTY_NODE, NOTCH (node), "The node that it is measured from, counted from 0.",
    REQUIRED },
  { "distance", BT_PROPERTY_NUMBER, NOTCH (distance), "Along the curve.", ALWAYS | LENGTH,
    BT_RANGE_NOT_NEGATIVE },
  { "backward", BT_PROPERTY_FLAG, NOTCH (backward), "It lies before its node, and not after." },
  { NULL },
};

const BtRecord bt_notch_record = { "notch", NULL, notch_properties, NOTCH (unknown),
                                   sizeof (BtNotch) };

static const BtProperty curve_properties[] = {
  { "id", BT_PROPERTY_ID, .description = "Unique in the file, for others to refer to it." },
  { "name", BT_PROPERTY_TEXT, CURVE (name) },
  { "algorithm", BT_PROPERTY_ALGORITHM, CURVE (algorithm), .traits = OF_NODES },
  { "closed", BT_PROPERTY_FLAG, CURVE (closed), "The last node leads to the first.",
    ALWAYS | OF_NODES },
  { "hidden", BT_PROPERTY_FLAG, CURVE (hidden), "Neither drawn nor exported." },
  { "locked", BT_PROPERTY_FLAG, CURVE (locked), "Cannot be edited on the canvas." },
  { "guide", BT_PROPERTY_FLAG, CURVE (guide), "Drawn faint, and not exported." },
  { "link", BT_PROPERTY_GROUP, .record = &bt_link_record },
  { "options", BT_PROPERTY_OPTIONS, CURVE (options), .traits = OF_NODES,
    .record = &bt_options_record },
  { "offsets", BT_PROPERTY_GROUP, .record = &offsets_record },
  { "symmetry", BT_PROPERTY_GROUP, .flag = CURVE (symmetry.on), .record = &symmetry_record },
  { "part", BT_PROPERTY_TEXT, CURVE (part),
    "Closed curves that share it are one shape, in which every other layer is a hole." },
  { "style", BT_PROPERTY_GROUP, .record = &style_record },
  { "nodes", BT_PROPERTY_NODES, CURVE (nodes),
    "In order of travel. All curves together may have a million. Required, but for a link.",
    OF_NODES, .record = &bt_node_record },
  { "notches", BT_PROPERTY_LIST, CURVE (notches), .record = &bt_notch_record },
  { NULL },
};

const BtRecord bt_curve_record = { "curve", NULL, curve_properties, CURVE (unknown.curve) };

#define SHEET(member) DOCUMENT (reference_image.sheet.member)

static const BtProperty sheet_properties[] = {
  { "x1", BT_PROPERTY_NUMBER, SHEET (corners.corners[0].x), .traits = REQUIRED },
  { "y1", BT_PROPERTY_NUMBER, SHEET (corners.corners[0].y), .traits = REQUIRED },
  { "x2", BT_PROPERTY_NUMBER, SHEET (corners.corners[1].x), .traits = REQUIRED },
  { "y2", BT_PROPERTY_NUMBER, SHEET (corners.corners[1].y), .traits = REQUIRED },
  { "x3", BT_PROPERTY_NUMBER, SHEET (corners.corners[2].x), .traits = REQUIRED },
  { "y3", BT_PROPERTY_NUMBER, SHEET (corners.corners[2].y), .traits = REQUIRED },
  { "x4", BT_PROPERTY_NUMBER, SHEET (corners.corners[3].x), .traits = REQUIRED },
  { "y4", BT_PROPERTY_NUMBER, SHEET (corners.corners[3].y), .traits = REQUIRED },
  { "aspect", BT_PROPERTY_NUMBER, SHEET (aspect), "Its true height over its width.", REQUIRED,
    BT_RANGE_POSITIVE, .fallback = 1 },
  { NULL },
};

static const BtRecord sheet_record = {
  "sheet",
  "A rectangle in the photo, which alone is shown, without perspective. Its corners are in pixels "
  "from the upright photo's top left, clockwise from its own.",
  sheet_properties, SHEET (unknown)
};

static const BtProperty image_properties[] = {
  { "x", BT_PROPERTY_NUMBER, DOCUMENT (reference_image.centre.x), .traits = ALWAYS | LENGTH },
  { "y", BT_PROPERTY_NUMBER, DOCUMENT (reference_image.centre.y), .traits = ALWAYS | LENGTH },
  { "width", BT_PROPERTY_NUMBER, DOCUMENT (reference_image.width), .traits = ALWAYS | LENGTH,
    .range = BT_RANGE_POSITIVE, .fallback = 1 },
  { "opacity", BT_PROPERTY_NUMBER, DOCUMENT (reference_image.opacity), .traits = ALWAYS,
    .range = BT_RANGE_FRACTION, .fallback = 1 },
  { "locked", BT_PROPERTY_FLAG, DOCUMENT (reference_image.locked), "A drag does not move it." },
  { "orientation", BT_PROPERTY_NUMBER, DOCUMENT (reference_image.orientation),
    "How it is turned, as in Exif, whatever the file says.", .range = BT_RANGE_ORIENTATION },
  { "sheet", BT_PROPERTY_GROUP, .flag = SHEET (present), .record = &sheet_record },
  { "data", BT_PROPERTY_BYTES, DOCUMENT (reference_image.data),
    "The image file, without its metadata." },
  { NULL },
};

const BtRecord bt_reference_image_record = {
  "image", "The reference image. x and y are its centre; its height is in proportion.",
  image_properties, DOCUMENT (reference_image.unknown)
};

#define LABEL(member) BT_MEMBER (BtLabel, member)

static const BtProperty label_properties[] = {
  { "text", BT_PROPERTY_TEXT, LABEL (text), .traits = REQUIRED },
  { "x", BT_PROPERTY_NUMBER, LABEL (point.x), .traits = REQUIRED | LENGTH },
  { "y", BT_PROPERTY_NUMBER, LABEL (point.y), .traits = REQUIRED | LENGTH },
  { "size", BT_PROPERTY_NUMBER, LABEL (size), "Of its letters, in millimetres.",
    .range = BT_RANGE_POSITIVE, .fallback = BT_USUAL_LABEL_SIZE },
  { "angle", BT_PROPERTY_NUMBER, LABEL (angle) },
  { "grain", BT_PROPERTY_NUMBER, LABEL (grain), "The length of a grain line under it.", LENGTH,
    BT_RANGE_NOT_NEGATIVE },
  { "curve", BT_PROPERTY_CURVE, LABEL (curve),
    "The id of the curve that it goes with, or 0 for none. Without it, the smallest visible closed "
    "one round its start.",
    .flag = LABEL (has_curve) },
  { NULL },
};

const BtRecord bt_label_record = { "label", "x and y are the start of its first baseline.",
                                   label_properties, LABEL (unknown), sizeof (BtLabel) };

static const BtProperty document_properties[] = {
  { "units", BT_PROPERTY_UNIT, DOCUMENT (unit) },
  { "curves", BT_PROPERTY_CURVES, DOCUMENT (curves), .traits = REQUIRED,
    .record = &bt_curve_record },
  { "image", BT_PROPERTY_GROUP, .flag = DOCUMENT (reference_image.present),
    .record = &bt_reference_image_record },
  { "labels", BT_PROPERTY_LIST, DOCUMENT (labels), .record = &bt_label_record },
  { NULL },
};

const BtRecord bt_document_record = {
  "project",
  "y points up, lengths are in units, and angles are in degrees counter-clockwise from +x. Every "
  "object may hold further keys, which Batten keeps.",
  document_properties, DOCUMENT (unknown)
};

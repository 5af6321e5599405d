/* The group codes that Batten reads or writes, from Autodesk's DXF Reference. Many numbers mean
 * something else in each kind of entity. A point's code is that of its x. */
#pragma once

enum {
  BT_CODE_TYPE = 0,
  BT_CODE_TEXT = 1,
  BT_CODE_NAME = 2,
  BT_CODE_OTHER_TEXT = 3,
  BT_CODE_HANDLE = 5,
  BT_CODE_LINE_TYPE = 6,
  BT_CODE_LAYER = 8,
  BT_CODE_VARIABLE = 9,
  BT_CODE_POINT = 10,
  BT_CODE_SECOND_POINT = 11,
  BT_CODE_POINT_Y = 20,
  BT_CODE_POINT_Z = 30,
  BT_CODE_INVISIBLE = 60,
  BT_CODE_COLOUR = 62,
  BT_CODE_IN_PAPER_SPACE = 67,
  BT_CODE_FLAGS = 70,
  BT_CODE_INTEGER = 70, /* a header variable's value, or a table's length */
  BT_CODE_SUBCLASS = 100,
  BT_CODE_EMBEDDED_OBJECT = 101,
  BT_CODE_NORMAL = 210,
  BT_CODE_OWNER = 330,
  BT_CODE_LINE_WEIGHT = 370, /* in hundredths of a millimetre */
  BT_CODE_TRUE_COLOUR = 420,
  BT_CODE_COMMENT = 999,

  /* ARC and CIRCLE, with angles in degrees */
  BT_CODE_RADIUS = 40,
  BT_CODE_START_ANGLE = 50,
  BT_CODE_END_ANGLE = 51,

  /* TEXT, ATTRIB and MTEXT */
  BT_CODE_TEXT_HEIGHT = 40,
  BT_CODE_ATTACHMENT = 71,
  BT_CODE_JUSTIFICATION = 72,
  BT_CODE_TEXT_LEVEL = 73,
  BT_CODE_ATTRIBUTE_LEVEL = 74,

  /* HATCH */
  BT_CODE_IS_SOLID = 70,
  BT_CODE_EDGE_KIND = 72,
  BT_CODE_IS_COUNTER_CLOCKWISE = 73,
  BT_CODE_HATCH_STYLE = 75,
  BT_CODE_LOOP_FLAGS = 92,
  BT_CODE_EDGE_DEGREE = 94,

  /* meshes */
  BT_CODE_FACE_CORNER = 71, /* and the next three */
  BT_CODE_MESH_ROWS = 71,
  BT_CODE_MESH_COLUMNS = 72,
  BT_CODE_LIST_ITEM = 90,
  BT_CODE_FACE_LIST = 93,

  /* ELLIPSE, with parameters in radians */
  BT_CODE_MAJOR_AXIS = 11,
  BT_CODE_AXIS_RATIO = 40,
  BT_CODE_START_PARAMETER = 41,
  BT_CODE_END_PARAMETER = 42,

  /* LWPOLYLINE and VERTEX */
  BT_CODE_ELEVATION = 38,
  BT_CODE_START_WIDTH = 40,
  BT_CODE_END_WIDTH = 41,
  BT_CODE_BULGE = 42,
  BT_CODE_CONSTANT_WIDTH = 43,
  BT_CODE_VERTEX_COUNT = 90,

  /* SPLINE */
  BT_CODE_FIT_POINT = 11,
  BT_CODE_START_TANGENT = 12,
  BT_CODE_END_TANGENT = 13,
  BT_CODE_KNOT = 40,
  BT_CODE_WEIGHT = 41,
  BT_CODE_DEGREE = 71,
  BT_CODE_KNOT_COUNT = 72,
  BT_CODE_CONTROL_POINT_COUNT = 73,
  BT_CODE_FIT_POINT_COUNT = 74,

  /* INSERT, with its rotation in degrees */
  BT_CODE_SCALE_X = 41,
  BT_CODE_SCALE_Y = 42,
  BT_CODE_SCALE_Z = 43,
  BT_CODE_COLUMN_SPACING = 44,
  BT_CODE_ROW_SPACING = 45,
  BT_CODE_ROTATION = 50,
  BT_CODE_COLUMN_COUNT = 70,
  BT_CODE_ROW_COUNT = 71,

  /* LTYPE and LAYER */
  BT_CODE_PATTERN_LENGTH = 40,
  BT_CODE_DASH_LENGTH = 49, /* negative for a gap */
  BT_CODE_ALIGNMENT = 72,
  BT_CODE_DASH_COUNT = 73,
  BT_CODE_DASH_KIND = 74,
  BT_CODE_PLOTS = 290,
  BT_CODE_PLOT_STYLE = 390,

  /* dictionaries */
  BT_CODE_DEFAULT_ENTRY = 340,
  BT_CODE_ENTRY = 350,
};

/* From the code of a point's x to that of its y, and on to its z. */
#define BT_CODE_AXIS_STEP 10

/* A SPLINE's flags. */
enum {
  BT_DXF_SPLINE_CLOSED = 1,
  BT_DXF_SPLINE_PERIODIC = 2,
  BT_DXF_SPLINE_RATIONAL = 4,
  BT_DXF_SPLINE_PLANAR = 8
};

/* DXF gives the height of a capital, which is this share of a font's size. */
#define BT_DXF_CAPITAL_HEIGHT 0.7

/* Everything that one picture of the canvas depends on, as plain data.
 *
 * Pixels are those of the frame's view. Whatever draws a frame takes a Cairo context whose user
 * space is those pixels, and which but for the overlay suits bt_pixels_open(). It skips what its
 * clip leaves out, and does not restore its source or its line style. */
#pragma once

#include "milling/bt-program.h"
#include "model/bt-selection.h"
#include "pictures/bt-mipmap.h"
#include "primitives/bt-tessellate.h"
#include "solved/bt-survey.h"

/* What can be switched on. All but the grid apply to the active curve. */
typedef enum {
  BT_SHOW_GRID = 1 << 0,
  BT_SHOW_COMB = 1 << 1,
  BT_SHOW_COLOURS = 1 << 2,      /* by conic type */
  BT_SHOW_CONSTRUCTION = 1 << 3, /* control polygons, and points that the algorithm added */
  BT_SHOW_MARKS = 1 << 4,        /* inflections, peaks of curvature and the smallest radius */
  BT_SHOW_COMPARISON = 1 << 5,   /* each algorithm on the same nodes */
  BT_SHOW_MAGNIFIED_RESIDUALS = 1 << 6, /* of a fit */
  BT_SHOW_EDGE_LENGTHS = 1 << 7,
  BT_SHOW_DRAWING_ALONE = 1 << 8, /* as it would be exported, and none of the above */
} BtShow;

typedef struct {
  guint shown;      /* of BtShow */
  double comb_gain; /* 1 for teeth of the usual length */
} BtDisplay;

/* What a point was snapped to, in pixels. */
typedef struct {
  bool active;     /* it was snapped, and the other fields hold */
  BtVec pixel;     /* where it went */
  BtVec guides[2]; /* lines run from these to the point */
  int guide_count; /* how many of them are used */
} BtSnapped;

/* What comes and goes with the pointer. */
typedef struct {
  bool has_pointer; /* the pointer is over the canvas */
  bool is_pressed;  /* and a gesture has begun */
  bool is_dragging;
  BtVec pointer;        /* in pixels */
  BtNodeIndex hovered;  /* or BT_NO_NODE_INDEX */
  int probed_curve;     /* the curve that is pointed at, or BT_NO_CURVE */
  BtPathLocation probe; /* where on that curve */
  int pointed_fill;     /* a curve of the filled part that is pointed at, or BT_NO_CURVE */
  int hovered_handle;   /* an index into bt_frame_handles(), or -1 */
  BtBox band;           /* a rubber band, in pixels; or empty */
  GArray *stroke;       /* of BtVec in document units: the pencil's line, or measured points */
  bool is_measuring;    /* the stroke is the latter, and its last point follows the pointer */
  char caption[48];     /* beside the pointer: how far a drag has got; or empty */
  BtSnapped snapped;
  BtNodeIndex explained; /* the node whose warning is being read, or BT_NO_NODE_INDEX */
  bool has_menu;         /* the context menu was opened at `pointer` */
  BtNodeRef compared[2]; /* a node of each edge whose length is watched; or all 0 */
  BtOutline *ghost;      /* a curve as it was, or NULL; the editor owns it */
  BtId ghost_of;
} BtOverlay;

/* It owns nothing, and is valid while what it points to is. The selection and the overlay must
 * refer to curves and nodes that the scene has. */
typedef struct {
  const BtScene *scene;
  /* As a drag found it, so that combs keep their scale; or NULL. */
  const BtScene *scene_before_edit;
  const BtScene *comparison; /* each algorithm on the active curve's nodes; or NULL */
  const BtProgram *program;  /* that would mill the scene; or NULL */
  const BtSelection *selection;
  const BtOverlay *overlay;
  const BtView *view;
  const BtPalette *palette; /* may be NULL if the frame is not drawn */
  BtDisplay display;
  const BtMipmap *mipmap; /* of the reference image, or NULL */
} BtFrame;

/* The scale of the comb of one of the scene's curves. It holds still during a drag. */
BtCombScale bt_frame_comb_scale (const BtFrame *frame, int curve);

/* Whether a curve is a fit with a residual larger than rounding. */
bool bt_has_residuals (const BtOutline *outline);

/* How many times their length a fit's residuals are drawn: a round number, and at least 1. */
double bt_frame_residual_gain (const BtFrame *frame, const BtOutline *outline);

/* An edge of one of a scene's curves. */
typedef struct {
  const BtOutline *outline; /* NULL for none */
  BtEdge edge;
} BtSceneEdge;

/* One of the overlay's two; none if its node is gone or hidden. */
BtSceneEdge bt_frame_compared_edge (const BtFrame *frame, int which);

/* The active curve, valid while the scene is; NULL if there is none, or it is hidden. */
const BtOutline *bt_frame_active_curve (const BtFrame *frame);

/* A flag for each curve, to be freed: whether it is the active one, or changes with that. */
bool *bt_frame_foreground (const BtFrame *frame);

/* Whether one of the scene's curves is the active one, or another of its part. */
static inline bool
bt_frame_is_in_active_part (const BtFrame *frame, int curve)
{
  return frame->selection->curve != BT_NO_CURVE &&
         (bt_scene_part_first (frame->scene, curve) ==
          bt_scene_part_first (frame->scene, frame->selection->curve));
}

/* With more nodes selected, spans show no handles. */
#define BT_MAX_SHOWN_SPANS 24

/* Whether one span is selected, and nothing else. */
static inline bool
bt_frame_has_lone_span (const BtFrame *frame)
{
  return bt_selection_count (frame->selection) == 2 &&
         bt_selection_span (frame->selection, frame->scene->document) != BT_NO_NODE;
}

/* Whether any of the flags in `what` is on. */
static inline bool
bt_frame_shows (const BtFrame *frame, BtShow what)
{
  return (frame->display.shown & what) != 0;
}

/* Where one of the scene's nodes is drawn. */
static inline BtVec
bt_frame_node_pixel (const BtFrame *frame, BtNodeIndex index)
{
  return bt_view_to_screen (frame->view, bt_document_node (frame->scene->document, index)->point);
}

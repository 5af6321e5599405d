/* Everything that one picture of the canvas depends on, and how it is drawn. */
#pragma once

#include "model/bt-selection.h"
#include "primitives/bt-mipmap.h"
#include "primitives/bt-tessellate.h"
#include "solved/bt-scene.h"

typedef enum {
  BT_SHOW_GRID = 1 << 0,
  BT_SHOW_COMB = 1 << 1,
  BT_SHOW_COLOURS = 1 << 2,
  BT_SHOW_CONSTRUCTION = 1 << 3,
  BT_SHOW_MARKS = 1 << 4,
  BT_SHOW_COMPARISON = 1 << 5,
  BT_SHOW_MAGNIFIED_RESIDUALS = 1 << 6,
} BtShow;

typedef struct {
  guint shown; /* of BtShow */
  double comb_gain;
} BtDisplay;

/* What a point was snapped to, in pixels. */
typedef struct {
  bool active;
  BtVec pixel;
  BtVec guides[2]; /* lines run from these to the point */
  int guide_count;
} BtSnapped;

/* What comes and goes with the pointer. */
typedef struct {
  bool has_pointer;
  BtVec pointer;       /* in pixels */
  BtNodeIndex hovered; /* its curve is BT_NO_CURVE if there is none */
  int probed_curve;    /* the curve that is pointed at, or BT_NO_CURVE */
  BtPathLocation probe;
  int hovered_handle; /* an index into the frame's handles, or -1 */
  BtBox band;         /* a rubber band, in pixels; or empty */
  GArray *stroke;     /* of BtVec: what the pencil has drawn so far, or a length being measured */
  char caption[48];   /* beside the pointer: how far a drag has got; or empty */
  BtSnapped snapped;
  BtNodeIndex explained; /* the node whose warning is being read */
} BtOverlay;

typedef struct {
  const BtScene *scene;
  const BtScene
      *scene_before_edit;    /* as a drag found it, so that combs keep their scale; or NULL */
  const BtScene *comparison; /* the other algorithms on the active curve's nodes; or NULL */
  const BtSelection *selection;
  const BtOverlay *overlay;
  const BtView *view;
  const BtPalette *palette;
  BtDisplay display;
  const BtMipmap *mipmap; /* the backdrop's, or NULL */
} BtFrame;

/* The canvas is the drawing with the overlay on top. Both skip what the clip leaves out. */
void bt_draw_scene (cairo_t *cr, const BtFrame *frame);
void bt_draw_overlay (cairo_t *cr, const BtFrame *frame);

BtCombScale bt_frame_comb_scale (const BtFrame *frame, int curve);

/* How many times their length a fit's whiskers are drawn. */
double bt_frame_residual_gain (const BtFrame *frame, const BtSolvedCurve *solved);

/* The active curve, if it is visible. */
const BtSolvedCurve *bt_frame_active_curve (const BtFrame *frame);

/* The distance between the finest lines of the grid, in the document's unit. */
double bt_grid_step (const BtView *view);

static inline bool
bt_frame_shows (const BtFrame *frame, BtShow what)
{
  return (frame->display.shown & what) != 0;
}

static inline BtVec
bt_frame_node_pixel (const BtFrame *frame, BtNodeIndex index)
{
  return bt_view_to_screen (frame->view, bt_document_node (frame->scene->document, index)->point);
}

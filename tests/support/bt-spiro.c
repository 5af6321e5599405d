#include "bt-spiro.h"

#include <spiroentrypoints.h>

struct BtSpiro {
  bezctx context; /* first, so that the callbacks can find the rest */
  spiro_cp *points;
  int count;
  BtPath *path;
  BtVec pen;
};

static void
draw (bezctx *context, BtSegment segment)
{
  BtSpiro *spiro = (BtSpiro *) context;

  if (spiro->path)
    bt_path_append (spiro->path, &segment, (BtProvenance) { 0 });
  spiro->pen = bt_segment_end (&segment);
}

static BtVec
pen_of (bezctx *context)
{
  return ((BtSpiro *) context)->pen;
}

static void
move_to (bezctx *context, double x, double y, int is_open)
{
  ((BtSpiro *) context)->pen = bt_vec (x, y);
}

static void
line_to (bezctx *context, double x, double y)
{
  draw (context, bt_segment_line (pen_of (context), bt_vec (x, y)));
}

static void
quad_to (bezctx *context, double x1, double y1, double x2, double y2)
{
  draw (context, bt_segment_conic (pen_of (context), bt_vec (x1, y1), bt_vec (x2, y2), 1));
}

static void
curve_to (bezctx *context, double x1, double y1, double x2, double y2, double x3, double y3)
{
  draw (context,
        bt_segment_cubic (pen_of (context), bt_vec (x1, y1), bt_vec (x2, y2), bt_vec (x3, y3)));
}

static void
mark_knot (bezctx *context, int knot)
{
}

BtSpiro *
bt_spiro_new (const GArray *nodes)
{
  BtSpiro *spiro = g_new (BtSpiro, 1);
  const BtNode *at = (const BtNode *) nodes->data;
  int count = (int) nodes->len;

  *spiro = (BtSpiro) { { move_to, line_to, quad_to, curve_to, mark_knot },
                       g_new (spiro_cp, count),
                       count };
  for (int i = 0; i < count; i++)
    spiro->points[i] = (spiro_cp) { at[i].point.x, at[i].point.y, SPIRO_G2 };
  return spiro;
}

void
bt_spiro_free (BtSpiro *spiro)
{
  g_free (spiro->points);
  g_free (spiro);
}

bool
bt_spiro_solve (BtSpiro *spiro, BtPath *path)
{
  spiro->path = path;
  return SpiroCPsToBezier0 (spiro->points, spiro->count, 1, &spiro->context) != 0;
}

/* Drawing straight into an image, for what is drawn by the thousand in every frame, where
 * Cairo's stroker would take most of the time. Each pixel's value depends only on the shape, never
 * on the clip, so a part that is drawn again matches the rest exactly.
 *
 * Places and lengths are in the user space of the context that the pixels were opened from. */
#pragma once

#include "primitives/bt-cairo.h"

typedef struct {
  cairo_surface_t *image;
  guint32 *data;              /* premultiplied ARGB, from the clip's corner */
  gsize stride;               /* in pixels */
  cairo_rectangle_int_t clip; /* in device pixels */
  BtVec origin;               /* of user space, in device pixels */
  double density;             /* device pixels to a unit of user space */
} BtPixels;

/* The context must draw on a 32-bit image, with at most a translation, and a rectangle for a clip.
 * Device pixels are counted without the image's offset. Do not draw through it until
 * bt_pixels_close(). */
BtPixels bt_pixels_open (cairo_t *cr);
void bt_pixels_close (BtPixels *pixels);

/* A clear image that covers so many units of user space, at this density. Destroy it. */
cairo_surface_t *bt_image_new (BtVec size, double density);

/* A smooth line with round ends and joins. No pixel is inked twice at a join. */
void bt_pixels_stroke (const BtPixels *pixels, const BtVec *points, int count, BtColour colour,
                       double width);

void bt_pixels_disc (const BtPixels *pixels, BtVec centre, double radius, BtColour colour);

/* A disc with an outline of that width round it. The fill must be opaque. */
void bt_pixels_dot (const BtPixels *pixels, BtVec centre, double radius, BtColour fill,
                    BtColour outline, double width);

/* Fills whole device pixels, so that the edges are crisp at any density. */
void bt_pixels_fill (const BtPixels *pixels, cairo_rectangle_int_t area, BtColour colour);

/* The whole device pixels that stand for a box: at least one each way, and as many for every box of
 * that size. */
cairo_rectangle_int_t bt_pixels_snap (const BtPixels *pixels, BtBox box);

/* The pixel that results from putting a colour over another. */
guint32 bt_pixel_over (BtColour colour, guint32 below);

static inline BtVec
bt_pixels_to_device (const BtPixels *pixels, BtVec point)
{
  return bt_add_scaled (pixels->origin, point, pixels->density);
}

/* A device pixel inside the clip. */
static inline guint32 *
bt_pixels_at (const BtPixels *pixels, int x, int y)
{
  return pixels->data + (y - pixels->clip.y) * pixels->stride + (x - pixels->clip.x);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtPixels, bt_pixels_close)

/* An update draws one patch, which covers all the tiles that changed. Those tiles are then windows
 * on the patch, so no pixel is copied, and it lives as long as any of them does. */

#include "cache/bt-raster-cache.h"

#include "cache/bt-damage.h"
#include "canvas/bt-compose-overlay.h"
#include "canvas/bt-compose-scene.h"
#include "primitives/bt-pixels.h"

/* In device pixels. Smaller tiles follow a change more closely, and cost GTK more in each frame. */
#define TILE_SIZE 256

struct BtRasterCache {
  GArray *tiles;             /* of BtTile */
  cairo_surface_t *backdrop; /* NULL until one has outlasted a frame, which in a pan none does */
  double density;

  /* What the tiles show. It holds its scenes, so that the same pointer means the same scene. */
  BtFrame frame;
  BtView view;
  BtSelection *selection;
  GPtrArray *scenes;
};

static void
clear_tile (gpointer tile)
{
  cairo_surface_destroy (((BtTile *) tile)->image);
}

BtRasterCache *
bt_raster_cache_new (void)
{
  BtRasterCache *cache = g_new0 (BtRasterCache, 1);

  cache->tiles = g_array_new (FALSE, FALSE, sizeof (BtTile));
  g_array_set_clear_func (cache->tiles, clear_tile);
  cache->scenes = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_scene_unref);
  return cache;
}

void
bt_raster_cache_free (BtRasterCache *cache)
{
  g_array_unref (cache->tiles);
  g_clear_pointer (&cache->backdrop, cairo_surface_destroy);
  g_clear_pointer (&cache->selection, bt_selection_free);
  g_ptr_array_unref (cache->scenes);
  g_free (cache);
}

static void
remember (BtRasterCache *cache, const BtFrame *frame)
{
  const BtScene *scenes[] = { frame->scene, frame->scene_before_edit, frame->comparison };

  g_ptr_array_set_size (cache->scenes, 0);
  for (guint i = 0; i < G_N_ELEMENTS (scenes); i++)
    if (scenes[i])
      g_ptr_array_add (cache->scenes, bt_scene_ref (scenes[i]));
  g_clear_pointer (&cache->selection, bt_selection_free);
  cache->selection = bt_selection_copy (frame->selection);
  cache->view = *frame->view;
  cache->frame = *frame;
  cache->frame.selection = cache->selection;
  cache->frame.view = &cache->view;
  cache->frame.overlay = NULL;
  cache->frame.program = NULL;
}

/* The whole pixels that a box touches in a view, with `density` of them to one of the view's. */
static cairo_rectangle_int_t
whole_pixels (BtBox box, const BtView *view, double density)
{
  if (!bt_box_overlaps (box, bt_view_box (view)))
    return (cairo_rectangle_int_t) { 0 };

  int x = (int) floor (fmax (box.min.x, 0) * density);
  int y = (int) floor (fmax (box.min.y, 0) * density);

  return (cairo_rectangle_int_t) { x, y, (int) ceil (fmin (box.max.x, view->width) * density) - x,
                                   (int) ceil (fmin (box.max.y, view->height) * density) - y };
}

/* True if they are new ones, which have no images yet. */
static bool
lay_tiles (BtRasterCache *cache, const BtView *view, double density)
{
  cairo_rectangle_int_t all = whole_pixels (bt_view_box (view), view, density);

  if (cache->density == density && cache->view.width == view->width &&
      cache->view.height == view->height)
    return false;

  cache->density = density;
  g_array_set_size (cache->tiles, 0);
  for (int y = 0; y < all.height; y += TILE_SIZE) {
    for (int x = 0; x < all.width; x += TILE_SIZE) {
      BtTile tile = { { x, y, MIN (TILE_SIZE, all.width - x), MIN (TILE_SIZE, all.height - y) } };

      g_array_append_val (cache->tiles, tile);
    }
  }
  return true;
}

static bool
overlap (cairo_rectangle_int_t a, cairo_rectangle_int_t b)
{
  return MAX (a.x, b.x) < MIN (a.x + a.width, b.x + b.width) &&
         MAX (a.y, b.y) < MIN (a.y + a.height, b.y + b.height);
}

/* Marks as new the tiles that the damage touches, and returns what they cover. */
static cairo_rectangle_int_t
mark_tiles (GArray *tiles, cairo_rectangle_int_t damage)
{
  cairo_rectangle_int_t covered = { 0 };

  for (guint i = 0; i < tiles->len; i++) {
    BtTile *tile = &g_array_index (tiles, BtTile, i);

    tile->is_new = overlap (tile->area, damage);
    if (!tile->is_new)
      continue;
    if (covered.width == 0)
      covered = tile->area;
    covered.width = tile->area.x + tile->area.width - covered.x;
    covered.height = tile->area.y + tile->area.height - covered.y;
  }
  return covered;
}

/* Its pixels are not set: Cairo would clear memory of its own first. */
static cairo_surface_t *
patch_new (cairo_rectangle_int_t area, double density)
{
  static const cairo_user_data_key_t key;
  int stride = cairo_format_stride_for_width (CAIRO_FORMAT_ARGB32, area.width);
  guint8 *pixels = g_malloc_n (area.height, stride);
  cairo_surface_t *patch = cairo_image_surface_create_for_data (pixels, CAIRO_FORMAT_ARGB32,
                                                                area.width, area.height, stride);

  cairo_surface_set_user_data (patch, &key, pixels, g_free);
  cairo_surface_set_device_scale (patch, density, density);
  cairo_surface_set_device_offset (patch, -area.x, -area.y);
  return patch;
}

/* An image that shares the patch's pixels in this area of the canvas. */
static cairo_surface_t *
window_on (cairo_surface_t *patch, cairo_rectangle_int_t covered, cairo_rectangle_int_t area)
{
  static const cairo_user_data_key_t key;
  int stride = cairo_image_surface_get_stride (patch);
  guint8 *corner = cairo_image_surface_get_data (patch) + (gsize) (area.y - covered.y) * stride +
                   (area.x - covered.x) * sizeof (guint32);
  cairo_surface_t *window = cairo_image_surface_create_for_data (corner, CAIRO_FORMAT_RGB24,
                                                                 area.width, area.height, stride);

  cairo_surface_set_user_data (window, &key, cairo_surface_reference (patch),
                               (cairo_destroy_func_t) cairo_surface_destroy);
  return window;
}

static void
restore_backdrop (BtRasterCache *cache, cairo_t *cr, const BtFrame *frame)
{
  if (!cache->backdrop) {
    cache->backdrop = bt_image_new (bt_view_box (frame->view).max, cache->density);

    g_autoptr (cairo_t) own = cairo_create (cache->backdrop);

    bt_draw_backdrop (own, frame);
  }
  cairo_set_source_surface (cr, cache->backdrop, 0, 0);
  cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  cairo_paint (cr);
  cairo_set_operator (cr, CAIRO_OPERATOR_OVER);
}

static void
renew_tiles (BtRasterCache *cache, const BtFrame *frame, cairo_rectangle_int_t covered,
             bool keeps_backdrop)
{
  g_autoptr (cairo_surface_t) patch = patch_new (covered, cache->density);
  g_autoptr (cairo_t) cr = cairo_create (patch);

  if (keeps_backdrop && !bt_backdrop_is_bare (frame))
    restore_backdrop (cache, cr, frame);
  else
    bt_draw_backdrop (cr, frame);
  bt_draw_foreground (cr, frame);
  cairo_surface_flush (patch);

  for (guint i = 0; i < cache->tiles->len; i++) {
    BtTile *tile = &g_array_index (cache->tiles, BtTile, i);

    if (tile->is_new) {
      cairo_surface_destroy (tile->image);
      tile->image = window_on (patch, covered, tile->area);
    }
  }
}

const GArray *
bt_raster_cache_update (BtRasterCache *cache, const BtFrame *frame, double density)
{
  g_return_val_if_fail (cache != NULL && density > 0, NULL);

  bool keeps_backdrop =
      !lay_tiles (cache, frame->view, density) && bt_frame_same_backdrop (&cache->frame, frame);
  BtBox damage =
      keeps_backdrop ? bt_frame_damage (&cache->frame, frame) : bt_view_box (frame->view);
  cairo_rectangle_int_t covered =
      mark_tiles (cache->tiles, whole_pixels (damage, frame->view, density));

  if (!keeps_backdrop)
    g_clear_pointer (&cache->backdrop, cairo_surface_destroy);
  if (covered.width > 0)
    renew_tiles (cache, frame, covered, keeps_backdrop);
  remember (cache, frame);
  return cache->tiles;
}

cairo_surface_t *
bt_record_overlay (const BtFrame *frame, cairo_rectangle_int_t *extents)
{
  cairo_surface_t *recording = cairo_recording_surface_create (
      CAIRO_CONTENT_COLOR_ALPHA,
      &(cairo_rectangle_t) { 0, 0, frame->view->width, frame->view->height });
  g_autoptr (cairo_t) cr = cairo_create (recording);
  BtVec corner = { 0 };
  BtVec size = { 0 };

  bt_draw_overlay (cr, frame);
  cairo_recording_surface_ink_extents (recording, &corner.x, &corner.y, &size.x, &size.y);
  *extents = whole_pixels (size.x > 0 ? bt_box_grow ((BtBox) { corner, bt_add (corner, size) }, 1)
                                      : bt_box_empty (),
                           frame->view, 1);
  return recording;
}

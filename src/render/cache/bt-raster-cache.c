/* An update draws all that may have changed into one scratch image. Only the tiles that then look
 * different are copied from it, so GTK repaints no others. */

#include "cache/bt-raster-cache.h"

#include "cache/bt-damage.h"
#include "canvas/bt-compose-overlay.h"
#include "canvas/bt-compose-scene.h"
#include "primitives/bt-pixels.h"
#include <string.h>

/* In device pixels. Smaller tiles follow a change more closely, and cost GTK more in each frame. */
#define TILE_SIZE 128

struct BtRasterCache {
  GArray *tiles;             /* of BtTile */
  cairo_surface_t *backdrop; /* NULL until one has outlasted a frame, which in a pan none does */
  guint8 *scratch;           /* room for the pixels of the whole view */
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
  g_free (cache->scratch);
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
  g_free (cache->scratch);
  cache->scratch = g_malloc_n ((gsize) all.width * all.height, sizeof (guint32));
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

/* Its pixels are as the last update left them. */
static cairo_surface_t *
patch_new (const BtRasterCache *cache, cairo_rectangle_int_t area)
{
  cairo_surface_t *patch =
      cairo_image_surface_create_for_data (cache->scratch, CAIRO_FORMAT_ARGB32, area.width,
                                           area.height, area.width * (int) sizeof (guint32));

  cairo_surface_set_device_scale (patch, cache->density, cache->density);
  cairo_surface_set_device_offset (patch, -area.x, -area.y);
  return patch;
}

/* In bytes throughout, so that the compiler can take sixteen at a time. */
static bool
rows_look_alike (const guint8 *a, const guint8 *b, gsize size, int leeway)
{
  guint8 most = 0;

  if (memcmp (a, b, size) == 0)
    return true;
  for (gsize i = 0; i < size; i++) {
    guint8 high = MAX (a[i], b[i]);
    guint8 low = MIN (a[i], b[i]);
    guint8 difference = high - low;

    most = MAX (most, difference);
  }
  return most <= leeway;
}

/* `pixels` is the tile's corner in the patch. */
static void
renew_tile (BtTile *tile, const guint8 *pixels, gsize stride, int leeway)
{
  static const cairo_user_data_key_t key;
  gsize size = tile->area.width * sizeof (guint32);

  tile->is_new = !tile->image;
  for (int y = 0; y < tile->area.height && !tile->is_new; y++)
    tile->is_new = !rows_look_alike (cairo_image_surface_get_data (tile->image) + y * size,
                                     pixels + y * stride, size, leeway);
  if (!tile->is_new)
    return;

  /* Cairo would clear memory of its own first. */
  guint8 *copy = g_malloc_n (tile->area.height, size);

  for (int y = 0; y < tile->area.height; y++)
    memcpy (copy + y * size, pixels + y * stride, size);
  cairo_surface_destroy (tile->image);
  tile->image = cairo_image_surface_create_for_data (copy, CAIRO_FORMAT_RGB24, tile->area.width,
                                                     tile->area.height, (int) size);
  cairo_surface_set_user_data (tile->image, &key, copy, g_free);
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
  g_autoptr (cairo_surface_t) patch = patch_new (cache, covered);
  g_autoptr (cairo_t) cr = cairo_create (patch);
  gsize stride = cairo_image_surface_get_stride (patch);

  if (keeps_backdrop && !bt_backdrop_is_bare (frame))
    restore_backdrop (cache, cr, frame);
  else
    bt_draw_backdrop (cr, frame);
  bt_draw_foreground (cr, frame);
  cairo_surface_flush (patch);

  for (guint i = 0; i < cache->tiles->len; i++) {
    BtTile *tile = &g_array_index (cache->tiles, BtTile, i);

    if (tile->is_new)
      renew_tile (tile,
                  cache->scratch + (tile->area.y - covered.y) * stride +
                      (tile->area.x - covered.x) * sizeof (guint32),
                  stride, frame->scene_before_edit ? BT_UNSEEN_LEVELS : 0);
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

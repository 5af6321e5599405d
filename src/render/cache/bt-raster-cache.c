#include "cache/bt-raster-cache.h"

#include "cache/bt-damage.h"
#include "canvas/bt-compose-overlay.h"
#include "canvas/bt-compose-scene.h"

struct BtRasterCache {
  cairo_surface_t *surface;
  int density;

  /* What the surface shows. It holds its scenes, so that the same pointer means the same scene. */
  BtFrame frame;
  BtView view;
  BtSelection *selection;
  GPtrArray *scenes;
};

BtRasterCache *
bt_raster_cache_new (void)
{
  BtRasterCache *cache = g_new0 (BtRasterCache, 1);

  cache->scenes = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_scene_unref);
  return cache;
}

void
bt_raster_cache_free (BtRasterCache *cache)
{
  g_clear_pointer (&cache->surface, cairo_surface_destroy);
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
}

/* True if the surface is a new one. */
static bool
fit_surface (BtRasterCache *cache, const BtView *view, int density)
{
  if (cache->surface && cache->density == density && cache->view.width == view->width &&
      cache->view.height == view->height)
    return false;

  g_clear_pointer (&cache->surface, cairo_surface_destroy);
  cache->surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, density * (int) ceil (view->width), density * (int) ceil (view->height));
  cache->density = density;
  cairo_surface_set_device_scale (cache->surface, density, density);
  return true;
}

static cairo_rectangle_int_t
whole_pixels (BtBox box, const BtView *view)
{
  if (!bt_box_overlaps (box, bt_view_box (view)))
    return (cairo_rectangle_int_t){ 0 };

  int x = (int) floor (fmax (box.min.x, 0));
  int y = (int) floor (fmax (box.min.y, 0));

  return (cairo_rectangle_int_t){ x, y, (int) ceil (fmin (box.max.x, view->width)) - x,
                                  (int) ceil (fmin (box.max.y, view->height)) - y };
}

cairo_rectangle_int_t
bt_raster_cache_update (BtRasterCache *cache, const BtFrame *frame, int density)
{
  g_return_val_if_fail (cache != NULL && density >= 1, (cairo_rectangle_int_t){ 0 });

  bool is_blank = fit_surface (cache, frame->view, density);
  cairo_rectangle_int_t damage = whole_pixels (
      is_blank ? bt_view_box (frame->view) : bt_frame_damage (&cache->frame, frame), frame->view);

  if (damage.width > 0 && damage.height > 0) {
    g_autoptr (cairo_t) cr = cairo_create (cache->surface);

    cairo_rectangle (cr, damage.x, damage.y, damage.width, damage.height);
    cairo_clip (cr);
    bt_draw_scene (cr, frame);
    cairo_surface_flush (cache->surface);
  }
  remember (cache, frame);
  return damage;
}

cairo_surface_t *
bt_raster_cache_surface (BtRasterCache *cache)
{
  return cache->surface;
}

cairo_surface_t *
bt_record_overlay (const BtFrame *frame, cairo_rectangle_int_t *extents)
{
  g_return_val_if_fail (frame != NULL && extents != NULL, NULL);

  cairo_surface_t *recording = cairo_recording_surface_create (
      CAIRO_CONTENT_COLOR_ALPHA,
      &(cairo_rectangle_t){ 0, 0, frame->view->width, frame->view->height });
  g_autoptr (cairo_t) cr = cairo_create (recording);
  BtVec corner = { 0 };
  BtVec size = { 0 };

  bt_draw_overlay (cr, frame);
  cairo_recording_surface_ink_extents (recording, &corner.x, &corner.y, &size.x, &size.y);
  *extents = whole_pixels (size.x > 0 ? bt_box_grow ((BtBox){ corner, bt_add (corner, size) }, 1)
                                      : bt_box_empty (),
                           frame->view);
  return recording;
}

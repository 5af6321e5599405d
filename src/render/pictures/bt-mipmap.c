#include "pictures/bt-mipmap.h"

/* Halving stops at this width. An image shown much narrower than that shimmers. */
#define SMALLEST_LEVEL 256

/* Cairo cannot magnify much further than this. */
#define MAX_MAGNIFICATION 4000.0

struct BtMipmap {
  BtPicture *picture;
  double aspect;     /* its height over its width */
  GPtrArray *levels; /* of cairo_surface_t, each half the size of the one before */
};

static BtVec
size_of (cairo_surface_t *surface)
{
  return bt_vec (cairo_image_surface_get_width (surface), cairo_image_surface_get_height (surface));
}

static void
paint_scaled (cairo_t *cr, cairo_surface_t *surface, BtBox box, double opacity)
{
  BtBox clip = bt_cairo_clip (cr);
  BtVec scale =
      bt_vec (bt_box_size (box).x / size_of (surface).x, bt_box_size (box).y / size_of (surface).y);
  BtVec low = bt_vec (fmax (box.min.x, clip.min.x), fmax (box.min.y, clip.min.y));
  BtVec high = bt_vec (fmin (box.max.x, clip.max.x), fmin (box.max.y, clip.max.y));

  if (!bt_box_overlaps (box, clip) ||
      !(scale.x < MAX_MAGNIFICATION && scale.x > 1 / MAX_MAGNIFICATION && scale.y > 0))
    return;

  cairo_save (cr);
  cairo_rectangle (cr, round (low.x), round (low.y), round (high.x) - round (low.x),
                   round (high.y) - round (low.y));
  cairo_clip (cr);
  cairo_translate (cr, box.min.x, box.min.y);
  cairo_scale (cr, scale.x, scale.y);
  cairo_set_source_surface (cr, surface, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  cairo_paint_with_alpha (cr, opacity);
  cairo_restore (cr);
}

static cairo_surface_t *
halved (cairo_surface_t *surface)
{
  BtVec size = bt_vec (ceil (size_of (surface).x / 2), ceil (size_of (surface).y / 2));
  cairo_surface_t *half =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size.x, (int) size.y);
  g_autoptr (cairo_t) cr = cairo_create (half);

  paint_scaled (cr, surface, (BtBox) { bt_vec (0, 0), size }, 1);
  return half;
}

BtMipmap *
bt_mipmap_new (const BtPicture *upright, const BtSheet *sheet, GError **error)
{
  BtPicture *picture = sheet->present
                           ? bt_picture_rectified (upright, &sheet->corners, sheet->aspect, error)
                           : bt_picture_ref (upright);

  if (!picture)
    return NULL;

  BtMipmap *mipmap = g_atomic_rc_box_new (BtMipmap);
  cairo_surface_t *level = picture->surface;

  *mipmap =
      (BtMipmap) { picture, sheet->present ? sheet->aspect : size_of (level).y / size_of (level).x,
                   g_ptr_array_new_with_free_func ((GDestroyNotify) cairo_surface_destroy) };
  g_ptr_array_add (mipmap->levels, cairo_surface_reference (level));
  while (size_of (level).x > SMALLEST_LEVEL) {
    level = halved (level);
    g_ptr_array_add (mipmap->levels, level);
  }
  return mipmap;
}

BtMipmap *
bt_mipmap_decode (const BtReferenceImage *reference_image, GError **error)
{
  g_autoptr (BtPicture) upright =
      bt_picture_decode (reference_image->data, (int) reference_image->orientation, error);

  return upright ? bt_mipmap_new (upright, &reference_image->sheet, error) : NULL;
}

const BtPicture *
bt_mipmap_picture (const BtMipmap *mipmap)
{
  return mipmap->picture;
}

BtMipmap *
bt_mipmap_ref (const BtMipmap *mipmap)
{
  return g_atomic_rc_box_acquire ((gpointer) mipmap);
}

static void
mipmap_clear (gpointer data)
{
  BtMipmap *mipmap = data;

  g_ptr_array_unref (mipmap->levels);
  bt_picture_unref (mipmap->picture);
}

void
bt_mipmap_unref (BtMipmap *mipmap)
{
  g_atomic_rc_box_release_full (mipmap, mipmap_clear);
}

BtBox
bt_mipmap_box (const BtMipmap *mipmap, const BtReferenceImage *reference_image)
{
  BtVec half = bt_scale (bt_vec (1, mipmap->aspect), reference_image->width / 2);

  return (BtBox) { bt_sub (reference_image->centre, half), bt_add (reference_image->centre, half) };
}

void
bt_mipmap_draw (const BtMipmap *mipmap, cairo_t *cr, const BtView *view,
                const BtReferenceImage *reference_image, double alpha)
{
  BtBox box = bt_mipmap_box (mipmap, reference_image);
  double density = 1;
  guint level = 0;

  cairo_surface_get_device_scale (cairo_get_target (cr), &density, NULL);
  while (level + 1 < mipmap->levels->len && size_of (mipmap->levels->pdata[level + 1]).x >=
                                                reference_image->width * view->scale * density)
    level++;
  paint_scaled (cr, mipmap->levels->pdata[level],
                bt_box_of_corners (bt_view_plane_to_screen (view, box.min),
                                   bt_view_plane_to_screen (view, box.max)),
                alpha * reference_image->opacity);
}

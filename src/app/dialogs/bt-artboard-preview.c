#include "dialogs/bt-artboard-preview.h"

#include "bt-format.h"
#include "paper/bt-draw-toolpath.h"

#include "paper/bt-draw-artboard.h"
#include <glib/gi18n.h>

#define MARGIN 16

/* A preview need be no finer than a screen. */
#define RELATIVE_TOLERANCE 5e-4

struct _BtArtboardPreview {
  GtkDrawingArea parent_instance;

  BtArtboard *artboard;
  BtTiling tiling;
  bool has_page;      /* if not, the drawing gets a little room all the same */
  BtVec middle;       /* of the drawing, in the document's unit */
  BtProgram *program; /* or NULL */
};

G_DEFINE_FINAL_TYPE (BtArtboardPreview, bt_artboard_preview, GTK_TYPE_DRAWING_AREA)

static BtBox
paper_box (const BtArtboardPreview *self)
{
  BtBox box = { bt_vec (0, 0), bt_vec (self->artboard->width, self->artboard->height) };

  for (int page = 0; page < bt_tiling_pages (&self->tiling); page++)
    box = bt_box_union (box, bt_tiling_area (&self->tiling, page));
  return box;
}

static void
add_box (cairo_t *cr, BtBox box)
{
  cairo_rectangle (cr, box.min.x, box.min.y, box.max.x - box.min.x, box.max.y - box.min.y);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const BtArtboardPreview *self = BT_ARTBOARD_PREVIEW (area);

  if (!self->artboard)
    return;

  BtBox paper = paper_box (self);
  BtVec size = bt_sub (paper.max, paper.min);
  double scale = fmin ((width - 2 * MARGIN) / size.x, (height - 2 * MARGIN) / size.y);

  if (!(scale > 0) || !isfinite (scale))
    return;
  cairo_save (cr);
  cairo_translate (cr, width / 2.0, height / 2.0);
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, -bt_box_centre (paper).x, -bt_box_centre (paper).y);
  add_box (cr, self->has_page ? paper : bt_box_grow (paper, MARGIN / 2.0 / scale));
  bt_cairo_paint (cr, (BtColour) { 0xffffff, 1 }, (BtColour) { 0x000000, 0.25 }, 1 / scale);
  for (int page = 0; page < bt_tiling_pages (&self->tiling); page++) {
    add_box (cr, bt_tiling_area (&self->tiling, page));
    bt_cairo_paint (cr, (BtColour) { 0x3584e4, 0.06 }, (BtColour) { 0x3584e4, 0.5 }, 1 / scale);
  }
  bt_artboard_draw (self->artboard, cr, 1 / scale);
  cairo_restore (cr);
  if (self->program) {
    BtView view = { BT_PLANE_TOP, self->middle,
                    scale * bt_unit_in_mm (self->program->scene->document->unit) };

    bt_view_resize (&view, width, height);
    bt_draw_toolpath (cr, &view, self->program);
    bt_draw_tabs_and_spots (cr, &view, self->program, bt_palette_get (false, false));
  }
}

static void
clear (BtArtboardPreview *self)
{
  g_clear_pointer (&self->artboard, bt_artboard_free);
  g_clear_pointer (&self->program, bt_program_unref);
  self->tiling = (BtTiling) { 0 };
}

const BtArtboard *
bt_artboard_preview_show (BtArtboardPreview *self, const BtScene *scene, BtArtboardOptions options)
{
  clear (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (!scene)
    return NULL;

  double true_size =
      bt_box_diagonal (bt_scene_bounds (scene)) * bt_unit_in_mm (scene->document->unit);
  double size = options.diagonal > 0 ? options.diagonal : true_size;

  options.tolerance = size * RELATIVE_TOLERANCE + BT_FINEST_TOLERANCE;
  self->has_page = options.margin > 0;
  self->middle = bt_box_centre (bt_scene_bounds (scene));
  self->artboard = bt_artboard_new (scene, &options);
  return self->artboard;
}

void
bt_artboard_preview_add_sheets (BtArtboardPreview *self, const BtTiling *tiling)
{
  self->tiling = *tiling;
  self->has_page = true;
}

void
bt_artboard_preview_add_program (BtArtboardPreview *self, const BtProgram *program)
{
  g_return_if_fail (self->artboard != NULL && self->program == NULL);

  self->program = bt_program_ref (program);
}

static void
bt_artboard_preview_finalize (GObject *object)
{
  clear (BT_ARTBOARD_PREVIEW (object));
  G_OBJECT_CLASS (bt_artboard_preview_parent_class)->finalize (object);
}

static void
bt_artboard_preview_class_init (BtArtboardPreviewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_artboard_preview_finalize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
bt_artboard_preview_init (BtArtboardPreview *self)
{
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Preview"), -1);
}

#include "canvas/parts/bt-draw-curve.h"

/* Teeth fade in by this many steps. Each takes a stroke of its own; with fewer they pop in. */
#define STRENGTH_LEVELS 4
/* As a multiple of the teeth's. */
#define ENVELOPE_ALPHA 2.0

/* For curves that are not active. The width is in pixels. */
#define OTHER_CURVE_WIDTH 1.5
#define OTHER_CURVE_ALPHA 0.7

typedef struct {
  const BtCurveSample *at;
  int count;
} Samples;

static Samples
samples_of (const GArray *array)
{
  return (Samples){ (const BtCurveSample *) array->data, (int) array->len };
}

/* Adds the pieces of one type, along the curve or along the tips of its teeth. */
static void
add_line (cairo_t *cr, Samples samples, BtSegmentType type, bool of_tips)
{
  bool is_drawing = false;

  for (int i = 1; i < samples.count; i++) {
    const BtCurveSample *from = &samples.at[i - 1];
    const BtCurveSample *to = &samples.at[i];
    BtVec start = of_tips ? from->tip : from->point;
    BtVec end = of_tips ? to->tip : to->point;
    bool wanted = to->joined && from->type == type;

    if (wanted && !is_drawing)
      cairo_move_to (cr, start.x, start.y);
    if (wanted)
      cairo_line_to (cr, end.x, end.y);
    is_drawing = wanted;
  }
}

static void
draw_teeth (cairo_t *cr, Samples samples, BtSegmentType type, BtColour colour)
{
  BtBox clip = bt_cairo_clip (cr);

  for (int level = 1; level <= STRENGTH_LEVELS; level++) {
    for (int i = 0; i < samples.count; i++) {
      const BtCurveSample *sample = &samples.at[i];

      if (sample->type == type && (int) round (sample->strength * STRENGTH_LEVELS) == level &&
          bt_box_overlaps (clip, bt_box_of_corners (sample->point, sample->tip)))
        bt_cairo_line (cr, sample->point, sample->tip);
    }
    bt_cairo_stroke (cr, bt_colour_faded (colour, (double) level / STRENGTH_LEVELS), 1);
  }
}

void
bt_add_outline (cairo_t *cr, const BtView *view, const BtPath *path, const BtMeasures *measures)
{
  g_autoptr (GArray) samples =
      bt_tessellate (path, measures, &(BtTessellateOptions){ view, bt_cairo_clip (cr) });

  add_line (cr, samples_of (samples), BT_SEGMENT_LINE, false);
}

void
bt_draw_curve (cairo_t *cr, const BtFrame *frame, int curve)
{
  const BtPalette *palette = frame->palette;
  const BtSolvedCurve *solved = bt_scene_solved_curve (frame->scene, curve);

  if (curve != frame->selection->curve) {
    bt_add_outline (cr, frame->view, bt_solved_curve_path (solved), solved->measures);
    bt_cairo_stroke (cr, bt_colour_faded (palette->ink, OTHER_CURVE_ALPHA), OTHER_CURVE_WIDTH);
    return;
  }

  bool has_comb = bt_frame_shows (frame, BT_SHOW_COMB);
  BtComb comb =
      bt_comb_in_view (bt_frame_comb_scale (frame, curve), frame->view, frame->display.comb_gain);
  BtTessellateOptions options = { frame->view, bt_cairo_clip (cr), has_comb ? comb : (BtComb){ 0 },
                                  bt_frame_shows (frame, BT_SHOW_COLOURS) };
  g_autoptr (GArray) samples =
      bt_tessellate (bt_solved_curve_path (solved), solved->measures, &options);

  for (int type = 0; has_comb && type < BT_CONIC_TYPE_COUNT; type++) {
    BtColour colour = bt_colour_faded (options.types ? palette->types[type] : palette->accent,
                                       palette->comb_alpha);

    draw_teeth (cr, samples_of (samples), type, colour);
    add_line (cr, samples_of (samples), type, true);
    bt_cairo_stroke (cr, bt_colour_faded (colour, ENVELOPE_ALPHA), 1);
  }
  for (int type = 0; type < BT_CONIC_TYPE_COUNT; type++) {
    add_line (cr, samples_of (samples), type, false);
    bt_cairo_stroke (cr, options.types ? palette->types[type] : palette->ink, palette->line_width);
  }
}

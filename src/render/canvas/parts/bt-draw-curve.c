#include "canvas/parts/bt-draw-curve.h"

#include "primitives/bt-pixels.h"

/* As a multiple of the teeth's. */
#define ENVELOPE_ALPHA 2.0

typedef struct {
  BtColour colours[BT_CONIC_TYPE_COUNT]; /* by BtSegmentType */
  double width;
  bool follows_tips; /* of the teeth, and not their roots */
} Line;

/* Strokes each unbroken stretch of one type. */
static void
stroke_samples (const BtPixels *pixels, const GArray *samples, const Line *line)
{
  const BtCurveSample *at = (const BtCurveSample *) samples->data;
  g_autofree BtVec *points = g_new (BtVec, samples->len);
  int count = (int) samples->len;

  for (int i = 0; i < count; i++)
    points[i] = line->follows_tips ? at[i].tip : at[i].point;

  for (int first = 0, last = 0; last < count; last++) {
    bool is_broken = last + 1 == count || !at[last + 1].joined;

    if (!is_broken && at[last].type == at[first].type && at[last].is_like == at[first].is_like)
      continue;
    bt_pixels_stroke (
        pixels, &points[first], last - first + 1,
        bt_colour_faded (line->colours[at[first].type], at[first].is_like ? BT_LIKENESS_ALPHA : 1),
        line->width);
    first = is_broken ? last + 1 : last;
  }
}

static void
draw_comb (const BtPixels *pixels, const GArray *samples, const BtPalette *palette, bool has_types)
{
  Line envelope = { .width = 1, .follows_tips = true };
  BtColour teeth[BT_CONIC_TYPE_COUNT];

  for (int type = 0; type < BT_CONIC_TYPE_COUNT; type++) {
    teeth[type] =
        bt_colour_faded (has_types ? palette->types[type] : palette->accent, palette->comb_alpha);
    envelope.colours[type] = bt_colour_faded (teeth[type], ENVELOPE_ALPHA);
  }
  for (guint i = 0; i < samples->len; i++) {
    const BtCurveSample *sample = &g_array_index (samples, BtCurveSample, i);

    if (sample->strength > 0)
      bt_pixels_stroke (pixels, (BtVec[]) { sample->point, sample->tip }, 2,
                        bt_colour_faded (teeth[sample->type], sample->strength), 1);
  }
  stroke_samples (pixels, samples, &envelope);
}

void
bt_draw_outline (cairo_t *cr, const BtView *view, const BtPath *path, const BtMeasures *measures,
                 BtColour colour, double width)
{
  g_autoptr (GArray) samples =
      bt_tessellate (path, measures, &(BtTessellateOptions) { view, bt_cairo_clip (cr) });
  g_auto (BtPixels) pixels = bt_pixels_open (cr);

  stroke_samples (&pixels, samples, &(Line) { { [BT_SEGMENT_LINE] = colour }, width });
}

void
bt_draw_active_curve (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  const BtPalette *palette = frame->palette;
  bool has_comb = bt_frame_shows (frame, BT_SHOW_COMB);
  BtComb comb = bt_comb_in_view (bt_frame_comb_scale (frame, frame->selection->curve), frame->view,
                                 frame->display.comb_gain);
  BtTessellateOptions options = { frame->view, bt_cairo_clip (cr), has_comb ? comb : (BtComb) { 0 },
                                  bt_frame_shows (frame, BT_SHOW_COLOURS) };
  g_autoptr (GArray) samples = bt_tessellate (outline->path, outline->measures, &options);
  g_auto (BtPixels) pixels = bt_pixels_open (cr);
  Line line = { .width = palette->line_width };

  if (has_comb)
    draw_comb (&pixels, samples, palette, options.types);
  for (int type = 0; type < BT_CONIC_TYPE_COUNT; type++)
    line.colours[type] = options.types ? palette->types[type] : palette->ink;
  stroke_samples (&pixels, samples, &line);
}

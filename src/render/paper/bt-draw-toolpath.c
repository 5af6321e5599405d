#include "paper/bt-draw-toolpath.h"

/* In pixels. */
#define LINE_WIDTH 1.5
#define DASH 4.0
#define DOT_RADIUS 2.5
#define SMALLEST_SPOT 6.0
/* In radians: an arc is drawn as chords that turn no more. */
#define WIDEST_CHORD 0.1

#define TAB_ALPHA 0.55
#define FAULT_ALPHA 0.45

static const BtColour cut_colour = { 0x1c71d8, 1 };
static const BtColour rapid_colour = { 0x77767b, 1 };
static const BtColour fault_colour = { 0xe01b24, 1 };

typedef struct {
  cairo_t *cr;
  const BtView *view;
  const BtProgram *program;
} Sheet;

static double
units_per_mm (const Sheet *sheet)
{
  return 1 / bt_unit_in_mm (sheet->program->scene->document->unit);
}

static BtVec
pixel_of (const Sheet *sheet, BtVec mm)
{
  return bt_view_to_screen (sheet->view, bt_scale (mm, units_per_mm (sheet)));
}

static void
add_moves (const Sheet *sheet, bool rapid)
{
  const GArray *moves = sheet->program->moves;

  for (guint i = 1; i < moves->len; i++) {
    BtLeg leg = bt_move_leg (moves, i);
    int chords = 1 + (int) (fabs (leg.sweep) / WIDEST_CHORD);

    if ((g_array_index (moves, BtMove, i).kind == BT_MOVE_RAPID) != rapid ||
        bt_vec_equal (leg.from, leg.to))
      continue;
    for (int j = 0; j <= chords; j++) {
      BtVec point = pixel_of (sheet, bt_leg_point (&leg, (double) j / chords));

      (j == 0 ? cairo_move_to : cairo_line_to) (sheet->cr, point.x, point.y);
    }
  }
}

void
bt_draw_toolpath (cairo_t *cr, const BtView *view, const BtProgram *program)
{
  Sheet sheet = { cr, view, program };

  add_moves (&sheet, false);
  bt_cairo_stroke (cr, cut_colour, LINE_WIDTH);

  cairo_set_dash (cr, (double[]) { DASH }, 1, 0);
  add_moves (&sheet, true);
  bt_cairo_stroke (cr, rapid_colour, LINE_WIDTH);
  cairo_set_dash (cr, NULL, 0, 0);

  for (guint i = 1; i < program->moves->len; i++) {
    const BtMove *move = &g_array_index (program->moves, BtMove, i);

    if (move[-1].kind == BT_MOVE_RAPID && move->kind != BT_MOVE_RAPID)
      bt_cairo_circle (cr, pixel_of (&sheet, move[-1].to), DOT_RADIUS);
  }
  bt_cairo_fill (cr, rapid_colour);
}

static void
add_tab (const Sheet *sheet, const BtTab *tab)
{
  BtVec along = bt_scale (bt_left_perp (tab->outward), BT_TAB_LENGTH / 2);
  BtVec root = bt_add_scaled (tab->centre, tab->outward, -tab->inner);
  BtVec end = bt_add_scaled (tab->centre, tab->outward, tab->outer);
  BtVec corners[] = { bt_sub (root, along), bt_add (root, along), bt_add (end, along),
                      bt_sub (end, along) };

  for (guint i = 0; i < G_N_ELEMENTS (corners); i++) {
    corners[i] = pixel_of (sheet, corners[i]);
    if (bt_cairo_is_far (corners[i]))
      return;
  }
  cairo_new_sub_path (sheet->cr);
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    cairo_line_to (sheet->cr, corners[i].x, corners[i].y);
  cairo_close_path (sheet->cr);
}

static void
add_spots (const Sheet *sheet, bool faults)
{
  const GArray *spots = sheet->program->findings.spots;

  for (guint i = 0; i < spots->len; i++) {
    BtSpot spot = g_array_index (spots, BtSpot, i);

    if (spot.is_fault == faults)
      bt_cairo_circle (
          sheet->cr, pixel_of (sheet, spot.centre),
          fmax (spot.radius * units_per_mm (sheet) * sheet->view->scale, SMALLEST_SPOT));
  }
}

void
bt_draw_tabs_and_spots (cairo_t *cr, const BtView *view, const BtProgram *program,
                        const BtPalette *palette)
{
  Sheet sheet = { cr, view, program };

  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_WINDING);
  for (guint i = 0; i < program->tabs->len; i++)
    add_tab (&sheet, &g_array_index (program->tabs, BtTab, i));
  bt_cairo_fill (cr, bt_colour_faded (palette->offset, TAB_ALPHA));
  add_spots (&sheet, false);
  bt_cairo_stroke (cr, palette->warning, 1);
  add_spots (&sheet, true);
  bt_cairo_fill (cr, bt_colour_faded (fault_colour, FAULT_ALPHA));
}

/* Plates with many holes, and the offset of a noisy polygon, beside the same with a tenth as many.
 */

#include "bench.h"

#include "bt-plates.h"
#include "solved/bt-combine.h"

#define HOLES 2000
#define HOLES_A_ROW 40
#define CORNERS 10000

static BtDocument *
perforated_plate (int holes, const char *part)
{
  BtDocument *document = bt_document_new ();
  BtCurve *plate = rectangle (BOX (-10, -10, 10 * HOLES_A_ROW, 10.0 * holes / HOLES_A_ROW), 0);

  bt_curve_set_part (plate, part);
  if (part)
    plate->offsets = (BtOffsets) { 1, 1, .tool_diameter = 2 };
  bt_document_add (document, plate);
  for (int i = 0; i < holes; i++) {
    int row = i / HOLES_A_ROW;
    BtCurve *hole = circle_at (10 * (i % HOLES_A_ROW), 10 * row, 2.5);

    bt_curve_set_part (hole, part);
    bt_document_add (document, hole);
  }
  return document;
}

static void
subtract (gpointer holes)
{
  g_autoptr (BtDocument) document = perforated_plate (*(int *) holes, NULL);
  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
  g_auto (BtCombined) combined = bt_combine (scene, BT_LINK_SUBTRACT);

  g_assert_false (combined.has_failed);
}

static void
mill (gpointer holes)
{
  g_autoptr (BtDocument) document = perforated_plate (*(int *) holes, "Plate");
  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
  BtWriteOptions writing = bt_write_options_default (NULL);

  writing.milling.depth = 1;
  writing.milling.feed = 500;
  g_free (write_text (&bt_gcode_format, scene, &writing));
}

/* A circle of 100 mm in radius, give or take 0.3, offset by 5. */
static void
offset_noise (gpointer corners)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  BtCurve *curve = curve_of ("conic closed", "");
  int count = *(int *) corners;

  for (int i = 0; i < count; i++) {
    add_point (curve, bt_scale (bt_direction (2 * G_PI * i / count),
                                g_rand_double_range (rand, 99.7, 100.3)));
    bt_curve_edit_node (curve, i)->corner = true;
  }
  curve->offsets = (BtOffsets) { 5, 1 };
  bt_scene_unref (scene_of (curve));
}

static void
add_case (GArray *results, const char *name, void (*run) (gpointer), int count)
{
  add_result (results, (Result) { name, count, time_ms (run, &count),
                                  time_ms (run, (int[]) { count / 10 }) });
}

void
bench_milling (GArray *results)
{
  add_case (results, "subtract holes", subtract, HOLES);
  add_case (results, "mill holes", mill, HOLES);
  add_case (results, "offset noise", offset_noise, CORNERS);
}

/* Opening, saving and exporting, beside the same with a tenth of the nodes; and tiling, beside one
 * page. */

#include "bench.h"

#include "edits/bt-transform.h"

#define NODES 100000

/* So enlarged, the outline takes 330 sheets of A4. */
#define TILED_NODES 10000
#define TILED_SCALE 18

typedef struct {
  BtScene *scene;
  char *text;
} Project;

static void
open_project (gpointer data)
{
  g_autoptr (BtDocument) document =
      read_text (&bt_project_format, ((Project *) data)->text, NULL, NULL);

  bt_scene_unref (bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL));
}

static void
write_as (const Project *project, const BtFormat *format)
{
  BtWriteOptions writing = bt_write_options_default (NULL);

  g_bytes_unref (bt_format_write (format, project->scene, &writing, NULL));
}

static void
save_project (gpointer project)
{
  write_as (project, &bt_project_format);
}

static void
export_project (gpointer project)
{
  write_as (project, &bt_svg_format);
}

static void
export_page (gpointer project)
{
  write_as (project, &bt_pdf_format);
}

static void
export_sheets (gpointer project)
{
  BtWriteOptions writing = bt_write_options_default (NULL);

  writing.paper = BT_PAPER_A4;
  g_bytes_unref (bt_format_write (&bt_pdf_format, ((Project *) project)->scene, &writing, NULL));
}

static void
add_tiling (GArray *results)
{
  BtCurve *curve = wavy_outline ("conic closed", TILED_NODES);

  bt_curve_resize (curve, bt_vec (0, 0), TILED_SCALE);

  g_autoptr (BtScene) scene = scene_of (curve);
  Project project = { scene };

  add_result (results, (Result) { "tiled pdf", TILED_NODES, time_ms (export_sheets, &project),
                                  time_ms (export_page, &project) });
}

static double
time_with (void (*run) (gpointer), int nodes)
{
  g_autoptr (BtScene) scene = scene_of (wavy_outline ("conic closed", nodes));
  g_autofree char *text = project_text (scene->document);

  return time_ms (run, &(Project) { scene, text });
}

static void
add_case (GArray *results, const char *name, void (*run) (gpointer))
{
  add_result (results,
              (Result) { name, NODES, time_with (run, NODES), time_with (run, NODES / 10) });
}

void
bench_files (GArray *results)
{
  add_case (results, "open", open_project);
  add_case (results, "save", save_project);
  add_case (results, "export svg", export_project);
  add_tiling (results);
}

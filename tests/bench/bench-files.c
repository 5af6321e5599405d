/* Opening, saving and exporting, beside the same with a tenth of the nodes. */

#include "bench.h"

#define NODES 100000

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

static double
time_with (void (*run) (gpointer), int nodes)
{
  g_autoptr (BtScene) scene = scene_of (wavy_outline ("conic closed", nodes));
  g_autofree char *text = project_text (scene->document);

  return time_ms (run, &(Project){ scene, text });
}

static void
add_case (GArray *results, const char *name, void (*run) (gpointer))
{
  add_result (results,
              (Result){ name, NODES, time_with (run, NODES), time_with (run, NODES / 10) });
}

void
bench_files (GArray *results)
{
  add_case (results, "open", open_project);
  add_case (results, "save", save_project);
  add_case (results, "export svg", export_project);
}

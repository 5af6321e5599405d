#include "svg/bt-svg-seen.h"

#include "import/bt-append.h"

/* As shares of a shape's size: it may stick out of a clip by the first unharmed, and encloses
 * nothing if it is thinner than the second. */
#define CLIP_LEEWAY 1e-6
#define FLAT 1e-9

struct BtSvgClip {
  GPtrArray *area;
  BtBoxTree *tree; /* of its segments */
  const BtSvgClip *outer;
};

BtSvgClip *
bt_svg_clip_new (GPtrArray *area, const BtSvgClip *outer)
{
  BtSvgClip *clip = g_new (BtSvgClip, 1);

  *clip = (BtSvgClip) { area, bt_paths_tree (area), outer };
  return clip;
}

void
bt_svg_clip_free (BtSvgClip *clip)
{
  g_ptr_array_unref (clip->area);
  bt_box_tree_free (clip->tree);
  g_free (clip);
}

static bool
is_flat (const BtPath *path)
{
  BtBox box = bt_path_control_box (path);
  BtVec start = bt_path_start (path);
  BtVec way = { 0 };

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtControlPolygon controls = bt_path_control_polygon (path, i);

    for (int j = 1; j <= controls.degree; j++) {
      BtVec arm = bt_sub (controls.at[j].point, start);

      if (fabs (bt_cross (way, arm)) > FLAT * bt_square (bt_box_diagonal (box)))
        return false;
      way = bt_norm (arm) > bt_norm (way) ? arm : way;
    }
  }
  return true;
}

void
bt_svg_close_paths (GPtrArray *paths, bool keeps_lines)
{
  guint kept = 0;

  for (guint i = 0; i < paths->len; i++) {
    BtPath *path = paths->pdata[i];
    bool encloses = !is_flat (path);

    if (encloses && !bt_path_is_closed (path)) {
      bt_append_line (path, bt_path_end (path), bt_path_start (path));
      bt_path_set_closed (path, true);
    }
    if (encloses || keeps_lines) {
      paths->pdata[i] = paths->pdata[kept];
      paths->pdata[kept++] = path;
    }
  }
  g_ptr_array_set_size (paths, (int) kept);
}

/* Takes over `result`, and does nothing if that is NULL. */
static bool
replace (GPtrArray **paths, GPtrArray *result)
{
  if (result) {
    g_ptr_array_unref (*paths);
    *paths = result;
  }
  return result != NULL;
}

/* Whether one lies within another that runs the same way, and so may be no edge of their fill. */
static bool
winds_twice (const GPtrArray *paths)
{
  g_autofree BtEnclosure *all = g_new (BtEnclosure, paths->len);

  for (guint i = 0; i < paths->len; i++) {
    g_autoptr (BtMeasures) measures = bt_measures_new (paths->pdata[i]);

    all[i] = (BtEnclosure) { paths->pdata[i], measures->bounds, measures->area };
  }

  g_autofree int *parents = bt_nest (all, (int) paths->len, NULL);

  for (guint i = 0; i < paths->len; i++)
    if (parents[i] != BT_NOT_NESTED && all[i].area * all[parents[i]].area > 0)
      return true;
  return false;
}

bool
bt_svg_fill_paths (BtCutter *cutter, GPtrArray **paths, bool even_odd)
{
  return (bt_paths_are_tangled (*paths) ||
          (!even_odd && (*paths)->len > 1 && winds_twice (*paths))) &&
         replace (paths, bt_cutter_fill (cutter, *paths, even_odd));
}

void
bt_svg_clip_paths (BtCutter *cutter, GPtrArray **paths, const BtSvgClip *clip, bool is_area,
                   bool even_odd)
{
  for (; clip && (*paths)->len > 0; clip = clip->outer) {
    BtBox box = bt_paths_box (*paths);
    BtBox inner = bt_box_grow (box, -CLIP_LEEWAY * bt_box_diagonal (box));
    g_autoptr (GArray) near =
        bt_box_tree_overlapping (clip->tree, bt_box_is_empty (inner) ? box : inner);

    if (near->len == 0 && !bt_area_holds (clip->area, bt_box_centre (box))) {
      g_ptr_array_set_size (*paths, 0);
    } else if (near->len > 0 && is_area) {
      bt_svg_fill_paths (cutter, paths, even_odd);
      replace (paths, bt_cutter_combine (cutter, *paths, BT_AREA_INTERSECTION, clip->area));
      even_odd = true;
    } else if (near->len > 0) {
      replace (paths, bt_cutter_cut (cutter, *paths, clip->area));
    }
  }
}

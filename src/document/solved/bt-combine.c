#include "solved/bt-combine.h"

#include "solved/bt-loop-curves.h"
#include "solved/bt-sources.h"

#include <glib/gi18n.h>

/* Shares of the tolerance, for the loops and for their nodes. The loops are exact but where a gap
 * under a quarter of their share is closed. */
#define LOOPS_SHARE 0.5
#define NODES_SHARE 0.85

#define SHOWN_DIGITS 3

const char *
bt_combination_key (BtCombination how)
{
  static const char *const keys[BT_COMBINE_COUNT] = { "union", "subtract", "intersect" };

  return keys[how];
}

static BtSources
members_of (const BtScene *scene, const bool *chosen)
{
  BtSources members = { 0 };
  g_autofree bool *is_taken = g_new0 (bool, bt_scene_count (scene) + 1);

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtOutline *outline = bt_scene_outline (scene, i);

    if ((!chosen || chosen[i]) && outline->curve->closed && bt_outline_is_drawn (outline) &&
        !is_taken[bt_scene_part_first (scene, i)]) {
      is_taken[bt_scene_part_first (scene, i)] = true;
      bt_scene_add_part (scene, i, &members);
    }
  }
  return members;
}

/* A union's edge is that of the area outside all operands. */
static GPtrArray *
loops_of (BtOperands *operands, BtCombination how, double tolerance, BtProgress *progress,
          bool *is_true)
{
  for (int i = 0; i < operands->count; i++)
    operands->at[i].inward = how == BT_COMBINE_INTERSECT || (how == BT_COMBINE_SUBTRACT && i == 0);

  g_autoptr (BtOffsetter) offsetter = bt_offsetter_new (&(BtOffsetInput) {
      operands->at, operands->count, .tolerance = tolerance, .progress = progress });

  return bt_offsetter_ring (offsetter, 0, BT_SLIVERS_VANISH, is_true);
}

static int
compare_sizes (gconstpointer a, gconstpointer b)
{
  double first = bt_box_diagonal (bt_path_control_box (*(BtPath *const *) a));
  double second = bt_box_diagonal (bt_path_control_box (*(BtPath *const *) b));

  return (first < second) - (first > second);
}

/* Returns the index of the first, which is where the result goes. */
static int
remove_members (BtDocument *document, const BtScene *scene, const GPtrArray *members)
{
  g_autoptr (GHashTable) set = g_hash_table_new (NULL, NULL);
  int first = 0;

  for (guint i = 0; i < members->len; i++)
    g_hash_table_add (set, members->pdata[i]);
  for (int i = bt_scene_curve_count (scene) - 1; i >= 0; i--) {
    if (g_hash_table_contains (set, bt_scene_outline (scene, i))) {
      bt_document_remove (document, i);
      first = i;
    }
  }
  return first;
}

/* All take the style of the first operand, and the largest its name and its offsets too. */
static void
insert_curves (BtCombined *combined, BtLoopCurves *maker, const GPtrArray *loops)
{
  const BtCurve *model = bt_outline_at (maker->sources, 0)->curve;
  g_autofree char *part =
      loops->len > 1
          ? bt_document_fresh_part (combined->document, model->part ? model->part : model->name)
          : NULL;

  for (guint i = 0; i < loops->len && !bt_progress_is_cancelled (maker->progress); i++) {
    g_autofree char *name =
        i == 0 ? g_strdup (model->name) : g_strdup_printf ("%s.%u", model->name, i);
    BtCurve *curve = bt_loop_curves_make (maker, loops->pdata[i], name);

    bt_curve_set_part (curve, part);
    curve->style = model->style;
    if (i == 0)
      curve->offsets = model->offsets;
    bt_document_insert (combined->document, combined->first + combined->count++, curve);
    bt_progress_report (maker->progress, (i + 1.0) / loops->len);
  }
}

static const char *
why_empty (BtCombination how)
{
  if (how == BT_COMBINE_SUBTRACT)
    return _ ("Nothing is left: the first curve lies within the others. Put the one to keep first "
              "in the list.");
  if (how == BT_COMBINE_INTERSECT)
    return _ ("Nothing is left: the curves have no area in common. Move them to overlap.");
  return _ ("Nothing is left: the curves enclose no area. Give them nodes that are not in line.");
}

static bool
has_height (const GPtrArray *members)
{
  for (guint i = 0; i < members->len; i++)
    if (!bt_path_is_2d (bt_outline_at (members, i)->path))
      return true;
  return false;
}

static char *
note_on (const BtCombined *combined, const BtLoopCurves *maker, BtCombination how, bool is_true)
{
  g_autofree char *deviation =
      bt_length_for_display (maker->deviation, combined->document->unit, SHOWN_DIGITS);

  if (!is_true)
    return g_strdup (_ ("The curves could not be combined exactly. Move one of them slightly, and "
                        "try again."));
  if (combined->count == 0)
    return g_strdup (why_empty (how));
  if (maker->deviation > maker->tolerance / NODES_SHARE)
    return g_strdup_printf (
        _ ("The result strays by %s where the curves bend most sharply. Check it there."),
        deviation);
  return has_height (maker->sources)
             ? g_strdup (
                   _ ("A conic spline is flat, so the curves were combined as seen from above."))
             : NULL;
}

BtCombined
bt_combine (const BtScene *scene, const bool *chosen, BtCombination how, BtProgress *progress)
{
  g_auto (BtSources) members = members_of (scene, chosen);
  g_auto (BtOperands) operands = bt_operands_of (&members);
  BtCombined combined = { bt_document_copy (scene->document), operands.count };

  if (operands.count == 0) {
    combined.note = g_strdup (_ ("There is no closed curve to combine. Close the curves first."));
    return combined;
  }

  double tolerance = bt_region_tolerance (operands.bounds, scene->document->unit, BT_QUALITY_FULL);
  bool is_true = false;
  g_autoptr (GPtrArray) loops =
      loops_of (&operands, how, LOOPS_SHARE * tolerance, progress, &is_true);
  g_auto (BtLoopCurves) maker =
      bt_loop_curves_like (members.outlines, NODES_SHARE * tolerance, progress);

  g_ptr_array_sort (loops, compare_sizes);
  combined.first = remove_members (combined.document, scene, members.outlines);
  insert_curves (&combined, &maker, loops);
  combined.has_failed = !is_true || combined.count == 0;
  combined.note = note_on (&combined, &maker, how, is_true);
  return combined;
}

void
bt_combined_clear (BtCombined *combined)
{
  g_clear_pointer (&combined->document, bt_document_unref);
  g_clear_pointer (&combined->note, g_free);
}

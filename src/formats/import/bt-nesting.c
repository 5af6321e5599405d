#include "import/bt-nesting.h"

#include "bt-format-messages.h"
#include "measure/bt-measure.h"
#include "measure/bt-winding.h"

#include <glib/gi18n.h>

/* Boxes and segments that are looked at for one file, which take under a second. */
#define MAX_WORK 5e7

/* Points of a curve that must all be inside another. More would catch slighter crossings. */
#define PROBES 7

/* A curve within another is smaller by at least this share of its area, so a copy is no hole. */
#define SMALLER 1e-6

typedef struct Loop Loop;

struct Loop {
  int curve;
  BtHoleRule rule;
  BtPath *path;
  BtBox bounds;
  double area; /* signed */
  int winding; /* just inside it, of it and all round it */
  Loop *outermost;
};

struct BtNesting {
  BtDocument *document;
  GHashTable *groups; /* from a name to a GArray of Loop */
  GPtrArray *order;   /* those arrays, as they came */
  GHashTable *names;  /* of the parts so far */
  double work;
};

BtNesting *
bt_nesting_new (BtDocument *document)
{
  BtNesting *nesting = g_new (BtNesting, 1);

  *nesting = (BtNesting) { document, g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                           g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
                           g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) };
  return nesting;
}

void
bt_nesting_free (BtNesting *nesting)
{
  g_hash_table_unref (nesting->groups);
  g_ptr_array_unref (nesting->order);
  g_hash_table_unref (nesting->names);
  g_free (nesting);
}

static void
loop_clear (gpointer loop)
{
  bt_path_free (((Loop *) loop)->path);
}

void
bt_nesting_add (BtNesting *nesting, const char *group, BtHoleRule rule, const BtPath *path)
{
  GArray *loops = g_hash_table_lookup (nesting->groups, group);
  Loop loop = { bt_document_curve_count (nesting->document) - 1, rule, bt_path_new (true) };

  if (!loops) {
    loops = g_array_new (FALSE, FALSE, sizeof (Loop));
    g_array_set_clear_func (loops, loop_clear);
    g_hash_table_insert (nesting->groups, g_strdup (group), loops);
    g_ptr_array_add (nesting->order, loops);
  }
  bt_path_append_range (loop.path, path, 0, bt_path_segment_count (path));
  g_array_append_val (loops, loop);
}

static int
compare_areas (gconstpointer a, gconstpointer b)
{
  double first = fabs (((const Loop *) a)->area);
  double second = fabs (((const Loop *) b)->area);

  return (first < second) - (first > second);
}

static void
sort_largest_first (GArray *loops)
{
  for (guint i = 0; i < loops->len; i++) {
    Loop *loop = &g_array_index (loops, Loop, i);
    g_autoptr (BtMeasures) measures = bt_measures_new (loop->path);

    loop->bounds = measures->bounds;
    loop->area = isfinite (measures->area) ? measures->area : 0;
  }
  g_array_sort (loops, compare_areas);
}

/* Curves in space only look as if they were nested. */
static bool
lies_within (BtNesting *nesting, const Loop *inner, const Loop *outer)
{
  int count = bt_path_segment_count (inner->path);

  nesting->work++;
  if (!bt_box_contains (outer->bounds, inner->bounds.min) ||
      !bt_box_contains (outer->bounds, inner->bounds.max) || !bt_path_is_2d (inner->path) ||
      !bt_path_is_2d (outer->path))
    return false;

  for (int i = 0; i < PROBES; i++) {
    double along = (i + 1.0 / G_PI) * count / PROBES;
    BtPathLocation probe = { (int) along, along - floor (along) };

    nesting->work += bt_path_segment_count (outer->path);
    if (bt_path_winding (outer->path, bt_path_pose (inner->path, probe).point) == 0)
      return false;
  }
  return true;
}

/* The smallest of the first `larger` that lies round it, or NULL. */
static const Loop *
find_parent (BtNesting *nesting, const Loop *loops, int larger, int index)
{
  for (int i = larger - 1; i >= 0 && nesting->work < MAX_WORK; i--)
    if (lies_within (nesting, &loops[index], &loops[i]))
      return &loops[i];
  return NULL;
}

static const char *
fresh_name (BtNesting *nesting, const char *wanted)
{
  char *name = g_strdup (wanted);

  for (guint number = g_hash_table_size (nesting->names) + 1;
       g_hash_table_contains (nesting->names, name); number++) {
    g_free (name);
    name = g_strdup_printf ("%s %u", wanted, number);
  }
  g_hash_table_add (nesting->names, name);
  return name;
}

static void
join (BtNesting *nesting, const Loop *loop, const Loop *outermost)
{
  BtCurve *outline = bt_document_edit (nesting->document, outermost->curve);

  if (!outline->part)
    bt_curve_set_part (outline, fresh_name (nesting, outline->name));
  bt_curve_set_part (bt_document_edit (nesting->document, loop->curve), outline->part);
}

static void
settle_group (BtNesting *nesting, Loop *loops, int count)
{
  BtHoleRule rule = loops[0].rule;
  int larger = 0;

  for (int i = 0; i < count; i++) {
    while (fabs (loops[i].area) < (1 - SMALLER) * fabs (loops[larger].area))
      larger++;

    const Loop *parent = rule == BT_HOLES_EVEN_ODD ? (i > 0 ? loops : NULL)
                                                   : find_parent (nesting, loops, larger, i);

    loops[i].winding = (parent ? parent->winding : 0) + (loops[i].area > 0 ? 1 : -1);
    loops[i].outermost = parent ? parent->outermost : &loops[i];
    if (parent && (rule != BT_HOLES_NONZERO || loops[i].winding == 0 || parent->winding == 0))
      join (nesting, &loops[i], loops[i].outermost);
  }
}

void
bt_nesting_settle (BtNesting *nesting, GPtrArray *notes)
{
  for (guint i = 0; i < nesting->order->len; i++) {
    GArray *loops = nesting->order->pdata[i];

    if (loops->len < 2)
      continue;
    sort_largest_first (loops);
    settle_group (nesting, (Loop *) loops->data, (int) loops->len);
  }
  if (nesting->work >= MAX_WORK)
    bt_notes_add (notes, _ ("There are too many closed curves to find all the holes. Where one is "
                            "missing, select it with its outline and choose Make One Part."));
}

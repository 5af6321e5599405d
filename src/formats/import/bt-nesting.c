#include "import/bt-nesting.h"

#include "bt-format-messages.h"

#include <glib/gi18n.h>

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
  bool is_complete;
};

BtNesting *
bt_nesting_new (BtDocument *document)
{
  BtNesting *nesting = g_new (BtNesting, 1);

  *nesting = (BtNesting) { document, g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                           g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
                           g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL), true };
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

/* Curves in space only look as if they were nested. Free the array. */
static int *
find_parents (BtNesting *nesting, const Loop *loops, int count)
{
  g_autofree BtEnclosure *all = g_new (BtEnclosure, count);

  for (int i = 0; i < count; i++)
    all[i] = (BtEnclosure) { loops[i].path,
                             bt_path_is_2d (loops[i].path) ? loops[i].bounds : bt_box_empty (),
                             loops[i].area };
  return bt_nest (all, count, &nesting->is_complete);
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
  g_autofree int *parents = rule == BT_HOLES_EVEN_ODD ? NULL : find_parents (nesting, loops, count);

  for (int i = 0; i < count; i++) {
    int round = parents ? parents[i] : MIN (i - 1, 0);
    const Loop *parent = round == BT_NOT_NESTED ? NULL : &loops[round];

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
  if (!nesting->is_complete)
    bt_notes_add (notes, _ ("There are too many closed curves to find all the holes. Where one is "
                            "missing, select it with its outline and choose Group."));
}

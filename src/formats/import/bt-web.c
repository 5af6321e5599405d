#include "import/bt-web.h"

/* Ends are hashed into a uniform grid whose cells are as wide as the gap within which they meet, so
 * each has nine cells to search. Too small a gap leaves outlines unjoined where a file has few
 * decimals; too large a one joins separate outlines, and closes small entities on themselves. */

/* Ends meet within this share of the whole drawing's size, */
#define MEETING_GAP 2e-6
/* or of the largest fragment's if that is less, as when a stray one lies far off, */
#define MEETING_GAP_OF_FRAGMENT 1e-3
/* but always within this share of the drawing's, which bounds the number of cells. */
#define MIN_MEETING_GAP 1e-9
#define CELLS_ACROSS (G_GINT64_CONSTANT (1) << 31)

/* A loose gap is at most this share of either fragment, lest a row of dashes become a line. */
#define LOOSE_GAP_OF_FRAGMENT 0.05

typedef struct {
  BtWeb *web;
  BtVec origin;
  double gap;
  const double *sizes; /* of the fragments, if the gap is a loose one; or NULL */
  gint64 *keys;        /* for each end, its cell */
  int *next_in_cell;   /* for each end */
  GHashTable *cells;   /* from a key to the first end in that cell, by its key's address */
} Grid;

BtVec
bt_web_point (const BtWeb *web, int end)
{
  const BtPath *path = web->fragments[end / 2].path;

  return end % 2 ? bt_path_end (path) : bt_path_start (path);
}

static gint64
key_of (const Grid *grid, BtVec point, int dx, int dy)
{
  BtVec cell =
      grid->gap > 0 ? bt_scale (bt_sub (point, grid->origin), 1 / grid->gap) : bt_vec (0, 0);

  return ((gint64) cell.x + dx + 1) * CELLS_ACROSS + (gint64) cell.y + dy + 1;
}

/* Fibonacci hashing: Knuth, The Art of Computer Programming, section 6.4. */
static guint
hash_key (gconstpointer key)
{
  return (guint) ((guint64) * (const gint64 *) key * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15) >> 32);
}

static int
first_in_cell (const Grid *grid, gint64 key)
{
  const gint64 *found = g_hash_table_lookup (grid->cells, &key);

  return found ? (int) (found - grid->keys) : BT_NO_END;
}

/* A line to be scored must not become part of one to be cut. */
static bool
belong_together (const BtFragment *a, const BtFragment *b)
{
  return a->style.stroke == b->style.stroke && a->style.dashed == b->style.dashed &&
         a->hidden == b->hidden &&
         (a->layer == b->layer || g_ascii_strcasecmp (a->layer, b->layer) == 0);
}

static bool
may_meet (const Grid *grid, int end, int other)
{
  const BtWeb *web = grid->web;
  const BtFragment *a = &web->fragments[end / 2];
  const BtFragment *b = &web->fragments[other / 2];
  double distance = bt_distance (bt_web_point (web, end), bt_web_point (web, other));

  if (distance > grid->gap || !belong_together (a, b))
    return false;
  if (grid->sizes)
    return web->degree[other] == 1 &&
           distance <= LOOSE_GAP_OF_FRAGMENT * fmin (grid->sizes[end / 2], grid->sizes[other / 2]);
  return true;
}

static int
find_meeting (const Grid *grid, int end)
{
  for (int cell = 0; cell < 9; cell++) {
    int other = first_in_cell (grid, key_of (grid, bt_web_point (grid->web, end),
                                             (cell + 1) % 3 - 1, (cell / 3 + 1) % 3 - 1));

    for (int tries = 0; other != BT_NO_END && tries < BT_MAX_ENDS_TRIED;
         tries++, other = grid->next_in_cell[other])
      if (may_meet (grid, end, other))
        return other;
  }
  return BT_NO_END;
}

/* Puts each end that is still alone into the joint of an earlier one within the gap. */
static void
join_ends (BtWeb *web, BtVec origin, double gap, const double *sizes)
{
  g_autofree gint64 *keys = g_new (gint64, 2 * web->count);
  g_autofree int *next_in_cell = g_new (int, 2 * web->count);
  g_autoptr (GHashTable) cells = g_hash_table_new (hash_key, g_int64_equal);
  Grid grid = { web, origin, gap, sizes, keys, next_in_cell, cells };

  for (int end = 0; end < 2 * web->count; end++) {
    if (web->degree[end] != 1)
      continue;

    int joint = find_meeting (&grid, end);

    if (joint != BT_NO_END) {
      web->joint[end] = joint;
      web->degree[end] = 0;
      web->degree[joint]++;
    } else {
      keys[end] = key_of (&grid, bt_web_point (web, end), 0, 0);
      next_in_cell[end] = first_in_cell (&grid, keys[end]);
      g_hash_table_add (cells, &keys[end]);
    }
  }
}

void
bt_web_restore (BtWeb *web, const bool *is_taken)
{
  for (int joint = 0; joint < 2 * web->count; joint++) {
    web->first[joint] = BT_NO_END;
    web->degree[joint] = 0;
  }
  for (int end = 2 * web->count - 1; end >= 0; end--) {
    int joint = web->joint[end];

    web->is_taken[end / 2] = is_taken[end / 2];
    web->degree[joint] += !is_taken[end / 2];
    web->next[end] = web->first[joint];
    web->first[joint] = end;
  }
}

BtWeb
bt_web_of (const GArray *fragments, double loose_gap)
{
  int ends = 2 * (int) fragments->len;
  BtBox box = bt_fragments_box (fragments);
  double size = bt_box_diagonal (box);
  double largest = 0;
  g_autofree double *sizes = g_new0 (double, fragments->len);
  BtWeb web = { (const BtFragment *) fragments->data,
                (int) fragments->len,
                .joint = g_new0 (int, ends),
                .degree = g_new0 (int, ends),
                .is_taken = g_new0 (bool, fragments->len),
                .first = g_new0 (int, ends),
                .next = g_new0 (int, ends) };

  for (int end = 0; end < ends; end++) {
    web.joint[end] = end;
    web.degree[end] = 1;
  }
  for (int i = 0; i < web.count; i++) {
    sizes[i] = bt_box_diagonal (bt_path_control_box (web.fragments[i].path));
    largest = fmax (largest, sizes[i]);
  }
  web.gap = CLAMP (MEETING_GAP_OF_FRAGMENT * largest, MIN_MEETING_GAP * size, MEETING_GAP * size);

  join_ends (&web, box.min, web.gap, NULL);
  if (loose_gap > web.gap)
    join_ends (&web, box.min, loose_gap, sizes);
  bt_web_restore (&web, web.is_taken);
  return web;
}

void
bt_web_clear (BtWeb *web)
{
  g_free (web->joint);
  g_free (web->degree);
  g_free (web->is_taken);
  g_free (web->first);
  g_free (web->next);
}

void
bt_web_take (BtWeb *web, int fragment)
{
  web->is_taken[fragment] = true;
  web->degree[web->joint[2 * fragment]]--;
  web->degree[web->joint[2 * fragment + 1]]--;
}

/* Used ends are unlinked as they are met, or a star of many lines would take quadratic time. */
static int
skip_taken (const BtWeb *web, int *link)
{
  while (*link != BT_NO_END && web->is_taken[*link / 2])
    *link = web->next[*link];
  return *link;
}

int
bt_web_first_end (BtWeb *web, int joint)
{
  return skip_taken (web, &web->first[joint]);
}

int
bt_web_next_end (BtWeb *web, int end)
{
  return skip_taken (web, &web->next[end]);
}

bool
bt_web_are_twins (const BtWeb *web, int a, int b)
{
  const int *joint = web->joint;
  const BtPath *path = web->fragments[a].path;
  const BtPath *other = web->fragments[b].path;
  int count = bt_path_segment_count (path);

  if (count != bt_path_segment_count (other) ||
      MIN (joint[2 * a], joint[2 * a + 1]) != MIN (joint[2 * b], joint[2 * b + 1]) ||
      MAX (joint[2 * a], joint[2 * a + 1]) != MAX (joint[2 * b], joint[2 * b + 1]))
    return false;

  bool runs_along = true;
  bool runs_against = true;

  for (int i = 0; i < count && (runs_along || runs_against); i++) {
    BtVec middle = bt_path_pose (path, (BtPathLocation) { i, 0.5 }).point;

    runs_along &=
        bt_distance (middle, bt_path_pose (other, (BtPathLocation) { i, 0.5 }).point) <= web->gap;
    runs_against &=
        bt_distance (middle, bt_path_pose (other, (BtPathLocation) { count - 1 - i, 0.5 }).point) <=
        web->gap;
  }
  return runs_along || runs_against;
}

/* Ends are hashed into a uniform grid whose cells are as wide as the gap within which they meet, so
 * each has nine cells to search. Too small a gap leaves outlines unjoined where a file has few
 * decimals; too large a one joins separate outlines, and closes small entities on themselves. */

#include "dxf/bt-dxf-chain.h"

/* Ends meet within this share of the whole drawing's size, */
#define MEETING_GAP 2e-6
/* or of the largest entity's if that is less, as when a stray entity lies far off, */
#define MEETING_GAP_OF_ENTITY 1e-3
/* but always within this share of the drawing's, which bounds the number of cells. */
#define MIN_MEETING_GAP 1e-9
#define CELLS_ACROSS (G_GINT64_CONSTANT (1) << 31)
/* How many ends of one cell are looked at. With fewer, a crowd of other layers could hide a match;
 * with more, such a crowd takes longer. */
#define MAX_TRIES 64

/* End 2i is the start of geometry i, and end 2i + 1 its finish. */
typedef struct {
  const BtDxfGeometry *geometries;
  bool *used;        /* for each geometry, whether a chain has it */
  int *next_in_cell; /* for each end, or -1 */
  gint64 *keys;      /* for each end, its cell */
  GHashTable *cells; /* from a key to the first end in that cell, by its key's address */
  BtBox bounds;
  double gap;
} Ends;

static BtVec
point_of (const Ends *ends, int end)
{
  return end % 2 ? bt_path_end (ends->geometries[end / 2].path)
                 : bt_path_start (ends->geometries[end / 2].path);
}

static gint64
key_of (const Ends *ends, BtVec point, int dx, int dy)
{
  BtVec cell =
      ends->gap > 0 ? bt_scale (bt_sub (point, ends->bounds.min), 1 / ends->gap) : bt_vec (0, 0);

  return ((gint64) cell.x + dx + 1) * CELLS_ACROSS + (gint64) cell.y + dy + 1;
}

/* Fibonacci hashing: Knuth, The Art of Computer Programming, section 6.4. */
static guint
hash_key (gconstpointer key)
{
  return (guint) ((guint64) * (const gint64 *) key * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15) >> 32);
}

static int
first_in_cell (const Ends *ends, gint64 key)
{
  const gint64 *found = g_hash_table_lookup (ends->cells, &key);

  return found ? (int) (found - ends->keys) : -1;
}

static void
index_ends (Ends *ends, int count)
{
  double largest = 0;

  for (int i = 0; i < count; i++) {
    BtBox control_box = bt_path_control_box (ends->geometries[i].path);

    ends->bounds = bt_box_union (ends->bounds, control_box);
    largest = fmax (largest, bt_box_diagonal (control_box));
  }

  double size = bt_box_diagonal (ends->bounds);

  ends->gap = CLAMP (MEETING_GAP_OF_ENTITY * largest, MIN_MEETING_GAP * size, MEETING_GAP * size);

  for (int end = 2 * count - 1; end >= 0; end--) {
    if (bt_path_is_closed (ends->geometries[end / 2].path))
      continue;
    ends->keys[end] = key_of (ends, point_of (ends, end), 0, 0);
    ends->next_in_cell[end] = first_in_cell (ends, ends->keys[end]);
    g_hash_table_add (ends->cells, &ends->keys[end]);
  }
}

/* A line to be scored must not become part of one to be cut. */
static bool
belong_together (const BtDxfGeometry *a, const BtDxfGeometry *b)
{
  return g_str_equal (a->layer, b->layer) && a->style.stroke == b->style.stroke &&
         a->style.dashed == b->style.dashed;
}

/* Used ends are unlinked as they are met, or a star of many lines would take quadratic time. */
static int
find_in_cell (Ends *ends, gint64 key, BtVec point, const BtDxfGeometry *geometry)
{
  int previous = -1;
  int tries = 0;

  for (int end = first_in_cell (ends, key); end >= 0 && tries < MAX_TRIES;
       end = ends->next_in_cell[end]) {
    if (ends->used[end / 2] && previous >= 0) {
      ends->next_in_cell[previous] = ends->next_in_cell[end];
      continue;
    }
    if (!ends->used[end / 2] && belong_together (&ends->geometries[end / 2], geometry) &&
        bt_distance (point_of (ends, end), point) <= ends->gap)
      return end;
    previous = end;
    tries++;
  }
  return -1;
}

static int
find_meeting (Ends *ends, int end)
{
  BtVec point = point_of (ends, end);

  for (int cell = 0; cell < 9; cell++) {
    int found =
        find_in_cell (ends, key_of (ends, point, (cell + 1) % 3 - 1, (cell / 3 + 1) % 3 - 1), point,
                      &ends->geometries[end / 2]);

    if (found >= 0)
      return found;
  }
  return -1;
}

/* A chain lists the end at which each of its geometries is entered. */
static bool
is_closed (const Ends *ends, const GArray *chain)
{
  int first = g_array_index (chain, int, 0);
  int last = g_array_index (chain, int, chain->len - 1) ^ 1;
  BtSegment opening = bt_path_segment (ends->geometries[first / 2].path, 0);
  bool is_too_small = chain->len == 1 &&
                      bt_path_segment_count (ends->geometries[first / 2].path) == 1 &&
                      bt_segment_polygon_length (&opening) <= 2 * ends->gap;

  return !is_too_small && bt_distance (point_of (ends, first), point_of (ends, last)) <= ends->gap;
}

static void
extend (Ends *ends, GArray *chain)
{
  while (!is_closed (ends, chain)) {
    int entry = find_meeting (ends, g_array_index (chain, int, chain->len - 1) ^ 1);

    if (entry < 0)
      return;
    ends->used[entry / 2] = true;
    g_array_append_val (chain, entry);
  }
}

static void
turn_round (GArray *chain)
{
  int *entries = (int *) chain->data;

  for (guint i = 0; 2 * i < chain->len; i++) {
    int other = entries[chain->len - 1 - i];

    entries[chain->len - 1 - i] = entries[i] ^ 1;
    entries[i] = other ^ 1;
  }
}

static BtPath *
path_of (const Ends *ends, const GArray *chain)
{
  BtPath *whole = bt_path_new (is_closed (ends, chain));

  for (guint i = 0; i < chain->len; i++) {
    int entry = g_array_index (chain, int, i);
    const BtPath *path = ends->geometries[entry / 2].path;
    g_autoptr (BtPath) reversed = entry % 2 ? bt_path_reversed (path) : NULL;

    bt_path_append_range (whole, reversed ? reversed : path, 0, bt_path_segment_count (path));
  }
  return whole;
}

static BtDxfGeometry
gather (Ends *ends, int index, BtPath **joined)
{
  g_autoptr (GArray) chain =
      g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (int)), &(int){ 2 * index }, 1);
  BtDxfGeometry geometry = ends->geometries[index];

  ends->used[index] = true;
  if (bt_path_is_closed (geometry.path))
    return geometry;

  for (int way = 0; way < 2; way++) {
    extend (ends, chain);
    turn_round (chain);
  }
  if (chain->len == 1 && !is_closed (ends, chain))
    return geometry;

  *joined = path_of (ends, chain);
  return (BtDxfGeometry){ *joined, NULL, geometry.layer, geometry.style };
}

bool
bt_dxf_chain (const GArray *geometries, BtDxfChainFunc found, gpointer data)
{
  g_return_val_if_fail (geometries != NULL && found != NULL, false);

  int count = (int) geometries->len;
  g_autofree bool *used = g_new0 (bool, count + 1);
  g_autofree int *next_in_cell = g_new0 (int, 2 * count + 1);
  g_autofree gint64 *keys = g_new0 (gint64, 2 * count + 1);
  g_autoptr (GHashTable) cells = g_hash_table_new (hash_key, g_int64_equal);
  Ends ends = {
    (const BtDxfGeometry *) geometries->data, used, next_in_cell, keys, cells, bt_box_empty ()
  };

  index_ends (&ends, count);
  for (int i = 0; i < count; i++) {
    if (used[i])
      continue;

    g_autoptr (BtPath) joined = NULL;
    BtDxfGeometry whole = gather (&ends, i, &joined);

    if (!found (&whole, data))
      return false;
  }
  return true;
}

#include "import/bt-chaining.h"

#include "bt-format-messages.h"
#include "import/bt-web.h"

#include <glib/gi18n.h>

/* In mm: what rounding to a hundredth of that, or to a thousandth of an inch, can leave. */
#define ROUNDING_GAP 0.02

/* The direction of a fragment is taken this far into its first segment, to tell apart tangent ones.
 */
#define HEADING_REACH 0.05

#define GAP_DIGITS 2

/* A chain lists the end at which each of its fragments is entered. All lie in one pool. */
typedef struct {
  int start, count;
  bool closed;
} Chain;

typedef struct {
  BtWeb web;
  GArray *pool;  /* of int */
  Chain *chains; /* by their first fragment; of no count for the others */
  bool *is_used; /* of each fragment: it is in a chain, or is a double */
  int *place;    /* of each joint in the walk under way, from 1; or 0 */
  int doubles;
  double widest_gap;
} Chainer;

static void
turn_round (int *entries, int count)
{
  for (int i = 0; 2 * i < count; i++) {
    int other = entries[count - 1 - i];

    entries[count - 1 - i] = entries[i] ^ 1;
    entries[i] = other ^ 1;
  }
}

static int
position_of_first (const int *entries, int count)
{
  int first = 0;

  for (int i = 1; i < count; i++)
    if (entries[i] < entries[first])
      first = i;
  return first;
}

/* It comes to run as its first fragment does and, if it is closed, to start there. */
static void
add_chain (Chainer *chainer, int *entries, int count, bool closed)
{
  if (entries[position_of_first (entries, count)] % 2 == 1)
    turn_round (entries, count);

  int first = position_of_first (entries, count);

  chainer->chains[entries[first] / 2] = (Chain) { (int) chainer->pool->len, count, closed };
  for (int i = 0; i < count; i++) {
    g_array_append_val (chainer->pool, entries[closed ? (first + i) % count : i]);
    chainer->is_used[entries[i] / 2] = true;
  }
}

static bool
is_dot (const BtWeb *web, int fragment)
{
  BtSegment segment = bt_path_segment (web->fragments[fragment].path, 0);

  return bt_path_segment_count (web->fragments[fragment].path) == 1 &&
         bt_segment_polygon_length (&segment) <= 2 * web->gap;
}

/* `earlier` partners each end to the one before it at the same joint. */
static bool
has_earlier_twin (const BtWeb *web, const int *earlier, int fragment)
{
  int end = earlier[2 * fragment];

  for (int tries = 0; end != BT_NO_END && tries < BT_MAX_ENDS_TRIED; tries++, end = earlier[end])
    if (end / 2 != fragment && bt_web_are_twins (web, fragment, end / 2))
      return true;
  return false;
}

/* For each fragment, whether an earlier one is its twin. Free it. */
static bool *
find_doubles (const BtWeb *web)
{
  g_autofree int *latest = g_new0 (int, 2 * web->count);
  g_autofree int *earlier = g_new0 (int, 2 * web->count);
  bool *is_double = g_new0 (bool, web->count);

  for (int end = 0; end < 2 * web->count; end++) {
    earlier[end] = web->joint[end] == end ? BT_NO_END : latest[web->joint[end]];
    latest[web->joint[end]] = end;
  }
  for (int i = 0; i < web->count; i++)
    is_double[i] = has_earlier_twin (web, earlier, i);
  return is_double;
}

/* Follows fragments from one end on for as long as each meets the next in the file. Returns whether
 * they have come back to where they began. */
static bool
follow_file (const BtWeb *web, int entry, GArray *walk)
{
  int home = web->joint[entry];

  g_array_set_size (walk, 0);
  for (;;) {
    int reached = web->joint[entry ^ 1];
    int next = entry / 2 + 1;

    g_array_append_val (walk, entry);
    if (reached == home)
      return walk->len > 1 || !is_dot (web, entry / 2);
    if (next == web->count || bt_path_is_closed (web->fragments[next].path) ||
        bt_web_are_twins (web, next - 1, next) ||
        (web->joint[2 * next] != reached && web->joint[2 * next + 1] != reached))
      return false;
    entry = web->joint[2 * next] == reached ? 2 * next : 2 * next + 1;
  }
}

static bool
has_new_fragment (const GArray *walk, const bool *is_double)
{
  for (guint i = 0; i < walk->len; i++)
    if (!is_double[g_array_index (walk, int, i) / 2])
      return true;
  return false;
}

/* Outlines that were written in order are taken as they are, even where two share an edge. */
static void
take_written_outlines (Chainer *chainer, const bool *is_double)
{
  g_autoptr (GArray) walk = g_array_new (FALSE, FALSE, sizeof (int));

  for (int i = 0; i < chainer->web.count; i += (int) walk->len) {
    bool is_closed = bt_path_is_closed (chainer->web.fragments[i].path);

    g_array_set_size (walk, 0);
    if (is_closed)
      g_array_append_vals (walk, &(int) { 2 * i }, 1);
    else
      is_closed = follow_file (&chainer->web, 2 * i, walk) ||
                  (walk->len == 1 && follow_file (&chainer->web, 2 * i + 1, walk));
    if (!is_closed || !has_new_fragment (walk, is_double))
      continue;
    add_chain (chainer, (int *) walk->data, (int) walk->len, true);
  }
}

/* Takes out, for now, whatever hangs loose from a joint, and so is in no outline. */
static void
prune_from (BtWeb *web, int joint)
{
  while (web->degree[joint] == 1) {
    int end = bt_web_first_end (web, joint);

    bt_web_take (web, end / 2);
    joint = web->joint[end ^ 1];
  }
}

static BtVec
heading_from (const BtWeb *web, int end)
{
  const BtPath *path = web->fragments[end / 2].path;
  BtPathLocation near = { 0, HEADING_REACH };

  if (end % 2 == 1)
    near = (BtPathLocation) { bt_path_segment_count (path) - 1, 1 - HEADING_REACH };
  return bt_sub (bt_path_pose (path, near).point, bt_web_point (web, end));
}

/* Going counter-clockwise, that keeps to the outside. */
static int
rightmost_turn (BtWeb *web, int joint, BtVec heading)
{
  int end = bt_web_first_end (web, joint);
  int best = end;
  double least = INFINITY;

  for (int tries = 0; end != BT_NO_END && tries < BT_MAX_ENDS_TRIED;
       tries++, end = bt_web_next_end (web, end)) {
    double turn = bt_signed_angle (heading, heading_from (web, end));

    if (turn < least) {
      least = turn;
      best = end;
    }
  }
  return best;
}

/* Makes an outline of the walk from this position on. */
static void
close_walk (Chainer *chainer, GArray *walk, int from)
{
  for (guint i = from; i < walk->len; i++)
    chainer->place[chainer->web.joint[g_array_index (walk, int, i)]] = 0;
  add_chain (chainer, &g_array_index (walk, int, from), (int) walk->len - from, true);
  g_array_set_size (walk, from);
}

/* Walks round the outside from a leftmost joint, and backs out of dead ends. */
static void
walk_outside (Chainer *chainer, int joint, GArray *walk)
{
  BtWeb *web = &chainer->web;
  BtVec heading = bt_vec (1, 0);

  do {
    int entry = rightmost_turn (web, joint, heading);

    if (entry == BT_NO_END && walk->len == 0)
      return;
    if (entry == BT_NO_END) {
      entry = g_array_index (walk, int, walk->len - 1);
      g_array_set_size (walk, walk->len - 1);
      joint = web->joint[entry];
      chainer->place[joint] = 0;
      heading = bt_scale (heading_from (web, entry), -1);
      continue;
    }
    g_array_append_val (walk, entry);
    chainer->place[joint] = (int) walk->len;
    bt_web_take (web, entry / 2);
    joint = web->joint[entry ^ 1];
    heading = bt_scale (heading_from (web, entry ^ 1), -1);
    if (chainer->place[joint] > 0)
      close_walk (chainer, walk, chainer->place[joint] - 1);
  } while (walk->len > 0);
}

static int
compare_places (gconstpointer a, gconstpointer b, gpointer web)
{
  BtVec first = bt_web_point (web, *(const int *) a);
  BtVec second = bt_web_point (web, *(const int *) b);

  return (first.x > second.x) - (first.x < second.x);
}

static void
take_other_outlines (Chainer *chainer)
{
  BtWeb *web = &chainer->web;
  g_autoptr (GArray) joints = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) walk = g_array_new (FALSE, FALSE, sizeof (int));

  for (int i = 0; i < web->count; i++)
    if (chainer->is_used[i] || web->joint[2 * i] == web->joint[2 * i + 1])
      bt_web_take (web, i);
  for (int joint = 0; joint < 2 * web->count; joint++)
    prune_from (web, joint);
  for (int joint = 0; joint < 2 * web->count; joint++)
    if (web->degree[joint] > 0)
      g_array_append_val (joints, joint);

  g_array_sort_with_data (joints, compare_places, web);
  for (guint i = 0; i < joints->len; i++)
    while (web->degree[g_array_index (joints, int, i)] > 0)
      walk_outside (chainer, g_array_index (joints, int, i), walk);
}

static void
extend (BtWeb *web, GArray *walk)
{
  for (;;) {
    int entry = bt_web_first_end (web, web->joint[g_array_index (walk, int, walk->len - 1) ^ 1]);

    if (entry == BT_NO_END)
      return;
    g_array_append_val (walk, entry);
    bt_web_take (web, entry / 2);
  }
}

static void
take_open_chains (Chainer *chainer, bool joins)
{
  BtWeb *web = &chainer->web;
  g_autoptr (GArray) walk = g_array_new (FALSE, FALSE, sizeof (int));

  bt_web_restore (web, chainer->is_used);
  for (int i = 0; i < web->count; i++) {
    if (web->is_taken[i])
      continue;

    g_array_set_size (walk, 0);
    g_array_append_vals (walk, &(int) { 2 * i }, 1);
    bt_web_take (web, i);
    for (int way = 0; joins && way < 2; way++) {
      extend (web, walk);
      turn_round ((int *) walk->data, (int) walk->len);
    }
    add_chain (chainer, (int *) walk->data, (int) walk->len, false);
  }
}

static BtPath *
path_of (Chainer *chainer, Chain chain)
{
  const int *entries = &g_array_index (chainer->pool, int, chain.start);
  BtPath *whole = bt_path_new (chain.closed);

  for (int i = 0; i < chain.count; i++) {
    const BtPath *path = chainer->web.fragments[entries[i] / 2].path;
    g_autoptr (BtPath) reversed = entries[i] % 2 ? bt_path_reversed (path) : NULL;
    double gap = bt_distance (bt_web_point (&chainer->web, entries[i] ^ 1),
                              bt_web_point (&chainer->web, entries[(i + 1) % chain.count]));

    bt_path_append_range (whole, reversed ? reversed : path, 0, bt_path_segment_count (path));
    if (chain.closed || i + 1 < chain.count)
      chainer->widest_gap = fmax (chainer->widest_gap, gap);
  }
  return whole;
}

static bool
hand_over (Chainer *chainer, int first, const BtChaining *chaining)
{
  Chain chain = chainer->chains[first];
  BtFragment fragment = chainer->web.fragments[first];

  if (chain.count == 1 && chain.closed == bt_path_is_closed (fragment.path))
    return chaining->found (&fragment, false, chaining->data);

  g_autoptr (BtPath) joined = path_of (chainer, chain);

  fragment.path = joined;
  fragment.nurbs = NULL;
  return chaining->found (&fragment, chain.count > 1, chaining->data);
}

static void
report (const Chainer *chainer, const BtChaining *chaining)
{
  g_autofree char *gap = bt_length_for_display (chainer->widest_gap, chaining->unit, GAP_DIGITS);

  if (chainer->doubles > 0)
    bt_read_guess (chaining->options, BT_GUESSED_REPAIR,
                   ngettext ("%d line was drawn twice, and is read once.",
                             "%d lines were drawn twice, and are read once.", chainer->doubles),
                   chainer->doubles);
  if (chainer->widest_gap > 2 * chainer->web.gap)
    bt_read_guess (chaining->options, BT_GUESSED_REPAIR,
                   _ ("Gaps of up to %s were taken for rounding, and closed."), gap);
}

static void
find_chains (Chainer *chainer, const BtChaining *chaining)
{
  bool keeps_doubles = chaining->options->literal || chaining->only_outlines;
  g_autofree bool *is_double = find_doubles (&chainer->web);
  g_autofree bool *none = g_new0 (bool, chainer->web.count);

  take_written_outlines (chainer, keeps_doubles ? none : is_double);
  for (int i = 0; i < chainer->web.count; i++) {
    if (!is_double[i] || chainer->is_used[i])
      continue;
    if (keeps_doubles)
      add_chain (chainer, &(int) { 2 * i }, 1, false);
    chainer->is_used[i] = true;
    chainer->doubles += !keeps_doubles;
  }
  take_other_outlines (chainer);
  take_open_chains (chainer, !chaining->only_outlines);
}

bool
bt_chain (const GArray *fragments, const BtChaining *chaining)
{
  double loose_gap = chaining->options->literal ? 0 : ROUNDING_GAP / bt_unit_in_mm (chaining->unit);
  g_autoptr (GArray) pool = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree Chain *chains = g_new0 (Chain, fragments->len);
  g_autofree bool *is_used = g_new0 (bool, fragments->len);
  g_autofree int *place = g_new0 (int, 2 * fragments->len);
  Chainer chainer = { bt_web_of (fragments, loose_gap), pool, chains, is_used, place };
  bool goes_on = true;

  find_chains (&chainer, chaining);
  for (int i = 0; i < chainer.web.count && goes_on; i++)
    goes_on = chains[i].count == 0 || hand_over (&chainer, i, chaining);
  report (&chainer, chaining);
  bt_web_clear (&chainer.web);
  return goes_on;
}

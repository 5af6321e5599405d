#include "machining/bt-tabs.h"

/* A part gets a tab for so much of its track, but no fewer than keep it from tilting. */
#define USUAL_SPACING 100.0
#define FEWEST_TABS 3
/* In lengths of a lift: nearer together, tabs would leave little of the cut. */
#define LEAST_SPACING 1.5

/* A tab needs so much stock beyond the cut to hold on to. */
#define ANCHOR 1.0

/* Places that are tried for each tab, and ways to turn the whole set round the track. */
#define PLACES_A_TAB 48
#define PHASES 8
/* A place costs the radians that the track turns over the lift; so much for no hold at all; and so
 * much for being a whole spacing from where it would be evenly spread. */
#define WEAKNESS_COST 4.0
#define UNEVENNESS_COST 0.4
/* The turn over a lift is measured on so many chords. */
#define CHORDS 8

/* Far less than a tab's length, so none is missed. */
#define LIFT_STEP 0.25

static double
lift_length (const BtTabSite *site)
{
  return BT_TAB_LENGTH + 2 * site->radius;
}

int
bt_tabs_possible (const BtTabSite *site)
{
  return (int) CLAMP (site->track->length / (LEAST_SPACING * lift_length (site)), 1, BT_MAX_TABS);
}

int
bt_tabs_needed (const BtTabSite *site)
{
  return (int) fmin (fmax (round (site->track->length / USUAL_SPACING), FEWEST_TABS),
                     bt_tabs_possible (site));
}

static BtVec
chord_at (const BtTabSite *site, double along)
{
  double half = lift_length (site) / CHORDS / 2;

  return bt_sub (bt_track_point (site->track, along + half),
                 bt_track_point (site->track, along - half));
}

static BtTab
tab_at (const BtTabSite *site, double along)
{
  BtTab tab = site->model;

  tab.centre = bt_track_point (site->track, along);
  tab.outward = bt_scale (bt_normalise (bt_left_perp (chord_at (site, along))),
                          site->has_part_on_left ? -1 : 1);
  return tab;
}

static double
cost_at (const BtTabSite *site, double along)
{
  BtTab tab = tab_at (site, along);
  double start = along - lift_length (site) / 2;
  double cost = WEAKNESS_COST * site->weakness (site->data, bt_add_scaled (tab.centre, tab.outward,
                                                                           tab.outer + ANCHOR));
  BtVec before = chord_at (site, start);

  for (int i = 1; i <= CHORDS; i++) {
    BtVec chord = chord_at (site, start + lift_length (site) * i / CHORDS);

    cost += fabs (bt_signed_angle (before, chord));
    before = chord;
  }
  if (!site->track->closed && (start < 0 || start + lift_length (site) > site->track->length))
    cost += WEAKNESS_COST;
  return cost;
}

typedef struct {
  double *costs; /* of places evenly along the track */
  int count;
  int play; /* how many places a tab may move, and still be clear of the next */
} Places;

/* The best near an even one. Its cost is added to `*total`. */
static int
best_place (const Places *places, int even, double *total)
{
  double least = INFINITY;
  int best = even;

  for (int place = even - places->play; place <= even + places->play; place++) {
    double cost = places->costs[bt_wrap (place, places->count)] +
                  UNEVENNESS_COST * ABS (place - even) / PLACES_A_TAB;

    if (cost < least) {
      least = cost;
      best = place;
    }
  }
  *total += least;
  return bt_wrap (best, places->count);
}

static int
best_phase (const Places *places)
{
  double least = INFINITY;
  int best = 0;

  for (int phase = 0; phase < PLACES_A_TAB; phase += PLACES_A_TAB / PHASES) {
    double total = 0;

    for (int even = phase; even < places->count; even += PLACES_A_TAB)
      best_place (places, even, &total);
    if (total < least) {
      least = total;
      best = phase;
    }
  }
  return best;
}

void
bt_tabs_place (GArray *tabs, const BtTabSite *site, int count)
{
  g_return_if_fail (count > 0 && count <= bt_tabs_possible (site));

  g_autofree double *costs = g_new0 (double, (gsize) count *PLACES_A_TAB);
  double step = site->track->length / count / PLACES_A_TAB;
  Places places = { costs, count * PLACES_A_TAB,
                    (int) fmax ((PLACES_A_TAB - lift_length (site) / step) / 2 - 1, 0) };
  double total = 0;

  for (int i = 0; i < places.count; i++)
    costs[i] = cost_at (site, i * step);
  for (int even = best_phase (&places); even < places.count; even += PLACES_A_TAB) {
    BtTab tab = tab_at (site, step * best_place (&places, even, &total));

    g_array_append_val (tabs, tab);
  }
}

static BtBox
box_of_tab (gconstpointer tabs, int index)
{
  const BtTab *tab = &g_array_index ((const GArray *) tabs, BtTab, index);

  return bt_box_around (tab->centre, BT_TAB_LENGTH / 2 + tab->outer + ANCHOR);
}

BtBoxTree *
bt_tabs_tree (const GArray *tabs)
{
  return bt_box_tree_new ((int) tabs->len, BT_ITEMS_SCATTERED, box_of_tab, tabs);
}

typedef struct {
  const BtTab *tab;
  double radius;
} Obstacle;

/* Only what lies outward of the centre counts, or a hole just inside the part would be lifted. */
static double
gap_to_tab (gconstpointer data, BtVec point)
{
  const Obstacle *obstacle = data;
  const BtTab *tab = obstacle->tab;
  BtVec offset = bt_sub (point, tab->centre);
  BtBox kept = { bt_vec (0, -BT_TAB_LENGTH / 2), bt_vec (tab->outer + ANCHOR, BT_TAB_LENGTH / 2) };

  return bt_box_distance (kept,
                          bt_vec (bt_dot (offset, tab->outward), bt_cross (offset, tab->outward))) -
         obstacle->radius;
}

GArray *
bt_tabs_lifts (const GArray *tabs, const BtBoxTree *tree, const BtTrack *track, double radius)
{
  GArray *lifts = g_array_new (FALSE, FALSE, sizeof (BtLift));
  g_autoptr (GArray) near = bt_box_tree_overlapping (tree, bt_box_grow (track->box, radius));

  for (guint i = 0; i < near->len; i++) {
    Obstacle obstacle = { &g_array_index (tabs, BtTab, g_array_index (near, int, i)), radius };
    g_autoptr (GArray) ranges = bt_track_ranges_within (track, gap_to_tab, &obstacle, LIFT_STEP);

    for (guint j = 0; j < ranges->len; j++)
      g_array_append_vals (
          lifts, &(BtLift) { g_array_index (ranges, BtTrackRange, j), obstacle.tab->top }, 1);
  }
  return lifts;
}

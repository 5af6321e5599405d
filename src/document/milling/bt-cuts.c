#include "milling/bt-cuts.h"

#include "milling/bt-engraving.h"

/* Tracks beside a wall may stray by no more than this share of the tool's radius. */
#define COARSEST 0.25
/* A tab that ends in another part holds only as well as that is held. */
#define NEIGHBOUR_WEAKNESS 0.25

typedef struct {
  const BtWorkpiece *workpiece;
  bool climbs;
  double tolerance;
  GArray *cuts;
  int *cut_of_wall; /* one more than its index, or 0 */
} Planner;

static void
clear_pass (gpointer pass)
{
  bt_track_clear (&((BtPass *) pass)->track);
}

static void
clear_cut (gpointer cut)
{
  g_array_unref (((BtCut *) cut)->passes);
}

static BtCut *
add_cut (Planner *planner, BtCutKind kind, const BtWall *wall, BtVec place)
{
  const BtBody *body = bt_workpiece_body (planner->workpiece, wall->body);
  BtCut cut = { kind,  body,
                wall,  g_array_new (FALSE, FALSE, sizeof (BtPass)),
                place, planner->tolerance };

  if (body->role != BT_ROLE_ENGRAVED)
    cut.tolerance = fmin (cut.tolerance, COARSEST * body->radius);
  g_array_set_clear_func (cut.passes, clear_pass);
  g_array_append_val (planner->cuts, cut);
  return &g_array_index (planner->cuts, BtCut, planner->cuts->len - 1);
}

static BtCut *
cut_along (Planner *planner, BtCutKind kind, const BtWall *wall)
{
  int *known = &planner->cut_of_wall[wall - bt_workpiece_wall (planner->workpiece, 0)];

  if (*known == 0) {
    add_cut (planner, kind, wall, bt_box_centre (wall->bounds));
    *known = (int) planner->cuts->len;
  }
  return &g_array_index (planner->cuts, BtCut, *known - 1);
}

/* Rings run the way that their curve does, and round a hole the other way. */
static bool
has_wall_on_left (const BtYield *rings, const BtOutline *loop)
{
  const BtOutline *owner = bt_source (&rings->recipe.sources, 0);
  bool is_positive = rings->side != 0 ? rings->side > 0 : loop->distance > 0;

  return owner->curve->closed ? is_positive == (owner->measures->area >= 0) : !is_positive;
}

static void
add_loop (Planner *planner, const BtBody *body, const BtOutline *loop)
{
  const BtWorkpiece *workpiece = planner->workpiece;
  BtVec start = bt_scale (bt_path_start (loop->path), workpiece->mm);
  BtCut *cut =
      bt_curve_is_pocket (body->curve)
          ? cut_along (planner, BT_CUT_POCKET, bt_workpiece_wall (workpiece, body->first_wall))
          : cut_along (planner, BT_CUT_PROFILE, bt_workpiece_nearest_wall (workpiece, body, start));
  g_autoptr (BtPath) reversed = has_wall_on_left (body->rings, loop) == planner->climbs
                                    ? bt_path_reversed (loop->path)
                                    : NULL;
  BtPass pass = {
    bt_track_of_path (reversed ? reversed : loop->path, workpiece->mm, cut->tolerance), loop->ring,
    fmax (fabs (loop->distance) - body->rings->nearest, 0) * workpiece->mm
  };

  if (pass.track.legs->len > 0)
    g_array_append_val (cut->passes, pass);
  else
    bt_track_clear (&pass.track);
}

static bool
is_drilled_instead (const BtBody *body, const BtOutline *loop, double mm)
{
  BtVec size = bt_box_size (loop->measures->bounds);

  return body->rings->drills->len > 0 && loop->ring == 0 && fmax (size.x, size.y) * mm < BT_SPECK;
}

static void
add_rings (Planner *planner, const BtBody *body)
{
  double mm = planner->workpiece->mm;

  for (guint i = 0; i < body->rings->drills->len; i++) {
    BtVec centre = bt_scale (g_array_index (body->rings->drills, BtVec, i), mm);

    add_cut (planner, BT_CUT_DRILLING, bt_workpiece_nearest_wall (planner->workpiece, body, centre),
             centre);
  }
  for (int i = 0; i < bt_yield_count (body->rings); i++)
    if (!is_drilled_instead (body, bt_yield_outline (body->rings, i), mm))
      add_loop (planner, body, bt_yield_outline (body->rings, i));
}

static void
add_engraving (Planner *planner, const BtWall *wall)
{
  g_autoptr (GArray) tracks = bt_engraving_tracks (planner->workpiece, wall, planner->tolerance);

  for (guint i = 0; i < tracks->len; i++) {
    BtTrack *track = &g_array_index (tracks, BtTrack, i);

    g_array_append_vals (cut_along (planner, BT_CUT_ENGRAVING, wall)->passes, &(BtPass) { *track },
                         1);
    *track = (BtTrack) { 0 };
  }
}

static int
compare_rooms (gconstpointer a, gconstpointer b)
{
  double first = ((const BtPass *) a)->room;
  double second = ((const BtPass *) b)->room;

  return (first < second) - (first > second);
}

static int
stage_of (const BtCut *cut)
{
  return cut->kind == BT_CUT_POCKET ? 0 : cut->wall->stage;
}

static int
compare_stages (gconstpointer a, gconstpointer b)
{
  return stage_of (a) - stage_of (b);
}

/* Returns where the tour ends. */
static BtVec
put_on_tour (BtCut *cuts, int count, BtVec start)
{
  g_autofree BtCut *before = g_memdup2 (cuts, count * sizeof (BtCut));
  g_autofree BtVec *places = g_new (BtVec, count);

  for (int i = 0; i < count; i++)
    places[i] = cuts[i].place;

  g_autofree int *order = bt_tour (start, places, count);

  for (int i = 0; i < count; i++)
    cuts[i] = before[order[i]];
  return cuts[count - 1].place;
}

static void
put_in_order (GArray *cuts)
{
  BtCut *at = (BtCut *) cuts->data;
  BtVec place = bt_vec (0, 0);
  int first = 0;

  g_array_sort (cuts, compare_stages);
  for (int i = 0; i < (int) cuts->len; i++) {
    g_array_sort (at[i].passes, compare_rooms);
    if (i + 1 == (int) cuts->len || stage_of (&at[i + 1]) != stage_of (&at[i])) {
      place = put_on_tour (&at[first], i + 1 - first, place);
      first = i + 1;
    }
  }
}

GArray *
bt_cuts_of (const BtWorkpiece *workpiece, bool climbs, double tolerance, const BtProgress *progress)
{
  g_autofree int *cut_of_wall = g_new0 (int, workpiece->walls->len + 1);
  Planner planner = { workpiece, climbs, tolerance, g_array_new (FALSE, FALSE, sizeof (BtCut)),
                      cut_of_wall };

  g_array_set_clear_func (planner.cuts, clear_cut);
  for (int i = 0; i < (int) workpiece->walls->len && !bt_progress_is_cancelled (progress); i++) {
    const BtWall *wall = bt_workpiece_wall (workpiece, i);
    const BtBody *body = bt_workpiece_body (workpiece, wall->body);

    if (body->rings && i == body->first_wall)
      add_rings (&planner, body);
    else if (!body->rings && body->role == BT_ROLE_ENGRAVED)
      add_engraving (&planner, wall);
  }
  put_in_order (planner.cuts);
  return planner.cuts;
}

typedef struct {
  const BtWorkpiece *workpiece;
  const BtCut *cut;
} Anchoring;

static double
weakness_at (gconstpointer data, BtVec point)
{
  const Anchoring *anchoring = data;
  const BtWall *round = bt_workpiece_wall_round (anchoring->workpiece, point);

  if (!round)
    return 0;
  if (round == anchoring->cut->wall ||
      bt_workpiece_body (anchoring->workpiece, round->body)->role == BT_ROLE_REMOVED)
    return 1;
  return fabs (round->area) > fabs (anchoring->cut->wall->area) &&
                 bt_box_contains (round->bounds, anchoring->cut->place)
             ? 0
             : NEIGHBOUR_WEAKNESS;
}

/* The longest of the passes next to the wall. The others go round what a narrow neck cuts off. */
static const BtPass *
main_pass (const BtCut *cut)
{
  const BtPass *best = bt_cut_pass (cut, cut->passes->len - 1);

  for (guint i = 0; i < cut->passes->len; i++)
    if (bt_cut_pass (cut, i)->room == best->room &&
        bt_cut_pass (cut, i)->track.length > best->track.length)
      best = bt_cut_pass (cut, i);
  return best;
}

static bool
frees_a_part (const BtCut *cut, const BtWorkpiece *workpiece)
{
  return cut->body->role == BT_ROLE_KEPT && bt_path_is_closed (cut->wall->path) &&
         !bt_workpiece_is_groove (workpiece, cut->wall);
}

int
bt_cut_add_tabs (const BtCut *cut, const BtWorkpiece *workpiece, bool climbs, GArray *tabs)
{
  const BtBody *body = cut->body;

  if (cut->kind != BT_CUT_PROFILE || cut->passes->len == 0 || cut->wall->is_hole)
    return 0;

  BtTab model = { .inner = body->rings->nearest * workpiece->mm,
                  .outer = bt_cut_pass (cut, 0)->room + body->radius,
                  .top = fmin (BT_TAB_HEIGHT, body->depth / 2) - body->depth };
  BtTabSite site = { &main_pass (cut)->track,        !climbs, body->radius, model, weakness_at,
                     &(Anchoring) { workpiece, cut } };
  int wanted = (int) body->curve->offsets.tabs;

  if (!body->curve->offsets.has_tabs)
    wanted = frees_a_part (cut, workpiece) ? bt_tabs_needed (&site) : 0;
  if (wanted > 0)
    bt_tabs_place (tabs, &site, MIN (wanted, bt_tabs_possible (&site)));
  return MAX (wanted - bt_tabs_possible (&site), 0);
}

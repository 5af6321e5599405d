#include "jobs/bt-planner.h"

#include "bt-format-options.h"
#include "jobs/bt-job.h"

typedef struct {
  BtScene *scene;
  GArray *only;
  BtMilling milling;
  BtProgram *program; /* the result */
} Order;

struct BtPlanner {
  Order *order; /* the last; it is shared with its job */
  BtJob *job;
  void (*planned) (gpointer data);
  gpointer data;
};

BtPlanner *
bt_planner_new (void (*planned) (gpointer data), gpointer data)
{
  BtPlanner *planner = g_new (BtPlanner, 1);

  *planner = (BtPlanner) { .planned = planned, .data = data };
  return planner;
}

static void
order_clear (gpointer data)
{
  Order *order = data;

  bt_scene_unref (order->scene);
  g_clear_pointer (&order->only, g_array_unref);
  g_clear_pointer (&order->program, bt_program_unref);
}

static void
order_unref (gpointer order)
{
  g_rc_box_release_full (order, order_clear);
}

static void
forget_order (BtPlanner *planner)
{
  g_clear_pointer (&planner->job, bt_job_abandon);
  g_clear_pointer (&planner->order, order_unref);
}

void
bt_planner_free (BtPlanner *planner)
{
  forget_order (planner);
  g_free (planner);
}

static bool
plan (gpointer data, BtProgress *progress, GError **error)
{
  Order *order = data;
  g_autoptr (BtScene) full = bt_scene_refine (order->scene, progress);

  if (bt_progress_is_cancelled (progress))
    return false;

  g_autoptr (BtScene) chosen =
      order->only ? bt_scene_new_subset (full, order->only) : bt_scene_ref (full);

  order->program = bt_program_new (chosen, &order->milling, BT_DEFAULT_TOLERANCE, progress);
  return true;
}

static void
on_planned (gpointer owner, gpointer data, const GError *error)
{
  BtPlanner *planner = owner;

  planner->job = NULL;
  planner->planned (planner->data);
}

/* The feed and the spindle change no move. */
static bool
is_same (const Order *order, const BtScene *scene, const GArray *only, const BtMilling *milling)
{
  return order && order->scene->document == scene->document && order->only == only &&
         order->milling.depth == milling->depth && order->milling.step_down == milling->step_down &&
         order->milling.safe_height == milling->safe_height &&
         order->milling.climbs == milling->climbs;
}

const BtProgram *
bt_planner_program (BtPlanner *planner, const BtScene *scene, GArray *only,
                    const BtMilling *milling)
{
  if (!is_same (planner->order, scene, only, milling)) {
    forget_order (planner);
    planner->order = g_rc_box_new (Order);
    *planner->order = (Order) { bt_scene_ref (scene), only ? g_array_ref (only) : NULL, *milling };
    planner->job = bt_job_start (
        &(BtJobSpec) { plan, g_rc_box_acquire (planner->order), order_unref, on_planned, planner });
  }
  return planner->job ? NULL : planner->order->program;
}

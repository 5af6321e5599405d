/* Making a curve symmetric: one half is kept, and mirrored. */

#include "edits/bt-symmetry.h"

/* Where the curve meets the axis, a node is meant to be on it if its neighbours are this many times
 * as far off. */
#define NEARLY_ON_AXIS 4.0

typedef struct {
  int first, count;
} Run;

typedef struct {
  Run run;
  bool starts_on_axis, ends_on_axis;
} Half;

static bool
is_nearly_on_axis (const BtCurve *curve, int node)
{
  int count = bt_curve_node_count (curve);
  int index = bt_wrap (node, count);
  double own = NEARLY_ON_AXIS * fabs (bt_symmetry_distance (curve, index));
  double before = bt_symmetry_distance (curve, index - 1);
  double after = bt_symmetry_distance (curve, index + 1);

  if (!curve->closed && (index == 0 || index == count - 1))
    return own < fabs (index == 0 ? after : before);
  return before * after < 0 && own < fmin (fabs (before), fabs (after));
}

static int
side_of (const BtCurve *curve, int node, double snap)
{
  double offset = bt_symmetry_distance (curve, node);

  if (fabs (offset) <= snap || is_nearly_on_axis (curve, node))
    return 0;
  return offset > 0 ? 1 : -1;
}

static Run
longest_run (const BtCurve *curve, int side, double snap)
{
  int count = bt_curve_node_count (curve);
  Run best = { 0, 0 };
  Run run = { 0, 0 };

  for (int i = 0; i < (curve->closed ? 2 * count : count) && best.count < count; i++) {
    run =
        side_of (curve, i, snap) == side ? (Run) { run.first, run.count + 1 } : (Run) { i + 1, 0 };
    if (run.count > best.count)
      best = run;
  }
  return best;
}

static int
leading_side (const BtCurve *curve, int leader, double snap)
{
  int balance = 0;

  if (leader != BT_NO_NODE && side_of (curve, leader, snap) != 0)
    return side_of (curve, leader, snap);
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    balance += side_of (curve, i, snap);
  return balance < 0 ? -1 : 1;
}

/* Whether the node beside a run is one on the axis that the run may take. */
static bool
joins_run (const BtCurve *curve, Run run, int node, double snap)
{
  int count = bt_curve_node_count (curve);

  return run.count < count && (curve->closed || (node >= 0 && node < count)) &&
         side_of (curve, node, snap) == 0;
}

static Half
leading_half (const BtCurve *curve, int leader, double snap)
{
  Run run = longest_run (curve, leading_side (curve, leader, snap), snap);
  bool starts_on_axis = run.count > 0 && joins_run (curve, run, run.first - 1, snap);

  run = (Run) { run.first - starts_on_axis, run.count + starts_on_axis };

  bool ends_on_axis = joins_run (curve, run, run.first + run.count, snap);

  return (Half) { { run.first, run.count + ends_on_axis }, starts_on_axis, ends_on_axis };
}

static void
keep_only (BtCurve *curve, Half half)
{
  int last = half.run.count - 1;

  bt_curve_keep_run (curve, half.run.first, half.run.count);
  for (int i = 0; i <= last; i++) {
    BtNode *node = bt_curve_edit_node (curve, i);

    if ((i == 0 && half.starts_on_axis) || (i == last && half.ends_on_axis)) {
      bt_axis_snap_node (node, curve->symmetry);
      bt_axis_mirror_side (node, curve->symmetry,
                           i == 0 && half.starts_on_axis ? BT_SIDE_OUT : BT_SIDE_IN);
    }
    node->has_u = false;
  }
}

static void
append_partners (BtCurve *curve, Half half)
{
  int last = half.run.count - 1;

  for (int i = last - half.ends_on_axis; i >= half.starts_on_axis; i--) {
    BtNode partner = bt_axis_partner (*bt_curve_node (curve, i), curve->symmetry);

    partner.span = i > 0 ? bt_curve_span (curve, i - 1) : (BtSpanShape) { 0 };
    bt_curve_append_from (curve, curve, i);
    bt_curve_set_node (curve, bt_curve_node_count (curve) - 1, partner);
  }
  if (half.ends_on_axis && last > 0)
    bt_curve_edit_node (curve, last)->span = bt_curve_span (curve, last - 1);
}

void
bt_symmetry_impose (BtCurve *curve, BtAxis axis, int leader, double snap)
{
  curve->symmetry = axis;

  Half half = leading_half (curve, leader, snap);

  keep_only (curve, half);
  append_partners (curve, half);

  /* An open half that starts on the axis and ends off it is mirrored backward, from its start. */
  if (half.starts_on_axis && !half.ends_on_axis && !curve->closed)
    bt_curve_keep_run (curve, half.run.count, bt_curve_node_count (curve));
  curve->closed |= half.starts_on_axis && half.ends_on_axis;
  bt_curve_drop_lists (curve);
}

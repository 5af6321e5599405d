#include "commands/bt-need.h"

#include "commands/bt-align-edits.h"
#include "commands/bt-curve-edits.h"
#include "commands/bt-cut-edits.h"
#include "commands/bt-join-edits.h"
#include "commands/bt-keyboard-edits.h"
#include "commands/bt-link-edits.h"
#include "commands/bt-marking-edits.h"
#include "commands/bt-node-edits.h"
#include "commands/bt-part-edits.h"
#include "commands/bt-paste-edits.h"
#include "commands/bt-pen.h"
#include "commands/bt-shape-edits.h"
#include "commands/bt-span-edits.h"
#include "commands/bt-subject.h"
#include "jobs/bt-revisions.h"
#include <glib/gi18n.h>

static bool
has_several_selected (BtEditor *editor)
{
  return bt_selection_count (bt_editor_selection (editor)) > 1;
}

static bool
can_move_up (BtEditor *editor)
{
  return bt_can_reorder_curve (editor, -1);
}

static bool
can_move_down (BtEditor *editor)
{
  return bt_can_reorder_curve (editor, 1);
}

static bool
has_reference_image (BtEditor *editor)
{
  return bt_editor_document (editor)->reference_image.present;
}

static bool
has_knots (BtEditor *editor)
{
  return bt_editor_editable_curve (editor) &&
         bt_algorithm_option (bt_editor_curve (editor)->algorithm, "knots");
}

static bool
has_nodes (BtEditor *editor)
{
  return bt_document_node_count (bt_editor_document (editor)) > 0;
}

static bool
has_any_selected (BtEditor *editor)
{
  return !bt_selection_is_empty (bt_editor_selection (editor));
}

static bool
has_picture (BtEditor *editor)
{
  return bt_editor_mipmap (editor) != NULL;
}

static bool
has_name (BtEditor *editor)
{
  return bt_editor_label (editor) || bt_editor_has_curve (editor);
}

static bool
can_delete (BtEditor *editor)
{
  return has_any_selected (editor) || bt_editor_has_marking (editor) || bt_editor_link (editor);
}

static const struct {
  bool (*is_met) (BtEditor *editor);
  const char *otherwise;
} needs[BT_NEED_COUNT] = {
  [BT_NEEDS_UNDO] = { bt_editor_can_undo, N_ ("There is nothing to undo.") },
  [BT_NEEDS_REDO] = { bt_editor_can_redo, N_ ("There is nothing to redo.") },
  [BT_NEEDS_DRAWING] = { has_nodes, N_ ("The drawing is empty. Draw a curve first.") },
  [BT_NEEDS_CURVE] = { bt_editor_has_curve, N_ ("No curve is active. Draw one, or click one.") },
  [BT_NEEDS_UNLOCKED_CURVE] = { bt_editor_has_unlocked_curve,
                                N_ ("Click a curve that is neither locked nor hidden first.") },
  [BT_NEEDS_EDITABLE_CURVE] = { bt_editor_has_editable_curve,
                                N_ ("Click a curve that has nodes, and is neither locked nor "
                                    "hidden, first.") },
  [BT_NEEDS_CURVE_ABOVE] = { can_move_up, N_ ("The curve is at that end of the list already.") },
  [BT_NEEDS_CURVE_BELOW] = { can_move_down, N_ ("The curve is at that end of the list already.") },
  [BT_NEEDS_EDGE] = { bt_editor_has_edge,
                      N_ ("Click a curve that is neither locked nor hidden first.") },
  [BT_NEEDS_NAME] = { has_name, N_ ("No curve is active. Draw one, or click one.") },
  [BT_NEEDS_NODE] = { bt_editor_has_selection, N_ ("Select a node first.") },
  [BT_NEEDS_SEVERAL_NODES] = { has_several_selected, N_ ("Select several nodes first. Shift+click "
                                                         "on a curve selects all of it.") },
  [BT_NEEDS_SELECTION] = { has_any_selected,
                           N_ ("Nothing is selected. Shift+click on a curve selects all of it.") },
  [BT_NEEDS_ANYTHING_TO_DELETE] = { can_delete, N_ ("Nothing is selected. Shift+click on a curve "
                                                    "selects all of it.") },
  [BT_NEEDS_INNER_NODES] = { bt_can_dissolve, N_ ("Select smooth nodes of a conic spline, and "
                                                  "leave enough to hold its shape.") },
  [BT_NEEDS_PIN] = { bt_can_release_pins, N_ ("Select a node that is pinned first.") },
  [BT_NEEDS_PLAIN_FILLET] = { bt_can_ease_fillets,
                              N_ ("This curve has no fillet to ease. Round a corner first.") },
  [BT_NEEDS_KNOTS] = { has_knots,
                       N_ ("Only a B-spline or a fit has knots. Choose one of those algorithms.") },
  [BT_NEEDS_PLACE_TO_SPLIT] = { bt_can_split, N_ ("Point at the place to split, or select a node "
                                                  "that is not an end.") },
  [BT_NEEDS_PLACE_TO_TRIM] = { bt_can_trim, N_ ("Point at the stretch of an open curve that is to "
                                                "go, or select its end.") },
  [BT_NEEDS_ENDS] = { bt_can_join,
                      N_ ("Select an end of an open curve, or the two ends to join.") },
  [BT_NEEDS_SEVERAL_GROUPS] = { bt_can_group,
                                N_ ("Select two curves or more first, with Shift+click.") },
  [BT_NEEDS_GROUP] = { bt_can_ungroup, N_ ("This curve is in no group. Click one that is.") },
  [BT_NEEDS_SEVERAL_PARTS] = { bt_editor_has_several_parts,
                               N_ ("Select two closed curves or more first, with Shift+click.") },
  [BT_NEEDS_TWO_TO_ALIGN] = { bt_can_align,
                              N_ ("Select two curves or more first, with Shift+click.") },
  [BT_NEEDS_THREE_TO_SPACE] = { bt_can_distribute,
                                N_ ("Select three curves or more first, with Shift+click.") },
  [BT_NEEDS_SOURCE] = { bt_can_link, N_ ("No curve is active. Draw one, or click one.") },
  [BT_NEEDS_TWO_SOURCES] = { bt_can_link_between,
                             N_ ("Select two curves first, both open or both closed.") },
  [BT_NEEDS_TWO_OPEN_SOURCES] = { bt_can_blend,
                                  N_ ("Select an end of each of two open curves first.") },
  [BT_NEEDS_LINK] = { bt_can_unlink, N_ ("Click a link, or a curve with offsets, first.") },
  [BT_NEEDS_IMAGE] = { has_reference_image,
                       N_ ("There is no reference image. Add one from the main menu.") },
  [BT_NEEDS_PICTURE] = { has_picture,
                         N_ ("There is no reference image. Add one from the main menu.") },
};

bool
bt_editor_meets (BtEditor *editor, BtNeed need)
{
  return need == BT_NEEDS_NOTHING || needs[need].is_met (editor);
}

bool
bt_editor_require (BtEditor *editor, BtNeed need)
{
  if (bt_editor_meets (editor, need))
    return true;
  bt_editor_show_message (editor, _ (needs[need].otherwise));
  return false;
}

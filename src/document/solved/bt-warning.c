#include "solved/bt-warning.h"

#include "bt-number.h"

#include <glib/gi18n.h>

#define SHOWN_DIGITS 3

/* Each message may hold one "{}", for the warning's value. */
static const struct {
  const char *message;
  bool value_is_length;
} messages[BT_WARN_COUNT] = {
  [BT_WARN_TOO_FEW_NODES] = { N_ (
      "A curve needs at least two nodes in different places. Add more nodes.") },
  [BT_WARN_TOO_FEW_TO_CLOSE] = { N_ ("Two nodes enclose nothing. Add a third.") },
  [BT_WARN_REPEATED_NODE] = { N_ ("This node is in the same place as its neighbour, so it is left "
                                  "out. Move it or remove it.") },
  [BT_WARN_OUT_OF_RANGE] = { N_ ("This node is too far from the origin to compute with. Move it "
                                 "nearer, or scale the curve down.") },
  [BT_WARN_UNSOLVABLE] = { N_ ("No curve could be computed from these nodes and options. Space the "
                               "nodes more evenly, or use less extreme values.") },
  [BT_WARN_NOT_CONVERGED] = { N_ ("The method found no balance among these nodes, so the curve is "
                                  "smooth but may bend unevenly. Space the nodes more evenly.") },
  [BT_WARN_HEIGHT_IGNORED] = { N_ ("This algorithm draws in the plane and ignores the nodes’ "
                                   "heights. Use a B-spline or a rational fit for a 3D curve.") },
  [BT_WARN_NO_CONIC] = { N_ ("The tangents here and at the next node do not meet between them, so "
                             "no conic fits and a cubic stands in. The springy method is smooth "
                             "through any nodes.") },
  [BT_WARN_CURVATURE_FLIPS] = { N_ (
      "The bend flips abruptly from one side to the other here, "
      "because a conic cannot inflect. The springy method eases through "
      "it.") },
  [BT_WARN_CURVATURE_JUMPS] = { N_ ("The curvature jumps here, because the classic method cannot "
                                    "match it on both sides. The springy method can.") },
  [BT_WARN_NOT_CONVEX] = { N_ ("The outline is not convex here, so conics alone cannot draw it and "
                               "the springy method is used. Move the node outward, or make it a "
                               "corner.") },
  [BT_WARN_PINS_NEED_FAIR] = { N_ ("One conic between each two nodes cannot meet the pins or "
                                   "straight edges here, so the springy method is used. Release a "
                                   "pin, or add a node.") },
  [BT_WARN_TANGENT_UNMET] = { N_ ("The curve cannot follow this pinned tangent: it points against "
                                  "the way the nodes lead, or off a straight edge. Turn it or "
                                  "release it.") },
  [BT_WARN_CURVATURE_UNMET] = { N_ ("The curve cannot take this pinned curvature here. Change it "
                                    "or release it.") },
  [BT_WARN_FULLNESS_UNMET] = { N_ (
      "The span from here must bend both ways, not at all or by half a turn, which no conic does. "
      "Move a node or turn a tangent, or set the span free.") },
  [BT_WARN_ARC_UNMET] = { N_ ("No arc from here to the next node has this radius and meets the "
                              "directions at its ends. Change the radius, or set the span free.") },
  [BT_WARN_SPANS_DISAGREE] = { N_ ("The curvature jumps here, since the spans on both sides have "
                                   "their shapes set. Allow that, or set one of them free.") },
  [BT_WARN_EASE_UNMET] = { N_ ("The edges bend too much for this fillet to be eased, so it is an "
                               "arc. Make the radius or the ease smaller.") },
  [BT_WARN_REVERSES] = { N_ ("The curve turns back on the spot here. Space the nodes more evenly, "
                             "or draw it another way.") },
  [BT_WARN_CROSSES] = { N_ ("The curve crosses itself after this node, though its nodes do not. "
                            "Add a node where it should pass, or move this one.") },
  [BT_WARN_NODES_NEARLY_TOUCH] = { N_ ("This node nearly touches the one before, so the curve "
                                       "makes a tiny zigzag between them. Move it or remove it.") },
  [BT_WARN_NOT_A_CORNER] = { N_ ("This node is not a sharp corner, so its fillet and one-sided "
                                 "tangents have no effect. Make it a corner, or remove them.") },
  /* Translators: {} is a length with its unit. */
  [BT_WARN_FILLET_TOO_LARGE] = { N_ ("This fillet does not fit between its edges, and is drawn "
                                     "with a radius of {}. Make it smaller, or give it more room."),
                                 true },
  [BT_WARN_FILLET_NOT_FLAT] = { N_ ("Only a flat curve can have fillets, so this corner stays "
                                    "sharp. Flatten the curve, or remove the fillet.") },
  [BT_WARN_LOOP] = { N_ ("The curve makes a loop here that its nodes do not ask for. Space the "
                         "nodes more evenly, or draw it another way.") },
  [BT_WARN_STRAYS] = { N_ ("The curve swings far from its nodes here. Add a node where it should "
                           "pass, or draw it another way.") },
  [BT_WARN_LINES_MEET] = { N_ ("Two straight edges meet here at an angle, so the node cannot be "
                               "smooth. Make it a corner, or let one of them curve.") },
  /* Translators: {} is an angle in degrees. */
  [BT_WARN_KINK] = { N_ ("Two cubics meet here with a kink of {}°. Smooth the joints, or make this "
                         "node a corner.") },
  [BT_WARN_NODE_DROPPED] = { N_ ("This node fills no group of four and is dropped. Keep leftover "
                                 "nodes to pass through it.") },
  /* Translators: {} is a number. */
  [BT_WARN_BAD_KNOTS] = { N_ (
      "The given knots do not suit this curve and are not used. It needs "
      "{} rising values, none repeated inside more often than the degree.") },
  [BT_WARN_KNOTS_MISS_CORNER] = { N_ ("The given knots allow no corner at this node and are not "
                                      "used. Repeat a knot as often as the degree, or remove the "
                                      "corner.") },
  /* Translators: {} is a number. */
  [BT_WARN_BAD_WEIGHTS] = { N_ ("The given weights are not used, because there must be one for "
                                "each control point. Give {} of them.") },
  /* Translators: {} is a number. */
  [BT_WARN_BAD_CONTROL_POINTS] = { N_ ("The given control points are too few for this degree and "
                                       "these corners, and are not used. Give at least {}.") },
  /* Translators: {} is a number. */
  [BT_WARN_COUNT_CHANGED] = { N_ ("The number of control points does not suit these nodes, corners "
                                  "and degree. The fit uses {}.") },
  [BT_WARN_UNDERDETERMINED] = { N_ ("There are more control points than the nodes can determine, "
                                    "so the smoothest curve is shown. Add nodes, or use fewer "
                                    "control points.") },
  /* Translators: {} is a length with its unit. */
  [BT_WARN_TOLERANCE_UNMET] = { N_ ("The tolerance could not be met: the best curve passes {} from "
                                    "this node. Loosen the tolerance, or allow more control "
                                    "points."),
                                true },
  [BT_WARN_PARAMETER_ORDER] = { N_ ("This node’s parameter u is not between those of its "
                                    "neighbours, and is not used. Change it or release it.") },
  [BT_WARN_ASYMMETRIC] = { N_ ("The nodes are mirrored, but this algorithm does not draw both "
                               "halves alike. The taut conic spline does.") },
  [BT_WARN_TOO_MANY_RINGS] = { N_ (
      "The offsets are left out: a curve may have 1,000 rings, and fewer if it has over 1,000 "
      "segments. Ask for fewer, or space them wider.") },
  [BT_WARN_OFFSET_TOO_FAR] = { N_ ("The offsets are left out: their distance or the tool is over "
                                   "1,000 times the size of the curve. Make it smaller.") },
  [BT_WARN_NOTHING_TO_FILL] = { N_ (
      "An open curve has no inside to fill, so it gets one offset. Close it, or give a count.") },
  /* Translators: {} is a length with its unit. */
  [BT_WARN_RING_UNTRUE] = { N_ ("The ring at {} could not be made true to its distance, so do not "
                                "cut it. Change the distance slightly, or simplify the curve."),
                            true },
  /* Translators: {} is a length with its unit. */
  [BT_WARN_TOOL_GOUGES] = { N_ ("The first ring is nearer than the tool’s radius of {}, so the "
                                "tool would cut into the wall. Move the ring away, or take a "
                                "smaller tool."),
                            true },
  /* Translators: {} is a length with its unit. */
  [BT_WARN_RIDGES] = { N_ ("The step between rings is too wide for the tool, and would leave "
                           "ridges. A step of {} or less leaves none."),
                       true },
  /* Translators: {} is a length with its unit. */
  [BT_WARN_POCKET_EMPTY] = { N_ ("No place in this pocket is {} from its walls, so it has no "
                                 "rings. Take a smaller tool, or less clearance."),
                             true },
  [BT_WARN_ALLOWANCE_UNUSED] = { N_ (
      "This node’s allowance has no effect, since no edge starts here or the curve is a pocket. "
      "Make the node a corner, or choose another kind of offset.") },
  /* Translators: {} is a length with its unit. */
  [BT_WARN_NOTCH_BEYOND] = { N_ ("A notch is {} from this node, which is further than the curve "
                                 "goes. Move it, or remove it."),
                             true },
  [BT_WARN_NOTCH_LOST] = { N_ (
      "The edge that a notch was on has gone. Bring it back, or remove the notch.") },
  [BT_WARN_LINK_SKIPS_OPEN] = { N_ (
      "An open curve has no area, and is left out of this combination. Close it.") },
  [BT_WARN_LINK_FLATTENS] = { N_ (
      "This link is flat, so its sources are taken as seen from above. Flatten them.") },
  [BT_WARN_LINK_NO_SOURCE] = { N_ (
      "A curve that this is made from has no outline. Mend that one first.") },
  [BT_WARN_LINK_FLOODS] = { N_ ("This link would take too many copies to work out, and is left "
                                "out. Ask for fewer, or space them wider.") },
  [BT_WARN_LINK_UNTRUE] = { N_ (
      "The curves could not be combined exactly. Move one of them slightly, and try again.") },
  [BT_WARN_LINK_OUT_OF_RANGE] = { N_ (
      "This link reaches too far to compute with. Make its step or its distance smaller.") },
  [BT_WARN_OFFSET_EMPTY] = { N_ ("Nothing is left at this distance. Make it smaller.") },
  [BT_WARN_UNION_EMPTY] = { N_ (
      "Nothing is left: the curves enclose no area. Give them nodes that are not in line.") },
  [BT_WARN_SUBTRACTION_EMPTY] = { N_ ("Nothing is left: the first curve lies within the others. "
                                      "Put the one to keep first in the list.") },
  [BT_WARN_INTERSECTION_EMPTY] = { N_ (
      "Nothing is left: the curves have no area in common. Move them to overlap.") },
  [BT_WARN_PIECE_OPEN] = { N_ (
      "The curves do not enclose this point. Let them cross all round it, or move the point.") },
  [BT_WARN_BETWEEN_UNLIKE] = { N_ (
      "Nothing lies between an open curve and a closed one. Close both, or open both.") },
  [BT_WARN_BLEND_NO_GAP] = { N_ (
      "A blend needs two open curves whose ends lie apart. Open them, or move an end.") },
};

char *
bt_warning_message (const BtWarning *warning, BtUnit unit)
{
  GString *message = g_string_new (_ (messages[warning->code].message));
  g_autofree char *length = bt_length_for_display (warning->value, unit, SHOWN_DIGITS);
  BtNumberText number = bt_number_for_display (warning->value, SHOWN_DIGITS);

  g_string_replace (message, "{}", messages[warning->code].value_is_length ? length : number.text,
                    1);
  return g_string_free (message, FALSE);
}

bool
bt_warning_is_hint (const BtWarning *warning)
{
  return warning->code == BT_WARN_TOO_FEW_NODES || warning->code == BT_WARN_TOO_FEW_TO_CLOSE;
}

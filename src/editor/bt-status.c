#include "bt-status.h"

#include "bt-number.h"
#include "solved/bt-warning.h"

#include "commands/bt-marking-edits.h"
#include "commands/bt-subject.h"
#include "commands/bt-tape.h"
#include "model/bt-link.h"
#include <glib/gi18n.h>

#define MEASURE_DIGITS 5
#define MOST_NAMED 4

/* As many digits as a pixel tells apart. */
static BtNumberText
coordinate_text (double value, double pixel)
{
  double step = pow (10, floor (log10 (pixel)));
  double rounded = round (value / step) * step;

  return bt_number_for_display (
      rounded, rounded == 0 ? 1 : (int) floor (log10 (fabs (rounded) / step) + 0.01) + 1);
}

char *
bt_status_of_pointer (BtEditor *editor)
{
  static const char *const axes[][2] = { { "x", "y" }, { "x", "z" }, { "y", "z" } };
  const BtView *view = bt_editor_view (editor);
  const BtOverlay *overlay = bt_editor_overlay (editor);
  BtVec point = bt_view_screen_to_plane (view, overlay->pointer);

  if (!overlay->has_pointer)
    return g_strdup ("");
  return g_strdup_printf ("%s %s  %s %s %s", axes[view->plane][0],
                          coordinate_text (point.x, 1 / view->scale).text, axes[view->plane][1],
                          coordinate_text (point.y, 1 / view->scale).text,
                          bt_unit_symbol (bt_editor_document (editor)->unit));
}

static const char *
continuity_text (const BtMeasures *measures)
{
  if (measures->continuity == BT_G0)
    return _ ("G⁰ has kinks");
  if (measures->continuity == BT_G1)
    return _ ("G¹ curvature jumps");
  for (int i = 0; i < measures->count; i++)
    if (measures->joints[i] != BT_G2)
      return _ ("G² between corners");
  return _ ("G² smooth");
}

/* NULL unless two edges are compared. */
static char *
status_of_edges (BtEditor *editor)
{
  BtFrame frame = bt_editor_frame (editor, NULL);
  BtSceneEdge first = bt_frame_compared_edge (&frame, 0);
  BtSceneEdge second = bt_frame_compared_edge (&frame, 1);
  BtUnit unit = frame.scene->document->unit;

  if (!first.outline || !second.outline)
    return NULL;

  g_autofree char *one = bt_seam_length_for_display (first.edge.length, unit);
  g_autofree char *other = bt_seam_length_for_display (second.edge.length, unit);
  g_autofree char *difference =
      bt_seam_length_for_display (fabs (first.edge.length - second.edge.length), unit);

  if (bt_seam_lengths_match (first.edge.length, second.edge.length, unit))
    return g_strdup_printf (_ ("Edges of %s and %s match"), one, other);
  return g_strdup_printf (_ ("Edges of %s and %s differ by %s"), one, other, difference);
}

char *
bt_status_of_curve (BtEditor *editor)
{
  const BtOutline *outline = bt_editor_outline (editor);
  BtUnit unit = bt_editor_document (editor)->unit;
  char *measured = bt_tape_reading (editor);

  if (!measured)
    measured = status_of_edges (editor);
  if (measured)
    return measured;
  if (!outline)
    return g_strdup ("");
  for (guint i = 0; i < outline->solution->warnings->len; i++)
    if (bt_warning_is_hint (&g_array_index (outline->solution->warnings, BtWarning, i)))
      return bt_warning_message (&g_array_index (outline->solution->warnings, BtWarning, i), unit);

  GString *text = g_string_new (NULL);
  g_autofree char *length = bt_length_for_display (outline->measures->length, unit, MEASURE_DIGITS);
  double size = bt_scene_part_area (bt_editor_scene (editor), bt_editor_selection (editor)->curve);
  g_autofree char *area = bt_length_for_display (size, unit, MEASURE_DIGITS);

  /* The sidebar has that of any curve that can be resized. */
  if (!bt_subject_has_active_curve (editor)) {
    g_string_append_printf (text, _ ("Length %s"), length);
    g_string_append (text, BT_PHRASE_GAP);
  }
  if (outline->curve->closed && isfinite (size)) {
    g_string_append_printf (text, _ ("Area %s²"), area);
    g_string_append (text, BT_PHRASE_GAP);
  }
  g_string_append (text, continuity_text (outline->measures));
  return g_string_free (text, FALSE);
}

char *
bt_status_of_link (const BtDocument *document, const BtLink *link)
{
  /* Translators: in each, %s is a list of curves' names. */
  static const char *const phrases[BT_LINK_KIND_COUNT] = { "%s",
                                                           N_ ("Mirror of %s"),
                                                           N_ ("Copies of %s"),
                                                           N_ ("Offset of %s"),
                                                           N_ ("Union of %s"),
                                                           N_ ("Difference of %s"),
                                                           N_ ("Intersection of %s"),
                                                           N_ ("Piece of %s"),
                                                           N_ ("Between %s"),
                                                           N_ ("Blend of %s") };
  g_autoptr (GString) names = g_string_new (NULL);
  GString *text = g_string_new (_ (phrases[link->kind]));

  for (int i = 0; i < MIN (bt_link_source_count (link), MOST_NAMED + 1); i++) {
    int source = bt_document_find_curve (document, bt_link_sources (link)[i], 0);

    g_string_append (names, i > 0 ? ", " : "");
    g_string_append (names, i < MOST_NAMED && source != BT_NO_CURVE
                                ? bt_document_curve (document, source)->name
                                : "…");
  }
  g_string_replace (text, "%s", names->str, 1);
  return g_string_free (text, FALSE);
}

char *
bt_status_of_selection (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);
  const BtCurve *curve = bt_editor_curve (editor);
  int count = bt_selection_count (selection);

  if (bt_editor_label (editor))
    return g_strdup (*bt_editor_label (editor)->text ? bt_editor_label (editor)->text
                                                     : _ ("Grain Line"));
  if (bt_editor_notch (editor))
    return g_strdup_printf (_ ("%s, notch %d"), curve->name, selection->marking.index + 1);
  if (!curve)
    return g_strdup ("");
  if (count == 0)
    return g_strdup (curve->name);
  if (count > 1)
    return g_strdup_printf (ngettext ("%d Node", "%d Nodes", count), count);

  const BtNode *node = bt_curve_node (curve, selection->node);
  g_autofree char *x =
      bt_length_for_display (node->point.x, bt_editor_document (editor)->unit, MEASURE_DIGITS);
  g_autofree char *y =
      bt_length_for_display (node->point.y, bt_editor_document (editor)->unit, MEASURE_DIGITS);

  return g_strdup_printf (node->corner ? _ ("%s, corner node %d of %d, x %s, y %s")
                                       : _ ("%s, node %d of %d, x %s, y %s"),
                          curve->name, selection->node + 1, bt_curve_node_count (curve), x, y);
}

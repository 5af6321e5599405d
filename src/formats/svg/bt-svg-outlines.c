#include "svg/bt-svg-outlines.h"

#include "bt-format-messages.h"
#include "edits/bt-curve-nurbs.h"
#include "import/bt-chaining.h"
#include "import/bt-nesting.h"

#include <glib/gi18n.h>

/* In characters. "use" can copy one name to very many curves. */
#define LONGEST_NAME 200

/* The ends of an open subpath meet if they are within this share of their distance from the origin.
 * With less, rounding would leave outlines open; with more, a real gap would be closed. */
#define ROUNDING 1e-9

/* What the fragments of one shape share. */
typedef struct {
  const char *name; /* or NULL */
  const char *tag;
  BtHoleRule rule;
  bool has_several;
} Source;

struct BtSvgOutlines {
  const BtReadOptions *options;
  GArray *fragments;
  GArray *sources; /* of Source */
  GStringChunk *names;
  gint64 nodes;
};

typedef struct {
  const BtSvgOutlines *outlines;
  BtDocument *document;
  BtNesting *nesting;
  int joined;
} Finishing;

BtSvgOutlines *
bt_svg_outlines_new (const BtReadOptions *options)
{
  BtSvgOutlines *outlines = g_new (BtSvgOutlines, 1);

  *outlines =
      (BtSvgOutlines) { options, bt_fragments_new (), g_array_new (FALSE, FALSE, sizeof (Source)),
                        g_string_chunk_new (0) };
  return outlines;
}

void
bt_svg_outlines_free (BtSvgOutlines *outlines)
{
  g_array_unref (outlines->fragments);
  g_array_unref (outlines->sources);
  g_string_chunk_free (outlines->names);
  g_free (outlines);
}

int
bt_svg_outlines_room (const BtSvgOutlines *outlines)
{
  return (int) (BT_MAX_NODES - outlines->nodes);
}

static BtStyle
style_of (const BtSvgOutlines *outlines, const BtSvgShape *shape, bool closed)
{
  double mm = sqrt (fabs (bt_cross (shape->to_document.x_axis, shape->to_document.y_axis))) *
              bt_unit_in_mm (outlines->options->unit);

  return bt_svg_paint_style (&shape->paint, mm, closed);
}

/* Without a fill, the way that a subpath runs means nothing. */
static BtHoleRule
hole_rule (const BtSvgPaint *paint)
{
  if (paint->even_odd)
    return BT_HOLES_EVEN_ODD;
  return paint->fill.kind == BT_SVG_NO_PAINT ? BT_HOLES_NESTED : BT_HOLES_NONZERO;
}

static bool
add_path (BtSvgOutlines *outlines, const BtSvgShape *shape, const BtPath *local, GError **error)
{
  g_autoptr (BtPath) path = bt_path_transformed (local, &shape->to_document);

  if (bt_path_segment_count (path) == 0)
    return true;
  if (!bt_path_is_valid (path) || !bt_check_extent (bt_path_control_box (path), NULL))
    return bt_fail (error,
                    _ ("Line %ld: a shape has numbers too large to compute with. Remove it."),
                    xmlGetLineNo (shape->element));

  if (bt_distance (bt_path_start (path), bt_path_end (path)) <=
      ROUNDING * bt_norm (bt_path_start (path)))
    bt_path_set_closed (path, true);
  outlines->nodes += bt_path_node_cost (path);

  BtFragment fragment = { .layer = "",
                          .style = style_of (outlines, shape, bt_path_is_closed (path)),
                          .source = outlines->sources->len };

  fragment.path = g_steal_pointer (&path);
  g_array_append_val (outlines->fragments, fragment);
  return bt_check_node_count (outlines->nodes, error) &&
         bt_check_curve_count ((int) outlines->fragments->len, error);
}

bool
bt_svg_outlines_add (BtSvgOutlines *outlines, const BtSvgShape *shape, GError **error)
{
  guint before = outlines->fragments->len;

  for (guint i = 0; i < shape->paths->len; i++)
    if (!add_path (outlines, shape, shape->paths->pdata[i], error))
      return false;
  if (outlines->fragments->len == before)
    return true;

  g_autofree char *name =
      shape->name && *shape->name
          ? g_utf8_substring (shape->name, 0, MIN (g_utf8_strlen (shape->name, -1), LONGEST_NAME))
          : NULL;
  Source source = { name ? g_string_chunk_insert_const (outlines->names, name) : NULL,
                    (const char *) shape->element->name, hole_rule (&shape->paint),
                    outlines->fragments->len > before + 1 };

  g_array_append_val (outlines->sources, source);
  return true;
}

/* Outlines that came in fragments may be holes in one another, as in DXF. */
static void
look_for_holes (const Finishing *finishing, const BtFragment *fragment, bool is_joined)
{
  const Source *source = &g_array_index (finishing->outlines->sources, Source, fragment->source);
  g_autofree char *group = is_joined ? g_strdup_printf ("#%06x", fragment->style.stroke)
                                     : g_strdup_printf ("%u", fragment->source);

  if (is_joined || source->has_several)
    bt_nesting_add (finishing->nesting, group, is_joined ? BT_HOLES_NESTED : source->rule,
                    fragment->path);
}

static bool
add_curve (const BtFragment *fragment, bool is_joined, gpointer data)
{
  Finishing *finishing = data;
  const Source *source = &g_array_index (finishing->outlines->sources, Source, fragment->source);
  g_autofree char *numbered =
      g_strdup_printf ("%s %d", source->tag, bt_document_curve_count (finishing->document) + 1);
  BtCurve *curve = bt_curve_of_path (source->name ? source->name : numbered, fragment->path);

  curve->style = fragment->style;
  bt_document_add (finishing->document, curve);
  finishing->joined += is_joined;
  if (curve->closed)
    look_for_holes (finishing, fragment, is_joined);
  return true;
}

static void
add_curves (Finishing *finishing)
{
  const BtReadOptions *options = finishing->outlines->options;
  const GArray *fragments = finishing->outlines->fragments;

  if (!options->literal)
    bt_chain (fragments, &(BtChaining) { options, options->unit, true, add_curve, finishing });
  for (guint i = 0; options->literal && i < fragments->len; i++)
    add_curve (&g_array_index (fragments, BtFragment, i), false, finishing);
}

BtDocument *
bt_svg_outlines_finish (BtSvgOutlines *outlines)
{
  g_autoptr (BtDocument) document = bt_document_new ();
  g_autoptr (BtNesting) nesting = bt_nesting_new (document);
  Finishing finishing = { outlines, document, nesting };

  document->unit = outlines->options->unit;
  add_curves (&finishing);

  bt_nesting_settle (nesting, outlines->options->notes);
  if (finishing.joined > 0)
    bt_read_guess (outlines->options, BT_GUESSED_REPAIR,
                   ngettext ("%d outline came in pieces, which were joined.",
                             "%d outlines came in pieces, which were joined.", finishing.joined),
                   finishing.joined);
  return g_steal_pointer (&document);
}

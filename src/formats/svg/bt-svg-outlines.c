#include "svg/bt-svg-outlines.h"

#include "bt-format-messages.h"
#include "edits/bt-curve-nurbs.h"
#include "import/bt-chaining.h"
#include "import/bt-nesting.h"

#include <glib/gi18n.h>

/* In characters. "use" can copy one name to very many curves. */
#define LONGEST_NAME 200

/* As a share of their size: a fill and a stroke that differ by less are one shape. They are looked
 * for among so many of the latest. */
#define SAME_SHAPE 1e-3
#define TWINS_TRIED 256

/* What the fragments of one shape share. */
typedef struct {
  const char *name; /* or NULL */
  const char *tag;
  BtHoleRule rule;
  guint first, count; /* of its fragments */
  bool fills, strokes;
  BtBox bounds; /* as it was written, as is the next */
  double length;
} Source;

struct BtSvgOutlines {
  const BtReadOptions *options;
  BtCutter *cutter;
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
bt_svg_outlines_new (const BtReadOptions *options, BtCutter *cutter)
{
  BtSvgOutlines *outlines = g_new (BtSvgOutlines, 1);

  *outlines =
      (BtSvgOutlines) { options, cutter, bt_fragments_new (),
                        g_array_new (FALSE, FALSE, sizeof (Source)), g_string_chunk_new (0) };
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

/* Without a fill, the way that a subpath runs means nothing. */
static BtHoleRule
hole_rule (const BtSvgPaint *paint)
{
  if (paint->even_odd)
    return BT_HOLES_EVEN_ODD;
  return bt_svg_paint_fills (paint) ? BT_HOLES_NONZERO : BT_HOLES_NESTED;
}

static Source
source_of (BtSvgOutlines *outlines, const BtSvgShape *shape, const GPtrArray *paths)
{
  g_autofree char *name =
      shape->name && *shape->name
          ? g_utf8_substring (shape->name, 0, MIN (g_utf8_strlen (shape->name, -1), LONGEST_NAME))
          : NULL;
  Source source = { name ? g_string_chunk_insert_const (outlines->names, name) : NULL,
                    (const char *) shape->element->name,
                    hole_rule (&shape->paint),
                    outlines->fragments->len,
                    0,
                    bt_svg_paint_fills (&shape->paint),
                    bt_svg_paint_strokes (&shape->paint),
                    bt_paths_box (paths) };

  for (guint i = 0; i < paths->len; i++) {
    for (int j = 0; j < bt_path_segment_count (paths->pdata[i]); j++) {
      BtSegment segment = bt_path_segment (paths->pdata[i], j);

      source.length += bt_segment_polygon_length (&segment);
    }
    source.length += bt_distance (bt_path_end (paths->pdata[i]), bt_path_start (paths->pdata[i]));
  }
  return source;
}

static bool
are_twins (const Source *a, const Source *b)
{
  return a->fills != b->fills && a->strokes != b->strokes &&
         fabs (a->length - b->length) < SAME_SHAPE * a->length &&
         bt_distance (a->bounds.min, b->bounds.min) + bt_distance (a->bounds.max, b->bounds.max) <
             SAME_SHAPE * bt_box_diagonal (a->bounds);
}

/* Programs that paint with PostScript's model write a shape once for its fill, and once for its
 * stroke. Returns whether this one has lent its paint to such a twin. */
static bool
paint_twin (BtSvgOutlines *outlines, const BtSvgShape *shape, const Source *own)
{
  for (int i = (int) outlines->sources->len - 1;
       i >= MAX ((int) outlines->sources->len - TWINS_TRIED, 0); i--) {
    Source *twin = &g_array_index (outlines->sources, Source, i);

    if (!are_twins (own, twin) ||
        (own->fills &&
         !bt_path_is_closed (g_array_index (outlines->fragments, BtFragment, twin->first).path)))
      continue;
    for (guint j = twin->first; j < twin->first + twin->count; j++) {
      BtStyle *style = &g_array_index (outlines->fragments, BtFragment, j).style;
      BtStyle lent = bt_svg_paint_style (&shape->paint, shape->mm, true);
      guint32 fill = own->fills ? lent.fill : style->fill;

      *style = own->fills ? *style : lent;
      style->has_fill = style->has_stroke = true;
      style->fill = fill;
    }
    twin->fills = twin->strokes = true;
    return true;
  }
  return false;
}

/* Where a stroke is drawn, it shows every line that the fill would hide. */
static void
keep_what_is_seen (BtSvgOutlines *outlines, const BtSvgShape *shape, Source *source,
                   GPtrArray **paths)
{
  bool is_area = source->fills;
  bool even_odd = shape->paint.even_odd;

  for (guint i = 0; i < (*paths)->len; i++)
    is_area &= bt_path_is_closed ((*paths)->pdata[i]);
  if (is_area && !source->strokes)
    even_odd |= bt_svg_fill_paths (outlines->cutter, paths, even_odd);
  bt_svg_clip_paths (outlines->cutter, paths, shape->clip, is_area, even_odd);
}

bool
bt_svg_outlines_add (BtSvgOutlines *outlines, const BtSvgShape *shape, GPtrArray *paths,
                     GError **error)
{
  g_autoptr (GPtrArray) seen = paths;
  Source source = source_of (outlines, shape, seen);

  if (!outlines->options->literal) {
    if (paint_twin (outlines, shape, &source))
      return true;
    if (source.fills)
      bt_svg_close_paths (seen, source.strokes);
    keep_what_is_seen (outlines, shape, &source, &seen);
  }
  for (; source.count < seen->len; source.count++) {
    BtPath *path = g_steal_pointer (&seen->pdata[source.count]);

    outlines->nodes += bt_path_node_cost (path);
    g_array_append_vals (outlines->fragments,
                         &(BtFragment) { path, .layer = "",
                                         .style = bt_svg_paint_style (&shape->paint, shape->mm,
                                                                      bt_path_is_closed (path)),
                                         .source = outlines->sources->len },
                         1);
  }
  g_ptr_array_set_free_func (seen, NULL);
  if (source.count > 0)
    g_array_append_val (outlines->sources, source);
  return bt_check_node_count (outlines->nodes, error) &&
         bt_check_curve_count ((int) outlines->fragments->len, error);
}

/* Outlines that came in fragments may be holes in one another, as in DXF. */
static void
look_for_holes (const Finishing *finishing, const BtFragment *fragment, bool is_joined)
{
  const Source *source = &g_array_index (finishing->outlines->sources, Source, fragment->source);
  g_autofree char *group = is_joined ? g_strdup_printf ("#%06x", fragment->style.stroke)
                                     : g_strdup_printf ("%u", fragment->source);

  if (is_joined || source->count > 1)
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

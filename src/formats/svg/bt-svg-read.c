#include "svg/bt-svg-read.h"

#include "bt-format-messages.h"
#include "import/bt-append.h"
#include "import/bt-skipped.h"
#include "svg/bt-svg-markers.h"
#include "svg/bt-svg-outlines.h"
#include "svg/bt-svg-page.h"
#include "svg/bt-svg-paint.h"
#include "svg/bt-svg-shapes.h"
#include "svg/bt-svg-style.h"
#include "svg/bt-svg-syntax.h"
#include "svg/bt-svg-transform.h"

#include <glib/gi18n.h>

/* Of nested elements. Each level takes stack. */
#define MAX_DEPTH 250
/* Of XML nodes, counted again for each "use". Fewer would refuse large drawings; more let a runaway
 * file work for longer. */
#define MAX_VISITS 3000000
/* Between looks at whether the user has cancelled. With more, Cancel is slower to act. */
#define VISITS_BETWEEN_CHECKS 1024
/* The ends of an open subpath meet if they are within this share of their distance from the origin.
 * With less, rounding would leave outlines open; with more, a real gap would be closed. */
#define ROUNDING 1e-9
/* In the list of one element. */
#define MAX_LANGUAGES 100

typedef struct {
  BtSvgTree *tree;
  BtSvgStyle *style;
  const BtReadOptions *options;
  BtSvgOutlines *outlines;
  BtSkipped *skipped;
  BtCutter *cutter;
  GPtrArray *open; /* the "use" elements, clips and markers that are being expanded */
  double mm_per_pixel;
  int visits;
  bool has_noted_damage;
  GError **error;
} Reader;

/* Takes shapes in place of the outlines. */
typedef struct {
  enum {
    FOR_BOUNDS,
    FOR_CLIP,
    FOR_MASK
  } purpose;
  BtBox bounds;
  GPtrArray *area;
} Gathering;

/* What an element inherits. */
typedef struct {
  BtAffine to_document;
  BtVec viewport;
  BtSvgPaint paint;
  BtSvgBasis fonts;
  bool hidden;
  int depth;
  const BtSvgClip *clip; /* or NULL */
  Gathering *gathering;  /* or NULL */
} Context;

static bool visit (Reader *reader, const xmlNode *node, Context context);
static bool draw (Reader *reader, const xmlNode *element, const Context *context);
static bool is_within_limits (Reader *reader, const Context *context);

static bool
property_is (Reader *reader, const xmlNode *element, const char *name, const char *value,
             bool inherited)
{
  g_autofree char *own = bt_svg_property (reader->style, element, name);

  return own && *own && !g_str_equal (own, "inherit") ? g_ascii_strcasecmp (own, value) == 0
                                                      : inherited;
}

static void
transform_by (Context *context, BtAffine inner)
{
  context->to_document = bt_affine_then (&inner, &context->to_document);
}

static bool
is_undisplayed (Reader *reader, const xmlNode *element)
{
  g_autofree char *text = bt_svg_property (reader->style, element, "opacity");
  double opacity = 1;

  bt_svg_length (text, (BtSvgBasis) { 1 }, &opacity);
  return opacity <= 0 || property_is (reader, element, "display", "none", false);
}

static BtSvgElement
element_in (const Reader *reader, const xmlNode *element, const Context *context)
{
  return (BtSvgElement) { reader->tree, reader->style, element, context->viewport, context->fonts };
}

/* Of what an element draws, in its own user units. A failure shows when it is drawn itself. */
static BtBox
bounds_of (Reader *reader, const xmlNode *element, Context context)
{
  Gathering gathering = { FOR_BOUNDS, bt_box_empty () };
  GError **error = reader->error;

  context.to_document = bt_affine_shift (bt_vec (0, 0));
  context.gathering = &gathering;
  reader->error = NULL;
  draw (reader, element, &context);
  reader->error = error;
  return gathering.bounds;
}

/* What a transform's origin and percentages refer to. */
static BtBox
reference_box (Reader *reader, const xmlNode *element, const Context *context)
{
  BtBox box = property_is (reader, element, "transform-box", "view-box", true)
                  ? bt_box_empty ()
                  : bounds_of (reader, element, *context);

  return bt_box_is_empty (box) ? (BtBox) { bt_vec (0, 0), context->viewport } : box;
}

static void
apply_transform (Reader *reader, const xmlNode *element, Context *context)
{
  g_autofree char *property = bt_svg_css_property (reader->style, element, "transform");
  g_autofree char *attribute = bt_svg_attribute (reader->tree, element, "transform");

  if (!property && !attribute)
    return;

  g_autofree char *origin_text = bt_svg_property (reader->style, element, "transform-origin");
  BtBox box = reference_box (reader, element, context);
  BtVec origin = bt_svg_transform_origin (origin_text, box, context->fonts);
  BtAffine transform;

  if (!bt_svg_transform (property, box, context->fonts, &transform) &&
      !bt_svg_transform (attribute, box, context->fonts, &transform))
    return;
  transform_by (context, bt_affine_shift (origin));
  transform_by (context, transform);
  transform_by (context, bt_affine_shift (bt_scale (origin, -1)));
}

static void
inherit (Reader *reader, const xmlNode *element, Context *context)
{
  g_autofree char *font_size = bt_svg_property (reader->style, element, "font-size");

  context->depth++;
  context->hidden = !property_is (reader, element, "visibility", "visible", !context->hidden);
  context->fonts.whole = context->fonts.em;
  bt_svg_length (font_size, context->fonts, &context->fonts.em);
  apply_transform (reader, element, context);
  context->fonts.whole = bt_norm (context->viewport) / G_SQRT2;
  bt_svg_paint_update (&context->paint, reader->tree, reader->style, element, context->fonts);
}

/* NULL if it has none. */
static char *
name_of (Reader *reader, const xmlNode *element)
{
  char *name = bt_svg_attribute (reader->tree, element, "label");

  if (!name)
    name = bt_svg_title (reader->tree, element);
  return name ? name : bt_svg_attribute (reader->tree, element, "id");
}

static bool
visit_children (Reader *reader, const xmlNode *parent, const Context *context)
{
  for (const xmlNode *child = parent->children; child; child = child->next)
    if (!visit (reader, child, *context))
      return false;
  return true;
}

static void
enter_viewport (Reader *reader, const xmlNode *element, BtBox viewport, Context *context)
{
  g_autofree char *view_box_text = bt_svg_attribute (reader->tree, element, "viewBox");
  g_autofree char *aspect = bt_svg_attribute (reader->tree, element, "preserveAspectRatio");
  BtBox view_box;
  bool has_view_box = bt_svg_view_box (view_box_text, &view_box);

  transform_by (context, has_view_box ? bt_svg_fit (view_box, viewport, aspect)
                                      : bt_affine_shift (viewport.min));
  context->viewport = bt_box_size (has_view_box ? view_box : viewport);
}

static bool
cuts_shapes (const Reader *reader, const Context *context)
{
  return !reader->options->literal &&
         !(context->gathering && context->gathering->purpose == FOR_BOUNDS);
}

/* In the document's coordinates; NULL if their numbers are too large. */
static GPtrArray *
placed (const GPtrArray *paths, const Context *context)
{
  g_autoptr (GPtrArray) all = bt_area_new ();

  for (guint i = 0; i < paths->len; i++) {
    g_autoptr (BtPath) path = bt_path_transformed (paths->pdata[i], &context->to_document);

    if (bt_path_segment_count (path) == 0)
      continue;
    if (!bt_path_is_valid (path) || !bt_check_extent (bt_path_control_box (path), NULL))
      return NULL;
    if (bt_distance (bt_path_start (path), bt_path_end (path)) <=
        ROUNDING * bt_norm (bt_path_start (path)))
      bt_path_set_closed (path, true);
    g_ptr_array_add (all, g_steal_pointer (&path));
  }
  return g_steal_pointer (&all);
}

/* NULL if what it holds may overflow. */
static BtSvgClip *
viewport_clip_new (Reader *reader, const xmlNode *element, BtBox box, const Context *context)
{
  BtVec corners[] = { box.min, bt_vec (box.max.x, box.min.y), box.max,
                      bt_vec (box.min.x, box.max.y) };
  g_autoptr (GPtrArray) frame = bt_area_new ();

  if (!cuts_shapes (reader, context) ||
      property_is (reader, element, "overflow", "visible", false) ||
      property_is (reader, element, "overflow", "auto", false))
    return NULL;
  g_ptr_array_add (frame, bt_path_new (true));
  for (int i = 0; i < 4; i++)
    bt_append_line (frame->pdata[0], corners[i], corners[(i + 1) % 4]);

  GPtrArray *area = placed (frame, context);

  return area ? bt_svg_clip_new (area, context->clip) : NULL;
}

static bool
visit_within (Reader *reader, const xmlNode *element, BtBox viewport, Context context)
{
  if (!(viewport.max.x > viewport.min.x && viewport.max.y > viewport.min.y))
    return true;

  g_autoptr (BtSvgClip) clip = viewport_clip_new (reader, element, viewport, &context);

  context.clip = clip ? clip : context.clip;
  enter_viewport (reader, element, viewport, &context);
  return visit_children (reader, element, &context);
}

/* What a clip, a mask or a marker holds inherits nothing from the element that uses it. Returns
 * false if that would be itself again. */
static bool
open_definition (Reader *reader, const xmlNode *definition, Context *context)
{
  if (g_ptr_array_find (reader->open, definition, NULL))
    return false;
  g_ptr_array_add (reader->open, (gpointer) definition);
  context->paint = bt_svg_paint_initial ();
  context->hidden = false;
  inherit (reader, definition, context);
  return true;
}

static void
close_definition (Reader *reader)
{
  g_ptr_array_remove_index (reader->open, reader->open->len - 1);
}

static bool
add_marker (Reader *reader, BtSvgVertex vertex, Context context)
{
  const xmlNode *marker = context.paint.markers[vertex.place];
  double stroke_width = context.paint.width;
  BtVec size;

  if (!marker || !bt_svg_is (marker, "marker") || !open_definition (reader, marker, &context))
    return true;

  BtSvgElement own = element_in (reader, marker, &context);

  transform_by (&context, bt_svg_marker_transform (&own, vertex, stroke_width, &size));

  bool visited = is_within_limits (reader, &context) &&
                 visit_within (reader, marker, (BtBox) { bt_vec (0, 0), size }, context);

  close_definition (reader);
  return visited;
}

static bool
add_markers (Reader *reader, const xmlNode *element, const GPtrArray *paths, const Context *context)
{
  const xmlNode *const *markers = context->paint.markers;

  if (!(markers[0] || markers[1] || markers[2]) || context->gathering ||
      !strchr ("pl", element->name[0]))
    return true;

  g_autoptr (GArray) vertices = bt_svg_vertices (paths);

  for (guint i = 0; i < vertices->len; i++)
    if (!add_marker (reader, g_array_index (vertices, BtSvgVertex, i), *context))
      return false;
  return true;
}

/* Takes over the paths. What is dark in a mask hides, and the rest shows. */
static void
gather (Reader *reader, GPtrArray *paths, const Context *context)
{
  Gathering *gathering = context->gathering;
  g_autoptr (GPtrArray) area = paths;
  bool is_mask = gathering->purpose == FOR_MASK;
  bool hides = is_mask && bt_svg_paint_is_dark (&context->paint);

  for (guint i = 0; gathering->purpose == FOR_BOUNDS && i < area->len; i++) {
    g_autoptr (BtMeasures) measures = bt_measures_new (area->pdata[i]);

    gathering->bounds = bt_box_union (gathering->bounds, measures->bounds);
  }
  if (!gathering->area || (is_mask && !bt_svg_paint_fills (&context->paint)))
    return;
  bt_svg_close_paths (area, false);
  bt_svg_fill_paths (reader->cutter, &area,
                     is_mask ? context->paint.even_odd : context->paint.clips_even_odd);
  bt_svg_clip_paths (reader->cutter, &area, context->clip, true, true);

  g_autoptr (GPtrArray) before = gathering->area;

  gathering->area = before->len == 0 && !hides
                        ? g_steal_pointer (&area)
                        : bt_cutter_combine (reader->cutter, before,
                                             hides ? BT_AREA_DIFFERENCE : BT_AREA_UNION, area);
}

/* Takes over the paths. */
static bool
add_outlines (Reader *reader, const xmlNode *element, GPtrArray *paths, const Context *context)
{
  g_autofree char *name = name_of (reader, element);
  double mm = sqrt (fabs (bt_cross (context->to_document.x_axis, context->to_document.y_axis))) *
              bt_unit_in_mm (reader->options->unit);
  BtSvgShape shape = { element, name, context->paint,
                       context->paint.keeps_width ? reader->mm_per_pixel : mm, context->clip };

  if (bt_svg_paint_fills (&shape.paint) || bt_svg_paint_strokes (&shape.paint) ||
      reader->options->literal)
    return bt_svg_outlines_add (reader->outlines, &shape, paths, reader->error);
  if (reader->options->guesses)
    reader->options->guesses->made |= BT_GUESSED_REPAIR;
  bt_skipped_add (reader->skipped, _ ("shape with no fill and no stroke"));
  g_ptr_array_unref (paths);
  return true;
}

static bool
add_shape (Reader *reader, const xmlNode *element, const Context *context)
{
  g_autoptr (GPtrArray) local = bt_area_new ();
  BtSvgElement shape = element_in (reader, element, context);
  bool is_whole = bt_svg_shape_paths (&shape, bt_svg_outlines_room (reader->outlines), local);
  GPtrArray *paths = placed (local, context);

  if (!paths)
    return bt_fail (reader->error,
                    _ ("Line %ld: a shape has numbers too large to compute with. Remove it."),
                    xmlGetLineNo (element));
  if (!is_whole && !reader->has_noted_damage)
    bt_notes_add (reader->options->notes,
                  _ ("Line %ld: a shape’s data has an error. It is read up to there, as a browser "
                     "would draw it."),
                  xmlGetLineNo (element));
  reader->has_noted_damage |= !is_whole;
  if (context->gathering) {
    gather (reader, paths, context);
    return true;
  }
  return add_outlines (reader, element, paths, context) &&
         add_markers (reader, element, local, context);
}

/* English always counts, as the language that such files fall back on. */
static bool
is_spoken (const char *languages)
{
  g_auto (GStrv) tags = g_strsplit_set (languages, ", ", MAX_LANGUAGES);

  for (int i = 0; tags[i]; i++) {
    tags[i][strcspn (tags[i], "-")] = '\0';
    if (g_str_equal (tags[i], "en") || g_strv_contains (g_get_language_names (), tags[i]))
      return true;
  }
  return false;
}

static bool
meets_conditions (Reader *reader, const xmlNode *element)
{
  g_autofree char *extensions = bt_svg_attribute (reader->tree, element, "requiredExtensions");
  g_autofree char *languages = bt_svg_attribute (reader->tree, element, "systemLanguage");

  return !extensions && (!languages || is_spoken (languages));
}

static bool
is_alternative (Reader *reader, const xmlNode *node)
{
  static const char *const others[] = { "foreignObject", "title", "desc", "metadata", NULL };

  return bt_svg_is (node, NULL) && !g_strv_contains (others, (const char *) node->name) &&
         meets_conditions (reader, node);
}

/* Of a switch's children only the first whose conditions are met is drawn. */
static bool
visit_switch (Reader *reader, const xmlNode *parent, const Context *context)
{
  for (const xmlNode *child = parent->children; child; child = child->next) {
    if (is_alternative (reader, child))
      return visit (reader, child, *context);
    if (!is_within_limits (reader, context))
      return false;
  }
  return true;
}

/* A "use" element's width and height, if it has any, override those of what it shows. */
static bool
visit_viewport (Reader *reader, const xmlNode *element, const xmlNode *use, Context context)
{
  BtSvgElement own = element_in (reader, element, &context);
  BtSvgElement user = element_in (reader, use ? use : element, &context);
  BtVec corner =
      bt_vec (bt_svg_element_length (&own, "x", 0), bt_svg_element_length (&own, "y", 0));
  double width = bt_svg_element_length (&user, "width",
                                        bt_svg_element_length (&own, "width", context.viewport.x));
  double height = bt_svg_element_length (
      &user, "height", bt_svg_element_length (&own, "height", context.viewport.y));

  return visit_within (reader, element, (BtBox) { corner, bt_add (corner, bt_vec (width, height)) },
                       context);
}

static bool
is_circular (const Reader *reader, const xmlNode *use, const xmlNode *target)
{
  const xmlNode *ancestor = use;

  for (int depth = 0; ancestor && depth <= MAX_DEPTH; depth++, ancestor = ancestor->parent)
    if (ancestor == target)
      return true;
  return g_ptr_array_find (reader->open, use, NULL);
}

static bool
visit_use (Reader *reader, const xmlNode *use, Context context)
{
  g_autofree char *reference = bt_svg_attribute (reader->tree, use, "href");
  const xmlNode *target =
      reference && reference[0] == '#' ? bt_svg_tree_find (reader->tree, reference + 1) : NULL;
  BtSvgElement own = element_in (reader, use, &context);
  bool visited = true;

  if (!target || is_circular (reader, use, target)) {
    bt_skipped_add (reader->skipped, "use");
    return true;
  }

  transform_by (&context, bt_affine_shift (bt_vec (bt_svg_element_length (&own, "x", 0),
                                                   bt_svg_element_length (&own, "y", 0))));
  g_ptr_array_add (reader->open, (gpointer) use);
  if (bt_svg_is (target, "symbol") || bt_svg_is (target, "svg")) {
    inherit (reader, target, &context);
    visited = visit_viewport (reader, target, use, context);
  } else {
    visited = visit (reader, target, context);
  }
  g_ptr_array_remove_index (reader->open, reader->open->len - 1);
  return visited;
}

static bool
is_within_limits (Reader *reader, const Context *context)
{
  if (context->depth > MAX_DEPTH)
    return bt_fail (reader->error, _ ("Its elements are nested more than %d deep. Ungroup them."),
                    MAX_DEPTH);
  if (++reader->visits > MAX_VISITS || bt_svg_tree_is_exhausted (reader->tree))
    return bt_fail (
        reader->error,
        _ ("Its entities or “use” elements expand too far. Save it again as plain SVG."));
  return reader->visits % VISITS_BETWEEN_CHECKS != 0 ||
         bt_read_check_progress (reader->options, 0, reader->error);
}

/* `context` is the element's own. */
static bool
draw (Reader *reader, const xmlNode *element, const Context *context)
{
  static const char *const undrawable[] = { "text", "image", "foreignObject", "flowRoot", NULL };

  if (bt_svg_is (element, "g") || bt_svg_is (element, "a"))
    return visit_children (reader, element, context);
  if (bt_svg_is (element, "switch"))
    return visit_switch (reader, element, context);
  if (bt_svg_is (element, "svg"))
    return visit_viewport (reader, element, NULL, *context);
  if (bt_svg_is (element, "use"))
    return visit_use (reader, element, *context);
  if (context->hidden)
    return true;
  if (bt_svg_is_shape (element))
    return add_shape (reader, element, context);
  if (!g_strv_contains (undrawable, (const char *) element->name))
    return true;
  /* A clip that is not known must not take shapes away. */
  if (context->gathering)
    g_clear_pointer (&context->gathering->area, g_ptr_array_unref);
  bt_skipped_add (reader->skipped, (const char *) element->name);
  return true;
}

static void
enter_bounds (Reader *reader, const xmlNode *element, Context *context)
{
  BtBox box = bounds_of (reader, element, *context);
  BtVec size = bt_box_size (box);

  if (!bt_box_is_empty (box))
    transform_by (context, (BtAffine) { { size.x }, { 0, size.y }, { 0, 0, 1 }, box.min });
}

/* Sets `*clip` if the element has that property, and it names a clip or a mask. */
static bool
read_clip (Reader *reader, const xmlNode *element, const char *property, Context context,
           BtSvgClip **clip)
{
  g_autofree char *reference =
      cuts_shapes (reader, &context) ? bt_svg_property (reader->style, element, property) : NULL;
  const xmlNode *definition = bt_svg_follow (reader->tree, reference);
  const BtSvgClip *outer = context.clip;

  if (!definition || !(bt_svg_is (definition, "mask") || bt_svg_is (definition, "clipPath")))
    return true;

  Gathering gathering = { bt_svg_is (definition, "mask") ? FOR_MASK : FOR_CLIP };
  g_autofree char *units =
      bt_svg_attribute (reader->tree, definition,
                        gathering.purpose == FOR_MASK ? "maskContentUnits" : "clipPathUnits");
  g_autoptr (BtSvgClip) own = NULL;

  if (g_strcmp0 (units, "objectBoundingBox") == 0)
    enter_bounds (reader, element, &context);
  if (!open_definition (reader, definition, &context))
    return true;
  gathering.area = bt_area_new ();
  context.gathering = &gathering;
  context.clip = NULL;

  bool visited = is_within_limits (reader, &context) &&
                 read_clip (reader, definition, "clip-path", context, &own);

  context.clip = own;
  visited = visited && visit_children (reader, definition, &context);
  close_definition (reader);
  *clip = gathering.area ? bt_svg_clip_new (gathering.area, outer) : NULL;
  return visited;
}

static bool
visit (Reader *reader, const xmlNode *node, Context context)
{
  g_autoptr (BtSvgClip) clip = NULL;
  g_autoptr (BtSvgClip) mask = NULL;

  if (!is_within_limits (reader, &context))
    return false;
  if (node->type == XML_ENTITY_REF_NODE && node->children) {
    context.depth++;
    return visit_children (reader, node->children, &context);
  }
  if (!bt_svg_is (node, NULL) || is_undisplayed (reader, node) || !meets_conditions (reader, node))
    return true;
  inherit (reader, node, &context);
  if (!read_clip (reader, node, "clip-path", context, &clip))
    return false;
  context.clip = clip ? clip : context.clip;
  if (!read_clip (reader, node, "mask", context, &mask))
    return false;
  context.clip = mask ? mask : context.clip;
  return draw (reader, node, &context);
}

static bool
visit_root (Reader *reader)
{
  const xmlNode *root = bt_svg_tree_root (reader->tree);
  BtSvgPage page = bt_svg_page (reader->tree, reader->style, reader->options);
  double scale = page.mm_per_pixel / bt_unit_in_mm (reader->options->unit);
  /* The page's bottom left corner becomes the origin, with y up. */
  BtAffine to_document = {
    { scale, 0, 0 }, { 0, -scale, 0 }, { 0, 0, 1 }, { 0, scale * page.size.y, 0 }
  };
  Context context = {
    to_document, page.size, bt_svg_paint_initial (), { 0, BT_SVG_FONT_SIZE, BT_SVG_FONT_SIZE }
  };

  reader->mm_per_pixel = page.mm_per_pixel;
  inherit (reader, root, &context);
  context.fonts.rem = context.fonts.em;
  enter_viewport (reader, root, (BtBox) { bt_vec (0, 0), page.size }, &context);
  return visit_children (reader, root, &context) && is_within_limits (reader, &context);
}

BtDocument *
bt_svg_read (GBytes *bytes, const BtReadOptions *options, GError **error)
{
  g_autoptr (BtSvgTree) tree = bt_svg_tree_new (bytes, error);
  g_autoptr (BtSvgStyle) style = tree ? bt_svg_style_new (tree) : NULL;
  BtCutter cutter = { 0 };
  g_autoptr (BtSvgOutlines) outlines = bt_svg_outlines_new (options, &cutter);
  g_autoptr (BtSkipped) skipped = bt_skipped_new ();
  g_autoptr (GPtrArray) open = g_ptr_array_new ();
  Reader reader = { tree, style, options, outlines, skipped, &cutter, open, .error = error };
  BtDocument *document = tree && visit_root (&reader) ? bt_svg_outlines_finish (outlines) : NULL;

  if (!document)
    return NULL;

  if (bt_svg_style_is_partial (style))
    bt_notes_add (options->notes,
                  _ ("Some of its CSS is too long to read, so hidden shapes may show. Save the "
                     "drawing with presentation attributes instead of CSS."));
  bt_cutter_report (&cutter, options->notes);
  bt_skipped_report (skipped, options->notes);
  bt_note_if_empty (document, options->notes);
  return document;
}

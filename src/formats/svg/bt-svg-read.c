#include "svg/bt-svg-read.h"

#include "bt-format-messages.h"
#include "edits/bt-curve-nurbs.h"
#include "import/bt-skipped.h"
#include "svg/bt-svg-shapes.h"
#include "svg/bt-svg-style.h"
#include "svg/bt-svg-syntax.h"

#include "import/bt-nesting.h"
#include "svg/bt-svg-paint.h"
#include <glib/gi18n.h>

/* Of nested elements. Each level takes stack. */
#define MAX_DEPTH 250
/* Of XML nodes, counted again for each "use". Fewer would refuse large drawings; more let a runaway
 * file work for longer. */
#define MAX_VISITS 3000000
/* Between looks at whether the user has cancelled. With more, Cancel is slower to act. */
#define VISITS_BETWEEN_CHECKS 1024
/* In characters. "use" can copy one name to very many curves. */
#define LONGEST_NAME 200
/* The ends of an open subpath meet if they are within this share of their distance from the origin.
 * With less, rounding would leave outlines open; with more, a real gap would be closed. */
#define ROUNDING 1e-9
/* In pixels, for a file that states neither a size nor a viewBox. */
#define DEFAULT_PAGE_SIDE 100

typedef struct {
  BtSvgTree *tree;
  BtSvgStyle *style;
  const BtReadOptions *options;
  BtDocument *document;
  BtSkipped *skipped;
  BtNesting *nesting;
  GPtrArray *open_uses; /* the "use" elements that are being expanded */
  gint64 nodes;
  int visits;
  bool has_noted_damage, has_noted_clipping, has_noted_css_transform;
  GError **error;
} Reader;

/* What an element inherits. */
typedef struct {
  BtAffine to_document;
  BtVec viewport;
  BtSvgPaint paint;
  bool hidden;
  int depth;
} Context;

static bool visit (Reader *reader, const xmlNode *node, Context context);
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

  bt_svg_length (text, 1, &opacity);
  return opacity <= 0 || property_is (reader, element, "display", "none", false);
}

static void
note_clipping (Reader *reader, const xmlNode *element)
{
  if (reader->has_noted_clipping || (property_is (reader, element, "clip-path", "none", true) &&
                                     property_is (reader, element, "mask", "none", true)))
    return;
  reader->has_noted_clipping = true;
  bt_notes_add (reader->options->notes,
                _ ("Line %ld: shapes that are clipped or masked are read whole. To trim them, "
                   "intersect them in the program that made the file."),
                xmlGetLineNo (element));
}

static void
note_css_transform (Reader *reader, const xmlNode *element, const char *attribute)
{
  g_autofree char *property = bt_svg_property (reader->style, element, "transform");

  if (reader->has_noted_css_transform ||
      g_strcmp0 (property, attribute ? attribute : "none") == 0 || !property)
    return;
  reader->has_noted_css_transform = true;
  bt_notes_add (reader->options->notes,
                _ ("Line %ld: a CSS transform is not applied, so shapes may be out of place. Save "
                   "the drawing with presentation attributes instead of CSS."),
                xmlGetLineNo (element));
}

static void
inherit (Reader *reader, const xmlNode *element, Context *context)
{
  g_autofree char *transform = bt_svg_attribute (reader->tree, element, "transform");

  context->depth++;
  context->hidden = !property_is (reader, element, "visibility", "visible", !context->hidden);
  bt_svg_paint_update (&context->paint, reader->tree, reader->style, element,
                       bt_norm (context->viewport) / G_SQRT2);
  note_clipping (reader, element);
  note_css_transform (reader, element, transform);
  if (transform)
    transform_by (context, bt_svg_transform (transform));
}

static char *
name_of (Reader *reader, const xmlNode *element)
{
  g_autofree char *name = bt_svg_attribute (reader->tree, element, "label");

  if (!name)
    name = bt_svg_title (reader->tree, element);
  if (!name)
    name = bt_svg_attribute (reader->tree, element, "id");
  if (!name || !*name)
    return g_strdup_printf ("%s %d", (const char *) element->name,
                            bt_document_curve_count (reader->document) + 1);
  return g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), LONGEST_NAME));
}

static BtStyle
style_of (const Reader *reader, const Context *context, bool closed)
{
  BtVec across = bt_affine_apply_to_vector (&context->to_document, bt_vec (1, 0));
  BtVec down = bt_affine_apply_to_vector (&context->to_document, bt_vec (0, 1));
  double mm = sqrt (fabs (bt_cross (across, down))) * bt_unit_in_mm (reader->document->unit);

  return bt_svg_paint_style (&context->paint, mm, closed);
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
add_outline (Reader *reader, const xmlNode *element, const BtPath *local, const Context *context)
{
  g_autoptr (BtPath) path = bt_path_transformed (local, &context->to_document);

  if (bt_path_segment_count (path) == 0)
    return true;
  if (!bt_path_is_valid (path))
    return bt_fail (reader->error,
                    _ ("Line %ld: a shape has numbers too large to compute with. Remove it."),
                    xmlGetLineNo (element));
  if (bt_distance (bt_path_start (path), bt_path_end (path)) <=
      ROUNDING * bt_norm (bt_path_start (path)))
    bt_path_set_closed (path, true);

  g_autofree char *name = name_of (reader, element);

  reader->nodes += bt_path_node_cost (path);
  if (!bt_check_node_count (reader->nodes, reader->error))
    return false;

  BtCurve *curve = bt_curve_of_path (name, path);

  curve->style = style_of (reader, context, curve->closed);
  bt_document_add (reader->document, curve);
  if (curve->closed)
    bt_nesting_add (reader->nesting, "", path);
  return bt_check_curve_count (bt_document_curve_count (reader->document), reader->error);
}

static bool
add_shape (Reader *reader, const xmlNode *element, const Context *context)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free);
  bool is_whole = bt_svg_shape_paths (&(BtSvgElement){ reader->tree, element, context->viewport },
                                      (int) (BT_MAX_NODES - reader->nodes), paths);

  for (guint i = 0; i < paths->len; i++)
    if (!add_outline (reader, element, paths->pdata[i], context))
      return false;

  bt_nesting_settle (reader->nesting, hole_rule (&context->paint));
  if (!is_whole && !reader->has_noted_damage)
    bt_notes_add (reader->options->notes,
                  _ ("Line %ld: a shape’s data has an error. It is read up to there, as a browser "
                     "would draw it."),
                  xmlGetLineNo (element));
  reader->has_noted_damage |= !is_whole;
  return true;
}

static bool
visit_children (Reader *reader, const xmlNode *parent, const Context *context)
{
  for (const xmlNode *child = parent->children; child; child = child->next)
    if (!visit (reader, child, *context))
      return false;
  return true;
}

static bool
is_alternative (Reader *reader, const xmlNode *node)
{
  static const char *const others[] = { "foreignObject", "title", "desc", "metadata", NULL };

  if (!bt_svg_is (node, NULL) || g_strv_contains (others, (const char *) node->name))
    return false;

  g_autofree char *extensions = bt_svg_attribute (reader->tree, node, "requiredExtensions");

  return !extensions;
}

/* Of a switch's children only the first that needs no extension is drawn. */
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

/* A "use" element's width and height, if it has any, override those of what it shows. */
static bool
visit_viewport (Reader *reader, const xmlNode *element, const xmlNode *use, Context context)
{
  BtSvgElement own = { reader->tree, element, context.viewport };
  BtSvgElement user = { reader->tree, use ? use : element, context.viewport };
  BtVec corner =
      bt_vec (bt_svg_element_length (&own, "x", 0), bt_svg_element_length (&own, "y", 0));
  double width = bt_svg_element_length (&user, "width",
                                        bt_svg_element_length (&own, "width", context.viewport.x));
  double height = bt_svg_element_length (
      &user, "height", bt_svg_element_length (&own, "height", context.viewport.y));

  enter_viewport (reader, element, (BtBox){ corner, bt_add (corner, bt_vec (width, height)) },
                  &context);
  return !(width > 0 && height > 0) || visit_children (reader, element, &context);
}

static bool
is_circular (const Reader *reader, const xmlNode *use, const xmlNode *target)
{
  const xmlNode *ancestor = use;

  for (int depth = 0; ancestor && depth <= MAX_DEPTH; depth++, ancestor = ancestor->parent)
    if (ancestor == target)
      return true;
  return g_ptr_array_find (reader->open_uses, use, NULL);
}

static bool
visit_use (Reader *reader, const xmlNode *use, Context context)
{
  g_autofree char *link = bt_svg_attribute (reader->tree, use, "href");
  const xmlNode *target = link && link[0] == '#' ? bt_svg_tree_find (reader->tree, link + 1) : NULL;
  BtSvgElement own = { reader->tree, use, context.viewport };
  bool visited = true;

  if (!target || is_circular (reader, use, target)) {
    bt_skipped_add (reader->skipped, "use");
    return true;
  }

  transform_by (&context, bt_affine_shift (bt_vec (bt_svg_element_length (&own, "x", 0),
                                                   bt_svg_element_length (&own, "y", 0))));
  g_ptr_array_add (reader->open_uses, (gpointer) use);
  if (bt_svg_is (target, "symbol") || bt_svg_is (target, "svg")) {
    inherit (reader, target, &context);
    visited = visit_viewport (reader, target, use, context);
  } else {
    visited = visit (reader, target, context);
  }
  g_ptr_array_remove_index (reader->open_uses, reader->open_uses->len - 1);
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

static bool
visit (Reader *reader, const xmlNode *node, Context context)
{
  static const char *const undrawable[] = { "text", "image", "foreignObject", "flowRoot", NULL };

  if (!is_within_limits (reader, &context))
    return false;
  if (node->type == XML_ENTITY_REF_NODE && node->children) {
    context.depth++;
    return visit_children (reader, node->children, &context);
  }
  if (!bt_svg_is (node, NULL) || is_undisplayed (reader, node))
    return true;

  inherit (reader, node, &context);
  if (bt_svg_is (node, "g") || bt_svg_is (node, "a"))
    return visit_children (reader, node, &context);
  if (bt_svg_is (node, "switch"))
    return visit_switch (reader, node, &context);
  if (bt_svg_is (node, "svg"))
    return visit_viewport (reader, node, NULL, context);
  if (bt_svg_is (node, "use"))
    return visit_use (reader, node, context);
  if (context.hidden)
    return true;

  if (bt_svg_is_shape (node) && bt_svg_paint_is_none (&context.paint))
    bt_skipped_add (reader->skipped, _ ("shape with no fill and no stroke"));
  else if (bt_svg_is_shape (node))
    return add_shape (reader, node, &context);
  else if (g_strv_contains (undrawable, (const char *) node->name))
    bt_skipped_add (reader->skipped, (const char *) node->name);
  return true;
}

static bool
states_unit (const char *length)
{
  return length && *length && g_ascii_isalpha (length[strlen (length) - 1]);
}

/* In pixels. A side that is absent or a percentage comes from the viewBox. */
static BtVec
page_size (Reader *reader, const xmlNode *root, bool *has_unit)
{
  g_autofree char *width = bt_svg_attribute (reader->tree, root, "width");
  g_autofree char *height = bt_svg_attribute (reader->tree, root, "height");
  g_autofree char *view_box_text = bt_svg_attribute (reader->tree, root, "viewBox");
  BtBox view_box;
  BtVec natural = bt_svg_view_box (view_box_text, &view_box)
                      ? bt_box_size (view_box)
                      : bt_vec (DEFAULT_PAGE_SIDE, DEFAULT_PAGE_SIDE);
  BtVec size = { 0 };

  bt_svg_length (width, 0, &size.x);
  bt_svg_length (height, 0, &size.y);
  *has_unit = states_unit (width) || states_unit (height);

  if (size.x > 0 && size.y > 0)
    return size;
  if (size.x > 0 || size.y > 0)
    return bt_scale (natural, size.x > 0 ? size.x / natural.x : size.y / natural.y);
  return natural;
}

BtDocument *
bt_svg_read (GBytes *bytes, const BtReadOptions *options, GError **error)
{
  g_return_val_if_fail (bytes != NULL && options != NULL, NULL);

  g_autoptr (BtSvgTree) tree = bt_svg_tree_new (bytes, error);
  g_autoptr (BtSvgStyle) style = tree ? bt_svg_style_new (tree) : NULL;
  g_autoptr (BtDocument) document = bt_document_new ();
  g_autoptr (BtSkipped) skipped = bt_skipped_new ();
  g_autoptr (BtNesting) nesting = bt_nesting_new (document);
  g_autoptr (GPtrArray) open_uses = g_ptr_array_new ();
  Reader reader = { tree, style, options, document, skipped, nesting, open_uses, .error = error };
  bool has_unit = false;

  if (!tree)
    return NULL;

  const xmlNode *root = bt_svg_tree_root (tree);
  BtVec page = page_size (&reader, root, &has_unit);
  double scale =
      options->has_unit && !has_unit ? 1 : BT_MM_PER_PIXEL / bt_unit_in_mm (options->unit);
  /* The page's bottom left corner becomes the origin, with y up. */
  Context context = { { { scale, 0, 0 }, { 0, -scale, 0 }, { 0, 0, 1 }, { 0, scale * page.y, 0 } },
                      page,
                      bt_svg_paint_initial () };

  document->unit = options->unit;
  inherit (&reader, root, &context);
  enter_viewport (&reader, root, (BtBox){ bt_vec (0, 0), page }, &context);
  if (!visit_children (&reader, root, &context) || !is_within_limits (&reader, &context))
    return NULL;

  if (bt_svg_style_is_partial (style))
    bt_notes_add (options->notes,
                  _ ("Some of its CSS is too long to read, so hidden shapes may show. Save the "
                     "drawing with presentation attributes instead of CSS."));
  bt_nesting_report (nesting, options->notes);
  bt_skipped_report (skipped, options->notes);
  bt_note_if_empty (document, options->notes);
  return g_steal_pointer (&document);
}

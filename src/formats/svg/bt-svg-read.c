#include "svg/bt-svg-read.h"

#include "bt-format-messages.h"
#include "import/bt-skipped.h"
#include "svg/bt-svg-shapes.h"
#include "svg/bt-svg-style.h"
#include "svg/bt-svg-syntax.h"

#include "svg/bt-svg-outlines.h"
#include "svg/bt-svg-page.h"
#include "svg/bt-svg-paint.h"
#include "svg/bt-svg-transform.h"
#include <glib/gi18n.h>

/* Of nested elements. Each level takes stack. */
#define MAX_DEPTH 250
/* Of XML nodes, counted again for each "use". Fewer would refuse large drawings; more let a runaway
 * file work for longer. */
#define MAX_VISITS 3000000
/* Between looks at whether the user has cancelled. With more, Cancel is slower to act. */
#define VISITS_BETWEEN_CHECKS 1024
/* In the list of one element. */
#define MAX_LANGUAGES 100

typedef struct {
  BtSvgTree *tree;
  BtSvgStyle *style;
  const BtReadOptions *options;
  BtSvgOutlines *outlines;
  BtSkipped *skipped;
  GPtrArray *open_uses; /* the "use" elements that are being expanded */
  int visits;
  bool has_noted_damage, has_noted_clipping, has_noted_pivot;
  GError **error;
} Reader;

/* What an element inherits. */
typedef struct {
  BtAffine to_document;
  BtVec viewport;
  BtSvgPaint paint;
  BtSvgBasis fonts;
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

  bt_svg_length (text, (BtSvgBasis) { 1 }, &opacity);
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

static BtSvgElement
element_in (const Reader *reader, const xmlNode *element, const Context *context)
{
  return (BtSvgElement) { reader->tree, reader->style, element, context->viewport, context->fonts };
}

static GPtrArray *
paths_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free);
}

/* What a transform's origin and percentages refer to. */
static BtBox
reference_box (Reader *reader, const xmlNode *element, const Context *context)
{
  BtBox viewport = { bt_vec (0, 0), context->viewport };

  if (property_is (reader, element, "transform-box", "view-box", true))
    return viewport;

  BtSvgElement shape = element_in (reader, element, context);
  g_autoptr (GPtrArray) paths = paths_new ();
  BtBox box = bt_box_empty ();

  if (bt_svg_is_shape (element))
    bt_svg_shape_paths (&shape, bt_svg_outlines_room (reader->outlines), paths);
  for (guint i = 0; i < paths->len; i++) {
    g_autoptr (BtMeasures) measures =
        bt_path_is_valid (paths->pdata[i]) ? bt_measures_new (paths->pdata[i]) : NULL;

    box = measures ? bt_box_union (box, measures->bounds) : box;
  }
  if (!bt_svg_is_shape (element) && !reader->has_noted_pivot) {
    reader->has_noted_pivot = true;
    bt_notes_add (reader->options->notes,
                  _ ("Line %ld: a group is transformed about its own box, and may be out of place. "
                     "Save the drawing with presentation attributes instead of CSS."),
                  xmlGetLineNo (element));
  }
  return bt_box_is_empty (box) ? viewport : box;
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
  note_clipping (reader, element);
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
add_shape (Reader *reader, const xmlNode *element, const Context *context)
{
  g_autoptr (GPtrArray) paths = paths_new ();
  g_autofree char *name = name_of (reader, element);
  BtSvgElement shape = element_in (reader, element, context);
  bool is_whole = bt_svg_shape_paths (&shape, bt_svg_outlines_room (reader->outlines), paths);

  if (!bt_svg_outlines_add (
          reader->outlines,
          &(BtSvgShape) { element, name, paths, context->to_document, context->paint },
          reader->error))
    return false;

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
  BtSvgElement own = element_in (reader, element, &context);
  BtSvgElement user = element_in (reader, use ? use : element, &context);
  BtVec corner =
      bt_vec (bt_svg_element_length (&own, "x", 0), bt_svg_element_length (&own, "y", 0));
  double width = bt_svg_element_length (&user, "width",
                                        bt_svg_element_length (&own, "width", context.viewport.x));
  double height = bt_svg_element_length (
      &user, "height", bt_svg_element_length (&own, "height", context.viewport.y));

  enter_viewport (reader, element, (BtBox) { corner, bt_add (corner, bt_vec (width, height)) },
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
  if (!bt_svg_is (node, NULL) || is_undisplayed (reader, node) || !meets_conditions (reader, node))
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
  g_autoptr (BtSvgOutlines) outlines = bt_svg_outlines_new (options);
  g_autoptr (BtSkipped) skipped = bt_skipped_new ();
  g_autoptr (GPtrArray) open_uses = g_ptr_array_new ();
  Reader reader = { tree, style, options, outlines, skipped, open_uses, .error = error };
  BtDocument *document = tree && visit_root (&reader) ? bt_svg_outlines_finish (outlines) : NULL;

  if (!document)
    return NULL;

  if (bt_svg_style_is_partial (style))
    bt_notes_add (options->notes,
                  _ ("Some of its CSS is too long to read, so hidden shapes may show. Save the "
                     "drawing with presentation attributes instead of CSS."));
  bt_skipped_report (skipped, options->notes);
  bt_note_if_empty (document, options->notes);
  return document;
}

#include "svg/bt-svg-page.h"

#include "bt-number.h"
#include "svg/bt-svg-syntax.h"

#include <glib/gi18n.h>
#include <string.h>

/* In pixels, for a file that states neither a size nor a viewBox. */
#define DEFAULT_PAGE_SIDE 100

/* Pixels to the inch: as CSS has it, in Illustrator, and in Inkscape before this version. */
#define CSS_PIXELS 96.0
#define ILLUSTRATOR_PIXELS 72.0
#define OLD_INKSCAPE_PIXELS 90.0
#define FIRST_CSS_INKSCAPE 0.92

/* A program signs its work within so many nodes of the start. */
#define SIGNATURE_REACH 16
/* In pixels: a size and a viewBox that differ by less were only rounded differently. */
#define SAME_SIZE 1.0

typedef struct {
  double pixels; /* 0 if it is absent or a percentage */
  bool has_unit;
  bool is_physical;
} Side;

static Side
side_of (const char *text)
{
  Side side = { 0 };

  bt_svg_length (text, (BtSvgBasis) { 0, BT_SVG_FONT_SIZE, BT_SVG_FONT_SIZE }, &side.pixels);
  side.has_unit = text && side.pixels > 0 && g_ascii_isalpha (text[strlen (text) - 1]);
  side.is_physical = side.has_unit && !g_str_has_suffix (text, "px");
  return side;
}

/* A style that only fills a web page leaves the size to the attribute. */
static Side
stated_side (BtSvgTree *tree, BtSvgStyle *style, const char *name)
{
  g_autofree char *property = bt_svg_css_property (style, bt_svg_tree_root (tree), name);
  g_autofree char *attribute = bt_svg_attribute (tree, bt_svg_tree_root (tree), name);

  return side_of (property).pixels > 0 ? side_of (property) : side_of (attribute);
}

static bool
has_comment (const xmlNode *node, const char *words)
{
  for (int i = 0; node && i < SIGNATURE_REACH; i++, node = node->next)
    if (node->type == XML_COMMENT_NODE && xmlStrstr (node->content, BAD_CAST words))
      return true;
  return false;
}

static bool
has_layer_name (BtSvgTree *tree, const xmlNode *node)
{
  g_autofree char *layer =
      node->type == XML_ELEMENT_NODE ? bt_svg_attribute (tree, node, "data-name") : NULL;

  return layer != NULL;
}

/* Its "Export As" leaves no comment, but names the layers in a way of its own. */
static bool
is_from_illustrator (BtSvgTree *tree)
{
  const xmlNode *root = bt_svg_tree_root (tree);

  for (const xmlNode *child = root->children; child; child = child->next)
    if (has_layer_name (tree, child))
      return true;
  return has_layer_name (tree, root) || has_comment (root->doc->children, "Adobe Illustrator") ||
         has_comment (root->children, "Adobe Illustrator");
}

/* 0 if it is not from Inkscape. */
static double
inkscape_version (const xmlNode *root)
{
  double version = 0;

  for (const xmlAttr *attribute = root->properties; attribute; attribute = attribute->next) {
    const char *text = attribute->children ? (const char *) attribute->children->content : NULL;

    if (text && attribute->ns && xmlStrstr (attribute->ns->href, BAD_CAST "inkscape.org") &&
        xmlStrEqual (attribute->name, BAD_CAST "version"))
      bt_number_scan (&text, &version);
  }
  return version;
}

/* The last program to save a file decides what its pixels are. But old Inkscape gave a page in
 * pixels no other viewBox than its size, so one that `is_scaled` has its size from elsewhere. */
static double
guess_pixels (BtSvgTree *tree, bool has_size, bool is_physical, bool is_scaled,
              const BtReadOptions *options)
{
  double inkscape = inkscape_version (bt_svg_tree_root (tree));

  if (inkscape > 0 && inkscape < FIRST_CSS_INKSCAPE && is_scaled) {
    bt_read_guess (
        options, BT_GUESSED_SIZE,
        _ ("The drawing is in pixels, which were read at 96 to the inch. Check its size."));
    return CSS_PIXELS;
  }
  if (inkscape > 0 && inkscape < FIRST_CSS_INKSCAPE) {
    bt_read_guess (options, BT_GUESSED_SIZE,
                   _ ("The drawing is in pixels, which were read at 90 to the inch, as Inkscape "
                      "before 0.92 means them."));
    return OLD_INKSCAPE_PIXELS;
  }
  if (inkscape == 0 && !is_physical && is_from_illustrator (tree)) {
    bt_read_guess (options, BT_GUESSED_SIZE,
                   _ ("The drawing is in pixels, which were read at 72 to the inch, as Illustrator "
                      "means them."));
    return ILLUSTRATOR_PIXELS;
  }
  if (!has_size)
    bt_read_guess (
        options, BT_GUESSED_SIZE,
        _ ("The file states no size, so it was read at 96 pixels to the inch. Check its size."));
  return CSS_PIXELS;
}

/* A side that is absent comes from the viewBox. */
static BtVec
size_of (Side width, Side height, BtVec natural)
{
  if (width.pixels > 0 && height.pixels > 0)
    return bt_vec (width.pixels, height.pixels);
  if (width.pixels > 0 || height.pixels > 0)
    return bt_scale (natural,
                     width.pixels > 0 ? width.pixels / natural.x : height.pixels / natural.y);
  return natural;
}

BtSvgPage
bt_svg_page (BtSvgTree *tree, BtSvgStyle *style, const BtReadOptions *options)
{
  g_autofree char *view_box_text = bt_svg_attribute (tree, bt_svg_tree_root (tree), "viewBox");
  BtBox view_box;
  bool has_view_box = bt_svg_view_box (view_box_text, &view_box);
  Side width = stated_side (tree, style, "width");
  Side height = stated_side (tree, style, "height");
  bool is_physical = width.is_physical || height.is_physical;
  BtSvgPage page = { size_of (width, height,
                              has_view_box ? bt_box_size (view_box)
                                           : bt_vec (DEFAULT_PAGE_SIDE, DEFAULT_PAGE_SIDE)),
                     BT_MM_PER_PIXEL };
  bool has_size = width.pixels > 0 || height.pixels > 0;
  bool is_scaled = has_view_box && bt_distance (page.size, bt_box_size (view_box)) > SAME_SIZE;

  if (options->unit_in_mm > 0)
    page.mm_per_pixel = options->unit_in_mm;
  else if (options->has_unit && !width.has_unit && !height.has_unit)
    page.mm_per_pixel = bt_unit_in_mm (options->unit);
  else if (!(is_physical && has_view_box))
    page.mm_per_pixel =
        BT_MM_PER_INCH / guess_pixels (tree, has_size, is_physical, is_scaled, options);

  if (is_physical && !has_view_box)
    page.size = bt_scale (page.size, BT_MM_PER_PIXEL / page.mm_per_pixel);
  bt_read_record_unit (options, page.mm_per_pixel);
  return page;
}

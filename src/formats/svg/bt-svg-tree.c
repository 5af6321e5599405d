#include "svg/bt-svg-tree.h"

#include "import/bt-inflate.h"
#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#define SVG_NAMESPACE "http://www.w3.org/2000/svg"
/* Tags and attributes together; libxml2 needs up to 250 bytes for each. */
#define MAX_MARKUP 2500000
/* The budget is so many bytes, and so many times the file's size. A smaller one would refuse
 * drawings that use a symbol often; a larger lets a runaway file work for longer. */
#define TEXT_BUDGET (200 << 20)
#define TEXT_BUDGET_PER_BYTE 4
/* libxml2 takes quadratic time over the attributes of one element. */
#define MAX_ATTRIBUTES 1000
/* In bytes: room for a namespace's address. See declare_entity(). */
#define LONGEST_HARMLESS_ENTITY 100
/* Entities within entities; deeper ones count as empty. Each level takes stack. */
#define MAX_ENTITY_DEPTH 8

struct BtSvgTree {
  xmlDoc *document;
  GHashTable *ids;
  GPtrArray *style_sheets;
  gint64 budget; /* what is left of it, in bytes */
};

bool
bt_svg_is (const xmlNode *node, const char *name)
{
  bool is_svg = node->type == XML_ELEMENT_NODE &&
                (!node->ns || xmlStrEqual (node->ns->href, BAD_CAST SVG_NAMESPACE));

  return is_svg && (!name || xmlStrEqual (node->name, BAD_CAST name));
}

bool
bt_svg_tree_is_exhausted (const BtSvgTree *tree)
{
  return tree->budget < 0;
}

void
bt_svg_tree_spend (BtSvgTree *tree, gsize bytes)
{
  tree->budget -= (gint64) bytes;
}

/* libxml2's own function would expand entities however large they get. */
static void
append_text (BtSvgTree *tree, GString *text, const xmlNode *first, int depth)
{
  for (const xmlNode *node = first; node && --tree->budget >= 0; node = node->next) {
    const xmlEntity *entity =
        node->type == XML_ENTITY_REF_NODE ? xmlGetDocEntity (tree->document, node->name) : NULL;

    if (entity && depth < MAX_ENTITY_DEPTH) {
      append_text (tree, text, entity->children, depth + 1);
    } else if (node->content &&
               (node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE)) {
      g_string_append (text, (const char *) node->content);
      tree->budget -= xmlStrlen (node->content);
    }
  }
}

static char *
text_of (BtSvgTree *tree, const xmlNode *first)
{
  GString *text = g_string_new (NULL);

  append_text (tree, text, first, 0);
  return g_strstrip (g_string_free (text, FALSE));
}

char *
bt_svg_text (BtSvgTree *tree, const xmlNode *element)
{
  return text_of (tree, element->children);
}

char *
bt_svg_attribute (BtSvgTree *tree, const xmlNode *element, const char *name)
{
  bool may_be_foreign = g_str_equal (name, "href") || g_str_equal (name, "label");

  for (const xmlAttr *attribute = element->properties; attribute; attribute = attribute->next) {
    tree->budget--;
    if (xmlStrEqual (attribute->name, BAD_CAST name) && (!attribute->ns || may_be_foreign))
      return text_of (tree, attribute->children);
  }
  return NULL;
}

char *
bt_svg_title (BtSvgTree *tree, const xmlNode *element)
{
  for (const xmlNode *child = element->children; child; child = child->next) {
    tree->budget--;
    if (bt_svg_is (child, "title"))
      return bt_svg_text (tree, child);
  }
  return NULL;
}

static xmlNode *
next_in_order (xmlNode *node)
{
  if (node->type == XML_ELEMENT_NODE && node->children)
    return node->children;
  while (node && !node->next)
    node = node->parent;
  return node ? node->next : NULL;
}

/* Illustrator writes xmlns="&ns_svg;", which libxml2 leaves as it is. */
static void
resolve_namespace (BtSvgTree *tree, xmlNs *declaration)
{
  const char *href = (const char *) declaration->href;

  if (!href || href[0] != '&')
    return;

  g_autofree char *name = g_strndup (href + 1, strcspn (href + 1, ";"));
  const xmlEntity *entity = xmlGetDocEntity (tree->document, BAD_CAST name);

  if (entity && xmlStrEqual (entity->content, BAD_CAST SVG_NAMESPACE)) {
    xmlFree ((xmlChar *) declaration->href);
    declaration->href = xmlStrdup (entity->content);
  }
}

static void
index_elements (BtSvgTree *tree)
{
  for (xmlNode *node = xmlDocGetRootElement (tree->document); node; node = next_in_order (node)) {
    for (xmlNs *ns = node->type == XML_ELEMENT_NODE ? node->nsDef : NULL; ns; ns = ns->next)
      resolve_namespace (tree, ns);

    g_autofree char *id = bt_svg_is (node, NULL) ? bt_svg_attribute (tree, node, "id") : NULL;

    if (id && !g_hash_table_contains (tree->ids, id))
      g_hash_table_insert (tree->ids, g_steal_pointer (&id), node);
    if (bt_svg_is (node, "style"))
      g_ptr_array_add (tree->style_sheets, node);
  }
}

/* Long path data needs libxml2's limits lifted, but they are also its guard against entities.
 * Short ones that name no other, such as Illustrator's namespaces, need no guard. */
static void
declare_entity (void *context, const xmlChar *name, int type, const xmlChar *public_id,
                const xmlChar *system_id, xmlChar *content)
{
  if (type != XML_INTERNAL_GENERAL_ENTITY || xmlStrlen (content) > LONGEST_HARMLESS_ENTITY ||
      xmlStrchr (content, '&'))
    ((xmlParserCtxt *) context)->options &= ~XML_PARSE_HUGE;
  xmlSAX2EntityDecl (context, name, type, public_id, system_id, content);
}

static bool
has_too_much_markup (const char *data, gsize size)
{
  gsize count = 0;
  int attributes = 0;
  char previous = '\0';

  for (gsize i = 0; i < size && attributes <= MAX_ATTRIBUTES; i++) {
    count += data[i] == '<' || data[i] == '=' || data[i] == '&';
    if (data[i] == '<')
      attributes = 0;
    attributes += previous == '=' && (data[i] == '"' || data[i] == '\'');
    if ((guchar) data[i] > ' ')
      previous = data[i];
  }
  return count > MAX_MARKUP || attributes > MAX_ATTRIBUTES;
}

static bool
is_runaway (const xmlError *failure)
{
#if LIBXML_VERSION >= 21300
  if (failure->code == XML_ERR_RESOURCE_LIMIT && strstr (failure->message, "amplification"))
    return true;
#endif
  return failure->code == XML_ERR_ENTITY_LOOP;
}

static void
report_failure (xmlParserCtxt *context, GError **error)
{
  const xmlError *failure = xmlCtxtGetLastError (context);
  const char *message = failure && failure->message ? failure->message : "";
  /* Further lines only list bytes. */
  g_autofree char *cause = g_utf8_make_valid (message, (gssize) strcspn (message, "\n"));

  if (failure && is_runaway (failure))
    bt_fail (error,
             _ ("Its entities or “use” elements expand too far. Save it again as plain SVG."));
  else
    bt_fail (error, _ ("Line %d: the XML is damaged (%s). Export the drawing again."),
             failure ? failure->line : 1, cause);
}

static xmlDoc *
parse (GBytes *bytes, GError **error)
{
  gsize size = g_bytes_get_size (bytes);
  const char *data = size > 0 ? g_bytes_get_data (bytes, NULL) : "";
  const char *start = data;

  if (has_too_much_markup (data, size)) {
    bt_fail (
        error,
        _ ("It has too many elements or attributes to open. Simplify the drawing, or split it into "
           "several files."));
    return NULL;
  }
  /* XML allows nothing before its declaration, but pasted text often has a blank line there. */
  while (start + 1 < data + size && g_ascii_isspace (*start) && start[1] != '\0')
    start++;

  xmlParserCtxt *context = xmlNewParserCtxt ();

  context->sax->entityDecl = declare_entity;

  /* Without the options to load DTDs and substitute entities, nothing outside is opened. */
  xmlDoc *document =
      xmlCtxtReadMemory (context, start, (int) (data + size - start), NULL, NULL,
                         XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_NOERROR |
                             XML_PARSE_NOWARNING | XML_PARSE_BIG_LINES | XML_PARSE_COMPACT);

  if (!document)
    report_failure (context, error);
  xmlFreeParserCtxt (context);
  return document;
}

BtSvgTree *
bt_svg_tree_new (GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) xml = bt_inflate (bytes, error);
  xmlDoc *document = xml ? parse (xml, error) : NULL;

  if (!document)
    return NULL;

  g_autoptr (BtSvgTree) tree = g_new (BtSvgTree, 1);

  *tree = (BtSvgTree) {
    .document = document,
    .ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
    .style_sheets = g_ptr_array_new (),
    .budget = TEXT_BUDGET + TEXT_BUDGET_PER_BYTE * (gint64) g_bytes_get_size (xml),
  };
  index_elements (tree);
  if (!bt_svg_tree_root (tree) || !bt_svg_is (bt_svg_tree_root (tree), "svg")) {
    bt_fail (error, _ ("This is XML, but not SVG. Export the drawing as SVG."));
    return NULL;
  }
  return g_steal_pointer (&tree);
}

void
bt_svg_tree_free (BtSvgTree *tree)
{
  g_hash_table_unref (tree->ids);
  g_ptr_array_unref (tree->style_sheets);
  xmlFreeDoc (tree->document);
  g_free (tree);
}

const xmlNode *
bt_svg_tree_root (const BtSvgTree *tree)
{
  return xmlDocGetRootElement (tree->document);
}

const xmlNode *
bt_svg_tree_find (const BtSvgTree *tree, const char *id)
{
  return g_hash_table_lookup (tree->ids, id);
}

const GPtrArray *
bt_svg_tree_style_sheets (const BtSvgTree *tree)
{
  return tree->style_sheets;
}

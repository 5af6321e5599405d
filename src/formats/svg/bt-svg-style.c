#include "svg/bt-svg-style.h"

#define WHITE_SPACE " \t\r\n\f"
/* Of one element. Each is looked up for every property; beyond them a shape may wrongly show. */
#define MAX_CLASSES 64
/* In bytes. A larger one is passed over, since its rules take many times its size in memory. */
#define MAX_STYLE_SHEET_SIZE (4 << 20)

struct BtSvgStyle {
  BtSvgTree *tree;
  GHashTable *rules; /* from a selector to a GString of its declarations */
  bool is_partial;
};

/* The last declaration of a property wins. */
static char *
declared (BtSvgStyle *style, const char *declarations, const char *name)
{
  const char *value = NULL;

  bt_svg_tree_charge (style->tree, declarations);
  for (const char *at = declarations; at && *at; at += strcspn (at, ";")) {
    at += strspn (at, ";" WHITE_SPACE);
    if (g_ascii_strncasecmp (at, name, strlen (name)) != 0)
      continue;
    at += strlen (name);
    at += strspn (at, WHITE_SPACE);
    value = *at == ':' ? at + 1 : value;
  }
  return value ? g_strstrip (g_strndup (value, strcspn (value, ";!"))) : NULL;
}

static char *
declared_for (BtSvgStyle *style, const char *prefix, const char *key, const char *name)
{
  g_autofree char *selector = g_strconcat (prefix, key, NULL);
  const GString *rule = key ? g_hash_table_lookup (style->rules, selector) : NULL;

  return rule ? declared (style, rule->str, name) : NULL;
}

static char *
from_style_sheets (BtSvgStyle *style, const xmlNode *element, const char *name)
{
  g_autofree char *id = bt_svg_attribute (style->tree, element, "id");
  g_autofree char *class_list = bt_svg_attribute (style->tree, element, "class");
  g_auto (GStrv) classes =
      g_strsplit_set (class_list ? class_list : "", WHITE_SPACE, MAX_CLASSES + 1);
  g_autofree char *tag_and_dot = g_strconcat ((const char *) element->name, ".", NULL);
  char *value = declared_for (style, "#", id, name);

  style->is_partial |= g_strv_length (classes) > MAX_CLASSES;
  for (int i = (int) g_strv_length (classes) - 1; i >= 0 && !value; i--) {
    value = declared_for (style, tag_and_dot, classes[i], name);
    if (!value)
      value = declared_for (style, ".", classes[i], name);
  }
  return value ? value : declared_for (style, "", (const char *) element->name, name);
}

char *
bt_svg_property (BtSvgStyle *style, const xmlNode *element, const char *name)
{
  g_return_val_if_fail (style != NULL && element != NULL && name != NULL, NULL);

  g_autofree char *own = bt_svg_attribute (style->tree, element, "style");
  char *value = declared (style, own, name);

  if (!value && g_hash_table_size (style->rules) > 0)
    value = from_style_sheets (style, element, name);
  return value ? value : bt_svg_attribute (style->tree, element, name);
}

static void
add_rule (BtSvgStyle *style, const char *selector_list, const char *declarations)
{
  g_auto (GStrv) selectors = g_strsplit (selector_list, ",", -1);

  for (int i = 0; selectors[i] && !bt_svg_tree_is_exhausted (style->tree); i++) {
    const char *selector = g_strstrip (selectors[i]);

    if (!g_hash_table_contains (style->rules, selector))
      g_hash_table_insert (style->rules, g_strdup (selector), g_string_new (NULL));
    g_string_append_printf (g_hash_table_lookup (style->rules, selector), "%s;", declarations);
    bt_svg_tree_charge (style->tree, declarations);
  }
}

static void
add_style_sheet (BtSvgStyle *style, const xmlNode *element)
{
  g_autofree char *css = bt_svg_text (style->tree, element);

  if (strlen (css) > MAX_STYLE_SHEET_SIZE) {
    style->is_partial = true;
    return;
  }
  for (char *comment = strstr (css, "/*"); comment; comment = strstr (comment, "/*")) {
    const char *end = strstr (comment + 2, "*/");

    memset (comment, ' ', end ? (gsize) (end + 2 - comment) : strlen (comment));
  }

  g_auto (GStrv) rules = g_strsplit (css, "}", -1);

  for (int i = 0; rules[i]; i++) {
    g_auto (GStrv) halves = g_strsplit (rules[i], "{", 2);

    if (halves[0] && halves[1])
      add_rule (style, halves[0], halves[1]);
  }
}

static void
free_string (gpointer string)
{
  g_string_free (string, TRUE);
}

BtSvgStyle *
bt_svg_style_new (BtSvgTree *tree)
{
  g_return_val_if_fail (tree != NULL, NULL);

  const GPtrArray *style_sheets = bt_svg_tree_style_sheets (tree);
  BtSvgStyle *style = g_new (BtSvgStyle, 1);

  *style =
      (BtSvgStyle){ tree, g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_string) };
  for (guint i = 0; i < style_sheets->len; i++)
    add_style_sheet (style, style_sheets->pdata[i]);
  return style;
}

void
bt_svg_style_free (BtSvgStyle *style)
{
  g_hash_table_unref (style->rules);
  g_free (style);
}

bool
bt_svg_style_is_partial (const BtSvgStyle *style)
{
  return style->is_partial;
}

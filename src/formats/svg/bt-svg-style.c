#include "svg/bt-svg-style.h"

#include "svg/bt-css-selector.h"

#include <string.h>

#define WHITE_SPACE " \t\r\n\f"

/* Of one element. Beyond them a shape may wrongly show. */
#define MAX_CLASSES 64

/* In bytes, of all style sheets together. Any beyond are passed over, since rules take many times
 * their size in memory. */
#define MAX_STYLE_SHEET_SIZE (4 << 20)

/* Of @media within @media. Each level takes stack. */
#define MAX_NESTING 8

/* What a declaration costs of the tree's budget, beside its length. */
#define DECLARATION_COST 16

/* A declaration's precedence has, from the top: whether it is important, whether it is in the style
 * attribute, its selector's specificity, and its place in the file. */
#define IMPORTANT (G_GUINT64_CONSTANT (1) << 63)
#define INLINE (G_GUINT64_CONSTANT (1) << 62)
#define SPECIFICITY_SHIFT 32

typedef struct {
  BtCssSelector *selector;
  const char *declarations;
  guint64 precedence;
} Rule;

typedef struct {
  guint64 precedence;
  char value[];
} Winner;

struct BtSvgStyle {
  BtSvgTree *tree;
  GHashTable *rules;   /* from a selector's key to a GArray of Rule */
  GStringChunk *texts; /* their declarations */
  guint rule_count;
  gsize size; /* of the style sheets so far */
  bool is_partial;

  const xmlNode *element; /* the last that was asked about */
  GHashTable *winners;    /* from the name of each of its properties to a Winner */
};

/* Moves past a string or a comment that starts here, or else past one character. */
static const char *
skip_one (const char *at)
{
  if (at[0] == '/' && at[1] == '*')
    return strstr (at + 2, "*/") ? strstr (at + 2, "*/") + 2 : at + strlen (at);
  if (*at != '"' && *at != '\'')
    return at + 1;

  const char *end = at + 1 + strcspn (at + 1, *at == '"' ? "\"\n" : "'\n");

  return *end ? end + 1 : end;
}

static void
blank_out_comments (char *css)
{
  for (char *at = css; *at;) {
    gsize length = skip_one (at) - at;

    if (*at == '/' && length > 1)
      memset (at, ' ', length);
    at += length;
  }
}

/* The first of the `stops` that is in no string and no brackets, or else the end. */
static const char *
find_outside (const char *at, const char *stops)
{
  int depth = 0;

  for (; *at && !(depth == 0 && strchr (stops, *at)); at = skip_one (at)) {
    if (*at == '(' || *at == '[' || *at == '{')
      depth++;
    else if (depth > 0 && strchr (")]}", *at))
      depth--;
  }
  return at;
}

static void
declare (BtSvgStyle *style, const char *start, const char *end, guint64 precedence)
{
  const char *colon = memchr (start, ':', end - start);

  bt_svg_tree_spend (style->tree, end - start + DECLARATION_COST);
  if (!colon)
    return;

  g_autofree char *name = g_strstrip (g_ascii_strdown (start, colon - start));
  const char *mark = memchr (colon, '!', end - colon);
  gsize length = (mark ? mark : end) - colon - 1;
  const Winner *rival = g_hash_table_lookup (style->winners, name);

  precedence |= mark ? IMPORTANT : 0;
  if (rival && rival->precedence > precedence)
    return;

  Winner *winner = g_malloc0 (sizeof *winner + length + 1);

  winner->precedence = precedence;
  memcpy (winner->value, colon + 1, length);
  g_strstrip (winner->value);
  g_hash_table_insert (style->winners, g_steal_pointer (&name), winner);
}

static void
declare_all (BtSvgStyle *style, const char *declarations, guint64 precedence)
{
  for (const char *at = declarations; *at && !bt_svg_tree_is_exhausted (style->tree);) {
    const char *end = find_outside (at, ";");

    declare (style, at, end, precedence);
    at = *end ? end + 1 : end;
  }
}

static void
apply_rules (BtSvgStyle *style, const char *prefix, const char *name)
{
  g_autofree char *key = g_strconcat (prefix, name, NULL);
  const GArray *rules = name ? g_hash_table_lookup (style->rules, key) : NULL;

  for (guint i = 0; rules && i < rules->len && !bt_svg_tree_is_exhausted (style->tree); i++) {
    const Rule *rule = &g_array_index (rules, Rule, i);

    if (bt_css_selector_matches (rule->selector, style->tree, style->element))
      declare_all (style, rule->declarations, rule->precedence);
  }
}

static void
apply_style_sheets (BtSvgStyle *style)
{
  g_autofree char *id = bt_svg_attribute (style->tree, style->element, "id");
  g_autofree char *class_list = bt_svg_attribute (style->tree, style->element, "class");
  g_auto (GStrv) classes =
      g_strsplit_set (class_list ? class_list : "", WHITE_SPACE, MAX_CLASSES + 1);

  style->is_partial |= g_strv_length (classes) > MAX_CLASSES;
  apply_rules (style, "", "*");
  apply_rules (style, "", (const char *) style->element->name);
  apply_rules (style, "#", id);
  for (int i = 0; classes[i]; i++)
    apply_rules (style, ".", classes[i]);
}

static void
cascade (BtSvgStyle *style, const xmlNode *element)
{
  g_autofree char *own = bt_svg_attribute (style->tree, element, "style");

  style->element = element;
  g_hash_table_remove_all (style->winners);
  if (style->rule_count > 0)
    apply_style_sheets (style);
  if (own) {
    blank_out_comments (own);
    declare_all (style, own, INLINE);
  }
}

char *
bt_svg_css_property (BtSvgStyle *style, const xmlNode *element, const char *name)
{
  if (element != style->element)
    cascade (style, element);

  const Winner *winner = g_hash_table_lookup (style->winners, name);

  if (!winner)
    return NULL;
  bt_svg_tree_spend (style->tree, strlen (winner->value));
  return g_strdup (winner->value);
}

char *
bt_svg_property (BtSvgStyle *style, const xmlNode *element, const char *name)
{
  char *value = bt_svg_css_property (style, element, name);

  return value ? value : bt_svg_attribute (style->tree, element, name);
}

static void
rule_clear (gpointer rule)
{
  bt_css_selector_free (((Rule *) rule)->selector);
}

/* Takes over the selector. */
static void
add_rule (BtSvgStyle *style, BtCssSelector *selector, const char *declarations)
{
  g_autofree char *key = bt_css_selector_key (selector);
  GArray *rules = g_hash_table_lookup (style->rules, key);
  Rule rule = { selector, declarations,
                (guint64) bt_css_selector_specificity (selector) << SPECIFICITY_SHIFT |
                    ++style->rule_count };

  if (!rules) {
    rules = g_array_new (FALSE, FALSE, sizeof (Rule));
    g_array_set_clear_func (rules, rule_clear);
    g_hash_table_insert (style->rules, g_steal_pointer (&key), rules);
  }
  g_array_append_val (rules, rule);
}

static void
add_rules (BtSvgStyle *style, const char *selectors, const char *block)
{
  const char *declarations = g_string_chunk_insert (style->texts, block);

  for (const char *at = selectors; *at;) {
    const char *end = find_outside (at, ",");
    g_autofree char *text = g_strndup (at, end - at);
    BtCssSelector *selector = bt_css_selector_new (text);

    if (selector)
      add_rule (style, selector, declarations);
    at = *end ? end + 1 : end;
  }
}

/* A drawing is read as a screen shows it, and conditions such as a width are not met. */
static bool
is_for_screens (const char *prelude)
{
  return g_str_has_prefix (prelude, "@media") && !strchr (prelude, '(') &&
         !strstr (prelude, "not ") && (strstr (prelude, "screen") || strstr (prelude, "all"));
}

static void
add_style_sheet (BtSvgStyle *style, const char *css, int depth)
{
  for (const char *at = css + strspn (css, WHITE_SPACE); *at; at += strspn (at, WHITE_SPACE)) {
    const char *open = find_outside (at, *at == '@' ? "{;" : "{");
    const char *close = *open == '{' ? find_outside (open + 1, "}") : open;
    g_autofree char *prelude = g_strndup (at, open - at);
    g_autofree char *block = close > open ? g_strndup (open + 1, close - open - 1) : NULL;

    if (block && *at != '@')
      add_rules (style, prelude, block);
    else if (block && depth < MAX_NESTING && is_for_screens (prelude))
      add_style_sheet (style, block, depth + 1);
    at = *close ? close + 1 : close;
  }
}

BtSvgStyle *
bt_svg_style_new (BtSvgTree *tree)
{
  const GPtrArray *style_sheets = bt_svg_tree_style_sheets (tree);
  BtSvgStyle *style = g_new (BtSvgStyle, 1);

  *style = (BtSvgStyle) {
    .tree = tree,
    .rules =
        g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_array_unref),
    .texts = g_string_chunk_new (0),
    .winners = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
  };
  for (guint i = 0; i < style_sheets->len; i++) {
    g_autofree char *css = bt_svg_text (tree, style_sheets->pdata[i]);

    style->size += strlen (css);
    style->is_partial |= style->size > MAX_STYLE_SHEET_SIZE;
    blank_out_comments (css);
    if (!style->is_partial)
      add_style_sheet (style, css, 0);
  }
  return style;
}

void
bt_svg_style_free (BtSvgStyle *style)
{
  g_hash_table_unref (style->rules);
  g_hash_table_unref (style->winners);
  g_string_chunk_free (style->texts);
  g_free (style);
}

bool
bt_svg_style_is_partial (const BtSvgStyle *style)
{
  return style->is_partial;
}

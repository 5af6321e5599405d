#include "svg/bt-css-selector.h"

#include <string.h>

#define WHITE_SPACE " \t\r\n\f"

/* In one selector. Each may take stack. */
#define MAX_TESTS 32

/* What looking at one element costs of the tree's budget, in bytes. */
#define STEP_COST 16

/* What each kind of test adds to the specificity. MAX_TESTS of one are less than one of the next.
 */
#define TAG_RANK 1U
#define CLASS_RANK (1U << 8)
#define ID_RANK (1U << 16)

typedef enum {
  ANY,
  TAG,
  ID,
  CLASS,
  ATTRIBUTE,
  ROOT,
  NTH_CHILD,
  LAST_CHILD
} Kind;

typedef struct {
  Kind kind;
  char combinator; /* between the test before and this one: ' ', '>', '+' or '~'; or 0 for none */
  bool is_negated;
  char *name;
  char comparison; /* of an attribute: '=', or what stands before that; or 0 if it need only be
                      there */
  char *value;
  int step, offset; /* the a and b of an+b */
} Test;

struct BtCssSelector {
  int count;
  Test tests[];
};

static void
test_clear (gpointer test)
{
  g_free (((Test *) test)->name);
  g_free (((Test *) test)->value);
}

static char *
read_name (const char **text)
{
  GString *name = g_string_new (NULL);

  while (g_ascii_isalnum (**text) || **text == '-' || **text == '_' || (guchar) * *text > 127 ||
         (**text == '\\' && (*text)[1])) {
    *text += **text == '\\';
    g_string_append_c (name, *(*text)++);
  }
  return g_string_free (name, FALSE);
}

static bool
take (const char **text, const char *wanted)
{
  if (strncmp (*text, wanted, strlen (wanted)) != 0)
    return false;
  *text += strlen (wanted);
  return true;
}

/* Up to a closing bracket, which it moves past. NULL if there is none. */
static char *
read_until (const char **text, char bracket)
{
  const char *start = *text;
  const char *end = strchr (start, bracket);

  if (!end)
    return NULL;
  *text = end + 1;
  return g_strstrip (g_strndup (start, end - start));
}

static bool
read_attribute (const char **text, Test *test)
{
  g_autofree char *inside = read_until (text, ']');
  const char *at = inside;

  if (!inside)
    return false;

  test->name = read_name (&at);
  if (at[0] == '|' && at[1] != '=') {
    at++;
    g_free (test->name);
    test->name = read_name (&at);
  }
  at += strspn (at, WHITE_SPACE);
  test->comparison = *at;
  if (!strchr (at, '='))
    return *at == '\0';

  at = strchr (at, '=') + 1;
  at += strspn (at, WHITE_SPACE "\"'");
  test->value = g_strndup (at, strcspn (at, "\"'"));
  return true;
}

static int
small_integer (const char *text)
{
  return (int) CLAMP (g_ascii_strtoll (text, NULL, 10), -G_MAXSHORT, G_MAXSHORT);
}

/* Such as "3", "2n+1" or "odd". */
static bool
read_nth (const char **text, Test *test)
{
  g_autofree char *inside = read_until (text, ')');
  g_autoptr (GString) formula = g_string_new (NULL);

  for (const char *c = inside; c && *c; c++)
    if (*c != ' ')
      g_string_append_c (formula, *c);
  g_string_replace (formula, "odd", "2n+1", 1);
  g_string_replace (formula, "even", "2n", 1);

  const char *n = strchr (formula->str, 'n');

  if (n && (n == formula->str || !g_ascii_isdigit (n[-1])))
    test->step = formula->str[0] == '-' ? -1 : 1;
  else if (n)
    test->step = small_integer (formula->str);
  test->offset = small_integer (n ? n + 1 : formula->str);
  return inside != NULL;
}

static bool
read_simple (const char **text, Test *test)
{
  static const struct {
    const char *start;
    Kind kind;
  } starts[] = { { "*", ANY },
                 { "#", ID },
                 { ".", CLASS },
                 { "[", ATTRIBUTE },
                 { ":root", ROOT },
                 { ":nth-child(", NTH_CHILD },
                 { ":last-child", LAST_CHILD } };

  if (take (text, ":first-child")) {
    test->kind = NTH_CHILD;
    test->offset = 1;
    return true;
  }

  test->kind = TAG;
  for (guint i = 0; i < G_N_ELEMENTS (starts) && test->kind == TAG; i++)
    if (take (text, starts[i].start))
      test->kind = starts[i].kind;

  if (test->kind == ATTRIBUTE)
    return read_attribute (text, test);
  if (test->kind == NTH_CHILD)
    return read_nth (text, test);
  if (test->kind == TAG || test->kind == ID || test->kind == CLASS)
    test->name = read_name (text);
  return !test->name || *test->name;
}

static bool
read_test (const char **text, Test *test)
{
  gsize spaces = strspn (*text, WHITE_SPACE);

  *text += spaces;
  test->combinator = spaces > 0 ? ' ' : 0;
  if (**text && strchr (">+~", **text))
    test->combinator = *(*text)++;
  *text += strspn (*text, WHITE_SPACE);
  test->is_negated = take (text, ":not(");
  return read_simple (text, test) && (!test->is_negated || take (text, ")"));
}

BtCssSelector *
bt_css_selector_new (const char *text)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  g_autoptr (GArray) tests = g_array_new (FALSE, TRUE, sizeof (Test));
  const char *at = trimmed;

  g_array_set_clear_func (tests, test_clear);
  do {
    g_array_set_size (tests, tests->len + 1);
    if (tests->len > MAX_TESTS || !read_test (&at, &g_array_index (tests, Test, tests->len - 1)))
      return NULL;
  } while (*at);

  BtCssSelector *selector = g_malloc (sizeof *selector + tests->len * sizeof (Test));

  selector->count = (int) tests->len;
  memcpy (selector->tests, tests->data, tests->len * sizeof (Test));
  g_array_set_clear_func (tests, NULL);
  return selector;
}

void
bt_css_selector_free (BtCssSelector *selector)
{
  for (int i = 0; i < selector->count; i++)
    test_clear (&selector->tests[i]);
  g_free (selector);
}

static guint
rank_of (Kind kind)
{
  if (kind == ANY)
    return 0;
  if (kind == TAG)
    return TAG_RANK;
  return kind == ID ? ID_RANK : CLASS_RANK;
}

guint
bt_css_selector_specificity (const BtCssSelector *selector)
{
  guint sum = 0;

  for (int i = 0; i < selector->count; i++)
    sum += rank_of (selector->tests[i].kind);
  return sum;
}

char *
bt_css_selector_key (const BtCssSelector *selector)
{
  for (int i = selector->count - 1; i >= 0; i--) {
    const Test *test = &selector->tests[i];

    if (!test->is_negated && (test->kind == ID || test->kind == CLASS))
      return g_strconcat (test->kind == ID ? "#" : ".", test->name, NULL);
    if (!test->is_negated && test->kind == TAG)
      return g_strdup (test->name);
    if (test->combinator)
      break;
  }
  return g_strdup ("*");
}

static bool
has_word (const char *list, const char *word)
{
  for (const char *at = list; *at; at += strspn (at, WHITE_SPACE)) {
    gsize length = strcspn (at, WHITE_SPACE);

    if (strncmp (at, word, length) == 0 && word[length] == '\0')
      return true;
    at += length;
  }
  return false;
}

static bool
has_attribute (BtSvgTree *tree, const xmlNode *element, const char *name, char comparison,
               const char *wanted)
{
  g_autofree char *value = bt_svg_attribute (tree, element, name);

  if (!value || !comparison)
    return value != NULL;

  bt_svg_tree_spend (tree, strlen (wanted));
  switch (comparison) {
  case '~':
    return has_word (value, wanted);
  case '^':
    return g_str_has_prefix (value, wanted);
  case '$':
    return g_str_has_suffix (value, wanted);
  case '*':
    return strstr (value, wanted) != NULL;
  case '|':
    return g_str_has_prefix (value, wanted) && strchr ("-", value[strlen (wanted)]);
  default:
    return g_str_equal (value, wanted);
  }
}

/* The element before it, or the one round it; NULL if there is none, or the budget is spent. */
static const xmlNode *
step_back (BtSvgTree *tree, const xmlNode *element, bool sideways)
{
  const xmlNode *node = sideways ? element->prev : element->parent;

  for (; sideways && node && node->type != XML_ELEMENT_NODE; node = node->prev)
    bt_svg_tree_spend (tree, 1);
  bt_svg_tree_spend (tree, STEP_COST);
  return node && node->type == XML_ELEMENT_NODE && !bt_svg_tree_is_exhausted (tree) ? node : NULL;
}

static bool
is_nth (BtSvgTree *tree, const xmlNode *element, const Test *test)
{
  int beyond = 1 - test->offset;

  for (const xmlNode *node = step_back (tree, element, true);
       node && (test->step > 0 || beyond <= 0); node = step_back (tree, node, true))
    beyond++;
  return test->step == 0 ? beyond == 0 : beyond % test->step == 0 && beyond / test->step >= 0;
}

static bool
passes (const Test *test, BtSvgTree *tree, const xmlNode *element)
{
  switch (test->kind) {
  case TAG:
    return xmlStrEqual (element->name, BAD_CAST test->name);
  case ID:
    return has_attribute (tree, element, "id", '=', test->name);
  case CLASS:
    return has_attribute (tree, element, "class", '~', test->name);
  case ATTRIBUTE:
    return has_attribute (tree, element, test->name, test->comparison, test->value);
  case ROOT:
    return element == bt_svg_tree_root (tree);
  case NTH_CHILD:
    return is_nth (tree, element, test);
  case LAST_CHILD:
    return xmlNextElementSibling ((xmlNode *) element) == NULL;
  case ANY:
    break;
  }
  return true;
}

/* Of the tests up to `last`, from the right. */
static bool
matches (const Test *tests, int last, BtSvgTree *tree, const xmlNode *element)
{
  char combinator = tests[last].combinator;

  bt_svg_tree_spend (tree, STEP_COST);
  if (passes (&tests[last], tree, element) == tests[last].is_negated)
    return false;
  if (last == 0 || !combinator)
    return last == 0 || matches (tests, last - 1, tree, element);

  bool sideways = combinator == '+' || combinator == '~';
  bool looks_on = combinator == ' ' || combinator == '~';

  for (const xmlNode *other = step_back (tree, element, sideways); other;
       other = looks_on ? step_back (tree, other, sideways) : NULL)
    if (matches (tests, last - 1, tree, other))
      return true;
  return false;
}

bool
bt_css_selector_matches (const BtCssSelector *selector, BtSvgTree *tree, const xmlNode *element)
{
  return matches (selector->tests, selector->count - 1, tree, element);
}

/* The grammar of RFC 8259, checked before json-glib sees the text. */

#include "json/bt-json.h"

#include <errno.h>
#include <glib/gi18n.h>

/* What json-glib needs in memory, in bytes, and how much it may have. */
#define OBJECT_COST 340
#define ARRAY_COST 140
#define MEMBER_COST 60
#define VALUE_COST 90
#define MEMORY_BUDGET ((gsize) 720 << 20)
#define BATCH_BUDGET ((gsize) 256 << 10)
/* Repeated keys are looked for among the first so many of an object. */
#define REMEMBERED_KEYS 16
/* An integer of fewer characters always fits 64 bits. */
#define SAFE_INTEGER_LENGTH 19

/* The depths on the way to outer[i].inner. */
enum {
  ROOT_OBJECT = 1,
  OUTER_LIST,
  OUTER_ELEMENT,
  INNER_LIST
};

typedef struct {
  const char *text;
  const char *at;
  const char *copied; /* how far `out` has got */
  GString *out;
  gsize cost;
  GError **error;
  const BtJsonLists *lists;
  bool in_outer, in_inner;
} Checker;

static bool
fail (const Checker *c, const char *cause)
{
  const char *line_start = c->text;
  int line = 1;

  for (const char *p = c->text; p < c->at; p++) {
    if (*p == '\n') {
      line++;
      line_start = p + 1;
    }
  }
  if (*c->at == '\0')
    cause = _ ("The file ends too early. It may have been cut short; restore it from a copy.");

  /* Translators: a place in a file, then what is wrong there. */
  return bt_fail (c->error, _ ("Line %d, column %ld: %s"), line,
                  g_utf8_strlen (line_start, c->at - line_start) + 1, cause);
}

static void
skip_space (Checker *c)
{
  c->at += strspn (c->at, " \t\n\r");
}

static bool
take (Checker *c, char wanted)
{
  if (*c->at != wanted)
    return false;
  c->at++;
  return true;
}

static bool
take_digits (Checker *c)
{
  gsize count = strspn (c->at, "0123456789");

  c->at += count;
  return count > 0;
}

/* json-glib would wrap a huge integer round and drop the sign of -0, but reads them as fractions.
 */
static void
protect_integer (Checker *c, const char *start)
{
  bool is_negative_zero = start[0] == '-' && start[1] == '0';

  if (!is_negative_zero && c->at - start < SAFE_INTEGER_LENGTH)
    return;

  errno = 0;
  g_ascii_strtoll (start, NULL, 10);
  if (!is_negative_zero && errno != ERANGE)
    return;

  g_string_append_len (c->out, c->copied, c->at - c->copied);
  g_string_append (c->out, ".0");
  c->copied = c->at;
}

static bool
check_number (Checker *c)
{
  const char *start = c->at;

  take (c, '-');

  bool sound = take (c, '0') ? !g_ascii_isdigit (*c->at) : take_digits (c);
  const char *integer_end = c->at;

  if (sound && take (c, '.'))
    sound = take_digits (c);
  if (sound && (take (c, 'e') || take (c, 'E'))) {
    c->at += *c->at == '+' || *c->at == '-';
    sound = take_digits (c);
  }
  if (!sound)
    return fail (c,
                 _ ("This is not a number as JSON writes them. Write it like 12, -0.5 or 1e-3."));
  if (c->at == integer_end)
    protect_integer (c, start);
  return true;
}

/* Returns the code unit of a \u escape, or -1. */
static int
take_code_unit (Checker *c)
{
  int unit = 0;

  if (!take (c, '\\') || !take (c, 'u'))
    return -1;
  for (int i = 0; i < 4; i++) {
    if (!g_ascii_isxdigit (*c->at))
      return -1;
    unit = 16 * unit + g_ascii_xdigit_value (*c->at++);
  }
  return unit;
}

static bool
take_escape (Checker *c)
{
  enum {
    HIGH_SURROGATE = 0xd800,
    LOW_SURROGATE = 0xdc00,
    SURROGATE_MASK = 0xfc00
  };

  if (c->at[1] != '\0' && strchr ("\"\\/bfnrt", c->at[1])) {
    c->at += 2;
    return true;
  }

  int unit = take_code_unit (c);

  if (unit > 0 && (unit & SURROGATE_MASK) == HIGH_SURROGATE)
    return (take_code_unit (c) & SURROGATE_MASK) == LOW_SURROGATE;
  return unit > 0 && (unit & SURROGATE_MASK) != LOW_SURROGATE;
}

static bool
check_string (Checker *c)
{
  if (!take (c, '"'))
    return fail (
        c, _ ("A name in double quotes is needed here. Add one, or remove the comma before it."));
  while (!take (c, '"')) {
    if ((guchar) *c->at < ' ')
      return fail (c, _ ("A text runs past the end of its line, or holds a control character. "
                         "Close its quotes."));
    if (*c->at != '\\')
      c->at++;
    else if (!take_escape (c))
      return fail (c, _ ("This escape stands for no character. Write a backslash as two."));
  }
  return true;
}

static bool check_value (Checker *c, int depth);

/* Checks an element, but leaves it out of the text and of the cost. */
static bool
check_deferred (Checker *c, int depth)
{
  gsize cost = c->cost;
  gsize length = c->out->len;
  bool sound = check_value (c, depth);

  c->cost = cost;
  c->copied = c->at;
  g_string_truncate (c->out, length);
  return sound;
}

static void
start_deferring (Checker *c)
{
  c->lists->starts->pdata[c->lists->starts->len - 1] = (gpointer) c->at;
  g_string_append_len (c->out, c->copied, c->at - c->copied);
  c->copied = c->at;
}

static bool
check_array (Checker *c, int depth)
{
  bool defers = depth == INNER_LIST && c->in_inner;

  c->cost += ARRAY_COST;
  skip_space (c);
  if (take (c, ']'))
    return true;
  if (defers)
    start_deferring (c);
  do {
    if (depth == OUTER_LIST && c->in_outer)
      g_ptr_array_add (c->lists->starts, NULL);
    if (!(defers ? check_deferred (c, depth) : check_value (c, depth)))
      return false;
  } while (take (c, ','));
  return take (c, ']') || fail (c, _ ("A comma or a closing “]” is needed here."));
}

static bool
is_at_key (const Checker *c, const char *key)
{
  return strncmp (c->at, key, strlen (key)) == 0;
}

static void
follow_key (Checker *c, int depth)
{
  skip_space (c);
  if (depth == ROOT_OBJECT)
    c->in_outer = c->lists && is_at_key (c, c->lists->outer);
  else if (depth == OUTER_ELEMENT)
    c->in_inner = c->in_outer && c->lists->starts->len > 0 && is_at_key (c, c->lists->inner);
}

static bool
check_key (Checker *c, const char **keys, int *count)
{
  skip_space (c);

  const char *key = c->at;

  if (!check_string (c))
    return false;
  for (int i = 0; i < *count; i++) {
    if (strncmp (keys[i], key, c->at - key) == 0) {
      c->at = key;
      return fail (c, _ ("This name is given twice. Remove one of them."));
    }
  }
  if (*count < REMEMBERED_KEYS)
    keys[(*count)++] = key;
  c->cost += MEMBER_COST;
  skip_space (c);
  return take (c, ':') || fail (c, _ ("A colon is needed after the name."));
}

static bool
check_object (Checker *c, int depth)
{
  const char *keys[REMEMBERED_KEYS];
  int count = 0;

  c->cost += OBJECT_COST;
  skip_space (c);
  if (take (c, '}'))
    return true;
  do {
    follow_key (c, depth);
    if (!check_key (c, keys, &count) || !check_value (c, depth))
      return false;
  } while (take (c, ','));
  c->in_inner &= depth != OUTER_ELEMENT;
  return take (c, '}') || fail (c, _ ("A comma or a closing “}” is needed here."));
}

static bool
take_word (Checker *c, const char *word)
{
  if (strncmp (c->at, word, strlen (word)) != 0)
    return false;
  c->at += strlen (word);
  return true;
}

static bool
check_bare_value (Checker *c, int depth)
{
  if (take (c, '{'))
    return check_object (c, depth + 1);
  if (take (c, '['))
    return check_array (c, depth + 1);

  c->cost += VALUE_COST;
  if (*c->at == '"')
    return check_string (c);
  if (*c->at == '-' || g_ascii_isdigit (*c->at))
    return check_number (c);
  return take_word (c, "true") || take_word (c, "false") || take_word (c, "null") ||
         fail (c, _ ("This is not JSON. A number, a text in double quotes, true, false, a list or "
                     "an object is needed here."));
}

static bool
check_value (Checker *c, int depth)
{
  skip_space (c);
  if (depth > BT_MAX_JSON_DEPTH)
    return fail (c, _ ("Lists and objects are nested too deeply here. Remove the nested data."));
  if (c->cost > MEMORY_BUDGET)
    return fail (c, _ ("The file holds too many values to open. Split it into smaller projects."));
  if (!check_bare_value (c, depth))
    return false;
  skip_space (c);
  return true;
}

char *
bt_json_check (const char *text, const BtJsonLists *lists, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);
  Checker c = { text, text, text, out, 0, error, lists };

  skip_space (&c);
  if (*c.at == '\0') {
    bt_fail (error, _ ("The file is empty. Restore it from a copy, or choose another."));
    return NULL;
  }
  if (!check_value (&c, 0))
    return NULL;
  if (*c.at != '\0') {
    fail (&c, _ ("There is more text after the end of the project. Remove it."));
    return NULL;
  }
  g_string_append (out, c.copied);
  return g_string_free (g_steal_pointer (&out), FALSE);
}

/* The whole text has been checked, so this cannot fail. */
char *
bt_json_check_batch (const char **at)
{
  Checker c = { *at, *at, *at, g_string_new ("[") };

  while (check_value (&c, INNER_LIST) && c.cost < BATCH_BUDGET && take (&c, ','))
    continue;
  g_string_append_len (c.out, c.copied, c.at - c.copied);
  *at = take (&c, ',') ? c.at : NULL;
  return g_string_free (g_string_append_c (c.out, ']'), FALSE);
}

/* The grammar of RFC 8259, checked before json-glib sees the text. */

#include "json/bt-json-check.h"

#include "bt-format.h"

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
fail (const Checker *checker, const char *cause)
{
  const char *line_start = checker->text;
  int line = 1;

  for (const char *p = checker->text; p < checker->at; p++) {
    if (*p == '\n') {
      line++;
      line_start = p + 1;
    }
  }
  if (*checker->at == '\0')
    cause = _ ("The file ends too early. It may have been cut short; restore it from a copy.");

  /* Translators: a place in a file, then what is wrong there. */
  return bt_fail (checker->error, _ ("Line %d, column %ld: %s"), line,
                  g_utf8_strlen (line_start, checker->at - line_start) + 1, cause);
}

static void
skip_space (Checker *checker)
{
  checker->at += strspn (checker->at, " \t\n\r");
}

static bool
take (Checker *checker, char wanted)
{
  if (*checker->at != wanted)
    return false;
  checker->at++;
  return true;
}

static bool
take_digits (Checker *checker)
{
  gsize count = strspn (checker->at, "0123456789");

  checker->at += count;
  return count > 0;
}

/* json-glib would wrap a huge integer round and drop the sign of -0, but reads them as fractions.
 */
static void
protect_integer (Checker *checker, const char *start)
{
  bool is_negative_zero = start[0] == '-' && start[1] == '0';

  if (!is_negative_zero && checker->at - start < SAFE_INTEGER_LENGTH)
    return;

  errno = 0;
  g_ascii_strtoll (start, NULL, 10);
  if (!is_negative_zero && errno != ERANGE)
    return;

  g_string_append_len (checker->out, checker->copied, checker->at - checker->copied);
  g_string_append (checker->out, ".0");
  checker->copied = checker->at;
}

static bool
check_number (Checker *checker)
{
  const char *start = checker->at;

  take (checker, '-');

  bool is_valid = take (checker, '0') ? !g_ascii_isdigit (*checker->at) : take_digits (checker);
  const char *integer_end = checker->at;

  if (is_valid && take (checker, '.'))
    is_valid = take_digits (checker);
  if (is_valid && (take (checker, 'e') || take (checker, 'E'))) {
    checker->at += *checker->at == '+' || *checker->at == '-';
    is_valid = take_digits (checker);
  }
  if (!is_valid)
    return fail (checker,
                 _ ("This is not a number as JSON writes them. Write it like 12, -0.5 or 1e-3."));
  if (checker->at == integer_end)
    protect_integer (checker, start);
  return true;
}

/* Returns the code unit of a \u escape, or -1. */
static int
take_code_unit (Checker *checker)
{
  int unit = 0;

  if (!take (checker, '\\') || !take (checker, 'u'))
    return -1;
  for (int i = 0; i < 4; i++) {
    if (!g_ascii_isxdigit (*checker->at))
      return -1;
    unit = 16 * unit + g_ascii_xdigit_value (*checker->at++);
  }
  return unit;
}

static bool
take_escape (Checker *checker)
{
  enum {
    HIGH_SURROGATE = 0xd800,
    LOW_SURROGATE = 0xdc00,
    SURROGATE_MASK = 0xfc00
  };

  if (checker->at[1] != '\0' && strchr ("\"\\/bfnrt", checker->at[1])) {
    checker->at += 2;
    return true;
  }

  int unit = take_code_unit (checker);

  if (unit > 0 && (unit & SURROGATE_MASK) == HIGH_SURROGATE)
    return (take_code_unit (checker) & SURROGATE_MASK) == LOW_SURROGATE;
  return unit > 0 && (unit & SURROGATE_MASK) != LOW_SURROGATE;
}

static bool
check_string (Checker *checker)
{
  if (!take (checker, '"'))
    return fail (
        checker,
        _ ("A name in double quotes is needed here. Add one, or remove the comma before it."));
  while (!take (checker, '"')) {
    if ((guchar) *checker->at < ' ')
      return fail (checker,
                   _ ("A text runs past the end of its line, or holds a control character. "
                      "Close its quotes."));
    if (*checker->at != '\\')
      checker->at++;
    else if (!take_escape (checker))
      return fail (checker, _ ("This escape stands for no character. Write a backslash as two."));
  }
  return true;
}

static bool check_value (Checker *checker, int depth);

/* Checks an element, but leaves it out of the text and of the cost. */
static bool
check_deferred (Checker *checker, int depth)
{
  gsize cost = checker->cost;
  gsize length = checker->out->len;
  bool is_valid = check_value (checker, depth);

  checker->cost = cost;
  checker->copied = checker->at;
  g_string_truncate (checker->out, length);
  return is_valid;
}

static void
start_deferring (Checker *checker)
{
  checker->lists->starts->pdata[checker->lists->starts->len - 1] = (gpointer) checker->at;
  g_string_append_len (checker->out, checker->copied, checker->at - checker->copied);
  checker->copied = checker->at;
}

static bool
check_array (Checker *checker, int depth)
{
  bool defers = depth == INNER_LIST && checker->in_inner;

  checker->cost += ARRAY_COST;
  skip_space (checker);
  if (take (checker, ']'))
    return true;
  if (defers)
    start_deferring (checker);
  do {
    if (depth == OUTER_LIST && checker->in_outer)
      g_ptr_array_add (checker->lists->starts, NULL);
    if (!(defers ? check_deferred (checker, depth) : check_value (checker, depth)))
      return false;
  } while (take (checker, ','));
  return take (checker, ']') || fail (checker, _ ("A comma or a closing “]” is needed here."));
}

static bool
is_at_key (const Checker *checker, const char *key)
{
  return strncmp (checker->at, key, strlen (key)) == 0;
}

static void
follow_key (Checker *checker, int depth)
{
  skip_space (checker);
  if (depth == ROOT_OBJECT)
    checker->in_outer = checker->lists && is_at_key (checker, checker->lists->outer);
  else if (depth == OUTER_ELEMENT)
    checker->in_inner = checker->in_outer && checker->lists->starts->len > 0 &&
                        is_at_key (checker, checker->lists->inner);
}

static bool
check_key (Checker *checker, const char **keys, int *count)
{
  skip_space (checker);

  const char *key = checker->at;

  if (!check_string (checker))
    return false;
  for (int i = 0; i < *count; i++) {
    if (strncmp (keys[i], key, checker->at - key) == 0) {
      checker->at = key;
      return fail (checker, _ ("This name is given twice. Remove one of them."));
    }
  }
  if (*count < REMEMBERED_KEYS)
    keys[(*count)++] = key;
  checker->cost += MEMBER_COST;
  skip_space (checker);
  return take (checker, ':') || fail (checker, _ ("A colon is needed after the name."));
}

static bool
check_object (Checker *checker, int depth)
{
  const char *keys[REMEMBERED_KEYS];
  int count = 0;

  checker->cost += OBJECT_COST;
  skip_space (checker);
  if (take (checker, '}'))
    return true;
  do {
    follow_key (checker, depth);
    if (!check_key (checker, keys, &count) || !check_value (checker, depth))
      return false;
  } while (take (checker, ','));
  checker->in_inner &= depth != OUTER_ELEMENT;
  return take (checker, '}') || fail (checker, _ ("A comma or a closing “}” is needed here."));
}

static bool
take_word (Checker *checker, const char *word)
{
  if (strncmp (checker->at, word, strlen (word)) != 0)
    return false;
  checker->at += strlen (word);
  return true;
}

static bool
check_bare_value (Checker *checker, int depth)
{
  if (take (checker, '{'))
    return check_object (checker, depth + 1);
  if (take (checker, '['))
    return check_array (checker, depth + 1);

  checker->cost += VALUE_COST;
  if (*checker->at == '"')
    return check_string (checker);
  if (*checker->at == '-' || g_ascii_isdigit (*checker->at))
    return check_number (checker);
  return take_word (checker, "true") || take_word (checker, "false") ||
         take_word (checker, "null") ||
         fail (checker,
               _ ("This is not JSON. A number, a text in double quotes, true, false, a list or "
                  "an object is needed here."));
}

static bool
check_value (Checker *checker, int depth)
{
  skip_space (checker);
  if (depth > BT_MAX_JSON_DEPTH)
    return fail (checker,
                 _ ("Lists and objects are nested too deeply here. Remove the nested data."));
  if (checker->cost > MEMORY_BUDGET)
    return fail (checker,
                 _ ("The file holds too many values to open. Split it into smaller projects."));
  if (!check_bare_value (checker, depth))
    return false;
  skip_space (checker);
  return true;
}

char *
bt_json_check (const char *text, const BtJsonLists *lists, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);
  Checker checker = { text, text, text, out, 0, error, lists };

  skip_space (&checker);
  if (*checker.at == '\0') {
    bt_fail (error, _ ("The file is empty. Restore it from a copy, or choose another."));
    return NULL;
  }
  if (!check_value (&checker, 0))
    return NULL;
  if (*checker.at != '\0') {
    fail (&checker, _ ("There is more text after the end of the project. Remove it."));
    return NULL;
  }
  g_string_append (out, checker.copied);
  return g_string_free (g_steal_pointer (&out), FALSE);
}

/* The whole text has been checked, so this cannot fail. */
char *
bt_json_check_batch (const char **at)
{
  Checker checker = { *at, *at, *at, g_string_new ("[") };

  while (check_value (&checker, INNER_LIST) && checker.cost < BATCH_BUDGET && take (&checker, ','))
    continue;
  g_string_append_len (checker.out, checker.copied, checker.at - checker.copied);
  *at = take (&checker, ',') ? checker.at : NULL;
  return g_string_free (g_string_append_c (checker.out, ']'), FALSE);
}

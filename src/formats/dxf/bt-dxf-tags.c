#include "dxf/bt-dxf-tags.h"

#include "bt-number.h"
#include "import/bt-text.h"

#include <glib/gi18n.h>

/* The highest that DXF defines. */
#define MAX_CODE 1071
/* No entity within the node limit has more. Further ones are dropped, to bound the memory. */
#define MAX_TAGS (8 * BT_MAX_NODES)

/* DXF gives each range of codes a type. These are the numeric ranges that Batten reads from. */
static bool
holds_number (gint64 code)
{
  return (code >= 10 && code < 100) || (code >= 210 && code < 240);
}

static bool
parse_number (const char *text, double *number)
{
  const char *rest = text;

  /* Some programs write the decimal mark of their locale. */
  return (bt_number_scan (&rest, number) && *rest == '\0') || bt_number_parse (text, number);
}

/* Ends the line at `*at`, and moves on to the next. */
static char *
cut_line (char **at)
{
  char *line = *at;
  char *end = line + strcspn (line, "\n");

  *at = end + (*end == '\n');
  *end = '\0';
  return line;
}

static bool
reject (int line, const char *text, GError **error)
{
  g_autofree char *found = bt_text_excerpt (text);

  return bt_fail (error,
                  _ ("Line %d: “%s” is not the number that DXF needs there. The file is damaged or "
                     "is no DXF; export it again."),
                  line, found);
}

static void
trim_lines (char *text)
{
  char *out = text;

  for (const char *line = text; *line;) {
    line += strspn (line, " \t");

    gsize length = strcspn (line, "\n");
    const char *next = line + length + (line[length] == '\n');

    while (length > 0 && (line[length - 1] == ' ' || line[length - 1] == '\t'))
      length--;
    memmove (out, line, length);
    out += length;
    if (next > line && next[-1] == '\n')
      *out++ = '\n';
    line = next;
  }
  *out = '\0';
}

bool
bt_dxf_prepare (char *text, BtDxfCursor *cursor, GError **error)
{
  trim_lines (text);

  char *at = text + strspn (text, "\n");
  char *start = at;
  int first_line = 1 + (int) (start - text);
  int line = first_line;
  bool in_section = false;

  for (; at[strspn (at, "\n")] != '\0'; line += 2) {
    const char *code_text = cut_line (&at);
    const char *value = cut_line (&at);
    double code = 0;
    double number = 0;

    if (!parse_number (code_text, &code) || fabs (code) > MAX_CODE)
      return reject (line, code_text, error);
    if (at == value)
      break;
    if (holds_number ((gint64) code) && !parse_number (value, &number))
      return reject (line + 1, value, error);

    if (code == BT_CODE_TYPE && g_str_equal (value, "EOF"))
      break;
    if (code == BT_CODE_TYPE)
      in_section = g_str_equal (value, "SECTION") || (in_section && !g_str_equal (value, "ENDSEC"));
  }
  if (in_section || line == first_line)
    return bt_fail (
        error, _ ("Line %d: the file ends too early. It may have been cut short; export it again."),
        line);

  *cursor = (BtDxfCursor) { start, at, first_line };
  return true;
}

BtDxfEntity
bt_dxf_entity_make (void)
{
  return (BtDxfEntity) { "", 0, g_array_new (FALSE, FALSE, sizeof (BtDxfTag)) };
}

void
bt_dxf_entity_clear (BtDxfEntity *entity)
{
  g_array_unref (entity->tags);
}

static const char *
next_line (BtDxfCursor *cursor)
{
  const char *line = cursor->at;

  cursor->at = MIN (line + strlen (line) + 1, cursor->end);
  cursor->line++;
  return line;
}

static bool
next_tag (BtDxfCursor *cursor, BtDxfTag *tag)
{
  if (cursor->at >= cursor->end)
    return false;

  tag->code = (int) g_ascii_strtoll (next_line (cursor), NULL, 10);
  tag->value = next_line (cursor);
  return true;
}

bool
bt_dxf_next_entity (BtDxfCursor *cursor, BtDxfEntity *entity)
{
  BtDxfTag tag = { BT_CODE_COMMENT };
  bool is_embedded = false;

  while (tag.code != BT_CODE_TYPE)
    if (!next_tag (cursor, &tag))
      return false;

  entity->type = tag.value;
  entity->line = cursor->line - 1;
  g_array_set_size (entity->tags, 0);

  for (BtDxfCursor ahead = *cursor; next_tag (&ahead, &tag) && tag.code != BT_CODE_TYPE;
       *cursor = ahead) {
    is_embedded |= tag.code == BT_CODE_EMBEDDED_OBJECT;
    if (!is_embedded && entity->tags->len < MAX_TAGS)
      g_array_append_val (entity->tags, tag);
  }
  return true;
}

double
bt_dxf_tag_number (BtDxfTag tag)
{
  double number = 0;

  parse_number (tag.value, &number);
  return number;
}

const char *
bt_dxf_entity_text (const BtDxfEntity *entity, int code, const char *fallback)
{
  for (guint i = 0; i < entity->tags->len; i++)
    if (g_array_index (entity->tags, BtDxfTag, i).code == code)
      return g_array_index (entity->tags, BtDxfTag, i).value;
  return fallback;
}

double
bt_dxf_entity_number (const BtDxfEntity *entity, int code, double fallback)
{
  const char *text = bt_dxf_entity_text (entity, code, NULL);

  return text ? bt_dxf_tag_number ((BtDxfTag) { code, text }) : fallback;
}

int
bt_dxf_entity_integer (const BtDxfEntity *entity, int code, int fallback)
{
  double number = bt_dxf_entity_number (entity, code, fallback);

  return (int) CLAMP (number, G_MININT, G_MAXINT);
}

BtVec
bt_dxf_entity_point (const BtDxfEntity *entity, int code, BtVec fallback)
{
  for (int axis = 0; axis < 3; axis++)
    *bt_coordinate (&fallback, axis) = bt_dxf_entity_number (
        entity, code + axis * BT_CODE_AXIS_STEP, bt_coordinate_of (fallback, axis));
  return fallback;
}

int
bt_dxf_entity_count (const BtDxfEntity *entity, int code)
{
  int count = 0;

  for (guint i = 0; i < entity->tags->len; i++)
    count += g_array_index (entity->tags, BtDxfTag, i).code == code;
  return count;
}

GArray *
bt_dxf_entity_numbers (const BtDxfEntity *entity, int code)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < entity->tags->len; i++)
    if (g_array_index (entity->tags, BtDxfTag, i).code == code)
      g_array_append_vals (
          numbers, &(double) { bt_dxf_tag_number (g_array_index (entity->tags, BtDxfTag, i)) }, 1);
  return numbers;
}

GArray *
bt_dxf_entity_points (const BtDxfEntity *entity, int code)
{
  GArray *points = g_array_new (FALSE, TRUE, sizeof (BtVec));

  for (guint i = 0; i < entity->tags->len; i++) {
    BtDxfTag tag = g_array_index (entity->tags, BtDxfTag, i);

    if (tag.code == code)
      g_array_set_size (points, points->len + 1);
    for (int axis = 0; axis < 3 && points->len > 0; axis++)
      if (tag.code == code + axis * BT_CODE_AXIS_STEP)
        *bt_coordinate (&g_array_index (points, BtVec, points->len - 1), axis) =
            bt_dxf_tag_number (tag);
  }
  return points;
}

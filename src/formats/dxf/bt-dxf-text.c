#include "dxf/bt-dxf-text.h"

#include "dxf/bt-dxf-codes.h"
#include "dxf/bt-dxf-decode.h"
#include "dxf/bt-dxf-entities.h"
#include <string.h>

/* In bytes; the rest is left out. */
#define LONGEST_TEXT 4096

/* As shares of a label's size, to place one that is not set from its start: a letter's usual width,
 * and from one baseline to the next. */
#define LETTER_WIDTH 0.55
#define LINE_PITCH 1.25

enum {
  JUSTIFIED_CENTRE = 1,
  JUSTIFIED_RIGHT,
  JUSTIFIED_MIDDLE = 4
};

bool
bt_dxf_is_text (const BtDxfEntity *entity)
{
  return bt_dxf_entity_is (entity, "TEXT") || bt_dxf_entity_is (entity, "MTEXT") ||
         bt_dxf_entity_is (entity, "ATTRIB");
}

/* Each returns what follows the code that starts here. */
static const char *
take_percent_code (GString *text, const char *code)
{
  static const char *const signs[] = { "d°", "p±", "c⌀", "%%" };

  for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
    if (g_ascii_tolower (code[2]) == signs[i][0])
      g_string_append (text, signs[i] + 1);
  return code + 3;
}

static const char *
take_format_code (GString *text, const char *code)
{
  gsize length = strcspn (code + 2, ";");

  if (strchr ("PNX~", code[1]))
    g_string_append_c (text, code[1] == '~' ? ' ' : '\n');
  else if (strchr ("\\{}", code[1]))
    g_string_append_c (text, code[1]);
  for (gsize i = 0; code[1] == 'S' && i < length; i++)
    g_string_append_c (text, strchr ("^#", code[2 + i]) ? '/' : code[2 + i]);
  if (strchr ("ACcFfHQSTWp", code[1]))
    return code + 2 + length + (code[2 + length] != '\0');
  return g_utf8_next_char (code + 1);
}

char *
bt_dxf_text_of (const BtDxfEntity *entity)
{
  bool is_formatted = bt_dxf_entity_is (entity, "MTEXT");
  g_autoptr (GString) raw = g_string_new (NULL);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < entity->tags->len; i++) {
    BtDxfTag tag = g_array_index (entity->tags, BtDxfTag, i);

    if ((tag.code == BT_CODE_TEXT || (is_formatted && tag.code == BT_CODE_OTHER_TEXT)) &&
        raw->len + strlen (tag.value) <= LONGEST_TEXT)
      g_string_append (raw, tag.value);
  }

  g_autofree char *coded = bt_dxf_unescape (raw->str);

  for (const char *at = coded; *at;) {
    if (g_str_has_prefix (at, "%%") && at[2] && strchr ("dDpPcC%oOuUkK", at[2])) {
      at = take_percent_code (text, at);
    } else if (is_formatted && at[0] == '\\' && at[1]) {
      at = take_format_code (text, at);
    } else {
      g_string_append_len (text, at, !(is_formatted && strchr ("{}", *at)));
      at += g_str_has_prefix (at, "^ ") ? 2 : 1;
    }
  }
  return g_strstrip (g_string_free (text, FALSE));
}

/* `share` says which point of its block of text the label's is, from the top left. */
static void
move_to_start (BtLabel *label, BtVec share)
{
  g_auto (GStrv) lines = g_strsplit (label->text, "\n", -1);
  double height = BT_DXF_CAPITAL_HEIGHT + LINE_PITCH * MAX ((int) g_strv_length (lines) - 1, 0);
  glong letters = 0;

  for (int i = 0; lines[i]; i++)
    letters = MAX (letters, g_utf8_strlen (lines[i], -1));

  BtVec step =
      bt_vec (-share.x * LETTER_WIDTH * (double) letters, share.y * height - BT_DXF_CAPITAL_HEIGHT);

  label->point =
      bt_add_scaled (label->point, bt_rotate (step, bt_radians (label->angle)), label->size);
}

static void
place_paragraph (BtLabel *label, const BtDxfEntity *entity)
{
  int attachment = CLAMP (bt_dxf_entity_integer (entity, BT_CODE_ATTACHMENT, 1), 1, 9) - 1;
  int row = attachment / 3;
  BtVec direction = bt_dxf_entity_point (entity, BT_CODE_SECOND_POINT, bt_vec (0, 0));

  if (bt_norm (direction) > 0)
    label->angle = bt_degrees (bt_heading (direction));
  move_to_start (label, bt_vec (attachment % 3 / 2.0, row / 2.0));
}

static void
place_line (BtLabel *label, const BtDxfEntity *entity)
{
  int across = bt_dxf_entity_integer (entity, BT_CODE_JUSTIFICATION, 0);
  int level = CLAMP (
      bt_dxf_entity_integer (
          entity, bt_dxf_entity_is (entity, "TEXT") ? BT_CODE_TEXT_LEVEL : BT_CODE_ATTRIBUTE_LEVEL,
          0),
      0, 3);
  BtVec share = bt_vec (across == JUSTIFIED_RIGHT, (3 - MAX (level, 1)) / 2.0);

  if (across == JUSTIFIED_CENTRE || across == JUSTIFIED_MIDDLE)
    share = bt_vec (0.5, across == JUSTIFIED_MIDDLE ? 0.5 : share.y);
  if (share.x > 0 || level > 0) {
    label->point = bt_dxf_entity_point (entity, BT_CODE_SECOND_POINT, label->point);
    move_to_start (label, share);
  }
  bt_dxf_label_transform (label, (BtAffine[]) { bt_dxf_object_space (entity) });
}

BtLabel
bt_dxf_label_of (const BtDxfEntity *entity)
{
  BtLabel label = { bt_dxf_text_of (entity),
                    bt_dxf_entity_point (entity, BT_CODE_POINT, bt_vec (0, 0)),
                    fabs (bt_dxf_entity_number (entity, BT_CODE_TEXT_HEIGHT, 0)) /
                        BT_DXF_CAPITAL_HEIGHT,
                    bt_dxf_entity_number (entity, BT_CODE_ROTATION, 0) };

  if (bt_dxf_entity_is (entity, "MTEXT"))
    place_paragraph (&label, entity);
  else
    place_line (&label, entity);
  return label;
}

void
bt_dxf_label_transform (BtLabel *label, const BtAffine *affine)
{
  BtVec along = bt_direction_in_degrees (label->angle);
  BtVec moved = bt_affine_apply_to_vector (affine, along);

  label->point = bt_affine_apply (affine, label->point);
  label->size *= bt_norm (bt_affine_apply_to_vector (affine, bt_left_perp (along)));
  label->grain *= bt_norm (moved);
  if (!bt_vec_equal (bt_normalise (moved), along))
    label->angle = bt_degrees (bt_heading (moved));
}

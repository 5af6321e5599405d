#include "dxf/bt-dxf-apparel.h"

#include "dxf/bt-dxf-text.h"
#include "solved/bt-placing.h"
#include <string.h>

BtApparelRole
bt_apparel_role (const char *layer)
{
  static const BtApparelRole roles[] = {
    [1] = BT_APPAREL_CUTTING_LINE, [2] = BT_APPAREL_BOOKKEEPING,  [3] = BT_APPAREL_BOOKKEEPING,
    [4] = BT_APPAREL_NOTCH,        [5] = BT_APPAREL_BOOKKEEPING,  [6] = BT_APPAREL_FOLD,
    [7] = BT_APPAREL_GRAIN,        [11] = BT_APPAREL_CUTOUT,      [14] = BT_APPAREL_SEWING_LINE,
    [80] = BT_APPAREL_NOTCH,       [81] = BT_APPAREL_NOTCH,       [82] = BT_APPAREL_NOTCH,
    [83] = BT_APPAREL_NOTCH,       [84] = BT_APPAREL_BOOKKEEPING, [85] = BT_APPAREL_BOOKKEEPING,
    [86] = BT_APPAREL_BOOKKEEPING, [87] = BT_APPAREL_BOOKKEEPING,
  };
  guint64 number = 0;

  return g_ascii_string_to_unsigned (layer, 10, 0, G_N_ELEMENTS (roles) - 1, &number, NULL)
             ? roles[number]
             : BT_APPAREL_OTHER;
}

/* In lower case and without spaces, what stands before the colon; or NULL. Free it. */
static char *
key_of (const char *text)
{
  const char *colon = strchr (text, ':');
  GString *key = colon ? g_string_new (NULL) : NULL;

  for (; colon && text < colon; text++)
    if (*text != ' ')
      g_string_append_c (key, g_ascii_tolower (*text));
  return key ? g_string_free (key, FALSE) : NULL;
}

void
bt_apparel_title_add (BtApparelTitle *title, const BtDxfEntity *entity)
{
  g_autofree char *text = bt_dxf_is_text (entity) ? bt_dxf_text_of (entity) : NULL;
  g_autofree char *key = text ? key_of (text) : NULL;

  if (!key || !g_strv_contains ((const char *[]) { "piecename", "size", "sizename", NULL }, key))
    return;

  char **value = *key == 'p' ? &title->name : &title->size;

  if (!*value)
    *value = g_strstrip (g_strdup (strchr (text, ':') + 1));
}

bool
bt_apparel_is_field (const char *text)
{
  return strchr (text, ':') || *text == '#';
}

void
bt_apparel_add_notches (BtCurve *curve, const GArray *marks)
{
  g_autoptr (BtCurve) bare = bt_curve_copy (curve);
  g_autoptr (BtOutline) outline = bt_outline_new (bare, BT_QUALITY_FULL, NULL);

  for (guint i = 0; i < MIN (marks->len, BT_MAX_LISTED); i++) {
    BtPathLocation foot = bt_path_index_nearest (bt_outline_index (outline),
                                                 g_array_index (marks, BtLabel, i).point, INFINITY)
                              .location;

    if (foot.segment >= 0)
      bt_curve_add_notch_at (curve, outline,
                             bt_measures_arc_length (outline->measures, outline->path, foot));
  }
}

#include "bt-omissions.h"

#include "bt-format-messages.h"
#include "solved/bt-warning.h"

#include <glib/gi18n.h>

static bool
loses_outline (BtWarningCode code)
{
  return code == BT_WARN_OUT_OF_RANGE || code == BT_WARN_UNSOLVABLE || bt_warning_fails_link (code);
}

static bool
loses_offsets (BtWarningCode code)
{
  return code == BT_WARN_TOO_MANY_RINGS || code == BT_WARN_OFFSET_TOO_FAR ||
         code == BT_WARN_RING_UNTRUE;
}

static bool
refuse (const BtScene *scene, const BtCurve *curve, const BtWarning *warning, GError **error)
{
  g_autofree char *cause = bt_warning_message (warning, scene->document->unit);

  /* Translators: a curve's name, and then whole sentences on what is wrong with it. */
  return bt_fail (error, _ ("“%s” cannot be drawn as asked, so mend it or hide it. %s"),
                  curve->name, cause);
}

static bool
check_warnings (const BtScene *scene, bool (*is_loss) (BtWarningCode code), GError **error)
{
  for (int i = 0; i < scene->own_count; i++) {
    const BtOutline *outline = bt_scene_outline (scene, i);
    const GArray *warnings = bt_scene_warnings (scene, i);

    for (guint j = 0;
         j < warnings->len && bt_scene_exports_curve (scene, bt_scene_listing (scene, i)->curve);
         j++)
      if (is_loss (g_array_index (warnings, BtWarning, j).code))
        return refuse (scene, outline->curve, &g_array_index (warnings, BtWarning, j), error);
  }
  return true;
}

bool
bt_check_outlines (const BtScene *scene, GError **error)
{
  return check_warnings (scene, loses_outline, error);
}

bool
bt_check_offsets (const BtScene *scene, GError **error)
{
  return check_warnings (scene, loses_offsets, error);
}

#include "solved/bt-combine.h"

#include "solved/bt-link-making.h"
#include "solved/bt-unlink.h"
#include "solved/bt-warning.h"
#include <glib/gi18n.h>

/* The link is the last of the document. Its curves stay there, unless it is empty. */
static void
unlink_last (BtCombined *combined, const BtScene *known)
{
  g_autoptr (BtDocument) linked = bt_document_copy (combined->document);
  g_autoptr (BtScene) scene = bt_scene_new (linked, BT_QUALITY_FULL, known, NULL);
  int link = bt_scene_curve_count (scene) - 1;
  const GArray *warnings = bt_scene_outline (scene, link)->solution->warnings;
  BtUnlinking unlinking = { scene };

  if (bt_scene_outline (scene, link)->measures->count > 0)
    combined->count = bt_unlink (&unlinking, combined->document, link);
  else
    bt_document_remove (combined->document, link);
  combined->note = bt_unlinking_note (&unlinking);
  for (guint i = 0; i < warnings->len && !combined->has_failed; i++) {
    const BtWarning *warning = &g_array_index (warnings, BtWarning, i);

    combined->has_failed = bt_warning_fails_link (warning->code);
    if (combined->has_failed || warning->code == BT_WARN_LINK_FLATTENS) {
      g_free (combined->note);
      combined->note = bt_warning_message (warning, linked->unit);
    }
  }
}

BtCombined
bt_combine (const BtScene *scene, BtLinkKind how)
{
  g_autoptr (GArray) operands = g_array_new (FALSE, FALSE, sizeof (int));
  BtCombined combined = { bt_document_copy (scene->document) };

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (bt_scene_exports (scene, i) && bt_scene_outline (scene, i)->curve->closed)
      g_array_append_val (operands, i);
  if (operands->len == 0) {
    combined.note = g_strdup (_ ("There is no closed curve to combine. Close the curves first."));
    return combined;
  }

  const int *indices = (const int *) operands->data;
  int last = bt_document_add (combined.document,
                              bt_link_new (scene, how, indices, (int) operands->len,
                                           bt_document_curve (scene->document, indices[0])->name));

  unlink_last (&combined, scene);
  for (int i = (int) operands->len - 1; i >= 0; i--, last--)
    bt_document_remove (combined.document, indices[i]);
  for (int i = 0; i < combined.count; i++)
    bt_document_move (combined.document, last + i, indices[0] + i);
  for (int i = 0; i < combined.count && combined.count > 1 &&
                  bt_document_curve (scene->document, indices[0])->part;
       i++)
    bt_curve_set_part (bt_document_edit (combined.document, indices[0] + i),
                       bt_document_curve (scene->document, indices[0])->part);
  return combined;
}

void
bt_combined_clear (BtCombined *combined)
{
  g_clear_pointer (&combined->document, bt_document_unref);
  g_clear_pointer (&combined->note, g_free);
}

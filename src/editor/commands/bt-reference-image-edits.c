#include "commands/bt-reference-image-edits.h"

#include "bt-format.h"
#include "fields/bt-field.h"

#include "bt-sum.h"
#include <glib/gi18n.h>

char *
bt_editor_calibrate (BtEditor *editor, const char *length)
{
  const BtVec *marks = bt_editor_measured (editor);
  double wanted = 0;

  if (!bt_length_parse (length, bt_editor_document (editor)->unit, &wanted) ||
      wanted < BT_FIELD_MIN_POSITIVE || wanted > BT_FIELD_MAX)
    return bt_length_error_message (length);

  BtReferenceImage *reference_image = &bt_editor_edit (editor)->reference_image;
  double factor = wanted / bt_distance (marks[0], marks[1]);
  BtView *view = bt_editor_view (editor);

  reference_image->centre = bt_lerp (marks[0], reference_image->centre, factor);
  reference_image->width *= factor;
  reference_image->locked = true;
  bt_editor_commit (editor);

  /* The picture stays as it is on the screen, and the rulers change. */
  bt_view_zoom (view, 1 / factor, bt_view_plane_to_screen (view, marks[0]));
  bt_editor_notify (editor, BT_CHANGED_VIEW);
  return NULL;
}

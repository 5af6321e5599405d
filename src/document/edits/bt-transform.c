/* Moving and scaling a curve, with all that has a position or a length. */

#include "edits/bt-transform.h"

#include "model/bt-link.h"

static void
transform_points (BtCurve *curve, const BtOption *option, const BtAffine *affine)
{
  BtPoints points = bt_option_points (option, curve->options);
  g_autofree BtVec *moved = g_new (BtVec, points.count);

  for (int i = 0; i < points.count; i++)
    moved[i] = bt_affine_apply (affine, points.values[i]);
  if (points.count > 0)
    bt_options_set (&curve->options, option->key, bt_variant_of_points (moved, points.count));
}

static void
transform_axis (BtAxis *axis, const BtAffine *affine)
{
  BtVec before = bt_direction_in_degrees (axis->angle);
  BtVec after = bt_affine_apply_to_vector (affine, before);

  axis->point = bt_drop_z (bt_affine_apply (affine, axis->point));
  if (bt_cross (before, after) != 0)
    axis->angle = bt_degrees (bt_heading (after));
}

void
bt_curve_transform (BtCurve *curve, const BtAffine *affine)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    bt_node_transform (bt_curve_edit_node (curve, i), affine);
  if (bt_curve_is_link (curve))
    bt_link_transform (&curve->link, curve->closed, affine);
  if (curve->symmetry.on)
    transform_axis (&curve->symmetry, affine);

  /* A mirror swaps left and right. */
  if (!curve->closed && bt_cross (affine->x_axis, affine->y_axis) < 0)
    bt_curve_flip_offsets (curve);
  for (const BtAlgorithm *const *algorithm = bt_algorithms; *algorithm; algorithm++)
    for (int i = 0; i < (*algorithm)->option_count; i++)
      if ((*algorithm)->options[i].type == BT_OPTION_POINTS)
        transform_points (curve, &(*algorithm)->options[i], affine);
}

static void
scale_length (BtCurve *curve, const BtOption *option, double factor)
{
  double length = bt_option_number (option, curve->options) * factor;

  if (length >= option->min && length <= option->max)
    bt_options_set (&curve->options, option->key, g_variant_new_double (length));
}

void
bt_curve_resize (BtCurve *curve, BtVec centre, double factor)
{
  g_return_if_fail (factor > 0);

  BtAffine scale = bt_affine_scale (centre, (BtVec) { factor, factor, factor });

  bt_curve_transform (curve, &scale);
  for (const BtAlgorithm *const *algorithm = bt_algorithms; *algorithm; algorithm++)
    for (int i = 0; i < (*algorithm)->option_count; i++)
      if ((*algorithm)->options[i].type == BT_OPTION_LENGTH)
        scale_length (curve, &(*algorithm)->options[i], factor);
}

static void
scale_reference_image (BtReferenceImage *reference_image, double factor)
{
  reference_image->centre = bt_scale (reference_image->centre, factor);
  reference_image->width *= factor;
}

void
bt_label_transform (BtLabel *label, const BtAffine *affine)
{
  BtVec before = bt_direction_in_degrees (label->angle);
  BtVec after = bt_affine_apply_to_vector (affine, before);
  BtVec start = label->point;

  /* Text cannot be mirrored, so it starts from the other end of its grain line. */
  if (bt_cross (affine->x_axis, affine->y_axis) < 0 && bt_dot (before, after) < 0) {
    start = bt_add_scaled (start, before, label->grain);
    after = bt_scale (after, -1);
  }
  label->point = bt_drop_z (bt_affine_apply (affine, start));
  if (bt_cross (before, after) != 0 || bt_dot (before, after) < 0)
    label->angle = bt_degrees (bt_heading (after));
}

/* Those lengths that the edits of a drawing leave alone. */
static void
scale_markings (BtDocument *document, double factor)
{
  for (int i = 0; i < bt_document_curve_count (document); i++)
    for (int j = 0; j < bt_list_count (bt_document_curve (document, i)->notches); j++)
      bt_curve_edit_notch (bt_document_edit (document, i), j)->distance *= factor;
  for (int i = 0; i < bt_list_count (document->labels); i++) {
    BtLabel *label = bt_document_edit_label (document, i);

    label->point = bt_scale (label->point, factor);
    label->grain *= factor;
  }
}

void
bt_document_scale (BtDocument *document, double factor)
{
  BtAffine scale = bt_affine_scale (bt_vec (0, 0), (BtVec) { factor, factor, factor });

  for (int i = 0; i < bt_document_curve_count (document); i++)
    bt_curve_transform (bt_document_edit (document, i), &scale);
  scale_markings (document, factor);
  scale_reference_image (&document->reference_image, factor);
}

void
bt_document_convert (BtDocument *document, BtUnit unit)
{
  double factor = bt_unit_in_mm (document->unit) / bt_unit_in_mm (unit);

  if (unit == document->unit)
    return;
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    BtCurve *curve = bt_document_edit (document, i);

    bt_curve_resize (curve, bt_vec (0, 0), factor);
    curve->offsets.distance *= factor;
    curve->offsets.first *= factor;
    curve->offsets.tool_diameter *= factor;
    for (int j = 0; j < bt_curve_node_count (curve); j++)
      bt_curve_edit_node (curve, j)->allowance *= factor;
  }
  scale_markings (document, factor);
  scale_reference_image (&document->reference_image, factor);
  document->unit = unit;
}

void
bt_document_transform_labels (BtDocument *document, int curve, const BtAffine *affine)
{
  for (int i = 0; i < bt_list_count (document->labels); i++)
    if (bt_document_label (document, i)->curve == bt_document_curve_id (document, curve))
      bt_label_transform (bt_document_edit_label (document, i), affine);
}

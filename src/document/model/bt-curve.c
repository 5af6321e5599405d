#include "model/bt-curve.h"

/* The count lies outside the curve, since taking a reference to a const curve changes it. */
typedef struct {
  BtCurve curve;
  gatomicrefcount references;
} CountedCurve;

static gatomicrefcount *
references_of (const BtCurve *curve)
{
  return &((CountedCurve *) curve)->references;
}

static BtCurve *
copy_without_nodes (const BtCurve *model)
{
  CountedCurve *counted = g_new (CountedCurve, 1);
  BtCurve *curve = &counted->curve;

  g_atomic_ref_count_init (&counted->references);
  *curve = *model;
  bt_record_finish_copy (&bt_curve_record, curve);
  curve->nodes = g_array_new (FALSE, FALSE, sizeof (BtNode));
  curve->unknown.nodes = NULL;
  return curve;
}

BtCurve *
bt_curve_new (const char *name)
{
  BtCurve *curve = copy_without_nodes (&(BtCurve) { .algorithm = bt_algorithms[0] });

  bt_curve_set_name (curve, name);
  return curve;
}

BtCurve *
bt_curve_copy_settings (const BtCurve *curve)
{
  BtCurve settings = *curve;

  settings.symmetry = (BtAxis) { 0 };
  settings.notches = NULL;
  return copy_without_nodes (&settings);
}

static gpointer
acquire_text (gconstpointer text, gpointer unused)
{
  return text ? g_ref_string_acquire ((char *) text) : NULL;
}

static void
release_text (gpointer text)
{
  if (text)
    g_ref_string_release (text);
}

BtCurve *
bt_curve_copy (const BtCurve *curve)
{
  BtCurve *copy = copy_without_nodes (curve);

  g_array_append_vals (copy->nodes, curve->nodes->data, curve->nodes->len);
  if (curve->unknown.nodes)
    copy->unknown.nodes = g_ptr_array_copy (curve->unknown.nodes, acquire_text, NULL);
  return copy;
}

const BtCurve *
bt_curve_ref (const BtCurve *curve)
{
  g_atomic_ref_count_inc (references_of (curve));
  return curve;
}

void
bt_curve_unref (const BtCurve *curve)
{
  if (!g_atomic_ref_count_dec (references_of (curve)))
    return;

  BtCurve *last = (BtCurve *) curve;

  bt_record_clear (&bt_curve_record, last);
  g_array_unref (last->nodes);
  g_clear_pointer (&last->unknown.nodes, g_ptr_array_unref);
  g_free (last);
}

BtCurve *
bt_curve_make_writable (const BtCurve *curve)
{
  if (g_atomic_ref_count_compare (references_of (curve), 1))
    return (BtCurve *) curve;

  BtCurve *copy = bt_curve_copy (curve);

  bt_curve_unref (curve);
  return copy;
}

bool
bt_node_equal (const BtNode *a, const BtNode *b)
{
  return bt_node_is_copy (a, b) ||
         (bt_record_equal (&bt_node_record, a, b) && a->span.curvature == b->span.curvature);
}

bool
bt_curve_equal (const BtCurve *a, const BtCurve *b)
{
  if (a == b)
    return true;
  if (bt_curve_node_count (a) != bt_curve_node_count (b) ||
      !bt_record_equal (&bt_curve_record, a, b))
    return false;

  for (int i = 0; i < bt_curve_node_count (a); i++)
    if (!bt_node_equal (bt_curve_node (a, i), bt_curve_node (b, i)) ||
        g_strcmp0 (bt_curve_node_unknown (a, i), bt_curve_node_unknown (b, i)) != 0)
      return false;
  for (int i = 0; i < bt_list_count (a->notches); i++)
    if (bt_curve_is_link (a) ? bt_curve_notch (a, i)->node != bt_curve_notch (b, i)->node
                             : bt_curve_notch_node (a, i) != bt_curve_notch_node (b, i))
      return false;
  return true;
}

void
bt_curve_add_at (BtCurve *curve, int index, BtNode node)
{
  g_return_if_fail (index >= 0 && index <= bt_curve_node_count (curve));

  node.id = ++curve->last_node_id;
  g_array_insert_val (curve->nodes, index, node);
}

void
bt_curve_append (BtCurve *curve, BtNode node)
{
  bt_curve_add_at (curve, bt_curve_node_count (curve), node);
}

void
bt_curve_append_from (BtCurve *curve, const BtCurve *other, int index)
{
  g_return_if_fail (index >= 0 && index < bt_curve_node_count (other));

  bt_curve_append (curve, *bt_curve_node (other, index));
  bt_curve_set_node_unknown (curve, bt_curve_node_count (curve) - 1,
                             bt_curve_node_unknown (other, index));
}

void
bt_curve_set_node (BtCurve *curve, int index, BtNode node)
{
  g_return_if_fail (index >= 0 && index < bt_curve_node_count (curve));

  node.id = bt_curve_node (curve, index)->id;
  *bt_curve_edit_node (curve, index) = node;
}

void
bt_curve_truncate (BtCurve *curve, int count)
{
  g_return_if_fail (count >= 0 && count <= bt_curve_node_count (curve));

  g_array_set_size (curve->nodes, count);
}

void
bt_curve_rearrange (BtCurve *curve, const int *indices, int count)
{
  g_return_if_fail (count >= 0 && count <= bt_curve_node_count (curve));

  g_autoptr (GArray) old = curve->nodes;

  curve->nodes = g_array_sized_new (FALSE, FALSE, sizeof (BtNode), count);
  for (int i = 0; i < count; i++)
    g_array_append_val (curve->nodes, g_array_index (old, BtNode, indices[i]));
}

void
bt_curve_keep_run (BtCurve *curve, int first, int count)
{
  g_autofree int *indices = g_new (int, count);

  for (int i = 0; i < count; i++)
    indices[i] = bt_wrap (first + i, bt_curve_node_count (curve));
  bt_curve_rearrange (curve, indices, count);
}

int
bt_curve_find_node (const BtCurve *curve, BtId id, int hint)
{
  int count = bt_curve_node_count (curve);

  return count > 0 ? bt_id_find (&bt_curve_node (curve, 0)->id, sizeof (BtNode), count, id, hint)
                   : BT_NO_NODE;
}

const char *
bt_curve_node_unknown (const BtCurve *curve, int index)
{
  const GPtrArray *texts = curve->unknown.nodes;
  BtId id = bt_curve_node (curve, index)->id;

  return texts && id < texts->len ? g_ptr_array_index (texts, id) : NULL;
}

void
bt_curve_set_node_unknown (BtCurve *curve, int index, const char *members)
{
  BtId id = bt_curve_node (curve, index)->id;

  if (g_strcmp0 (members, bt_curve_node_unknown (curve, index)) == 0)
    return;
  if (!curve->unknown.nodes)
    curve->unknown.nodes = g_ptr_array_new_with_free_func (release_text);
  if (id >= curve->unknown.nodes->len)
    g_ptr_array_set_size (curve->unknown.nodes, (int) id + 1);
  release_text (curve->unknown.nodes->pdata[id]);
  curve->unknown.nodes->pdata[id] = members ? g_ref_string_new (members) : NULL;
}

void
bt_curve_set_name (BtCurve *curve, const char *name)
{
  char *copy = g_strdup (name);

  g_free (curve->name);
  curve->name = copy;
}

void
bt_curve_set_part (BtCurve *curve, const char *part)
{
  char *copy = g_strdup (part);

  g_free (curve->part);
  curve->part = copy;
}

/* Subtracting from 0 gives no negative zero, which a file would show. */
void
bt_curve_flip_offsets (BtCurve *curve)
{
  curve->offsets.distance = 0 - curve->offsets.distance;
  curve->offsets.first = 0 - curve->offsets.first;
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    bt_curve_edit_node (curve, i)->allowance = 0 - bt_curve_node (curve, i)->allowance;
}

bool
bt_curve_has_allowances (const BtCurve *curve)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    if (bt_curve_node (curve, i)->has_allowance)
      return true;
  return false;
}

bool
bt_curve_has_offsets (const BtCurve *curve)
{
  return curve->offsets.distance != 0 || bt_curve_has_allowances (curve);
}

void
bt_curve_clear_offsets (BtCurve *curve)
{
  curve->offsets = (BtOffsets) { 0 };
  bt_curve_clear_allowances (curve);
}

void
bt_curve_clear_allowances (BtCurve *curve)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    bt_curve_edit_node (curve, i)->has_allowance = false;
}

void
bt_curve_clear_fillets (BtCurve *curve)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    bt_curve_edit_node (curve, i)->fillet = 0;
}

void
bt_curve_drop_link (BtCurve *curve)
{
  bt_record_clear (&bt_link_record, curve);
  curve->link = (BtLink) { 0 };
}

BtNotch *
bt_curve_add_notch (BtCurve *curve, int node, double distance)
{
  BtNotch notch = { bt_curve_is_link (curve) ? (BtId) node + 1 : bt_curve_node (curve, node)->id,
                    distance };

  return bt_list_append_copy (&curve->notches, &bt_notch_record, &notch);
}

BtSolveInput
bt_curve_input (const BtCurve *curve)
{
  return (BtSolveInput) { (const BtNode *) curve->nodes->data, bt_curve_node_count (curve),
                          curve->closed, curve->options };
}

BtSolution *
bt_curve_solve_sharp (const BtCurve *curve)
{
  g_autoptr (BtCurve) sharp = bt_curve_copy (curve);

  bt_curve_clear_fillets (sharp);

  BtSolveInput input = bt_curve_input (sharp);

  return bt_solve (sharp->algorithm, &input);
}

bool
bt_curve_has_height (const BtCurve *curve)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    if (bt_curve_node (curve, i)->point.z != 0)
      return true;
  return false;
}

gsize
bt_curve_memory (const BtCurve *curve)
{
  /* GArray rounds its allocation up to a power of two. */
  gsize nodes = (gsize) 1 << g_bit_storage (curve->nodes->len * sizeof (BtNode));

  return sizeof *curve + nodes + (curve->options ? g_variant_get_size (curve->options) : 0) +
         (curve->unknown.nodes ? curve->unknown.nodes->len * sizeof (char *) : 0);
}

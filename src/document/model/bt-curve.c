#include "model/bt-curve.h"

BtCurve *
bt_curve_new (const char *name)
{
  BtCurve *curve = g_new0 (BtCurve, 1);

  g_atomic_ref_count_init (&curve->references);
  curve->name = g_strdup (name);
  curve->algorithm = bt_algorithms[0];
  curve->nodes = g_array_new (FALSE, FALSE, sizeof (BtNode));
  return curve;
}

static gpointer
acquire_string (gconstpointer string, gpointer unused)
{
  return g_ref_string_acquire ((char *) string);
}

BtCurve *
bt_curve_copy_settings (const BtCurve *curve)
{
  BtCurve *copy = bt_curve_new (curve->name);

  copy->hidden = curve->hidden;
  copy->locked = curve->locked;
  copy->closed = curve->closed;
  copy->algorithm = curve->algorithm;
  copy->options = curve->options ? g_variant_ref (curve->options) : NULL;
  copy->foreign = (BtForeign){
    .curve = g_strdup (curve->foreign.curve),
    .options = g_strdup (curve->foreign.options),
    .offsets = g_strdup (curve->foreign.offsets),
    .symmetry = g_strdup (curve->foreign.symmetry),
  };
  copy->offsets = curve->offsets;
  return copy;
}

BtCurve *
bt_curve_copy (const BtCurve *curve)
{
  BtCurve *copy = bt_curve_copy_settings (curve);

  g_array_append_vals (copy->nodes, curve->nodes->data, curve->nodes->len);
  copy->foreign.nodes =
      curve->foreign.nodes ? g_ptr_array_copy (curve->foreign.nodes, acquire_string, NULL) : NULL;
  copy->symmetry = curve->symmetry;
  return copy;
}

BtCurve *
bt_curve_ref (const BtCurve *curve)
{
  BtCurve *shared = (BtCurve *) curve;

  g_atomic_ref_count_inc (&shared->references);
  return shared;
}

void
bt_curve_unref (BtCurve *curve)
{
  if (!g_atomic_ref_count_dec (&curve->references))
    return;

  g_free (curve->name);
  g_clear_pointer (&curve->options, g_variant_unref);
  g_array_unref (curve->nodes);
  g_free (curve->foreign.curve);
  g_free (curve->foreign.options);
  g_free (curve->foreign.offsets);
  g_free (curve->foreign.symmetry);
  g_clear_pointer (&curve->foreign.nodes, g_ptr_array_unref);
  g_free (curve);
}

bool
bt_curve_is_shared (const BtCurve *curve)
{
  return !g_atomic_ref_count_compare ((gatomicrefcount *) &curve->references, 1);
}

static bool
same_offsets (BtOffsets a, BtOffsets b)
{
  return a.distance == b.distance && a.count == b.count && a.fills == b.fills &&
         a.mitred == b.mitred && a.islands == b.islands && a.tool_diameter == b.tool_diameter;
}

static bool
same_settings (const BtCurve *a, const BtCurve *b)
{
  bool same_axis = a->symmetry.on == b->symmetry.on &&
                   bt_vec_equal (a->symmetry.point, b->symmetry.point) &&
                   a->symmetry.angle == b->symmetry.angle;

  return same_axis && same_offsets (a->offsets, b->offsets) && g_str_equal (a->name, b->name) &&
         a->hidden == b->hidden && a->locked == b->locked && a->closed == b->closed &&
         a->algorithm == b->algorithm && bt_options_equal (a->options, b->options);
}

bool
bt_curve_equal (const BtCurve *a, const BtCurve *b)
{
  if (a == b)
    return true;
  if (bt_curve_node_count (a) != bt_curve_node_count (b) || !same_settings (a, b))
    return false;
  for (int i = 0; i < bt_curve_node_count (a); i++)
    if (!bt_node_equal (bt_curve_node (a, i), bt_curve_node (b, i)))
      return false;
  return true;
}

void
bt_curve_set_name (BtCurve *curve, const char *name)
{
  char *copy = g_strdup (name);

  g_free (curve->name);
  curve->name = copy;
}

void
bt_curve_set_algorithm (BtCurve *curve, const BtAlgorithm *algorithm)
{
  const BtAlgorithm *old = curve->algorithm;

  for (int i = 0; i < old->option_count && old != algorithm; i++) {
    const char *key = old->options[i].key;
    GVariant *value = bt_options_peek (curve->options, key);

    if (value && g_variant_is_container (value) && bt_algorithm_option (algorithm, key))
      bt_options_set (&curve->options, key, NULL);
  }
  curve->algorithm = algorithm;
}

void
bt_curve_set_option (BtCurve *curve, const char *key, GVariant *value)
{
  const BtOption *option = bt_algorithm_option (curve->algorithm, key);

  if (value && option && option->excludes)
    bt_options_set (&curve->options, option->excludes, NULL);
  bt_options_set (&curve->options, key, value);
}

guint
bt_curve_keep_foreign (BtCurve *curve, const char *members)
{
  if (!members)
    return 0;
  if (!curve->foreign.nodes)
    curve->foreign.nodes = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ref_string_release);
  g_ptr_array_add (curve->foreign.nodes, g_ref_string_new (members));
  return curve->foreign.nodes->len;
}

const char *
bt_curve_foreign_of (const BtCurve *curve, const BtNode *node)
{
  return node->tag > 0 ? g_ptr_array_index (curve->foreign.nodes, node->tag - 1) : NULL;
}

void
bt_curve_append_from (BtCurve *curve, const BtCurve *other, int node)
{
  BtNode copy = *bt_curve_node (other, node);

  copy.tag = bt_curve_keep_foreign (curve, bt_curve_foreign_of (other, &copy));
  bt_curve_append (curve, copy);
}

BtSolveInput
bt_curve_input (const BtCurve *curve)
{
  return (BtSolveInput){ (const BtNode *) curve->nodes->data, bt_curve_node_count (curve),
                         curve->closed, curve->options };
}

bool
bt_curve_has_height (const BtCurve *curve)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    if (bt_curve_node (curve, i)->point.z != 0)
      return true;
  return false;
}

bool
bt_curve_nodes_are_controls (const BtCurve *curve)
{
  const BtOption *through_nodes = bt_algorithm_option (curve->algorithm, "through_nodes");

  return through_nodes && !bt_option_flag (through_nodes, curve->options);
}

bool
bt_curve_is_fair_conic (const BtCurve *curve)
{
  const BtOption *method = bt_algorithm_option (&bt_conic_algorithm, "method");

  return curve->algorithm == &bt_conic_algorithm && bt_option_choice (method, curve->options) == 0;
}

gsize
bt_curve_memory (const BtCurve *curve)
{
  /* GArray rounds its allocation up to a power of two. */
  gsize nodes = (gsize) 1 << g_bit_storage (curve->nodes->len * sizeof (BtNode));

  return sizeof *curve + nodes + (curve->options ? g_variant_get_size (curve->options) : 0) +
         (curve->foreign.nodes ? curve->foreign.nodes->len * sizeof (char *) : 0);
}

static bool
holds_list (const BtCurve *curve, const BtOption *option)
{
  GVariant *value = bt_options_peek (curve->options, option->key);

  return value && g_variant_is_container (value);
}

bool
bt_curve_has_lists (const BtCurve *curve)
{
  for (int i = 0; i < curve->algorithm->option_count; i++)
    if (holds_list (curve, &curve->algorithm->options[i]))
      return true;
  return false;
}

void
bt_curve_drop_lists (BtCurve *curve)
{
  for (int i = 0; i < curve->algorithm->option_count; i++)
    if (holds_list (curve, &curve->algorithm->options[i]))
      bt_options_set (&curve->options, curve->algorithm->options[i].key, NULL);
}

void
bt_curve_set_closed (BtCurve *curve, bool closed)
{
  if (curve->closed == closed)
    return;
  curve->closed = closed;
  bt_curve_drop_lists (curve);
}

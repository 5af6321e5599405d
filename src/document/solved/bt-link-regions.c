#include "solved/bt-link-regions.h"

/* Of the tolerance; unlinking takes the rest. Combinations and pieces are exact but where a gap
 * under a quarter of this share is closed. */
#define TOLERANCE_SHARE 0.5

/* The operands of a combination, and the paths that they point into. */
typedef struct {
  GArray *operands;  /* of BtOperand */
  GPtrArray *paths;  /* of BtPath */
  GArray *origins;   /* of int: for each, its source; or -1 if its segments know theirs */
  GPtrArray *unions; /* of GPtrArray: they own those of the second kind */
  BtOffsetInput input;
  bool is_true;
} Terms;

static double
tolerance_for (const BtRecipe *recipe, BtBox bounds, const BtEffort *effort)
{
  return TOLERANCE_SHARE * bt_region_tolerance (bounds, recipe->unit, effort->quality);
}

static GPtrArray *
ring_of (const BtOffsetInput *input, int first_source, bool *is_true)
{
  g_autoptr (BtOffsetter) offsetter = bt_offsetter_new (input);
  bool is_own_true = false;
  GPtrArray *loops =
      bt_offsetter_ring (offsetter, input->max_distance, BT_SLIVERS_VANISH, &is_own_true);

  for (guint i = 0; i < loops->len; i++) {
    for (int j = 0; j < bt_path_segment_count (loops->pdata[i]); j++) {
      BtOrigin origin = bt_path_provenance (loops->pdata[i], j).origin;
      bt_path_set_origin (loops->pdata[i], j,
                          (BtOrigin) { first_source + origin.path, origin.segment });
    }
  }
  *is_true &= is_own_true;
  return loops;
}

static int
first_source_of (const BtOperands *operands, int part)
{
  return (int) (operands->at[part].paths - operands->paths);
}

GPtrArray *
bt_link_offset (const BtRecipe *recipe, const BtOperands *operands, int part,
                const BtEffort *effort, bool *is_true)
{
  BtOperand operand = operands->at[part];
  double distance = recipe->curve->link.distance;
  BtBox reach = bt_box_grow (operands->bounds, fabs (distance) / 2);

  operand.inward = distance < 0;
  return ring_of (&(BtOffsetInput) { &operand, 1, fabs (distance),
                                     tolerance_for (recipe, reach, effort),
                                     .progress = effort->progress },
                  first_source_of (operands, part), is_true);
}

/* The parts from `first` to before `end` are those of one source, and count as their union. */
static void
add_term (Terms *terms, const BtOperands *operands, int first, int end, bool inward)
{
  BtOperand term = { .count = operands->at[first].count, .inward = inward };
  GPtrArray *loops = NULL;

  if (end > first + 1) {
    terms->input.operands = &operands->at[first];
    terms->input.operand_count = end - first;
    loops = ring_of (&terms->input, first_source_of (operands, first), &terms->is_true);
    g_ptr_array_add (terms->unions, loops);
    term.count = (int) loops->len;
  }
  for (int i = 0; i < term.count; i++) {
    g_ptr_array_add (terms->paths,
                     loops ? loops->pdata[i] : (gpointer) operands->at[first].paths[i]);
    g_array_append_vals (terms->origins,
                         (int[]) { loops ? -1 : first_source_of (operands, first) + i }, 1);
  }
  if (term.count > 0)
    g_array_append_val (terms->operands, term);
}

/* A union's edge is that of the area outside all operands. */
static void
add_terms (Terms *terms, const BtRecipe *recipe, const BtOperands *operands)
{
  BtLinkKind kind = recipe->curve->link.kind;

  for (int first = 0, end = 1; first < operands->count; first = end++) {
    bool inward = kind == BT_LINK_INTERSECT || (kind == BT_LINK_SUBTRACT && first == 0);

    while (inward && end < operands->count &&
           bt_source (&recipe->sources, first_source_of (operands, end))->group > 0)
      end++;
    add_term (terms, operands, first, end, inward);
  }
  for (guint i = 0, path = 0; i < terms->operands->len;
       path += g_array_index (terms->operands, BtOperand, i++).count)
    g_array_index (terms->operands, BtOperand, i).paths =
        (const BtPath *const *) &terms->paths->pdata[path];
}

static void
trace_origins (BtPath *loop, const Terms *terms)
{
  for (int i = 0; i < bt_path_segment_count (loop); i++) {
    BtOrigin origin = bt_path_provenance (loop, i).origin;
    int source = g_array_index (terms->origins, int, origin.path);

    bt_path_set_origin (
        loop, i,
        source < 0 ? bt_path_provenance (terms->paths->pdata[origin.path], origin.segment).origin
                   : (BtOrigin) { source, origin.segment });
  }
}

static int
compare_sizes (gconstpointer a, gconstpointer b)
{
  double first = bt_box_diagonal (bt_path_control_box (*(BtPath *const *) a));
  double second = bt_box_diagonal (bt_path_control_box (*(BtPath *const *) b));

  return (first < second) - (first > second);
}

GPtrArray *
bt_link_combination (const BtRecipe *recipe, const BtEffort *effort, bool *is_true)
{
  g_auto (BtOperands) operands = bt_operands_of (&recipe->sources);
  g_autoptr (GArray) own = g_array_new (FALSE, FALSE, sizeof (BtOperand));
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();
  g_autoptr (GArray) origins = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GPtrArray) unions =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  Terms terms = { own,
                  paths,
                  origins,
                  unions,
                  { .tolerance = tolerance_for (recipe, operands.bounds, effort),
                    .progress = effort->progress },
                  true };

  add_terms (&terms, recipe, &operands);
  if (own->len == 0)
    return g_ptr_array_new ();
  terms.input.operands = (const BtOperand *) own->data;
  terms.input.operand_count = (int) own->len;

  GPtrArray *loops = ring_of (&terms.input, 0, &terms.is_true);
  for (guint i = 0; i < loops->len; i++)
    trace_origins (loops->pdata[i], &terms);
  g_ptr_array_sort (loops, compare_sizes);
  *is_true &= terms.is_true;
  return loops;
}

GPtrArray *
bt_link_piece (const BtRecipe *recipe, const BtEffort *effort, bool *is_true)
{
  g_auto (BtOperands) operands = bt_operands_of (&recipe->sources);

  return bt_region_round (
      &(BtOffsetInput) { operands.at, operands.count,
                         .tolerance = tolerance_for (recipe, operands.bounds, effort),
                         .progress = effort->progress, .seed = &recipe->curve->link.point },
      is_true);
}

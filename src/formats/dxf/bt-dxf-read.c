#include "dxf/bt-dxf-read.h"

#include "bt-format-messages.h"
#include "dxf/bt-dxf-entities.h"
#include "edits/bt-curve-nurbs.h"
#include "import/bt-chaining.h"
#include "import/bt-skipped.h"
#include "import/bt-text.h"

#include "dxf/bt-dxf-decode.h"
#include "dxf/bt-dxf-layers.h"
#include "dxf/bt-dxf-units.h"
#include "import/bt-nesting.h"
#include "import/bt-upright.h"
#include <glib/gi18n.h>

/* Of blocks within blocks. Each level takes stack. */
#define MAX_BLOCK_DEPTH 64
/* Lines of blocks, each counted as often as it is inserted. A long line counts as several.
 * Fewer would refuse large arrays of blocks; more let a runaway file work for longer. */
#define MAX_LINES_READ 6e7
#define BYTES_PER_LINE 64.0
/* DXF's own limits, for a value in bytes and for a name in characters. */
#define LONGEST_VALUE 2049
#define LONGEST_NAME 255
/* A fit point ends a cubic, which takes three control points. */
#define NODES_PER_FIT_POINT 3
#define DEFAULT_LAYER "0"

/* The segments of a spline are apart beyond this share of their size. */
#define BROKEN 1e-9

typedef struct {
  BtDxfCursor body;
  BtVec base;
  bool is_open; /* it is being inserted, and so may not be again */
} Block;

typedef struct {
  const BtReadOptions *options;
  BtDocument *document;
  GHashTable *blocks; /* by name in upper case */
  BtDxfLayers *layers;
  BtNesting *nesting;
  BtSkipped *skipped;
  GArray *fragments;
  GArray *sections; /* of BtDxfCursor: where entities start */
  BtDxfCursor text;
  BtDxfUnitHints unit_hints;
  gint64 min_nodes; /* that the fragments so far will take */
  gint64 nodes;
  double lines_read;
  GError **error;
} Reader;

/* What the entities of a block get from its INSERT. */
typedef struct {
  BtAffine to_document;
  const char *layer;
  int depth;
  BtStyle style;
  bool is_frozen;
} Placement;

static bool read_entities (Reader *reader, BtDxfCursor cursor, const Placement *placement);

static Block *
block_new (const BtDxfEntity *start, BtDxfCursor body)
{
  Block *block = g_new (Block, 1);

  *block = (Block) { body, bt_dxf_entity_point (start, BT_CODE_POINT, bt_vec (0, 0)) };
  return block;
}

/* Notes what the entities depend on, wherever in the file that stands. */
static void
survey (Reader *reader, BtDxfCursor cursor)
{
  g_auto (BtDxfEntity) entity = bt_dxf_entity_make ();

  while (bt_dxf_next_entity (&cursor, &entity)) {
    const char *name = bt_dxf_entity_text (&entity, BT_CODE_NAME, "");

    bt_dxf_unit_hints_add (&reader->unit_hints, &entity);
    if (bt_dxf_entity_is (&entity, "SECTION") && g_str_equal (name, "ENTITIES"))
      g_array_append_val (reader->sections, cursor);
    else if (bt_dxf_entity_is (&entity, "BLOCK"))
      g_hash_table_insert (reader->blocks, g_ascii_strup (name, -1), block_new (&entity, cursor));
    else
      bt_dxf_layers_add (reader->layers, &entity);
  }
}

/* What a block has on the default layer takes the layer of the insert. */
static const char *
layer_of (const BtDxfEntity *entity, const Placement *placement)
{
  const char *layer = bt_dxf_entity_text (entity, BT_CODE_LAYER, DEFAULT_LAYER);

  return g_str_equal (layer, DEFAULT_LAYER) || strlen (layer) > LONGEST_VALUE ? placement->layer
                                                                              : layer;
}

static BtStyle
style_of (const Reader *reader, const BtDxfEntity *entity, const Placement *placement)
{
  return bt_dxf_layers_style (reader->layers, entity, layer_of (entity, placement),
                              &placement->style);
}

/* An array's rows and columns turn with the block, but do not scale with it. */
static BtAffine
block_to_parent (const BtDxfEntity *insert, BtVec base, BtVec cell)
{
  BtVec factors = { bt_dxf_entity_number (insert, BT_CODE_SCALE_X, 1),
                    bt_dxf_entity_number (insert, BT_CODE_SCALE_Y, 1),
                    bt_dxf_entity_number (insert, BT_CODE_SCALE_Z, 1) };
  BtAffine steps[] = {
    bt_affine_scale (bt_vec (0, 0), factors),
    bt_affine_shift (bt_vec (cell.x * bt_dxf_entity_number (insert, BT_CODE_COLUMN_SPACING, 0),
                             cell.y * bt_dxf_entity_number (insert, BT_CODE_ROW_SPACING, 0))),
    bt_affine_rotate (bt_vec (0, 0),
                      bt_radians (bt_dxf_entity_number (insert, BT_CODE_ROTATION, 0))),
    bt_affine_shift (bt_dxf_entity_point (insert, BT_CODE_POINT, bt_vec (0, 0))),
    bt_dxf_object_space (insert),
  };
  BtAffine total = bt_affine_shift (bt_scale (base, -1));

  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    total = bt_affine_then (&total, &steps[i]);
  return total;
}

static bool
fail_to_expand (Reader *reader)
{
  return bt_fail (reader->error, _ ("Its blocks contain themselves, or expand too far. Explode or "
                                    "remove the nested blocks, and export it again."));
}

static bool
read_insert (Reader *reader, const BtDxfEntity *insert, const Placement *placement)
{
  g_autofree char *name = g_ascii_strup (bt_dxf_entity_text (insert, BT_CODE_NAME, ""), -1);
  Block *block = g_hash_table_lookup (reader->blocks, name);
  int columns = MAX (bt_dxf_entity_integer (insert, BT_CODE_COLUMN_COUNT, 1), 1);
  int rows = MAX (bt_dxf_entity_integer (insert, BT_CODE_ROW_COUNT, 1), 1);
  bool is_frozen = placement->is_frozen ||
                   bt_dxf_layers_is_frozen (reader->layers, layer_of (insert, placement));
  bool read = true;

  if (!block) {
    bt_skipped_add (reader->skipped, insert->type);
    return true;
  }
  if (block->is_open || placement->depth >= MAX_BLOCK_DEPTH ||
      (double) columns * rows > BT_MAX_NODES)
    return fail_to_expand (reader);

  block->is_open = true;
  for (int cell = 0; cell < columns * rows && read; cell++) {
    int row = cell / columns;
    BtAffine local = block_to_parent (insert, block->base, bt_vec (cell % columns, row));

    reader->lines_read += 2 * insert->tags->len;
    read = read_entities (reader, block->body,
                          &(Placement) { bt_affine_then (&local, &placement->to_document),
                                         layer_of (insert, placement), placement->depth + 1,
                                         style_of (reader, insert, placement), is_frozen });
  }
  block->is_open = false;
  return read;
}

static bool
breaks_before (const BtPath *path, int index)
{
  BtSegment before = bt_path_segment (path, index - 1);
  BtVec start = bt_path_control_polygon (path, index).at[0].point;

  return bt_distance (bt_segment_end (&before), start) >
         BROKEN * bt_segment_polygon_length (&before) + bt_segment_rounding_error (&before);
}

/* A spline with full knots may jump. */
static void
keep_unbroken_runs (Reader *reader, const BtFragment *whole)
{
  int count = bt_path_segment_count (whole->path);

  for (int first = 0, end = 1; end <= count; end++) {
    if (end < count && !breaks_before (whole->path, end))
      continue;

    BtFragment run = *whole;

    run.path = bt_path_new (false);
    bt_path_append_range (run.path, whole->path, first, end);
    g_array_append_val (reader->fragments, run);
    first = end;
  }
}

static bool
keep_fragment (Reader *reader, BtFragment *fragment, const BtDxfEntity *entity,
               const Placement *placement)
{
  fragment->layer = layer_of (entity, placement);
  fragment->style = style_of (reader, entity, placement);
  fragment->hidden =
      placement->is_frozen || bt_dxf_layers_is_hidden (reader->layers, fragment->layer);
  bt_fragment_transform (fragment, &placement->to_document);
  if (!bt_path_is_valid (fragment->path))
    return bt_fail (reader->error,
                    _ ("Line %ld: a shape has numbers too large to compute with. Remove it."),
                    (long) entity->line);

  reader->min_nodes += MAX (bt_path_segment_count (fragment->path),
                            fragment->nurbs ? fragment->nurbs->count - 1 : 0);
  if (bt_dxf_entity_is (entity, "SPLINE") && !fragment->nurbs) {
    reader->min_nodes +=
        bt_path_segment_count (fragment->path) * (bt_path_degree (fragment->path) - 1);
    keep_unbroken_runs (reader, fragment);
  } else if (bt_path_segment_count (fragment->path) > 0) {
    g_array_append_val (reader->fragments, *fragment);
    *fragment = (BtFragment) { 0 };
  }
  return bt_check_node_count (reader->min_nodes, reader->error);
}

/* Before any memory is spent on it. */
static bool
check_size (Reader *reader, const BtDxfEntity *entity)
{
  gint64 points = bt_dxf_entity_count (entity, BT_CODE_POINT);

  if (points == 0)
    points = NODES_PER_FIT_POINT * bt_dxf_entity_count (entity, BT_CODE_FIT_POINT);
  return !(bt_dxf_entity_is (entity, "SPLINE") || bt_dxf_entity_is (entity, "LWPOLYLINE")) ||
         bt_check_node_count (points, reader->error);
}

static bool
read_entity (Reader *reader, const BtDxfEntity *entity, BtDxfCursor *cursor,
             const Placement *placement)
{
  BtFragment fragment = { 0 };
  bool kept = true;

  if (bt_dxf_entity_is (entity, "SEQEND") || bt_dxf_entity_is (entity, "VERTEX"))
    return true;
  if (!check_size (reader, entity))
    return false;

  if (bt_dxf_entity_integer (entity, BT_CODE_IN_PAPER_SPACE, 0) == 1)
    bt_skipped_add (reader->skipped, _ ("entity in paper space"));
  else if (bt_dxf_entity_integer (entity, BT_CODE_INVISIBLE, 0) == 1)
    bt_skipped_add (reader->skipped, _ ("invisible entity"));
  else if (bt_dxf_entity_is (entity, "INSERT"))
    kept = read_insert (reader, entity, placement);
  else if (bt_dxf_entity_geometry (entity, cursor, &fragment))
    kept = keep_fragment (reader, &fragment, entity, placement);
  else
    bt_skipped_add (reader->skipped, entity->type);

  bt_fragment_clear (&fragment);
  return kept;
}

static bool
read_entities (Reader *reader, BtDxfCursor cursor, const Placement *placement)
{
  g_auto (BtDxfEntity) entity = bt_dxf_entity_make ();
  double length = (double) (reader->text.end - reader->text.at);

  for (BtDxfCursor start = cursor; bt_dxf_next_entity (&cursor, &entity); start = cursor) {
    bool is_last = bt_dxf_entity_is (&entity, "ENDSEC") || bt_dxf_entity_is (&entity, "ENDBLK");

    if (!is_last && !read_entity (reader, &entity, &cursor, placement))
      return false;

    if (placement->depth > 0)
      reader->lines_read +=
          cursor.line - start.line + (double) (cursor.at - start.at) / BYTES_PER_LINE;
    if (reader->lines_read > MAX_LINES_READ)
      return fail_to_expand (reader);
    if (!bt_read_check_progress (
            reader->options,
            placement->depth == 0 ? (double) (cursor.at - reader->text.at) / length : 0,
            reader->error))
      return false;
    if (is_last)
      break;
  }
  return true;
}

static char *
name_for (const Reader *reader, const char *layer)
{
  if (g_str_equal (layer, DEFAULT_LAYER))
    return g_strdup_printf ("%s %d", reader->options->name,
                            bt_document_curve_count (reader->document) + 1);

  g_autofree char *name = bt_dxf_unescape (layer);

  return g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), LONGEST_NAME));
}

static bool
add_curve (const BtFragment *whole, bool is_joined, gpointer data)
{
  Reader *reader = data;
  g_autofree char *name = name_for (reader, whole->layer);
  g_autofree char *layer = g_ascii_strup (whole->layer, -1);
  g_autofree char *group = g_strdup_printf ("%06x %d %d %s", whole->style.stroke,
                                            whole->style.dashed, whole->hidden, layer);

  reader->nodes += whole->nurbs ? whole->nurbs->count : bt_path_node_cost (whole->path);
  if (!bt_check_node_count (reader->nodes, reader->error))
    return false;

  BtCurve *curve = whole->nurbs ? bt_curve_new (name) : bt_curve_of_path (name, whole->path);

  if (whole->nurbs)
    bt_curve_set_nurbs (curve, whole->nurbs);
  curve->hidden = whole->hidden;
  curve->style = whole->style;
  bt_document_add (reader->document, curve);
  if (curve->closed)
    bt_nesting_add (reader->nesting, group, BT_HOLES_NESTED, whole->path);
  return bt_check_curve_count (bt_document_curve_count (reader->document), reader->error);
}

static void
apply_unit (Reader *reader)
{
  BtVec size = bt_box_size (bt_fragments_box (reader->fragments));
  BtDxfScale scale = bt_dxf_scale (&reader->unit_hints, fmax (size.x, size.y), reader->options);
  BtAffine scaling =
      bt_affine_scale (bt_vec (0, 0), (BtVec) { scale.factor, scale.factor, scale.factor });

  reader->document->unit = scale.unit;
  if (scale.factor != 1)
    bt_fragments_transform (reader->fragments, &scaling);
}

static bool
read_drawing (Reader *reader)
{
  Placement top = { bt_affine_shift (bt_vec (0, 0)), DEFAULT_LAYER };

  survey (reader, reader->text);
  for (guint i = 0; i < reader->sections->len; i++)
    if (!read_entities (reader, g_array_index (reader->sections, BtDxfCursor, i), &top))
      return false;

  bt_lay_flat (reader->fragments, reader->options);
  apply_unit (reader);
  return bt_check_extent (bt_fragments_box (reader->fragments), reader->error) &&
         bt_chain (reader->fragments, &(BtChaining) { reader->options, reader->document->unit,
                                                      false, add_curve, reader });
}

BtDocument *
bt_dxf_read (GBytes *bytes, const BtReadOptions *options, GError **error)
{
  g_autofree char *text = bt_dxf_decode (bytes, options->notes, error);
  g_autoptr (BtDocument) document = bt_document_new ();
  g_autoptr (GHashTable) blocks = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (BtDxfLayers) layers = bt_dxf_layers_new ();
  g_autoptr (BtNesting) nesting = bt_nesting_new (document);
  g_autoptr (BtSkipped) skipped = bt_skipped_new ();
  g_autoptr (GArray) fragments = bt_fragments_new ();
  g_autoptr (GArray) sections = g_array_new (FALSE, FALSE, sizeof (BtDxfCursor));
  Reader reader = { options, document,  blocks,   layers,        nesting,
                    skipped, fragments, sections, .error = error };

  if (!text || !bt_dxf_prepare (text, &reader.text, error) || !read_drawing (&reader))
    return NULL;

  bt_nesting_settle (nesting, options->notes);
  bt_skipped_report (skipped, options->notes);
  bt_note_if_empty (document, options->notes);
  return g_steal_pointer (&document);
}

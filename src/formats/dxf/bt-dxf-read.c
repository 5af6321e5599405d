#include "dxf/bt-dxf-read.h"

#include "bt-format-messages.h"
#include "dxf/bt-dxf-entities.h"
#include "import/bt-skipped.h"
#include "import/bt-text.h"

#include "dxf/bt-dxf-decode.h"
#include "dxf/bt-dxf-drawing.h"
#include "dxf/bt-dxf-hatch.h"
#include "dxf/bt-dxf-layers.h"
#include "dxf/bt-dxf-mesh.h"
#include "dxf/bt-dxf-polyline.h"
#include "dxf/bt-dxf-text.h"
#include "import/bt-append.h"
#include "import/bt-cutter.h"
#include <glib/gi18n.h>

/* Of blocks within blocks. Each level takes stack. */
#define MAX_BLOCK_DEPTH 64
/* Lines of blocks, each counted as often as it is inserted. A long line counts as several.
 * Fewer would refuse large arrays of blocks; more let a runaway file work for longer. */
#define MAX_LINES_READ 6e7
#define BYTES_PER_LINE 64.0
/* DXF's own limit, in bytes. */
#define LONGEST_VALUE 2049
/* A fit point ends a cubic, which takes three control points. */
#define NODES_PER_FIT_POINT 3

/* The segments of a spline are apart beyond this share of their size. */
#define BROKEN 1e-9

/* As a share of its size: a polyline of one width up to this is a line that is drawn so wide. */
#define WIDEST_STROKE 0.01

typedef struct {
  BtDxfCursor body;
  BtVec base;
  BtApparelTitle title;
  bool is_open; /* it is being inserted, and so may not be again */
} Block;

typedef struct {
  const BtReadOptions *options;
  GHashTable *blocks; /* by name in upper case */
  BtDxfLayers *layers;
  BtSkipped *skipped;
  GPtrArray *pieces; /* of BtDxfPiece */
  GHashTable *sizes; /* from the name of a pattern piece to the first block that has it, or NULL for
                        several */
  GArray *sections;  /* of BtDxfCursor: where entities start */
  BtDxfCursor text;
  BtDxfUnitHints unit_hints;
  gint64 min_nodes; /* that the fragments so far will take */
  int labels;
  int strokes; /* that a width has made */
  BtCutter cutter;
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
  BtDxfPiece *piece;
} Placement;

static bool read_entities (Reader *reader, BtDxfCursor cursor, const Placement *placement);

static Block *
block_new (const BtDxfEntity *start, BtDxfCursor body)
{
  Block *block = g_new (Block, 1);

  *block = (Block) { body, bt_dxf_entity_point (start, BT_CODE_POINT, bt_vec (0, 0)) };
  return block;
}

static void
block_free (gpointer block)
{
  g_free (((Block *) block)->title.name);
  g_free (((Block *) block)->title.size);
  g_free (block);
}

static void
note_piece (Reader *reader, const Block *block)
{
  if (block && block->title.name)
    g_hash_table_insert (
        reader->sizes, g_strdup (block->title.name),
        g_hash_table_contains (reader->sizes, block->title.name) ? NULL : (gpointer) block);
}

/* Notes what the entities depend on, wherever in the file that stands. */
static void
survey (Reader *reader, BtDxfCursor cursor)
{
  g_auto (BtDxfEntity) entity = bt_dxf_entity_make ();
  Block *block = NULL;

  while (bt_dxf_next_entity (&cursor, &entity)) {
    const char *name = bt_dxf_entity_text (&entity, BT_CODE_NAME, "");

    bt_dxf_unit_hints_add (&reader->unit_hints, &entity);
    bt_dxf_layers_add (reader->layers, &entity);
    if (bt_dxf_entity_is (&entity, "SECTION") && g_str_equal (name, "ENTITIES")) {
      g_array_append_val (reader->sections, cursor);
    } else if (bt_dxf_entity_is (&entity, "BLOCK")) {
      block = block_new (&entity, cursor);
      g_hash_table_insert (reader->blocks, g_ascii_strup (name, -1), block);
    } else if (bt_dxf_entity_is (&entity, "ENDBLK")) {
      note_piece (reader, g_steal_pointer (&block));
    } else if (block) {
      bt_apparel_title_add (&block->title, &entity);
    }
  }
}

/* A piece's name has its size too, if there are several. */
static BtDxfPiece *
piece_for (Reader *reader, const Block *block, const Placement *placement)
{
  const BtApparelTitle *title = &block->title;

  if (!title->name || reader->options->literal || reader->pieces->len > BT_MAX_LISTED)
    return placement->piece;
  return bt_dxf_pieces_add (
      reader->pieces,
      g_strjoin (" ", title->name,
                 g_hash_table_lookup (reader->sizes, title->name) ? NULL : title->size, NULL));
}

/* What a block has on the default layer takes the layer of the insert. */
static const char *
layer_of (const BtDxfEntity *entity, const Placement *placement)
{
  const char *layer = bt_dxf_entity_text (entity, BT_CODE_LAYER, BT_DXF_DEFAULT_LAYER);

  return g_str_equal (layer, BT_DXF_DEFAULT_LAYER) || strlen (layer) > LONGEST_VALUE
             ? placement->layer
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
                                         style_of (reader, insert, placement), is_frozen,
                                         piece_for (reader, block, placement) });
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
keep_unbroken_runs (GArray *fragments, const BtFragment *whole)
{
  int count = bt_path_segment_count (whole->path);

  for (int first = 0, end = 1; end <= count; end++) {
    if (end < count && !breaks_before (whole->path, end))
      continue;

    BtFragment run = *whole;

    run.path = bt_path_new (false);
    bt_path_append_range (run.path, whole->path, first, end);
    g_array_append_val (fragments, run);
    first = end;
  }
}

static bool
keep_fragment (Reader *reader, GArray *fragments, BtFragment *fragment, const BtDxfEntity *entity,
               const Placement *placement)
{
  fragment->layer = layer_of (entity, placement);
  fragment->guide = !bt_dxf_layers_plots (reader->layers, fragment->layer);
  if (fragment->style.has_fill)
    fragment->style.fill = style_of (reader, entity, placement).stroke;
  else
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
    keep_unbroken_runs (fragments, fragment);
  } else if (bt_path_segment_count (fragment->path) > 0) {
    g_array_append_val (fragments, *fragment);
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

/* Each of the closed paths is in the entity's object coordinates, at this height. Takes them over.
 */
static bool
keep_loops (Reader *reader, GPtrArray *paths, double height, bool is_solid,
            const BtDxfEntity *entity, const Placement *placement)
{
  g_autoptr (GPtrArray) loops = paths;
  BtAffine space = bt_dxf_object_space (entity);
  bool kept = true;

  space.shift = bt_scale (space.z_axis, height);
  for (guint i = 0; i < loops->len && kept; i++) {
    BtFragment loop = { bt_path_transformed (loops->pdata[i], &space), .style.has_fill = is_solid };

    kept = keep_fragment (reader, placement->piece->loops, &loop, entity, placement);
    bt_fragment_clear (&loop);
  }
  return kept;
}

/* Takes them over. */
static bool
keep_edges (Reader *reader, GArray *pairs, const BtDxfEntity *entity, const Placement *placement)
{
  g_autoptr (GArray) ends = pairs;
  bool kept = true;

  for (guint i = 0; i + 1 < ends->len && kept; i += 2) {
    BtFragment edge = { bt_path_new (false) };

    bt_append_line (edge.path, g_array_index (ends, BtVec, i), g_array_index (ends, BtVec, i + 1));
    kept = keep_fragment (reader, placement->piece->edges, &edge, entity, placement);
    bt_fragment_clear (&edge);
  }
  return kept;
}

/* Takes over its text. */
static void
keep_label (Reader *reader, BtLabel label, const BtDxfEntity *entity, const Placement *placement)
{
  const char *layer = layer_of (entity, placement);
  bool is_field =
      g_hash_table_size (reader->sizes) > 0 && label.grain == 0 && bt_apparel_is_field (label.text);
  bool shows = !placement->is_frozen && !bt_dxf_layers_is_hidden (reader->layers, layer) &&
               bt_dxf_layers_plots (reader->layers, layer);

  bt_dxf_label_transform (&label, &placement->to_document);
  if (*label.text && !is_field && shows && reader->labels < BT_MAX_LISTED) {
    reader->labels++;
    g_array_append_val (placement->piece->labels, label);
    return;
  }
  if (*label.text && !is_field)
    bt_skipped_add (reader->skipped, entity->type);
  g_free (label.text);
}

/* Returns whether the entity is a notch, a grain line or other such mark of a pattern piece. */
static bool
read_piece_mark (Reader *reader, const BtDxfEntity *entity, const Placement *placement)
{
  BtApparelRole role =
      placement->piece->name ? bt_apparel_role (layer_of (entity, placement)) : BT_APPAREL_OTHER;
  BtLabel mark = { .point = bt_dxf_entity_point (entity, BT_CODE_POINT, bt_vec (0, 0)) };
  BtVec along = bt_sub (bt_dxf_entity_point (entity, BT_CODE_SECOND_POINT, mark.point), mark.point);
  bool is_line = bt_dxf_entity_is (entity, "LINE");

  if (role == BT_APPAREL_NOTCH && (is_line || bt_dxf_entity_is (entity, "POINT"))) {
    bt_dxf_label_transform (&mark, &placement->to_document);
    if (placement->piece->notches->len < BT_MAX_LISTED)
      g_array_append_val (placement->piece->notches, mark);
    return true;
  }
  if (role == BT_APPAREL_GRAIN && is_line)
    keep_label (reader,
                (BtLabel) { g_strdup (placement->piece->name), mark.point, 0,
                            bt_degrees (bt_heading (along)), bt_norm (along) },
                entity, placement);
  return role == BT_APPAREL_BOOKKEEPING || (role == BT_APPAREL_GRAIN && is_line);
}

static bool
read_polyline (Reader *reader, const BtDxfEntity *entity, BtDxfCursor *cursor,
               const Placement *placement)
{
  g_auto (BtDxfPolyline) polyline = bt_dxf_polyline_read (entity, cursor);
  g_auto (BtFragment) line = { bt_path_new (false) };
  BtVec widths = bt_dxf_polyline_widths (&polyline);

  bt_dxf_polyline_append (&polyline, line.path);

  BtBox box = bt_path_control_box (line.path);

  if (widths.y > 0 && !reader->options->literal &&
      bt_check_extent (bt_box_grow (box, widths.y), NULL) &&
      (widths.x < widths.y || widths.y > WIDEST_STROKE * bt_box_diagonal (box))) {
    g_autoptr (GPtrArray) bands = bt_dxf_polyline_bands (&polyline);
    GPtrArray *area = bands->len > 0 ? bt_cutter_fill (&reader->cutter, bands, false) : NULL;

    if (area)
      return keep_loops (reader, area, g_array_index (polyline.vertices, BtDxfVertex, 0).point.z,
                         true, entity, placement);
  }
  line.width = widths.y;
  reader->strokes += widths.y > 0;
  if (!(bt_dxf_entity_is (entity, "POLYLINE") &&
        (bt_dxf_entity_integer (entity, BT_CODE_FLAGS, 0) & BT_DXF_POLYLINE_3D)))
    bt_fragment_transform (&line, (BtAffine[]) { bt_dxf_object_space (entity) });
  return keep_fragment (reader, placement->piece->lines, &line, entity, placement);
}

static bool
read_shown_entity (Reader *reader, const BtDxfEntity *entity, BtDxfCursor *cursor,
                   const Placement *placement)
{
  g_auto (BtFragment) fragment = { 0 };
  GArray *edges = bt_dxf_face_edges (entity, cursor);

  if (edges)
    return keep_edges (reader, edges, entity, placement);
  if (bt_dxf_entity_is (entity, "INSERT"))
    return read_insert (reader, entity, placement);
  if (bt_dxf_entity_is (entity, "LWPOLYLINE") || bt_dxf_entity_is (entity, "POLYLINE"))
    return read_polyline (reader, entity, cursor, placement);
  if (bt_dxf_entity_is (entity, "HATCH"))
    return keep_loops (reader, bt_dxf_hatch_loops (entity),
                       bt_dxf_entity_number (entity, BT_CODE_POINT_Z, 0),
                       bt_dxf_entity_integer (entity, BT_CODE_IS_SOLID, 0), entity, placement);
  if (bt_dxf_entity_geometry (entity, &fragment))
    return keep_fragment (reader, placement->piece->lines, &fragment, entity, placement);
  if (bt_dxf_is_text (entity))
    keep_label (reader, bt_dxf_label_of (entity), entity, placement);
  else
    bt_skipped_add (reader->skipped, entity->type);
  return true;
}

static bool
read_entity (Reader *reader, const BtDxfEntity *entity, BtDxfCursor *cursor,
             const Placement *placement)
{
  if (bt_dxf_entity_is (entity, "SEQEND") || bt_dxf_entity_is (entity, "VERTEX") ||
      read_piece_mark (reader, entity, placement))
    return true;
  if (bt_dxf_entity_integer (entity, BT_CODE_IN_PAPER_SPACE, 0) == 1)
    bt_skipped_add (reader->skipped, _ ("entity in paper space"));
  else if (bt_dxf_entity_integer (entity, BT_CODE_INVISIBLE, 0) == 1)
    bt_skipped_add (reader->skipped, _ ("invisible entity"));
  else
    return check_size (reader, entity) && read_shown_entity (reader, entity, cursor, placement);
  return true;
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

static BtDocument *
read_drawing (Reader *reader)
{
  Placement top = { bt_affine_shift (bt_vec (0, 0)), BT_DXF_DEFAULT_LAYER,
                    .piece = reader->pieces->pdata[0] };
  GPtrArray *notes = reader->options->notes;

  survey (reader, reader->text);
  for (guint i = 0; i < reader->sections->len; i++)
    if (!read_entities (reader, g_array_index (reader->sections, BtDxfCursor, i), &top))
      return NULL;

  BtDocument *document =
      bt_dxf_pieces_finish (reader->pieces, &reader->unit_hints, reader->options, reader->error);

  if (!document)
    return NULL;
  if (reader->strokes > 0)
    bt_notes_add (notes,
                  _ ("Narrow polylines give their centre lines, and keep their width as a style."));
  bt_cutter_report (&reader->cutter, notes);
  bt_skipped_report (reader->skipped, notes);
  bt_note_if_empty (document, notes);
  return document;
}

BtDocument *
bt_dxf_read (GBytes *bytes, const BtReadOptions *options, GError **error)
{
  g_autofree char *text = bt_dxf_decode (bytes, options->notes, error);
  g_autoptr (GHashTable) blocks =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, block_free);
  g_autoptr (GHashTable) sizes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (BtDxfLayers) layers = bt_dxf_layers_new ();
  g_autoptr (BtSkipped) skipped = bt_skipped_new ();
  g_autoptr (GPtrArray) pieces = bt_dxf_pieces_new ();
  g_autoptr (GArray) sections = g_array_new (FALSE, FALSE, sizeof (BtDxfCursor));
  Reader reader = { options, blocks, layers, skipped, pieces, sizes, sections, .error = error };

  return text && bt_dxf_prepare (text, &reader.text, error) ? read_drawing (&reader) : NULL;
}

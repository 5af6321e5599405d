#include "dxf/bt-dxf-write.h"

#include "dxf/bt-dxf-codes.h"
#include "dxf/bt-dxf-paths.h"
#include "dxf/bt-dxf-skeleton.h"
#include "dxf/bt-dxf-writer.h"
#include "primitives/bt-label-layout.h"
#include "solved/bt-slits.h"

#define FORBIDDEN_IN_NAMES "<>/\\\":;?*|=,`^%"
/* In bytes: DXF's 255, and R12's 31, less room for a number. */
#define LONGEST_NAME 246
#define LONGEST_R12_NAME 26

/* A name that is too long keeps so many characters of its end, where a ring has its distance. */
#define KEPT_END 12

/* In ASCII. Whatever would start one of TEXT's own codes is written so that it does not. */
static char *
encoded (const char *text)
{
  g_autofree gunichar2 *units = g_utf8_to_utf16 (text, -1, NULL, NULL, NULL);
  GString *out = g_string_new (NULL);

  for (int i = 0; units && units[i]; i++) {
    bool starts_escape = units[i] == '\\' && units[i + 1] && units[i + 2] == '+';

    if (units[i] > '~' || starts_escape)
      g_string_append_printf (out, "\\U+%04X", units[i]);
    else if (units[i] == '%' && (units[i + 1] == '%' || (i > 0 && units[i - 1] == '%')))
      g_string_append (out, "%%%");
    else if (units[i] == '^')
      g_string_append (out, "^ ");
    else
      g_string_append_c (out, (char) units[i]);
  }
  return g_string_free (out, FALSE);
}

static void
write_text (BtDxfWriter *writer, const BtLettering *line, const BtView *view, const char *layer)
{
  g_autofree char *text = encoded (line->text);

  bt_dxf_begin_entity (writer, "TEXT", "AcDbText", BT_DXF_MODEL_SPACE, layer);
  bt_dxf_append_point (writer, BT_CODE_POINT, bt_view_screen_to_plane (view, line->start), 3);
  bt_dxf_append_number (writer, BT_CODE_TEXT_HEIGHT,
                        BT_DXF_CAPITAL_HEIGHT * line->size * writer->scale);
  bt_dxf_append_text (writer, BT_CODE_TEXT, text);
  bt_dxf_append_number (writer, BT_CODE_ROTATION, -bt_degrees (bt_heading (line->direction)));
  /* The format wants it twice. */
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbText");
}

/* Writes a label of a document in this unit: a TEXT for each line, and LINEs for its grain line. */
static void
dxf_write_label (BtDxfWriter *writer, const BtLabel *label, BtUnit unit, const char *layer)
{
  const BtView flipped = { .scale = 1 };
  g_auto (BtLabelLayout) layout = bt_label_layout (label, unit, &flipped);

  for (guint i = 0; i < layout.lines->len; i++)
    write_text (writer, &g_array_index (layout.lines, BtLettering, i), &flipped, layer);
  for (int i = 0; i < bt_path_segment_count (layout.grain); i++) {
    const BtControlPoint *ends = bt_path_control_polygon (layout.grain, i).at;

    bt_dxf_write_line (writer, bt_view_screen_to_plane (&flipped, ends[0].point),
                       bt_view_screen_to_plane (&flipped, ends[1].point), layer);
  }
}

static void
append_legal (GString *legal, gunichar2 code_unit, bool is_r12)
{
  if (is_r12)
    g_string_append_c (legal, code_unit < 128 && (g_ascii_isalnum (code_unit) || code_unit == '-')
                                  ? g_ascii_toupper ((char) code_unit)
                                  : '_');
  else if (code_unit > '~')
    g_string_append_printf (legal, "\\U+%04X", code_unit);
  else
    g_string_append_c (
        legal, code_unit < ' ' || strchr (FORBIDDEN_IN_NAMES, code_unit) ? '_' : (char) code_unit);
}

/* Names are in ASCII with escapes, and some characters are not allowed even so. */
static char *
legal_name (const char *name, bool is_r12)
{
  g_autofree char *trimmed = g_strstrip (is_r12 ? g_str_to_ascii (name, "C") : g_strdup (name));
  glong count = 0;
  g_autofree gunichar2 *code_units = g_utf8_to_utf16 (trimmed, -1, NULL, &count, NULL);
  g_autoptr (GString) end = g_string_new (NULL);
  GString *legal = g_string_new (count == 0 ? "_" : NULL);

  for (glong i = MAX (count - KEPT_END, 0); i < count; i++)
    append_legal (end, code_units[i], is_r12);
  for (glong i = 0;
       i < count - KEPT_END &&
       legal->len + end->len < (is_r12 ? LONGEST_R12_NAME : LONGEST_NAME - strlen ("\\U+0000"));
       i++)
    append_legal (legal, code_units[i], is_r12);
  return g_string_free (g_string_append (legal, end->str), FALSE);
}

/* Curves of one name, in any case, share a layer, and no others do. */
static const char *
layer_for (BtDxfWriter *writer, const char *name)
{
  g_autofree char *key = g_ascii_strdown (name, -1);
  const char *known = g_hash_table_lookup (writer->layers_by_key, key);

  if (known)
    return known;

  g_autofree char *legal = legal_name (name, bt_dxf_is_r12 (writer));
  char *layer = g_strdup (legal);

  for (guint number = writer->layers->len;
       !g_hash_table_add (writer->taken_layers, g_ascii_strdown (layer, -1)); number++) {
    g_free (layer);
    layer = g_strdup_printf ("%s_%u", legal, number);
  }
  g_ptr_array_add (writer->layers, layer);
  g_hash_table_insert (writer->layers_by_key, g_steal_pointer (&key), layer);
  return layer;
}

static void
write_notches (BtDxfWriter *writer, const BtScene *scene, int curve)
{
  g_autoptr (GArray) slits = bt_scene_slits (scene, curve);

  for (guint i = 0; i < slits->len; i++)
    bt_dxf_write_line (writer, g_array_index (slits, BtSlit, i).mouth,
                       g_array_index (slits, BtSlit, i).tip, layer_for (writer, "Notches"));
}

static void
write_entities (BtDxfWriter *writer, const BtScene *scene)
{
  bt_dxf_begin_section (writer, "ENTITIES");
  BT_FOR_EXPORTED (i, scene) {
    const BtOutline *outline = bt_scene_outline (scene, i);
    g_autofree char *name = bt_scene_name (scene, i);

    if (!writer->options->artboard.outlines)
      writer->style = bt_scene_style (scene, i);
    bt_dxf_write_path (writer, outline->path, bt_solution_exact_nurbs (outline->solution),
                       layer_for (writer, name));
    writer->style = (BtStyle) { 0 };
    write_notches (writer, scene, i);
  }
  for (int i = 0; i < bt_list_count (scene->document->labels); i++)
    if (bt_scene_shows_label (scene, i))
      dxf_write_label (writer, bt_document_label (scene->document, i), scene->document->unit,
                       layer_for (writer, "Labels"));
  bt_dxf_append_text (writer, BT_CODE_TYPE, "ENDSEC");
}

/* What has been written so far, for the caller to free. The writer starts afresh. */
static char *
steal_text (BtDxfWriter *writer)
{
  char *written = g_string_free (writer->out, FALSE);

  writer->out = g_string_new (NULL);
  return written;
}

/* DXF knows neither points nor pixels, and programs that need plain arcs heed no unit. */
static BtUnit
unit_of_file (BtUnit own, BtDxfFlavour flavour)
{
  return own == BT_UNIT_PT || own == BT_UNIT_PX || flavour == BT_DXF_PLAIN || flavour == BT_DXF_R12
             ? BT_UNIT_MM
             : own;
}

GBytes *
bt_dxf_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  BtUnit own = scene->document->unit;
  BtUnit unit = unit_of_file (own, options->dxf);
  g_autoptr (GPtrArray) layers = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) layers_by_key =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) taken_layers =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  BtDxfWriter writer = {
    .out = g_string_new (NULL),
    .options = options,
    .unit = unit,
    .scale = bt_unit_in_mm (own) / bt_unit_in_mm (unit),
    .next_handle = BT_DXF_FIRST_FREE_HANDLE,
    .layers = layers,
    .layers_by_key = layers_by_key,
    .taken_layers = taken_layers,
  };

  /* Back to front, since the tables list the entities' layers and the header counts all handles. */
  layer_for (&writer, "0");
  write_entities (&writer, scene);
  if (!bt_dxf_is_r12 (&writer))
    bt_dxf_write_objects (&writer);
  bt_dxf_append_text (&writer, BT_CODE_TYPE, "EOF");

  g_autofree char *end = steal_text (&writer);

  bt_dxf_write_tables (&writer);
  if (!bt_dxf_is_r12 (&writer))
    bt_dxf_write_blocks (&writer);

  g_autofree char *middle = steal_text (&writer);

  bt_dxf_write_header (&writer, bt_scene_bounds (scene));
  g_string_append (writer.out, middle);
  g_string_append (writer.out, end);
  return g_string_free_to_bytes (writer.out);
}

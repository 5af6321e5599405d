#include "svg/bt-svg-write.h"

#include "bt-number.h"

#define INKSCAPE_NAMESPACE "http://www.inkscape.org/namespaces/inkscape"

/* Coordinates get this many more decimals than the tolerance, so that rounding adds a hundredth of
 * it at most, and never fewer than the minimum. More would only lengthen the file. */
#define GUARD_DECIMALS 2
#define MIN_DECIMALS 4
/* For a stroke's width in mm, and its opacity. */
#define STYLE_DECIMALS 2

typedef struct {
  GString *out;
  GHashTable *ids; /* each id in use, with how often it was asked for */
  int decimals;
} Writer;

static bool
is_xml_character (gunichar c)
{
  return c >= ' ' && c != 0xfffe && c != 0xffff;
}

static char *
escape (const char *text)
{
  g_autoptr (GString) legal = g_string_new (NULL);

  for (const char *c = text; *c; c = g_utf8_next_char (c))
    g_string_append_unichar (legal,
                             is_xml_character (g_utf8_get_char (c)) ? g_utf8_get_char (c) : ' ');
  return g_markup_escape_text (legal->str, -1);
}

/* An id must be a unique XML name, so the name itself goes into a title and a label. */
static const char *
unique_id (Writer *writer, const char *name)
{
  g_autofree char *ascii = g_str_to_ascii (name, "C");
  g_autofree char *base = g_strconcat (g_ascii_isalpha (*ascii) ? "" : "_", ascii, NULL);

  g_strcanon (base, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-", '_');

  char *id = g_strdup (base);

  while (g_hash_table_contains (writer->ids, id)) {
    int *uses = g_hash_table_lookup (writer->ids, base);

    g_free (id);
    id = g_strdup_printf ("%s-%d", base, 1 + ++*uses);
  }
  g_hash_table_insert (writer->ids, id, g_new0 (int, 1));
  return id;
}

static void
append_name (Writer *writer, const char *name)
{
  g_autofree char *label = escape (name);

  g_string_append_printf (writer->out, " id=\"%s\" inkscape:label=\"%s\"", unique_id (writer, name),
                          label);
}

static void
append_point (Writer *writer, BtVec point)
{
  g_string_append_c (writer->out, ' ');
  g_string_append (writer->out, bt_number_rounded (point.x, writer->decimals).text);
  g_string_append_c (writer->out, ',');
  g_string_append (writer->out, bt_number_rounded (point.y, writer->decimals).text);
}

static void
append_outline (Writer *writer, const BtStroke *stroke)
{
  for (int i = 0; i < bt_path_segment_count (stroke->path); i++) {
    BtSegment segment = bt_path_segment (stroke->path, i);

    if (bt_stroke_starts_at (stroke, i)) {
      g_string_append (writer->out, i > 0 ? " M" : "M");
      append_point (writer, bt_segment_start (&segment));
    }
    g_string_append (writer->out, segment.degree == 1 ? " L" : " C");
    for (int j = 1; j <= segment.degree; j++)
      append_point (writer, segment.controls[j].point);
  }
  if (bt_path_is_closed (stroke->path))
    g_string_append (writer->out, " Z");
}

static void
append_stroke (Writer *writer, const BtStroke *stroke, const char *indent)
{
  GString *out = writer->out;
  g_autofree char *title = stroke->name ? escape (stroke->name) : NULL;

  g_string_append_printf (out, "%s<path", indent);
  if (stroke->name)
    append_name (writer, stroke->name);
  g_string_append_printf (out, " fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\"",
                          stroke->colour.rgb,
                          bt_number_rounded (stroke->width, STYLE_DECIMALS).text);
  if (stroke->colour.alpha < 1)
    g_string_append_printf (out, " stroke-opacity=\"%s\"",
                            bt_number_rounded (stroke->colour.alpha, STYLE_DECIMALS).text);
  g_string_append (out, " d=\"");
  append_outline (writer, stroke);
  if (title)
    g_string_append_printf (out, "\"><title>%s</title></path>\n", title);
  else
    g_string_append (out, "\"/>\n");
}

static void
append_layer (Writer *writer, const BtLayer *layer)
{
  if (layer->name) {
    g_string_append (writer->out, "  <g inkscape:groupmode=\"layer\"");
    append_name (writer, layer->name);
    g_string_append (writer->out, ">\n");
  }
  for (guint i = 0; i < layer->strokes->len; i++)
    append_stroke (writer, &g_array_index (layer->strokes, BtStroke, i),
                   layer->name ? "    " : "  ");
  if (layer->name)
    g_string_append (writer->out, "  </g>\n");
}

GBytes *
bt_svg_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  g_return_val_if_fail (scene != NULL && options != NULL && options->artboard.tolerance > 0, NULL);

  g_autoptr (BtArtboard) artboard = bt_artboard_new (scene, &options->artboard);
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  int decimals =
      MAX (GUARD_DECIMALS + (int) ceil (-log10 (options->artboard.tolerance)), MIN_DECIMALS);
  Writer writer = { g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"), ids, decimals };
  BtNumberText width = bt_number_rounded (artboard->width, decimals);
  BtNumberText height = bt_number_rounded (artboard->height, decimals);

  g_string_append_printf (
      writer.out,
      "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:inkscape=\"" INKSCAPE_NAMESPACE "\"\n"
      "     width=\"%smm\" height=\"%smm\" viewBox=\"0 0 %s %s\"\n"
      "     stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
      width.text, height.text, width.text, height.text);
  for (guint i = 0; i < artboard->layers->len; i++)
    append_layer (&writer, &g_array_index (artboard->layers, BtLayer, i));
  g_string_append (writer.out, "</svg>\n");
  return g_string_free_to_bytes (writer.out);
}

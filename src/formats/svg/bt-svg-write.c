#include "svg/bt-svg-write.h"

#include "bt-number.h"
#include <unicode/ubidi.h>

#define INKSCAPE_NAMESPACE "http://www.inkscape.org/namespaces/inkscape"

/* Coordinates get this many more decimals than the tolerance, so that rounding adds a hundredth of
 * it at most, and never fewer than the minimum. More would only lengthen the file. */
#define GUARD_DECIMALS 2
#define MIN_DECIMALS 4
/* For a stroke's width in mm, and its opacity. */
#define STYLE_DECIMALS 4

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
append_path (Writer *writer, const BtPath *path, bool is_first)
{
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    if (bt_subpath_starts_at (path, i)) {
      g_string_append (writer->out, is_first && i == 0 ? "M" : " M");
      append_point (writer, bt_segment_start (&segment));
    }
    g_string_append (writer->out, segment.degree == 1 ? " L" : " C");
    for (int j = 1; j <= segment.degree; j++)
      append_point (writer, segment.controls[j].point);
  }
  if (bt_path_is_closed (path))
    g_string_append (writer->out, " Z");
}

static void
append_fill (GString *out, const BtShape *shape)
{
  g_string_append_printf (out, " fill=\"%s\"",
                          shape->fill.alpha > 0 ? bt_rgb_text (shape->fill.rgb).text : "none");
  if (shape->fill.alpha > 0 || shape->paths->len > 1)
    g_string_append (out, " fill-rule=\"evenodd\"");
}

static void
append_stroke (GString *out, const BtShape *shape)
{
  BtDashes dashes = shape->dashes;

  g_string_append_printf (out, " stroke=\"%s\" stroke-width=\"%s\"",
                          bt_rgb_text (shape->stroke.rgb).text,
                          bt_number_rounded (shape->width, STYLE_DECIMALS).text);
  if (shape->stroke.alpha < 1)
    g_string_append_printf (out, " stroke-opacity=\"%s\"",
                            bt_number_rounded (shape->stroke.alpha, STYLE_DECIMALS).text);
  if (dashes.period > 0)
    g_string_append_printf (out, " stroke-dasharray=\"%s %s\"",
                            bt_number_rounded (dashes.dash, STYLE_DECIMALS).text,
                            bt_number_rounded (dashes.period - dashes.dash, STYLE_DECIMALS).text);
}

static void
append_shape (Writer *writer, const BtShape *shape, const char *indent)
{
  GString *out = writer->out;
  g_autofree char *title = shape->name ? escape (shape->name) : NULL;

  g_string_append_printf (out, "%s<path", indent);
  if (shape->name)
    append_name (writer, shape->name);
  append_fill (out, shape);
  if (shape->stroke.alpha > 0)
    append_stroke (out, shape);
  g_string_append (out, " d=\"");
  for (guint i = 0; i < shape->paths->len; i++)
    append_path (writer, shape->paths->pdata[i], i == 0);
  if (title)
    g_string_append_printf (out, "\"><title>%s</title></path>\n", title);
  else
    g_string_append (out, "\"/>\n");
}

/* By its first letter that has a direction, as Pango takes it. */
static bool
runs_leftward (const char *text)
{
  g_autofree gunichar2 *units = g_utf8_to_utf16 (text, -1, NULL, NULL, NULL);

  return units && ubidi_getBaseDirection (units, -1) == UBIDI_RTL;
}

static void
append_lettering (Writer *writer, const BtLettering *line)
{
  g_autofree char *text = escape (line->text);
  BtNumberText x = bt_number_rounded (line->start.x, writer->decimals);
  BtNumberText y = bt_number_rounded (line->start.y, writer->decimals);
  double degrees = bt_degrees (bt_heading (line->direction));

  g_string_append_printf (writer->out,
                          "    <text x=\"%s\" y=\"%s\" font-family=\"" BT_LETTERING_FAMILY
                          ", sans-serif\" font-size=\"%s\"",
                          x.text, y.text, bt_number_rounded (line->size, STYLE_DECIMALS).text);
  g_string_append (writer->out, runs_leftward (line->text)
                                    ? " direction=\"rtl\" text-anchor=\"end\""
                                    : " direction=\"ltr\"");
  if (degrees != 0)
    g_string_append_printf (writer->out, " transform=\"rotate(%s %s %s)\"",
                            bt_number_rounded (degrees, STYLE_DECIMALS).text, x.text, y.text);
  g_string_append_printf (writer->out, " xml:space=\"preserve\">%s</text>\n", text);
}

static void
append_layer (Writer *writer, const BtLayer *layer)
{
  if (layer->name) {
    g_string_append (writer->out, "  <g inkscape:groupmode=\"layer\"");
    append_name (writer, layer->name);
    g_string_append (writer->out, ">\n");
  }
  for (guint i = 0; i < layer->shapes->len; i++)
    append_shape (writer, &g_array_index (layer->shapes, BtShape, i), layer->name ? "    " : "  ");
  for (guint i = 0; i < layer->lines->len; i++)
    append_lettering (writer, &g_array_index (layer->lines, BtLettering, i));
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
  double scale = options->for_clipboard ? 1 / BT_MM_PER_PIXEL : 1;

  g_string_append_printf (
      writer.out,
      "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:inkscape=\"" INKSCAPE_NAMESPACE "\"\n"
      "     width=\"%smm\" height=\"%smm\" viewBox=\"0 0 %s %s\"\n"
      "     stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
      width.text, height.text, bt_number_rounded (scale * artboard->width, decimals).text,
      bt_number_rounded (scale * artboard->height, decimals).text);
  if (options->for_clipboard)
    g_string_append_printf (writer.out, "<g transform=\"scale(%s)\">\n",
                            bt_number_exact (scale).text);
  for (guint i = 0; i < artboard->layers->len; i++)
    append_layer (&writer, &g_array_index (artboard->layers, BtLayer, i));
  g_string_append (writer.out, options->for_clipboard ? "</g>\n</svg>\n" : "</svg>\n");
  return g_string_free_to_bytes (writer.out);
}

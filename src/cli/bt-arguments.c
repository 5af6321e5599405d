#include "config.h"

#include "bt-arguments.h"

#include "bt-number.h"
#include "project/bt-option-json.h"

#include "model/bt-link.h"
#include <glib/gi18n.h>

/* Bounds far beyond any use, which keep the arithmetic finite. For lengths on the page, in mm: */
#define LARGEST_LENGTH 1e6
/* for a factor or a refit's tolerance, and for their reciprocals: */
#define LARGEST_SCALE 1e12
/* and in pixels to the inch: */
#define HIGHEST_RESOLUTION 60000
/* For milling: lengths in mm, and speeds by the minute. */
#define LEAST_CUT 0.001
#define LARGEST_CUT 1000
#define HIGHEST_SPEED 100000

/* The options as they were typed. Numbers are read here, since GOption's depend on the locale. */
typedef struct {
  char *algorithm, *scale, *units, *fair_tolerance, *refit_tolerance, *tolerance, *margin, *tile,
      *resolution, *spacing, *stations, *combination, *flavour;
  char *corners, *sheet;
  char *depth, *step_down, *feed, *safe_height, *spindle, *direction;
  char **settings, **words;
  gboolean unlink, closed, open, colours, comb, nodes, outlines, arcs, literal, centre_line,
      skip_blank, version;
} RawOptions;

static void
raw_options_clear (RawOptions *raw)
{
  g_free (raw->algorithm);
  g_free (raw->scale);
  g_free (raw->units);
  g_free (raw->tolerance);
  g_free (raw->margin);
  g_free (raw->fair_tolerance);
  g_free (raw->refit_tolerance);
  g_free (raw->tile);
  g_free (raw->resolution);
  g_free (raw->spacing);
  g_free (raw->stations);
  g_free (raw->combination);
  g_free (raw->flavour);
  g_free (raw->corners);
  g_free (raw->sheet);
  g_free (raw->depth);
  g_free (raw->step_down);
  g_free (raw->feed);
  g_free (raw->safe_height);
  g_free (raw->spindle);
  g_free (raw->direction);
  g_strfreev (raw->settings);
  g_strfreev (raw->words);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (RawOptions, raw_options_clear)

static void
add_input_options (GOptionContext *context, RawOptions *raw)
{
  const GOptionEntry entries[] = {
    { "algorithm", 0, 0, G_OPTION_ARG_STRING, &raw->algorithm,
      N_ ("Draw every curve with conic, four-point, bspline or rational-fit"), N_ ("NAME") },
    { "closed", 0, 0, G_OPTION_ARG_NONE, &raw->closed, N_ ("Close every curve") },
    { "open", 0, 0, G_OPTION_ARG_NONE, &raw->open, N_ ("Open every curve") },
    { "set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &raw->settings,
      N_ ("Set an option on every curve; may be repeated"), N_ ("KEY=VALUE") },
    { "scale", 0, 0, G_OPTION_ARG_STRING, &raw->scale, N_ ("Multiply all coordinates first"),
      N_ ("FACTOR") },
    { "units", 0, 0, G_OPTION_ARG_STRING, &raw->units,
      N_ ("The unit of an imported file that states none (mm)"), N_ ("UNIT") },
    { "literal", 0, 0, G_OPTION_ARG_NONE, &raw->literal,
      N_ ("Import a file as it is written, and mend nothing") },
    { "sheet", 0, 0, G_OPTION_ARG_STRING, &raw->sheet,
      N_ ("Trace what lies on a sheet of this size in mm, such as 297x210"), N_ ("WxH") },
    { "corners", 0, 0, G_OPTION_ARG_STRING, &raw->corners,
      N_ ("The pixels of that sheet’s corners, clockwise from its top left"), "X,Y,X,Y,X,Y,X,Y" },
    { "centre-line", 0, 0, G_OPTION_ARG_NONE, &raw->centre_line,
      N_ ("Trace the middle of a picture’s lines") },
    { "fair", 0, 0, G_OPTION_ARG_STRING, &raw->fair_tolerance,
      N_ ("Replace each curve by the fairest one of few nodes that stays this close to its nodes"),
      N_ ("TOLERANCE") },
    { "refit", 0, 0, G_OPTION_ARG_STRING, &raw->refit_tolerance,
      N_ ("Replace each curve by a fair conic curve of few nodes that stays this close"),
      N_ ("TOLERANCE") },
    { "combine", 0, 0, G_OPTION_ARG_STRING, &raw->combination,
      N_ ("Replace the closed curves by one part: union, subtract or intersect"), N_ ("HOW") },
    { "unlink", 0, 0, G_OPTION_ARG_NONE, &raw->unlink,
      N_ ("Turn every link into ordinary curves") },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
}

static void
add_output_options (GOptionContext *context, RawOptions *raw)
{
  const GOptionEntry entries[] = {
    { "tolerance", 0, 0, G_OPTION_ARG_STRING, &raw->tolerance,
      N_ ("How far exported geometry may stray (0.01)"), "MM" },
    { "margin", 0, 0, G_OPTION_ARG_STRING, &raw->margin, N_ ("The page margin (10)"), "MM" },
    { "colours", 0, 0, G_OPTION_ARG_NONE, &raw->colours, N_ ("Also draw the conic type colours") },
    { "comb", 0, 0, G_OPTION_ARG_NONE, &raw->comb, N_ ("Also draw the curvature comb") },
    { "nodes", 0, 0, G_OPTION_ARG_NONE, &raw->nodes, N_ ("Also draw the nodes") },
    { "outlines", 0, 0, G_OPTION_ARG_NONE, &raw->outlines,
      N_ ("Leave out fills, colours, widths and dashes") },
    { "tile", 0, 0, G_OPTION_ARG_STRING, &raw->tile,
      N_ ("Spread a PDF over sheets of a4, a3 or letter"), N_ ("PAPER") },
    { "skip-blank", 0, 0, G_OPTION_ARG_NONE, &raw->skip_blank,
      N_ ("Leave out the sheets that would be blank") },
    { "dxf", 0, 0, G_OPTION_ARG_STRING, &raw->flavour,
      N_ ("Write DXF as plain, spline, spans, cubics, arcs or r12"), N_ ("FLAVOUR") },
    { "arcs", 0, 0, G_OPTION_ARG_NONE, &raw->arcs,
      N_ ("Write DXF as one polyline of arcs a curve") },
    { "dpi", 0, 0, G_OPTION_ARG_STRING, &raw->resolution, N_ ("The resolution of a PNG (150)"),
      "DPI" },
    { "spacing", 0, 0, G_OPTION_ARG_STRING, &raw->spacing,
      N_ ("The most that the points of a CSV are apart"), "MM" },
    { "stations", 0, 0, G_OPTION_ARG_STRING, &raw->stations,
      N_ ("Give a CSV a row wherever x is a multiple of this"), "MM" },
    { "depth", 0, 0, G_OPTION_ARG_STRING, &raw->depth,
      N_ ("How deep G-code cuts the curves that have no depth"), "MM" },
    { "step-down", 0, 0, G_OPTION_ARG_STRING, &raw->step_down,
      N_ ("The most that it cuts at a time (1, or half the tool)"), "MM" },
    { "feed", 0, 0, G_OPTION_ARG_STRING, &raw->feed, N_ ("How fast it cuts, in mm a minute"),
      N_ ("SPEED") },
    { "direction", 0, 0, G_OPTION_ARG_STRING, &raw->direction,
      N_ ("Which way it runs: conventional or climb"), N_ ("WAY") },
    { "safe-height", 0, 0, G_OPTION_ARG_STRING, &raw->safe_height,
      N_ ("How high above the stock it travels (5)"), "MM" },
    { "spindle", 0, 0, G_OPTION_ARG_STRING, &raw->spindle,
      N_ ("Turns a minute, or 0 to leave the spindle alone (10000)"), N_ ("SPEED") },
    { "version", 0, 0, G_OPTION_ARG_NONE, &raw->version, N_ ("Print the version") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &raw->words, NULL,
      "report IN | convert IN OUT" },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
}

static bool
read_raw_options (RawOptions *raw, char **argv, GError **error)
{
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_auto (GStrv) copy = g_strdupv (argv);

  g_option_context_set_summary (context, _ ("report prints the solved geometry as JSON.\nconvert "
                                            "writes the format that OUT’s extension names."));
  add_input_options (context, raw);
  add_output_options (context, raw);
  return g_option_context_parse_strv (context, &copy, error);
}

static bool
read_number (const char *flag, const char *text, double minimum, double maximum, double *number,
             GError **error)
{
  if (!text || (bt_number_parse (text, number) && *number >= minimum && *number <= maximum))
    return true;
  return bt_fail (error, _ ("%s must be a number from %s to %s, not “%s”."), flag,
                  bt_number_exact (minimum).text, bt_number_exact (maximum).text, text);
}

/* Takes over `words`, the list of those that are allowed. */
static bool
reject_word (const char *flag, char *words, const char *word, GError **error)
{
  g_autofree char *list = words;

  return bt_fail (error, _ ("%s must be one of %s, not “%s”."), flag, list, word);
}

static char *
list_extensions (void)
{
  GString *list = g_string_new (NULL);

  for (int i = 0; bt_formats[i]; i++)
    if (bt_formats[i]->write)
      g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "",
                              bt_formats[i]->extensions[0]);
  return g_string_free (list, FALSE);
}

static bool
read_command (BtArguments *arguments, char **words, GError **error)
{
  guint count = words ? g_strv_length (words) : 0;

  if (count == 2 && g_str_equal (words[0], "report"))
    arguments->command = BT_CLI_REPORT;
  else if (count == 3 && g_str_equal (words[0], "convert"))
    arguments->command = BT_CLI_CONVERT;
  else
    return bt_fail (error, _ ("Give a command: “report IN” or “convert IN OUT”."));

  arguments->input = g_file_new_for_path (words[1]);
  if (arguments->command == BT_CLI_REPORT)
    return true;

  g_autofree char *name = g_filename_display_basename (words[2]);

  arguments->output = g_file_new_for_path (words[2]);
  arguments->output_format = bt_format_for_name (name);
  return (arguments->output_format && arguments->output_format->write) ||
         reject_word (_ ("The extension of OUT"), list_extensions (), name, error);
}

static bool
read_setting (BtArguments *arguments, const char *setting, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (setting, "=", 2);

  if (g_strv_length (parts) != 2)
    return bt_fail (error, _ ("--set needs KEY=VALUE, not “%s”."), setting);
  if (!bt_option_is_known (parts[0]))
    return bt_fail (error, _ ("No algorithm has an option “%s”. The manual page lists them."),
                    parts[0]);

  g_autoptr (GVariant) value = bt_option_from_text (
      arguments->algorithm ? arguments->algorithm : bt_algorithms[0], parts[0], parts[1], error);

  if (value)
    bt_options_set (&arguments->curve_options, parts[0], value);
  return value != NULL;
}

static bool
read_combination (BtArguments *arguments, const char *key, GError **error)
{
  for (BtLinkKind how = BT_LINK_UNION; key && bt_link_combines (how); how++)
    arguments->combination = g_str_equal (key, bt_link_key (how)) ? how : arguments->combination;
  return !key || arguments->combination != BT_LINK_NONE ||
         reject_word ("--combine", g_strdup ("union, subtract, intersect"), key, error);
}

static bool
read_changes (BtArguments *arguments, const RawOptions *raw, GError **error)
{
  arguments->unlinks = raw->unlink;
  arguments->make_closed = raw->closed;
  arguments->make_open = raw->open;
  arguments->read_options.literal = raw->literal;
  arguments->read_options.has_unit = raw->units != NULL;
  arguments->algorithm = raw->algorithm ? bt_algorithm_find (raw->algorithm) : NULL;

  if (raw->closed && raw->open)
    return bt_fail (error, _ ("Give --closed or --open, not both."));
  if (raw->algorithm && !arguments->algorithm)
    return reject_word ("--algorithm", bt_algorithm_list (), raw->algorithm, error);
  if (raw->units && !bt_unit_find (raw->units, &arguments->read_options.unit))
    return reject_word ("--units", bt_unit_list (), raw->units, error);
  for (int i = 0; raw->settings && raw->settings[i]; i++)
    if (!read_setting (arguments, raw->settings[i], error))
      return false;
  return read_combination (arguments, raw->combination, error) &&
         read_number ("--scale", raw->scale, 1 / LARGEST_SCALE, LARGEST_SCALE, &arguments->scale,
                      error) &&
         read_number ("--fair", raw->fair_tolerance, 1 / LARGEST_SCALE, LARGEST_SCALE,
                      &arguments->fair_tolerance, error) &&
         read_number ("--refit", raw->refit_tolerance, 1 / LARGEST_SCALE, LARGEST_SCALE,
                      &arguments->refit_tolerance, error);
}

/* Whether the text is just so many numbers, with one of the separators between each two. */
static bool
parse_numbers (const char *text, const char *separators, double *numbers, guint count)
{
  g_auto (GStrv) words = g_strsplit_set (text, separators, -1);
  bool is_valid = g_strv_length (words) == count;

  for (guint i = 0; is_valid && i < count; i++)
    is_valid = bt_number_parse (words[i], &numbers[i]);
  return is_valid;
}

static bool
read_tracing (BtArguments *arguments, const RawOptions *raw, GError **error)
{
  BtTraceChoice *trace = &arguments->read_options.trace;
  double size[2] = { 0 };
  double corners[8] = { 0 };

  if (raw->corners && !raw->sheet)
    return bt_fail (error, _ ("--corners needs --sheet, which gives the sheet’s size."));
  if (raw->sheet &&
      !(parse_numbers (raw->sheet, "xX", size, G_N_ELEMENTS (size)) &&
        fmin (size[0], size[1]) >= 1 / LARGEST_LENGTH && fmax (size[0], size[1]) <= LARGEST_LENGTH))
    return bt_fail (error,
                    _ ("--sheet must be a width and a height in mm, such as 297x210, not “%s”."),
                    raw->sheet);
  if (raw->corners && !parse_numbers (raw->corners, ",", corners, G_N_ELEMENTS (corners)))
    return bt_fail (error,
                    _ ("--corners must be eight numbers with commas between them, not “%s”."),
                    raw->corners);
  *trace = (BtTraceChoice) { bt_vec (size[0], size[1]), raw->corners != NULL,
                             .centre_lines = raw->centre_line,
                             .tolerance = arguments->fair_tolerance / arguments->scale };
  for (int i = 0; i < 4; i++)
    trace->corners.corners[i] = bt_vec (corners[2 * i], corners[2 * i + 1]);
  return true;
}

static bool
read_paper (const char *key, BtPaper *paper, GError **error)
{
  if (!key)
    return true;
  for (*paper = BT_PAPER_A4; *paper < BT_PAPER_COUNT; ++*paper)
    if (g_ascii_strcasecmp (key, bt_paper_key (*paper)) == 0)
      return true;
  return reject_word ("--tile", g_strdup ("a4, a3, letter"), key, error);
}

static bool
read_flavour (const char *key, BtDxfFlavour *flavour, GError **error)
{
  if (!key)
    return true;

  for (*flavour = 0; *flavour < BT_DXF_FLAVOUR_COUNT; ++*flavour)
    if (g_ascii_strcasecmp (key, bt_dxf_flavour_key (*flavour)) == 0)
      return true;
  return reject_word ("--dxf", g_strdup ("plain, spline, spans, cubics, arcs, r12"), key, error);
}

static bool
read_export (BtWriteOptions *write_options, const RawOptions *raw, GError **error)
{
  write_options->artboard.colours = raw->colours;
  write_options->artboard.comb = raw->comb;
  write_options->artboard.nodes = raw->nodes;
  write_options->artboard.outlines = raw->outlines;
  write_options->blanks = raw->skip_blank ? BT_BLANKS_LEFT_OUT : BT_BLANKS_PRINTED;
  write_options->dxf = raw->arcs ? BT_DXF_ARCS : BT_DXF_PLAIN;
  return read_flavour (raw->flavour, &write_options->dxf, error) &&
         read_paper (raw->tile, &write_options->paper, error) &&
         read_number ("--dpi", raw->resolution, 1, HIGHEST_RESOLUTION, &write_options->resolution,
                      error) &&
         read_number ("--spacing", raw->spacing, BT_FINEST_TOLERANCE, LARGEST_LENGTH,
                      &write_options->spacing, error) &&
         read_number ("--stations", raw->stations, BT_FINEST_TOLERANCE, LARGEST_LENGTH,
                      &write_options->stations, error) &&
         read_number ("--tolerance", raw->tolerance, BT_FINEST_TOLERANCE, LARGEST_LENGTH,
                      &write_options->artboard.tolerance, error) &&
         read_number ("--margin", raw->margin, 0, LARGEST_LENGTH, &write_options->artboard.margin,
                      error);
}

bool
bt_arguments_refuse_milling (GError **error)
{
  g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                       _ ("G-code needs --depth and --feed. They depend on the material and the "
                          "tool, so they have no default."));
  return false;
}

static bool
read_milling (BtArguments *arguments, const RawOptions *raw, GError **error)
{
  BtMilling *milling = &arguments->write_options.milling;
  bool is_needed = arguments->output_format && (arguments->output_format->takes & BT_TAKES_MILLING);

  if (is_needed && !raw->feed)
    return bt_arguments_refuse_milling (error);
  milling->climbs = g_strcmp0 (raw->direction, "climb") == 0;
  if (raw->direction && !milling->climbs && !g_str_equal (raw->direction, "conventional"))
    return reject_word ("--direction", g_strdup ("conventional, climb"), raw->direction, error);
  return read_number ("--depth", raw->depth, LEAST_CUT, LARGEST_CUT, &milling->depth, error) &&
         read_number ("--step-down", raw->step_down, LEAST_CUT, LARGEST_CUT, &milling->step_down,
                      error) &&
         read_number ("--feed", raw->feed, 1, HIGHEST_SPEED, &milling->feed, error) &&
         read_number ("--safe-height", raw->safe_height, LEAST_CUT, LARGEST_CUT,
                      &milling->safe_height, error) &&
         read_number ("--spindle", raw->spindle, 0, HIGHEST_SPEED, &milling->spindle, error);
}

bool
bt_arguments_parse (BtArguments *arguments, char **argv, GError **error)
{
  g_auto (RawOptions) raw = { 0 };

  *arguments = (BtArguments) { .read_options = { .notes = bt_notes_new () },
                               .write_options = bt_write_options_default (bt_notes_new ()),
                               .scale = 1 };
  if (!read_raw_options (&raw, argv, error))
    return false;
  if (raw.version) {
    arguments->command = BT_CLI_VERSION;
    return true;
  }
  return read_command (arguments, raw.words, error) && read_changes (arguments, &raw, error) &&
         read_tracing (arguments, &raw, error) &&
         read_export (&arguments->write_options, &raw, error) &&
         read_milling (arguments, &raw, error);
}

void
bt_arguments_clear (BtArguments *arguments)
{
  g_clear_object (&arguments->input);
  g_clear_object (&arguments->output);
  g_clear_pointer (&arguments->curve_options, g_variant_unref);
  g_clear_pointer (&arguments->read_options.notes, g_ptr_array_unref);
  g_clear_pointer (&arguments->write_options.notes, g_ptr_array_unref);
}

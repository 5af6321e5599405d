#include "gcode/bt-gcode-write.h"

#include "bt-format-messages.h"
#include "milling/bt-program.h"

#include <glib/gi18n.h>

/* Four decimals keep an arc's two radii well within what controllers allow. */
#define STEPS_PER_MM 1e4
/* In mm. An arc with a shorter chord could be read as a whole circle, and one with less height is a
 * line. One of a greater radius has a centre too far off for a controller's floats. */
#define SHORTEST_ARC 0.01
#define LOWEST_ARC 2e-4
#define LARGEST_RADIUS 5000.0
/* A flatter arc than that becomes lines that are within this many mm of it. */
#define CHORD_ERROR 1e-3

#define PLUNGE_FEED_SHARE 0.3
/* Controllers disagree on the unit of a pause. So the spindle gets up to speed while the tool sinks
 * so many mm to the safe height, in so many seconds. */
#define SPIN_UP_HEIGHT 0.5
#define SPIN_UP_SECONDS 3.0
/* GRBL takes 80 characters a line. */
#define LONGEST_NAME 60

typedef struct {
  GString *out;
  const BtMilling *milling;
  BtVec at;    /* as it was written; NaN where it is not known */
  double feed; /* likewise */
} Writer;

/* Adding 0 turns −0 into 0. */
static double
rounded (double number)
{
  return round (number * STEPS_PER_MM) / STEPS_PER_MM + 0.0;
}

/* Controllers know no exponents. */
static void
append_word (GString *out, char letter, double number)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (out, " %c%s", letter,
                          g_ascii_formatd (digits, sizeof digits, "%.4f", rounded (number)));
  while (out->str[out->len - 1] == '0')
    g_string_truncate (out, out->len - 1);
  if (out->str[out->len - 1] == '.')
    g_string_truncate (out, out->len - 1);
}

/* A comment ends at a bracket. GRBL obeys !, ?, ~ and bytes beyond ASCII even inside one, and
 * LinuxCNC obeys one that starts with certain words, which the label rules out. */
static void
append_name (GString *out, const char *label, const char *name)
{
  g_autofree char *ascii = g_str_to_ascii (name, "C");

  g_strcanon (ascii, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS " +-.,:/'", '_');
  g_string_append_printf (out, "(%s: %.*s)\n", label, LONGEST_NAME, ascii);
}

static void
append_motion (Writer *writer, const char *code, BtVec to)
{
  g_string_append (writer->out, code);
  if (to.x != writer->at.x || to.y != writer->at.y) {
    append_word (writer->out, 'X', to.x);
    append_word (writer->out, 'Y', to.y);
  }
  if (to.z != writer->at.z)
    append_word (writer->out, 'Z', to.z);
  writer->at = to;
}

static void
end_line (Writer *writer, BtMoveKind kind)
{
  double feed = writer->milling->feed * (kind == BT_MOVE_PLUNGE ? PLUNGE_FEED_SHARE : 1);

  if (kind != BT_MOVE_RAPID && feed != writer->feed) {
    append_word (writer->out, 'F', feed);
    writer->feed = feed;
  }
  g_string_append_c (writer->out, '\n');
}

static BtVec
rounded_point (BtVec point)
{
  return (BtVec) { rounded (point.x), rounded (point.y), rounded (point.z) };
}

static void
append_line (Writer *writer, BtMoveKind kind, BtVec to)
{
  if (bt_vec_equal (rounded_point (to), writer->at))
    return;
  append_motion (writer, kind == BT_MOVE_RAPID ? "G0" : "G1", rounded_point (to));
  end_line (writer, kind);
}

static void
append_chords (Writer *writer, const BtLeg *leg, double height, double z)
{
  int count = (int) ceil (sqrt (height / CHORD_ERROR));
  double start = writer->at.z;

  for (int i = 1; i <= count; i++) {
    BtVec point = bt_leg_point (leg, (double) i / count);

    point.z = bt_mix (start, z, (double) i / count);
    append_line (writer, BT_MOVE_CUT, point);
  }
}

/* The centre is found from the ends as they are written, so that it is equally far from both. */
static void
append_move (Writer *writer, const BtMove *move)
{
  BtVec to = rounded_point (move->to);
  BtLeg leg = { bt_drop_z (writer->at), bt_drop_z (to), move->sweep };
  double chord = bt_distance (leg.from, leg.to);
  double height = chord / 2 * fabs (tan (move->sweep / 4));

  if (!(chord >= SHORTEST_ARC && height >= LOWEST_ARC)) {
    append_line (writer, move->kind, to);
    return;
  }

  BtVec to_centre = bt_sub (bt_leg_centre (&leg), leg.from);

  if (bt_norm (to_centre) > LARGEST_RADIUS) {
    append_chords (writer, &leg, height, to.z);
    return;
  }
  append_motion (writer, move->sweep > 0 ? "G3" : "G2", to);
  append_word (writer->out, 'I', to_centre.x);
  append_word (writer->out, 'J', to_centre.y);
  end_line (writer, move->kind);
}

/* Smoothieware takes G91.1 for G91, so G90 must follow it. G61 undoes another program's G64, which
 * would round the corners. */
static void
append_start (Writer *writer, double tool)
{
  const BtMilling *milling = writer->milling;

  g_string_append (writer->out, "(Batten: millimetres, with the top of the stock at Z 0)\n");
  if (tool > 0) {
    g_string_append (writer->out, "(Tool:");
    append_word (writer->out, 'D', tool);
    g_string_append (writer->out, ")\n");
  }
  g_string_append (writer->out, "G17 G21 G91.1 G90\nG40 G61 G94\nG0");
  append_word (writer->out, 'Z',
               milling->safe_height + (milling->spindle > 0 ? SPIN_UP_HEIGHT : 0));
  if (milling->spindle > 0) {
    g_string_append (writer->out, "\nM3");
    append_word (writer->out, 'S', milling->spindle);
    g_string_append (writer->out, "\nG1");
    append_word (writer->out, 'Z', milling->safe_height);
    append_word (writer->out, 'F', SPIN_UP_HEIGHT / SPIN_UP_SECONDS * 60);
  }
  g_string_append_c (writer->out, '\n');
  writer->at.z = rounded (milling->safe_height);
}

static bool
check_program (const BtProgram *program, const BtWriteOptions *options, GError **error)
{
  g_autofree char *faults = bt_findings_text (&program->findings, true);
  g_autofree char *notes = bt_findings_text (&program->findings, false);

  if (bt_progress_is_cancelled (options->progress))
    return false;
  if (program->lacks_depth || !(options->milling.feed > 0))
    return bt_fail (error, _ ("G-code needs a depth and a feed. Give both."));
  if (faults)
    return bt_fail (error, "%s", faults);
  if (notes)
    bt_notes_add (options->notes, "%s", notes);
  return true;
}

static void
append_operation (Writer *writer, const BtProgram *program, guint index)
{
  static const char *const labels[] = { [BT_CUT_POCKET] = "Pocket",
                                        [BT_CUT_DRILLING] = "Drilling",
                                        [BT_CUT_PROFILE] = "Profile",
                                        [BT_CUT_ENGRAVING] = "Engraving" };
  const BtOperation *operation = &g_array_index (program->operations, BtOperation, index);
  guint end = index + 1 < program->operations->len ? operation[1].first_move : program->moves->len;

  append_name (writer->out, labels[operation->kind], operation->curve->name);
  for (guint i = operation->first_move; i < end; i++)
    append_move (writer, &g_array_index (program->moves, BtMove, i));
}

GBytes *
bt_gcode_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  g_autoptr (BtProgram) program =
      bt_program_new (scene, &options->milling, options->artboard.tolerance, options->progress);

  if (!check_program (program, options, error))
    return NULL;

  Writer writer = { g_string_new (NULL), &options->milling, { NAN, NAN, NAN }, NAN };

  append_start (&writer, program->tool);
  for (guint i = 0; i < program->operations->len; i++)
    append_operation (&writer, program, i);
  g_string_append (writer.out, options->milling.spindle > 0 ? "M5\nM2\n" : "M2\n");
  return g_string_free_to_bytes (writer.out);
}

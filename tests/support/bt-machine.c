#include "bt-machine.h"

#define LONGEST_LINE 80
#define START_HEIGHT 20
/* In mm: the most that GRBL lets the two radii of a small arc differ. */
#define RADIUS_ERROR 0.005

typedef struct {
  GArray *visits;
  Visit now;
} Machine;

/* The number after a letter, or `otherwise`. */
static double
word (const char *line, char letter, double otherwise)
{
  const char *at = strchr (line, letter);

  return at ? g_ascii_strtod (at + 1, NULL) : otherwise;
}

static void
visit (Machine *machine, BtVec point)
{
  machine->now.point = point;
  g_array_append_val (machine->visits, machine->now);
}

static void
run_line (Machine *machine, BtVec to)
{
  BtVec from = machine->now.point;
  int count = (int) ceil (bt_distance (from, to) / VISIT_SPACING);

  for (int i = 1; i < count; i++)
    visit (machine, bt_lerp (from, to, (double) i / count));
  visit (machine, to);
}

static void
run_arc (Machine *machine, BtVec to, BtVec to_centre, bool is_clockwise)
{
  BtVec from = machine->now.point;
  BtVec centre = bt_add (bt_drop_z (from), to_centre);
  BtVec first = bt_scale (to_centre, -1);
  BtVec last = bt_sub (bt_drop_z (to), centre);
  double sweep = bt_signed_angle (first, last);

  if (is_clockwise ? sweep >= 0 : sweep <= 0)
    sweep += is_clockwise ? -2 * G_PI : 2 * G_PI;
  assert_near (bt_norm (first), bt_norm (last), RADIUS_ERROR);

  int count = (int) ceil (hypot (sweep * bt_norm (first), to.z - from.z) / VISIT_SPACING);

  for (int i = 1; i < count; i++) {
    BtVec point = bt_add (centre, bt_rotate (first, sweep * i / count));

    point.z = bt_mix (from.z, to.z, (double) i / count);
    visit (machine, point);
  }
  visit (machine, to);
}

static void
run_motion (Machine *machine, const char *line)
{
  BtVec at = machine->now.point;
  BtVec to = { word (line, 'X', at.x), word (line, 'Y', at.y), word (line, 'Z', at.z) };

  machine->now.is_rapid = line[1] == '0';
  machine->now.feed = word (line, 'F', machine->now.feed);
  g_assert_true (machine->now.is_rapid || machine->now.feed > 0);
  if (line[1] < '2')
    run_line (machine, to);
  else
    run_arc (machine, to, bt_vec (word (line, 'I', NAN), word (line, 'J', NAN)), line[1] == '2');
}

static bool
matches (const char *pattern, const char *line)
{
  return g_regex_match_simple (pattern, line, 0, 0);
}

GArray *
run_gcode (const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  g_autoptr (GRegex) motion = g_regex_new ("^G[0-3]( [XYZIJF]-?\\d+(\\.\\d+)?)+$", 0, 0, NULL);
  Machine machine = { g_array_new (FALSE, FALSE, sizeof (Visit)),
                      { { 0, 0, START_HEIGHT }, .operation = -1 } };

  g_assert_true (matches ("^(\\(.*\\)\n)*G17 G21 G91.1 G90\n", text));
  g_assert_true (g_str_has_suffix (text, "\nM2\n"));
  for (char **line = lines; **line; line++) {
    g_assert_cmpuint (strlen (*line), <, LONGEST_LINE);
    if (g_regex_match (motion, *line, 0, NULL))
      run_motion (&machine, *line);
    else if (matches ("^\\((Pocket|Drilling|Profile|Engraving): [ \"-'*->@-}]*\\)$", *line))
      machine.now.operation++;
    else if (!matches ("^(\\((Batten|Tool): [\\w ,.]*\\)|G17 .*|G40 G61 G94|M3 S\\d+|M[25])$",
                       *line))
      g_error ("No controller takes “%s”", *line);
  }
  return machine.visits;
}

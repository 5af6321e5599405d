#include "step/bt-step-geometry.h"

#include "bt-number.h"

#include <string.h>

/* A conic is a circle if it keeps within this share of the radius. */
#define ROUND 1e-10

/* In characters. */
#define LONGEST_STRING 200

int
bt_step_entity (BtStepWriter *writer, const char *format, ...)
{
  va_list arguments;

  g_string_append_printf (writer->out, "#%d=", ++writer->last);
  va_start (arguments, format);
  g_string_append_vprintf (writer->out, format, arguments);
  va_end (arguments);
  g_string_append (writer->out, ";\n");
  return writer->last;
}

/* A real must have a point, and a capital E. */
static BtNumberText
real (double value)
{
  BtNumberText plain = bt_number_exact (value + 0.0);
  BtNumberText written;
  int digits = (int) strcspn (plain.text, "e");

  g_snprintf (written.text, sizeof written.text, "%.*s%s%s", digits, plain.text,
              strchr (plain.text, '.') ? "" : ".", plain.text + digits);
  g_strdelimit (written.text, "e", 'E');
  return written;
}

static int
triple (BtStepWriter *writer, const char *type, BtVec value)
{
  return bt_step_entity (writer, "%s('',(%s,%s,%s))", type, real (value.x).text,
                         real (value.y).text, real (value.z).text);
}

int
bt_step_point (BtStepWriter *writer, BtVec point)
{
  return triple (writer, "CARTESIAN_POINT", bt_scale (point, writer->mm));
}

int
bt_step_placement (BtStepWriter *writer, BtVec origin, bool is_up, BtVec x_axis)
{
  int point = bt_step_point (writer, origin);
  int z = triple (writer, "DIRECTION", (BtVec) { 0, 0, is_up ? 1 : -1 });
  int x = triple (writer, "DIRECTION", x_axis);

  return bt_step_entity (writer, "AXIS2_PLACEMENT_3D('',#%d,#%d,#%d)", point, z, x);
}

void
bt_step_list_add (GString *list, int entity)
{
  g_string_append_printf (list, "%s#%d", list->len > 0 ? ",\n" : "", entity);
}

int
bt_step_spline (BtStepWriter *writer, const BtSegment *segment)
{
  g_autoptr (GString) points = g_string_new (NULL);
  g_autoptr (GString) weights = g_string_new (NULL);
  int order = segment->degree + 1;

  for (int i = 0; i < order; i++) {
    g_string_append_printf (points, "%s#%d", i > 0 ? "," : "",
                            bt_step_point (writer, segment->controls[i].point));
    g_string_append_printf (weights, "%s%s", i > 0 ? "," : "",
                            real (segment->controls[i].weight).text);
  }
  if (bt_segment_is_polynomial (segment))
    return bt_step_entity (
        writer,
        "B_SPLINE_CURVE_WITH_KNOTS('',%d,(%s),.UNSPECIFIED.,.F.,.F.,(%d,%d),(0.,1.),.UNSPECIFIED.)",
        segment->degree, points->str, order, order);
  return bt_step_entity (writer,
                         "(BOUNDED_CURVE() B_SPLINE_CURVE(%d,(%s),.UNSPECIFIED.,.F.,.F.)\n"
                         "B_SPLINE_CURVE_WITH_KNOTS((%d,%d),(0.,1.),.UNSPECIFIED.) CURVE() "
                         "GEOMETRIC_REPRESENTATION_ITEM()\n"
                         "RATIONAL_B_SPLINE_CURVE((%s)) REPRESENTATION_ITEM(''))",
                         segment->degree, points->str, order, order, weights->str);
}

static int
line (BtStepWriter *writer, BtVec from, BtVec to)
{
  int point = bt_step_point (writer, from);
  int direction = triple (writer, "DIRECTION", bt_normalise (bt_sub (to, from)));

  return bt_step_entity (writer, "LINE('',#%d,#%d)", point,
                         bt_step_entity (writer, "VECTOR('',#%d,1.)", direction));
}

/* CAD programs know a circle for a hole or a fillet, which they cannot tell from a spline. */
int
bt_step_curve (BtStepWriter *writer, const BtSegment *segment)
{
  BtVec start = bt_segment_start (segment);
  BtPose middle = bt_segment_pose (segment, 0.5);

  if (bt_segment_is_straight (segment))
    return line (writer, start, bt_segment_end (segment));

  double radius = 1 / fabs (middle.curvature);
  BtVec centre = bt_add_scaled (middle.point, bt_left_perp (middle.tangent), 1 / middle.curvature);

  if (!bt_segment_is_circular (segment) ||
      !(fabs (bt_distance (centre, start) - radius) <= ROUND * radius) ||
      !(fabs (bt_distance (centre, bt_segment_end (segment)) - radius) <= ROUND * radius))
    return bt_step_spline (writer, segment);

  int frame = bt_step_placement (writer, centre, middle.curvature > 0,
                                 bt_normalise (bt_sub (start, centre)));

  return bt_step_entity (writer, "CIRCLE('',#%d,%s)", frame, real (radius * writer->mm).text);
}

char *
bt_step_string (const char *text)
{
  GString *string = g_string_new ("'");
  int length = 0;

  for (const char *c = text; *c && length++ < LONGEST_STRING; c = g_utf8_next_char (c)) {
    gunichar character = g_utf8_get_char (c);

    if (character > G_MAXUINT16)
      g_string_append_printf (string, "\\X4\\%08X\\X0\\", character);
    else if (character < ' ' || character > '~')
      g_string_append_printf (string, "\\X2\\%04X\\X0\\", character);
    else if (character == '\'' || character == '\\')
      g_string_append_printf (string, "%c%c", *c, *c);
    else
      g_string_append_c (string, *c);
  }
  return g_string_free (g_string_append_c (string, '\''), FALSE);
}

#include "dxf/bt-dxf-entities.h"

#include "dxf/bt-dxf-spline.h"
#include "import/bt-append.h"

/* The DXF Reference's "arbitrary axis algorithm" takes a normal this near the z axis to be along
 * it. The format fixes the number. */
#define NEAR_POLE (1.0 / 64)
/* In radians. An arc whose ends differ by whole turns and this little is a circle. With less,
 * rounding would shrink a circle to a dot; with more, a tiny arc would become a circle. */
#define FULL_TURN_LEEWAY 1e-9
/* The same for an ellipse, and wider, since 2π is often written to six places. */
#define ELLIPSE_TURN_LEEWAY sqrt (FULL_TURN_LEEWAY)

static BtVec
normal_of (const BtDxfEntity *entity)
{
  BtVec normal = bt_normalise (bt_dxf_entity_point (entity, BT_CODE_NORMAL, (BtVec) { 0, 0, 1 }));

  return bt_norm (normal) > 0 ? normal : (BtVec) { 0, 0, 1 };
}

BtAffine
bt_dxf_object_space (const BtDxfEntity *entity)
{
  BtVec z = normal_of (entity);
  BtVec x = bt_normalise (bt_cross_3d (
      fabs (z.x) < NEAR_POLE && fabs (z.y) < NEAR_POLE ? bt_vec (0, 1) : (BtVec) { 0, 0, 1 }, z));

  return (BtAffine) { x, bt_cross_3d (z, x), z };
}

/* Counter-clockwise, and a whole turn if the ends are one apart. */
static double
sweep_between (double start, double end)
{
  double sweep = fmod (end - start, 2 * G_PI);

  sweep += sweep < 0 ? 2 * G_PI : 0;
  return end != start && sweep < FULL_TURN_LEEWAY ? 2 * G_PI : sweep;
}

static void
add_arc (const BtDxfEntity *entity, BtPath *path)
{
  double radius = fabs (bt_dxf_entity_number (entity, BT_CODE_RADIUS, 0));
  double start = bt_radians (bt_dxf_entity_number (entity, BT_CODE_START_ANGLE, 0));
  double end = bt_radians (bt_dxf_entity_number (entity, BT_CODE_END_ANGLE, 360));

  bt_append_arc (path, bt_dxf_entity_point (entity, BT_CODE_POINT, bt_vec (0, 0)),
                 bt_vec (radius, 0), bt_vec (0, radius), start, sweep_between (start, end));
}

static void
add_ellipse (const BtDxfEntity *entity, BtPath *path)
{
  BtVec major = bt_dxf_entity_point (entity, BT_CODE_MAJOR_AXIS, bt_vec (0, 0));
  BtVec minor = bt_scale (bt_normalise (bt_cross_3d (normal_of (entity), major)),
                          bt_norm (major) * bt_dxf_entity_number (entity, BT_CODE_AXIS_RATIO, 1));
  double start = bt_dxf_entity_number (entity, BT_CODE_START_PARAMETER, 0);
  double end = bt_dxf_entity_number (entity, BT_CODE_END_PARAMETER, 2 * G_PI);
  bool is_whole = start == end || fabs (fabs (end - start) - 2 * G_PI) < ELLIPSE_TURN_LEEWAY;

  bt_append_arc (path, bt_dxf_entity_point (entity, BT_CODE_POINT, bt_vec (0, 0)), major, minor,
                 start, is_whole ? 2 * G_PI : sweep_between (start, end));
}

bool
bt_dxf_entity_geometry (const BtDxfEntity *entity, BtFragment *fragment)
{
  g_return_val_if_fail (fragment != NULL && fragment->path == NULL, false);

  fragment->path = bt_path_new (false);
  if (bt_dxf_entity_is (entity, "SPLINE"))
    return bt_dxf_spline_geometry (entity, fragment);
  if (bt_dxf_entity_is (entity, "LINE")) {
    bt_append_line (fragment->path, bt_dxf_entity_point (entity, BT_CODE_POINT, bt_vec (0, 0)),
                    bt_dxf_entity_point (entity, BT_CODE_SECOND_POINT, bt_vec (0, 0)));
  } else if (bt_dxf_entity_is (entity, "ARC") || bt_dxf_entity_is (entity, "CIRCLE")) {
    add_arc (entity, fragment->path);
    bt_fragment_transform (fragment, (BtAffine[]) { bt_dxf_object_space (entity) });
  } else if (bt_dxf_entity_is (entity, "ELLIPSE")) {
    add_ellipse (entity, fragment->path);
  } else {
    return false;
  }
  return true;
}

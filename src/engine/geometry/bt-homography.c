#include "geometry/bt-homography.h"

/* In radians: the least that a corner must differ from a straight line and from a spike. */
#define LEAST_TURN 0.05

static BtVec
side_from (const BtQuadrilateral *quadrilateral, int corner)
{
  return bt_sub (quadrilateral->corners[(corner + 1) % 4], quadrilateral->corners[corner % 4]);
}

bool
bt_quadrilateral_is_convex (const BtQuadrilateral *quadrilateral)
{
  for (int i = 0; i < 4; i++) {
    double turn = bt_signed_angle (side_from (quadrilateral, i), side_from (quadrilateral, i + 1));

    if (!(turn > LEAST_TURN && turn < G_PI - LEAST_TURN))
      return false;
  }
  return true;
}

double
bt_quadrilateral_side (const BtQuadrilateral *quadrilateral, int corner)
{
  return bt_norm (side_from (quadrilateral, corner));
}

bool
bt_quadrilateral_contradicts (const BtQuadrilateral *quadrilateral, BtVec size)
{
  double across =
      bt_quadrilateral_side (quadrilateral, 0) + bt_quadrilateral_side (quadrilateral, 2);
  double down = bt_quadrilateral_side (quadrilateral, 1) + bt_quadrilateral_side (quadrilateral, 3);

  return (across - down) * (size.x - size.y) < 0;
}

BtHomography
bt_homography_onto (const BtQuadrilateral *quadrilateral)
{
  const BtVec *corners = quadrilateral->corners;
  BtVec to_second = bt_sub (corners[1], corners[2]);
  BtVec to_fourth = bt_sub (corners[3], corners[2]);
  BtVec skew = bt_sub (bt_sub (corners[0], corners[1]), to_fourth);
  double u_depth = bt_cross (skew, to_fourth) / bt_cross (to_second, to_fourth);
  double v_depth = bt_cross (to_second, skew) / bt_cross (to_second, to_fourth);
  BtHomography homography = { bt_sub (bt_scale (corners[1], 1 + u_depth), corners[0]),
                              bt_sub (bt_scale (corners[3], 1 + v_depth), corners[0]), corners[0] };

  homography.u_axis.z = u_depth;
  homography.v_axis.z = v_depth;
  homography.origin.z = 1;
  return homography;
}

#include "dxf/bt-dxf-colour.h"

#include "model/bt-style.h"

/* Between the named colours and the greys lie ten shades of each of 24 hues: five levels, each
 * pure and pale. */
#define FIRST_SHADE 10
#define FIRST_GREY 250
#define SHADES_PER_HUE 10
#define DEGREES_PER_HUE 15

guint32
bt_aci_colour (int index)
{
  static const guint32 named[] = { 0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff,
                                   0xff00ff, BT_BLACK, 0x808080, 0xc0c0c0 };
  static const guint32 greys[] = { 0x333333, 0x5b5b5b, 0x848484, 0xadadad, 0xd6d6d6, BT_WHITE };
  static const double levels[] = { 255, 165, 127, 76, 38 };

  g_return_val_if_fail (index > BT_ACI_BY_BLOCK && index < BT_ACI_BY_LAYER, BT_BLACK);

  if (index < FIRST_SHADE)
    return named[index - 1];
  if (index >= FIRST_GREY)
    return greys[index - FIRST_GREY];

  int hue = (index - FIRST_SHADE) / SHADES_PER_HUE;
  double level = levels[index % SHADES_PER_HUE / 2];

  return bt_rgb_of_hue (hue * DEGREES_PER_HUE, index % 2 ? level / 2 : 0, level);
}

static int
squared_distance (guint32 a, guint32 b)
{
  int sum = 0;

  for (int channel = 0; channel < 3; channel++) {
    int difference = bt_rgb_channel (a, channel) - bt_rgb_channel (b, channel);

    sum += difference * difference;
  }
  return sum;
}

int
bt_aci_nearest (guint32 rgb)
{
  int nearest = 1;
  int least = G_MAXINT;

  for (int index = 1; index < BT_ACI_BY_LAYER && least > 0; index++) {
    int distance = squared_distance (rgb, bt_aci_colour (index));

    if (distance < least) {
      least = distance;
      nearest = index;
    }
  }
  return nearest;
}

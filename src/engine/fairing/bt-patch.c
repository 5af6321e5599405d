#include "fairing/bt-patch.h"

/* On either side of the middle, so many spans are judged. */
#define JUDGED_RADIUS 4

BtStation
bt_patch_station (const BtPatch *patch, int node)
{
  BtStation station = patch->stations[bt_wrap (node, patch->count)];

  station.index += (node - bt_wrap (node, patch->count)) / patch->count * patch->measured->count;
  return station;
}

double
bt_patch_chord (const BtPatch *patch, int span)
{
  return bt_distance (bt_patch_station (patch, span).node.point,
                      bt_patch_station (patch, span + 1).node.point);
}

BtPatch
bt_patch_around (const BtMeasured *measured, const GArray *stations, int middle)
{
  int total = (int) stations->len;
  BtPatch patch = { measured, .closed = measured->closed && total <= 2 * BT_PATCH_RADIUS + 1 };
  int first = middle - (patch.closed ? total / 2 : BT_PATCH_RADIUS);
  int end = patch.closed ? first + total : middle + BT_PATCH_RADIUS + 1;

  patch.origin = measured->closed ? first : MAX (first, 0);
  patch.count = patch.taken = (measured->closed ? end : MIN (end, total)) - patch.origin;
  for (int i = 0; i < patch.count; i++) {
    patch.stations[i] = g_array_index (stations, BtStation, bt_wrap (patch.origin + i, total));
    if (i > 0 && patch.stations[i].index <= patch.stations[i - 1].index)
      patch.stations[i].index += measured->count;
  }
  patch.middle = middle - patch.origin;
  patch.first_span = MAX (patch.middle - JUDGED_RADIUS, 0);
  patch.end_span = MIN (patch.middle + JUDGED_RADIUS + 1, patch.count - !patch.closed);
  patch.first_free = MAX (patch.middle - BT_FREE_RADIUS, 0);
  patch.end_free = MIN (patch.middle + BT_FREE_RADIUS + 1, patch.count);
  return patch;
}

void
bt_patch_store (const BtPatch *patch, GArray *stations)
{
  int first = bt_wrap (patch->origin, (int) stations->len);
  int before_seam = MIN (patch->taken, (int) stations->len - first);

  g_array_remove_range (stations, first, before_seam);
  g_array_remove_range (stations, 0, patch->taken - before_seam);
  for (int i = 0; i < patch->count; i++) {
    BtStation station = patch->stations[i];

    station.index = bt_wrap (station.index, patch->measured->count);
    g_array_append_val (stations, station);
  }
  g_array_sort (stations, bt_station_compare);
}

static void
resize (BtPatch *patch, int change)
{
  patch->count += change;
  patch->end_span += change;
  patch->end_free += change;
}

void
bt_patch_remove (BtPatch *patch)
{
  for (int i = patch->middle; i + 1 < patch->count; i++)
    patch->stations[i] = patch->stations[i + 1];
  resize (patch, -1);
}

bool
bt_patch_split (BtPatch *patch)
{
  int from = patch->stations[patch->middle].index;
  int index = from + (bt_patch_station (patch, patch->middle + 1).index - from) / 2;

  if (index == from)
    return false;
  for (int i = patch->count; i > patch->middle + 1; i--)
    patch->stations[i] = patch->stations[i - 1];
  patch->stations[patch->middle].node.span = (BtSpanShape) { 0 };
  patch->stations[patch->middle].is_shapable = false;
  patch->stations[patch->middle + 1] =
      (BtStation) { bt_node_at (bt_measured_point (patch->measured, index)), index };
  resize (patch, 1);
  return true;
}

void
bt_patch_reseat (BtPatch *patch)
{
  for (int i = patch->first_free; i < patch->end_free; i++) {
    BtStation *station = &patch->stations[i];

    if (station->is_held || station->node.corner)
      continue;

    int between =
        (bt_patch_station (patch, i - 1).index + bt_patch_station (patch, i + 1).index) / 2;

    if (!station->node.span.straight && !bt_patch_station (patch, i - 1).node.span.straight)
      station->index += (between - station->index) / 2;
    station->node.point = bt_measured_point (patch->measured, station->index);
  }
}

/* Hilbert's curve gives a first tour. Reversing stretches of it then takes out the detours, as in
 * Croes, "A method for solving traveling-salesman problems" (1958). */

#include "machining/bt-tour.h"

#include "geometry/bt-hilbert.h"

/* Both keep the work in proportion to the places. */
#define LONGEST_REVERSAL 64
#define MAX_ROUNDS 8
/* In mm. A smaller gain may be rounding, and could go back and forth. */
#define LEAST_GAIN 1e-6

typedef struct {
  BtVec start;
  const BtVec *places;
  int *order;
  int count;
} Tour;

/* Stop -1 is the start. After the last stop there is nowhere to go. */
static double
hop (const Tour *tour, int from, int to)
{
  if (to == tour->count)
    return 0;
  return bt_distance (from < 0 ? tour->start : tour->places[tour->order[from]],
                      tour->places[tour->order[to]]);
}

static bool
reverse_if_shorter (const Tour *tour, int first, int last)
{
  if (hop (tour, first - 1, last) + hop (tour, first, last + 1) + LEAST_GAIN >
      hop (tour, first - 1, first) + hop (tour, last, last + 1))
    return false;
  for (; first < last; first++, last--) {
    int swapped = tour->order[first];

    tour->order[first] = tour->order[last];
    tour->order[last] = swapped;
  }
  return true;
}

int *
bt_tour (BtVec start, const BtVec *places, int count)
{
  Tour tour = { bt_drop_z (start), places, bt_hilbert_order (places, count), count };
  bool has_gained = count > 1;

  for (int round = 0; round < MAX_ROUNDS && has_gained; round++) {
    has_gained = reverse_if_shorter (&tour, 0, count - 1);
    for (int first = 0; first < count; first++)
      for (int last = first + 1; last < MIN (count, first + LONGEST_REVERSAL); last++)
        has_gained |= reverse_if_shorter (&tour, first, last);
  }
  return tour.order;
}

#include "numeric/bt-quantile.h"

static int
compare (gconstpointer a, gconstpointer b)
{
  double first = *(const double *) a;
  double second = *(const double *) b;

  return (first > second) - (first < second);
}

double
bt_quantile (GArray *numbers, double share)
{
  if (numbers->len == 0)
    return 0;
  g_array_sort (numbers, compare);
  return g_array_index (numbers, double, (guint) (share * (numbers->len - 1)));
}

/* Finding indices in cyclic and in sorted arrays. */
#pragma once

/* `index` modulo `count`, from 0 to count - 1 even if it is negative; 0 if `count` is 0. */
static inline int
bt_wrap (int index, int count)
{
  if (index >= 0 && index < count)
    return index;
  return count > 0 ? (index % count + count) % count : 0;
}

/* By binary search in ascending `values`: the last index from `low` to `high`, inclusive, whose
 * value is at most `x`; failing that, `low`. */
static inline int
bt_find_interval (const double *values, int low, int high, double x)
{
  while (low < high) {
    int middle = low + (high - low + 1) / 2;

    if (values[middle] <= x)
      low = middle;
    else
      high = middle - 1;
  }
  return low;
}

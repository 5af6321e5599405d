/* Segments in order of travel, each starting where the last one ends. Lengths are in the
 * caller's unit. A segment's index must be below bt_path_segment_count(); the accessors do not
 * check it. Free every BtPath that a function here returns with bt_path_free(). */
#pragma once

#include "geometry/bt-segment.h"

/* What a segment of an offset or a combination was made from. */
typedef struct {
  int path;    /* counted through all operands */
  int segment; /* of that path */
} BtOrigin;

/* Which nodes a segment stands for. All zero where it stands for none. */
typedef struct {
  int node;    /* the node at its start, or the last one before */
  int spans;   /* how many spans it touches */
  bool corner; /* it starts where the designer allows a break */
  BtOrigin origin;
} BtProvenance;

/* A point of a path. */
typedef struct {
  int segment; /* an index */
  double t;    /* that segment's parameter, from 0 to 1 */
} BtPathLocation;

/* Private to BtPath. */
typedef struct {
  int first_control;
  int degree;
  BtProvenance provenance;
} BtPathEntry;

/* Control points are pooled: most segments need a third of the room that a BtSegment has. The
 * members are private, and here only so that the accessors can be inlined. */
typedef struct {
  BtPathEntry *entries;
  BtControlPoint *controls;
  int count, capacity;
  int control_count, control_capacity;
  bool closed;
  bool is_valid;
  bool is_2d;
} BtPath;

/* An empty path. `closed` only records that its last segment will end where its first starts. */
BtPath *bt_path_new (bool closed);
void bt_path_free (BtPath *path);

/* The same curve, travelled the other way. Each segment has the provenance of the one that
 * followed it, so that corners stay at their joints; but its own origin. */
BtPath *bt_path_reversed (const BtPath *path);

/* The projection onto the xy plane, without provenance, and without the segments that shrink to
 * a point. */
BtPath *bt_path_top_view (const BtPath *path);

/* Makes room for so many more segments of a degree, so that a long path is not copied as it
 * grows. */
void bt_path_reserve (BtPath *path, int segments, int degree);

/* Makes room for as much more as two other paths hold together. */
void bt_path_reserve_like (BtPath *path, const BtPath *one, const BtPath *other);

/* Copies a segment to the end. One that is not finite is taken too: see bt_path_is_valid(). */
void bt_path_append (BtPath *path, const BtSegment *segment, BtProvenance provenance);

/* Appends the circular arc that leaves a pose's point along its tangent, and ends at `end`, as up
 * to three conics; or as a line. */
void bt_path_append_arc (BtPath *path, BtPose start, BtVec end, BtProvenance provenance);

/* Copies another path's segments from `first` to before `end`, with their provenance. If any of
 * that path is invalid or not 2D, this one counts as such too. */
void bt_path_append_range (BtPath *path, const BtPath *other, int first, int end);

/* Moves all of it, in x and y. */
void bt_path_shift (BtPath *path, BtVec shift);

/* Removes all segments, and keeps their room. */
void bt_path_clear (BtPath *path);

static inline void
bt_path_set_origin (BtPath *path, int index, BtOrigin origin)
{
  path->entries[index].provenance.origin = origin;
}

/* Changes only the flag, and adds no segment. */
void bt_path_set_closed (BtPath *path, bool closed);

/* Moves the last point onto the first, from which it must differ only by rounding. The path must
 * have a segment. */
void bt_path_close_gap (BtPath *path);

/* The highest among its segments; 1 if it has none. */
int bt_path_degree (const BtPath *path);

/* A copy of a segment. */
BtSegment bt_path_segment (const BtPath *path, int index);

/* See bt_segment_pose(). */
BtPose bt_path_pose (const BtPath *path, BtPathLocation location);

/* The first segment of at least this bt_path_rank(); failing that, the count. */
int bt_path_find_rank (const BtPath *path, int rank);

/* The box round all control points, which holds the path. Empty if the path is. */
BtBox bt_path_control_box (const BtPath *path);

static inline int
bt_path_segment_count (const BtPath *path)
{
  return path->count;
}

static inline bool
bt_path_is_closed (const BtPath *path)
{
  return path->closed;
}

/* Whether all numbers are finite and all weights positive. */
static inline bool
bt_path_is_valid (const BtPath *path)
{
  return path->is_valid;
}

/* Whether every z is 0. */
static inline bool
bt_path_is_2d (const BtPath *path)
{
  return path->is_2d;
}

static inline BtProvenance
bt_path_provenance (const BtPath *path, int index)
{
  return path->entries[index].provenance;
}

/* A number that sorts nodes in order of travel. A closed path may start at any node, so those
 * before its first come last. The path must have a segment. */
static inline int
bt_path_node_rank (const BtPath *path, int node)
{
  const int lap = 1 << 24; /* more than any node's index */

  return node < bt_path_provenance (path, 0).node ? lap + node : node;
}

/* The rank of the node that a segment stands for. It never falls along a solved path. */
static inline int
bt_path_rank (const BtPath *path, int index)
{
  return bt_path_node_rank (path, bt_path_provenance (path, index).node);
}

/* The first segment that stands for this node or a later one; failing that, the count. */
static inline int
bt_path_find_node (const BtPath *path, int node)
{
  return path->count > 0 ? bt_path_find_rank (path, bt_path_node_rank (path, node)) : 0;
}

/* A segment's control points without a copy, for passes over a long path. */
typedef struct {
  const BtControlPoint *at; /* degree + 1 of them */
  int degree;
} BtControlPolygon;

/* Valid until the path is changed or freed. */
static inline BtControlPolygon
bt_path_control_polygon (const BtPath *path, int index)
{
  const BtPathEntry *entry = &path->entries[index];

  return (BtControlPolygon) { &path->controls[entry->first_control], entry->degree };
}

/* The box round one segment's control points. */
static inline BtBox
bt_path_segment_control_box (const BtPath *path, int index)
{
  BtControlPolygon controls = bt_path_control_polygon (path, index);
  BtBox box = bt_box_of_corners (controls.at[0].point, controls.at[1].point);

  for (int i = 2; i <= controls.degree; i++)
    box = bt_box_include (box, controls.at[i].point);
  return box;
}

/* The first and last point. The path must have a segment. */
static inline BtVec
bt_path_start (const BtPath *path)
{
  return path->controls[0].point;
}

static inline BtVec
bt_path_end (const BtPath *path)
{
  return path->controls[path->control_count - 1].point;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPath, bt_path_free)

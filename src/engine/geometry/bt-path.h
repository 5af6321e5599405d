/* Segments in order of travel, each starting where the last one ends. */
#pragma once

#include "geometry/bt-segment.h"

/* Which nodes a segment stands for. */
typedef struct {
  int node;    /* the node at its start, or the last one before */
  int spans;   /* how many gaps between nodes it touches */
  bool corner; /* it starts where the designer allows a break */
} BtProvenance;

typedef struct {
  int segment;
  double t;
} BtPathLocation;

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
  bool sound;
  bool flat;
} BtPath;

BtPath *bt_path_new (bool closed);
void bt_path_free (BtPath *path);

BtPath *bt_path_reversed (const BtPath *path);
/* Leaves out the segments that are upright. */
BtPath *bt_path_top_view (const BtPath *path);

/* Each makes room, so that a long path is not copied as it grows. */
void bt_path_reserve (BtPath *path, int segments, int degree);
void bt_path_reserve_like (BtPath *path, const BtPath *one, const BtPath *other);

void bt_path_append (BtPath *path, const BtSegment *segment, BtProvenance provenance);
/* The other's segments from `first` to before `end`. */
void bt_path_append_range (BtPath *path, const BtPath *other, int first, int end);
void bt_path_clear (BtPath *path);
void bt_path_set_closed (BtPath *path, bool closed);

/* The highest among its segments. */
int bt_path_degree (const BtPath *path);
BtSegment bt_path_segment (const BtPath *path, int index);
BtPose bt_path_pose (const BtPath *path, BtPathLocation location);

/* The first segment of at least this bt_path_rank(); failing that, the count. */
int bt_path_find_rank (const BtPath *path, int rank);

/* The box round all control points. */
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
  return path->sound;
}

/* Whether every z is 0. */
static inline bool
bt_path_is_2d (const BtPath *path)
{
  return path->flat;
}

static inline BtProvenance
bt_path_provenance (const BtPath *path, int index)
{
  return path->entries[index].provenance;
}

/* Nodes in order of travel. A ring may start at any, so those before its first come last. */
static inline int
bt_path_node_rank (const BtPath *path, int node)
{
  const int lap = 1 << 24;

  return node < bt_path_provenance (path, 0).node ? lap + node : node;
}

static inline int
bt_path_rank (const BtPath *path, int index)
{
  return bt_path_node_rank (path, bt_path_provenance (path, index).node);
}

/* The first segment that stands for this node or a later one. */
static inline int
bt_path_find_node (const BtPath *path, int node)
{
  return path->count > 0 ? bt_path_find_rank (path, bt_path_node_rank (path, node)) : 0;
}

/* A segment's control points where they lie, for passes over a long path. */
typedef struct {
  const BtControlPoint *at;
  int degree;
} BtControlPolygon;

static inline BtControlPolygon
bt_path_control_polygon (const BtPath *path, int index)
{
  const BtPathEntry *entry = &path->entries[index];

  return (BtControlPolygon){ &path->controls[entry->first_control], entry->degree };
}

static inline BtBox
bt_path_segment_control_box (const BtPath *path, int index)
{
  BtControlPolygon controls = bt_path_control_polygon (path, index);
  BtBox box = bt_box_of_corners (controls.at[0].point, controls.at[1].point);

  for (int i = 2; i <= controls.degree; i++)
    box = bt_box_include (box, controls.at[i].point);
  return box;
}

/* The path must have a segment. */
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

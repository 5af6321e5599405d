/* A scene as a miller reads it: what is to stay, and what is to go. It is seen from above, and its
 * lengths are in millimetres. */
#pragma once

#include "solved/bt-rings.h"
#include "solved/bt-survey.h"

typedef enum {
  BT_ROLE_UNCUT,    /* it has no offsets, where others have; so it must stay as it is */
  BT_ROLE_KEPT,     /* it is cut round, or along one side if it is open */
  BT_ROLE_REMOVED,  /* it is cut from the inside */
  BT_ROLE_ENGRAVED, /* the tool follows it or its rings, and it has no side to spare */
} BtRole;

/* A part, or a curve that stands alone. */
typedef struct {
  const BtCurve *curve; /* the one that has its settings */
  const BtYield *rings; /* or NULL */
  BtRole role;
  double depth;  /* 0 if it is uncut, or neither it nor the export has one */
  double radius; /* of the tool; if it names none, of the largest that its rings allow */
  BtDashes dashes;
  int first_wall, wall_count;
} BtBody;

/* One curve of a body. */
typedef struct {
  const BtOutline *outline;
  int body;
  BtPath *path; /* closed, if the curve is open by no more than a hair */
  BtPathIndex *index;
  BtBox bounds;
  double area; /* positive counter-clockwise; 0 if the path is open */
  bool is_hole;
  int stage; /* above that of all that lies within it, and must be cut while it still holds */
} BtWall;

typedef struct {
  double mm;       /* a unit of the document */
  GArray *bodies;  /* of BtBody */
  GArray *walls;   /* of BtWall, body by body */
  BtBoxTree *tree; /* of the walls */
  int *parents;    /* of the walls, as from bt_nest() */
} BtWorkpiece;

/* `depth` is for the curves that have none. It is valid while the scene is. Free it with
 * bt_workpiece_free(). */
BtWorkpiece *bt_workpiece_new (const BtScene *scene, double depth);
void bt_workpiece_free (BtWorkpiece *workpiece);

/* The wall of a body that is nearest to a point. */
const BtWall *bt_workpiece_nearest_wall (const BtWorkpiece *workpiece, const BtBody *body,
                                         BtVec point);

/* The innermost wall round a point; NULL if it lies in free stock. */
const BtWall *bt_workpiece_wall_round (const BtWorkpiece *workpiece, BtVec point);

/* The body that a cut along a wall would spoil by taking away a point; NULL if that may go. */
const BtBody *bt_workpiece_spoiled (const BtWorkpiece *workpiece, const BtWall *cut, BtVec point);

/* Whether a wall lies within a part that is cut out more deeply, so that nothing comes loose. */
bool bt_workpiece_is_groove (const BtWorkpiece *workpiece, const BtWall *wall);

static inline const BtBody *
bt_workpiece_body (const BtWorkpiece *workpiece, int index)
{
  return &g_array_index (workpiece->bodies, BtBody, index);
}

static inline const BtWall *
bt_workpiece_wall (const BtWorkpiece *workpiece, int index)
{
  return &g_array_index (workpiece->walls, BtWall, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtWorkpiece, bt_workpiece_free)

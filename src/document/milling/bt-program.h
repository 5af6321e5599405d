/* All the moves that mill a scene, checked against it. Lengths are in millimetres, and the top of
 * the stock is at z = 0. A program never changes once it is made. */
#pragma once

#include "milling/bt-cuts.h"
#include "milling/bt-findings.h"

/* The moves of one cut. */
typedef struct {
  BtCutKind kind;
  const BtCurve *curve; /* the scene's */
  guint first_move;
} BtOperation;

typedef struct {
  BtScene *scene;
  GArray *moves;       /* of BtMove */
  GArray *operations;  /* of BtOperation, in order */
  GArray *tabs;        /* of BtTab */
  BtFindings findings; /* with a fault among them, it must not be run */
  double tool;         /* its diameter; 0 if no curve names one */
  bool lacks_depth;    /* a curve had none, so it is taken to be the deepest, only to be shown */
} BtProgram;

/* The milling's depth is for the curves that have none, and a step of 0 is chosen to suit the tool.
 * The feed is not used. The scene must have no draft. `progress` may be NULL; after a cancel the
 * result is of no use. Unref it. */
BtProgram *bt_program_new (const BtScene *scene, const BtMilling *milling, double tolerance,
                           BtProgress *progress);
BtProgram *bt_program_ref (const BtProgram *program);
void bt_program_unref (BtProgram *program);

/* Of all moves but the rapid ones. */
double bt_program_length (const BtProgram *program);

/* The diameter of the first tool that a visible curve names, in the document's unit; or 0. */
double bt_document_tool (const BtDocument *document);

/* The step down that is taken if none is given, for a tool of this diameter or 0. */
double bt_usual_step_down (double tool);

/* Whether any curve that would be cut has no depth of its own. */
bool bt_scene_needs_depth (const BtScene *scene);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtProgram, bt_program_unref)

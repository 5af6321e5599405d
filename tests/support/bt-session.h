/* An editor with a hand on it, and no window. Places are in the document's coordinates. */
#pragma once

#include "bt-check.h"
#include "canvas/bt-handles.h"
#include "fields/bt-field-tables.h"
#include "gestures/bt-pointer-controller.h"
#include "jobs/bt-revisions.h"

typedef struct {
  BtEditor *editor;
  BtPointerController *controller;
  BtPointerEvent keys; /* the modifiers that are held */
} Session;

/* Takes over the curve, which may be NULL. The view has four pixels to a unit. */
Session session_with (BtCurve *curve);
void session_clear (Session *session);

BtPointerEvent pointer_at (const Session *session, double x, double y);
void click (Session *session, double x, double y);
void press_and_move (Session *session, double x0, double y0, double x1, double y1);
void drag (Session *session, double x0, double y0, double x1, double y1);
/* As if the active curve had just been drawn, and not been finished. */
void go_on_drawing (Session *session);
void command (Session *session, const char *name);
/* Takes over a revision, works it out and applies it. */
void revise (BtEditor *editor, BtRevision *revision);
void type_into (Session *session, const char *field, const char *text);
void set_field (Session *session, const char *field, double number);
void choose (Session *session, const char *field, const char *label);
BtFieldValue field_value (Session *session, const char *field);

/* Where a handle is; it must be there. */
BtVec handle_point (const Session *session, BtHandleKind kind, int index);

const BtCurve *active_curve (const Session *session);
BtVec node_point (const Session *session, int node);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Session, session_clear)

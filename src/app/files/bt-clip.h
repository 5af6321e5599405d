/* Copied curves, as the clipboard offers them: as a project for Batten, and as SVG for all else.
 *
 * A clip can go on the clipboard at once. A job writes its formats meanwhile, and a program that
 * asks for one waits for that. */
#pragma once

#include "jobs/bt-job-queue.h"
#include "solved/bt-scene.h"

#include <gdk/gdk.h>

#define BT_PROJECT_MIME_TYPE "application/x-batten+json"
#define BT_SVG_MIME_TYPE "image/svg+xml"
#define BT_TEXT_MIME_TYPE "text/plain;charset=utf-8"

#define BT_TYPE_CLIP (bt_clip_get_type ())
G_DECLARE_FINAL_TYPE (BtClip, bt_clip, BT, CLIP, GdkContentProvider)

/* The curves that `known` has solved are not solved again. If the job is cancelled, the clip still
 * has its document and can be read as a project, but not as SVG. */
BtClip *bt_clip_new (const BtDocument *document, const BtScene *known, BtJobQueue *queue);

/* Valid for as long as the clip. */
const BtDocument *bt_clip_document (BtClip *self);

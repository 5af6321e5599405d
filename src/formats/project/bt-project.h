/* The project file. docs/formats.md describes it, and bt-model.c lists its keys. */
#pragma once

#include "bt-format.h"
#include "project/bt-project-version.h"

/* The value of its "format" key. */
#define BT_PROJECT_FORMAT "batten"

/* Reads any version up to BT_PROJECT_VERSION. Returns a document to unref; or NULL, with an error
 * that names the place and the cause. */
BtDocument *bt_project_read (GBytes *bytes, const BtReadOptions *options, GError **error);

/* In the lowest version that holds the document. It cannot fail; unref the result. */
GBytes *bt_project_write (const BtDocument *document);

/* The same in a version from that one up to BT_PROJECT_VERSION. */
GBytes *bt_project_write_version (const BtDocument *document, int version);

/* bt_project_write(), as a BtFormat's writer. */
GBytes *bt_project_write_scene (const BtScene *scene, const BtWriteOptions *options,
                                GError **error);

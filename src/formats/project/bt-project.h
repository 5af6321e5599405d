/* The project file. docs/formats.md describes it, and bt-model.c lists its keys. */
#pragma once

#include "bt-format.h"
#include "project/bt-migration.h"

/* The value of its "format" key. */
#define BT_PROJECT_FORMAT "batten"

/* Reads any version up to BT_PROJECT_VERSION. Returns a document to unref; or NULL, with an error
 * that names the place and the cause. */
BtDocument *bt_project_read (GBytes *bytes, const BtReadOptions *options, GError **error);

/* It cannot fail; unref the result. */
GBytes *bt_project_write (const BtDocument *document);

/* bt_project_write(), as a BtFormat's writer. */
GBytes *bt_project_write_scene (const BtScene *scene, const BtWriteOptions *options,
                                GError **error);

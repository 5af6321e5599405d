/* The project file. docs/formats.md describes it. */
#pragma once

#include "bt-format.h"

#define BT_PROJECT_FORMAT "batten"
#define BT_PROJECT_VERSION 1

BtDocument *bt_project_read (GBytes *bytes, const BtReadOptions *reading, GError **error);
GBytes *bt_project_write (const BtDocument *document);
GBytes *bt_project_write_scene (const BtScene *scene, const BtWriteOptions *writing,
                                GError **error);

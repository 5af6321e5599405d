/* The solved geometry as JSON, for scripts. docs/command-line.md describes it. */
#pragma once

#include "solved/bt-scene.h"

/* In UTF-8, with lengths in the document's unit. Free it with g_bytes_unref(). */
GBytes *bt_report_write (const BtScene *scene);

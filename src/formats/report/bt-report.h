/* The solved geometry as JSON, for scripts. docs/command-line.md describes it. */
#pragma once

#include "solved/bt-scene.h"

GBytes *bt_report_write (const BtScene *scene);

/* Moving a patch's nodes to where it is fairest. */

#pragma once

#include "fairing/bt-assessment.h"

/* Moves the free nodes so that the cost falls, and judges the result. */
BtFairness bt_patch_relax (BtPatch *patch);

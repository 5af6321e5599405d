/* What can be said of a workpiece before any move is planned. */
#pragma once

#include "milling/bt-findings.h"
#include "milling/bt-workpiece.h"

/* Adds its findings. False if there is no point in planning, since its settings are at odds. */
bool bt_check_setup (const BtWorkpiece *workpiece, BtUnit unit, BtFindings *findings);

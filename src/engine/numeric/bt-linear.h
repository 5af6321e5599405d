/* The solver that the fit uses. */
#pragma once

#include "geometry/bt-vec.h"
#include "numeric/bt-band.h"

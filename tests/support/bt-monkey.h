/* Does one random thing that a user could do: a command, a field, a click or a drag. It knows the
 * tables of commands and fields, so whatever is added to them is tried too. */
#pragma once

#include "gestures/bt-pointer-controller.h"

/* Never undoes or redoes. */
void monkey_step (BtEditor *editor, BtPointerController *controller, GRand *rand);

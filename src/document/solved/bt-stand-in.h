/* The outlines of a link. Each has a stand-in for a curve: the link's settings, with nodes at its
 * corners and at its sources' nodes. So edges, notches and allowances work as on any other. Where
 * an outline runs along a source, it takes that one's notches, and its allowances if the link has
 * offsets. Unref what these return. */
#pragma once

#include "solved/bt-yield.h"

/* Of one of the recipe's sources, moved by a rigid map. */
BtOutline *bt_link_outline_copied (const BtRecipe *recipe, int source, const BtAffine *placement);

/* Of a path whose corners and origins are set, or which is empty. Only the first of a group gets
 * the link's own notches. */
BtOutline *bt_link_outline_of (const BtRecipe *recipe, const BtPath *path, bool starts_group);

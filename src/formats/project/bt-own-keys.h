/* The members of a project file that are its owner's, and not Batten's.
 *
 * They stay where they are, unless the version being written has taken their name. Those go into an
 * object of their own, "own_keys", and come out again when the file is read. So an owner's "fillet"
 * never rounds a corner, and is back in its place if the project is saved as version 1 again. */
#pragma once

#include "json/bt-json-members.h"

#define BT_OWN_KEYS "own_keys"

/* The version that has BT_OWN_KEYS. In an earlier file that name is its owner's like any other. */
#define BT_OWN_KEYS_SINCE 2

/* Whether an owner's member of this name must make way in a file of this version. */
bool bt_own_key_is_displaced (const BtRecord *record, const char *key, int version);

/* All that is left of an object once its record's keys have been taken, as JSON text without the
 * braces. Free it. NULL if there is nothing, or on an error. */
char *bt_own_keys_take (BtMembers *members, const BtRecord *record, int version);

/* Such a text as it must be written in a file of this version. Free it. */
char *bt_own_keys_for_version (const char *members, const BtRecord *record, int version);

/* Versions of the project file. Each has all the keys of those before it, with the same meaning.
 * A key or a choice gives the version that brought it in its `since`. */
#pragma once

#include "model/bt-document.h"

/* The newest. */
#define BT_PROJECT_VERSION 2

/* The lowest version that holds all of the document. */
int bt_project_version_for (const BtDocument *document);

/* Whether a file of this version gives the property's key a meaning. */
bool bt_version_has_property (int version, const BtProperty *property);

/* The first version that gives a key a meaning in objects of this record; 0 if none does. */
int bt_version_of_key (const BtRecord *record, const char *key);

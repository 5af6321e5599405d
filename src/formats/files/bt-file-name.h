/* What a file is called and where it lies, as its owner knows it. Free or unref every result. */
#pragma once

#include "bt-format.h"

#define BT_PROJECT_SUFFIX ".batten.json"

/* Puts the file's name before the message, if there is an error. */
void bt_file_name_in_error (GFile *file, GError **error);

/* Its name without the folder, for showing, in UTF-8. */
char *bt_file_display_name (GFile *file);

/* The same without its extension, or without ".batten.json". */
char *bt_file_stem (GFile *file);

/* The folder to show, or to start a file chooser in; a sandbox may not be able to read it.
 * NULL if a portal does not tell: a file saved in the portal's own folder would be lost. */
GFile *bt_file_folder (GFile *file);

/* Whether the document portal has granted it. No other name in its folder can then be written. */
bool bt_file_is_from_portal (GFile *file);

/* Whether the two are one file, by the same name or through a link. */
bool bt_file_is_same (GFile *a, GFile *b);

/* The name with the usual ending of `format` in place of any known format's. An ending that no
 * format has, as in "hull 1.5m", is part of the name. */
char *bt_name_with_ending (const char *name, const BtFormat *format);

/* The name to write `format` under, for one that the user typed: unchanged if it has a known
 * format's ending, in either case, and otherwise with the usual ending added. So the result may
 * have another format's ending; bt_format_for_name() tells. A project's plain ".json" is made
 * ".batten.json", unless `keep_plain_json`. */
char *bt_name_complete (const char *typed, const BtFormat *format, bool keep_plain_json);

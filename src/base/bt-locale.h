/* The user's language, and where the program's own data is. */
#pragma once

/* Call it first in main(). */
void bt_locale_init (void);

/* A folder beside the running program: `built` in a build directory that has it, or else
 * `installed`, under the prefix's data folder. */
char *bt_data_folder (const char *built, const char *installed);

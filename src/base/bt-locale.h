/* The user's language, and where the program's own data is. */
#pragma once

/* Takes the locale from the environment, and finds the translations. Call it first in main(),
 * before any thread starts. */
void bt_locale_init (void);

/* The path of a data folder, which need not exist: `built` under the build directory if the
 * program runs from one, or else `installed` under the prefix's data folder. Free it with
 * g_free(). */
char *bt_data_folder (const char *built, const char *installed);

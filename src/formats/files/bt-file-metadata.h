/* What a file has besides its name, content and times. */
#pragma once

#include <stdbool.h>

/* Gives the open file `fd` the owner, group, mode and extended attributes of the file at `path`;
 * those include access control lists and security labels. True only if the two are then alike in
 * all of these, and in the flags that chattr sets. */
bool bt_file_metadata_copy (const char *path, int fd);

/* Reading and decoding a reference image: the work of a job. */
#pragma once

#include "bt-editor.h"

#include <gio/gio.h>

typedef struct BtImageImport BtImageImport;

/* From a file, or else from bytes. Free it with bt_image_import_free(). */
BtImageImport *bt_image_import_new (GFile *file, GBytes *bytes);
void bt_image_import_free (gpointer import);

/* A BtJobSpec's work. Fails if the image cannot be read, is too large or is damaged. */
bool bt_image_import_run (gpointer import, BtProgress *progress, GError **error);

/* Once it has run, makes it the editor's reference image, in one step of the history. A first image
 * nearly fills the view; a later one takes the old one's position and scale. */
void bt_image_import_apply (BtImageImport *import, BtEditor *editor);

/* Whether its name says that it is an image, and not a drawing whose curves can be read. */
bool bt_file_is_image (GFile *file);

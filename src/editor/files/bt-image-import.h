/* Reading and decoding a reference image: the work of a job. */
#pragma once

#include "bt-editor.h"

#include <gio/gio.h>

typedef struct BtImageImport BtImageImport;

/* What is known of an image's true size. */
typedef enum {
  BT_IMAGE_UNSIZED,
  BT_IMAGE_OF_SHEET,    /* it seems to show a sheet of paper, which would give it one */
  BT_IMAGE_SCAN,        /* it has the size that its resolution gives */
  BT_IMAGE_REPLACEMENT, /* it has that of the image before */
} BtImageKind;

/* From a file, or else from bytes. Free it with bt_image_import_free(). */
BtImageImport *bt_image_import_new (GFile *file, GBytes *bytes);
void bt_image_import_free (gpointer import);

/* A BtJobSpec's work. Fails if the image cannot be read, is too large or is damaged. */
bool bt_image_import_run (gpointer import, BtProgress *progress, GError **error);

/* Once it has run, makes it the editor's reference image, in one step of the history. A first image
 * nearly fills the view, unless it is a scan; a later one takes the old one's position and scale.
 */
BtImageKind bt_image_import_apply (BtImageImport *import, BtEditor *editor);

/* Whether its name says that it is an image, and not a drawing whose curves can be read. */
bool bt_file_is_image (GFile *file);

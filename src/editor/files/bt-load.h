/* Reading a file as a document of its own: the work of a job. */
#pragma once

#include "bt-format.h"
#include "files/bt-correction.h"
#include "pictures/bt-mipmap.h"

typedef struct {
  GFile *file;
  BtCorrection correction;

  /* The result. */
  BtScene *scene; /* a draft, where solving is slow */
  const BtFormat *format;
  BtMipmap *mipmap; /* the reference image's, or NULL */
  GPtrArray *notes; /* of strings: what the user should know */
  BtGuesses guesses;
  char *etag; /* that the file had; see bt_file_etag() */
} BtLoad;

/* Free it with bt_load_free(). */
BtLoad *bt_load_new (GFile *file);
void bt_load_free (gpointer load);

/* A BtJobSpec's work. Fails as bt_file_read() does. */
bool bt_load_run (gpointer load, BtProgress *progress, GError **error);

#include "files/bt-recovery-copy.h"

#include "files/bt-disk.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdbool.h>
#include <unistd.h>

#define PRIVATE_FOLDER_MODE 0700
#define PRIVATE_FILE_MODE 0600

/* A folder has this after its name while it is filled or emptied, so that no half of a copy is
 * ever offered to the user. */
#define INCOMPLETE_SUFFIX ".incomplete"

/* Hexadecimal digits that tell one file's folders from another's. Fewer could confuse two files;
 * more make a longer name to type. */
#define HASH_DIGITS 16

/* How many bytes of a file's name its copies keep, from the end, where the extension is. With its
 * prefix the name must fit the 143 bytes of an eCryptfs home folder. */
#define LONGEST_NAME 128

/* Where copies may go, the best first. Not beside the file: that folder may be read-only, shared,
 * or a portal's. A script may run with no home, and /var/tmp outlasts a restart. */
static GStrv
parent_folders (void)
{
  const char *temporary = g_getenv ("TMPDIR");
  GStrv folders = g_new0 (char *, 3);

  folders[0] = g_build_filename (g_get_user_state_dir (), "batten", "interrupted-saves", NULL);
  folders[1] = g_strdup (temporary && *temporary ? temporary : "/var/tmp");
  return folders;
}

/* How the names of one file's folders start, whichever symbolic links lead to it. */
static char *
folder_prefix (const char *path)
{
  g_autofree char *resolved = realpath (path, NULL);
  g_autofree char *hash =
      g_compute_checksum_for_string (G_CHECKSUM_SHA256, resolved ? resolved : path, -1);

  return g_strdup_printf ("batten-%.*s-", HASH_DIGITS, hash);
}

static int
write_copy (const char *folder, const char *prefix, const char *path, GBytes *content)
{
  g_autofree char *name = g_filename_display_basename (path);
  const char *tail = name;

  while (strlen (tail) > LONGEST_NAME)
    tail = g_utf8_next_char (tail);

  g_autofree char *copy = g_strconcat (folder, G_DIR_SEPARATOR_S, prefix, tail, NULL);

  return bt_disk_create (copy, PRIVATE_FILE_MODE, content);
}

static void
delete_folder (const char *folder)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);

  for (const char *name; listing && (name = g_dir_read_name (listing));) {
    g_autofree char *path = g_build_filename (folder, name, NULL);

    g_unlink (path);
  }
  g_rmdir (folder);
}

/* Makes the folder and any that it lies in, each durably. Returns 0 or an errno value. */
static int
ensure_folder (const char *folder)
{
  g_autofree char *parent = g_path_get_dirname (folder);

  if (g_file_test (folder, G_FILE_TEST_IS_DIR) || g_str_equal (parent, folder))
    return 0;

  int failure = ensure_folder (parent);

  if (failure)
    return failure;
  if (g_mkdir (folder, PRIVATE_FOLDER_MODE) != 0 && errno != EEXIST)
    return errno;
  return bt_disk_sync_folder (parent);
}

/* Returns 0 or an errno value. */
static int
keep_in (const char *parent, const char *folder, const char *path, GBytes *old_content,
         GBytes *new_content)
{
  g_autofree char *incomplete = g_strconcat (folder, INCOMPLETE_SUFFIX, NULL);
  int failure = ensure_folder (parent);

  if (failure)
    return failure;
  if (g_mkdir (incomplete, PRIVATE_FOLDER_MODE) != 0)
    return errno;

  failure = write_copy (incomplete, "old-", path, old_content);
  if (!failure)
    failure = write_copy (incomplete, "new-", path, new_content);
  if (!failure)
    failure = bt_disk_sync_folder (incomplete);
  if (!failure && g_rename (incomplete, folder) != 0)
    failure = errno;
  if (failure) {
    delete_folder (incomplete);
    return failure;
  }

  failure = bt_disk_sync_folder (parent);
  if (failure)
    bt_recovery_copy_discard (folder);
  return failure;
}

char *
bt_recovery_copy_keep (const char *path, GBytes *old_content, GBytes *new_content, GError **error)
{
  g_auto (GStrv) parents = parent_folders ();
  g_autofree char *prefix = folder_prefix (path);
  /* The time sorts the folders of one file, and the random number keeps them apart. */
  g_autofree char *name = g_strdup_printf ("%s%" G_GINT64_FORMAT "-%08x", prefix,
                                           g_get_real_time () / G_USEC_PER_SEC, g_random_int ());
  int first_failure = 0;

  for (int i = 0; parents[i]; i++) {
    g_autofree char *folder = g_build_filename (parents[i], name, NULL);
    int failure = keep_in (parents[i], folder, path, old_content, new_content);

    if (!failure)
      return g_steal_pointer (&folder);
    if (i == 0)
      first_failure = failure;
  }

  g_autofree char *shown = g_filename_display_name (parents[0]);

  g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (first_failure),
               /* Translators: a folder, then the cause as the system words it. */
               _ ("Could not be written, and is unchanged: no recovery copy could be kept in “%s” "
                  "(%s). Make room there, or save under another name."),
               shown, g_strerror (first_failure));
  return NULL;
}

void
bt_recovery_copy_discard (const char *folder)
{
  g_autofree char *incomplete = g_strconcat (folder, INCOMPLETE_SUFFIX, NULL);

  delete_folder (g_rename (folder, incomplete) == 0 ? incomplete : folder);
}

/* Anyone can make a folder of any name among the temporary files. */
static bool
is_own_folder (const char *path)
{
  GStatBuf status;

  return g_lstat (path, &status) == 0 && S_ISDIR (status.st_mode) && status.st_uid == geteuid ();
}

static char *
find_latest (const char *parent, const char *prefix)
{
  g_autoptr (GDir) listing = g_dir_open (parent, 0, NULL);
  char *latest = NULL;

  for (const char *name; listing && (name = g_dir_read_name (listing));) {
    if (!g_str_has_prefix (name, prefix) || g_str_has_suffix (name, INCOMPLETE_SUFFIX))
      continue;

    g_autofree char *folder = g_build_filename (parent, name, NULL);

    if (is_own_folder (folder) && g_strcmp0 (folder, latest) > 0) {
      g_free (latest);
      latest = g_steal_pointer (&folder);
    }
  }
  return latest;
}

char *
bt_recovery_copy_note (GFile *file)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  if (!g_file_is_native (file))
    return NULL;

  g_auto (GStrv) parents = parent_folders ();
  g_autofree char *prefix = folder_prefix (g_file_peek_path (file));
  g_autofree char *folder = NULL;

  for (int i = 0; parents[i] && !folder; i++)
    folder = find_latest (parents[i], prefix);
  if (!folder)
    return NULL;

  g_autofree char *shown = g_filename_display_name (folder);

  return g_strdup_printf (_ ("A save of this file was interrupted. Its old and new content are in "
                             "“%s”. Take what you need, and delete that folder."),
                          shown);
}

/* A file is replaced, by renaming a finished temporary file over it, if that changes nothing but
 * its content. Otherwise it is overwritten in place, with a recovery copy.
 *
 * g_file_replace() chooses in much the same way, but it copies no extended attributes or ACLs and
 * does not sync the folder. It writes a new file under its final name, and where it cannot replace
 * it starts by truncating, so a full disk leaves half a file. Its backup, if asked for, must go
 * beside the file, which a read-only folder forbids. */

#include "files/bt-file-store.h"

#include "files/bt-disk.h"
#include "files/bt-file-metadata.h"
#include "files/bt-file-name.h"
#include "files/bt-recovery-copy.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

/* The system narrows it by the umask, or by the folder's default ACL. */
#define NEW_FILE_MODE 0666
/* Until a temporary file has the permissions of the file that it replaces. */
#define PRIVATE_FILE_MODE 0600
/* Not made from the file's own name, which may be as long as a name can be. */
#define TEMPORARY_NAME ".batten-XXXXXX"
/* Linux's own limit on a chain of symbolic links. */
#define MAX_LINKS 40

static bool
fail_unchanged (GFileError code, const char *cause, GError **error)
{
  const char *advice = code == G_FILE_ERROR_NOSPC
                           ? _ ("Free some space, or save to another disk.")
                           : _ ("Save it in another folder or under another name.");

  /* Translators: the cause, as the system words it, then what to do about it. */
  g_set_error (error, G_FILE_ERROR, code, _ ("Could not be written, and is unchanged: %s. %s"),
               cause, advice);
  return false;
}

/* True if `failure`, an errno value, is 0. */
static bool
check (int failure, GError **error)
{
  return !failure || fail_unchanged (g_file_error_from_errno (failure == EDQUOT ? ENOSPC : failure),
                                     g_strerror (failure), error);
}

static bool
fail_damaged (int failure, const char *recovery_folder, GError **error)
{
  g_autofree char *shown = g_filename_display_name (recovery_folder);

  g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (failure),
               /* Translators: the cause, as the system words it, then a folder. */
               _ ("Could not be written, and may be damaged: %s. Its old and new content are in "
                  "“%s”. Copy the one that you need to a safe place."),
               g_strerror (failure), shown);
  return false;
}

/* Where a chain of symbolic links ends, whether or not a file is there. Any ".." is left for the
 * system to resolve, since the folder before it may be a link too. */
static char *
follow_links (const char *path)
{
  char *end = g_strdup (path);

  for (int i = 0; i < MAX_LINKS; i++) {
    g_autofree char *target = g_file_read_link (end, NULL);

    if (!target)
      break;

    g_autofree char *folder = g_path_get_dirname (end);

    g_free (end);
    end = g_path_is_absolute (target) ? g_strdup (target) : g_build_filename (folder, target, NULL);
  }
  return end;
}

/* Returns 0 or an errno value, and ENOTSUP if the new file cannot be made like the old. */
static int
replace (const char *path, bool exists, GBytes *bytes)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, TEMPORARY_NAME, NULL);
  int fd =
      g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, exists ? PRIVATE_FILE_MODE : NEW_FILE_MODE);

  if (fd < 0)
    return errno;

  int failure = !exists || bt_file_metadata_copy (path, fd) ? bt_disk_write (fd, bytes) : ENOTSUP;

  close (fd);
  if (!failure && g_rename (temporary, path) != 0)
    failure = errno;

  /* Once renamed the file is saved, even in a folder that cannot be read and so not synced. */
  if (failure)
    g_unlink (temporary);
  else
    bt_disk_sync_folder (folder);
  return failure;
}

/* Whether replace() was only not allowed: by a read-only or sticky folder, a file that is a mount
 * point, or a FUSE folder that grants one name. A full or failing disk is no place to overwrite. */
static bool
is_refusal (int failure)
{
  static const int refusals[] = { EACCES, EPERM,  EROFS,  EBUSY,  EXDEV,       ENOTSUP,
                                  ENOSYS, EINVAL, EEXIST, ENOENT, ENAMETOOLONG };

  for (guint i = 0; i < G_N_ELEMENTS (refusals); i++)
    if (failure == refusals[i])
      return true;
  return false;
}

/* Has the disk set aside `size` bytes, where it can, before any is overwritten. This may lengthen
 * the file, even when it fails. Returns 0 or an errno value. */
static int
reserve (int fd, gsize size)
{
  int failure = size > 0 ? posix_fallocate (fd, 0, (off_t) size) : 0;

  return failure == ENOSPC || failure == EDQUOT || failure == EFBIG ? failure : 0;
}

/* Returns 0 or an errno value. `is_damaged` gets whether the file now holds neither content. */
static int
write_or_restore (int fd, GBytes *old_content, GBytes *new_content, bool *is_damaged)
{
  struct stat before;

  if (fstat (fd, &before) != 0)
    return errno;

  int failure = reserve (fd, g_bytes_get_size (new_content));

  if (failure)
    *is_damaged = ftruncate (fd, before.st_size) != 0;
  else if ((failure = bt_disk_write (fd, new_content)))
    *is_damaged = bt_disk_write (fd, old_content) != 0;

  /* So that nothing takes the file for changed. Only its owner is allowed to. */
  if (failure && !*is_damaged)
    futimens (fd, (struct timespec[]) { before.st_atim, before.st_mtim });
  return failure;
}

static bool
overwrite_open_file (const char *path, int fd, GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) old_content = NULL;

  if (!check (bt_disk_read (fd, &old_content), error))
    return false;

  g_autofree char *recovery_folder = bt_recovery_copy_keep (path, old_content, bytes, error);

  if (!recovery_folder)
    return false;

  bool is_damaged = false;
  int failure = write_or_restore (fd, old_content, bytes, &is_damaged);

  if (is_damaged)
    return fail_damaged (failure, recovery_folder, error);
  bt_recovery_copy_discard (recovery_folder);
  return check (failure, error);
}

static bool
overwrite (const char *path, GBytes *bytes, GError **error)
{
  int fd = open (path, O_RDWR | O_CLOEXEC);

  if (fd < 0)
    return check (errno, error);

  bool stored = overwrite_open_file (path, fd, bytes, error);

  close (fd);
  return stored;
}

static bool
store_new (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *target = follow_links (path);
  g_autofree char *folder = g_path_get_dirname (target);
  int failure = replace (target, false, bytes);

  if (is_refusal (failure)) {
    failure = bt_disk_create (target, NEW_FILE_MODE, bytes);
    bt_disk_sync_folder (folder);
  }
  return check (failure, error);
}

static bool
store_existing (const char *path, const struct stat *status, GBytes *bytes, GError **error)
{
  if (!S_ISREG (status->st_mode))
    return fail_unchanged (G_FILE_ERROR_ISDIR, _ ("It is not an ordinary file"), error);
  /* A rename would ask only the folder's permission. */
  if (g_access (path, W_OK) != 0)
    return check (errno, error);
  if (status->st_nlink != 1)
    return overwrite (path, bytes, error);

  g_autofree char *target = follow_links (path);
  int failure = replace (target, true, bytes);

  return is_refusal (failure) ? overwrite (path, bytes, error) : check (failure, error);
}

/* The system follows the links first, and so refuses a loop, or a link that it does not trust. */
static bool
store_locally (const char *path, GBytes *bytes, GError **error)
{
  struct stat status;

  if (stat (path, &status) == 0)
    return store_existing (path, &status, bytes, error);
  return errno == ENOENT ? store_new (path, bytes, error) : check (errno, error);
}

static bool
store_remotely (GFile *file, GBytes *bytes, GError **error)
{
  gsize size = 0;
  const char *data = g_bytes_get_data (bytes, &size);

  return g_file_replace_contents (file, data ? data : "", size, NULL, FALSE, G_FILE_CREATE_NONE,
                                  NULL, NULL, error);
}

bool
bt_file_store (GFile *file, GBytes *bytes, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file) && bytes != NULL, false);

  bool stored = g_file_is_native (file) ? store_locally (g_file_peek_path (file), bytes, error)
                                        : store_remotely (file, bytes, error);

  if (!stored)
    bt_file_name_in_error (file, error);
  return stored;
}

#include "files/bt-file-metadata.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <linux/fs.h>
#include <linux/limits.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#define MODE_BITS 07777

/* The flags that an owner chooses. The others tell how the file system has laid the file out. */
#define CHOSEN_FLAGS                                                                               \
  (FS_SECRM_FL | FS_UNRM_FL | FS_COMPR_FL | FS_SYNC_FL | FS_NODUMP_FL | FS_NOATIME_FL | FS_NOCOW_FL)

/* The kernel derives these from the content, so the old ones would be wrong. */
static bool
is_checksum (const char *name)
{
  return g_str_equal (name, "security.ima") || g_str_equal (name, "security.evm");
}

/* Makes one attribute of `fd` as it is at `path`, which may be to remove it. One that is right
 * already is left alone, since setting a security label takes a privilege. */
static bool
copy_attribute (const char *path, int fd, const char *name)
{
  g_autofree char *wanted = g_malloc (XATTR_SIZE_MAX);
  g_autofree char *present = g_malloc (XATTR_SIZE_MAX);
  ssize_t size = getxattr (path, name, wanted, XATTR_SIZE_MAX);

  if (size < 0)
    return errno == ENODATA && fremovexattr (fd, name) == 0;
  if (fgetxattr (fd, name, present, XATTR_SIZE_MAX) == size && memcmp (wanted, present, size) == 0)
    return true;
  return fsetxattr (fd, name, wanted, size, 0) == 0;
}

/* `names` and `size` are what listxattr() has just given. */
static bool
copy_listed_attributes (const char *path, int fd, const char *names, ssize_t size)
{
  if (size < 0)
    return errno == ENOTSUP;
  for (const char *name = names; name < names + size; name += strlen (name) + 1)
    if (!is_checksum (name) && !copy_attribute (path, fd, name))
      return false;
  return true;
}

/* The new file's own list counts too: it may have inherited its folder's default ACL. */
static bool
copy_attributes (const char *path, int fd)
{
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);

  return copy_listed_attributes (path, fd, names, flistxattr (fd, names, XATTR_LIST_MAX)) &&
         copy_listed_attributes (path, fd, names, listxattr (path, names, XATTR_LIST_MAX));
}

static int
chosen_flags (int fd)
{
  /* The kernel fills in an int, but some FUSE file systems the long that the request declares. */
  int flags[sizeof (long) / sizeof (int)] = { 0 };

  return ioctl (fd, FS_IOC_GETFLAGS, flags) == 0 ? flags[0] & CHOSEN_FLAGS : 0;
}

static bool
have_same_flags (const char *path, int fd)
{
  int original = open (path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

  /* A file that may be written but not read does not tell. */
  if (original < 0)
    return true;

  bool are_same = chosen_flags (original) == chosen_flags (fd);

  close (original);
  return are_same;
}

static bool
has_owner (int fd, const struct stat *wanted)
{
  struct stat own;

  return fstat (fd, &own) == 0 && own.st_uid == wanted->st_uid && own.st_gid == wanted->st_gid;
}

static bool
has_mode (int fd, const struct stat *wanted)
{
  struct stat own;

  return fstat (fd, &own) == 0 && own.st_mode == wanted->st_mode;
}

/* Some file systems, such as FAT, refuse a change that changes nothing, and others accept one and
 * ignore it. So each step asks only if it must, and looks at the result. */
bool
bt_file_metadata_copy (const char *path, int fd)
{
  struct stat wanted;

  g_return_val_if_fail (path != NULL && fd >= 0, false);

  if (stat (path, &wanted) != 0)
    return false;
  if (!has_owner (fd, &wanted) && fchown (fd, wanted.st_uid, wanted.st_gid) != 0)
    return false;
  if (!copy_attributes (path, fd))
    return false;
  /* Last, since a new owner or ACL changes the mode. */
  if (!has_mode (fd, &wanted) && fchmod (fd, wanted.st_mode & MODE_BITS) != 0)
    return false;
  return has_owner (fd, &wanted) && has_mode (fd, &wanted) && have_same_flags (path, fd);
}

#include "files/bt-disk.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

int
bt_disk_read (int fd, GBytes **content)
{
  struct stat status;

  if (fstat (fd, &status) != 0)
    return errno;

  gsize size = status.st_size;
  g_autofree char *data = g_try_malloc (MAX (size, 1));

  if (!data)
    return ENOMEM;
  for (gsize done = 0; done < size;) {
    ssize_t count = pread (fd, data + done, size - done, (off_t) done);

    if (count < 0 && errno != EINTR)
      return errno;
    if (count == 0)
      size = done;
    done += MAX (count, 0);
  }
  *content = g_bytes_new_take (g_steal_pointer (&data), size);
  return 0;
}

/* A file system that has no way to sync has not failed. */
static int
sync_fd (int fd)
{
  while (fsync (fd) != 0) {
    if (errno == EINVAL || errno == ENOSYS || errno == ENOTSUP)
      break;
    if (errno != EINTR)
      return errno;
  }
  return 0;
}

/* Network and FUSE file systems may report a failed write only when a descriptor is closed. */
static int
flush_fd (int fd)
{
  int duplicate = fcntl (fd, F_DUPFD_CLOEXEC, 0);

  return duplicate >= 0 && (close (duplicate) == 0 || errno == EINTR) ? 0 : errno;
}

int
bt_disk_write (int fd, GBytes *content)
{
  gsize size = 0;
  const char *data = g_bytes_get_data (content, &size);
  struct stat status;

  for (gsize done = 0; done < size;) {
    ssize_t count = pwrite (fd, data + done, size - done, (off_t) done);

    if (count < 0 && errno != EINTR)
      return errno;
    if (count == 0)
      return ENOSPC;
    done += MAX (count, 0);
  }
  if (fstat (fd, &status) != 0 ||
      (status.st_size > (off_t) size && ftruncate (fd, (off_t) size) != 0))
    return errno;

  int failure = sync_fd (fd);

  return failure ? failure : flush_fd (fd);
}

int
bt_disk_create (const char *path, int mode, GBytes *content)
{
  int fd = open (path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);

  if (fd < 0)
    return errno;

  int failure = bt_disk_write (fd, content);

  close (fd);
  if (failure)
    unlink (path);
  return failure;
}

int
bt_disk_sync_folder (const char *path)
{
  int fd = open (path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  if (fd < 0)
    return errno;

  int failure = sync_fd (fd);

  close (fd);
  return failure;
}

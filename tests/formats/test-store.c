/* Saving changes a file's content and nothing else, or else changes nothing.
 *
 * Each test runs in a child process, in an empty folder that is its current one. Root gives up its
 * privileges there, unless the test needs them; a plain user skips those tests. */

#define _GNU_SOURCE

#include "bt-check.h"
#include "files/bt-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <grp.h>
#include <linux/fs.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/mount.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <sys/xattr.h>

/* Ids for root to hand out. */
enum {
  USER = 61001,
  COLLEAGUE,
  TEAM
};

#define EXIT_SKIPPED 77
#define OLD "the old content"
#define NEW "new"
#define LARGE_SIZE (1 << 20)
#define ACCESS_ACL "system.posix_acl_access"
#define DEFAULT_ACL "system.posix_acl_default"

/* user::rw- user:61002:rw- group::r-- mask::rw- other::---, as Linux stores it: a version, then
 * each entry's tag, permissions and id. */
static const char acl[] = "\x02\0\0\0"
                          "\x01\0\x06\0\xff\xff\xff\xff"
                          "\x02\0\x06\0\x4a\xee\0\0"
                          "\x04\0\x04\0\xff\xff\xff\xff"
                          "\x10\0\x06\0\xff\xff\xff\xff"
                          "\x20\0\0\0\xff\xff\xff\xff";
#define ACL_SIZE (sizeof acl - 1)

/* The faults that this program's own fsync() and rename() stage. */
static struct {
  ino_t inode;       /* of the file whose sync goes wrong */
  int sync_failures; /* how often it does */
  bool kills;        /* it ends the process instead */
  int rename_error;  /* for renaming a temporary file */
  GString *syncs;    /* gets "f" for a file, "d" for a folder, "!" for that inode */
} stage;

int
fsync (int fd)
{
  struct stat status;
  bool is_chosen = fstat (fd, &status) == 0 && status.st_ino == stage.inode;

  if (stage.syncs)
    g_string_append (stage.syncs, is_chosen ? "!" : S_ISDIR (status.st_mode) ? "d" : "f");
  if (is_chosen && stage.kills)
    raise (SIGKILL);
  if (is_chosen && stage.sync_failures-- > 0) {
    errno = EIO;
    return -1;
  }
  return (int) syscall (SYS_fsync, fd);
}

/* The parameters have the C library's names. */
int
rename (const char *__old, const char *__new)
{
  if (stage.rename_error && strstr (__old, "/.batten-")) {
    errno = stage.rename_error;
    return -1;
  }
  return renameat (AT_FDCWD, __old, AT_FDCWD, __new);
}

static void
skip_unless (bool is_possible)
{
  if (!is_possible)
    _exit (EXIT_SKIPPED);
}

static void
drop_privileges (void)
{
  if (geteuid () != 0)
    return;
  skip_unless (setgroups (1, (gid_t[]) { TEAM }) == 0 && setgid (USER) == 0 && setuid (USER) == 0);
}

static void
enter_own_mount_namespace (void)
{
  skip_unless (unshare (CLONE_NEWNS) == 0 && mount ("", "/", "", MS_REC | MS_PRIVATE, NULL) == 0);
}

static struct stat
status_of (const char *path)
{
  struct stat status;

  g_assert_no_errno (lstat (path, &status));
  return status;
}

static void
make_file (const char *path, int mode)
{
  g_assert_true (g_file_set_contents_full (path, OLD, -1, G_FILE_SET_CONTENTS_NONE, mode, NULL));
  g_assert_no_errno (chmod (path, mode));
}

/* A hard link makes it one that must be written in place. */
static void
make_linked_file (const char *path)
{
  make_file (path, 0644);
  g_assert_no_errno (link (path, "twin"));
  stage.inode = status_of (path).st_ino;
}

static void
assert_content (const char *path, const char *wanted)
{
  g_autofree char *content = NULL;
  gsize size = 0;

  g_assert_true (g_file_get_contents (path, &content, &size, NULL));
  g_assert_cmpmem (content, size, wanted, strlen (wanted));
}

static void
assert_mode (const char *path, int mode)
{
  g_assert_cmphex (status_of (path).st_mode & 07777, ==, mode);
}

static char *
find (const char *folder, const char *pattern)
{
  return g_strchomp (output_of ((const char *[]) { "find", folder, "-name", pattern, NULL }));
}

static char *
find_copy (const char *pattern)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "batten", NULL);

  return g_file_test (folder, G_FILE_TEST_IS_DIR) ? find (folder, pattern) : g_strdup ("");
}

static void
assert_nothing_left (void)
{
  g_autofree char *temporary = find (".", "*batten-*");
  g_autofree char *copies = find_copy ("batten-*");

  g_assert_cmpstr (temporary, ==, "");
  g_assert_cmpstr (copies, ==, "");
}

static bool
store (const char *path, const char *content, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = g_bytes_new (content, strlen (content));

  return bt_file_store (file, bytes, error);
}

static void
assert_stores (const char *path, const char *content)
{
  g_autoptr (GError) error = NULL;
  bool stored = store (path, content, &error);

  g_assert_no_error (error);
  g_assert_true (stored);
  assert_content (path, content);
  assert_nothing_left ();
}

typedef enum {
  REPLACED,
  IN_PLACE
} Method;

static void
assert_only_content_changes (const char *path, Method method)
{
  struct stat before = status_of (path);

  assert_stores (path, NEW);

  struct stat after = status_of (path);

  g_assert_cmpint (after.st_ino == before.st_ino ? IN_PLACE : REPLACED, ==, method);
  g_assert_cmphex (after.st_mode, ==, before.st_mode);
  g_assert_cmpint (after.st_uid, ==, before.st_uid);
  g_assert_cmpint (after.st_gid, ==, before.st_gid);
  g_assert_cmpint (after.st_nlink, ==, before.st_nlink);
}

static void
assert_refuses (const char *path, const char *content, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_false (store (path, content, &error));
  assert_contains (error->message, "Could not be written, and is unchanged");
  assert_contains (error->message, cause);
  assert_nothing_left ();
}

static void
assert_attribute (const char *path, const char *name, const void *value, gsize size)
{
  char found[ACL_SIZE];

  g_assert_cmpint (getxattr (path, name, found, sizeof found), ==, size);
  g_assert_cmpmem (found, size, value, size);
}

static void
test_mode_stays (void)
{
  static const int modes[] = { 0664, 0666, 0600, 0755, 02664 };

  drop_privileges ();
  for (guint i = 0; i < G_N_ELEMENTS (modes); i++) {
    make_file ("file", modes[i]);
    assert_only_content_changes ("file", REPLACED);
  }
}

static void
test_root_keeps_the_owner (void)
{
  make_file ("file", 0640);
  skip_unless (chown ("file", COLLEAGUE, TEAM) == 0);
  assert_only_content_changes ("file", REPLACED);
}

static void
test_group_stays (void)
{
  make_file ("member", 0664);
  make_file ("stranger", 0664);
  skip_unless (chown ("member", USER, TEAM) == 0 && chown ("stranger", USER, COLLEAGUE) == 0);
  drop_privileges ();
  assert_only_content_changes ("member", REPLACED);
  assert_only_content_changes ("stranger", IN_PLACE);
}

static void
test_file_of_another_user (void)
{
  g_assert_no_errno (mkdir ("sticky", 0777));
  g_assert_no_errno (chmod ("sticky", 01777));
  make_file ("file", 0664);
  make_file ("sticky/file", 0664);
  skip_unless (chown ("file", COLLEAGUE, TEAM) == 0 && chown ("sticky/file", COLLEAGUE, TEAM) == 0);
  drop_privileges ();
  assert_only_content_changes ("file", IN_PLACE);
  assert_only_content_changes ("sticky/file", IN_PLACE);
  assert_stores ("sticky/own", OLD);
  assert_only_content_changes ("sticky/own", REPLACED);
}

static void
test_setgid_folder (void)
{
  skip_unless (chown (".", USER, TEAM) == 0);
  drop_privileges ();
  make_file ("older", 0644);
  g_assert_no_errno (chmod (".", 02775));
  assert_only_content_changes ("older", REPLACED);
  assert_stores ("new", NEW);
  g_assert_cmpint (status_of ("new").st_gid, ==, TEAM);
}

static void
test_attributes_stay (void)
{
  drop_privileges ();
  make_file ("file", 0644);
  skip_unless (setxattr ("file", "user.note", "a\0b", 3, 0) == 0 &&
               setxattr ("file", "user.empty", "", 0, 0) == 0 &&
               setxattr ("file", ACCESS_ACL, acl, ACL_SIZE, 0) == 0);
  assert_only_content_changes ("file", REPLACED);
  assert_attribute ("file", "user.note", "a\0b", 3);
  assert_attribute ("file", "user.empty", "", 0);
  assert_attribute ("file", ACCESS_ACL, acl, ACL_SIZE);
}

static void
test_what_cannot_be_copied_stays (void)
{
  int flags = 0;

  make_file ("labelled", 0644);
  skip_unless (chown ("labelled", USER, USER) == 0 &&
               setxattr ("labelled", "security.batten", "x", 1, 0) == 0);
  drop_privileges ();
  assert_only_content_changes ("labelled", IN_PLACE);
  assert_attribute ("labelled", "security.batten", "x", 1);

  make_file ("flagged", 0644);

  int fd = open ("flagged", O_RDONLY);

  skip_unless (ioctl (fd, FS_IOC_GETFLAGS, &flags) == 0 &&
               ioctl (fd, FS_IOC_SETFLAGS, &(int) { flags | FS_NODUMP_FL }) == 0);
  close (fd);
  assert_only_content_changes ("flagged", IN_PLACE);
}

static void
test_default_acl_is_for_new_files (void)
{
  drop_privileges ();
  make_file ("older", 0640);
  skip_unless (setxattr (".", DEFAULT_ACL, acl, ACL_SIZE, 0) == 0);
  assert_only_content_changes ("older", REPLACED);
  g_assert_cmpint (getxattr ("older", ACCESS_ACL, NULL, 0), ==, -1);
  assert_stores ("new", NEW);
  assert_attribute ("new", ACCESS_ACL, acl, ACL_SIZE);
}

static void
test_umask_is_for_new_files (void)
{
  umask (002);
  assert_stores ("shared", NEW);
  umask (077);
  assert_stores ("private", NEW);
  assert_stores ("shared", OLD);
  assert_mode ("shared", 0664);
  assert_mode ("private", 0600);
}

static void
test_hard_links_stay (void)
{
  static const char *const contents[] = { OLD OLD, NEW, "", OLD };

  drop_privileges ();
  make_linked_file ("file");
  for (guint i = 0; i < G_N_ELEMENTS (contents); i++) {
    assert_stores ("file", contents[i]);
    assert_content ("twin", contents[i]);
  }
}

static void
test_symbolic_links_stay (void)
{
  g_autofree char *absolute = g_canonicalize_filename ("shortcut/second", NULL);

  g_assert_no_errno (g_mkdir_with_parents ("deep/er", 0755));
  g_assert_no_errno (symlink ("deep/er", "shortcut"));
  g_assert_no_errno (symlink (absolute, "first"));
  g_assert_no_errno (symlink ("../target", "deep/er/second"));

  assert_stores ("first", OLD);
  assert_content ("deep/target", OLD);

  ino_t before = status_of ("deep/target").st_ino;

  assert_stores ("first", NEW);
  assert_content ("deep/target", NEW);
  g_assert_cmpint (status_of ("deep/target").st_ino, !=, before);
  g_assert_true (S_ISLNK (status_of ("first").st_mode));
  g_assert_true (S_ISLNK (status_of ("deep/er/second").st_mode));
}

static void
test_links_to_nowhere_are_refused (void)
{
  g_assert_no_errno (symlink ("pong", "ping"));
  g_assert_no_errno (symlink ("ping", "pong"));
  g_assert_no_errno (symlink ("no/folder", "lost"));
  assert_refuses ("ping", NEW, g_strerror (ELOOP));
  assert_refuses ("lost", NEW, g_strerror (ENOENT));
  g_assert_true (S_ISLNK (status_of ("ping").st_mode) && S_ISLNK (status_of ("lost").st_mode));
}

static void
test_any_legal_name (void)
{
  g_autofree char *longest = g_strnfill (NAME_MAX, 'n');
  g_autofree char *not_utf8 = g_strnfill (NAME_MAX, '\xe4');
  g_autofree char *too_long = g_strnfill (NAME_MAX + 1, 'n');
  const char *names[] = { longest, not_utf8, "XXXXXX\n%s" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    assert_stores (names[i], OLD);
    assert_only_content_changes (names[i], REPLACED);
    g_assert_no_errno (link (names[i], "twin"));
    assert_only_content_changes (names[i], IN_PLACE);
    g_assert_no_errno (unlink ("twin"));
  }
  assert_refuses (too_long, NEW, g_strerror (ENAMETOOLONG));
}

static void
test_read_only_folder (void)
{
  drop_privileges ();
  make_file ("file", 0644);
  g_assert_no_errno (chmod (".", 0555));
  assert_only_content_changes ("file", IN_PLACE);
  assert_refuses ("new", NEW, g_strerror (EACCES));
}

static void
test_read_only_file_is_refused (void)
{
  drop_privileges ();
  make_file ("file", 0444);
  assert_refuses ("file", NEW, g_strerror (EACCES));
  assert_content ("file", OLD);
}

static void
test_special_files_are_refused (void)
{
  g_assert_no_errno (mkfifo ("pipe", 0666));
  g_assert_no_errno (mkdir ("folder", 0777));
  assert_refuses ("pipe", NEW, "not an ordinary file");
  assert_refuses ("folder", NEW, "not an ordinary file");
  if (mknod ("device", S_IFCHR | 0666, status_of ("/dev/null").st_rdev) == 0)
    assert_refuses ("device", NEW, "not an ordinary file");
}

static void
test_mounted_file (void)
{
  enter_own_mount_namespace ();
  make_file ("source", 0644);
  make_file ("file", 0644);
  g_assert_no_errno (mount ("source", "file", "", MS_BIND, NULL));
  assert_only_content_changes ("file", IN_PLACE);
  assert_content ("source", NEW);
}

/* As a FUSE folder may, such as the document portal's. */
static void
test_folder_that_refuses_renaming (void)
{
  static const int refusals[] = { EACCES, EPERM, EXDEV, EBUSY, ENOSYS };

  for (guint i = 0; i < G_N_ELEMENTS (refusals); i++) {
    stage.rename_error = refusals[i];
    assert_stores ("file", OLD);
    assert_only_content_changes ("file", IN_PLACE);
    g_assert_no_errno (unlink ("file"));
  }
}

static void
test_order_of_syncs (void)
{
  stage.syncs = g_string_new (NULL);
  assert_stores ("replaced", NEW);
  g_assert_cmpstr (stage.syncs->str, ==, "fd");

  /* Both copies, their folder and its parent, and only then the file. */
  make_linked_file ("file");
  assert_stores ("file", NEW);
  g_assert_true (g_str_has_suffix (stage.syncs->str, "ffdd!"));
}

static void
test_size_limit (void)
{
  g_autofree char *large = g_strnfill (LARGE_SIZE, 'x');

  make_file ("plain", 0644);
  make_linked_file ("linked");
  signal (SIGXFSZ, SIG_IGN);
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &(struct rlimit) { LARGE_SIZE / 2, LARGE_SIZE / 2 }));
  assert_refuses ("new", large, g_strerror (EFBIG));
  assert_refuses ("plain", large, g_strerror (EFBIG));
  assert_refuses ("linked", large, "no recovery copy");
  g_assert_false (g_file_test ("new", G_FILE_TEST_EXISTS));
  assert_content ("plain", OLD);
  assert_content ("linked", OLD);
}

static void
test_full_disk (void)
{
  g_autofree char *large = g_strnfill (LARGE_SIZE, 'x');

  enter_own_mount_namespace ();
  g_assert_no_errno (mkdir ("small", 0755));
  skip_unless (mount ("tmpfs", "small", "tmpfs", 0, "size=64k") == 0);
  g_assert_no_errno (chdir ("small"));
  make_file ("plain", 0644);
  make_linked_file ("linked");
  assert_refuses ("plain", large, "Free some space");
  assert_refuses ("linked", large, "Free some space");
  assert_content ("plain", OLD);
  assert_content ("linked", OLD);
}

static void
test_failed_write_is_undone (void)
{
  const struct timespec long_ago[] = { { 1000 }, { 1000 } };

  make_linked_file ("file");
  g_assert_no_errno (utimensat (AT_FDCWD, "file", long_ago, 0));
  stage.sync_failures = 1;
  assert_refuses ("file", NEW, g_strerror (EIO));
  assert_content ("file", OLD);
  stage.sync_failures = 1;
  assert_refuses ("file", OLD OLD, g_strerror (EIO));
  assert_content ("file", OLD);
  g_assert_cmpint (status_of ("file").st_mtime, ==, 1000);
}

static void
test_error_names_the_copy (void)
{
  g_autoptr (GError) error = NULL;

  make_linked_file ("file");
  stage.sync_failures = 2;
  g_assert_false (store ("file", NEW, &error));

  g_autofree char *copy = find_copy ("old-file");
  g_autofree char *folder = g_path_get_dirname (copy);

  assert_content (copy, OLD);
  assert_mode (folder, 0700);
  assert_contains (error->message, "may be damaged");
  assert_contains (error->message, folder);
}

static void
store_and_be_killed (const char *path, const char *content)
{
  int status = 0;

  if (fork () == 0) {
    stage.kills = true;
    _exit (store (path, content, NULL));
  }
  wait (&status);
  g_assert_true (WIFSIGNALED (status));
}

/* What reading tells the user: the error, or else the last note. */
static char *
message_on_reading (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GPtrArray) notes = bt_notes_new ();
  g_autoptr (GError) error = NULL;
  const BtFormat *format = NULL;
  g_autoptr (BtDocument) document =
      bt_file_read (file, &(BtReadOptions) { .notes = notes }, &format, &error);

  if (!document)
    return g_strdup (error->message);
  return g_strdup (notes->len > 0 ? notes->pdata[notes->len - 1] : "");
}

static void
test_kill_leaves_copies_to_find (void)
{
  make_linked_file ("hull.csv");
  store_and_be_killed ("hull.csv", NEW);

  g_autofree char *old_copy = find_copy ("old-hull.csv");
  g_autofree char *new_copy = find_copy ("new-hull.csv");
  g_autofree char *folder = g_path_get_dirname (old_copy);
  g_autofree char *error = message_on_reading ("hull.csv");

  assert_content (old_copy, OLD);
  assert_content (new_copy, NEW);
  assert_contains (error, folder);

  /* A later save must not take the copies away. */
  g_assert_true (store ("hull.csv", "0,0\n1,1\n", NULL));
  g_assert_true (store ("other.csv", "0,0\n1,1\n", NULL));

  g_autofree char *note = message_on_reading ("hull.csv");
  g_autofree char *other_note = message_on_reading ("other.csv");

  assert_content (old_copy, OLD);
  assert_contains (note, folder);
  g_assert_cmpstr (other_note, ==, "");
}

static void
test_copies_without_a_home (void)
{
  g_autofree char *state = g_build_filename (g_get_user_state_dir (), "batten", NULL);

  make_file (state, 0644);
  make_linked_file ("file");
  assert_only_content_changes ("file", IN_PLACE);
  store_and_be_killed ("file", OLD);

  g_autofree char *copy = find (g_getenv ("TMPDIR"), "old-file");
  g_autofree char *error = message_on_reading ("file");

  assert_content (copy, NEW);
  assert_contains (error, "was interrupted");
}

typedef struct {
  const char *path;
  void (*run) (void);
} Case;

static void
run_in_folder (const Case *test, const char *folder)
{
  /* The test's home must be open to the user that root becomes. */
  if (geteuid () == 0)
    skip_unless (chown (g_get_user_state_dir (), USER, USER) == 0 &&
                 chown (folder, USER, USER) == 0);
  g_assert_no_errno (chdir (folder));
  g_setenv ("TMPDIR", folder, TRUE);
  umask (022);
  test->run ();
}

static void
run_case (gconstpointer test)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "files", NULL);
  g_autofree char *state = g_build_filename (g_get_user_state_dir (), "batten", NULL);
  int status = 0;

  g_assert_no_errno (mkdir (folder, 0755));
  if (fork () == 0) {
    run_in_folder (test, folder);
    _exit (EXIT_SUCCESS);
  }
  wait (&status);
  g_assert_no_errno (chmod (folder, 0755));
  g_free (output_of ((const char *[]) { "rm", "-rf", folder, state, NULL }));

  if (WIFEXITED (status) && WEXITSTATUS (status) == EXIT_SKIPPED)
    g_test_skip ("It needs root, or a file system that can do more");
  else
    g_assert_cmpint (status, ==, 0);
}

#define CASE(name) { "/store/" #name, test_##name }

int
main (int argc, char **argv)
{
  static const Case cases[] = {
    CASE (mode_stays),
    CASE (root_keeps_the_owner),
    CASE (group_stays),
    CASE (file_of_another_user),
    CASE (setgid_folder),
    CASE (attributes_stay),
    CASE (what_cannot_be_copied_stays),
    CASE (default_acl_is_for_new_files),
    CASE (umask_is_for_new_files),
    CASE (hard_links_stay),
    CASE (symbolic_links_stay),
    CASE (links_to_nowhere_are_refused),
    CASE (any_legal_name),
    CASE (read_only_folder),
    CASE (read_only_file_is_refused),
    CASE (special_files_are_refused),
    CASE (mounted_file),
    CASE (folder_that_refuses_renaming),
    CASE (order_of_syncs),
    CASE (size_limit),
    CASE (full_disk),
    CASE (failed_write_is_undone),
    CASE (error_names_the_copy),
    CASE (kill_leaves_copies_to_find),
    CASE (copies_without_a_home),
  };

  init_tests (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_test_add_data_func (cases[i].path, &cases[i], run_case);
  return run_tests ();
}

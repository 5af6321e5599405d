/* Counts the GObjects that are alive, to find those that a test has leaked.
 *
 * LeakSanitizer misses an object that anything still points to, such as a signal handler or GTK's
 * list of windows, and it cannot tell the file chooser's own leaks from Batten's. GLib's instance
 * counts need a debugging build of GLib. This works in any build. */
#pragma once

#include <glib-object.h>

/* Call it before any class is initialised, since each copies the hook from its parent. */
void census_install (void);

/* Forgets the objects that are alive now. */
void census_reset (void);

/* The type names of the objects made since the last reset that are still alive, of the kinds that
 * Batten makes, with spaces between; empty if there are none. Free it. */
char *census_survivors (void);

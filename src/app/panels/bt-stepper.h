/* Spin buttons that take only what was typed or clicked. */
#pragma once

#include <gtk/gtk.h>

/* Left to itself, GTK turns a blank or a number out of range into the nearest limit, lets Ctrl+Z
 * blank the text, and steps the value as the pointer scrolls past. This stops all three. */
void bt_stepper_guard (GtkSpinButton *stepper);

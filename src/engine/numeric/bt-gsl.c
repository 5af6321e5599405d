#include "numeric/bt-gsl.h"

#include <glib.h>
#include <gsl/gsl_errno.h>
#include <math.h>

static gpointer
switch_off_handler (gpointer unused)
{
  gsl_set_error_handler_off ();
  return NULL;
}

void
bt_gsl_prepare (void)
{
  static GOnce once = G_ONCE_INIT;

  g_once (&once, switch_off_handler, NULL);
}

bool
bt_gsl_solved (int status, const double *solution, int count)
{
  if (status != GSL_SUCCESS)
    return false;
  for (int i = 0; i < count; i++)
    if (!isfinite (solution[i]))
      return false;
  return true;
}

#include "milling/bt-findings.h"

#include <glib/gi18n.h>

/* Each is drawn in every frame. */
#define MAX_SPOTS 5000
#define MAX_LINES 3

static void
clear_finding (gpointer finding)
{
  g_free (((BtFinding *) finding)->message);
}

BtFindings
bt_findings_make (void)
{
  BtFindings findings = { g_array_new (FALSE, FALSE, sizeof (BtFinding)),
                          g_array_new (FALSE, FALSE, sizeof (BtSpot)) };

  g_array_set_clear_func (findings.all, clear_finding);
  return findings;
}

void
bt_findings_clear (BtFindings *findings)
{
  g_array_unref (findings->all);
  g_array_unref (findings->spots);
}

bool
bt_findings_fault (BtFindings *findings, const BtCurve *curve, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_array_append_vals (findings->all,
                       &(BtFinding) { true, curve, g_strdup_vprintf (format, arguments) }, 1);
  va_end (arguments);
  return false;
}

void
bt_findings_note (BtFindings *findings, const BtCurve *curve, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_array_append_vals (findings->all,
                       &(BtFinding) { false, curve, g_strdup_vprintf (format, arguments) }, 1);
  va_end (arguments);
}

void
bt_findings_mark (BtFindings *findings, BtSpot spot)
{
  if (findings->spots->len < MAX_SPOTS)
    g_array_append_val (findings->spots, spot);
}

bool
bt_findings_have_fault (const BtFindings *findings)
{
  for (guint i = 0; i < findings->all->len; i++)
    if (g_array_index (findings->all, BtFinding, i).is_fault)
      return true;
  return false;
}

char *
bt_findings_text (const BtFindings *findings, bool faults)
{
  GString *text = g_string_new (NULL);
  int count = 0;

  for (guint i = 0; i < findings->all->len; i++) {
    const BtFinding *finding = &g_array_index (findings->all, BtFinding, i);

    if (finding->is_fault == faults && count++ < MAX_LINES)
      g_string_append_printf (text, "%s%s", count > 1 ? "\n" : "", finding->message);
  }
  if (count > MAX_LINES) {
    g_string_append_c (text, '\n');
    g_string_append_printf (text,
                            ngettext ("There is %d more like these.",
                                      "There are %d more like these.", count - MAX_LINES),
                            count - MAX_LINES);
  }
  return g_string_free (text, count == 0);
}

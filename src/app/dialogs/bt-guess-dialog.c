#include "dialogs/bt-guess-dialog.h"

#include "dialogs/bt-compat.h"
#include "dialogs/bt-message.h"

#include <glib/gi18n.h>

/* Units whose ratio is within this of 1 are the same. */
#define SAME_UNIT 1e-6

static const struct {
  const char *label;
  double mm;
} units[] = {
  { N_ ("Millimetres"), 1 },
  { N_ ("Centimetres"), 10 },
  { N_ ("Metres"), 1000 },
  { N_ ("Inches"), BT_MM_PER_INCH },
  { N_ ("Feet"), 12 * BT_MM_PER_INCH },
  { N_ ("72 to the inch"), BT_MM_PER_INCH / 72 },
  { N_ ("90 to the inch"), BT_MM_PER_INCH / 90 },
  { N_ ("96 to the inch"), BT_MM_PER_INCH / 96 },
};

typedef struct {
  BtGuessQuestion question; /* whose notes and heading are not kept */
  GtkWidget *unit;          /* or NULL */
  GtkWidget *literal;       /* or NULL */
} Asking;

static void
asking_free (gpointer data)
{
  Asking *asking = data;

  if (asking->question.free_data)
    asking->question.free_data (asking->question.data);
  g_free (asking);
}

/* Past the listed units for any other. */
static guint
position_of (double mm)
{
  guint position = 0;

  while (position < G_N_ELEMENTS (units) && fabs (units[position].mm / mm - 1) > SAME_UNIT)
    position++;
  return position;
}

static void
on_answered (const char *id, gpointer data)
{
  const Asking *asking = data;
  BtCorrection correction = asking->question.correction;

  if (!g_str_equal (id, "again"))
    return;

  guint unit = asking->unit ? gtk_drop_down_get_selected (GTK_DROP_DOWN (asking->unit)) : G_MAXUINT;

  if (unit < G_N_ELEMENTS (units) && unit != position_of (asking->question.guesses.unit_in_mm))
    correction.unit_in_mm = units[unit].mm;
  if (asking->literal)
    correction.literal = gtk_switch_get_active (GTK_SWITCH (asking->literal));
  if (correction.unit_in_mm != asking->question.correction.unit_in_mm ||
      correction.literal != asking->question.correction.literal)
    asking->question.read_again (correction, asking->question.data);
}

static GtkWidget *
new_unit_list (double mm)
{
  GtkStringList *labels = gtk_string_list_new (NULL);
  GtkWidget *list = gtk_drop_down_new (G_LIST_MODEL (labels), NULL);

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    gtk_string_list_append (labels, _ (units[i].label));
  if (position_of (mm) == G_N_ELEMENTS (units))
    gtk_string_list_append (labels, _ ("As stated"));
  gtk_drop_down_set_selected (GTK_DROP_DOWN (list), position_of (mm));
  return list;
}

static GtkWidget *
add_row (GtkWidget *rows, const char *title, const char *subtitle, GtkWidget *control)
{
  AdwActionRow *row =
      g_object_new (ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle, NULL);

  gtk_widget_set_valign (control, GTK_ALIGN_CENTER);
  gtk_accessible_update_property (GTK_ACCESSIBLE (control), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                  -1);
  adw_action_row_add_suffix (row, control);
  adw_action_row_set_activatable_widget (row, control);
  adw_preferences_group_add (ADW_PREFERENCES_GROUP (rows), GTK_WIDGET (row));
  return control;
}

/* NULL if there is nothing to correct. */
static GtkWidget *
new_controls (Asking *asking)
{
  BtGuesses guesses = asking->question.guesses;
  bool is_literal = asking->question.correction.literal;

  if (!(guesses.made & (BT_GUESSED_SIZE | BT_GUESSED_REPAIR)))
    return NULL;

  GtkWidget *rows = adw_preferences_group_new ();

  if (guesses.made & BT_GUESSED_SIZE)
    asking->unit = add_row (rows, _ ("Unit"), "", new_unit_list (guesses.unit_in_mm));
  if (guesses.made & BT_GUESSED_REPAIR)
    asking->literal = add_row (rows, _ ("As Written"), _ ("Nothing reordered, turned or mended"),
                               g_object_new (GTK_TYPE_SWITCH, "active", is_literal, NULL));
  return rows;
}

void
bt_ask_about_guesses (GtkWindow *parent, const BtGuessQuestion *question)
{
  g_return_if_fail (question && question->notes && question->read_again);

  Asking *asking = g_new0 (Asking, 1);

  asking->question = *question;

  GtkWidget *controls = question->notes->len > 0 ? new_controls (asking) : NULL;
  g_autofree char *body = bt_notes_as_paragraphs (question->notes);
  BtQuestion dialog = {
    question->heading, body, { { "close", _ ("_Close") }, { "again", _ ("_Read Again") } }, controls
  };

  if (controls) {
    bt_ask_question (parent, &dialog, on_answered, asking, asking_free);
  } else {
    bt_show_notes (parent, question->heading, question->notes);
    asking_free (asking);
  }
}

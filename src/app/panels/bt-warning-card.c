#include "config.h"

#include "panels/bt-warning-card.h"

#include "solved/bt-fix.h"
#include "solved/bt-warning.h"

#include <glib/gi18n.h>

/* On a canvas of fewer pixels either way, the card is only its title until it is opened. */
#define ROOMY_WIDTH 720
#define ROOMY_HEIGHT 420

/* A kind beside those of BtWarningCode. */
#define MILLING_FAULT BT_WARN_COUNT

struct _BtWarningCard {
  BtPanel parent_instance;

  GtkWidget *card;
  GtkLabel *title;
  GtkLabel *message;
  GtkButton *fix;
  GtkWidget *next;
  GtkWidget *details;
  GtkToggleButton *expand;
  guint index;   /* among the curve's warnings */
  int dismissed; /* the kind of warning that the user has put away, or -1 */
};

G_DEFINE_FINAL_TYPE (BtWarningCard, bt_warning_card, BT_TYPE_PANEL)

static const GArray *
warnings_of (BtEditor *editor)
{
  const BtOutline *outline = bt_editor_outline (editor);

  const GArray *warnings =
      outline ? bt_scene_warnings (bt_editor_scene (editor), bt_editor_selection (editor)->curve)
              : NULL;

  return warnings && warnings->len > 0 && !outline->curve->hidden ? warnings : NULL;
}

static const BtWarning *
current_warning (BtWarningCard *self)
{
  const GArray *warnings = warnings_of (bt_panel_editor (self));

  return warnings ? &g_array_index (warnings, BtWarning, self->index % warnings->len) : NULL;
}

/* Selecting a node brings up its warning, even one that was put away. */
static bool
follow_selection (BtWarningCard *self, BtEditor *editor)
{
  const GArray *warnings = warnings_of (editor);
  const BtSelection *selection = bt_editor_selection (editor);

  for (guint i = 0; warnings && bt_selection_count (selection) == 1 && i < warnings->len; i++) {
    guint index = (self->index + i) % warnings->len;

    if (g_array_index (warnings, BtWarning, index).node == selection->node) {
      self->index = index;
      return true;
    }
  }
  return false;
}

static void
show_warning (BtWarningCard *self, BtEditor *editor, const BtWarning *warning)
{
  guint count = warnings_of (editor)->len;
  g_autofree char *message = bt_warning_message (warning, bt_editor_document (editor)->unit);
  g_autofree char *heading = warning->node == BT_NO_NODE
                                 ? g_strdup (bt_editor_curve (editor)->name)
                                 : g_strdup_printf (_ ("Node %d"), warning->node + 1);
  /* Translators: such as "Node 4 (warning 1 of 3)". */
  g_autofree char *counted =
      g_strdup_printf (_ ("%s (warning %u of %u)"), heading, self->index % count + 1, count);
  const char *fix = bt_editor_has_unlocked_curve (editor)
                        ? bt_fix_label (warning, bt_editor_curve (editor))
                        : NULL;

  gtk_label_set_text (self->title, count > 1 ? counted : heading);
  gtk_label_set_text (self->message, message);
  gtk_widget_set_visible (self->next, count > 1);
  gtk_widget_set_visible (GTK_WIDGET (self->fix), fix != NULL);
  if (fix)
    gtk_button_set_label (self->fix, fix);
}

/* What forbids milling the active part; or NULL. */
static const BtFinding *
milling_fault (BtEditor *editor)
{
  const BtProgram *program = bt_editor_program (editor);
  const BtCurve *active = bt_editor_has_curve (editor) ? bt_editor_outline (editor)->curve : NULL;

  for (guint i = 0; program && active && i < program->findings.all->len; i++) {
    const BtFinding *finding = &g_array_index (program->findings.all, BtFinding, i);

    if (finding->is_fault && finding->curve &&
        (finding->curve == active || bt_curves_share_part (finding->curve, active)))
      return finding;
  }
  return NULL;
}

static void
show_fault (BtWarningCard *self, const BtFinding *fault)
{
  gtk_label_set_text (self->title, fault->curve->name);
  gtk_label_set_text (self->message, fault->message);
  gtk_widget_set_visible (self->next, false);
  gtk_widget_set_visible (GTK_WIDGET (self->fix), false);
}

static void
fit_into_view (BtWarningCard *self, const BtView *view)
{
  bool is_roomy = view->width >= ROOMY_WIDTH && view->height >= ROOMY_HEIGHT;

  gtk_widget_set_visible (GTK_WIDGET (self->expand), !is_roomy);
  gtk_widget_set_visible (self->details, is_roomy || gtk_toggle_button_get_active (self->expand));
}

static void
bt_warning_card_refresh (BtPanel *panel, BtEditor *editor)
{
  BtWarningCard *self = BT_WARNING_CARD (panel);
  bool is_selected = follow_selection (self, editor);
  const BtWarning *warning = current_warning (self);
  bool visible = warning && !bt_warning_is_hint (warning) &&
                 (is_selected || (int) warning->code != self->dismissed);
  const BtFinding *fault =
      visible || self->dismissed == MILLING_FAULT ? NULL : milling_fault (editor);

  gtk_widget_set_visible (self->card, visible || fault);
  fit_into_view (self, bt_editor_view (editor));
  if (visible)
    show_warning (self, editor, warning);
  else if (fault)
    show_fault (self, fault);
  bt_editor_overlay (editor)->explained =
      visible ? (BtNodeIndex) { bt_editor_selection (editor)->curve, warning->node }
              : BT_NO_NODE_INDEX;
}

static void
select_node (BtWarningCard *self, int node)
{
  const BtSelection *selection = bt_editor_selection (bt_panel_editor (self));

  bt_editor_select_nothing (bt_panel_editor (self));
  if (node != BT_NO_NODE)
    bt_editor_select_node (bt_panel_editor (self), (BtNodeIndex) { selection->curve, node });
  bt_editor_notify (bt_panel_editor (self), BT_CHANGED_SELECTION);
}

static void
on_next (BtWarningCard *self)
{
  self->index++;
  if (current_warning (self))
    select_node (self, current_warning (self)->node);
}

static void
on_dismiss (BtWarningCard *self)
{
  self->dismissed = current_warning (self) ? (int) current_warning (self)->code : MILLING_FAULT;
  select_node (self, BT_NO_NODE);
}

static void
on_fix (BtWarningCard *self)
{
  BtEditor *editor = bt_panel_editor (self);

  if (!current_warning (self) || !bt_fix_label (current_warning (self), bt_editor_curve (editor)))
    return;

  BtWarning warning = *current_warning (self);

  bt_fix_apply (&warning, bt_editor_edit_curve (editor));
  bt_editor_commit (editor);
}

static void
bt_warning_card_class_init (BtWarningCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  BT_PANEL_CLASS (klass)->refresh = bt_warning_card_refresh;
  BT_PANEL_CLASS (klass)->interests |= BT_CHANGED_VIEW;

  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/warning-card.ui");
  gtk_widget_class_bind_template_child (widget_class, BtWarningCard, card);
  gtk_widget_class_bind_template_child (widget_class, BtWarningCard, title);
  gtk_widget_class_bind_template_child (widget_class, BtWarningCard, message);
  gtk_widget_class_bind_template_child (widget_class, BtWarningCard, fix);
  gtk_widget_class_bind_template_child (widget_class, BtWarningCard, next);
  gtk_widget_class_bind_template_child (widget_class, BtWarningCard, details);
  gtk_widget_class_bind_template_child (widget_class, BtWarningCard, expand);
  gtk_widget_class_bind_template_callback (widget_class, bt_panel_queue_refresh);
  gtk_widget_class_bind_template_callback (widget_class, on_next);
  gtk_widget_class_bind_template_callback (widget_class, on_dismiss);
  gtk_widget_class_bind_template_callback (widget_class, on_fix);
}

static void
bt_warning_card_init (BtWarningCard *self)
{
  self->dismissed = -1;
  gtk_widget_init_template (GTK_WIDGET (self));
}

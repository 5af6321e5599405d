#include "panels/bt-panel.h"

/* During a drag numbers change no more often than the first, which is as fast as they can be read,
 * and once more when it has paused for the second. */
#define READOUT_INTERVAL (500 * G_TIME_SPAN_MILLISECOND)
#define READOUT_PAUSE_MS 180

typedef struct {
  BtEditor *editor;
  guint tick;
  guint timer;         /* until a later refresh */
  gint64 refreshed_at; /* monotonic */
  guint changes;       /* of BtChange, since the last refresh */
  bool refreshing;
} BtPanelPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (BtPanel, bt_panel, ADW_TYPE_BIN)

const BtPalette *
bt_current_palette (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  return bt_palette_get (adw_style_manager_get_dark (style),
                         adw_style_manager_get_high_contrast (style));
}

static BtPanelPrivate *
private_of (gpointer panel)
{
  return bt_panel_get_instance_private (BT_PANEL (panel));
}

BtEditor *
bt_panel_editor (gpointer panel)
{
  return private_of (panel)->editor;
}

bool
bt_panel_is_refreshing (gpointer panel)
{
  return private_of (panel)->refreshing || !private_of (panel)->editor;
}

bool
bt_panel_has_changed (gpointer panel, BtChange what)
{
  return (private_of (panel)->changes & what) != 0;
}

static void
refresh (BtPanel *self)
{
  BtPanelPrivate *priv = private_of (self);

  priv->refreshing = true;
  BT_PANEL_GET_CLASS (self)->refresh (self, priv->editor);
  priv->refreshing = false;
  priv->changes = 0;
  priv->refreshed_at = g_get_monotonic_time ();
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  private_of (widget)->tick = 0;
  refresh (BT_PANEL (widget));
  return G_SOURCE_REMOVE;
}

void
bt_panel_queue_refresh (BtPanel *self)
{
  g_return_if_fail (BT_IS_PANEL (self));

  BtPanelPrivate *priv = private_of (self);

  if (priv->tick == 0 && gtk_widget_get_mapped (GTK_WIDGET (self)))
    priv->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
}

static void
on_paused (gpointer self)
{
  private_of (self)->timer = 0;
  bt_panel_queue_refresh (self);
}

void
bt_panel_refresh_later (BtPanel *self, guint milliseconds)
{
  g_clear_handle_id (&private_of (self)->timer, g_source_remove);
  private_of (self)->timer = g_timeout_add_once (milliseconds, on_paused, self);
}

static void
on_changed (BtPanel *self, guint changes)
{
  BtPanelPrivate *priv = private_of (self);

  priv->changes |= changes;
  if (!(changes & BT_PANEL_GET_CLASS (self)->interests))
    return;
  g_clear_handle_id (&priv->timer, g_source_remove);
  if (!BT_PANEL_GET_CLASS (self)->is_picture && bt_editor_overlay (priv->editor)->is_dragging &&
      g_get_monotonic_time () - priv->refreshed_at < READOUT_INTERVAL)
    bt_panel_refresh_later (self, READOUT_PAUSE_MS);
  else
    bt_panel_queue_refresh (self);
}

static void
bt_panel_map (GtkWidget *widget)
{
  BtPanelPrivate *priv = private_of (widget);

  g_clear_object (&priv->editor);
  g_object_get (gtk_widget_get_root (widget), "editor", &priv->editor, NULL);
  g_signal_connect_swapped (priv->editor, "changed", G_CALLBACK (on_changed), widget);
  GTK_WIDGET_CLASS (bt_panel_parent_class)->map (widget);
  priv->changes = G_MAXUINT;
  bt_panel_queue_refresh (BT_PANEL (widget));
}

static void
bt_panel_unmap (GtkWidget *widget)
{
  BtPanelPrivate *priv = private_of (widget);

  g_signal_handlers_disconnect_by_func (priv->editor, on_changed, widget);
  if (priv->tick)
    gtk_widget_remove_tick_callback (widget, priv->tick);
  priv->tick = 0;
  g_clear_handle_id (&priv->timer, g_source_remove);
  GTK_WIDGET_CLASS (bt_panel_parent_class)->unmap (widget);
}

static void
bt_panel_dispose (GObject *object)
{
  g_clear_object (&private_of (object)->editor);
  G_OBJECT_CLASS (bt_panel_parent_class)->dispose (object);
}

static void
bt_panel_class_init (BtPanelClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = bt_panel_dispose;
  GTK_WIDGET_CLASS (klass)->map = bt_panel_map;
  GTK_WIDGET_CLASS (klass)->unmap = bt_panel_unmap;
  klass->interests = BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION;
}

static void
bt_panel_init (BtPanel *self)
{
}

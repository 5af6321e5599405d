#include "config.h"

#include "panels/bt-disk-banner.h"

#include "dialogs/bt-compat.h"

#include <glib/gi18n.h>

struct _BtDiskBanner {
  AdwBin parent_instance;

  GtkRevealer *revealer;
  GtkLabel *label;
  GtkButton *button;

  BtDocumentFile *file;
  BtDiskState shown;
};

G_DEFINE_FINAL_TYPE (BtDiskBanner, bt_disk_banner, ADW_TYPE_BIN)

static void
show_news (BtDiskBanner *self, const char *text, const char *button, const char *action)
{
  gtk_label_set_text (self->label, text);
  gtk_button_set_label (self->button, button);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->button), action);
  bt_announce (GTK_WIDGET (self), text);
}

static void
on_file_changed (BtDiskBanner *self)
{
  BtDiskState state = bt_document_file_disk_state (self->file);

  if (state == self->shown)
    return;
  self->shown = state;
  if (state == BT_DISK_CHANGED)
    show_news (self, _ ("Another program has changed this file"), _ ("_Reload"), "win.reload");
  else if (state == BT_DISK_DELETED)
    show_news (self, _ ("This file has been deleted or moved"), _ ("Save _Again"), "win.save");
  else if (state == BT_DISK_DAMAGED)
    show_news (self, _ ("Another program has emptied or damaged this file"), _ ("Save _Again"),
               "win.save");
  gtk_revealer_set_reveal_child (self->revealer, state != BT_DISK_UNCHANGED);
}

static void
on_dismiss (BtDiskBanner *self)
{
  bt_document_file_set_dismissed (self->file, true);
}

void
bt_disk_banner_set_file (BtDiskBanner *self, BtDocumentFile *file)
{
  g_return_if_fail (BT_IS_DISK_BANNER (self) && !self->file);
  g_return_if_fail (BT_IS_DOCUMENT_FILE (file));

  self->file = g_object_ref (file);
  g_signal_connect_object (file, "changed", G_CALLBACK (on_file_changed), self, G_CONNECT_SWAPPED);
}

static void
bt_disk_banner_dispose (GObject *object)
{
  g_clear_object (&BT_DISK_BANNER (object)->file);
  G_OBJECT_CLASS (bt_disk_banner_parent_class)->dispose (object);
}

static void
bt_disk_banner_class_init (BtDiskBannerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_disk_banner_dispose;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/disk-banner.ui");
  gtk_widget_class_bind_template_child (widget_class, BtDiskBanner, revealer);
  gtk_widget_class_bind_template_child (widget_class, BtDiskBanner, label);
  gtk_widget_class_bind_template_child (widget_class, BtDiskBanner, button);
  gtk_widget_class_bind_template_callback (widget_class, on_dismiss);
}

static void
bt_disk_banner_init (BtDiskBanner *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

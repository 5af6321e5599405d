#include "panels/bt-index-model.h"

struct _BtIndexModel {
  GObject parent_instance;

  guint count;
};

static GType
get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items (GListModel *model)
{
  return ((BtIndexModel *) model)->count;
}

static gpointer
get_item (GListModel *model, guint position)
{
  return position < get_n_items (model) ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (BtIndexModel, bt_index_model, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static void
bt_index_model_class_init (BtIndexModelClass *klass)
{
}

static void
bt_index_model_init (BtIndexModel *self)
{
}

void
bt_index_model_resize (BtIndexModel *self, guint count)
{
  g_return_if_fail (BT_IS_INDEX_MODEL (self));

  guint kept = MIN (count, self->count);
  guint removed = self->count - kept;

  self->count = count;
  if (removed > 0 || count > kept)
    g_list_model_items_changed (G_LIST_MODEL (self), kept, removed, count - kept);
}

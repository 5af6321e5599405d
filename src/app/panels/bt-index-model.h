/* A list model that holds nothing but its length, for views whose rows look up what they show by
 * position. A million rows cost no memory. */
#pragma once

#include <gio/gio.h>

#define BT_TYPE_INDEX_MODEL (bt_index_model_get_type ())
G_DECLARE_FINAL_TYPE (BtIndexModel, bt_index_model, BT, INDEX_MODEL, GObject)

/* Adds or removes items at the end. */
void bt_index_model_resize (BtIndexModel *self, guint count);

/* A DXF file's layers and line types, and how an entity looks by them. */
#pragma once

#include "dxf/bt-dxf-tags.h"
#include "model/bt-style.h"

typedef struct BtDxfLayers BtDxfLayers;

/* Free it with bt_dxf_layers_free(). */
BtDxfLayers *bt_dxf_layers_new (void);
void bt_dxf_layers_free (BtDxfLayers *layers);

/* Notes a LAYER or an LTYPE, and passes over any other record. The file's text must outlive it. */
void bt_dxf_layers_add (BtDxfLayers *layers, const BtDxfEntity *record);

/* Whether the layer of this name, in any case, is frozen or switched off. */
bool bt_dxf_layers_is_hidden (const BtDxfLayers *layers, const char *name);

/* Only a frozen one hides all of a block that is inserted on it. */
bool bt_dxf_layers_is_frozen (const BtDxfLayers *layers, const char *name);

/* Whether what is on it is meant for paper. */
bool bt_dxf_layers_plots (const BtDxfLayers *layers, const char *name);

/* The style of an entity on a layer, within a block whose INSERT has the style `of_block`. */
BtStyle bt_dxf_layers_style (const BtDxfLayers *layers, const BtDxfEntity *entity, const char *name,
                             const BtStyle *of_block);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtDxfLayers, bt_dxf_layers_free)

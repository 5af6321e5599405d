#include "dxf/bt-dxf-layers.h"

#include "dxf/bt-dxf-codes.h"
#include "dxf/bt-dxf-colour.h"

#include <stdlib.h>

enum {
  LAYER_FROZEN = 1
};
enum {
  WEIGHT_BY_LAYER = -1,
  WEIGHT_BY_BLOCK = -2
};

typedef struct {
  BtStyle style; /* but for its dashes */
  const char *line_type;
  bool is_off, is_frozen, plots;
} Layer;

/* Both are by name in upper case. */
struct BtDxfLayers {
  GHashTable *layers;
  GHashTable *dashed_line_types;
};

BtDxfLayers *
bt_dxf_layers_new (void)
{
  BtDxfLayers *layers = g_new (BtDxfLayers, 1);

  layers->layers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  layers->dashed_line_types = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  return layers;
}

void
bt_dxf_layers_free (BtDxfLayers *layers)
{
  g_hash_table_unref (layers->layers);
  g_hash_table_unref (layers->dashed_line_types);
  g_free (layers);
}

static gpointer
look_up (GHashTable *table, const char *name)
{
  g_autofree char *key = g_ascii_strup (name, -1);

  return g_hash_table_lookup (table, key);
}

/* The colour and the width that a record states itself. Black and the default width are no style.
 */
static BtStyle
own_style (const BtDxfEntity *record)
{
  int index =
      abs (MAX (bt_dxf_entity_integer (record, BT_CODE_COLOUR, BT_ACI_INK), -BT_ACI_BY_LAYER));
  guint32 indexed =
      index > BT_ACI_BY_BLOCK && index < BT_ACI_BY_LAYER ? bt_aci_colour (index) : BT_BLACK;
  guint32 rgb = bt_dxf_entity_integer (record, BT_CODE_TRUE_COLOUR, (int) indexed) & BT_WHITE;
  double width = MAX (bt_dxf_entity_integer (record, BT_CODE_LINE_WEIGHT, 0), 0) / 100.0;

  return (BtStyle) { .has_stroke = rgb != BT_BLACK,
                     .stroke = rgb,
                     .width = width == BT_DEFAULT_STROKE_WIDTH ? 0 : width };
}

/* A layer that is switched off has a negative colour. */
static Layer *
layer_new (const BtDxfEntity *record)
{
  Layer *layer = g_new (Layer, 1);

  *layer = (Layer) { own_style (record), bt_dxf_entity_text (record, BT_CODE_LINE_TYPE, ""),
                     bt_dxf_entity_integer (record, BT_CODE_COLOUR, 1) < 0,
                     (bt_dxf_entity_integer (record, BT_CODE_FLAGS, 0) & LAYER_FROZEN),
                     bt_dxf_entity_integer (record, BT_CODE_PLOTS, 1) != 0 };
  return layer;
}

void
bt_dxf_layers_add (BtDxfLayers *layers, const BtDxfEntity *record)
{
  const char *name = bt_dxf_entity_text (record, BT_CODE_NAME, "");

  if (bt_dxf_entity_is (record, "LAYER"))
    g_hash_table_insert (layers->layers, g_ascii_strup (name, -1), layer_new (record));
  else if (bt_dxf_entity_is (record, "LTYPE") &&
           bt_dxf_entity_integer (record, BT_CODE_DASH_COUNT, 0) > 1)
    g_hash_table_add (layers->dashed_line_types, g_ascii_strup (name, -1));
}

bool
bt_dxf_layers_is_hidden (const BtDxfLayers *layers, const char *name)
{
  const Layer *layer = look_up (layers->layers, name);

  return layer && (layer->is_off || layer->is_frozen);
}

bool
bt_dxf_layers_is_frozen (const BtDxfLayers *layers, const char *name)
{
  const Layer *layer = look_up (layers->layers, name);

  return layer && layer->is_frozen;
}

bool
bt_dxf_layers_plots (const BtDxfLayers *layers, const char *name)
{
  const Layer *layer = look_up (layers->layers, name);

  return (!layer || layer->plots) && g_ascii_strcasecmp (name, "Defpoints") != 0;
}

static bool
is_dashed (const BtDxfLayers *layers, const BtDxfEntity *entity, const Layer *layer,
           const BtStyle *of_block)
{
  const char *line_type = bt_dxf_entity_text (entity, BT_CODE_LINE_TYPE, "ByLayer");

  if (g_ascii_strcasecmp (line_type, "ByBlock") == 0)
    return of_block->dashed;
  if (g_ascii_strcasecmp (line_type, "ByLayer") == 0)
    line_type = layer->line_type;
  return look_up (layers->dashed_line_types, line_type) != NULL;
}

BtStyle
bt_dxf_layers_style (const BtDxfLayers *layers, const BtDxfEntity *entity, const char *name,
                     const BtStyle *of_block)
{
  static const Layer unlisted = { .line_type = "" };
  const Layer *listed = look_up (layers->layers, name);
  const Layer *layer = listed ? listed : &unlisted;
  int index = bt_dxf_entity_integer (entity, BT_CODE_COLOUR, BT_ACI_BY_LAYER);
  int weight = bt_dxf_entity_integer (entity, BT_CODE_LINE_WEIGHT, WEIGHT_BY_LAYER);
  BtStyle style = own_style (entity);

  if (bt_dxf_entity_count (entity, BT_CODE_TRUE_COLOUR) == 0 &&
      (index == BT_ACI_BY_LAYER || index == BT_ACI_BY_BLOCK))
    style.stroke = index == BT_ACI_BY_LAYER ? layer->style.stroke : of_block->stroke;
  if (weight == WEIGHT_BY_LAYER || weight == WEIGHT_BY_BLOCK)
    style.width = weight == WEIGHT_BY_LAYER ? layer->style.width : of_block->width;
  style.has_stroke = style.stroke != BT_BLACK;
  style.dashed = is_dashed (layers, entity, layer, of_block);
  return style;
}

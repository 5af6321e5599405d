/* A DXF file's tags, each a group code and a value, read an entity at a time. */
#pragma once

#include "bt-format.h"

typedef struct {
  int code;
  const char *value;
} BtDxfTag;

/* A place in the text. It can be copied, to come back to. */
typedef struct {
  const char *at, *end;
  int line;
} BtDxfCursor;

typedef struct {
  const char *type;
  int line;
  GArray *tags; /* of BtDxfTag */
} BtDxfEntity;

/* Checks that the text is all pairs of code and value, and cuts it into lines in place. */
bool bt_dxf_prepare (char *text, BtDxfCursor *cursor, GError **error);

BtDxfEntity bt_dxf_entity_make (void);
void bt_dxf_entity_clear (BtDxfEntity *entity);

/* Reads from one code 0 to the next. False at the end. */
bool bt_dxf_next_entity (BtDxfCursor *cursor, BtDxfEntity *entity);

/* Each takes the first tag with its code. */
const char *bt_dxf_entity_text (const BtDxfEntity *entity, int code, const char *fallback);
double bt_dxf_entity_number (const BtDxfEntity *entity, int code, double fallback);
int bt_dxf_entity_integer (const BtDxfEntity *entity, int code, int fallback);
BtVec bt_dxf_entity_point (const BtDxfEntity *entity, int code, BtVec fallback);

int bt_dxf_entity_count (const BtDxfEntity *entity, int code);

/* All the values with one code, as doubles; or all the points, as BtVec. */
GArray *bt_dxf_entity_numbers (const BtDxfEntity *entity, int code);
GArray *bt_dxf_entity_points (const BtDxfEntity *entity, int code);

double bt_dxf_tag_number (BtDxfTag tag);

/* With escapes such as \U+00DF resolved. */
char *bt_dxf_unescape (const char *text);

static inline bool
bt_dxf_entity_is (const BtDxfEntity *entity, const char *type)
{
  return g_ascii_strcasecmp (entity->type, type) == 0;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtDxfEntity, bt_dxf_entity_clear)

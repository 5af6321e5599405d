/* A DXF file's tags, each a group code and a value, read an entity at a time. Every string points
 * into the text that bt_dxf_prepare() was given, and is valid as long as that. */
#pragma once

#include "bt-format-messages.h"
#include "dxf/bt-dxf-codes.h"

typedef struct {
  int code;
  const char *value; /* trimmed */
} BtDxfTag;

/* A position in the text. It can be copied, to come back to. */
typedef struct {
  const char *at, *end;
  int line; /* of `at`, from 1 */
} BtDxfCursor;

/* The tags from one BT_CODE_TYPE to the next: an entity, or else a layer, a block's start, etc. */
typedef struct {
  const char *type; /* such as "LINE" */
  int line;         /* of the type, from 1 */
  GArray *tags;     /* of BtDxfTag, without the type and any embedded object */
} BtDxfEntity;

/* Cuts text from bt_text_decode() into lines in place, and sets `cursor` to its start. Fails with
 * BT_FORMAT_ERROR_INVALID unless it is all pairs of code and value, with numbers where due. */
bool bt_dxf_prepare (char *text, BtDxfCursor *cursor, GError **error);

/* An empty one, to read into any number of times. Free what it holds with bt_dxf_entity_clear(). */
BtDxfEntity bt_dxf_entity_make (void);
void bt_dxf_entity_clear (BtDxfEntity *entity);

/* Reads the next entity, and moves the cursor past it. False at the end. */
bool bt_dxf_next_entity (BtDxfCursor *cursor, BtDxfEntity *entity);

/* The value of the first tag with this code, or `fallback` if there is none. A point falls back one
 * coordinate at a time. */
const char *bt_dxf_entity_text (const BtDxfEntity *entity, int code, const char *fallback);
double bt_dxf_entity_number (const BtDxfEntity *entity, int code, double fallback);
int bt_dxf_entity_integer (const BtDxfEntity *entity, int code, int fallback);
BtVec bt_dxf_entity_point (const BtDxfEntity *entity, int code, BtVec fallback);

/* How many tags have this code. */
int bt_dxf_entity_count (const BtDxfEntity *entity, int code);

/* All the values with one code, as doubles; or all the points, as BtVec. Free the array with
 * g_array_unref(). */
GArray *bt_dxf_entity_numbers (const BtDxfEntity *entity, int code);
GArray *bt_dxf_entity_points (const BtDxfEntity *entity, int code);

/* The value of a tag whose code is one for numbers. */
double bt_dxf_tag_number (BtDxfTag tag);

/* Whether it has this type, in any case. */
static inline bool
bt_dxf_entity_is (const BtDxfEntity *entity, const char *type)
{
  return g_ascii_strcasecmp (entity->type, type) == 0;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtDxfEntity, bt_dxf_entity_clear)

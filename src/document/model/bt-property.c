#include "model/bt-property.h"

#include "bt-engine.h"

const BtProperty *
bt_record_find (const BtRecord *record, const char *key)
{
  for (const BtProperty *property = record->properties; property->key; property++)
    if (g_str_equal (property->key, key))
      return property;
  return NULL;
}

static gpointer
address_of (gpointer object, BtMember member)
{
  return &BT_MEMBER_OF (char, object, member);
}

static void
duplicate_text (char **text)
{
  *text = g_strdup (*text);
}

gpointer
bt_list_append (GArray **list, const BtRecord *record)
{
  if (!*list)
    *list = g_array_new (FALSE, TRUE, record->size);
  g_array_set_size (*list, (*list)->len + 1);
  return bt_list_item (*list, record, bt_list_count (*list) - 1);
}

gpointer
bt_list_append_copy (GArray **list, const BtRecord *record, gconstpointer item)
{
  g_autofree gpointer copy = g_memdup2 (item, record->size);

  bt_record_finish_copy (record, copy);
  return memcpy (bt_list_append (list, record), copy, record->size);
}

void
bt_list_remove (GArray **list, const BtRecord *record, int index)
{
  g_return_if_fail (index >= 0 && index < bt_list_count (*list));

  bt_record_clear (record, bt_list_item (*list, record, index));
  g_array_remove_index (*list, index);
  if ((*list)->len == 0)
    g_clear_pointer (list, g_array_unref);
}

static void
duplicate_list (GArray **list, const BtRecord *record)
{
  const GArray *original = g_steal_pointer (list);

  for (int i = 0; i < bt_list_count (original); i++)
    bt_list_append_copy (list, record, bt_list_item (original, record, i));
}

static void
clear_list (GArray **list, const BtRecord *record)
{
  while (*list)
    bt_list_remove (list, record, bt_list_count (*list) - 1);
}

static bool
same_list (const GArray *a, const GArray *b, const BtRecord *record)
{
  bool is_same = bt_list_count (a) == bt_list_count (b);

  for (int i = 0; is_same && i < bt_list_count (a); i++)
    is_same = bt_record_equal (record, bt_list_item (a, record, i), bt_list_item (b, record, i));
  return is_same;
}

static bool
holds_bytes (const BtProperty *property)
{
  return property->type == BT_PROPERTY_BYTES || property->type == BT_PROPERTY_SOURCES ||
         property->type == BT_PROPERTY_SHARES;
}

static void
finish_copy (const BtProperty *property, gpointer copy)
{
  gpointer *member = address_of (copy, property->member);

  if (property->type == BT_PROPERTY_TEXT)
    duplicate_text ((char **) member);
  else if (holds_bytes (property) && *member)
    g_bytes_ref (*member);
  else if (property->type == BT_PROPERTY_OPTIONS && *member)
    g_variant_ref (*member);
  else if (property->type == BT_PROPERTY_LIST)
    duplicate_list ((GArray **) member, property->record);
}

/* Whether its record describes members of the same struct. */
static bool
is_nested (const BtProperty *property)
{
  return property->type == BT_PROPERTY_GROUP || property->type == BT_PROPERTY_OPTIONS;
}

void
bt_record_finish_copy (const BtRecord *record, gpointer copy)
{
  for (const BtProperty *property = record->properties; property->key; property++) {
    finish_copy (property, copy);
    if (is_nested (property))
      bt_record_finish_copy (property->record, copy);
  }
  if (record->unknown.size > 0)
    duplicate_text (address_of (copy, record->unknown));
}

static void
clear (const BtProperty *property, gpointer object)
{
  gpointer member = address_of (object, property->member);

  if (property->type == BT_PROPERTY_TEXT)
    g_clear_pointer ((char **) member, g_free);
  else if (holds_bytes (property))
    g_clear_pointer ((GBytes **) member, g_bytes_unref);
  else if (property->type == BT_PROPERTY_OPTIONS)
    g_clear_pointer ((GVariant **) member, g_variant_unref);
  else if (property->type == BT_PROPERTY_LIST)
    clear_list (member, property->record);
}

void
bt_record_clear (const BtRecord *record, gpointer object)
{
  for (const BtProperty *property = record->properties; property->key; property++) {
    clear (property, object);
    if (is_nested (property))
      bt_record_clear (property->record, object);
  }
  if (record->unknown.size > 0)
    g_clear_pointer ((char **) address_of (object, record->unknown), g_free);
}

static bool
same_bytes (BtMember member, gconstpointer a, gconstpointer b)
{
  return memcmp (&BT_MEMBER_OF (const char, a, member), &BT_MEMBER_OF (const char, b, member),
                 member.size) == 0;
}

static bool
same_text (BtMember member, gconstpointer a, gconstpointer b)
{
  return g_strcmp0 (BT_MEMBER_OF (char *const, a, member), BT_MEMBER_OF (char *const, b, member)) ==
         0;
}

static bool
same_value (const BtProperty *property, gconstpointer a, gconstpointer b)
{
  BtMember member = property->member;

  switch (property->type) {
  case BT_PROPERTY_NUMBER:
    return BT_MEMBER_OF (const double, a, member) == BT_MEMBER_OF (const double, b, member);
  case BT_PROPERTY_TEXT:
    return same_text (member, a, b);
  case BT_PROPERTY_OPTIONS:
    return bt_options_equal (BT_MEMBER_OF (GVariant *const, a, member),
                             BT_MEMBER_OF (GVariant *const, b, member)) &&
           bt_record_equal (property->record, a, b);
  case BT_PROPERTY_GROUP:
    return bt_record_equal (property->record, a, b);
  case BT_PROPERTY_LIST:
    return same_list (BT_MEMBER_OF (GArray *const, a, member),
                      BT_MEMBER_OF (GArray *const, b, member), property->record);
  case BT_PROPERTY_SOURCES:
  case BT_PROPERTY_SHARES:
    return bt_property_is_set (property, a) && bt_property_is_set (property, b) &&
           g_bytes_equal (BT_MEMBER_OF (GBytes *const, a, member),
                          BT_MEMBER_OF (GBytes *const, b, member));
  case BT_PROPERTY_LINK_KIND:
  case BT_PROPERTY_ENDS:
  case BT_PROPERTY_FLAG:
  case BT_PROPERTY_BYTES:
  case BT_PROPERTY_COLOUR:
  case BT_PROPERTY_UNIT:
  case BT_PROPERTY_ALGORITHM:
  case BT_PROPERTY_RING_COUNT:
  case BT_PROPERTY_CURVE:
    return same_bytes (member, a, b);
  case BT_PROPERTY_NODES:
  case BT_PROPERTY_CURVES:
  case BT_PROPERTY_NODE:
  case BT_PROPERTY_ID:
    break;
  }
  return true;
}

bool
bt_record_equal (const BtRecord *record, gconstpointer a, gconstpointer b)
{
  for (const BtProperty *property = record->properties; property->key; property++) {
    bool counts = bt_property_is_set (property, a) || bt_property_is_set (property, b);

    if (counts && !(same_bytes (property->flag, a, b) && same_value (property, a, b)))
      return false;
  }
  return record->unknown.size == 0 || same_text (record->unknown, a, b);
}

static bool
has_any_set (const BtRecord *record, gconstpointer object)
{
  for (const BtProperty *property = record->properties; property->key; property++)
    if (bt_property_is_set (property, object))
      return true;
  return false;
}

bool
bt_property_is_set (const BtProperty *property, gconstpointer object)
{
  bool has_flag = property->flag.size > 0;
  bool flag = has_flag && BT_MEMBER_OF (const bool, object, property->flag);

  switch (property->type) {
  case BT_PROPERTY_FLAG:
    return BT_MEMBER_OF (const bool, object, property->member);
  case BT_PROPERTY_NUMBER:
    return has_flag ? flag
                    : BT_MEMBER_OF (const double, object, property->member) != property->fallback;
  case BT_PROPERTY_LINK_KIND:
    return BT_MEMBER_OF (const int, object, property->member) != 0;
  case BT_PROPERTY_ENDS:
    return memchr (&BT_MEMBER_OF (const char, object, property->member), true,
                   property->member.size);
  case BT_PROPERTY_SOURCES:
  case BT_PROPERTY_SHARES:
  case BT_PROPERTY_TEXT:
  case BT_PROPERTY_BYTES:
  case BT_PROPERTY_LIST:
    return BT_MEMBER_OF (const gconstpointer, object, property->member) != NULL;
  case BT_PROPERTY_COLOUR:
  case BT_PROPERTY_CURVE:
  case BT_PROPERTY_ID:
    return flag;
  case BT_PROPERTY_RING_COUNT:
    return flag || BT_MEMBER_OF (const int, object, property->member) > 0;
  case BT_PROPERTY_GROUP:
    return has_flag ? flag : has_any_set (property->record, object);
  case BT_PROPERTY_NODE:
  case BT_PROPERTY_UNIT:
  case BT_PROPERTY_ALGORITHM:
  case BT_PROPERTY_OPTIONS:
  case BT_PROPERTY_NODES:
  case BT_PROPERTY_CURVES:
    break;
  }
  return true;
}

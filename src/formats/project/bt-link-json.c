#include "project/bt-link-json.h"

#include "bt-format-messages.h"
#include "model/bt-lineage.h"
#include "model/bt-link.h"
#include "json/bt-json-write.h"
#include "json/bt-json.h"
#include <glib/gi18n.h>

/* Further out than this many times the gap, an in-between is a slip. */
#define FURTHEST_SHARE 100

/* A blend's, for each source: as it is by default, and flipped. */
static const char *const ends[2][2] = { { "end", "start" }, { "start", "end" } };

static void
read_kind (BtMembers *members, const char *key, BtLink *link)
{
  g_autofree char *word = bt_members_take_string (members, key, BT_REQUIRED);
  g_autoptr (GString) words = g_string_new (NULL);

  for (BtLinkKind kind = BT_LINK_MIRROR; word && kind < BT_LINK_KIND_COUNT; kind++) {
    link->kind = g_str_equal (word, bt_link_key (kind)) ? kind : link->kind;
    g_string_append_printf (words, "%s%s", words->len > 0 ? ", " : "", bt_link_key (kind));
  }
  if (word && link->kind == BT_LINK_NONE)
    bt_members_reject_word (members, key, words->str, word);
}

/* Of double. It is empty unless the node is a list of such numbers. */
static GArray *
numbers_of (JsonNode *node, double least, double most, bool are_whole)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));
  JsonArray *array = JSON_NODE_HOLDS_ARRAY (node) ? json_node_get_array (node) : NULL;

  for (guint i = 0; array && i < json_array_get_length (array); i++) {
    double number = 0;

    if (!bt_json_get_number (json_array_get_element (array, i), &number) ||
        number != CLAMP (are_whole ? floor (number) : number, least, most))
      return g_array_set_size (numbers, 0);
    g_array_append_val (numbers, number);
  }
  return numbers;
}

static void
read_sources (BtMembers *members, const char *key, JsonNode *node, BtLink *link)
{
  g_autoptr (GArray) numbers = numbers_of (node, 1, BT_MAX_ID, true);
  g_autofree BtId *ids = g_new (BtId, numbers->len);

  for (guint i = 0; i < numbers->len; i++)
    ids[i] = (BtId) g_array_index (numbers, double, i);
  if (bt_link_takes_two (link->kind) && numbers->len != 2)
    bt_members_reject (members, key, _ ("a list of two curves’ ids"), node);
  else if (numbers->len == 0)
    bt_members_reject (members, key, _ ("a list of curves’ ids"), node);
  else
    bt_link_set_sources (link, ids, (int) numbers->len);
}

static void
read_shares (BtMembers *members, const char *key, JsonNode *node, BtLink *link)
{
  g_autoptr (GArray) shares = numbers_of (node, -FURTHEST_SHARE, FURTHEST_SHARE, false);

  if (shares->len == 0 || shares->len > BT_MAX_COPIES)
    bt_members_reject (members, key, _ ("a list of shares such as [0.25, 0.5]"), node);
  else
    bt_link_set_shares (link, (const double *) shares->data, (int) shares->len);
}

static void
read_ends (BtMembers *members, const char *key, JsonNode *node, BtLink *link)
{
  bool is_sound =
      JSON_NODE_HOLDS_ARRAY (node) && json_array_get_length (json_node_get_array (node)) == 2;

  for (int i = 0; i < 2 && is_sound; i++) {
    JsonNode *end = json_array_get_element (json_node_get_array (node), i);
    const char *word = bt_json_holds (end, G_TYPE_STRING) ? json_node_get_string (end) : "";

    link->flips[i] = g_str_equal (word, ends[i][true]);
    is_sound = link->flips[i] || g_str_equal (word, ends[i][false]);
  }
  if (!is_sound)
    bt_members_reject (members, key, _ ("a list of two words, each \"start\" or \"end\""), node);
}

void
bt_link_read_member (BtMembers *members, const BtProperty *property, BtLink *link)
{
  if (property->type == BT_PROPERTY_LINK_KIND) {
    read_kind (members, property->key, link);
    return;
  }

  bool is_needed = property->type == BT_PROPERTY_SOURCES || (property->needed_by >> link->kind & 1);
  g_autoptr (JsonNode) node =
      bt_members_take (members, property->key, is_needed ? BT_REQUIRED : BT_OPTIONAL);

  if (node && property->type == BT_PROPERTY_SOURCES)
    read_sources (members, property->key, node, link);
  else if (node && property->type == BT_PROPERTY_SHARES)
    read_shares (members, property->key, node, link);
  else if (node)
    read_ends (members, property->key, node, link);
}

void
bt_link_append_member (GString *out, const BtProperty *property, const BtLink *link)
{
  if (property->type == BT_PROPERTY_LINK_KIND) {
    bt_json_append_string (out, bt_link_key (link->kind));
  } else if (property->type == BT_PROPERTY_SHARES) {
    bt_json_append_numbers (out, bt_link_shares (link), bt_link_share_count (link));
  } else if (property->type == BT_PROPERTY_ENDS) {
    g_string_append_printf (out, "[\"%s\", \"%s\"]", ends[0][link->flips[0]],
                            ends[1][link->flips[1]]);
  } else {
    for (int i = 0; i < bt_link_source_count (link); i++)
      g_string_append_printf (out, "%s%u", i > 0 ? ", " : "[", bt_link_sources (link)[i]);
    g_string_append_c (out, ']');
  }
}

bool
bt_links_check (BtDocument *document, GError **error)
{
  g_autoptr (BtLineage) lineage = bt_lineage_new (document);

  if (lineage->broken == BT_NO_CURVE) {
    bt_lineage_settle (lineage, document);
    return true;
  }
  if (lineage->missing != BT_NO_ID)
    bt_fail (error, _ ("No curve has the id %u. Give that to its source, or take it out of “of”."),
             lineage->missing);
  else
    bt_fail (
        error,
        _ ("This link is made from itself, by a circle of links. Change “of” in one of them."));
  g_prefix_error (error, "curves[%d]: link: ", lineage->broken);
  return false;
}

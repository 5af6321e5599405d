/* The members of a link that are lists or words, and whether its sources are there. */
#pragma once

#include "model/bt-document.h"
#include "json/bt-json-members.h"

/* Each takes a property of one of the types that only a link has. */
void bt_link_read_member (BtMembers *members, const BtProperty *property, BtLink *link);
void bt_link_append_member (GString *out, const BtProperty *property, const BtLink *link);

/* Once all curves have been read, with the ids of the file. Fails on a source that is missing, and
 * on a circle. */
bool bt_links_check (BtDocument *document, GError **error);

/* Whether a curve's link is of a kind that must have this property. */
static inline bool
bt_link_needs (const BtProperty *property, gconstpointer curve)
{
  return property->needed_by != 0 &&
         (property->needed_by >> ((const BtCurve *) curve)->link.kind & 1);
}

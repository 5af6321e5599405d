/* The members of nodes, curves and documents, each described once. Copying, freeing and equality
 * go by these descriptions, and so do the project file's reader, writer and schema.
 *
 * To add a member, declare it in its struct and give it a row in bt-model.c. A test fails
 * while a struct has a member that no row describes. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Each names the C type of the member. */
typedef enum {
  BT_PROPERTY_FLAG,       /* bool */
  BT_PROPERTY_NUMBER,     /* double */
  BT_PROPERTY_TEXT,       /* char *, in UTF-8 */
  BT_PROPERTY_BYTES,      /* GBytes *, or NULL */
  BT_PROPERTY_COLOUR,     /* guint32, as 0xRRGGBB; its `flag` says whether there is one */
  BT_PROPERTY_UNIT,       /* BtUnit */
  BT_PROPERTY_ALGORITHM,  /* const BtAlgorithm * */
  BT_PROPERTY_OPTIONS,    /* GVariant *; see bt-option.h */
  BT_PROPERTY_RING_COUNT, /* int; its `flag` says "as many as fit" */
  BT_PROPERTY_GROUP,      /* none: its `record` describes more members of the same struct */
  BT_PROPERTY_NODES,      /* a curve's nodes */
  BT_PROPERTY_CURVES,     /* a document's curves */
  BT_PROPERTY_LIST,      /* GArray * of the structs that its `record` describes; or NULL for none */
  BT_PROPERTY_NODE,      /* BtId of a node of the curve; a file has its index */
  BT_PROPERTY_ID,        /* none: the id that a document has for a curve */
  BT_PROPERTY_LINK_KIND, /* BtLinkKind */
  BT_PROPERTY_SOURCES,   /* GBytes * of BtId, or NULL */
  BT_PROPERTY_SHARES,    /* GBytes * of double, or NULL */
  BT_PROPERTY_ENDS,      /* a blend's two bool */
  BT_PROPERTY_CURVE,     /* BtId of a curve, or 0 */
} BtPropertyType;

/* The numbers that a property takes. All are finite. */
typedef enum {
  BT_RANGE_ANY,
  BT_RANGE_POSITIVE,
  BT_RANGE_NOT_NEGATIVE,
  BT_RANGE_FRACTION,    /* from 0 to 1 */
  BT_RANGE_SHARE,       /* above 0 and below 1 */
  BT_RANGE_ORIENTATION, /* whole, from 1 to 8 */
  BT_RANGE_TABS,        /* whole, from 0 to BT_MAX_TABS */
  BT_RANGE_COPIES,      /* whole, from 1 to BT_MAX_COPIES */
} BtRange;

typedef enum {
  BT_PROPERTY_REQUIRED = 1 << 0,       /* a file must give it */
  BT_PROPERTY_ALWAYS_WRITTEN = 1 << 1, /* even where it has its default */
  BT_PROPERTY_LENGTH = 1 << 2,         /* it is in the document's unit */
  BT_PROPERTY_NEGATED = 1 << 3,  /* a flag that is true by default: its member says the opposite */
  BT_PROPERTY_OF_NODES = 1 << 4, /* a link has no use for it */
} BtPropertyTraits;

/* Where a member lies in its struct. All zero is no member. */
typedef struct {
  gsize offset;
  gsize size;
} BtMember;

#define BT_MEMBER(Struct, member) { offsetof (Struct, member), sizeof (((Struct *) NULL)->member) }

/* The member itself, as an lvalue of `Type`, which must be const if `object` is. */
#define BT_MEMBER_OF(Type, object, member) G_STRUCT_MEMBER (Type, object, (member).offset)

typedef struct BtRecord BtRecord;

typedef struct {
  const char *key; /* in the project file; NULL ends a table */
  BtPropertyType type;
  BtMember member;
  const char *description; /* for the schema, in English; or NULL */
  guint traits;            /* of BtPropertyTraits */
  BtRange range;
  double fallback;        /* a number's value where a file gives none */
  BtMember flag;          /* a bool that says whether the member or group is set; optional */
  const BtRecord *record; /* of a group, of options, or of each in a list */
  guint needed_by;        /* a bit for each BtLinkKind that requires it */
} BtProperty;

/* What one JSON object of a project file stands for. */
struct BtRecord {
  const char *name;             /* in the schema */
  const char *description;      /* or NULL */
  const BtProperty *properties; /* in the order of the file */
  BtMember unknown;             /* char *: the object's other members, as JSON text; or NULL */
  gsize size;                   /* of the struct, if it is kept in a list */
};

/* Appends a struct of zeros to a list, which is made if it is NULL. The list owns the result, which
 * is valid until it next changes. */
gpointer bt_list_append (GArray **list, const BtRecord *record);

/* Appends a copy of a struct, likewise. It may be one of the list's own. */
gpointer bt_list_append_copy (GArray **list, const BtRecord *record, gconstpointer item);

/* The list becomes NULL when its last goes. */
void bt_list_remove (GArray **list, const BtRecord *record, int index);

static inline int
bt_list_count (const GArray *list)
{
  return list ? (int) list->len : 0;
}

static inline gpointer
bt_list_item (const GArray *list, const BtRecord *record, int index)
{
  return list->data + index * record->size;
}

static inline bool
bt_property_is_negated (const BtProperty *property)
{
  return property->traits & BT_PROPERTY_NEGATED;
}

/* The property with this key, or NULL. */
const BtProperty *bt_record_find (const BtRecord *record, const char *key);

/* Makes `copy` share no memory that can change with the object that it was copied from, byte for
 * byte. Lists of nodes and curves are left to the caller, here and below. */
void bt_record_finish_copy (const BtRecord *record, gpointer copy);

/* Frees what the members own. */
void bt_record_clear (const BtRecord *record, gpointer object);

/* Whether the two would be saved alike. So the value of a member that is not set does not count.
 * Bytes are compared by identity, since they may be megabytes, and references to nodes are left to
 * the caller. */
bool bt_record_equal (const BtRecord *record, gconstpointer a, gconstpointer b);

/* Whether it says anything that its absence from a file would not. */
bool bt_property_is_set (const BtProperty *property, gconstpointer object);

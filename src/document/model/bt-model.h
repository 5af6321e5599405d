/* The structs that make up a project, and the records that describe their members. Use them
 * through bt-curve.h and bt-document.h. Lengths are in the document's unit, and y points up. */
#pragma once

#include "bt-engine.h"
#include "bt-unit.h"
#include "model/bt-id.h"
#include "model/bt-property.h"
#include "model/bt-style.h"

/* In one document. They keep counts far from overflow, and memory within a desktop's. */
#define BT_MAX_NODES 1000000
#define BT_MAX_CURVES 200000

/* Of labels in a document, and of notches on a curve. Each is looked at in every frame. */
#define BT_MAX_LISTED 10000

/* Of one curve. */
#define BT_MAX_RINGS 1000
#define BT_MAX_COPIES 10000

/* While it is on, edits keep the nodes mirrored in pairs. See bt-symmetry.h. */
typedef struct {
  bool on;
  BtVec point;  /* on the axis, with z = 0 */
  double angle; /* of the axis, in degrees counter-clockwise from +x */
} BtAxis;

/* All zero for none. */
typedef struct {
  double distance; /* between rings: outward, or to the left of an open curve; 0 for no rings */
  int count;       /* of rings */
  bool fills;      /* they go inward until nothing is left, whatever the count */
  bool mitred;     /* outer corners come to a point */
  bool crosses_islands; /* inward rings take no notice of smaller closed curves */
  double tool_diameter; /* or 0 */
  bool has_first;       /* if not, the first ring is at `distance` */
  double first;         /* its distance, signed in the same way */
  double depth;  /* of its cut, in mm; 0 leaves that to the export. Without rings it is engraved */
  bool has_tabs; /* if not, an outer profile gets as many as hold it */
  double tabs;   /* how many; a whole number */
} BtOffsets;

/* A mark on an edge, by which two pieces are matched. */
typedef struct {
  BtId node;       /* that it is measured from; on a link, which of its outline's, counted from 1 */
  double distance; /* along the curve; 0 or more */
  bool backward;   /* against the direction of travel */
  char *unknown;   /* as in BtUnknownMembers */
} BtNotch;

typedef enum {
  BT_LINK_NONE,
  BT_LINK_MIRROR,
  BT_LINK_REPEAT,
  BT_LINK_OFFSET,
  BT_LINK_UNION,
  BT_LINK_SUBTRACT, /* takes the others from the first */
  BT_LINK_INTERSECT,
  BT_LINK_PIECE,
  BT_LINK_BETWEEN,
  BT_LINK_BLEND,
  BT_LINK_KIND_COUNT
} BtLinkKind;

/* How a curve is made from others. All zero for one that has nodes. Each kind uses a few members.
 */
typedef struct {
  BtLinkKind kind;
  GBytes *of;      /* of BtId: its sources */
  BtVec point;     /* on a mirror's axis, at the centre of a repeat, or within a piece; z = 0 */
  double angle;    /* of that axis, in degrees counter-clockwise from +x */
  double count;    /* of a repeat's copies; a whole number */
  double turn;     /* from one to the next, in degrees */
  BtVec step;      /* likewise, with z = 0 */
  double distance; /* of an offset: outward, or to the left of an open curve */
  GBytes *at;      /* of double: how far each in-between is from the first source to the second */
  bool flips[2];   /* a blend leaves the first's start, or arrives at the second's end */
} BtLink;

/* The members of a curve's objects in the project file that Batten does not know. They are their
 * owner's, and are kept as JSON text to be written back. Each is NULL if there are none. */
typedef struct {
  char *curve;
  char *options;
  char *symmetry;
  char *offsets;
  char *style;
  char *link;
  GPtrArray *nodes; /* of GRefString or NULL, by the node's id; it may end early */
} BtUnknownMembers;

typedef struct {
  char *name;
  char *part;  /* closed curves that share it are one shape, every other layer a hole; or NULL */
  bool hidden; /* neither drawn nor exported */
  bool locked; /* its nodes cannot be selected */
  bool guide;  /* drawn faint, and not exported */
  bool closed; /* a link is if its outlines are, which is not saved */
  BtLink link;
  const BtAlgorithm *algorithm;
  GVariant *options; /* also those of algorithms that it had before; see bt-option.h */
  BtAxis symmetry;
  BtOffsets offsets;
  BtStyle style;   /* a part has that of its first curve with one */
  GArray *notches; /* of BtNotch, as bt-property.h keeps lists */
  BtUnknownMembers unknown;

  /* Private. */
  GArray *nodes; /* of BtNode */
  BtId last_node_id;
} BtCurve;

/* A rectangle in a photo. The reference image shows that alone, as seen from straight above. */
typedef struct {
  bool present;
  BtQuadrilateral corners; /* in pixels of the upright photo, clockwise from the sheet's top left */
  double aspect;           /* its true height over its width */
  char *unknown;           /* as in BtUnknownMembers */
} BtSheet;

/* A picture to trace over. The project holds it, so it goes wherever that goes. */
typedef struct {
  bool present;
  GBytes *data;   /* a PNG or JPEG, as bt-picture-strip.h leaves it; NULL if the project lacks it */
  BtVec centre;   /* with z = 0 */
  double width;   /* its height is in proportion */
  double opacity; /* from 0 to 1 */
  bool locked;    /* a drag does not move it */
  double orientation; /* as in Exif, from 1 to 8; or 0 if it is left to the file */
  BtSheet sheet;
  char *unknown; /* as in BtUnknownMembers */
} BtReferenceImage;

/* In mm: the size of a label's letters, from the top of an accent to the foot of a descender. */
#define BT_USUAL_LABEL_SIZE 5.0

/* Text on the drawing, with or without a grain line under it. */
typedef struct {
  char *text;     /* may be empty, or have several lines */
  BtVec point;    /* the start of its first baseline, with z = 0 */
  double size;    /* in mm */
  double angle;   /* in degrees counter-clockwise from +x */
  double grain;   /* the length of the grain line, or 0 for none */
  BtId curve;     /* that it is moved, copied, hidden and deleted with; or BT_NO_ID */
  bool has_curve; /* if not, that is still to be found by where it lies */
  char *unknown;  /* as in BtUnknownMembers */
} BtLabel;

/* A curve has its id here, because documents that know nothing of each other may share it. */
typedef struct {
  BtId id;
  bool is_saved; /* a file gave it, so it is kept whether or not anything refers to it */
  const BtCurve *curve;
} BtCurveEntry;

typedef struct {
  BtUnit unit;
  BtReferenceImage reference_image;
  GArray *labels; /* of BtLabel, as bt-property.h keeps lists */
  char *unknown;  /* as in BtUnknownMembers */

  /* Private. */
  BtId *last_id;  /* atomic, and shared with all its copies */
  GArray *curves; /* of BtCurveEntry, the one drawn first at 0 */
} BtDocument;

/* Of a BtNode, a BtCurve and a BtDocument. */
extern const BtRecord bt_node_record;
extern const BtRecord bt_curve_record;
extern const BtRecord bt_document_record;

extern const BtRecord bt_link_record; /* in a BtCurve */
extern const BtRecord bt_notch_record;
extern const BtRecord bt_label_record;

/* Of the options in a BtCurve, and of the reference image in a BtDocument. */
extern const BtRecord bt_options_record;
extern const BtRecord bt_reference_image_record;

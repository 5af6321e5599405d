/* The structs of the model, their descriptions and all that goes by those must agree. */

#include "bt-check.h"
#include "bt-schema.h"
#include "bt-session.h"
#include "edits/bt-transform.h"
#include "model/bt-link.h"
#include "project/bt-project.h"

static void
cover (guint8 *bytes, BtMember member)
{
  for (gsize i = 0; i < member.size; i++)
    bytes[member.offset + i] = 0;
}

static bool
is_list (const BtProperty *property)
{
  return property->type == BT_PROPERTY_NODES || property->type == BT_PROPERTY_CURVES ||
         property->type == BT_PROPERTY_LIST;
}

static void
cover_record (guint8 *bytes, const BtRecord *record)
{
  cover (bytes, record->unknown);
  for (const BtProperty *property = record->properties; property->key; property++) {
    cover (bytes, property->member);
    cover (bytes, property->flag);
    if (property->record && !is_list (property))
      cover_record (bytes, property->record);
  }
}

/* `bytes` is a struct whose members are all ones, and whose padding is zero. */
static void
assert_described (guint8 *bytes, gsize size, const BtRecord *record, const BtMember *unsaved)
{
  cover_record (bytes, record);
  for (; unsaved->size > 0; unsaved++)
    cover (bytes, *unsaved);
  for (gsize i = 0; i < size; i++)
    if (bytes[i] != 0)
      g_test_fail_printf ("No row describes byte %zu of a %s. Add one.", i, record->name);
}

#if __has_builtin(__builtin_clear_padding)
#define CAN_SEE_PADDING true
#define clear_padding(object) __builtin_clear_padding (object)
#else
#define CAN_SEE_PADDING false
#define clear_padding(object)
#endif

static void
fill (gpointer object, gsize size)
{
  memset (object, 0xff, size);
}

static void
test_every_member_is_described (void)
{
  static const BtMember unsaved_of_node[] = { BT_MEMBER (BtNode, id),
                                              BT_MEMBER (BtNode, span.curvature),
                                              { 0 } };
  static const BtMember unsaved_of_curve[] = {
    BT_MEMBER (BtCurve, symmetry.point.z), BT_MEMBER (BtCurve, link.point.z),
    BT_MEMBER (BtCurve, link.step.z),      BT_MEMBER (BtCurve, unknown.nodes),
    BT_MEMBER (BtCurve, last_node_id),     { 0 }
  };
  static const BtMember unsaved_of_document[] = {
    BT_MEMBER (BtDocument, reference_image.centre.z),
    BT_MEMBER (BtDocument, reference_image.sheet.corners.corners[0].z),
    BT_MEMBER (BtDocument, reference_image.sheet.corners.corners[1].z),
    BT_MEMBER (BtDocument, reference_image.sheet.corners.corners[2].z),
    BT_MEMBER (BtDocument, reference_image.sheet.corners.corners[3].z),
    { offsetof (BtDocument, last_id), sizeof (gpointer) },
    { 0 }
  };
  BtNode node;
  BtCurve curve;
  BtDocument document;

  if (!CAN_SEE_PADDING) {
    g_test_skip ("This compiler cannot tell members from padding");
    return;
  }
  fill (&node, sizeof node);
  fill (&curve, sizeof curve);
  fill (&document, sizeof document);
  clear_padding (&node);
  clear_padding (&curve);
  clear_padding (&document);
  assert_described ((guint8 *) &node, sizeof node, &bt_node_record, unsaved_of_node);
  assert_described ((guint8 *) &curve, sizeof curve, &bt_curve_record, unsaved_of_curve);
  assert_described ((guint8 *) &document, sizeof document, &bt_document_record,
                    unsaved_of_document);
}

/* It has every group, so that each of their members is saved. */
static BtDocument *
sample_document (void)
{
  BtDocument *document = bt_document_new ();
  BtCurve *curve = curve_of ("conic closed", "1 2!, 40 2, 30 25");

  curve->offsets = (BtOffsets) { .distance = 2, .count = 1 };
  curve->symmetry = (BtAxis) { true, bt_vec (3, 4), 90 };
  curve->style.width = 1;
  bt_curve_add_notch (curve, 0, 2);
  bt_document_add_label (document, "Front", bt_vec (6, 7))->has_curve = true;
  bt_document_add (document, curve);
  curve = bt_curve_new ("Image");
  curve->closed = true;
  curve->link = (BtLink) { BT_LINK_SUBTRACT };
  bt_link_set_sources (&curve->link, (BtId[]) { bt_document_curve_id (document, 0) }, 1);
  bt_document_add (document, curve);
  document->reference_image = (BtReferenceImage) {
    .present = true, .width = 5, .opacity = 1, .sheet = { true, .aspect = 2 }
  };
  return document;
}

/* The struct in the document that a record at the top, or one nested in it, describes. */
static gpointer
object_in (BtDocument *document, const BtRecord *top)
{
  if (top == &bt_document_record)
    return document;
  if (top == &bt_link_record)
    return bt_document_edit (document, 1);
  if (top == &bt_label_record)
    return bt_document_edit_label (document, 0);

  BtCurve *curve = bt_document_edit (document, 0);

  if (top == &bt_notch_record)
    return bt_curve_edit_notch (curve, 0);
  return top == &bt_curve_record ? (gpointer) curve : bt_curve_edit_node (curve, 0);
}

typedef void (*PropertyCheck) (const BtRecord *top, const BtProperty *property);

static void
check_each (const BtRecord *top, const BtRecord *record, PropertyCheck check)
{
  for (const BtProperty *property = record->properties; property->key; property++) {
    g_test_message ("%s of %s", property->key, record->name);
    check (top, property);
    if (property->record)
      check_each (is_list (property) || property->record == &bt_link_record ? property->record
                                                                            : top,
                  property->record, check);
  }
}

static void
change_member (const BtProperty *property, gpointer object)
{
  gpointer member = &BT_MEMBER_OF (char, object, property->member);

  switch (property->type) {
  case BT_PROPERTY_FLAG:
    g_assert_cmpuint (property->member.size, ==, sizeof (bool));
    *(bool *) member ^= true;
    break;
  case BT_PROPERTY_NUMBER:
    g_assert_cmpuint (property->member.size, ==, sizeof (double));
    *(double *) member = property->range >= BT_RANGE_ORIENTATION ? 6 : 0.375;
    break;
  case BT_PROPERTY_TEXT:
    g_free (*(char **) member);
    *(char **) member = g_strdup ("Another \"text\"");
    break;
  case BT_PROPERTY_BYTES:
    *(GBytes **) member = g_bytes_new ("bytes", 5);
    break;
  case BT_PROPERTY_COLOUR:
    *(guint32 *) member = 0x12ab0f;
    break;
  case BT_PROPERTY_UNIT:
    *(BtUnit *) member = BT_UNIT_IN;
    break;
  case BT_PROPERTY_ALGORITHM:
    *(const BtAlgorithm **) member = &bt_bspline_algorithm;
    break;
  case BT_PROPERTY_OPTIONS:
    bt_options_set (member, "degree", g_variant_new_double (2));
    break;
  case BT_PROPERTY_RING_COUNT:
    *(int *) member = 7;
    break;
  case BT_PROPERTY_GROUP:
    for (const BtProperty *inner = property->record->properties; inner->key; inner++)
      if (property->flag.size == 0 && inner->member.size > 0)
        cover (object, inner->member);
    break;
  case BT_PROPERTY_NODES:
    add_point (object, bt_vec (9, 9));
    break;
  case BT_PROPERTY_CURVES:
    bt_document_add (object, bt_curve_new ("Second"));
    break;
  case BT_PROPERTY_LIST:
    bt_list_remove (member, property->record, 0);
    break;
  case BT_PROPERTY_LINK_KIND:
    *(BtLinkKind *) member = BT_LINK_UNION;
    break;
  case BT_PROPERTY_SOURCES:
    bt_link_set_sources (&((BtCurve *) object)->link, (BtId[]) { 1, 1 }, 2);
    break;
  case BT_PROPERTY_SHARES:
    bt_link_set_shares (&((BtCurve *) object)->link, (double[]) { 0.5 }, 1);
    break;
  case BT_PROPERTY_ENDS:
    *(bool *) member = true;
    break;
  case BT_PROPERTY_ID:
    break;
  case BT_PROPERTY_CURVE:
  case BT_PROPERTY_NODE:
    ++*(BtId *) member;
    break;
  }
}

static void
change (const BtProperty *property, gpointer object)
{
  if (property->flag.size > 0 && property->type != BT_PROPERTY_RING_COUNT &&
      property->type != BT_PROPERTY_CURVE)
    BT_MEMBER_OF (bool, object, property->flag) ^= true;
  change_member (property, object);
}

static BtDocument *
deep_copy (const BtDocument *document)
{
  BtDocument *copy = bt_document_copy (document);

  bt_document_edit (copy, 0);
  bt_document_edit (copy, 1);
  return copy;
}

static void
check_change_counts (const BtRecord *top, const BtProperty *property)
{
  g_autoptr (BtDocument) before = sample_document ();
  g_autoptr (BtDocument) changed = deep_copy (before);
  g_autofree char *text_before = project_text (before);

  change (property, object_in (changed, top));

  g_autoptr (BtDocument) copy = deep_copy (changed);
  g_autofree char *text = project_text (copy);
  g_autoptr (BtDocument) back = read_text (&bt_project_format, text, NULL, NULL);
  g_autofree char *text_back = project_text (back);
  g_autofree char *text_still = project_text (before);

  if (property->type == BT_PROPERTY_ID || property->record == &bt_link_record)
    return;
  g_assert_false (bt_document_equal (before, changed));
  g_assert_true (bt_document_equal (copy, changed));
  g_assert_cmpstr (text, !=, text_before);
  g_assert_cmpstr (text_back, ==, text);
  g_assert_cmpstr (text_still, ==, text_before);
  g_assert_true (property->type == BT_PROPERTY_BYTES || bt_document_equal (back, changed));
}

static void
test_every_property_is_compared_copied_and_saved (void)
{
  check_each (&bt_document_record, &bt_document_record, check_change_counts);
}

static void
check_length_is_converted (const BtRecord *top, const BtProperty *property)
{
  if (!(property->traits & BT_PROPERTY_LENGTH))
    return;

  g_autoptr (BtDocument) document = sample_document ();

  change (property, object_in (document, top));
  bt_document_convert (document, BT_UNIT_CM);
  assert_near (BT_MEMBER_OF (double, object_in (document, top), property->member), 0.0375, 1e-15);
}

static void
test_every_length_follows_the_unit (void)
{
  check_each (&bt_document_record, &bt_document_record, check_length_is_converted);
}

static void
check_manual_has (const BtRecord *top, const BtProperty *property)
{
  g_autofree char *manual = source_text ("docs/formats.md");
  g_autofree char *quoted = g_strdup_printf ("`%s`", property->key);

  assert_contains (manual, quoted);
}

static void
test_every_key_is_in_the_manual (void)
{
  check_each (&bt_document_record, &bt_document_record, check_manual_has);
}

static void
test_schema_is_up_to_date (void)
{
  g_autofree char *published = source_text ("data/project.schema.json");
  g_autofree char *schema = project_schema ();
  const char *path = g_test_get_filename (G_TEST_BUILT, "project.schema.json", NULL);

  if (!g_str_equal (published, schema)) {
    g_assert_true (g_file_set_contents (path, schema, -1, NULL));
    g_test_fail_printf ("The format has changed. If that is meant, copy %s to data/.", path);
  }
}

static void
assert_focus (const Session *session, int curve, int node, int count)
{
  const BtSelection *selection = bt_editor_selection (session->editor);

  g_assert_cmpint (selection->curve, ==, curve);
  g_assert_cmpint (selection->node, ==, node);
  g_assert_cmpint (bt_selection_count (selection), ==, count);
}

static void
test_selection_follows_its_nodes (void)
{
  g_auto (Session) s = session_with (curve_of ("conic open", "0 0, 10 10, 20 0, 30 10, 40 0"));

  bt_document_add (bt_editor_edit (s.editor), curve_of ("conic open", "0 30, 40 30"));
  bt_editor_commit (s.editor);
  bt_editor_select_only (s.editor, (BtNodeIndex) { 0, 0 });
  bt_editor_select_node (s.editor, (BtNodeIndex) { 0, 1 });

  command (&s, "move-curve-down");
  assert_focus (&s, 1, 1, 2);
  command (&s, "reverse");
  assert_focus (&s, 1, 3, 2);
  g_assert_true (bt_selection_contains (bt_editor_selection (s.editor), (BtNodeIndex) { 1, 4 }));

  bt_document_remove (bt_editor_edit (s.editor), 0);
  bt_curve_keep_run (bt_document_edit (bt_editor_edit (s.editor), 0), 1, 3);
  bt_editor_commit (s.editor);
  assert_focus (&s, 0, 2, 1);
  assert_point (node_point (&s, 2), 10, 10, 0);
}

static void
test_a_node_that_is_gone_is_not_found (void)
{
  g_autoptr (BtDocument) document = sample_document ();
  BtNodeRef last = bt_document_node_ref (document, (BtNodeIndex) { 0, 2 });
  BtCurve *curve = bt_document_edit (document, 0);

  bt_curve_truncate (curve, 2);
  add_point (curve, bt_vec (30, 25));
  g_assert_cmpint (bt_document_find_node (document, last, (BtNodeIndex) { 0, 2 }).node, ==,
                   BT_NO_NODE);
}

static void
test_mirrored_nodes_keep_their_own_keys (void)
{
  BtCurve *curve = curve_of ("conic closed", "0 0, 20 10, 0 40, -20 10");

  curve->symmetry = (BtAxis) { true, bt_vec (0, 0), 90 };
  bt_curve_set_node_unknown (curve, 1, "\"side\": \"right\"");
  bt_curve_set_node_unknown (curve, 3, "\"side\": \"left\"");

  g_auto (Session) s = session_with (curve);

  drag (&s, 20, 10, 25, 15);
  assert_point (node_point (&s, 3), -25, 15, 1e-9);
  g_assert_cmpstr (bt_curve_node_unknown (active_curve (&s), 3), ==, "\"side\": \"left\"");
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("model", every_member_is_described);
  add_test ("model", every_property_is_compared_copied_and_saved);
  add_test ("model", every_length_follows_the_unit);
  add_test ("model", every_key_is_in_the_manual);
  add_test ("model", schema_is_up_to_date);
  add_test ("model", selection_follows_its_nodes);
  add_test ("model", a_node_that_is_gone_is_not_found);
  add_test ("model", mirrored_nodes_keep_their_own_keys);
  return run_tests ();
}

#include "dxf/bt-dxf-skeleton.h"

#include "dxf/bt-dxf-colour.h"

static guint
begin_table (BtDxfWriter *writer, const char *name, int count)
{
  guint own = writer->next_handle++;

  bt_dxf_append_text (writer, BT_CODE_TYPE, "TABLE");
  bt_dxf_append_text (writer, BT_CODE_NAME, name);
  bt_dxf_append_handle (writer, BT_CODE_HANDLE, own);
  bt_dxf_append_handle (writer, BT_CODE_OWNER, 0);
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbSymbolTable");
  bt_dxf_append_integer (writer, BT_CODE_INTEGER, MIN (count, G_MAXINT16));
  return own;
}

static void
begin_record (BtDxfWriter *writer, const char *type, guint own, guint table, const char *class_name,
              const char *name)
{
  bt_dxf_begin_object (writer, type, own, table);
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbSymbolTableRecord");
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, class_name);
  bt_dxf_append_text (writer, BT_CODE_NAME, name);
  bt_dxf_append_integer (writer, BT_CODE_FLAGS, 0);
}

/* Solid if the period is 0. */
static void
write_line_type (BtDxfWriter *writer, guint table, const char *name, BtDashes dashes)
{
  const double lengths[] = { dashes.dash, dashes.dash - dashes.period };
  int count = dashes.period > 0 ? G_N_ELEMENTS (lengths) : 0;
  double mm = bt_unit_in_mm (writer->unit);

  begin_record (writer, "LTYPE", 0, table, "AcDbLinetypeTableRecord", name);
  bt_dxf_append_text (writer, BT_CODE_OTHER_TEXT, "");
  bt_dxf_append_integer (writer, BT_CODE_ALIGNMENT, 'A');
  bt_dxf_append_integer (writer, BT_CODE_DASH_COUNT, count);
  bt_dxf_append_number (writer, BT_CODE_PATTERN_LENGTH, dashes.period / mm);
  for (int i = 0; i < count; i++) {
    bt_dxf_append_number (writer, BT_CODE_DASH_LENGTH, lengths[i] / mm);
    if (!bt_dxf_is_r12 (writer))
      bt_dxf_append_integer (writer, BT_CODE_DASH_KIND, 0);
  }
}

static void
write_line_types (BtDxfWriter *writer)
{
  static const char *const names[] = { "ByBlock", "ByLayer", "Continuous" };
  guint first = bt_dxf_is_r12 (writer) ? G_N_ELEMENTS (names) - 1 : 0;
  guint table =
      begin_table (writer, "LTYPE", (int) (G_N_ELEMENTS (names) - first) + writer->has_dashes);

  for (guint i = first; i < G_N_ELEMENTS (names); i++)
    write_line_type (writer, table, names[i], (BtDashes) { 0 });
  if (writer->has_dashes)
    write_line_type (writer, table, BT_DXF_DASHED, bt_style_dashes (&(BtStyle) { .dashed = true }));
  bt_dxf_append_text (writer, BT_CODE_TYPE, "ENDTAB");
}

static void
write_layers (BtDxfWriter *writer)
{
  guint table = begin_table (writer, "LAYER", (int) writer->layers->len);

  for (guint i = 0; i < writer->layers->len; i++) {
    begin_record (writer, "LAYER", 0, table, "AcDbLayerTableRecord", writer->layers->pdata[i]);
    bt_dxf_append_integer (writer, BT_CODE_COLOUR, BT_ACI_INK);
    bt_dxf_append_text (writer, BT_CODE_LINE_TYPE, "Continuous");
    bt_dxf_append_handle (writer, BT_CODE_PLOT_STYLE, BT_DXF_NORMAL_PLOT_STYLE);
  }
  bt_dxf_append_text (writer, BT_CODE_TYPE, "ENDTAB");
}

/* A table with one record or, with no class, none. */
static void
write_small_table (BtDxfWriter *writer, const char *name, const char *class_name,
                   const char *record)
{
  guint table = begin_table (writer, name, class_name != NULL);

  if (g_str_equal (name, "DIMSTYLE"))
    bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbDimStyleTable");
  if (class_name)
    begin_record (writer, name, 0, table, class_name, record);
  bt_dxf_append_text (writer, BT_CODE_TYPE, "ENDTAB");
}

static void
write_later_tables (BtDxfWriter *writer)
{
  write_small_table (writer, "STYLE", "AcDbTextStyleTableRecord", "Standard");
  write_small_table (writer, "VIEW", NULL, NULL);
  write_small_table (writer, "UCS", NULL, NULL);
  write_small_table (writer, "APPID", "AcDbRegAppTableRecord", "ACAD");
  write_small_table (writer, "DIMSTYLE", NULL, NULL);

  guint table = begin_table (writer, "BLOCK_RECORD", 2);

  begin_record (writer, "BLOCK_RECORD", BT_DXF_MODEL_SPACE, table, "AcDbBlockTableRecord",
                "*Model_Space");
  begin_record (writer, "BLOCK_RECORD", BT_DXF_PAPER_SPACE, table, "AcDbBlockTableRecord",
                "*Paper_Space");
  bt_dxf_append_text (writer, BT_CODE_TYPE, "ENDTAB");
}

void
bt_dxf_write_tables (BtDxfWriter *writer)
{
  bt_dxf_begin_section (writer, "TABLES");
  if (!bt_dxf_is_r12 (writer))
    write_small_table (writer, "VPORT", NULL, NULL);
  write_line_types (writer);
  write_layers (writer);
  if (!bt_dxf_is_r12 (writer))
    write_later_tables (writer);
  bt_dxf_append_text (writer, BT_CODE_TYPE, "ENDSEC");
}

void
bt_dxf_write_blocks (BtDxfWriter *writer)
{
  bt_dxf_begin_section (writer, "BLOCKS");
  for (guint space = BT_DXF_MODEL_SPACE; space <= BT_DXF_PAPER_SPACE; space++) {
    const char *name = space == BT_DXF_MODEL_SPACE ? "*Model_Space" : "*Paper_Space";

    bt_dxf_begin_entity (writer, "BLOCK", "AcDbBlockBegin", space, "0");
    bt_dxf_append_text (writer, BT_CODE_NAME, name);
    bt_dxf_append_integer (writer, BT_CODE_FLAGS, 0);
    bt_dxf_append_point (writer, BT_CODE_POINT, bt_vec (0, 0), 3);
    bt_dxf_append_text (writer, BT_CODE_OTHER_TEXT, name);
    bt_dxf_append_text (writer, BT_CODE_TEXT, "");
    bt_dxf_begin_entity (writer, "ENDBLK", "AcDbBlockEnd", space, "0");
  }
  bt_dxf_append_text (writer, BT_CODE_TYPE, "ENDSEC");
}

static void
write_entry (BtDxfWriter *writer, const char *name, guint object)
{
  bt_dxf_append_text (writer, BT_CODE_OTHER_TEXT, name);
  bt_dxf_append_handle (writer, BT_CODE_ENTRY, object);
}

void
bt_dxf_write_objects (BtDxfWriter *writer)
{
  bt_dxf_begin_section (writer, "OBJECTS");
  bt_dxf_begin_object (writer, "DICTIONARY", BT_DXF_ROOT_DICTIONARY, 0);
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbDictionary");
  write_entry (writer, "ACAD_GROUP", BT_DXF_GROUP_DICTIONARY);
  write_entry (writer, "ACAD_PLOTSTYLENAME", BT_DXF_PLOT_STYLES);
  bt_dxf_begin_object (writer, "DICTIONARY", BT_DXF_GROUP_DICTIONARY, BT_DXF_ROOT_DICTIONARY);
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbDictionary");
  bt_dxf_begin_object (writer, "ACDBDICTIONARYWDFLT", BT_DXF_PLOT_STYLES, BT_DXF_ROOT_DICTIONARY);
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbDictionary");
  write_entry (writer, "Normal", BT_DXF_NORMAL_PLOT_STYLE);
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbDictionaryWithDefault");
  bt_dxf_append_handle (writer, BT_CODE_DEFAULT_ENTRY, BT_DXF_NORMAL_PLOT_STYLE);
  bt_dxf_begin_object (writer, "ACDBPLACEHOLDER", BT_DXF_NORMAL_PLOT_STYLE, BT_DXF_PLOT_STYLES);
  bt_dxf_append_text (writer, BT_CODE_TYPE, "ENDSEC");
}

void
bt_dxf_write_header (BtDxfWriter *writer, BtBox bounds)
{
  static const int unit_codes[] = {
    [BT_UNIT_MM] = 4, [BT_UNIT_CM] = 5, [BT_UNIT_M] = 6, [BT_UNIT_IN] = 1
  };

  bt_dxf_begin_section (writer, "HEADER");
  bt_dxf_append_text (writer, BT_CODE_VARIABLE, "$ACADVER");
  bt_dxf_append_text (writer, BT_CODE_TEXT, bt_dxf_is_r12 (writer) ? "AC1009" : "AC1015");
  bt_dxf_append_text (writer, BT_CODE_VARIABLE, "$DWGCODEPAGE");
  bt_dxf_append_text (writer, BT_CODE_OTHER_TEXT, "ANSI_1252");
  if (!bt_dxf_is_r12 (writer))
    bt_dxf_append_text (writer, BT_CODE_VARIABLE, "$HANDSEED");
  bt_dxf_append_handle (writer, BT_CODE_HANDLE, writer->next_handle);
  bt_dxf_append_text (writer, BT_CODE_VARIABLE, "$INSUNITS");
  bt_dxf_append_integer (writer, BT_CODE_INTEGER, unit_codes[writer->unit]);
  bt_dxf_append_text (writer, BT_CODE_VARIABLE, "$MEASUREMENT");
  bt_dxf_append_integer (writer, BT_CODE_INTEGER, writer->unit != BT_UNIT_IN);
  bt_dxf_append_text (writer, BT_CODE_VARIABLE, "$EXTMIN");
  bt_dxf_append_point (writer, BT_CODE_POINT, bt_box_is_empty (bounds) ? bt_vec (0, 0) : bounds.min,
                       3);
  bt_dxf_append_text (writer, BT_CODE_VARIABLE, "$EXTMAX");
  bt_dxf_append_point (writer, BT_CODE_POINT, bt_box_is_empty (bounds) ? bt_vec (0, 0) : bounds.max,
                       3);
  bt_dxf_append_text (writer, BT_CODE_TYPE, "ENDSEC");
}

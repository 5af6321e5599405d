/* The sections that a DXF file must have round its entities. */

#include "dxf/bt-dxf-writer.h"

static guint
begin_table (BtDxfWriter *w, const char *name, int count)
{
  guint own = w->next_handle++;

  bt_put_text (w, 0, "TABLE");
  bt_put_text (w, 2, name);
  bt_put_handle (w, 5, own);
  bt_put_handle (w, 330, 0);
  bt_put_text (w, 100, "AcDbSymbolTable");
  bt_put_integer (w, 70, count);
  return own;
}

static void
begin_record (BtDxfWriter *w, const char *type, guint own, guint table, const char *class_name,
              const char *name)
{
  bt_dxf_begin_object (w, type, own, table);
  bt_put_text (w, 100, "AcDbSymbolTableRecord");
  bt_put_text (w, 100, class_name);
  bt_put_text (w, 2, name);
  bt_put_integer (w, 70, 0);
}

static void
write_line_types (BtDxfWriter *w)
{
  static const char *const names[] = { "ByBlock", "ByLayer", "Continuous" };
  guint table = begin_table (w, "LTYPE", G_N_ELEMENTS (names));

  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    begin_record (w, "LTYPE", 0, table, "AcDbLinetypeTableRecord", names[i]);
    bt_put_text (w, 3, "");
    bt_put_integer (w, 72, 'A');
    bt_put_integer (w, 73, 0);
    bt_put_number (w, 40, 0);
  }
  bt_put_text (w, 0, "ENDTAB");
}

static void
write_layers (BtDxfWriter *w)
{
  const int black_or_white = 7;
  guint table = begin_table (w, "LAYER", (int) w->layers->len);

  for (guint i = 0; i < w->layers->len; i++) {
    begin_record (w, "LAYER", 0, table, "AcDbLayerTableRecord", w->layers->pdata[i]);
    bt_put_integer (w, 62, black_or_white);
    bt_put_text (w, 6, "Continuous");
    bt_put_handle (w, 390, BT_DXF_NORMAL_PLOT_STYLE);
  }
  bt_put_text (w, 0, "ENDTAB");
}

/* A table with one record or, with no class, none. */
static void
write_small_table (BtDxfWriter *w, const char *name, const char *class_name, const char *record)
{
  guint table = begin_table (w, name, class_name != NULL);

  if (g_str_equal (name, "DIMSTYLE"))
    bt_put_text (w, 100, "AcDbDimStyleTable");
  if (class_name)
    begin_record (w, name, 0, table, class_name, record);
  bt_put_text (w, 0, "ENDTAB");
}

void
bt_dxf_write_tables (BtDxfWriter *w)
{
  bt_dxf_begin_section (w, "TABLES");
  write_small_table (w, "VPORT", NULL, NULL);
  write_line_types (w);
  write_layers (w);
  write_small_table (w, "STYLE", "AcDbTextStyleTableRecord", "Standard");
  write_small_table (w, "VIEW", NULL, NULL);
  write_small_table (w, "UCS", NULL, NULL);
  write_small_table (w, "APPID", "AcDbRegAppTableRecord", "ACAD");
  write_small_table (w, "DIMSTYLE", NULL, NULL);

  guint table = begin_table (w, "BLOCK_RECORD", 2);

  begin_record (w, "BLOCK_RECORD", BT_DXF_MODEL_SPACE, table, "AcDbBlockTableRecord",
                "*Model_Space");
  begin_record (w, "BLOCK_RECORD", BT_DXF_PAPER_SPACE, table, "AcDbBlockTableRecord",
                "*Paper_Space");
  bt_put_text (w, 0, "ENDTAB");
  bt_put_text (w, 0, "ENDSEC");
}

void
bt_dxf_write_blocks (BtDxfWriter *w)
{
  bt_dxf_begin_section (w, "BLOCKS");
  for (guint space = BT_DXF_MODEL_SPACE; space <= BT_DXF_PAPER_SPACE; space++) {
    const char *name = space == BT_DXF_MODEL_SPACE ? "*Model_Space" : "*Paper_Space";

    bt_dxf_begin_entity (w, "BLOCK", "AcDbBlockBegin", space, "0");
    bt_put_text (w, 2, name);
    bt_put_integer (w, 70, 0);
    bt_put_point (w, 10, bt_vec (0, 0), 3);
    bt_put_text (w, 3, name);
    bt_put_text (w, 1, "");
    bt_dxf_begin_entity (w, "ENDBLK", "AcDbBlockEnd", space, "0");
  }
  bt_put_text (w, 0, "ENDSEC");
}

static void
write_entry (BtDxfWriter *w, const char *name, guint object)
{
  bt_put_text (w, 3, name);
  bt_put_handle (w, 350, object);
}

void
bt_dxf_write_objects (BtDxfWriter *w)
{
  bt_dxf_begin_section (w, "OBJECTS");
  bt_dxf_begin_object (w, "DICTIONARY", BT_DXF_ROOT_DICTIONARY, 0);
  bt_put_text (w, 100, "AcDbDictionary");
  write_entry (w, "ACAD_GROUP", BT_DXF_GROUP_DICTIONARY);
  write_entry (w, "ACAD_PLOTSTYLENAME", BT_DXF_PLOT_STYLES);
  bt_dxf_begin_object (w, "DICTIONARY", BT_DXF_GROUP_DICTIONARY, BT_DXF_ROOT_DICTIONARY);
  bt_put_text (w, 100, "AcDbDictionary");
  bt_dxf_begin_object (w, "ACDBDICTIONARYWDFLT", BT_DXF_PLOT_STYLES, BT_DXF_ROOT_DICTIONARY);
  bt_put_text (w, 100, "AcDbDictionary");
  write_entry (w, "Normal", BT_DXF_NORMAL_PLOT_STYLE);
  bt_put_text (w, 100, "AcDbDictionaryWithDefault");
  bt_put_handle (w, 340, BT_DXF_NORMAL_PLOT_STYLE);
  bt_dxf_begin_object (w, "ACDBPLACEHOLDER", BT_DXF_NORMAL_PLOT_STYLE, BT_DXF_PLOT_STYLES);
  bt_put_text (w, 0, "ENDSEC");
  bt_put_text (w, 0, "EOF");
}

void
bt_dxf_write_header (BtDxfWriter *w, BtBox bounds)
{
  static const int unit_codes[] = {
    [BT_UNIT_MM] = 4, [BT_UNIT_CM] = 5, [BT_UNIT_M] = 6, [BT_UNIT_IN] = 1
  };

  bt_dxf_begin_section (w, "HEADER");
  bt_put_text (w, 9, "$ACADVER");
  bt_put_text (w, 1, "AC1015");
  bt_put_text (w, 9, "$DWGCODEPAGE");
  bt_put_text (w, 3, "ANSI_1252");
  bt_put_text (w, 9, "$HANDSEED");
  bt_put_handle (w, 5, w->next_handle);
  bt_put_text (w, 9, "$INSUNITS");
  bt_put_integer (w, 70, unit_codes[w->unit]);
  bt_put_text (w, 9, "$MEASUREMENT");
  bt_put_integer (w, 70, w->unit != BT_UNIT_IN);
  bt_put_text (w, 9, "$EXTMIN");
  bt_put_point (w, 10, bt_box_is_empty (bounds) ? bt_vec (0, 0) : bounds.min, 3);
  bt_put_text (w, 9, "$EXTMAX");
  bt_put_point (w, 10, bt_box_is_empty (bounds) ? bt_vec (0, 0) : bounds.max, 3);
  bt_put_text (w, 0, "ENDSEC");
}

#include "help/bt-markdown.h"

#include <md4c.h>
#include <stdbool.h>

/* In pixels. */
#define TALLEST_PICTURE 260
#define ITEM_SPACING 8

/* In characters. A cell this short keeps to one line. */
#define SHORT_CELL 24

typedef struct {
  GtkBox *page;
  const char *folder;
  BtLinkFunc follow;
  gpointer data;
  GString *markup; /* of the block so far */
  GString *plain;  /* the same, as text */
  GtkGrid *table;
  int row, column;
  int item;         /* the number of the last one in a list, or -1 if it has bullets */
  bool starts_item; /* the next text has the number or the bullet */
} Builder;

/* Takes the text that has been gathered. */
static GtkWidget *
take_label (Builder *builder, const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", g_strchomp (builder->markup->str),
                                   "use-markup", TRUE, "wrap", TRUE, "wrap-mode",
                                   PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "yalign", 0.0, NULL);

  if (style)
    gtk_widget_add_css_class (label, style);
  g_signal_connect_swapped (label, "activate-link", G_CALLBACK (builder->follow), builder->data);
  g_string_truncate (builder->markup, 0);
  g_string_truncate (builder->plain, 0);
  return label;
}

/* As GitHub makes them, so that the same links work there. */
static char *
anchor_of (const char *heading)
{
  GString *anchor = g_string_new (NULL);

  for (const char *c = heading; *c; c++)
    if (g_ascii_isalnum (*c) || *c == ' ' || *c == '-')
      g_string_append_c (anchor, *c == ' ' ? '-' : g_ascii_tolower (*c));
  return g_string_free (anchor, FALSE);
}

static void
add_heading (Builder *builder, guint level)
{
  static const char *const styles[] = { "title-1", "title-2", "title-4" };
  g_autofree char *anchor = anchor_of (builder->plain->str);
  GtkWidget *label = take_label (builder, styles[MIN (level, G_N_ELEMENTS (styles)) - 1]);

  gtk_widget_set_name (label, anchor);
  gtk_box_append (builder->page, label);
}

static void
add_item (Builder *builder)
{
  g_autofree char *mark =
      builder->item < 0 ? g_strdup ("•") : g_strdup_printf ("%d.", ++builder->item);
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "spacing", ITEM_SPACING, NULL);

  gtk_box_append (box, g_object_new (GTK_TYPE_LABEL, "label", mark, "yalign", 0.0, NULL));
  gtk_box_append (box, take_label (builder, NULL));
  gtk_box_append (builder->page, GTK_WIDGET (box));
  builder->starts_item = false;
}

static void
add_cell (Builder *builder, const char *style)
{
  int length = (int) g_utf8_strlen (builder->plain->str, -1);
  GtkWidget *label = take_label (builder, style);

  gtk_label_set_wrap (GTK_LABEL (label), length > SHORT_CELL / 2);
  gtk_label_set_width_chars (GTK_LABEL (label), MIN (length, SHORT_CELL / 2));
  gtk_label_set_max_width_chars (GTK_LABEL (label), 2 * SHORT_CELL);
  gtk_grid_attach (builder->table, label, builder->column++, builder->row, 1, 1);
}

static int
enter_block (MD_BLOCKTYPE type, void *detail, void *data)
{
  Builder *builder = data;

  if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
    builder->item = type == MD_BLOCK_UL ? -1 : (int) ((MD_BLOCK_OL_DETAIL *) detail)->start - 1;
  } else if (type == MD_BLOCK_LI) {
    builder->starts_item = true;
  } else if (type == MD_BLOCK_TABLE) {
    builder->table = g_object_new (GTK_TYPE_GRID, NULL);
    gtk_box_append (builder->page, GTK_WIDGET (builder->table));
  } else if (type == MD_BLOCK_TR) {
    builder->row++;
    builder->column = 0;
  }
  return 0;
}

static int
leave_block (MD_BLOCKTYPE type, void *detail, void *data)
{
  Builder *builder = data;

  if (type == MD_BLOCK_TH || type == MD_BLOCK_TD)
    add_cell (builder, type == MD_BLOCK_TH ? "heading" : NULL);
  else if (builder->markup->len == 0)
    return 0;
  else if (type == MD_BLOCK_H)
    add_heading (builder, ((MD_BLOCK_H_DETAIL *) detail)->level);
  else if (builder->starts_item)
    add_item (builder);
  else
    gtk_box_append (builder->page,
                    take_label (builder, type == MD_BLOCK_CODE ? "monospace" : NULL));
  return 0;
}

static const char *
tag_of (MD_SPANTYPE type)
{
  if (type == MD_SPAN_EM)
    return "i";
  if (type == MD_SPAN_STRONG)
    return "b";
  return type == MD_SPAN_A ? "a" : "tt";
}

static int
enter_span (MD_SPANTYPE type, void *detail, void *data)
{
  Builder *builder = data;

  if (type == MD_SPAN_A) {
    const MD_ATTRIBUTE *link = &((MD_SPAN_A_DETAIL *) detail)->href;
    g_autofree char *target = g_markup_escape_text (link->text, link->size);

    g_string_append_printf (builder->markup, "<a href=\"%s\">", target);
  } else if (type != MD_SPAN_IMG) {
    g_string_append_printf (builder->markup, "<%s>", tag_of (type));
  }
  return 0;
}

/* A picture has a paragraph of its own, and the text so far describes it. */
static void
add_picture (Builder *builder, const MD_ATTRIBUTE *source)
{
  g_autofree char *path =
      g_strdup_printf ("%s/%.*s", builder->folder, (int) source->size, source->text);
  GtkWidget *picture = gtk_picture_new_for_resource (path);

  gtk_picture_set_alternative_text (GTK_PICTURE (picture), builder->plain->str);
  gtk_widget_set_size_request (picture, -1, TALLEST_PICTURE);
  gtk_box_append (builder->page, picture);
  g_string_truncate (builder->markup, 0);
  g_string_truncate (builder->plain, 0);
}

static int
leave_span (MD_SPANTYPE type, void *detail, void *data)
{
  Builder *builder = data;

  if (type == MD_SPAN_IMG)
    add_picture (builder, &((MD_SPAN_IMG_DETAIL *) detail)->src);
  else
    g_string_append_printf (builder->markup, "</%s>", tag_of (type));
  return 0;
}

static int
add_text (MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *data)
{
  Builder *builder = data;
  g_autofree char *plain = type == MD_TEXT_SOFTBR ? g_strdup (" ") : g_strndup (text, size);
  g_autofree char *escaped = g_markup_escape_text (plain, -1);

  g_string_append (builder->plain, plain);
  g_string_append (builder->markup, escaped);
  return 0;
}

GtkWidget *
bt_markdown_page_new (const char *text, const char *folder, BtLinkFunc follow, gpointer data)
{
  const MD_PARSER parser = { .flags = MD_FLAG_TABLES | MD_FLAG_NOHTML,
                             enter_block,
                             leave_block,
                             enter_span,
                             leave_span,
                             add_text };
  g_autoptr (GString) markup = g_string_new (NULL);
  g_autoptr (GString) plain = g_string_new (NULL);
  Builder builder = { g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, NULL),
                      folder,
                      follow,
                      data,
                      markup,
                      plain };

  md_parse (text, strlen (text), &parser, &builder);
  gtk_widget_add_css_class (GTK_WIDGET (builder.page), "manual");
  return GTK_WIDGET (builder.page);
}

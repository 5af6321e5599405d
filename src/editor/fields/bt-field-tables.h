/* All the fields, by topic. Each table has a file of its own. */
#pragma once

#include "fields/bt-field.h"

/* Each ends with a NULL key. */
extern const BtField bt_curve_fields[];
extern const BtField bt_link_fields[];
extern const BtField bt_size_fields[];
extern const BtField bt_style_fields[];
extern const BtField bt_shape_fields[];
extern const BtField bt_node_fields[];
extern const BtField bt_span_fields[];
extern const BtField bt_pin_fields[];
extern const BtField bt_fit_fields[];
extern const BtField bt_offset_fields[];
extern const BtField bt_pattern_fields[];
extern const BtField bt_document_fields[];

/* All such tables, NULL last. */
extern const BtField *const bt_field_tables[];

/* NULL if none has the key. */
const BtField *bt_field_find (const char *key);

/* The field for one of an algorithm's options; false if that is only a list. */
bool bt_field_for_option (const BtOption *option, BtField *field);

/* Each is static: its name and what it is for, translated, and the paper that it starts from. */
const char *bt_algorithm_label (const BtAlgorithm *algorithm);
const char *bt_algorithm_purpose (const BtAlgorithm *algorithm);
const char *bt_algorithm_paper (const BtAlgorithm *algorithm);

/* This file reads a field's label, and finds its hot key and its place. */
#include <string.h>

#include "flow.h"

static bool is_blank(int point) {
    return point == ' ' || point == 0xa0 || point == 0x1680 || point == 0x202f || point == 0x205f ||
           point == 0x3000 || (point >= 0x2000 && point <= 0x200a);
}

sp_text sp_caption_of(const char *label, int *hot) {
    sp_text text = sp_text_of(label);
    *hot = -1;
    for (int i = 0; i + 1 < text.count; i++) {
        if (text.at[i] != '&' || is_blank(text.at[i + 1])) continue;
        sp_text_remove(&text, i, i + 1);
        if (*hot < 0 && text.at[i] != '&') *hot = i;
    }
    return text;
}

/* The hot letter is highlighted only if Alt with that letter is the field's key. */
void sp_label_read(sp_item *item) {
    sp_field *field = item->field;
    int hot;
    item->caption = sp_caption_of(field->label ? field->label : field->name, &hot);
    item->hot_letter = -1;
    if (hot < 0) return;
    char key[16] = "alt+";
    sp_utf8_write(sp_lower(item->caption.at[hot]), key + strlen(key));
    if (!sp_is_set(field->key)) sp_field_set(field, "key", key);
    if (sp_is(field->key, key)) item->hot_letter = hot;
}

int sp_label_cells(const sp_item *item) {
    if (!item->field->label || sp_kind_of(item->field)->label == SP_LABEL_INSIDE) return 0;
    return sp_text_width(item->caption, item->caption.count) + 1;
}

int sp_body_col(const sp_item *item) {
    bool is_before = sp_kind_of(item->field)->label == SP_LABEL_BEFORE;
    return item->field->col + (is_before ? sp_label_cells(item) : 0);
}

int sp_end_col(const sp_item *item) {
    return item->field->col + item->field->width + sp_label_cells(item);
}

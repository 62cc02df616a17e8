/* This file draws a field, and finds where its cursor stands. */
#include "face.h"

sp_area sp_pen_area(const sp_pen *at, int cell, int cells) {
    return sp_overlap(at->clip, (sp_area){at->row, at->col + cell, 1, cells});
}

void sp_pen_fill(const sp_pen *at, int cell, int cells, int point, sp_style style) {
    sp_raster_fill(at->raster, sp_pen_area(at, cell, cells), point, style);
}

void sp_pen_lay(const sp_pen *at, int cell, int cells, sp_text text, sp_style style, int indent) {
    sp_area area = sp_pen_area(at, cell, cells);
    sp_raster_write(at->raster, area, at->row, at->col + cell + indent, text, style);
}

void sp_pen_put(const sp_pen *at, int cell, int cells, const char *prefix, const sp_text *more,
                sp_style style) {
    sp_text text = sp_text_of(prefix);
    for (int i = 0; more && i < more->count; i++) sp_text_add(&text, more->at[i]);
    sp_pen_fill(at, cell, cells, ' ', style);
    sp_pen_lay(at, cell, cells, text, style, 0);
    sp_text_free(&text);
}

void sp_pen_label(const sp_pen *at, int cell, int cells, sp_style style, int indent) {
    sp_text text = at->item->caption;
    int hot = at->item->hot_letter;
    sp_pen_fill(at, cell, cells, ' ', style);
    sp_pen_lay(at, cell, cells, text, style, indent);
    if (hot < 0 || sp_is_inactive(at->item)) return;
    sp_text letter = {text.at + hot, 1};
    while (hot + letter.count < text.count && sp_width(letter.at[letter.count]) == 0)
        letter.count++;
    sp_pen_lay(at, cell, cells, letter, sp_hot_style(style), indent + sp_text_width(text, hot));
}

void sp_pen_text(const sp_pen *at, sp_text text) {
    const sp_item *item = at->item;
    bool is_selected = at->caret && at->caret->is_selected;
    int width = item->field->width, spare = width - sp_text_width(text, text.count);
    /* A number that is cut short would read as another, so it ends in an ellipsis. */
    if (sp_is_number(item) && spare < 0 && (!at->caret || is_selected))
        text.at[width - 1] = SP_ELLIPSIS;
    int indent = at->caret ? -at->caret->scroll : sp_is_number(item) ? sp_max(0, spare) : 0;
    sp_pen_fill(at, 0, width, ' ', at->usual);
    if (!item->field->display || !sp_item_is_empty(item))
        sp_pen_lay(at, 0, width, text, is_selected ? at->active : at->usual, indent);
    sp_text_free(&text);
}

static void draw_placeholder(const sp_pen *at) {
    const sp_field *field = at->item->field;
    sp_text text = sp_text_of(field->placeholder);
    int cells = sp_min(field->width, sp_text_width(text, text.count));
    sp_pen_fill(at, 0, field->width, ' ', at->usual);
    sp_pen_put(at, 0, cells, "", &text, sp_placeholder_style(at->usual));
    sp_text_free(&text);
}

void sp_pen_value(const sp_pen *at) {
    const sp_kind *kind = sp_kind_of(at->item->field);
    if (kind->draw) kind->draw(*at);
    else sp_pen_text(at, (at->caret ? sp_item_shown : sp_item_shown_at_rest)(at->item));
}

void sp_pen_body(const sp_pen *at) {
    sp_pen_value(at);
    if (sp_is_set(at->item->field->placeholder) && sp_item_is_empty(at->item)) draw_placeholder(at);
}

void sp_face_draw(const sp_view *view, const sp_item *item, const sp_caret *caret,
                  sp_raster *raster, sp_area clip, int top, int left) {
    const sp_field *field = item->field;
    sp_area box = sp_overlap(clip, sp_face_area(item, top, left));
    /* A grid has signs that stand outside its box. */
    if (item->is_hidden || box.rows == 0 || (box.cols == 0 && !item->grid)) return;
    sp_looks looks = sp_looks_of(view, item);
    sp_style usual = caret ? looks.focused : sp_is_inactive(item) ? looks.dimmed : looks.resting;
    sp_pen at = {item, caret, raster, clip, top + field->row, left + sp_body_col(item),
                 usual, caret ? looks.selected : usual, looks.dimmed_label, view};
    const sp_kind *kind = sp_kind_of(field);
    int cells = sp_label_cells(item), is_after = kind->label == SP_LABEL_AFTER;
    if (cells > 0)
        sp_pen_label(&at, is_after ? field->width : -cells, cells,
                     sp_is_inactive(item) ? looks.dimmed_label : looks.label, is_after);
    sp_pen_body(&at);
}

sp_area sp_face_area(const sp_item *item, int top, int left) {
    const sp_field *field = item->field;
    return (sp_area){top + field->row, left + field->col, field->height,
                     sp_end_col(item) - field->col};
}

sp_spot sp_line_cursor(const sp_item *item, const sp_caret *caret) {
    return (sp_spot){0, sp_text_width(item->text, caret->index) - caret->scroll};
}

sp_spot sp_face_cursor(const sp_item *item, const sp_caret *caret) {
    const sp_kind *kind = sp_kind_of(item->field);
    return (kind->cursor ? kind->cursor : sp_line_cursor)(item, caret);
}

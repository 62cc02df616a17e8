/* This file finds the words by which a person knows a field: its label, or else the prompt that is
 * painted on its left. */
#include <stdlib.h>

#include "../view/view.h"
#include "flow.h"

static bool is_colon_or_blank(int point) {
    return sp_is_among(point, " :") || point == 0xa0 || point == 0x202f || point == 0xff1a;
}

/* Blanks, leaders, colons, arrows and lines stand around a prompt, and are no part of it. */
static bool is_filler(int point) {
    return is_colon_or_blank(point) || sp_is_among(point, "!\"$&'*+,-./;<=>?@[\\^_`{|}~") ||
           point == 0xb7 || point == 0xbb || point == 0x3000 ||
           (point >= 0x2190 && point <= 0x21ff) || (point >= 0x2500 && point <= 0x25ff);
}

/* The result is the painted text between the field and the nearest field on its left. */
static sp_text painted_left_of(const sp_view *view, const sp_field *field) {
    sp_text text = {0};
    int from = 0;
    if (field->row < 0 || field->row >= view->bare.rows) return text;
    for (int i = 0; i < view->entry.count; i++) {
        const sp_field *other = view->entry.items[i].field;
        bool is_beside = other->row <= field->row && field->row < other->row + other->height;
        if (is_beside && other->col < field->col)
            from = sp_max(from, sp_end_col(&view->entry.items[i]));
    }
    for (int col = from; col < sp_min(field->col, view->bare.cols); col++) {
        const int *points = sp_cell_at(&view->bare, field->row, col)->points;
        for (int i = 0; i < SP_CELL_POINTS && points[i]; i++) sp_text_add(&text, points[i]);
    }
    return text;
}

static bool parts_words(sp_text text, int index) {
    int point = text.at[index];
    return point == '|' || (point >= 0x2500 && point <= 0x259f) ||
           (point == ' ' && index > 0 && text.at[index - 1] == ' ');
}

/* The words are taken back to a gap or a drawn line. */
static sp_text painted_prompt(const sp_view *view, const sp_field *field) {
    sp_text text = painted_left_of(view, field);
    while (text.count > 0 && (is_filler(text.at[text.count - 1]) || text.at[text.count - 1] == '('))
        text.count--;
    int from = text.count;
    while (from > 0 && !parts_words(text, from - 1)) from--;
    while (from < text.count && (is_filler(text.at[from]) || sp_is_among(text.at[from], ")]")))
        from++;
    sp_text_remove(&text, 0, from);
    return text;
}

static sp_text label_prompt(const sp_item *item) {
    sp_text text = sp_text_copy(item->caption);
    while (text.count > 0 && is_colon_or_blank(text.at[text.count - 1])) text.count--;
    sp_text_trim(&text);
    return text;
}

/* A prompt that is cut short or has no letter does not count. This frees the text. */
static void take_prompt(sp_item *item, sp_text text) {
    bool has_letter = false;
    for (int at = 0; at < text.count; at++) has_letter |= sp_is_letter(text.at[at]);
    free(item->prompt);
    bool counts = has_letter && text.at[text.count - 1] != SP_ELLIPSIS;
    item->prompt = counts ? sp_text_utf8(text) : NULL;
    sp_text_free(&text);
}

void sp_item_name_by_label(sp_item *item) {
    if (sp_is_set(item->field->label)) take_prompt(item, label_prompt(item));
}

void sp_view_find_prompts(sp_view *view) {
    for (int i = 0; i < view->entry.count; i++) {
        sp_item *item = &view->entry.items[i];
        if (sp_is_set(item->field->label)) sp_item_name_by_label(item);
        else take_prompt(item, painted_prompt(view, item->field));
    }
}

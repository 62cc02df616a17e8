/* This file moves the caret, which is the cursor inside one field. */
#include "../grid/grid.h"
#include "../kinds/control.h"

int sp_index_after(const sp_item *item, sp_text text, int index) {
    if (sp_is_masked(item)) return sp_mask_slot_from(&item->mask, index + 1);
    return sp_cluster_end(text, index);
}

int sp_index_before(const sp_item *item, sp_text text, int index) {
    int before = sp_is_masked(item) ? sp_mask_slot_before(&item->mask, index)
                                    : sp_cluster_start(text, index - 1);
    return before < 0 ? index : before;
}

void sp_caret_place(const sp_item *item, sp_caret *caret, int index) {
    caret->index = index;
    caret->skipped = sp_is_masked(item) ? sp_mask_slot_before(&item->mask, index) + 1 : index;
    caret->is_selected = false;
    caret->run = (sp_run){0};
}

int sp_first_index(const sp_item *item) { return sp_mask_slot_from(&item->mask, 0); }

static int end_index(const sp_item *item) {
    if (!sp_is_masked(item)) return item->text.count;
    return sp_mask_slot_from(&item->mask, sp_mask_filled_end(&item->mask, item->text));
}

int sp_index_at(const sp_item *item, int start, int cell) {
    for (int index = start, cells = 0; index < item->text.count; index++) {
        cells += sp_text_width((sp_text){item->text.at + index, 1}, 1);
        if (cells <= cell) continue;
        return sp_is_masked(item) ? index : sp_max(start, sp_cluster_start(item->text, index));
    }
    return item->text.count;
}

void sp_caret_place_at(const sp_item *item, sp_caret *caret, int cell) {
    if (sp_item_is_misfit(item)) return;
    int index = sp_index_at(item, 0, sp_max(0, cell));
    if (sp_is_masked(item)) index = sp_mask_slot_from(&item->mask, index);
    sp_caret_place(item, caret, sp_min(index, end_index(item)));
}

sp_caret sp_edit_select(const sp_item *item) {
    sp_caret caret = {0};
    sp_caret_place(item, &caret, sp_first_index(item));
    caret.is_selected = !sp_item_is_empty(item);
    return caret;
}

bool sp_edit_move(const sp_item *item, sp_caret *caret, const char *key) {
    bool left = sp_is(key, "left"), right = sp_is(key, "right");
    int index;
    if (sp_is(key, "home") || (left && caret->is_selected)) index = sp_first_index(item);
    else if (sp_is(key, "end") || (right && caret->is_selected)) index = end_index(item);
    else if (left) index = sp_index_before(item, item->text, caret->index);
    else if (right) index = sp_index_after(item, item->text, caret->index);
    else return false;
    /* A value that does not fit its mask can only be replaced, so it stays selected. */
    if (!sp_item_is_misfit(item)) sp_caret_place(item, caret, index);
    return true;
}

bool sp_edit_moves_off(const sp_item *item, const sp_caret *caret, const char *key) {
    bool left = sp_is(key, "left");
    if (!left && !sp_is(key, "right")) return false;
    if (caret->is_selected) return sp_item_is_misfit(item);
    return left ? caret->index == sp_first_index(item) : caret->index >= end_index(item);
}

/* The cursor stays inside the field, except just after one that is filled to its length. */
void sp_edit_scroll(sp_item *item, sp_caret *caret) {
    if (item->grid) {
        item->top = sp_top_showing(item->top, item->grid->now.at, sp_rows_in_sight(item));
        if (item->cell) sp_edit_scroll(item->cell, caret);
        return;
    }
    const sp_kind *kind = sp_kind_of(item->field);
    if (kind->reveal) {
        kind->reveal(item, caret);
        return;
    }
    int width = item->field->width, end = sp_text_width(item->text, item->text.count);
    int cell = sp_text_width(item->text, caret->index);
    int under = caret->index < item->text.count ? sp_width(item->text.at[caret->index]) : 1;
    int last_scroll = sp_max(0, end + (end < item->field->length) - width);
    caret->scroll = sp_min(sp_max(caret->scroll, cell + under - width), sp_min(cell, last_scroll));
}

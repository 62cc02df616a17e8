/* This file keeps an entry's list of fields, its current field, and the record that was last
 * entered. */
#include "flow.h"
#include "../dates/dates.h"
#include "../grid/grid.h"

#include <stdlib.h>

static bool is_prompted_before(const sp_field *a, const sp_field *b) { return a->order < b->order; }

static bool stands_before(const sp_field *a, const sp_field *b) {
    return a->row != b->row ? a->row < b->row : a->col < b->col;
}

/* listed inserts the index of the newest item into a sorted list, which it reallocates. */
static int *listed(const sp_entry *entry, int *list,
                   bool (*is_before)(const sp_field *, const sp_field *)) {
    int last = entry->count - 1, at = last;
    list = sp_resize(list, entry->count * sizeof(int));
    for (; at > 0 && is_before(entry->items[last].field, entry->items[list[at - 1]].field); at--)
        list[at] = list[at - 1];
    list[at] = last;
    return list;
}

void sp_entry_add(sp_entry *entry, sp_item item) {
    entry->items = sp_resize(entry->items, (entry->count + 1) * sizeof item);
    item.clock = entry->clock;
    entry->items[entry->count++] = item;
    entry->prompts = listed(entry, entry->prompts, is_prompted_before);
    entry->numbers = listed(entry, entry->numbers, stands_before);
}

void sp_entry_clear(sp_entry *entry) {
    sp_entry_keep_doubts(entry);
    sp_entry_forget_unkept(entry);
    for (int i = 0; i < entry->count; i++) sp_item_free(&entry->items[i]);
    free(entry->items);
    free(entry->prompts);
    free(entry->numbers);
    free(entry->effects);
    sp_snapshot_free(&entry->arrival);
    sp_text_free(&entry->announced);
    sp_text_free(&entry->message);
    *entry = (sp_entry){.options = entry->options, .overtypes = entry->overtypes,
                        .call = entry->call, .host = entry->host, .previous = entry->previous,
                        .end_keys = entry->end_keys, .end_key_count = entry->end_key_count,
                        .unsettled = entry->unsettled, .clock = entry->clock,
                        .locale = entry->locale, .wizard = entry->wizard};
    entry->wizard.open_page = 0;
}

void sp_entry_free(sp_entry *entry) {
    sp_entry_clear(entry);
    sp_entry_free_end_keys(entry);
    sp_wizard_free(&entry->wizard);
    sp_entry_forget_doubts(entry);
    while (entry->previous) {
        sp_previous *first = entry->previous;
        entry->previous = first->next;
        sp_text_free(&first->value);
        sp_previous_forget_rows(first);
        free(first);
    }
}

/* A display-only grid takes the cursor, since it is a table to pick from. */
bool sp_takes_entry(const sp_item *item) {
    return (!item->field->display || item->grid) && !sp_is_inactive(item);
}

int sp_entry_neighbour(const sp_entry *entry, int from, int step) {
    for (int distance = 1; distance <= entry->count; distance++) {
        int prompt = (from + step * distance + entry->count) % entry->count;
        const sp_item *item = sp_prompted(entry, prompt);
        if (sp_is_on_page(entry, item) && sp_takes_entry(item)) return prompt;
    }
    return SP_NO_ITEM;
}

bool sp_entry_is_on_first(const sp_entry *entry) {
    int before = sp_entry_neighbour(entry, entry->prompt, -1);
    return before == SP_NO_ITEM || before >= entry->prompt;
}

bool sp_entry_is_on_last(const sp_entry *entry) {
    sp_place next;
    return sp_entry_neighbour(entry, entry->prompt, 1) <= entry->prompt &&
           !sp_grid_next_place(sp_current_field(entry), 1, &next);
}

void sp_entry_arrive(sp_entry *entry, int prompt) {
    if (prompt != entry->prompt) entry->is_dragging = false;
    entry->prompt = prompt;
    if (sp_current_field(entry)->grid) sp_grid_seat(sp_current_field(entry));
    sp_item *item = sp_current(entry);
    entry->caret = sp_edit_select(item);
    if (!item->grid) sp_item_save(item, &entry->arrival);
    sp_text_set(&entry->announced, sp_item_digest(item));
}

void sp_entry_settle(sp_entry *entry) {
    sp_item_leave(sp_current(entry), &entry->caret, entry->today);
    entry->caret = sp_edit_select(sp_current(entry));
    /* Settling may have refilled a slider or padded a date, and formulas must see the new value. */
    const sp_item *item = sp_current(entry);
    bool is_refilled = sp_is_typed(item->field) && sp_is_instant(item->field);
    bool is_in_rows = sp_grid_commit(entry, sp_current_field(entry));
    if (is_in_rows || is_refilled || item->mask.is_date || sp_is_moment(item))
        sp_entry_derive(entry);
}

static bool is_unseated(const sp_entry *entry) {
    const sp_grid *grid = entry->has_focus ? sp_current_field(entry)->grid : NULL;
    return grid && sp_grid_seat_of(grid) != grid->now.column;
}

void sp_entry_focus_on(sp_entry *entry, int prompt) {
    if (prompt == SP_NO_ITEM) return;
    sp_entry_settle(entry);
    sp_turn_to_item(entry, sp_prompted(entry, prompt));
    sp_entry_arrive(entry, prompt);
    entry->has_focus = true;
}

void sp_entry_refocus(sp_entry *entry) {
    if (is_unseated(entry)) {
        sp_entry_settle(entry);
        sp_entry_arrive(entry, entry->prompt);
    }
    if (entry->request.call != SP_READ_SCREEN) return;
    if (entry->has_focus && sp_takes_entry(sp_current_field(entry))) return;
    int prompt = sp_entry_neighbour(entry, entry->has_focus ? entry->prompt : -1, 1);
    entry->has_focus = prompt != SP_NO_ITEM;
    if (!entry->has_focus) return;
    sp_entry_settle(entry);
    sp_entry_arrive(entry, prompt);
}

void sp_entry_give(sp_entry *entry, int index, sp_text value) {
    sp_item_give(&entry->items[index], value);
    if (index == entry->prompts[entry->prompt]) sp_entry_arrive(entry, entry->prompt);
}

sp_previous *sp_entry_previous(const sp_entry *entry, const sp_item *item) {
    sp_previous *found = entry->previous;
    while (found && (found->row != item->field->row || found->col != item->field->col))
        found = found->next;
    return found;
}

void sp_entry_remember(sp_entry *entry, const sp_item *item) {
    sp_previous *previous = sp_entry_previous(entry, item);
    if (!previous) {
        previous = sp_zeroed(sizeof *previous);
        *previous = (sp_previous){item->field->row, item->field->col, {0}, entry->previous, NULL};
        entry->previous = previous;
    }
    sp_text_set(&previous->value, sp_item_value(item));
    if (item->grid) sp_grid_remember(item, previous);
}

void sp_entry_give_default(sp_entry *entry, int index) {
    sp_item *item = &entry->items[index];
    sp_item_trust(item);
    const sp_previous *previous = item->field->dupe ? sp_entry_previous(entry, item) : NULL;
    if (item->grid) {
        sp_grid_give_default(item, previous);
        return;
    }
    sp_entry_give(entry, index, previous ? sp_text_copy(previous->value)
                                         : sp_value_of_key(item, item->field->initial, false));
}

void sp_entry_next_record(sp_entry *entry) {
    for (int i = 0; i < entry->count; i++) sp_entry_give_default(entry, i);
    sp_entry_derive(entry);
    if (entry->count > 0 && sp_current_field(entry)->grid) sp_entry_arrive(entry, entry->prompt);
    entry->resumes = false;
    entry->wizard.open_page = 0;
}

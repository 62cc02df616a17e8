/* Controls share this code for their sizes, their choices, and the keys that pick a choice. */
#include "control.h"

void sp_size_control(sp_field *field, int length, int width, int height) {
    field->length = sp_given_or(field->length, length);
    field->width = sp_given_or(field->width, width);
    field->height = height;
}

int sp_choice_length(const sp_item *item) {
    int longest = item->choices.count > 0 ? 1 : SP_OPEN_LENGTH;
    for (int i = 0; i < item->choices.count; i++) {
        sp_text value = item->choices.at[i].value;
        longest = sp_max(longest, sp_text_width(value, value.count));
    }
    return longest;
}

int sp_choice_cells(const sp_item *item) {
    enum { WAITING_CELLS = 24 };
    return item->choices.count > 0 ? sp_max(1, item->choices.cells) : WAITING_CELLS;
}

int sp_chosen(const sp_item *item) {
    sp_text value = sp_item_value(item);
    int index = sp_list_index(&item->choices, value);
    sp_text_free(&value);
    return index;
}

int sp_bar_in(const sp_item *item) {
    return item->field->multiple ? sp_min(item->picks.bar, item->choices.count - 1) : sp_chosen(item);
}

void sp_show_bar(sp_item *item) {
    int bar = sp_bar_in(item);
    sp_open_to(item, bar);
    item->top = sp_top_for_choice(item, item->top, bar, sp_choice_rows(item));
}

void sp_put_bar(sp_item *item, int index) {
    if (item->field->multiple) {
        item->picks.bar = index;
        sp_show_bar(item);
    } else {
        sp_item_choose(item, sp_text_copy(item->choices.at[index].value));
    }
}

void sp_hold_choice(const sp_item *item, sp_text *value) {
    if (value->count == 0 && item->choices.count > 0 && !sp_is_typed(item->field))
        sp_text_set(value, sp_text_copy(item->choices.at[0].value));
}

void sp_choice_changed(sp_entry *entry) {
    entry->caret = sp_edit_select(sp_current(entry));
    sp_entry_derive(entry);
    sp_flow_announce(entry);
}

void sp_choose(sp_entry *entry, sp_text value) {
    sp_item_choose(sp_current(entry), value);
    sp_choice_changed(entry);
}

void sp_choose_at(sp_entry *entry, int index) {
    if (index < 0 || index >= sp_current(entry)->choices.count) return;
    sp_put_bar(sp_current(entry), index);
    sp_choice_changed(entry);
}

void sp_choose_next(sp_entry *entry, int step, bool wraps) {
    const sp_item *item = sp_current(entry);
    int bar = sp_bar_in(item), next = bar < 0 ? bar : sp_rows_on(item, bar, step);
    bool goes_round = next == bar && (wraps || bar < 0);
    sp_choose_at(entry, !goes_round ? next : step > 0 ? 0 : sp_last_row(item));
}

int sp_control_activate(sp_entry *entry) {
    const sp_kind *kind = sp_kind_of(sp_current(entry)->field);
    return kind->activate ? kind->activate(entry) : SP_READING;
}

void sp_refuse_in_control(sp_entry *entry) {
    const sp_field *field = sp_current(entry)->field;
    sp_say(&entry->error, &entry->locale,
           field->multiple ? SP_SAY_HOW_TO_TICK : sp_kind_of(field)->refusal);
}

int sp_control_type(sp_entry *entry, sp_text typed) {
    const sp_item *item = sp_current(entry);
    if (sp_kind_of(item->field)->type) {
        sp_kind_of(item->field)->type(entry, typed);
        return SP_READING;
    }
    if (typed.count == 1 && typed.at[0] == ' ') {
        if (item->choices.count == 0) return sp_control_activate(entry);
        sp_choose_next(entry, 1, true);
        return SP_READING;
    }
    int found = sp_picked_by(&item->choices, typed, sp_chosen(item) + 1);
    if (found < 0) sp_refuse_in_control(entry);
    sp_choose_at(entry, found);
    return SP_READING;
}

bool sp_press_in_column(sp_entry *entry, const char *key, bool wraps) {
    if (sp_current(entry)->choices.count == 0 || !(sp_is(key, "up") || sp_is(key, "down")))
        return false;
    sp_choose_next(entry, sp_is(key, "up") ? -1 : 1, wraps);
    return true;
}

bool sp_press_in_row(sp_entry *entry, const char *key, bool wraps, int *ending) {
    int count = sp_current(entry)->choices.count, step = sp_is(key, "left") ? -1 : 1;
    if (sp_is(key, "backspace") || sp_is(key, "delete")) sp_refuse_in_control(entry);
    else if (sp_is(key, "ctrl+u")) sp_choose(entry, (sp_text){0});
    else if (sp_is(key, "home")) sp_choose_at(entry, 0);
    else if (sp_is(key, "end")) sp_choose_at(entry, sp_last_row(sp_current(entry)));
    else if (!sp_is(key, "left") && !sp_is(key, "right")) return false;
    else if (count > 0) sp_choose_next(entry, step, wraps);
    else if (sp_reads_field(entry)) *ending = sp_flow_end_field(entry, SP_MOVED_OFF);
    else sp_flow_step(entry, step);
    return true;
}

bool sp_press_in_control(sp_entry *entry, const char *key, int *ending) {
    return sp_press_in_row(entry, key, true, ending);
}

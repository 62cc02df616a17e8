/* Controls share this code for their sizes, their choices, and the keys that pick a choice. */
#include "control.h"

void sp_size_control(sp_field *field, int length, int width, int height) {
    field->length = sp_given_or(field->length, length);
    field->width = sp_given_or(field->width, width);
    field->height = height;
}

int sp_add_choices(sp_item *item, const char *lines) {
    while (sp_is_set(lines)) {
        int size = (int)strcspn(lines, "\n");
        sp_text choice = sp_decode((sp_encoding){SP_UTF8, NULL}, lines, size);
        sp_text_trim_end(&choice);
        item->choices = sp_resize(item->choices, (item->choice_count + 1) * sizeof choice);
        item->choices[item->choice_count++] = choice;
        lines += size + (lines[size] == '\n');
    }
    int longest = 1;
    for (int i = 0; i < item->choice_count; i++)
        longest = sp_max(longest, sp_text_width(item->choices[i], item->choices[i].count));
    return longest;
}

const sp_text *sp_choice_at(const sp_item *item, int index) {
    return index < item->choice_count ? &item->choices[index] : NULL;
}

int sp_chosen(const sp_item *item) {
    sp_text value = sp_item_value(item);
    int index = 0;
    while (index < item->choice_count && sp_text_compare(item->choices[index], value) != 0) index++;
    sp_text_free(&value);
    return index < item->choice_count ? index : -1;
}

void sp_hold_choice(const sp_item *item, sp_text *value) {
    if (value->count == 0 && item->choice_count > 0 && !sp_is_typed(item->field))
        sp_text_set(value, sp_text_copy(item->choices[0]));
}

void sp_choose(sp_entry *entry, sp_text value) {
    sp_item_give(sp_current(entry), value);
    entry->caret = sp_edit_select(sp_current(entry));
    sp_entry_derive(entry);
    sp_flow_announce(entry);
}

void sp_choose_at(sp_entry *entry, int index) {
    const sp_item *item = sp_current(entry);
    if (index >= 0 && index < item->choice_count)
        sp_choose(entry, sp_text_copy(item->choices[index]));
}

void sp_choose_next(sp_entry *entry, int step, bool wraps) {
    int count = sp_current(entry)->choice_count, chosen = sp_chosen(sp_current(entry));
    int next = chosen < 0 ? sp_min(step, 0) : chosen + step;
    bool is_past_end = chosen >= 0 && (next < 0 || next == count);
    if (count > 0) sp_choose_at(entry, is_past_end && !wraps ? chosen : (next + count) % count);
}

int sp_control_activate(sp_entry *entry) {
    const sp_kind *kind = sp_kind_of(sp_current(entry)->field);
    return kind->activate ? kind->activate(entry) : SP_READING;
}

static void refuse_in_control(sp_entry *entry) {
    sp_say(&entry->error, &entry->locale, sp_kind_of(sp_current(entry)->field)->refusal);
}

bool sp_picks_choice(sp_text typed, sp_text choice) {
    if (typed.count == 1 ? choice.count == 0 : choice.count != typed.count) return false;
    for (int i = 0; i < typed.count; i++)
        if (sp_lower(choice.at[i]) != sp_lower(typed.at[i])) return false;
    return true;
}

int sp_control_type(sp_entry *entry, sp_text typed) {
    const sp_item *item = sp_current(entry);
    if (sp_kind_of(item->field)->type) {
        sp_kind_of(item->field)->type(entry, typed);
        return SP_READING;
    }
    if (typed.count == 1 && typed.at[0] == ' ') {
        if (item->choice_count == 0) return sp_control_activate(entry);
        sp_choose_next(entry, 1, true);
        return SP_READING;
    }
    for (int chosen = sp_chosen(item), i = 1; i <= item->choice_count; i++) {
        int index = (chosen + i) % item->choice_count;
        if (!sp_picks_choice(typed, item->choices[index])) continue;
        sp_choose_at(entry, index);
        return SP_READING;
    }
    refuse_in_control(entry);
    return SP_READING;
}

bool sp_press_in_column(sp_entry *entry, const char *key, bool wraps) {
    if (sp_current(entry)->choice_count == 0 || !(sp_is(key, "up") || sp_is(key, "down")))
        return false;
    sp_choose_next(entry, sp_is(key, "up") ? -1 : 1, wraps);
    return true;
}

bool sp_press_in_row(sp_entry *entry, const char *key, bool wraps, int *ending) {
    int count = sp_current(entry)->choice_count, step = sp_is(key, "left") ? -1 : 1;
    if (sp_is(key, "backspace") || sp_is(key, "delete")) refuse_in_control(entry);
    else if (sp_is(key, "ctrl+u")) sp_choose(entry, (sp_text){0});
    else if (sp_is(key, "home")) sp_choose_at(entry, 0);
    else if (sp_is(key, "end")) sp_choose_at(entry, count - 1);
    else if (!sp_is(key, "left") && !sp_is(key, "right")) return false;
    else if (count > 0) sp_choose_next(entry, step, wraps);
    else if (sp_reads_field(entry)) *ending = sp_flow_end_field(entry, SP_MOVED_OFF);
    else sp_flow_step(entry, step);
    return true;
}

bool sp_press_in_control(sp_entry *entry, const char *key, int *ending) {
    return sp_press_in_row(entry, key, true, ending);
}

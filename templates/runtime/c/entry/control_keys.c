/* What keys do in the controls that are chosen from, switched, slid or pressed. */
#include <stdio.h>

#include "control.h"

/* Takes over the value. */
static void choose(sp_entry *entry, sp_text value) {
    sp_item_give(sp_current(entry), value);
    entry->caret = sp_edit_select(sp_current(entry));
    sp_entry_derive(entry);
    sp_flow_announce(entry);
}

void sp_choose_at(sp_entry *entry, int index) {
    const sp_item *item = sp_current(entry);
    if (index >= 0 && index < item->choice_count) choose(entry, sp_text_copy(item->choices[index]));
}

void sp_choose_next(sp_entry *entry, int step, bool wraps) {
    int count = sp_current(entry)->choice_count, chosen = sp_chosen(sp_current(entry));
    int next = chosen < 0 ? sp_min(step, 0) : chosen + step;
    bool is_past_end = chosen >= 0 && (next < 0 || next == count);
    if (count > 0) sp_choose_at(entry, is_past_end && !wraps ? chosen : (next + count) % count);
}

void sp_slide_to(sp_entry *entry, double value) {
    sp_track track = sp_track_of(sp_current(entry));
    char digits[64];
    if (value > track.high) value = track.high;
    snprintf(digits, sizeof digits, "%.0f", value < track.low ? track.low : value);
    choose(entry, sp_text_of(digits));
}

int sp_control_activate(sp_entry *entry) {
    const sp_item *item = sp_current(entry);
    const sp_field *field = item->field;
    if (field->type == SP_CHECKBOX)
        choose(entry, sp_text_of(sp_item_is_checked(item) ? "false" : "true"));
    if (field->type != SP_BUTTON) return SP_READING;
    sp_action action = {field->name, field->end, item->event, item->event_context,
                        field->on_select};
    return sp_flow_act(entry, &action, NULL);
}

static void refuse(sp_entry *entry) {
    sp_type type = sp_current(entry)->field->type;
    if (type == SP_BUTTON) sp_refuse(&entry->error, "Space or Enter presses this button.");
    else if (type == SP_CHECKBOX) sp_refuse(&entry->error, "Space switches this box.");
    else sp_refuse(&entry->error, "Choose with the arrows or a first letter.");
}

/* One character is a first letter, and a longer paste is a whole choice. */
static bool matches(sp_text choice, sp_text typed) {
    if (typed.count == 1 ? choice.count == 0 : choice.count != typed.count) return false;
    for (int i = 0; i < typed.count; i++)
        if (sp_lower(choice.at[i]) != sp_lower(typed.at[i])) return false;
    return true;
}

int sp_control_type(sp_entry *entry, sp_text typed) {
    const sp_item *item = sp_current(entry);
    if (typed.count == 1 && typed.at[0] == ' ') {
        if (item->choice_count == 0) return sp_control_activate(entry);
        sp_choose_next(entry, 1, true);
        return SP_READING;
    }
    for (int chosen = sp_chosen(item), i = 1; i <= item->choice_count; i++) {
        int index = (chosen + i) % item->choice_count;
        if (!matches(item->choices[index], typed)) continue;
        sp_choose_at(entry, index);
        return SP_READING;
    }
    refuse(entry);
    return SP_READING;
}

static bool press_in_slider(sp_entry *entry, const char *key) {
    sp_track track = sp_track_of(sp_current(entry));
    int step = sp_current(entry)->field->step;
    if (sp_is(key, "home")) sp_slide_to(entry, track.low);
    else if (sp_is(key, "end")) sp_slide_to(entry, track.high);
    else if (sp_is(key, "left")) sp_slide_to(entry, track.value - step);
    else if (sp_is(key, "right")) sp_slide_to(entry, track.value + step);
    else return false;
    return true;
}

bool sp_control_press(sp_entry *entry, const char *key, int *ending) {
    sp_type type = sp_current(entry)->field->type;
    int count = sp_current(entry)->choice_count;
    int step = sp_is(key, "left") || sp_is(key, "up") ? -1 : 1;
    if (type == SP_SLIDER) return press_in_slider(entry, key);
    if (sp_is(key, "up") || sp_is(key, "down")) {
        bool is_column = (type == SP_RADIO || type == SP_LIST) && count > 0;
        if (is_column) sp_choose_next(entry, step, type == SP_RADIO);
        return is_column;
    }
    if (sp_is_typed(sp_current(entry)->field)) return false;
    if (sp_is(key, "enter") && type == SP_BUTTON) *ending = sp_control_activate(entry);
    else if (sp_is(key, "backspace") || sp_is(key, "delete")) refuse(entry);
    else if (sp_is(key, "ctrl+u")) choose(entry, (sp_text){0});
    else if (sp_is(key, "home")) sp_choose_at(entry, 0);
    else if (sp_is(key, "end")) sp_choose_at(entry, count - 1);
    else if (!sp_is(key, "left") && !sp_is(key, "right")) return false;
    else if (count > 0) sp_choose_next(entry, step, type != SP_LIST);
    else if (sp_reads_field(entry)) *ending = sp_flow_end_field(entry, SP_MOVED_OFF);
    else sp_flow_step(entry, step);
    return true;
}

/* This file decides what each key does in a field. An int result is an sp_ending or SP_READING. */
#include "flow.h"
#include "../grid/grid.h"
#include "../typing/edit.h"

static void restore(sp_entry *entry) {
    sp_item_restore(sp_current(entry), &entry->arrival);
    sp_item_trust(sp_current(entry));
    entry->caret = sp_edit_select(sp_current(entry));
}

static void copy_previous(sp_entry *entry) {
    sp_item *item = sp_current(entry);
    const sp_previous *previous = sp_entry_previous(entry, item);
    if (!previous) {
        sp_say(&entry->error, &entry->locale, SP_SAY_NO_PREVIOUS_RECORD);
        return;
    }
    sp_item_give(item, sp_text_copy(previous->value));
    entry->caret = sp_edit_select(item);
}

/* Autoskip never leaves the last field, where one key too many would replace the first field's
 * value. */
static bool should_skip(const sp_entry *entry) {
    return (sp_entry_options(entry) & SP_AUTOSKIP) && !sp_reads_field(entry) &&
           sp_edit_is_full(sp_current(entry), &entry->caret) && !sp_entry_is_on_last(entry);
}

static int type_here(sp_entry *entry, sp_text typed) {
    sp_item *item = sp_current(entry);
    if (!sp_is_typed(item->field)) return sp_control_type(entry, typed);
    if (!sp_edit_type(item, &entry->caret, typed, entry->overtypes, entry->today, &entry->error))
        return SP_READING;
    sp_entry_derive(entry);
    if (sp_reads_field(entry) && sp_edit_is_full(item, &entry->caret))
        return sp_flow_end_field(entry, SP_FILLED);
    if (should_skip(entry)) sp_flow_step(entry, 1);
    return SP_READING;
}

static int type(sp_entry *entry, sp_text typed) {
    return should_skip(entry) && !sp_flow_step(entry, 1) ? SP_READING : type_here(entry, typed);
}

/* Tabs become blanks, and so do line ends except in a memo. A number keeps both, and so refuses
 * them, since a blank would join two numbers into one. So does a secret, whose stars would hide the
 * change. It drops only one last line end. */
sp_text sp_pasted_into(const sp_item *item, sp_text pasted) {
    bool is_memo = sp_kind_of(item->field)->has_lines;
    bool is_shaped = sp_is_number(item) || sp_is_masked(item);
    const char *margin = is_memo ? "" : is_shaped || !sp_is_typed(item->field) ? " \t\n" : "\n";
    const char *gaps = is_memo ? "\t" : sp_is_number(item) ? "" : "\t\n";
    if (item->field->secret) {
        margin = is_shaped ? " " : "";
        gaps = "";
    }
    sp_text text = sp_text_copy(pasted);
    text.count = 0;
    for (int i = 0; i < pasted.count; i++) {
        int point = pasted.at[i];
        bool is_dropped = (is_shaped && sp_is_invisible(point)) ||
                          (text.count == 0 && sp_is_among(point, margin));
        if (!is_dropped) text.at[text.count++] = point;
    }
    if (item->field->secret && !is_memo && text.count > 0 && text.at[text.count - 1] == '\n')
        text.count--;
    while (text.count > 0 && sp_is_among(text.at[text.count - 1], margin)) text.count--;
    for (int i = 0; i < text.count; i++)
        if (sp_is_among(text.at[i], gaps)) text.at[i] = ' ';
    return text;
}

/* Autoskip may pass a paste to the next field, so the text is cleaned up only after the skip. */
static int paste(sp_entry *entry, sp_text pasted) {
    if (sp_current_field(entry)->grid && sp_grid_paste(entry, pasted)) return SP_READING;
    int line_ends = 0;
    while (line_ends < pasted.count && pasted.at[line_ends] == '\n') line_ends++;
    if (line_ends < pasted.count && should_skip(entry) && !sp_flow_step(entry, 1))
        return SP_READING;
    sp_text text = sp_pasted_into(sp_current(entry), pasted);
    int ending = text.count > 0 ? type_here(entry, text) : SP_READING;
    sp_text_free(&text);
    return ending;
}

/* Each of these two returns false for a key that is not one of its own. */
static bool change_value(sp_entry *entry, const char *key) {
    sp_item *item = sp_current(entry);
    if (sp_is(key, "backspace")) sp_edit_erase(item, &entry->caret, true, &entry->error);
    else if (sp_is(key, "delete")) sp_edit_erase(item, &entry->caret, false, &entry->error);
    else if (sp_is(key, "ctrl+u")) sp_edit_empty(item, &entry->caret);
    else if (sp_is(key, "ctrl+z")) restore(entry);
    else if (sp_is(key, "ctrl+d")) copy_previous(entry);
    else return false;
    sp_entry_derive(entry);
    return true;
}

static bool change_field(sp_entry *entry, const char *key) {
    if (sp_is(key, "tab") || sp_is(key, "down")) sp_flow_step(entry, 1);
    else if (sp_is(key, "shift+tab") || sp_is(key, "up")) sp_flow_step(entry, -1);
    else return false;
    return true;
}

static int press(sp_entry *entry, const char *key) {
    if (sp_current_field(entry)->grid && sp_grid_press(entry, key)) return SP_READING;
    const sp_item *item = sp_current(entry);
    int ending = SP_READING;
    const sp_kind *kind = sp_kind_of(item->field);
    if (kind->press && kind->press(entry, key, &ending)) return ending;
    if (sp_is(key, "enter")) return sp_flow_enter(entry);
    if (sp_is(key, "escape")) return SP_ESCAPED;
    if (sp_is(key, "insert")) {
        entry->overtypes = !entry->overtypes;
        return SP_READING;
    }
    if (sp_reads_field(entry) && sp_edit_moves_off(item, &entry->caret, key))
        return sp_flow_end_field(entry, SP_MOVED_OFF);
    bool is_used = change_value(entry, key) || sp_edit_move(item, &entry->caret, key) ||
                   (!sp_reads_field(entry) && change_field(entry, key)) ||
                   sp_press_shell_key(entry, key);
    return is_used ? SP_READING : SP_SPECIAL_KEY;
}

int sp_entry_react(sp_entry *entry, const sp_event *event) {
    int point = event->point;
    if (event->type == SP_TEXT_EVENT) return type(entry, (sp_text){&point, 1});
    return event->type == SP_PASTE_EVENT ? paste(entry, event->paste) : press(entry, event->key);
}

/* What each key does in a field. An int that is returned is an sp_ending or SP_READING. */
#include "sp_control.h"

static void restore(sp_entry *entry) {
    sp_item_restore(sp_current(entry), &entry->arrival);
    entry->caret = sp_edit_select(sp_current(entry));
}

static void copy_previous(sp_entry *entry) {
    sp_item *item = sp_current(entry);
    const sp_previous *previous = sp_entry_previous(entry, item);
    if (!previous) {
        sp_refuse(&entry->error, "There is no previous record to copy from.");
        return;
    }
    sp_item_give(item, sp_text_copy(previous->value));
    entry->caret = sp_edit_select(item);
}

/* Not from the last field: one key too many would replace the first field's value. */
static bool should_skip(const sp_entry *entry) {
    return (entry->options & SP_AUTOSKIP) && !sp_reads_field(entry) &&
           sp_edit_is_full(sp_current(entry), &entry->caret) && !sp_entry_is_on_last(entry);
}

static int type(sp_entry *entry, sp_text typed) {
    if (typed.count == 0 || (should_skip(entry) && !sp_flow_step(entry, 1))) return SP_READING;
    sp_item *item = sp_current(entry);
    if (!sp_is_typed(item->field)) return sp_control_type(entry, typed);
    if (!sp_edit_type(item, &entry->caret, typed, entry->overtypes, &entry->error))
        return SP_READING;
    sp_entry_derive(entry);
    if (sp_reads_field(entry) && sp_edit_is_full(item, &entry->caret))
        return sp_flow_end_field(entry, SP_FILLED);
    if (should_skip(entry)) sp_flow_step(entry, 1);
    return SP_READING;
}

/* Tabs become blanks. Except in a memo so do line ends, and those around a paste are dropped. */
static int paste(sp_entry *entry, sp_text pasted) {
    const sp_item *item = sp_current(entry);
    bool is_line = item->field->type != SP_MEMO;
    int from = 0, to = pasted.count;
    while (is_line && from < to && pasted.at[from] == '\n') from++;
    while (is_line && from < to && pasted.at[to - 1] == '\n') to--;
    sp_text text = sp_text_slice(pasted, from, to);
    for (int i = 0; i < text.count; i++)
        if (text.at[i] == '\t' || (is_line && text.at[i] == '\n')) text.at[i] = ' ';
    if (sp_is_number(item) || sp_is_masked(item) || !sp_is_typed(item->field)) sp_text_trim(&text);
    int ending = type(entry, text);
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

/* Enter keeps a selected text, since it may have been meant to move on. */
static bool press_in_memo(sp_entry *entry, const char *key) {
    int line_end = '\n';
    if (!sp_is(key, "enter")) return sp_memo_move(sp_current(entry), &entry->caret, key);
    if (entry->caret.is_selected) sp_edit_move(sp_current(entry), &entry->caret, "end");
    type(entry, (sp_text){&line_end, 1});
    return true;
}

static int press(sp_entry *entry, const char *key) {
    const sp_item *item = sp_current(entry);
    int ending = SP_READING;
    bool is_memo = item->field->type == SP_MEMO;
    if (is_memo ? press_in_memo(entry, key) : sp_control_press(entry, key, &ending)) return ending;
    if (sp_is(key, "enter")) return sp_flow_enter(entry);
    if (sp_is(key, "escape")) return SP_ESCAPED;
    if (sp_is(key, "insert")) {
        entry->overtypes = !entry->overtypes;
        return SP_READING;
    }
    if (sp_reads_field(entry) && sp_edit_moves_off(item, &entry->caret, key))
        return sp_flow_end_field(entry, SP_MOVED_OFF);
    bool is_used = change_value(entry, key) || sp_edit_move(item, &entry->caret, key) ||
                   (!sp_reads_field(entry) && change_field(entry, key));
    return is_used ? SP_READING : SP_SPECIAL_KEY;
}

int sp_entry_react(sp_entry *entry, const sp_event *event) {
    int point = event->point;
    if (event->type == SP_TEXT_EVENT) return type(entry, (sp_text){&point, 1});
    return event->type == SP_PASTE_EVENT ? paste(entry, event->paste) : press(entry, event->key);
}

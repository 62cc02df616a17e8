/* What each key does in a field. An int that is returned is an sp_ending or SP_READING. */
#include <string.h>

#include "sp_entry.h"

static bool reads_field(const sp_entry *entry) { return entry->request.call == SP_READ_FIELD; }

/* A field that fails takes the cursor. */
static bool check(sp_entry *entry, int prompt) {
    sp_item *item = sp_prompted(entry, prompt);
    if (!sp_takes_entry(item)) return true;
    bool passes = sp_check_rules(item, &entry->error);
    if (item->field->clamp) sp_entry_derive(entry);
    if (prompt == entry->prompt) entry->caret = sp_edit_select(item);
    passes = passes && sp_entry_check_rule(entry, item);
    const char *objection =
        passes && entry->validate ? entry->validate(entry->host, entry->prompts[prompt]) : NULL;
    if (objection) passes = sp_refuse(&entry->error, "%s", *objection ? objection : "Not valid.");
    if (!passes && prompt != entry->prompt) sp_entry_arrive(entry, prompt);
    return passes;
}

/* A display-only field meets only its rule, after the rest, and cannot take the cursor. */
static int submit(sp_entry *entry) {
    sp_entry_settle(entry);
    for (int prompt = 0; prompt < entry->count; prompt++)
        if (!check(entry, prompt)) return SP_READING;
    for (int prompt = 0; prompt < entry->count; prompt++) {
        const sp_item *item = sp_prompted(entry, prompt);
        if (item->field->display && !item->is_off && !sp_entry_check_rule(entry, item))
            return SP_READING;
    }
    return SP_ENTERED;
}

static void step_on(sp_entry *entry, int step) {
    int prompt = sp_entry_neighbour(entry, entry->prompt, step);
    sp_entry_arrive(entry, prompt == SP_NO_ITEM ? entry->prompt : prompt);
}

static bool go_forwards(sp_entry *entry) {
    sp_entry_settle(entry);
    if ((entry->options & SP_CHECK_ON_LEAVE) && !check(entry, entry->prompt)) return false;
    step_on(entry, 1);
    return true;
}

static void go_back(sp_entry *entry) {
    sp_entry_settle(entry);
    step_on(entry, -1);
}

static int end_field(sp_entry *entry, int ending) {
    sp_entry_settle(entry);
    return check(entry, entry->prompt) ? ending : SP_READING;
}

static int press_enter(sp_entry *entry) {
    if (reads_field(entry)) return end_field(entry, SP_ENTERED);
    if (!(entry->options & SP_ENTER_NEXT) || sp_entry_is_on_last(entry)) return submit(entry);
    go_forwards(entry);
    return SP_READING;
}

static void restore(sp_entry *entry) {
    sp_item *item = sp_current(entry);
    sp_text_set(&item->text, sp_text_copy(entry->arrival_text));
    sp_text_set(&item->given, sp_text_copy(entry->arrival_given));
    item->is_edited = entry->arrival_was_edited;
    entry->caret = sp_edit_select(item);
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
    return (entry->options & SP_AUTOSKIP) && !reads_field(entry) &&
           sp_edit_is_full(sp_current(entry), &entry->caret) && !sp_entry_is_on_last(entry);
}

static int type(sp_entry *entry, sp_text typed) {
    if (typed.count == 0 || (should_skip(entry) && !go_forwards(entry))) return SP_READING;
    sp_item *item = sp_current(entry);
    if (!sp_edit_type(item, &entry->caret, typed, entry->overtypes, &entry->error))
        return SP_READING;
    sp_entry_derive(entry);
    if (reads_field(entry) && sp_edit_is_full(item, &entry->caret))
        return end_field(entry, SP_FILLED);
    if (should_skip(entry)) go_forwards(entry);
    return SP_READING;
}

/* Line ends around a paste are dropped; those inside it, and tabs, become blanks. */
static int paste(sp_entry *entry, sp_text pasted) {
    int from = 0, to = pasted.count;
    while (from < to && pasted.at[from] == '\n') from++;
    while (from < to && pasted.at[to - 1] == '\n') to--;
    sp_text line = sp_text_slice(pasted, from, to);
    for (int i = 0; i < line.count; i++)
        if (line.at[i] == '\n' || line.at[i] == '\t') line.at[i] = ' ';
    if (sp_is_number(sp_current(entry)) || sp_is_masked(sp_current(entry))) sp_text_trim(&line);
    int ending = type(entry, line);
    sp_text_free(&line);
    return ending;
}

static bool is(const char *key, const char *name) { return strcmp(key, name) == 0; }

/* Each of these two returns false for a key that is not one of its own. */
static bool change_value(sp_entry *entry, const char *key) {
    sp_item *item = sp_current(entry);
    if (is(key, "backspace")) sp_edit_erase(item, &entry->caret, true, &entry->error);
    else if (is(key, "delete")) sp_edit_erase(item, &entry->caret, false, &entry->error);
    else if (is(key, "ctrl+u")) sp_edit_empty(item, &entry->caret);
    else if (is(key, "ctrl+z")) restore(entry);
    else if (is(key, "ctrl+d")) copy_previous(entry);
    else return false;
    sp_entry_derive(entry);
    return true;
}

static bool change_field(sp_entry *entry, const char *key) {
    if (is(key, "tab") || is(key, "down")) go_forwards(entry);
    else if (is(key, "shift+tab") || is(key, "up")) go_back(entry);
    else return false;
    return true;
}

static int press(sp_entry *entry, const char *key) {
    const sp_item *item = sp_current(entry);
    if (is(key, "enter")) return press_enter(entry);
    if (is(key, "escape")) return SP_ESCAPED;
    if (is(key, "insert")) {
        entry->overtypes = !entry->overtypes;
        return SP_READING;
    }
    if (reads_field(entry) && sp_edit_moves_off(item, &entry->caret, key))
        return end_field(entry, SP_MOVED_OFF);
    bool is_used = change_value(entry, key) || sp_edit_move(item, &entry->caret, key) ||
                   (!reads_field(entry) && change_field(entry, key));
    return is_used ? SP_READING : SP_SPECIAL_KEY;
}

int sp_entry_react(sp_entry *entry, const sp_event *event) {
    int point = event->point;
    if (event->type == SP_TEXT_EVENT) return type(entry, (sp_text){&point, 1});
    return event->type == SP_PASTE_EVENT ? paste(entry, event->paste) : press(entry, event->key);
}

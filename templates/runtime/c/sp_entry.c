/* Moving between fields, and what each key does. */
#include "sp_entry.h"

#include <stdlib.h>
#include <string.h>

void sp_entry_add(sp_entry *entry, sp_item item) {
    entry->items = sp_resize(entry->items, (entry->count + 1) * sizeof item);
    entry->items[entry->count++] = item;
    if (item.field->display) return;
    entry->prompts = sp_resize(entry->prompts, (entry->prompt_count + 1) * sizeof(int));
    int at = entry->prompt_count++;
    for (; at > 0 && entry->items[entry->prompts[at - 1]].field->order > item.field->order; at--)
        entry->prompts[at] = entry->prompts[at - 1];
    entry->prompts[at] = entry->count - 1;
}

void sp_entry_clear(sp_entry *entry) {
    for (int i = 0; i < entry->count; i++) sp_item_free(&entry->items[i]);
    free(entry->items);
    free(entry->prompts);
    sp_text_free(&entry->arrival_text);
    sp_text_free(&entry->arrival_given);
    *entry = (sp_entry){.options = entry->options, .overtypes = entry->overtypes,
                        .validate = entry->validate, .host = entry->host};
}

int sp_entry_current(const sp_entry *entry) {
    return entry->prompt_count ? entry->prompts[entry->prompt] : SP_NO_ITEM;
}

static sp_item *current(sp_entry *entry) { return &entry->items[sp_entry_current(entry)]; }
static bool is_on_last(const sp_entry *entry) { return entry->prompt == entry->prompt_count - 1; }

static void arrive(sp_entry *entry, int prompt) {
    entry->prompt = prompt;
    sp_item *item = current(entry);
    entry->caret = sp_edit_select(item);
    sp_text_set(&entry->arrival_text, sp_text_copy(item->text));
    sp_text_set(&entry->arrival_given, sp_text_copy(item->given));
    entry->arrival_was_edited = item->is_edited;
}

void sp_entry_start(sp_entry *entry) {
    entry->error.text[0] = 0;
    if (entry->prompt_count) arrive(entry, 0);
}

void sp_entry_give(sp_entry *entry, int index, sp_text value) {
    sp_item_give(&entry->items[index], value);
    if (index == sp_entry_current(entry)) arrive(entry, entry->prompt);
}

static void settle(sp_entry *entry) {
    sp_item_settle(current(entry));
    entry->caret = sp_edit_select(current(entry));
}

/* A field that fails takes the cursor. */
static bool check(sp_entry *entry, int prompt) {
    int index = entry->prompts[prompt];
    sp_item *item = &entry->items[index];
    bool passes = sp_check_rules(item, &entry->error);
    if (prompt == entry->prompt) entry->caret = sp_edit_select(item);
    const char *objection = passes && entry->validate ? entry->validate(entry->host, index) : NULL;
    if (objection) passes = sp_refuse(&entry->error, "%s", *objection ? objection : "Not valid.");
    if (!passes && prompt != entry->prompt) arrive(entry, prompt);
    return passes;
}

static bool go_forwards(sp_entry *entry) {
    settle(entry);
    if ((entry->options & SP_CHECK_ON_LEAVE) && !check(entry, entry->prompt)) return false;
    arrive(entry, (entry->prompt + 1) % entry->prompt_count);
    return true;
}

static void go_back(sp_entry *entry) {
    settle(entry);
    arrive(entry, (entry->prompt + entry->prompt_count - 1) % entry->prompt_count);
}

static int press_enter(sp_entry *entry) {
    if ((entry->options & SP_ENTER_NEXT) && !is_on_last(entry)) {
        go_forwards(entry);
        return SP_READING;
    }
    settle(entry);
    for (int prompt = 0; prompt < entry->prompt_count; prompt++)
        if (!check(entry, prompt)) return SP_READING;
    return SP_ENTERED;
}

static void restore(sp_entry *entry) {
    sp_item *item = current(entry);
    sp_text_set(&item->text, sp_text_copy(entry->arrival_text));
    sp_text_set(&item->given, sp_text_copy(entry->arrival_given));
    item->is_edited = entry->arrival_was_edited;
    entry->caret = sp_edit_select(item);
}

/* Not from the last field: one key too many would replace the first field's value. */
static bool should_skip(sp_entry *entry) {
    return (entry->options & SP_AUTOSKIP) && !is_on_last(entry) &&
           sp_edit_is_full(current(entry), &entry->caret);
}

static void type(sp_entry *entry, sp_text typed) {
    if (typed.count == 0 || (should_skip(entry) && !go_forwards(entry))) return;
    sp_item *item = current(entry);
    bool went_in = sp_edit_type(item, &entry->caret, typed, entry->overtypes, &entry->error);
    if (went_in && should_skip(entry)) go_forwards(entry);
}

/* Line ends around a paste are dropped; those inside it, and tabs, become blanks. */
static void paste(sp_entry *entry, sp_text pasted) {
    int from = 0, to = pasted.count;
    while (from < to && pasted.at[from] == '\n') from++;
    while (from < to && pasted.at[to - 1] == '\n') to--;
    sp_text line = sp_text_slice(pasted, from, to);
    for (int i = 0; i < line.count; i++)
        if (line.at[i] == '\n' || line.at[i] == '\t') line.at[i] = ' ';
    if (sp_is_number(current(entry)) || sp_is_masked(current(entry))) sp_text_trim(&line);
    type(entry, line);
    sp_text_free(&line);
}

static bool is(const char *key, const char *name) { return strcmp(key, name) == 0; }

static int press(sp_entry *entry, const char *key) {
    sp_item *item = current(entry);
    if (is(key, "enter")) return press_enter(entry);
    if (is(key, "tab") || is(key, "down")) go_forwards(entry);
    else if (is(key, "shift+tab") || is(key, "up")) go_back(entry);
    else if (is(key, "backspace")) sp_edit_erase(item, &entry->caret, true, &entry->error);
    else if (is(key, "delete")) sp_edit_erase(item, &entry->caret, false, &entry->error);
    else if (is(key, "insert")) entry->overtypes = !entry->overtypes;
    else if (is(key, "ctrl+u")) sp_edit_empty(item, &entry->caret);
    else if (is(key, "ctrl+z")) restore(entry);
    else if (!sp_edit_move(item, &entry->caret, key)) return SP_SPECIAL_KEY;
    return SP_READING;
}

/* The cursor stays inside the field, except just after one that is filled to its length. */
static void scroll_to_caret(sp_entry *entry) {
    const sp_item *item = current(entry);
    sp_caret *caret = &entry->caret;
    int width = item->field->width, end = sp_text_width(item->text, item->text.count);
    int cell = sp_text_width(item->text, caret->index);
    int under = caret->index < item->text.count ? sp_width(item->text.at[caret->index]) : 1;
    int last_scroll = sp_max(0, end + (end < item->field->length) - width);
    caret->scroll = sp_min(sp_max(caret->scroll, cell + under - width), sp_min(cell, last_scroll));
}

int sp_entry_handle(sp_entry *entry, const sp_event *event) {
    const char *key = event->type == SP_KEY_EVENT ? event->key : "";
    int ending = SP_READING, point = event->point;
    entry->error.text[0] = 0;
    if (is(key, "escape")) return SP_ESCAPED;
    if (entry->prompt_count == 0) return is(key, "enter") ? SP_ENTERED : SP_SPECIAL_KEY;

    if (event->type == SP_TEXT_EVENT) type(entry, (sp_text){&point, 1});
    else if (event->type == SP_PASTE_EVENT) paste(entry, event->paste);
    else ending = press(entry, key);
    scroll_to_caret(entry);
    return ending;
}

/* With S_EditKeys, the keys of a shell move and erase by words and lines in a typed field. */
#include "edit.h"

#include "../entry/flow.h"

static bool is_in_word(int point) { return sp_is_letter(point) || sp_is_digit(point); }
static bool is_unbroken(int point) { return point != ' ' && point != '\n'; }

/* A cluster belongs to a word if its first code point does. */
static int word_start(sp_text text, int at, bool (*belongs)(int)) {
    for (int is_word = 0; is_word < 2; is_word++)
        while (at > 0 && belongs(text.at[sp_cluster_start(text, at - 1)]) == is_word)
            at = sp_cluster_start(text, at - 1);
    return at;
}

static int reach_word_back(sp_text text, int at) { return word_start(text, at, is_in_word); }
static int reach_blank_back(sp_text text, int at) { return word_start(text, at, is_unbroken); }

static int reach_word_on(sp_text text, int at) {
    for (int is_word = 0; is_word < 2; is_word++)
        while (at < text.count && is_in_word(text.at[at]) == is_word) at = sp_cluster_end(text, at);
    return at;
}

static int reach_line_start(sp_text text, int at) {
    while (at > 0 && text.at[at - 1] != '\n') at--;
    return at;
}

static int reach_line_end(sp_text text, int at) {
    while (at < text.count && text.at[at] != '\n') at++;
    return at;
}

static int reach_rest_of_line(sp_text text, int at) {
    return at < text.count && text.at[at] == '\n' ? at + 1 : reach_line_end(text, at);
}

/* Terminals on a Mac send Alt-B and Alt-F for Alt with Left and Right. */
static const struct {
    const char *key;
    int (*reach)(sp_text text, int at);
    bool erases;
} shell_keys[] = {
    {"ctrl+a", reach_line_start, false},   {"ctrl+e", reach_line_end, false},
    {"ctrl+left", reach_word_back, false}, {"ctrl+right", reach_word_on, false},
    {"alt+left", reach_word_back, false},  {"alt+right", reach_word_on, false},
    {"alt+b", reach_word_back, false},     {"alt+f", reach_word_on, false},
    {"ctrl+k", reach_rest_of_line, true},  {"ctrl+w", reach_blank_back, true},
    {"alt+backspace", reach_word_back, true},
};

/* A number is one word, and so is a secret. In a mask, each run of slots is a word. */
static sp_text words_of(const sp_item *item) {
    sp_text words = sp_text_copy(item->text);
    for (int i = 0; i < words.count; i++) {
        if (sp_is_number(item) || item->field->secret) words.at[i] = 'x';
        else if (sp_is_masked(item)) words.at[i] = item->mask.kinds.at[i] ? 'x' : ' ';
    }
    return words;
}

/* What is left of 1,2|34 would be read as 1.2, since its group has become decimals. */
static bool cuts_group(const sp_item *item, int index) {
    const int *text = item->text.at;
    int start = index;
    while (start > 0 && sp_is_digit(text[start - 1])) start--;
    return start > 0 && index > start && index - start <= 2 && sp_is_among(text[start - 1], ".,") &&
           text[start - 1] != item->locale->decimal && sp_is_digit(text[index]);
}

static void erase_with_shell_key(sp_entry *entry, int to) {
    sp_item *item = sp_current(entry);
    int index = entry->caret.index;
    bool is_doubtful = sp_is_number(item) && to > index && cuts_group(item, index);
    sp_text rest = sp_text_slice(item->text, index, item->text.count);
    if (sp_edit_erase_to(item, &entry->caret, to, &entry->error) && is_doubtful)
        sp_doubt_add(&item->doubt, item->field, rest, "");
    sp_text_free(&rest);
    sp_entry_derive(entry);
}

static void move_with_shell_key(sp_entry *entry, int to, bool goes_to_end) {
    const sp_item *item = sp_current(entry);
    if (sp_item_is_misfit(item)) return;
    if (sp_is_masked(item)) to = sp_mask_slot_from(&item->mask, to);
    sp_edit_move(item, &entry->caret, "end");
    if (to < entry->caret.index && !goes_to_end) sp_caret_place(item, &entry->caret, to);
}

bool sp_press_shell_key(sp_entry *entry, const char *key) {
    const sp_item *item = sp_current(entry);
    if (!entry->request.edit_keys || !sp_is_typed(item->field) || sp_is_instant(item->field))
        return false;
    for (size_t i = 0; i < sizeof shell_keys / sizeof *shell_keys; i++) {
        if (!sp_is(key, shell_keys[i].key)) continue;
        sp_text words = words_of(item);
        int to = shell_keys[i].reach(words, entry->caret.index);
        sp_text_free(&words);
        if (shell_keys[i].erases) erase_with_shell_key(entry, to);
        else move_with_shell_key(entry, to, sp_is(key, "ctrl+e") && entry->caret.is_selected);
        return true;
    }
    return false;
}

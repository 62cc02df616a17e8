/* Typing in a list finds a choice by all that was typed since any other key. */
#include "control.h"

typedef enum { LABEL_IS, LABEL_STARTS, LABEL_CONTAINS } label_test;

static bool has_at(sp_text text, int at, sp_text part) {
    if (at + part.count > text.count) return false;
    return sp_text_compare((sp_text){text.at + at, part.count}, part) == 0;
}

/* The search starts at from and goes round. The result is -1 if no label passes. */
static int find_folded(const sp_item *item, sp_text (*fold)(sp_text), label_test test,
                       sp_text sought, int from) {
    for (int i = 0; i < item->choice_count; i++) {
        int index = (from + i) % item->choice_count;
        sp_text label = fold(item->choices[index]);
        bool passes = has_at(label, 0, sought) && (test != LABEL_IS || label.count == sought.count);
        for (int at = 1; test == LABEL_CONTAINS && !passes && at < label.count; at++)
            passes = has_at(label, at, sought);
        sp_text_free(&label);
        if (passes) return index;
    }
    return -1;
}

static int find_label(const sp_item *item, label_test test, sp_text sought, int from) {
    return find_folded(item, sp_text_folded, test, sought, from);
}

static bool is_one_key(const sp_caret *caret) {
    for (int i = 1; i < caret->spelled_count; i++)
        if (caret->spelled[i] != caret->spelled[0]) return false;
    return true;
}

static bool is_space_key(sp_text key) { return key.count == 1 && key.at[0] == ' '; }

/* A whole label wins over a longer one, or Niger could not be typed below Nigeria. A repeated key
 * steps on only if no label starts with all that was typed, so that 11 finds 11. */
static int match_in_list(const sp_item *item, const sp_caret *caret, sp_text sought, sp_text key) {
    bool is_repeated = sought.count > key.count;
    for (int at = 0; at < sought.count; at += key.count) is_repeated &= has_at(sought, at, key);
    int next = sp_chosen(item) + 1, found = find_label(item, LABEL_IS, sought, 0);
    if (found < 0) found = find_label(item, LABEL_STARTS, sought, 0);
    if (found < 0 && is_repeated) found = find_label(item, LABEL_STARTS, key, next);
    bool may_contain = !(is_space_key(key) && is_one_key(caret));
    if (found < 0 && may_contain) found = find_label(item, LABEL_CONTAINS, sought, 0);
    if (found < 0 && is_repeated) found = find_label(item, LABEL_CONTAINS, key, next);
    if (found < 0) found = find_folded(item, sp_text_folded_with_e, LABEL_IS, sought, 0);
    if (found < 0) found = find_folded(item, sp_text_folded_with_e, LABEL_STARTS, sought, 0);
    if (found < 0 && may_contain)
        found = find_folded(item, sp_text_folded_with_e, LABEL_CONTAINS, sought, 0);
    return found;
}

/* A paste keeps its accents at first, so that Côte is not taken for a Cote above it. */
static int pasted_choice(const sp_item *item, sp_text typed) {
    for (int i = 0; i < item->choice_count; i++)
        if (sp_picks_choice(typed, item->choices[i])) return i;
    return -1;
}

static void spell_in_list(sp_entry *entry, sp_text typed, sp_text key) {
    sp_item *item = sp_current(entry);
    sp_caret *caret = &entry->caret;
    sp_text sought = sp_text_copy((sp_text){caret->spelled, caret->spelled_count});
    for (int i = 0; i < key.count; i++) sp_text_add(&sought, key.at[i]);
    int index = typed.count > 1 ? pasted_choice(item, typed) : -1;
    if (index < 0 && sought.count <= SP_MOST_SPELLED && !is_space_key(sought))
        index = match_in_list(item, caret, sought, key);

    if (index >= 0) {
        sp_item_give(item, sp_text_copy(item->choices[index]));
        *caret = sp_edit_select(item);
        caret->spelled_count = typed.count > 1 ? 0 : sought.count;
        memcpy(caret->spelled, sought.at, caret->spelled_count * sizeof(int));
        sp_entry_derive(entry);
        sp_flow_announce(entry);
    } else if (is_space_key(key) && is_one_key(caret)) {
        sp_choose_next(entry, 1, true);
    } else {
        sp_doubt_add(&item->doubt, item->field, typed, "");
        sp_say(&entry->error, &entry->locale, SP_SAY_HOW_TO_CHOOSE);
    }
    sp_text_free(&sought);
}

/* Space steps to the next choice, unless a label is being spelled out. */
void sp_type_in_list(sp_entry *entry, sp_text typed) {
    sp_text key = sp_text_folded(typed);
    if (sp_current(entry)->choice_count > 0) {
        if (key.count > 0) spell_in_list(entry, typed, key);
    } else if (!is_space_key(key)) {
        sp_say(&entry->error, &entry->locale, SP_SAY_HOW_TO_CHOOSE);
    }
    sp_text_free(&key);
}

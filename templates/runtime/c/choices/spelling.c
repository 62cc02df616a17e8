/* Typing finds a choice by its label, in a list, a pop-up, a radio or a cycle. */
#include "choices.h"

/* Accents count, so that Côte is not taken for a Cote above it. */
int sp_picked_by(const sp_choice_list *list, sp_text typed, int from) {
    sp_text sought = sp_text_folded(typed);
    sp_label_test test = typed.count == 1 ? SP_LABEL_STARTS : SP_LABEL_IS;
    int found = sp_list_find(list, (sp_search){test, sought, from, false, typed});
    sp_text_free(&sought);
    return found < 0 && typed.count > 1 ? sp_list_index(list, typed) : found;
}

bool sp_is_one_key(const int *spelled, int count) {
    for (int i = 1; i < count; i++)
        if (spelled[i] != spelled[0]) return false;
    return true;
}

static bool is_lone_blank(sp_text key) { return key.count == 1 && key.at[0] == ' '; }

/* A whole label wins over a longer one, or Niger could not be typed below Nigeria. A repeated key
 * steps on only if no label starts with all that was typed, so that 11 finds 11. */
static int match_in_list(const sp_choice_list *list, int bar, sp_text sought, sp_text key) {
    bool is_repeated = key.count > 0 && sought.count > key.count && sought.count % key.count == 0;
    for (int i = 0; is_repeated && i < sought.count; i++)
        is_repeated = sought.at[i] == key.at[i % key.count];
    bool may_contain = !is_lone_blank(key) || !sp_is_one_key(sought.at, sought.count - 1);
    const struct {
        bool applies;
        sp_search search;
    } searches[] = {
        {true, {SP_LABEL_IS, sought, 0, false, {0}}},
        {true, {SP_LABEL_STARTS, sought, 0, false, {0}}},
        {is_repeated, {SP_LABEL_STARTS, key, bar + 1, false, {0}}},
        {may_contain, {SP_LABEL_CONTAINS, sought, 0, false, {0}}},
        {is_repeated, {SP_LABEL_CONTAINS, key, bar + 1, false, {0}}},
        {true, {SP_LABEL_IS, sought, 0, true, {0}}},
        {true, {SP_LABEL_STARTS, sought, 0, true, {0}}},
        {may_contain, {SP_LABEL_CONTAINS, sought, 0, true, {0}}},
    };
    int found = -1;
    for (size_t i = 0; found < 0 && i < sizeof searches / sizeof *searches; i++)
        if (searches[i].applies) found = sp_list_find(list, searches[i].search);
    return found;
}

int sp_spell(const sp_choice_list *list, int bar, int *spelled, int *count, sp_text typed) {
    sp_text key = sp_text_folded(typed), sought = sp_text_copy((sp_text){spelled, *count});
    for (int i = 0; i < key.count; i++) sp_text_add(&sought, key.at[i]);
    int index = typed.count > 1 ? sp_picked_by(list, typed, 0) : -1;
    if (index < 0 && sought.count <= SP_MOST_SPELLED && !is_lone_blank(sought))
        index = match_in_list(list, bar, sought, key);
    if (index >= 0) {
        *count = typed.count > 1 ? 0 : sought.count;
        memcpy(spelled, sought.at, *count * sizeof(int));
    }
    sp_text_free(&key);
    sp_text_free(&sought);
    return index;
}

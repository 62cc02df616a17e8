/* This file carries out the links that act on a field, and looks up hot keys and end keys. */
#include <stdlib.h>
#include <string.h>

#include "flow.h"

static bool is_named(const sp_item *item, const char *name) {
    return sp_is_set(name) && sp_names_match(item->field->name, name);
}

int sp_entry_index_named(const sp_entry *entry, const char *name) {
    int first = SP_NO_ITEM;
    for (int index = 0; index < entry->count; index++) {
        if (!is_named(&entry->items[index], name)) continue;
        if (sp_is_on_page(entry, &entry->items[index])) return index;
        if (first == SP_NO_ITEM) first = index;
    }
    return first;
}

/* The result is false if the link does not act on a field. */
static bool follow(sp_entry *entry, const sp_link *link) {
    const char *verb = link->verb;
    int index = sp_entry_index_named(entry, link->target);
    if (index == SP_NO_ITEM || sp_is(verb, "open") || sp_is(verb, "close")) return false;
    sp_item *item = &entry->items[index];
    if (sp_is(verb, "dim") || sp_is(verb, "enable")) item->is_dimmed = sp_is(verb, "dim");
    else if (sp_is(verb, "hide") || sp_is(verb, "show")) item->is_hidden = sp_is(verb, "hide");
    else if (sp_holds(item, SP_HOLDS_TRUTH)) {
        bool is_checked = sp_is(verb, "toggle") ? !sp_item_is_checked(item) : sp_is(verb, "check");
        sp_entry_give(entry, index, sp_text_of(is_checked ? "true" : "false"));
        sp_entry_derive(entry);
    }
    return true;
}

static void read_word(const char **next, char *word, int size) {
    *next += strspn(*next, " ");
    int length = (int)strcspn(*next, " \n");
    memcpy(word, *next, sp_min(length, size - 1));
    *next += length;
}

void sp_follow_links(sp_entry *entry, const char *links) {
    while (sp_is_set(links)) {
        sp_link link = {"", "", NULL};
        read_word(&links, link.verb, sizeof link.verb);
        read_word(&links, link.target, sizeof link.target);
        links += strcspn(links, "\n");
        if (*links) links++;
        for (char *letter = link.verb; *letter; letter++)
            if (*letter >= 'A' && *letter <= 'Z') *letter = (char)sp_lower(*letter);
        if (!*link.verb || follow(entry, &link)) continue;
        entry->effects = sp_resize(entry->effects, (entry->effect_count + 1) * sizeof link);
        entry->effects[entry->effect_count++] = link;
    }
}

static void free_action(sp_action *action) {
    free((void *)action->name);
    free((void *)action->links);
}

static int end_key_index(const sp_entry *entry, const char *key, int page) {
    int index = 0;
    while (index < entry->end_key_count &&
           !(sp_is(entry->end_keys[index].name, key) && entry->end_keys[index].page == page))
        index++;
    return index;
}

void sp_entry_add_end_key(sp_entry *entry, sp_action action) {
    int index = end_key_index(entry, action.name, action.page);
    action.name = sp_duplicate(action.name);
    action.links = sp_duplicate(action.links);
    if (index < entry->end_key_count) free_action(&entry->end_keys[index]);
    else entry->end_keys = sp_resize(entry->end_keys, ++entry->end_key_count * sizeof action);
    entry->end_keys[index] = action;
}

void sp_entry_free_end_keys(sp_entry *entry) {
    while (entry->end_key_count > 0) free_action(&entry->end_keys[--entry->end_key_count]);
    free(entry->end_keys);
}

/* Only a read of the screen has end keys and hot keys. */
const sp_action *sp_end_key_of(const sp_entry *entry, const char *key) {
    int index = end_key_index(entry, key, entry->wizard.page + 1);
    if (index == entry->end_key_count) index = end_key_index(entry, key, 0);
    if (entry->request.call != SP_READ_SCREEN || index == entry->end_key_count) return NULL;
    return &entry->end_keys[index];
}

int sp_prompt_of_key(const sp_entry *entry, const char *key) {
    if (entry->request.call != SP_READ_SCREEN || !entry->has_focus || !*key) return SP_NO_ITEM;
    for (int prompt = 0; prompt < entry->count; prompt++) {
        const sp_item *item = sp_prompted(entry, prompt);
        if (!sp_is_on_page(entry, item)) continue;
        if (item->field->key && sp_is(item->field->key, key) && sp_takes_entry(item)) return prompt;
    }
    return SP_NO_ITEM;
}

bool sp_entry_claims(const sp_entry *entry, const char *key) {
    return sp_end_key_of(entry, key) || sp_prompt_of_key(entry, key) != SP_NO_ITEM;
}

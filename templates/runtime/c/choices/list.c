/* This file builds a list of choices, and finds a choice by its value. */
#include <stdlib.h>

#include "choices.h"

uint64_t sp_text_hash(sp_text text) {
    uint64_t hash = (uint64_t)text.count + 1;
    for (int i = 0; i < text.count; i++) {
        hash = (hash + (uint64_t)text.at[i]) * 0x9e3779b97f4a7c15u;
        hash ^= hash >> 29;
    }
    return hash;
}

/* The result is the slot that has the value, or else the empty one where it belongs. */
static int *slot_of_value(const sp_choice_list *list, sp_text value) {
    for (uint64_t hash = sp_text_hash(value);; hash++) {
        int *slot = &list->slots[hash % (2 * (uint64_t)list->room)];
        if (!*slot || sp_text_compare(list->at[*slot - 1].value, value) == 0) return slot;
    }
}

static void index_choice(sp_choice_list *list, int index) {
    int *slot = slot_of_value(list, list->at[index].value);
    if (!*slot) *slot = index + 1;
}

int sp_list_index(const sp_choice_list *list, sp_text value) {
    return list->count > 0 ? *slot_of_value(list, value) - 1 : -1;
}

static void make_room_for_choice(sp_choice_list *list) {
    if (list->count < list->room) return;
    list->room = sp_max(4, 2 * list->room);
    list->at = sp_resize(list->at, list->room * sizeof *list->at);
    free(list->slots);
    list->slots = sp_zeroed(2 * list->room * sizeof *list->slots);
    for (int i = 0; i < list->count; i++) index_choice(list, i);
}

static void fold_choice(sp_listed_choice *choice, sp_text shown) {
    choice->plain = sp_text_folded(shown);
    bool is_ascii = true;
    for (int i = 0; i < shown.count; i++) is_ascii &= shown.at[i] < 0x80;
    if (!is_ascii) choice->with_e = sp_text_folded_with_e(shown);
    if (choice->with_e.count == choice->plain.count) sp_text_free(&choice->with_e);
}

void sp_list_add(sp_choice_list *list, sp_text value, sp_text label, int depth) {
    make_room_for_choice(list);
    int index = list->count++, parent = index - 1;
    while (parent >= 0 && list->at[parent].depth >= depth) parent = list->at[parent].parent;
    if (sp_text_compare(label, value) == 0) sp_text_free(&label);
    sp_listed_choice *choice = &list->at[index];
    *choice = (sp_listed_choice){.value = value, .label = label, .parent = parent, .end = index + 1};
    choice->depth = parent < 0 ? 0 : list->at[parent].depth + 1;
    for (; parent >= 0; parent = list->at[parent].parent) list->at[parent].end = index + 1;

    sp_text shown = *sp_label_at(list, index);
    fold_choice(choice, shown);
    list->cells = sp_max(list->cells, sp_text_width(shown, shown.count));
    list->has_labels |= label.count > 0;
    list->has_e |= choice->with_e.count > 0;
    list->is_tree |= choice->depth > 0;
    index_choice(list, index);
    sp_sieve_extend(list);
}

static sp_text next_choice_line(const char **lines) {
    if (!*lines) return (sp_text){0};
    int size = (int)strcspn(*lines, "\n");
    sp_text line = sp_decode((sp_encoding){SP_UTF8, NULL}, *lines, size);
    sp_text_trim_end(&line);
    *lines += size + ((*lines)[size] == '\n');
    return line;
}

/* A typed field may list the empty value, which is nothing to pick. */
void sp_list_read(sp_choice_list *list, const char *values, const char *labels, const char *depths) {
    while (sp_is_set(values)) {
        sp_text value = next_choice_line(&values), label = next_choice_line(&labels);
        char *rest = NULL;
        int depth = depths ? (int)strtol(depths, &rest, 10) : 0;
        depths = rest;
        if (value.count > 0) {
            sp_list_add(list, value, label, depth);
        } else {
            sp_text_free(&value);
            sp_text_free(&label);
        }
    }
}

void sp_list_free(sp_choice_list *list) {
    for (sp_listed_choice *choice = list->at; list->count > 0; choice++, list->count--) {
        sp_text_free(&choice->value);
        sp_text_free(&choice->label);
        sp_text_free(&choice->plain);
        sp_text_free(&choice->with_e);
    }
    free(list->at);
    free(list->slots);
    free(list->sieve);
    *list = (sp_choice_list){0};
}

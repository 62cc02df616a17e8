/* These public calls change a field's choices while the program runs. The new ones gather in a list
 * of their own, which the field takes when the program's turn is over. */
#include <limits.h>
#include <stdlib.h>

#include "../grid/grid.h"
#include "../kinds/control.h"
#include "../windows/window.h"

static int place_among(const sp_choice_list *fresh, const sp_choice_list *old, int index) {
    return index >= 0 && index < old->count ? sp_list_index(fresh, old->at[index].value) : -1;
}

/* A value stays, whether or not the new choices have it. Only a first choice that stood in for no
 * value gives way to the new first, unless the new choices have it and it was a program's or
 * is_seen. The caller frees the old list. */
static void offer_choices(sp_item *item, const sp_choice_list *fresh, bool is_seen) {
    sp_choice_list old = item->choices;
    sp_text value = sp_item_value(item);
    sp_marks opened = {0};
    for (int i = -1; (i = sp_next_mark(item->picks.opened, i + 1)) >= 0;) {
        int index = place_among(fresh, &old, i);
        if (sp_is_branch(fresh, index)) sp_set_mark(&opened, index, true);
    }
    free(item->picks.opened.bits);
    item->picks.opened = opened;
    item->top = sp_max(0, place_among(fresh, &old, item->top));
    item->picks.bar = sp_max(0, place_among(fresh, &old, item->picks.bar));
    item->choices = *fresh;

    const sp_kind *kind = sp_kind_of(item->field);
    bool was_stand_in = item->picks.is_stand_in;
    if (was_stand_in && !((is_seen || old.is_given) && sp_list_index(fresh, value) >= 0))
        value.count = 0;
    if (!sp_is_typed(item->field)) {
        sp_item_give(item, sp_text_copy(value));
        item->picks.is_stand_in |= was_stand_in && value.count > 0;
    } else if (kind->place) {
        kind->place(item);
    }
    sp_text_free(&value);
}

/* Ctrl-Z and a cancel bring back an old value, but never the old choices. */
static void offer_to_snapshot(const sp_item *item, sp_snapshot *snapshot) {
    sp_item earlier = *item;
    earlier.given = earlier.text = (sp_text){0};
    earlier.picks = (sp_picks){0};
    sp_item_restore(&earlier, snapshot);
    free(earlier.picks.opened.bits);
    earlier.picks.opened = (sp_marks){0};
    earlier.top = earlier.picks.bar = -1;
    offer_choices(&earlier, item->coming, false);
    sp_item_save(&earlier, snapshot);
    sp_text_free(&earlier.given);
    sp_text_free(&earlier.text);
    sp_picks_free(&earlier.picks);
}

void sp_take_choices(sp_entry *entry, int index) {
    sp_item *item = &entry->items[index];
    if (item->grid) sp_grid_take_choices(entry, index);
    if (!item->coming) return;
    bool is_current = item == sp_current(entry);
    offer_to_snapshot(item, &item->begun);
    if (is_current) offer_to_snapshot(item, &entry->arrival);
    sp_choice_list old = item->choices;
    sp_text before = sp_item_value(item);
    if (!item->is_reoffered) sp_text_set(&item->seen, sp_text_copy(before));
    item->is_reoffered = true;
    offer_choices(item, item->coming, entry->is_calling && sp_was_shown(entry, item));
    sp_text after = sp_item_value(item);
    if (is_current && sp_text_compare(before, after) != 0) sp_entry_arrive(entry, entry->prompt);
    sp_text_free(&before);
    sp_text_free(&after);
    sp_list_free(&old);
    free(item->coming);
    item->coming = NULL;
}

void sp_forget_coming(sp_choice_list **coming) {
    if (*coming) sp_list_free(*coming);
    free(*coming);
    *coming = NULL;
}

static sp_message choice_refusal;

/* The result is null, and choice_refusal says why, unless the field or the column takes choices. */
static sp_item *field_with_choices(sp_window *window, const char *name,
                                   const sp_binding **binding) {
    sp_entry *entry = &window->view.entry;
    int index;
    sp_item *column = sp_column_at_path(entry, name, &index);
    if (column && sp_takes_choices(column->field)) {
        /* A field has its first value before any new choices, and so has a grid its rows. */
        if (window->is_open && !sp_array_is_loaded(window->bindings[index].array))
            sp_binding_load(&window->bindings[index], entry, index);
        int place = (int)((sp_column *)column - entry->items[index].grid->columns);
        *binding = sp_array_binding(window->bindings[index].array, place);
        return column;
    }
    for (int i = 0; sp_is_set(name) && i < entry->count; i++) {
        const sp_field *field = entry->items[i].field;
        *binding = &window->bindings[i];
        if (sp_names_match(field->name, name) && sp_takes_choices(field)) return &entry->items[i];
    }
    sp_say(&choice_refusal, &entry->locale, SP_SAY_TAKES_NO_CHOICES, "field", name ? name : "");
    return NULL;
}

static void start_coming(sp_item *item) {
    sp_forget_coming(&item->coming);
    item->coming = sp_zeroed(sizeof *item->coming);
    item->coming->is_given = true;
}

const char *sp_clear_choices(sp_window *window, const char *field) {
    const sp_binding *binding;
    sp_item *item = field_with_choices(window, field, &binding);
    if (!item) return choice_refusal.text;
    start_coming(item);
    return NULL;
}

static sp_text choice_text(const sp_item *item, const char *bytes) {
    sp_text text = sp_decode(item->encoding, bytes ? bytes : "", bytes ? (int)strlen(bytes) : 0);
    sp_text_trim_end(&text);
    return text;
}

const char *sp_add_choice(sp_window *window, const char *field, const char *value,
                          const char *label, int depth) {
    const sp_binding *binding;
    sp_item *item = field_with_choices(window, field, &binding);
    if (!item) return choice_refusal.text;
    int capacity = binding->storage == SP_AS_TEXT ? binding->size - 1 : INT_MAX;
    sp_text text = choice_text(item, value);
    const sp_choice_list *list = item->coming ? item->coming : &item->choices;
    if (!sp_check_new_choice(item, list, text, depth, capacity, &choice_refusal)) {
        sp_text_free(&text);
        return choice_refusal.text;
    }
    if (!item->coming) start_coming(item);
    for (int i = item->coming->count; i < list->count; i++)
        sp_list_add(item->coming, sp_text_copy(list->at[i].value), sp_text_copy(list->at[i].label),
                    list->at[i].depth);
    sp_list_add(item->coming, text, choice_text(item, label), depth);
    return NULL;
}

static int index_of_choice(const sp_item *item) {
    return sp_kind_of(item->field)->is_control ? sp_bar_in(item) : sp_matching_choice(item);
}

/* In a column, this is about the cell in the current row. */
int sp_choice_index(sp_window *window, const char *field) {
    sp_entry *entry = &window->view.entry;
    int index;
    const sp_item *column = sp_column_at_path(entry, field, &index);
    if (column) {
        const sp_grid *grid = entry->items[index].grid;
        sp_take_choices(entry, index);
        if (window->is_open) sp_binding_load(&window->bindings[index], entry, index);
        const sp_row *row = sp_row_at(grid, grid->now.at);
        int place = (int)((const sp_column *)column - grid->columns);
        sp_item cell = sp_cell_view(grid, row ? row : grid->blank, place);
        return index_of_choice(&cell);
    }
    for (int i = 0; sp_is_set(field) && i < entry->count; i++) {
        const sp_item *item = &entry->items[i];
        if (!sp_names_match(item->field->name, field)) continue;
        sp_take_choices(entry, i);
        /* A closed window's record may be gone. */
        if (window->is_open) sp_binding_load(&window->bindings[i], entry, i);
        return index_of_choice(item);
    }
    return -1;
}

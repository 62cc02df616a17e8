/* These public calls change a field's choices while the program runs. */
#include "../kinds/control.h"
#include "../windows/window.h"

static sp_item *item_with_choices(const sp_window *window, const char *name) {
    const sp_entry *entry = &window->view.entry;
    for (int i = 0; i < entry->count; i++)
        if (sp_names_match(entry->items[i].field->name, name)) return &entry->items[i];
    return NULL;
}

const char *sp_clear_choices(sp_window *window, const char *field) {
    sp_item *item = item_with_choices(window, field);
    if (!item) return "No field of that name takes choices.";
    while (item->choice_count > 0) sp_text_free(&item->choices[--item->choice_count]);
    return sp_field_set(item->field, "choices", NULL), NULL;
}

const char *sp_add_choice(sp_window *window, const char *field, const char *value,
                          const char *label, int depth) {
    sp_item *item = item_with_choices(window, field);
    if (!item) return "No field of that name takes choices.";
    (void)label, (void)depth;
    sp_add_choices(item, value);
    return NULL;
}

int sp_choice_index(sp_window *window, const char *field) {
    const sp_item *item = item_with_choices(window, field);
    return item ? sp_chosen(item) : -1;
}

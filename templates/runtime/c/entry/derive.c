/* This file evaluates a field's formula, when and rule, which depend on the values of other
 * fields. */
#include <string.h>

#include "../grid/grid.h"

/* No file that passes its checks needs this many passes between its grids and its formulas. */
enum { MOST_PASSES = 100 };

static const sp_item *find(void *context, const char *name, int size);

sp_scope sp_entry_scope(sp_entry *entry) {
    return (sp_scope){find, entry, entry->today, entry->second, &entry->locale, NULL};
}

/* A formula is computed when it is first read, so formulas may use one another in any order. */
static const sp_item *computed(sp_entry *entry, sp_item *item) {
    if (!item->is_stale) return item;
    item->is_stale = false;
    sp_scope scope = sp_entry_scope(entry);
    sp_item_give(item, sp_expression_value(item, &scope));
    return item;
}

static const sp_item *find(void *context, const char *name, int size) {
    sp_entry *entry = context;
    for (int i = 0; i < entry->count; i++) {
        const char *other = entry->items[i].field->name;
        if (other && strncmp(other, name, size) == 0 && !other[size])
            return computed(entry, &entry->items[i]);
    }
    return NULL;
}

static void derive_fields(sp_entry *entry) {
    sp_scope scope = sp_entry_scope(entry);
    for (int i = 0; i < entry->count; i++)
        entry->items[i].is_stale = sp_is_set(entry->items[i].field->formula);
    for (int i = 0; i < entry->count; i++) {
        const char *when = computed(entry, &entry->items[i])->field->when;
        entry->items[i].is_off = sp_is_set(when) && sp_expression_truth(when, &scope) != SP_YES;
    }
    for (int i = 0; i < entry->wizard.count; i++) {
        sp_page *page = &entry->wizard.pages[i];
        page->is_off = sp_is_set(page->when) && sp_expression_truth(page->when, &scope) != SP_YES;
    }
    sp_pages_mark_skipped(entry);
}

/* Formulas read the totals of grids, whose rows may read formulas, so the two take turns until
 * nothing changes. */
void sp_entry_derive(sp_entry *entry) {
    for (int i = 0; i < entry->count; i++) sp_grid_commit(entry, &entry->items[i]);
    bool is_changed = true;
    for (int pass = 0; is_changed && pass < MOST_PASSES; pass++) {
        derive_fields(entry);
        is_changed = false;
        for (int i = 0; i < entry->count; i++)
            if (entry->items[i].grid) is_changed |= sp_grid_derive(entry, &entry->items[i]);
    }
}

bool sp_entry_check_rule(sp_entry *entry, const sp_item *item) {
    const sp_field *field = item->field;
    sp_scope scope = sp_entry_scope(entry);
    if (!sp_is_set(field->rule) || sp_expression_truth(field->rule, &scope) != SP_NO) return true;
    if (sp_is_set(field->error)) return sp_refuse(&entry->error, "%s", field->error);
    return sp_say_about(&entry->error, item, SP_SAY_BREAKS_RULE);
}

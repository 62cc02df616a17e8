/* A field that refused a key may hold another value than was meant, so it stops the record once. */
#include <stdio.h>
#include <stdlib.h>

#include "../grid/grid.h"

void sp_doubt_add(sp_doubt *doubt, const sp_field *field, sp_text typed, const char *reason) {
    doubt->is_set = true;
    if (field->secret) return;
    for (int i = 0; i < typed.count && doubt->count <= SP_MOST_REFUSED; i++)
        doubt->refused[doubt->count++] = sp_is_printable(typed.at[i]) ? typed.at[i] : '?';
    int room = (int)sizeof doubt->reason - 1;
    if (!*doubt->reason) snprintf(doubt->reason, sizeof doubt->reason, "%.*s", room, reason);
}

bool sp_check_doubt(sp_item *item, sp_message *why) {
    sp_doubt doubt = item->doubt;
    if (!doubt.is_set) return true;
    sp_item_trust(item);
    if (*doubt.reason) return sp_say_about(why, item, SP_SAY_IN_DOUBT, "reason", doubt.reason);
    if (doubt.count == 0) return sp_say_about(why, item, SP_SAY_NOT_ALL_TAKEN);
    doubt.refused[SP_MOST_REFUSED] = SP_ELLIPSIS;
    char *shown = sp_text_utf8((sp_text){doubt.refused, doubt.count});
    sp_say_about(why, item, SP_SAY_NOT_TAKEN, "keys", shown);
    free(shown);
    return false;
}

static sp_unsettled **unsettled_at(sp_unsettled **link, const sp_field *field, int record) {
    while (*link &&
           ((*link)->row != field->row || (*link)->col != field->col || (*link)->record != record))
        link = &(*link)->next;
    return link;
}

static void drop_doubt(sp_unsettled **link) {
    sp_unsettled *dropped = *link;
    *link = dropped->next;
    sp_text_free(&dropped->value);
    free(dropped);
}

static void keep_doubt(sp_entry *entry, const sp_item *item, int record) {
    sp_unsettled **link = unsettled_at(&entry->unsettled, item->field, record);
    if (*link) drop_doubt(link);
    sp_doubt doubt = item->doubt;
    /* The record has no room for what was typed, so none of it was taken. */
    if (sp_item_is_unreadable(item)) sp_doubt_add(&doubt, item->field, item->text, "");
    if (!doubt.is_set) return;
    sp_unsettled *kept = sp_zeroed(sizeof *kept);
    *kept = (sp_unsettled){item->field->row, item->field->col, record, sp_item_value(item), doubt,
                           entry->unsettled};
    entry->unsettled = kept;
}

static void keep_cell_doubts(sp_entry *entry, const sp_grid *grid) {
    for (int at = 0, record = 0; at < grid->now.rows.count; at++) {
        const sp_row *row = sp_row_at(grid, at);
        for (int column = 0; row->is_entered && column < grid->width; column++) {
            sp_item cell = sp_cell_view(grid, row, column);
            keep_doubt(entry, &cell, record);
        }
        record += row->is_entered;
    }
}

void sp_entry_keep_doubts(sp_entry *entry) {
    for (int i = 0; i < entry->count; i++) {
        if (entry->items[i].grid) keep_cell_doubts(entry, entry->items[i].grid);
        else keep_doubt(entry, &entry->items[i], 0);
    }
}

void sp_entry_renew_doubt(sp_entry *entry, sp_item *item) {
    sp_entry_renew_cell_doubt(entry, item, 0);
}

void sp_entry_renew_cell_doubt(sp_entry *entry, sp_item *item, int record) {
    sp_unsettled **link = unsettled_at(&entry->unsettled, item->field, record);
    if (!*link) return;
    sp_text value = sp_item_value(item), kept = (*link)->value;
    /* A 0 that was typed comes back from the record as no number. */
    bool is_same =
        sp_text_compare(value, kept) == 0 || (value.count == 0 && sp_number_is_zero(kept));
    if (is_same) item->doubt = (*link)->doubt;
    sp_text_free(&value);
    drop_doubt(link);
}

void sp_entry_forget_doubts(sp_entry *entry) {
    while (entry->unsettled) drop_doubt(&entry->unsettled);
}

bool sp_warns_unkept(sp_entry *entry, const sp_item *item, int at) {
    if (!sp_item_is_unreadable(item)) return false;
    sp_unsettled **link = unsettled_at(&entry->unkept, item->field, at);
    if (*link && sp_text_compare((*link)->value, item->text) == 0) return false;
    if (!*link) {
        *link = sp_zeroed(sizeof **link);
        **link = (sp_unsettled){.row = item->field->row, .col = item->field->col, .record = at};
    }
    sp_text_set(&(*link)->value, sp_text_copy(item->text));
    sp_say_about(&entry->error, item, SP_SAY_CANNOT_KEEP);
    return true;
}

void sp_entry_forget_unkept(sp_entry *entry) {
    while (entry->unkept) drop_doubt(&entry->unkept);
}

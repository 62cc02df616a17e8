/* A program names a column as "Lines.Unit", and gives all its cells new choices through this file. */
#include <stdlib.h>

#include "../kinds/control.h"
#include "grid.h"

sp_item *sp_column_at_path(const sp_entry *entry, const char *path, int *index) {
    const char *dot = path ? strchr(path, '.') : NULL;
    if (!dot) return NULL;
    char *grid_name = sp_duplicate(path);
    grid_name[dot - path] = 0;
    *index = sp_entry_index_named(entry, grid_name);
    free(grid_name);
    sp_grid *grid = *index == SP_NO_ITEM ? NULL : entry->items[*index].grid;
    for (int i = 0; grid && i < grid->width; i++)
        if (sp_names_match(grid->columns[i].item.field->name, dot + 1)) return &grid->columns[i].item;
    return NULL;
}

/* Every value stays. A control that has none, as in a new row, gets the first of the choices. */
static void fill_empty_control(sp_entry *entry, sp_grid *grid, sp_row **row, int column) {
    if (!sp_kind_of(grid->columns[column].item.field)->is_control) return;
    if ((*row)->is_entered && (*row)->cells[column].given.count > 0) return;
    sp_row_unshare(row);
    sp_cell_give(grid, *row, column, (sp_text){0});
    sp_row *derived = sp_row_derived(entry, grid, *row);
    sp_row_release(*row);
    *row = derived;
}

static void take_column_choices(sp_entry *entry, sp_item *item, int column) {
    sp_grid *grid = item->grid;
    sp_item *blank = &grid->columns[column].item;
    bool is_current = item == sp_current_field(entry) && item->cell && grid->now.column == column;
    sp_text before = is_current ? sp_item_value(item->cell) : (sp_text){0};
    sp_choice_list old = blank->choices;
    blank->choices = *blank->coming;
    free(blank->coming);
    blank->coming = NULL;
    fill_empty_control(entry, grid, &grid->blank, column);
    sp_rows rows = sp_rows_slice(grid->now.rows, 0, grid->now.rows.count);
    item->is_reoffered = true;
    for (int at = 0; at < rows.count; at++) {
        bool was_empty = rows.at[at]->is_entered && rows.at[at]->cells[column].given.count == 0;
        fill_empty_control(entry, grid, &rows.at[at], column);
        item->fills_cell |= was_empty && rows.at[at]->cells[column].given.count > 0;
    }
    sp_grid_splice(item, 0, rows.count, rows);
    sp_rows_free(&rows);
    sp_list_free(&old);
    if (is_current && sp_text_compare(before, sp_row_at(grid, grid->now.at)->cells[column].value) != 0)
        sp_entry_arrive(entry, entry->prompt);
    sp_text_free(&before);
}

void sp_grid_take_choices(sp_entry *entry, int index) {
    sp_item *item = &entry->items[index];
    for (int i = 0; i < item->grid->width; i++)
        if (item->grid->columns[i].item.coming) take_column_choices(entry, item, i);
}

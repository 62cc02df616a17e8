/* This file puts rows from outside into a grid: the program's, or those that were last entered. */
#include "grid.h"

/* A cell that already holds its value keeps all that was typed in it, and any doubt. */
bool sp_cell_supply(const sp_item *item, sp_row *row, int column, sp_text value) {
    sp_grid_cell *held = &row->cells[column];
    sp_item cell = sp_cell_copy(item->grid, row, column);
    sp_item_give(&cell, value);
    bool is_same = sp_text_compare(cell.given, held->value) == 0;
    if (!is_same && sp_hides_zero(item, &cell, cell.given)) {
        sp_item_give(&cell, (sp_text){0});
        is_same = held->value.count == 0 || sp_text_compare(cell.given, held->value) == 0;
    }
    if (!is_same) sp_cell_set(held, &cell);
    sp_cell_free(&cell);
    return !is_same;
}

static sp_rows entered_rows(const sp_grid *grid) {
    sp_rows entered = {0};
    for (int at = 0; at < grid->now.rows.count; at++) {
        sp_row *row = sp_row_at(grid, at);
        if (row->is_entered) sp_rows_add(&entered, sp_row_shared(row));
    }
    return entered;
}

typedef struct {
    sp_item *item;
    int count;
    sp_supplier supply;
    void *source;
} given_records;

static bool record_changes_row(given_records given, int record, sp_row *row) {
    sp_row *tried = sp_row_shared(row);
    bool is_changed = given.supply(given.source, given.item, record, &tried);
    sp_row_release(tried);
    return is_changed;
}

/* This counts the last rows that the last records leave unchanged, and the first records do not. */
static int unchanged_at_end(given_records given, sp_rows entered) {
    int most = sp_min(entered.count, given.count), head = 0, tail = 0;
    while (head < most && !record_changes_row(given, head, entered.at[head])) head++;
    while (head + tail < most &&
           !record_changes_row(given, given.count - 1 - tail, entered.at[entered.count - 1 - tail]))
        tail++;
    return tail;
}

/* The result has the row that each record goes into. The unchanged rows at the end move with all
 * their state and the cursor, and empty rows go. */
static sp_rows recounted_rows(given_records given) {
    sp_grid *grid = given.item->grid;
    sp_rows entered = entered_rows(grid), rows = {0};
    int tail = unchanged_at_end(given, entered);
    int staying = entered.count - tail, shift = given.count - entered.count;
    for (int record = 0; record < given.count; record++) {
        sp_row *row = record < staying ? entered.at[record] : grid->blank;
        if (record >= given.count - tail) row = entered.at[record - shift];
        sp_rows_add(&rows, sp_row_shared(row));
    }
    int above = sp_entered_above(grid, grid->now.at);
    grid->now.at = tail > 0 && above >= staying ? above + shift : above;
    sp_rows_free(&entered);
    return rows;
}

/* The records go into the entered rows, in order. */
bool sp_grid_supply(sp_item *item, int count, sp_supplier supply, void *source) {
    sp_grid *grid = item->grid;
    bool is_recounted = count != grid->entered, is_changed = is_recounted;
    sp_rows rows = is_recounted ? recounted_rows((given_records){item, count, supply, source})
                                : sp_rows_slice(grid->now.rows, 0, grid->now.rows.count);
    for (int at = 0, record = 0; at < rows.count; at++) {
        bool is_new = !rows.at[at]->is_entered;
        if (is_new && !is_recounted) continue;
        if (supply(source, item, record++, &rows.at[at]) || is_new)
            is_changed = rows.at[at]->is_entered = rows.at[at]->is_given = true;
    }
    if (is_changed) {
        sp_grid_forget_paste(grid);
        sp_text_free(&grid->inputs);
    }
    if (is_recounted) sp_grid_forget_deletions(grid);
    sp_grid_splice(item, 0, grid->now.rows.count, rows);
    sp_rows_free(&rows);
    return is_changed;
}

void sp_grid_remember(const sp_item *item, sp_previous *previous) {
    if (!item->field->dupe) return;
    sp_previous_forget_rows(previous);
    previous->grid = sp_zeroed(sizeof(sp_grid_state));
    previous->grid->rows = entered_rows(item->grid);
}

void sp_previous_forget_rows(sp_previous *previous) {
    sp_grid_state_release(previous->grid);
    previous->grid = NULL;
}

/* An empty number comes back as 0, as it would from a record. */
static bool supply_previous_row(void *source, const sp_item *item, int record, sp_row **row) {
    const sp_row *previous = ((const sp_rows *)source)->at[record];
    bool is_changed = false;
    sp_row_unshare(row);
    for (int i = 0; i < sp_min(item->grid->width, previous->width); i++) {
        const sp_item *column = &item->grid->columns[i].item;
        if (sp_is_set(column->field->formula)) continue;
        sp_text value = previous->cells[i].value;
        value = sp_is_number(column) && value.count == 0 ? sp_text_of("0") : sp_text_copy(value);
        is_changed |= sp_cell_supply(item, *row, i, value);
    }
    return is_changed;
}

void sp_grid_give_default(sp_item *item, const sp_previous *previous) {
    if (item->grid->misfit_count) return;
    if (!previous || !previous->grid) sp_grid_clear(item);
    else sp_grid_supply(item, sp_min(previous->grid->rows.count, item->field->max_rows),
                        supply_previous_row, &previous->grid->rows);
}

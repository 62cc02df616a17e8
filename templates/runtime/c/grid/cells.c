/* This file makes and shares a grid's rows, and turns their cells into items and back. */
#include <stdlib.h>

#include "../dates/dates.h"
#include "grid.h"

static void *bytes_copy(const void *bytes, size_t size) {
    return bytes ? memcpy(sp_resize(NULL, size), bytes, size) : NULL;
}

sp_row *sp_row_shared(sp_row *row) {
    row->users++;
    return row;
}

sp_row *sp_row_copy(const sp_row *row) {
    sp_row *copy = bytes_copy(row, sizeof *row + row->width * sizeof(sp_grid_cell));
    copy->users = 1;
    copy->is_recorded = false;
    copy->record = bytes_copy(row->record, row->record_size);
    for (sp_grid_cell *cell = copy->cells; cell < copy->cells + row->width; cell++) {
        cell->given = sp_text_copy(cell->given);
        cell->text = sp_text_copy(cell->text);
        cell->value = sp_text_copy(cell->value);
        cell->recorded = sp_text_copy(cell->recorded);
        cell->doubt = bytes_copy(cell->doubt, sizeof(sp_doubt));
    }
    return copy;
}

void sp_row_release(sp_row *row) {
    if (!row || --row->users > 0) return;
    for (sp_grid_cell *cell = row->cells; cell < row->cells + row->width; cell++) {
        sp_text_free(&cell->given);
        sp_text_free(&cell->text);
        sp_text_free(&cell->value);
        sp_text_free(&cell->recorded);
        free(cell->doubt);
    }
    free(row->record);
    free(row);
}

void sp_row_unshare(sp_row **row) {
    sp_row *copy = sp_row_copy(*row);
    sp_row_release(*row);
    *row = copy;
}

void sp_rows_add(sp_rows *rows, sp_row *row) {
    rows->at = sp_resize(rows->at, (rows->count + 1) * sizeof row);
    rows->at[rows->count++] = row;
}

sp_rows sp_rows_slice(sp_rows rows, int from, int to) {
    sp_rows slice = {NULL, sp_max(0, sp_min(to, rows.count) - from)};
    slice.at = sp_resize(NULL, slice.count * sizeof(sp_row *));
    for (int i = 0; i < slice.count; i++) slice.at[i] = sp_row_shared(rows.at[from + i]);
    return slice;
}

void sp_rows_free(sp_rows *rows) {
    while (rows->count > 0) sp_row_release(rows->at[--rows->count]);
    free(rows->at);
    rows->at = NULL;
}

sp_item sp_cell_view(const sp_grid *grid, const sp_row *row, int column) {
    const sp_grid_cell *cell = &row->cells[column];
    sp_item item = grid->columns[column].item;
    item.given = cell->given;
    item.text = cell->text;
    item.unseen = cell->unseen;
    item.top = cell->top;
    item.picks = (sp_picks){0};
    item.is_edited = cell->is_edited;
    item.is_chosen = cell->is_chosen;
    if (cell->doubt) item.doubt = *cell->doubt;
    return item;
}

sp_item sp_cell_copy(const sp_grid *grid, const sp_row *row, int column) {
    sp_item item = sp_cell_view(grid, row, column);
    item.given = sp_text_copy(item.given);
    item.text = sp_text_copy(item.text);
    return item;
}

void sp_cell_free(sp_item *copy) {
    sp_text_free(&copy->given);
    sp_text_free(&copy->text);
    sp_picks_free(&copy->picks);
}

static bool is_same_doubt(const sp_doubt *kept, const sp_doubt *doubt) {
    if (!kept || !doubt->is_set) return !kept && !doubt->is_set;
    return kept->count == doubt->count && sp_is(kept->reason, doubt->reason) &&
           memcmp(kept->refused, doubt->refused, doubt->count * sizeof(int)) == 0;
}

bool sp_cell_is(const sp_grid_cell *cell, const sp_item *item) {
    return cell->is_edited == item->is_edited && cell->is_chosen == item->is_chosen &&
           cell->top == item->top && cell->unseen.has_century == item->unseen.has_century &&
           cell->unseen.century == item->unseen.century &&
           cell->unseen.second == item->unseen.second && is_same_doubt(cell->doubt, &item->doubt) &&
           sp_text_compare(cell->text, item->text) == 0 &&
           sp_text_compare(cell->given, item->given) == 0;
}

void sp_cell_set(sp_grid_cell *cell, const sp_item *item) {
    sp_text_set(&cell->value, sp_item_value(item));
    sp_text_set(&cell->given, sp_text_copy(item->given));
    sp_text_set(&cell->text, sp_text_copy(item->text));
    cell->unseen = item->unseen;
    cell->top = item->top;
    cell->is_edited = item->is_edited;
    cell->is_chosen = item->is_chosen;
    free(cell->doubt);
    cell->doubt = item->doubt.is_set ? bytes_copy(&item->doubt, sizeof item->doubt) : NULL;
}

void sp_cell_give(const sp_grid *grid, sp_row *row, int column, sp_text value) {
    sp_item item = sp_cell_copy(grid, row, column);
    sp_item_give(&item, value);
    sp_cell_set(&row->cells[column], &item);
    sp_cell_free(&item);
}

bool sp_takes_cell(const sp_grid *grid, const sp_row *row, int column) {
    return !grid->columns[column].item.field->display && !row->cells[column].is_off;
}

static bool is_touched(const sp_grid_cell *cell) { return cell->is_edited || cell->is_chosen; }

static bool holds_something(const sp_grid *grid, const sp_row *row, int column) {
    sp_item item = sp_cell_view(grid, row, column);
    if (sp_is_set(item.field->formula)) return false;
    return sp_holds(&item, SP_HOLDS_TRUTH) ? sp_item_is_checked(&item) : !sp_item_is_empty(&item);
}

static sp_text first_value_of(const sp_grid *grid, int column, const sp_row *above) {
    const sp_item *item = &grid->columns[column].item;
    if (item->field->dupe && above) return sp_text_copy(above->cells[column].value);
    return sp_value_of_key(item, item->field->initial, false);
}

/* A row is entered while it holds something that the person or the program put there. Its other
 * cells get their first values at that moment, and lose them if it is emptied again. */
sp_row *sp_row_with_cell(const sp_grid *grid, const sp_row *before, int column, const sp_item *cell,
                         const sp_row *above) {
    sp_row *row = sp_row_copy(before);
    sp_cell_set(&row->cells[column], cell);
    /* To pass through an empty row that the program gave does not take it out. */
    row->is_entered = row->is_given && !is_touched(&row->cells[column]);
    for (int i = 0; i < row->width && !row->is_entered; i++)
        row->is_entered =
            (row->is_given || is_touched(&row->cells[i])) && holds_something(grid, row, i);
    if (row->is_entered == before->is_entered) return row;
    row->is_given = false;
    for (int i = 0; i < row->width; i++) {
        if (is_touched(&row->cells[i])) continue;
        sp_cell_give(grid, row, i, row->is_entered ? first_value_of(grid, i, above) : (sp_text){0});
    }
    return row;
}

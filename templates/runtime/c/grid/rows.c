/* This file changes a grid's rows and the cursor's place in them. It keeps the waiting row, the
 * count and the sums right. */
#include <stdlib.h>

#include "grid.h"

int sp_used_rows(const sp_grid *grid) {
    int used = grid->now.rows.count;
    while (used > 0 && !grid->now.rows.at[used - 1]->is_entered) used--;
    return used;
}

const sp_row *sp_row_above(const sp_grid *grid, int at) {
    while (--at >= 0)
        if (grid->now.rows.at[at]->is_entered) return grid->now.rows.at[at];
    return NULL;
}

int sp_entered_above(const sp_grid *grid, int at) {
    int count = 0;
    while (--at >= 0) count += grid->now.rows.at[at]->is_entered;
    return count;
}

/* The sum and the number get the same decimals, so that the sum's denominator never grows. */
static void tally_cell(sp_column *column, sp_text value, int sign) {
    if (value.count == 0) return;
    if (sp_number_decimals(value) > column->decimals) {
        column->decimals = sp_number_decimals(value);
        sp_fraction finer = sp_fraction_round(column->sum, column->decimals);
        sp_fraction_free(&column->sum);
        column->sum = finer;
    }
    sp_text padded = sp_number_pad(value, column->decimals);
    sp_fraction number = sp_fraction_of(padded), before = column->sum;
    column->sum = sp_fraction_add(before, sign > 0 ? number : sp_fraction_negated(number));
    column->filled += sign;
    sp_fraction_free(&before);
    sp_fraction_free(&number);
    sp_text_free(&padded);
}

/* Either row may be null. */
static void tally_change(sp_grid *grid, const sp_row *before, const sp_row *after) {
    if (before == after) return;
    bool was_in = before && before->is_entered, is_in = after && after->is_entered;
    grid->entered += is_in - was_in;
    for (int i = 0; i < grid->width; i++) {
        sp_text old = was_in ? before->cells[i].value : (sp_text){0};
        sp_text now = is_in ? after->cells[i].value : (sp_text){0};
        if (!sp_is_number(&grid->columns[i].item) || sp_text_compare(old, now) == 0) continue;
        tally_cell(&grid->columns[i], old, -1);
        tally_cell(&grid->columns[i], now, 1);
    }
}

static void take_up_cell(sp_item *item) {
    sp_grid *grid = item->grid;
    const sp_row *row = sp_row_at(grid, grid->now.at);
    bool is_in_cell = row && grid->now.column >= 0 && grid->now.column < grid->width;
    item->cell = is_in_cell ? &grid->cell : NULL;
    if (!is_in_cell) return;
    sp_cell_free(&grid->cell);
    grid->cell = sp_cell_copy(grid, row, grid->now.column);
}

/* One row waits after the last that is entered, if there is room. The cursor's row stays too. */
static void keep_waiting_row(sp_item *item) {
    sp_grid *grid = item->grid;
    sp_rows *rows = &grid->now.rows;
    int used = sp_used_rows(grid);
    int wanted = sp_is_table(item) ? used : sp_min(used + 1, item->field->max_rows);
    int length = sp_max(wanted, sp_min(grid->now.at + 1, rows->count));
    while (rows->count < length) sp_rows_add(rows, sp_row_shared(grid->blank));
    while (rows->count > length) {
        tally_change(grid, rows->at[rows->count - 1], NULL);
        sp_row_release(rows->at[--rows->count]);
    }
    item->top = sp_clamped(item->top, length - sp_rows_in_sight(item));
    grid->now.at = sp_clamped(grid->now.at, length - 1);
}

static void replace_rows(sp_grid *grid, int at, int count, sp_rows added) {
    sp_rows *rows = &grid->now.rows;
    at = sp_min(at, rows->count);
    count = sp_min(count, rows->count - at);
    for (int i = 0; i < added.count; i++) sp_row_shared(added.at[i]);
    for (int i = 0; i < sp_max(count, added.count); i++) {
        sp_row *removed = i < count ? rows->at[at + i] : NULL;
        tally_change(grid, removed, i < added.count ? added.at[i] : NULL);
        sp_row_release(removed);
    }
    if (added.count != count) {
        rows->at = sp_resize(rows->at, (rows->count + added.count) * sizeof(sp_row *));
        memmove(rows->at + at + added.count, rows->at + at + count,
                (rows->count - at - count) * sizeof(sp_row *));
        rows->count += added.count - count;
    }
    for (int i = 0; i < added.count; i++) rows->at[at + i] = added.at[i];
}

void sp_grid_splice(sp_item *item, int at, int count, sp_rows added) {
    replace_rows(item->grid, at, count, added);
    keep_waiting_row(item);
    take_up_cell(item);
}

void sp_grid_forget_paste(sp_grid *grid) {
    sp_rows_free(&grid->now.pasted.rows);
    grid->now.pasted.count = 0;
}

void sp_grid_forget_deletions(sp_grid *grid) {
    while (grid->now.deleted_count > 0)
        sp_rows_free(&grid->now.deleted[--grid->now.deleted_count].rows);
}

void sp_grid_mark_changed(sp_grid *grid) {
    grid->now.is_unannounced = true;
    sp_grid_forget_paste(grid);
}

void sp_grid_place(sp_item *item, sp_place place) {
    sp_grid_state *now = &item->grid->now;
    int from = now->at;
    now->at = place.at;
    now->column = now->aim = place.column;
    now->is_steered = false;
    /* Empty rows below the waiting row were kept only for the cursor. */
    if (place.at < from && from > sp_used_rows(item->grid)) keep_waiting_row(item);
    take_up_cell(item);
}

/* This finds the first cell that takes entry, from that column on in that direction. */
static int cell_from(const sp_grid *grid, const sp_row *row, int column, int step) {
    for (; row && column >= 0 && column < grid->width; column += step)
        if (sp_takes_cell(grid, row, column)) return column;
    return SP_NO_COLUMN;
}

int sp_grid_seat_of(const sp_grid *grid) {
    const sp_grid_state *now = &grid->now;
    const sp_row *row = sp_row_at(grid, now->at);
    if (now->column != SP_NO_COLUMN && cell_from(grid, row, now->column, 1) == now->column)
        return now->column;
    int after = cell_from(grid, row, now->aim, 1);
    return after == SP_NO_COLUMN ? cell_from(grid, row, now->aim, -1) : after;
}

void sp_grid_seat(sp_item *item) {
    int seat = sp_grid_seat_of(item->grid);
    if (seat == item->grid->now.column) return;
    item->grid->now.column = seat;
    take_up_cell(item);
}

bool sp_grid_next_place(const sp_item *item, int step, sp_place *place) {
    const sp_grid *grid = item->grid;
    if (!grid || sp_is_table(item)) return false;
    int at = grid->now.at, column = grid->now.column;
    const sp_row *row = sp_row_at(grid, at);
    if (step > 0 && at >= sp_used_rows(grid) && column == cell_from(grid, row, 0, 1)) return false;
    if (column != SP_NO_COLUMN) column = cell_from(grid, row, column + step, step);
    while (column == SP_NO_COLUMN && (row = sp_row_at(grid, at += step)))
        column = cell_from(grid, row, step > 0 ? 0 : grid->width - 1, step);
    *place = (sp_place){at, column};
    return column != SP_NO_COLUMN;
}

void sp_grid_enter_from(sp_item *item, int step) {
    sp_grid *grid = item->grid;
    if (!grid || sp_is_table(item)) return;
    if (grid->now.is_steered) {
        grid->now.is_steered = false;
        return;
    }
    int at = step > 0 ? 0 : sp_min(sp_used_rows(grid), grid->now.rows.count - 1);
    bool is_at_end = step < 0 && sp_row_at(grid, at)->is_entered;
    sp_grid_place(item, (sp_place){at, is_at_end ? grid->width - 1 : 0});
}

static sp_undo undo_copy(sp_undo undo) {
    return (sp_undo){undo.at, undo.count, sp_rows_slice(undo.rows, 0, undo.rows.count)};
}

static sp_grid_state state_copy(sp_grid_state state) {
    sp_undo *deleted = sp_resize(NULL, state.deleted_count * sizeof *deleted);
    for (int i = 0; i < state.deleted_count; i++) deleted[i] = undo_copy(state.deleted[i]);
    state.deleted = deleted;
    state.pasted = undo_copy(state.pasted);
    state.rows = sp_rows_slice(state.rows, 0, state.rows.count);
    return state;
}

void sp_grid_state_free(sp_grid_state *state) {
    sp_rows_free(&state->rows);
    sp_rows_free(&state->pasted.rows);
    for (int i = 0; i < state->deleted_count; i++) sp_rows_free(&state->deleted[i].rows);
    free(state->deleted);
}

void sp_grid_state_release(sp_grid_state *saved) {
    if (saved) sp_grid_state_free(saved);
    free(saved);
}

sp_grid_state *sp_grid_save(const sp_item *item) {
    sp_grid_state *saved = sp_zeroed(sizeof *saved);
    *saved = state_copy(item->grid->now);
    return saved;
}

/* The saved rows may have been worked out from other inputs than the present ones. */
void sp_grid_restore(sp_item *item, const sp_grid_state *saved) {
    sp_grid *grid = item->grid;
    replace_rows(grid, 0, grid->now.rows.count, saved->rows);
    sp_grid_state_free(&grid->now);
    grid->now = state_copy(*saved);
    sp_text_free(&grid->inputs);
    keep_waiting_row(item);
    take_up_cell(item);
}

void sp_grid_clear(sp_item *item) { sp_grid_restore(item, &(sp_grid_state){0}); }

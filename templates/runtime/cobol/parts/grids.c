/* This file copies the rows that have changed between a grid's table and its mirror. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "gs.h"

void gs_define_grid(const sp_field *definition) {
    const sp_field number = {.type = SP_LONG};
    gs_grid *grid = sp_zeroed(sizeof *grid);
    grid->name = sp_duplicate(definition->name);
    grid->mirror = sp_define_mirror(definition);
    grid->table = cob_get_param_data(1);
    grid->stride = cob_get_param_size(1);
    grid->seen = sp_zeroed(grid->stride * grid->mirror->max_rows);
    grid->count = gs_item_of(cob_get_param_field(2, "GS-GRID"), &number);
    grid->row = gs_item_of(cob_get_param_field(3, "GS-GRID"), &number);
    grid->next = gs_panels->grids;
    gs_panels->grids = grid;
}

void gs_define_column(const sp_field *definition) {
    gs_item *column = gs_item_of(cob_get_param_field(1, "GS-COLUMN"), definition);
    gs_item **end = &gs_panels->grids->columns;
    while (*end) end = &(*end)->next;
    *end = column;
    sp_define_mirror_column(definition, column->storage, column->size);
}

static void copy_row(const gs_grid *grid, size_t row, void (*copy)(gs_item *)) {
    const sp_records *mirror = grid->mirror;
    size_t start = row * mirror->stride, place = start;
    for (const gs_item *column = grid->columns; column; column = column->next) {
        gs_item cell = *column;
        cell.field.data += row * grid->stride;
        cell.seen = grid->seen + (cell.field.data - grid->table);
        cell.buffer = mirror->first + place;
        if (cell.seen_text) cell.seen_text = mirror->seen + place;
        copy(&cell);
        place += column->size;
    }
    memcpy(mirror->seen + start, mirror->first + start, mirror->stride);
}

static int given_number(gs_item *item) {
    gs_give_item(item);
    return atoi(item->buffer);
}

static void take_whole(gs_item *item, int number) {
    snprintf(item->buffer, item->size, "%d", number);
    gs_take_item(item);
}

void gs_give_grids(gs_panel *panel) {
    sp_window *window = panel->screen->window;
    for (gs_grid *grid = panel->grids; grid; grid = grid->next) {
        for (size_t row = 0, at = 0; (int)row < grid->mirror->max_rows; row++, at += grid->stride)
            if (memcmp(grid->table + at, grid->seen + at, grid->stride) != 0)
                copy_row(grid, row, gs_give_item);
        *grid->mirror->count = given_number(grid->count);
        int row = given_number(grid->row);
        if (!window || row == grid->seen_row) continue;
        sp_set_current_row(window, grid->name, row - 1);
        grid->seen_row = row;
    }
}

/* At first every row is taken, so that the cells which the program has not filled are blanks and
 * zeros. */
void gs_take_grids(gs_panel *panel) {
    sp_window *window = panel->screen->window;
    for (gs_grid *grid = panel->grids; grid; grid = grid->next) {
        const sp_records *mirror = grid->mirror;
        for (size_t row = 0, at = 0; (int)row < mirror->max_rows; row++, at += mirror->stride)
            if (!grid->is_blanked || memcmp(mirror->first + at, mirror->seen + at, mirror->stride))
                copy_row(grid, row, gs_take_item);
        grid->is_blanked = true;
        take_whole(grid->count, *mirror->count);
        if (window) grid->seen_row = sp_current_row(window, grid->name) + 1;
        take_whole(grid->row, window ? grid->seen_row : atoi(grid->row->buffer));
    }
}

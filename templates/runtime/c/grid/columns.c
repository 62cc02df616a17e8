/* This file makes a grid, and gives each of its columns a place. */
#include <stdlib.h>

#include "../kinds/control.h"
#include "grid.h"

enum { GRID_HEIGHT = 5, GRID_MOST_ROWS = 100, COLUMN_GAP = 1 };

static void make_blank_row(sp_grid *grid) {
    sp_row_release(grid->blank);
    grid->blank = sp_zeroed(sizeof(sp_row) + grid->width * sizeof(sp_grid_cell));
    grid->blank->users = 1;
    grid->blank->width = grid->width;
    for (int i = 0; i < grid->width; i++)
        sp_cell_set(&grid->blank->cells[i], &grid->columns[i].item);
}

void sp_grid_start(sp_item *item) {
    sp_field *field = item->field;
    field->length = field->width = 1;
    field->height = 1 + sp_given_or(field->height, GRID_HEIGHT);
    field->max_rows = sp_given_or(field->max_rows, GRID_MOST_ROWS);
    item->grid = sp_zeroed(sizeof(sp_grid));
    make_blank_row(item->grid);
}

/* A cell has no label beside it, and messages call it by its heading. It shares the grid's locale,
 * whose language may change. */
static void make_cell_of(const sp_item *item, sp_item *cell) {
    sp_field *field = cell->field;
    sp_item_name_by_label(cell);
    sp_field_set(field, "label", NULL);
    if (!field->color) sp_field_set(field, "color", item->field->color);
    if (!field->help) sp_field_set(field, "help", item->field->help);
    field->display = field->display || item->field->display;
    field->multiple = 0;
    free(cell->locale);
    cell->locale = item->locale;
    cell->clock = item->clock;
    cell->is_dimmed = cell->is_hidden = false;
    sp_item_give(cell, (sp_text){0});
}

/* A column is as wide as its cells or its heading. Numbers stand at its right. */
void sp_grid_add_column(sp_item *item, sp_item cell) {
    sp_grid *grid = item->grid;
    sp_field *field = cell.field;
    make_cell_of(item, &cell);
    int col = grid->width > 0 ? item->field->width + COLUMN_GAP : 0;
    int span = sp_max(field->width, sp_text_width(cell.caption, cell.caption.count));
    field->row = item->field->row + 1;
    field->col = sp_body_col(item) + col + (sp_is_number_line(&cell) ? span - field->width : 0);
    item->field->width = col + span;
    sp_grid_clear(item);
    sp_rows_free(&grid->now.rows);
    grid->columns = sp_resize(grid->columns, (grid->width + 1) * sizeof(sp_column));
    grid->columns[grid->width++] = (sp_column){cell, col, span, sp_fraction_of_int(0), 0, 0};
    make_blank_row(grid);
    sp_grid_clear(item);
}

void sp_grid_free(sp_item *item) {
    sp_grid *grid = item->grid;
    sp_grid_state_free(&grid->now);
    sp_row_release(grid->blank);
    sp_cell_free(&grid->cell);
    sp_text_free(&grid->inputs);
    for (int i = 0; i < grid->width; i++) {
        grid->columns[i].item.locale = NULL;
        sp_item_free(&grid->columns[i].item);
        sp_fraction_free(&grid->columns[i].sum);
    }
    free(grid->columns);
    free(grid);
}

int sp_column_named(const sp_grid *grid, const char *name, int size) {
    for (int i = 0; i < grid->width; i++) {
        const char *other = grid->columns[i].item.field->name;
        if (other && strncmp(other, name, size) == 0 && !other[size]) return i;
    }
    return SP_NO_COLUMN;
}

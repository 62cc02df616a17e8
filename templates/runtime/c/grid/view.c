/* This file draws a grid: its headings, its cells or its bar, and the signs of more rows. */
#include "grid.h"

enum { ROWS_ABOVE = 0x25b2, ROWS_BELOW = 0x25bc };

static sp_style heading_style(const sp_pen *pen) {
    sp_looks looks = sp_looks_of(pen->view, pen->item);
    if (sp_is_inactive(pen->item)) return looks.dimmed_label;
    return (sp_style){(short)sp_legible_on(looks.label.colors >> 4), SP_BOLD};
}

static void draw_headings(const sp_pen *pen, sp_style style) {
    const sp_grid *grid = pen->item->grid;
    sp_pen_fill(pen, 0, pen->item->field->width, ' ', style);
    for (const sp_column *column = grid->columns; column < grid->columns + grid->width; column++) {
        sp_text heading = column->item.caption;
        int spare = column->span - sp_text_width(heading, heading.count);
        sp_pen_lay(pen, column->col, column->span, heading, style,
                   sp_is_number_line(&column->item) ? spare : 0);
    }
}

/* The result stands on the first cell of an item in the grid's row at at. */
static sp_pen pen_for_cell(sp_pen pen, const sp_item *cell, int at) {
    pen.row += 1 + at - pen.item->top;
    pen.col += cell->field->col - sp_body_col(pen.item);
    pen.item = cell;
    pen.caret = NULL;
    return pen;
}

/* A table's rows have the colours of a list, since the cursor can enter them. */
static sp_looks band_looks(const sp_pen *pen) {
    sp_item first = pen->item->grid->columns[0].item;
    sp_field field = *first.field;
    field.display = 0;
    first.field = &field;
    return sp_looks_of(pen->view, &first);
}

/* A table's row is one band of colour, which the bar takes whole. */
static void draw_band(const sp_pen *pen, const sp_looks *looks, int at) {
    const sp_grid *grid = pen->item->grid;
    const sp_row *row = sp_row_at(grid, at);
    bool is_dimmed = sp_is_inactive(pen->item), has_bar = row && at == grid->now.at && !is_dimmed;
    sp_style band = is_dimmed ? looks->dimmed : looks->resting;
    if (has_bar) band = pen->caret ? looks->selected : looks->focused;
    band.mark = has_bar ? SP_REVERSE : SP_PLAIN;
    sp_pen line = *pen;
    line.row += 1 + at - pen->item->top;
    sp_pen_fill(&line, 0, pen->item->field->width, ' ', band);
    for (int column = 0; row && column < grid->width; column++) {
        sp_item cell = sp_cell_view(grid, row, column);
        cell.is_dimmed = is_dimmed;
        sp_pen in_cell = pen_for_cell(*pen, &cell, at);
        in_cell.usual = in_cell.active = band;
        sp_pen_value(&in_cell);
    }
}

static void draw_column(const sp_pen *pen, int column) {
    const sp_item *item = pen->item;
    const sp_grid *grid = item->grid;
    sp_looks looks = sp_looks_of(pen->view, &grid->columns[column].item);
    for (int at = item->top; at < item->top + sp_rows_in_sight(item); at++) {
        const sp_row *row = sp_row_at(grid, at) ? sp_row_at(grid, at) : grid->blank;
        bool has_caret = pen->caret && at == grid->now.at && column == grid->now.column;
        bool is_dimmed = sp_is_inactive(item) || (row->is_entered && row->cells[column].is_off);
        sp_pen in_cell = pen_for_cell(*pen, &grid->columns[column].item, at);
        in_cell.usual = in_cell.active = is_dimmed ? looks.dimmed : looks.resting;
        if (!row->is_entered && !(has_caret && sp_takes_cell(grid, row, column))) {
            sp_pen_fill(&in_cell, 0, in_cell.item->field->width, ' ', in_cell.usual);
            continue;
        }
        sp_item cell = has_caret ? *item->cell : sp_cell_view(grid, row, column);
        cell.is_dimmed = is_dimmed;
        in_cell.item = &cell;
        if (has_caret) {
            in_cell.caret = pen->caret;
            in_cell.usual = looks.focused;
            in_cell.active = looks.selected;
        }
        sp_pen_body(&in_cell);
    }
}

/* A sign stands just after the grid or, at the terminal's edge, before its last column. */
static void draw_sign(sp_pen pen, int row, int point, sp_style style) {
    const sp_grid *grid = pen.item->grid;
    int width = pen.item->field->width, last = grid->columns[grid->width - 1].col;
    bool has_room = pen.col + width < pen.clip.left + pen.clip.cols;
    pen.row += row;
    sp_pen_fill(&pen, has_room ? width : (last ? last : width) - 1, 1, point, style);
}

void sp_grid_draw(sp_pen pen) {
    const sp_item *item = pen.item;
    int in_sight = sp_rows_in_sight(item);
    if (item->grid->width == 0) return;
    sp_style style = heading_style(&pen);
    draw_headings(&pen, style);
    if (item->field->display) {
        sp_looks looks = band_looks(&pen);
        for (int at = item->top; at < item->top + in_sight; at++) draw_band(&pen, &looks, at);
    } else {
        for (int column = 0; column < item->grid->width; column++) draw_column(&pen, column);
    }
    /* A sign lies outside the field, so nothing would take it off the canvas again. */
    if (pen.raster == &pen.view->canvas) return;
    /* A grid of one row has its upper sign beside the headings. */
    if (item->top > 0) draw_sign(pen, sp_min(1, in_sight - 1), ROWS_ABOVE, style);
    if (item->top + in_sight < sp_used_rows(item->grid))
        draw_sign(pen, in_sight, ROWS_BELOW, style);
}

sp_spot sp_grid_cursor(const sp_item *item, const sp_caret *caret) {
    sp_spot spot = {1 + sp_clamped(item->grid->now.at - item->top, sp_rows_in_sight(item) - 1), 0};
    const sp_item *cell = item->cell;
    if (cell) spot.cell = cell->field->col - sp_body_col(item) + sp_face_cursor(cell, caret).cell;
    return spot;
}

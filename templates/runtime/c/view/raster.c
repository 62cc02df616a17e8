/* This file makes rasters of cells, and writes text into them. */
#include <stdlib.h>

#include "view.h"

sp_raster sp_raster_of(int rows, int cols, sp_style style) {
    sp_raster raster = {rows, cols, sp_resize(NULL, sizeof(sp_cell) * rows * cols), -1, 0, false};
    for (int i = 0; i < rows * cols; i++) raster.cells[i] = (sp_cell){{' '}, style};
    return raster;
}

void sp_raster_free(sp_raster *raster) {
    free(raster->cells);
    *raster = (sp_raster){0};
}

sp_area sp_overlap(sp_area a, sp_area b) {
    int top = sp_max(a.top, b.top), left = sp_max(a.left, b.left);
    return (sp_area){top, left, sp_max(0, sp_min(a.top + a.rows, b.top + b.rows) - top),
                     sp_max(0, sp_min(a.left + a.cols, b.left + b.cols) - left)};
}

static sp_area within(const sp_raster *raster, sp_area area) {
    return sp_overlap(area, sp_all_of(raster));
}

static void blank_cell(sp_cell *cell) { *cell = (sp_cell){{' '}, cell->style}; }

/* A wide character is never left in halves: what remains of one becomes a blank. */
static void put_cell(sp_raster *raster, sp_area clip, int row, int col, sp_cell cell) {
    int width = sp_width(cell.points[0]);
    sp_area shown = sp_overlap(within(raster, clip), (sp_area){row, col, 1, width});
    if (shown.rows == 0 || shown.cols == 0) return;
    if (shown.cols < width) blank_cell(&cell);
    sp_cell *first = sp_cell_at(raster, row, shown.left);
    if (!first->points[0]) blank_cell(first - 1);
    if (shown.left + shown.cols < raster->cols && !first[shown.cols].points[0])
        blank_cell(first + shown.cols);
    first[0] = cell;
    if (shown.cols == 2) first[1] = (sp_cell){{0}, cell.style};
}

void sp_raster_fill(sp_raster *raster, sp_area area, int point, sp_style style) {
    area = within(raster, area);
    for (int row = area.top; row < area.top + area.rows; row++)
        for (int col = area.left; col < area.left + area.cols; col++)
            put_cell(raster, area, row, col, (sp_cell){{point}, style});
}

static bool is_mark(int point) { return sp_width(point) == 0 && sp_is_printable(point); }

/* A line break shows as the arrow of the Enter key. */
static int sign_for(int control) {
    if (control == '\n') return 0x21b5;
    return control == '\r' || control == '\t' ? ' ' : '?';
}

int sp_raster_write(sp_raster *raster, sp_area clip, int row, int col, sp_text text,
                    sp_style style) {
    for (int i = 0; i < text.count;) {
        sp_cell cell = {{' '}, style};
        if (!is_mark(text.at[i])) {
            cell.points[0] = sp_is_printable(text.at[i]) ? text.at[i] : sign_for(text.at[i]);
            i++;
        }
        for (int used = 1; i < text.count && is_mark(text.at[i]); i++)
            if (used < SP_CELL_POINTS) cell.points[used++] = text.at[i];
        put_cell(raster, clip, row, col, cell);
        col += sp_width(cell.points[0]);
    }
    return col;
}

void sp_raster_restyle(sp_raster *raster, int row, int col, sp_style style) {
    if (!sp_cell_at(raster, row, col)->points[0]) col--;
    sp_cell *cell = sp_cell_at(raster, row, col);
    for (int i = 0; i < sp_width(cell->points[0]); i++) cell[i].style = style;
}

void sp_raster_copy(sp_raster *raster, sp_area clip, int row, int col, const sp_raster *source) {
    sp_area area =
        sp_overlap(within(raster, clip), (sp_area){row, col, source->rows, source->cols});
    for (int y = area.top; y < area.top + area.rows; y++) {
        for (int x = area.left; x < area.left + area.cols; x++) {
            const sp_cell *cell = sp_cell_at(source, y - row, x - col);
            if (cell->points[0]) put_cell(raster, area, y, x, *cell);
            else if (x == area.left) put_cell(raster, area, y, x - 1, cell[-1]);
        }
    }
}

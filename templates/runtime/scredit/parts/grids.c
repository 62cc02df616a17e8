/* These calls define grids, and find their current rows. */
#include <stdlib.h>
#include <string.h>

#include "screens.h"

static sp_records *rows_defined_last;

static bool is_grid_part(const sp_part *part) { return part->rows && part->field->type == SP_GRID; }

static sp_part *define_in_grid(const char *call, const sp_field *field, sp_storage storage,
                               int size) {
    if (!rows_defined_last) sp_screen_fail("%s: call S_DefineGrid first.", call);
    S_DefineField(field, storage, NULL, size);
    sp_screen *screen = sp_screen_being_defined(call);
    sp_part *part = &screen->parts[screen->part_count - 1];
    part->rows = rows_defined_last;
    return part;
}

void S_DefineGrid(const sp_field *grid, void *rows, int stride, int *count) {
    enum { USUAL_ROWS = 100 };
    rows_defined_last = sp_zeroed(sizeof(sp_records));
    *rows_defined_last =
        (sp_records){rows, NULL, count, stride, grid->max_rows > 0 ? grid->max_rows : USUAL_ROWS};
    sp_part *part = define_in_grid("S_DefineGrid", grid, SP_AS_NOTHING, 0);
    part->field->type = SP_GRID;
    sp_empty_rows(part);
}

void S_DefineColumn(const sp_field *column, sp_storage storage, void *first, int size) {
    sp_part *part = define_in_grid("S_DefineColumn", column, storage, size);
    part->offset = (int)((char *)first - part->rows->first);
}

sp_records *sp_define_mirror(const sp_field *grid) {
    S_DefineGrid(grid, NULL, 0, sp_zeroed(sizeof(int)));
    return rows_defined_last;
}

int sp_define_mirror_column(const sp_field *column, sp_storage storage, int size) {
    sp_part *part = define_in_grid("S_DefineColumn", column, storage, size);
    sp_records *rows = part->rows;
    part->offset = rows->stride;
    rows->stride += size;
    size_t bytes = (size_t)rows->stride * rows->max_rows;
    free(rows->first);
    rows->first = calloc(2, bytes);
    if (!rows->first) sp_screen_fail("There is no memory for the rows of %s.", column->name);
    rows->seen = rows->first + bytes;
    return part->offset;
}

void sp_empty_rows(const sp_part *part) {
    const sp_records *rows = part->rows;
    if (!is_grid_part(part)) return;
    if (rows->first) memset(rows->first, 0, (size_t)rows->stride * rows->max_rows);
    *rows->count = 0;
}

void sp_get_rows(sp_window *window, const sp_part *part) {
    const sp_records *rows = part->rows;
    if (is_grid_part(part))
        sp_get_grid(window, part->field, rows->first, rows->stride, rows->count, sizeof(int));
    else sp_get_column(window, part->field, (sp_storage)part->number, part->offset, part->size);
}

static sp_window *window_with_grid(const char *call, const char *name) {
    sp_screen *screen = sp_screen_with_field(call, name);
    if (!screen) return NULL;
    for (int i = 0; i < screen->part_count; i++) {
        const sp_part *part = &screen->parts[i];
        if (is_grid_part(part) && sp_names_match(part->field->name, name))
            return sp_screen_window(screen);
    }
    sp_refuse_call("%s: %s is not a grid. Give a grid's name.", call, name);
    return NULL;
}

int S_CurrentRow(const char *grid) {
    sp_window *window = window_with_grid("S_CurrentRow", grid);
    return window ? sp_current_row(window, grid) : -1;
}

bool S_SetCurrentRow(const char *grid, int row) {
    sp_window *window = window_with_grid("S_SetCurrentRow", grid);
    return window && sp_set_current_row(window, grid, row);
}

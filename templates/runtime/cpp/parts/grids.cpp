// This file adds grids to a WinObj, and finds their current rows.
#include "../winobj.hpp"

void WinObj::add_grid(sp_field grid, void *rows, int stride, int *count) {
    if (was_read && !is_reading()) forget_checks();
    grid.type = SP_GRID;
    sp_get_grid(opened(), &grid, rows, stride, count, sizeof *count);
    grid_rows = rows;
    last_action = nullptr;
}

int WinObj::current_row(const char *grid) const {
    for (const WinObj *each = this; each; each = each->next_linked) {
        int row = each->window ? sp_current_row(each->window, grid) : SP_NO_ROW;
        if (row != SP_NO_ROW) return row;
    }
    return SP_NO_ROW;
}

bool WinObj::set_current_row(const char *grid, int row) {
    for (WinObj *each = this; each; each = each->next_linked)
        if (each->window && sp_set_current_row(each->window, grid, row)) return true;
    return false;
}

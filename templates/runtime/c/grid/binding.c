/* These public calls bind a grid to the program's array of records. They do nothing yet. */
#include "../windows/window.h"

void sp_get_grid(sp_window *window, const sp_field *field, void *rows, int stride, void *count,
                 int count_size) {
    (void)window, (void)field, (void)rows, (void)stride, (void)count, (void)count_size;
}

void sp_get_column(sp_window *window, const sp_field *column, sp_storage storage, int offset,
                   int size) {
    (void)window, (void)column, (void)storage, (void)offset, (void)size;
}

int sp_current_row(const sp_window *window, const char *name) {
    (void)window, (void)name;
    return SP_NO_ROW;
}

int sp_set_current_row(sp_window *window, const char *name, int row) {
    (void)window, (void)name, (void)row;
    return 0;
}

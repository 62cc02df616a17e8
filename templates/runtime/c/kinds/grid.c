/* A grid is rows of cells under headings. ../grid/grid.h says how its cells come to be fields. */
#include "../grid/grid.h"

static const sp_kind grid_kind = {
    .name = "grid",
    .holds = SP_HOLDS_ROWS,
    .is_control = true,
    .complete = sp_grid_start,
    .type = sp_grid_type,
    .wheel = sp_grid_wheel,
    .draw = sp_grid_draw,
    .cursor = sp_grid_cursor,
};

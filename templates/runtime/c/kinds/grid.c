/* A grid holds rows of cells. */
#include "control.h"

static const sp_kind grid_kind = {
    .name = "grid",
    .holds = SP_HOLDS_NOTHING,
    .is_control = true,
};

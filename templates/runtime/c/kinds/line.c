/* These kinds are typed on one line. They need no functions, since a line is the default. */
#include "kind.h"

static const sp_kind character_kind = {
    .name = "character",
    .is_typed = true,
    .takes_mask = true,
};

static const sp_kind long_kind = {
    .name = "long",
    .holds = SP_HOLDS_NUMBER,
    .is_typed = true,
};

static const sp_kind double_kind = {
    .name = "double",
    .holds = SP_HOLDS_NUMBER,
    .is_typed = true,
    .takes_decimals = true,
};

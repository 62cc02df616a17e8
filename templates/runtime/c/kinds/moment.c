/* These kinds hold a date, a time or both, as ISO text. */
#include "kind.h"

static const sp_kind date_kind = {.name = "date", .holds = SP_HOLDS_DATE, .is_typed = true};
static const sp_kind time_kind = {.name = "time", .holds = SP_HOLDS_TIME, .is_typed = true};
static const sp_kind datetime_kind = {.name = "datetime", .holds = SP_HOLDS_DATETIME, .is_typed = true};

/* A date, time or datetime field is a typed line that shows its picture until it is edited. */
#include "../dates/dates.h"
#include "../view/face.h"

static void draw_moment(sp_pen pen) {
    bool shows_mask = pen.item->field->secret || (pen.caret && !pen.caret->is_selected);
    sp_text value = shows_mask ? (sp_text){0} : sp_item_value(pen.item);
    sp_pen_text(&pen, value.count > 0 ? sp_moment_shown(pen.item, value) : sp_item_shown(pen.item));
    sp_text_free(&value);
}

#define MOMENT_KIND(type_name, holding)                                                  \
    {                                                                                    \
        .name = type_name, .holds = holding, .is_typed = true,                           \
        .complete = sp_moment_complete, .hold = sp_moment_hold, .draw = draw_moment,     \
    }
static const sp_kind date_kind = MOMENT_KIND("date", SP_HOLDS_DATE);
static const sp_kind time_kind = MOMENT_KIND("time", SP_HOLDS_TIME);
static const sp_kind datetime_kind = MOMENT_KIND("datetime", SP_HOLDS_DATETIME);
#undef MOMENT_KIND

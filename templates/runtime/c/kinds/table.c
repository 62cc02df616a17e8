/* This file lists the field kinds. A new kind needs a value of sp_type, a file, and two lines
 * here. */
#include "kind.h"

#include "button.c"
#include "checkbox.c"
#include "cycle.c"
#include "grid.c"
#include "line.c"
#include "list.c"
#include "memo.c"
#include "moment.c"
#include "palette.c"
#include "radio.c"
#include "slider.c"

/* A gauge uses the slider's functions. */
#include "gauge.c"

/* The switch has no default, so that a type without a kind does not compile. */
#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wswitch"
static const sp_kind *kind_for(sp_type type) {
    switch (type) {
    case SP_CHARACTER: return &character_kind;
    case SP_LONG: return &long_kind;
    case SP_DOUBLE: return &double_kind;
    case SP_CHECKBOX: return &checkbox_kind;
    case SP_RADIO: return &radio_kind;
    case SP_CYCLE: return &cycle_kind;
    case SP_LIST: return &list_kind;
    case SP_SLIDER: return &slider_kind;
    case SP_GAUGE: return &gauge_kind;
    case SP_PALETTE: return &palette_kind;
    case SP_MEMO: return &memo_kind;
    case SP_BUTTON: return &button_kind;
    case SP_DATE: return &date_kind;
    case SP_TIME: return &time_kind;
    case SP_DATETIME: return &datetime_kind;
    case SP_GRID: return &grid_kind;
    }
    return NULL;
}
#pragma GCC diagnostic pop

const sp_kind *sp_kind_of(const sp_field *field) {
    const sp_kind *kind = kind_for(field->type);
    return kind ? kind : &character_kind;
}

sp_type sp_type_named(const char *name) {
    for (int type = 0; kind_for((sp_type)type); type++)
        if (sp_is(name, kind_for((sp_type)type)->name)) return (sp_type)type;
    return sp_upper(*name) == 'L' ? SP_LONG : sp_upper(*name) == 'D' ? SP_DOUBLE : SP_CHARACTER;
}

/* The calendar is the pop-up of a date. This file moves in it, and picks a day. */
#include "../windows/popup.h"

static sp_popup_reply move_to_day(sp_calendar *calendar, int day) {
    calendar->day = sp_max(calendar->range.first, sp_min(day, calendar->range.last));
    return SP_POPUP_STAYS;
}

/* The 31st becomes the last day of a shorter month. */
static sp_popup_reply turn_months(sp_calendar *calendar, int months) {
    sp_moment date = sp_moment_of_day(calendar->day);
    int count = date.year * 12 + date.month - 1 + months;
    if (count < 12) return move_to_day(calendar, calendar->range.first);
    date.year = count / 12;
    date.month = count % 12 + 1;
    date.day = sp_min(date.day, sp_days_in_month(date.year, date.month));
    return move_to_day(calendar, sp_moment_day(date));
}

/* The edit has the current field's text, with its last part closed. */
static sp_edit closed_edit(const sp_entry *entry) {
    sp_edit edit = sp_edit_of(sp_current(entry), &entry->caret, entry->today);
    sp_close_last_part(sp_current(entry), &edit);
    return edit;
}

static sp_popup_reply pick_day(sp_entry *entry, int day) {
    sp_edit edit = closed_edit(entry);
    sp_put_day(sp_current(entry), &edit, day);
    sp_edit_keep(sp_current(entry), &entry->caret, &edit);
    sp_entry_derive(entry);
    return SP_POPUP_CLOSES;
}

static sp_popup_reply point_at_calendar(sp_calendar *calendar, sp_entry *entry,
                                        const sp_event *event, sp_area size) {
    if (event->action == SP_DRAG || event->action == SP_RELEASE) return SP_POPUP_PASSES;
    if (event->action != SP_PRESS)
        return turn_months(calendar, event->action == SP_WHEEL_UP ? -1 : 1);
    int months = sp_calendar_turn_at(event->row, event->col), day;
    if (months != 0) return turn_months(calendar, months);
    if (!sp_calendar_day_at(calendar, size, event->row, event->col, &day)) return SP_POPUP_PASSES;
    sp_calendar moved = *calendar;
    move_to_day(&moved, day);
    return moved.day == day ? pick_day(entry, day) : SP_POPUP_PASSES;
}

static sp_popup_reply react_in_calendar(sp_popup *popup, sp_entry *entry, const sp_event *event,
                                        sp_area size) {
    static const struct {
        const char *key;
        int days, months;
    } steps[] = {
        {"left", -1, 0},   {"right", 1, 0},    {"up", -7, 0}, {"down", 7, 0},
        {"-", -1, 0},      {"+", 1, 0},        {"<", 0, -12}, {">", 0, 12},
        {"pageup", 0, -1}, {"pagedown", 0, 1}, {"ctrl+pageup", 0, -12}, {"ctrl+pagedown", 0, 12},
    };
    sp_calendar *calendar = &popup->state.calendar;
    if (event->type == SP_MOUSE_EVENT) return point_at_calendar(calendar, entry, event, size);
    char typed[5] = "";
    if (event->type == SP_TEXT_EVENT) sp_utf8_write(event->point, typed);
    const char *key = *typed ? typed : event->key;
    sp_moment date = sp_moment_of_day(calendar->day);
    int before_first = calendar->day - date.day;
    if (sp_is(key, "enter") || sp_is(key, " ")) return pick_day(entry, calendar->day);
    if (sp_is(key, "t") || sp_is(key, "T")) return move_to_day(calendar, calendar->today);
    if (sp_is(key, "home")) return move_to_day(calendar, before_first + 1);
    if (sp_is(key, "end"))
        return move_to_day(calendar, before_first + sp_days_in_month(date.year, date.month));
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++) {
        if (!sp_is(key, steps[i].key)) continue;
        return steps[i].days ? move_to_day(calendar, calendar->day + steps[i].days)
                             : turn_months(calendar, steps[i].months);
    }
    return SP_POPUP_PASSES;
}

/* The day stays as it is unless the bound is a real date. */
static void read_bound(const sp_item *item, const char *bound, bool is_max, int *day) {
    sp_item given = *item;
    given.given = given.text = (sp_text){0};
    sp_item_give(&given, sp_value_of_key(item, bound, is_max));
    sp_day_in(item, &(sp_edit){.text = given.text, .unseen = given.unseen}, day);
    sp_text_free(&given.given);
    sp_text_free(&given.text);
}

/* A secret has no calendar, which would show it. In style D and a date picture, F4 is a special key
 * unless the program has asked for the editing keys. */
static bool open_calendar(sp_popup *popup, const sp_entry *entry) {
    const sp_item *item = sp_current(entry);
    if (!item->mask.is_date || item->field->secret) return false;
    if (!sp_is_moment(item) && !entry->request.edit_keys) return false;
    int today = sp_moment_day(sp_moment_of_seconds(item->clock())), day = today;
    sp_calendar *calendar = &popup->state.calendar;
    *calendar = (sp_calendar){today, today, sp_days_held_by(item), item->locale};
    read_bound(item, item->field->min, false, &calendar->range.first);
    read_bound(item, item->field->max, true, &calendar->range.last);
    sp_edit edit = closed_edit(entry);
    sp_day_in(item, &edit, &day);
    sp_text_free(&edit.text);
    move_to_day(calendar, day);
    return true;
}

const sp_popup_kind sp_calendar_popup = {
    .open = open_calendar,
    .size_within = sp_calendar_size,
    .focus_within = sp_calendar_focus,
    .help = SP_SAY_CALENDAR_HELP,
    .draw = sp_calendar_draw,
    .react = react_in_calendar,
};

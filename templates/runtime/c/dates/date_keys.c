/* T, plus, minus and the calendar put a whole date into a field. They serve date pictures and style
 * D too. */
#include "dates.h"

sp_day_range sp_days_held_by(const sp_item *item) {
    sp_slots year = sp_slots_of(&item->mask, 'Y');
    bool is_short = !sp_is_moment(item) && year.end - year.start == 2;
    return (sp_day_range){sp_day_of_date(is_short ? 19690101 : 10101),
                          sp_day_of_date(is_short ? 20681231 : 99991231)};
}

bool sp_day_in(const sp_item *item, const sp_edit *edit, int *day) {
    sp_moment date;
    if (!item->mask.is_date || !sp_typed_date(&item->mask, edit->text, edit->unseen, &date) ||
        !sp_moment_has_real_date(date))
        return false;
    *day = sp_moment_day(date);
    return true;
}

static void select_edit(const sp_item *item, sp_edit *edit) {
    edit->caret = (sp_caret){0};
    sp_caret_place(item, &edit->caret, sp_first_index(item));
    edit->caret.is_selected = true;
}

/* The value is left selected. In a datetime, the caret waits on the hour for a new time. */
static void after_day(const sp_item *item, sp_edit *edit) {
    edit->is_changed = true;
    if (!sp_holds(item, SP_HOLDS_DATETIME)) {
        select_edit(item, edit);
        return;
    }
    sp_caret_place(item, &edit->caret, sp_slots_of(&item->mask, 'h').start);
    edit->caret.run.after = SP_AFTER_DAY;
}

void sp_put_day(const sp_item *item, sp_edit *edit, int day) {
    sp_moment date = sp_moment_of_day(day);
    bool has_time = sp_typed_for(&item->mask, edit->text, 'h', NULL) > 0;
    sp_write_parts(&item->mask, edit->text, date, has_time ? "YMD" : "YMDhmsp");
    int second = has_time ? edit->unseen.second : 0;
    edit->unseen = (sp_unseen){sp_is_moment(item), date.year / 100, second};
    after_day(item, edit);
}

static void put_today(const sp_item *item, sp_edit *edit) {
    sp_moment now = sp_moment_of_seconds(item->clock());
    if (!sp_has_slots(&item->mask, 's')) now.second = 0;
    sp_text_set(&edit->text, sp_text_copy(item->mask.blank));
    sp_write_parts(&item->mask, edit->text, now, "YMDhmsp");
    if (sp_is_moment(item)) edit->unseen = sp_unseen_of(now);
    after_day(item, edit);
}

/* A minus closes a part of a date that is being typed. A date picture takes one at its end. */
static bool is_being_typed(const sp_item *item, const sp_edit *edit) {
    const sp_run *run = &edit->caret.run;
    bool is_past_end = edit->caret.index == edit->text.count && sp_is_moment(item);
    return !is_past_end && (run->digits > 0 || run->is_opened);
}

static bool step_day(const sp_item *item, sp_edit *edit, int step) {
    if (step < 0 && is_being_typed(item, edit)) return false;
    sp_edit closed = *edit;
    closed.text = sp_text_copy(edit->text);
    sp_close_last_part(item, &closed);
    int day;
    if (!sp_day_in(item, &closed, &day)) {
        sp_text_free(&closed.text);
        return false;
    }
    sp_day_range held = sp_days_held_by(item);
    sp_put_day(item, &closed, sp_max(held.first, sp_min(day + step, held.last)));
    if (edit->caret.is_selected) select_edit(item, &closed);
    sp_text_free(&edit->text);
    *edit = closed;
    return true;
}

bool sp_press_date_key(const sp_item *item, sp_edit *edit, int typed) {
    sp_message ignored;
    int key = sp_plain_of(typed);
    if ((!item->mask.is_date && !sp_is_moment(item)) || !sp_is_among(key, "+-tT")) return false;
    if (!sp_is_not_forbidden(item, typed, typed, &ignored) ||
        sp_mask_accepts(&item->mask, edit->caret.index, typed))
        return false;
    if (key == '+' || key == '-') return step_day(item, edit, key == '+' ? 1 : -1);
    bool is_fresh = edit->caret.is_selected || sp_item_is_empty(item);
    if (!is_fresh || edit->caret.run.letter_count > 0) return false;
    put_today(item, edit);
    return true;
}

/* This file takes a date as people type it: with short parts, with a year of two digits or four, or
 * as 2027-01-05 in any picture. */
#include <stdio.h>

#include "dates.h"

enum { YEARS_AHEAD = 10, NOT_FILLED = -1 };
/* A year below this may be the month and the day of 20121005, typed in another order. */
enum { FIRST_PLAIN_YEAR = 1300 };

static sp_slots part_of(const sp_item *item, int kind) { return sp_slots_of(&item->mask, kind); }
static bool is_short(sp_slots slots) { return slots.end - slots.start == 2; }
static bool is_century(int number) { return number == 19 || number == 20; }
static bool is_short_year(int year) { return sp_full_year(year % 100) == year; }

static int number_in(sp_text text, sp_slots slots) {
    int number = 0;
    for (int i = slots.start; i < slots.end; i++) {
        if (!text.at[i]) return NOT_FILLED;
        number = number * 10 + text.at[i] - '0';
    }
    return number;
}

/* The part gets the number's last digits, with zeros before them. */
static void fill_part(sp_edit *edit, sp_slots slots, int number) {
    for (int i = slots.end - 1; i >= slots.start; i--, number /= 10)
        edit->text.at[i] = '0' + number % 10;
}

static void go_on_at(const sp_item *item, sp_edit *edit, int index, sp_run run) {
    sp_caret_place(item, &edit->caret, index);
    edit->caret.run = run;
    edit->is_changed = true;
}

bool sp_may_be_century(const sp_item *item, sp_text text, const sp_run *run) {
    if (!item->mask.is_date || run->century) return false;
    sp_slots year = part_of(item, 'Y');
    return is_short(year) && is_century(number_in(text, year));
}

bool sp_is_in_part(const sp_item *item, const sp_caret *caret) {
    sp_text kinds = item->mask.kinds;
    int index = caret->index;
    return index > 0 && index < kinds.count && sp_is_among(kinds.at[index], "YMDhms") &&
           kinds.at[index - 1] == kinds.at[index];
}

/* The result is the slot that is typed after the one at index. In the ISO order the day follows the
 * month. */
static int slot_after(const sp_item *item, int index, const sp_run *run) {
    sp_text kinds = item->mask.kinds;
    int kind = kinds.at[index], end = kinds.count;
    if (!run->is_iso || !sp_is_date_part(kind) || index + 1 < part_of(item, kind).end)
        return sp_mask_slot_from(&item->mask, index + 1);
    if (kind == 'M') return part_of(item, 'D').start;
    while (!sp_is_date_part(kinds.at[end - 1])) end--;
    return sp_mask_slot_from(&item->mask, end);
}

bool sp_year_goes_on(const sp_item *item, const sp_edit *edit) {
    const sp_run *run = &edit->caret.run;
    int index = edit->caret.index;
    bool is_last =
        index == edit->text.count ? run->digits >= 2 : run->is_opened && run->digits == 2;
    return is_last && sp_may_be_century(item, edit->text, run) &&
           sp_mask_slot_before(&item->mask, index) == part_of(item, 'Y').end - 1;
}

void sp_extend_year(const sp_item *item, sp_edit *edit, int digit) {
    sp_slots year = part_of(item, 'Y');
    sp_run run = edit->caret.run;
    run.digits = 3;
    run.century = number_in(edit->text, year);
    edit->text.at[year.start] = digit;
    edit->text.at[year.start + 1] = 0;
    go_on_at(item, edit, year.start + 1, run);
}

/* A year that is far ahead was as likely meant to be a hundred years earlier. */
static int full_year(const sp_item *item, sp_edit *edit, int digits) {
    int year = sp_full_year(digits);
    if (year <= sp_date_of_day(edit->today) / 10000 + YEARS_AHEAD) return year;
    char typed[16], taken[16];
    sp_message reason;
    snprintf(typed, sizeof typed, "%02d", digits);
    snprintf(taken, sizeof taken, "%d", year);
    sp_say(&reason, item->locale, SP_SAY_YEAR_TAKEN_AS, "digits", typed, "year", taken);
    sp_doubt_add(&edit->doubt, item->field, (sp_text){0}, reason.text);
    return year;
}

static void check_year(const sp_item *item, sp_edit *edit, const sp_run *run) {
    sp_slots slots = part_of(item, 'Y');
    int year = number_in(edit->text, slots);
    if (year == NOT_FILLED || run->century > 0) return;
    if (is_short(slots) && sp_is_moment(item)) full_year(item, edit, year);
    if (is_short(slots) || run->is_opened || run->digits < 8 || year >= FIRST_PLAIN_YEAR) return;
    char digits[16];
    sp_message reason;
    snprintf(digits, sizeof digits, "%04d", year);
    sp_say(&reason, item->locale, SP_SAY_CHECK_YEAR, "year", digits);
    sp_doubt_add(&edit->doubt, item->field, (sp_text){0}, reason.text);
}

bool sp_fill_slot(const sp_item *item, sp_edit *edit, int point, sp_message *why) {
    sp_run run = edit->caret.run;
    int index = edit->caret.index;
    edit->text.at[index] = point;
    bool is_year = item->mask.kinds.at[index] == 'Y';
    bool ends_year = run.century > 0 && is_year && !sp_is_moment(item);
    if (ends_year && !is_short_year(run.century * 100 + number_in(edit->text, part_of(item, 'Y'))))
        return sp_refuse_century(item, why);
    run.digits++;
    edit->unseen.second = 0;
    if (is_year) edit->unseen = (sp_unseen){run.century > 0, run.century, 0};
    if (is_year) check_year(item, edit, &run);
    go_on_at(item, edit, slot_after(item, index, &run), run);
    return true;
}

int sp_iso_year(const sp_item *item, const sp_edit *edit, int separator) {
    const int *kinds = item->mask.kinds.at;
    const sp_run *run = &edit->caret.run;
    int year = 0, slots = 0, first = kinds[sp_first_index(item)];
    if (run->digits != 4 || run->century) return 0;
    for (int i = 0; i < edit->caret.index; i++) {
        if (!kinds[i]) continue;
        if (++slots > 4 || !sp_is_date_part(kinds[i]) || !edit->text.at[i]) return 0;
        year = year * 10 + edit->text.at[i] - '0';
    }
    /* In a date picture, 2003/27 is the 20th of March. */
    bool may_be_day = first == 'D' && separator != '-';
    if (sp_is_moment(item) ? year < 1000 : may_be_day || !is_century(year / 100)) return 0;
    return first == 'Y' && !is_short(part_of(item, 'Y')) ? 0 : year;
}

bool sp_begin_iso(const sp_item *item, sp_edit *edit, int year, sp_message *why) {
    sp_slots slots = part_of(item, 'Y');
    if (!sp_is_moment(item) && is_short(slots) && !is_short_year(year))
        return sp_refuse_century(item, why);
    for (int i = 0; i < edit->text.count; i++)
        if (sp_is_date_part(item->mask.kinds.at[i])) edit->text.at[i] = 0;
    fill_part(edit, slots, year);
    edit->unseen = (sp_unseen){sp_is_moment(item), year / 100, 0};
    sp_run run = {.is_opened = true, .century = year / 100, .is_iso = true};
    go_on_at(item, edit, part_of(item, 'M').start, run);
    return true;
}

/* A year that comes first needs the picture's own separator, since 12/11/10 is not in the
 * picture's order. */
bool sp_close_part(const sp_item *item, sp_edit *edit, bool is_own, sp_message *why) {
    sp_run run = edit->caret.run;
    int index = edit->caret.index;
    sp_slots slots = part_of(item, item->mask.kinds.at[index]);
    int count = index - slots.start, number = number_in(edit->text, (sp_slots){slots.start, index});
    if (run.digits > count)
        return sp_say(why, item->locale,
                      is_short(slots) ? SP_SAY_TYPE_DIGIT : SP_SAY_FOUR_DIGIT_YEAR);
    bool is_in_old_part = run.digits < count && edit->text.at[index];
    if (number == NOT_FILLED || is_in_old_part) return true;
    if (!is_short(slots)) {
        if (count != 2 || (!is_own && slots.start == sp_first_index(item)))
            return sp_say(why, item->locale, SP_SAY_FOUR_DIGIT_YEAR);
        number = full_year(item, edit, number);
    }
    fill_part(edit, slots, number);
    if (item->mask.kinds.at[index] == 'h')
        run.may_take_half = item->locale->has_twelve_hours && number > 0;
    run.digits = 0;
    run.is_opened = true;
    go_on_at(item, edit, slot_after(item, slots.end - 1, &run), run);
    return true;
}

/* Without a separator before it, a short part may be a digit that was missed. */
void sp_close_last_part(const sp_item *item, sp_edit *edit) {
    sp_message ignored;
    sp_caret caret = edit->caret;
    if (caret.run.is_opened && caret.run.digits > 0 && sp_is_in_part(item, &caret))
        sp_close_part(item, edit, false, &ignored);
    edit->caret = caret;
}

static bool suggests_day_first(const sp_item *item, const sp_caret *caret, int typed) {
    sp_slots month = part_of(item, 'M'), day = part_of(item, 'D'), year = part_of(item, 'Y');
    if (item->locale->date_order[0] != 'D' || month.start > day.start || day.start > year.start)
        return false;
    bool is_local = typed == item->locale->date_separator && typed != item->mask.blank.at[month.end];
    int last = item->mask.has_month_name ? day.start : year.start;
    return is_local && caret->run.digits > 0 && caret->index <= last;
}

void sp_check_order(const sp_item *item, const sp_caret *before, sp_edit *edit, int typed) {
    sp_run *run = &edit->caret.run;
    if (!item->mask.is_date || run->is_iso) return;
    if (!run->may_be_day_first && !suggests_day_first(item, before, typed)) return;
    bool is_past_day = edit->caret.index >= part_of(item, 'D').end;
    run->may_be_day_first = !is_past_day;
    int month = number_in(edit->text, part_of(item, 'M'));
    int day = number_in(edit->text, part_of(item, 'D'));
    if (!is_past_day || month == day || sp_min(month, day) < 1 || sp_max(month, day) > 12) return;
    sp_message reason;
    sp_say(&reason, item->locale, SP_SAY_MONTH_FIRST);
    sp_doubt_add(&edit->doubt, item->field, (sp_text){0}, reason.text);
}

/* This file takes a date as people type it: with short parts, with a year of two digits or four, or
 * as 2027-01-05 in any picture. */
#include <stdio.h>

#include "edit.h"

enum { YEARS_AHEAD = 10, NOT_FILLED = -1 };


typedef struct {
    int start, end;
} part;

static part part_of(const sp_item *item, int kind) {
    sp_text kinds = item->mask.kinds;
    int start = sp_text_find(kinds, kind), end = start;
    while (end < kinds.count && kinds.at[end] == kind) end++;
    return (part){start, end};
}

static bool is_short(part slots) { return slots.end - slots.start == 2; }
static bool is_century(int number) { return number == 19 || number == 20; }
static bool is_short_year(int year) { return sp_full_year(year % 100) == year; }

static int number_in(sp_text text, part slots) {
    int number = 0;
    for (int i = slots.start; i < slots.end; i++) {
        if (!text.at[i]) return NOT_FILLED;
        number = number * 10 + text.at[i] - '0';
    }
    return number;
}

/* The part gets the number's last digits, with zeros before them. */
static void fill_part(sp_edit *edit, part slots, int number) {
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
    part year = part_of(item, 'Y');
    return is_short(year) && is_century(number_in(text, year));
}

bool sp_is_in_part(const sp_item *item, const sp_caret *caret) {
    sp_text kinds = item->mask.kinds;
    int index = caret->index;
    return index > 0 && index < kinds.count && sp_is_date_part(kinds.at[index]) &&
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
    part year = part_of(item, 'Y');
    sp_run run = edit->caret.run;
    run.digits = 3;
    run.century = number_in(edit->text, year);
    edit->text.at[year.start] = digit;
    edit->text.at[year.start + 1] = 0;
    go_on_at(item, edit, year.start + 1, run);
}

bool sp_fill_slot(const sp_item *item, sp_edit *edit, int point, sp_message *why) {
    sp_run run = edit->caret.run;
    int index = edit->caret.index;
    edit->text.at[index] = point;
    bool ends_year = run.century > 0 && item->mask.kinds.at[index] == 'Y';
    if (ends_year && !is_short_year(run.century * 100 + number_in(edit->text, part_of(item, 'Y'))))
        return sp_refuse_century(item, why);
    run.digits++;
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
    /* 2003/27 is the 20th of March. */
    if (!is_century(year / 100) || (first == 'D' && separator != '-')) return 0;
    return first == 'Y' && !is_short(part_of(item, 'Y')) ? 0 : year;
}

bool sp_begin_iso(const sp_item *item, sp_edit *edit, int year, sp_message *why) {
    part slots = part_of(item, 'Y');
    if (is_short(slots) && !is_short_year(year)) return sp_refuse_century(item, why);
    for (int i = 0; i < edit->text.count; i++)
        if (sp_is_date_part(item->mask.kinds.at[i])) edit->text.at[i] = 0;
    fill_part(edit, slots, year);
    go_on_at(item, edit, part_of(item, 'M').start, (sp_run){0, true, year / 100, true});
    return true;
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

/* A year that comes first needs the picture's own separator, since 12/11/10 is not in the
 * picture's order. */
bool sp_close_part(const sp_item *item, sp_edit *edit, bool is_own, sp_message *why) {
    sp_run run = edit->caret.run;
    int index = edit->caret.index;
    part slots = part_of(item, item->mask.kinds.at[index]);
    int count = index - slots.start, number = number_in(edit->text, (part){slots.start, index});
    if (run.digits > count)
        return sp_say(why, item->locale, is_short(slots) ? SP_SAY_TYPE_DIGIT : SP_SAY_FOUR_DIGIT_YEAR);
    bool is_in_old_part = run.digits < count && edit->text.at[index];
    if (number == NOT_FILLED || is_in_old_part) return true;
    if (!is_short(slots)) {
        if (count != 2 || (!is_own && slots.start == sp_first_index(item)))
            return sp_say(why, item->locale, SP_SAY_FOUR_DIGIT_YEAR);
        number = full_year(item, edit, number);
    }
    fill_part(edit, slots, number);
    run.digits = 0;
    run.is_opened = true;
    go_on_at(item, edit, slot_after(item, slots.end - 1, &run), run);
    return true;
}

/* Without a separator before it, a short part may be a digit that was missed. */
void sp_close_last_part(sp_item *item, sp_caret caret, int today) {
    sp_message ignored;
    sp_edit edit = {item->text, caret, item->doubt, false, today};
    if (!caret.run.is_opened || caret.run.digits == 0 || !sp_is_in_part(item, &caret)) return;
    if (sp_close_part(item, &edit, false, &ignored)) item->doubt = edit.doubt;
}

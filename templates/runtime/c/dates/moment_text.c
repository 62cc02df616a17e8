/* A date, time or datetime field is typed into a mask of digits, and holds ISO text. This file
 * converts between the two. */
#include "dates.h"

sp_slots sp_slots_of(const sp_mask *mask, int part) {
    int start = sp_text_find(mask->kinds, part), end = start;
    while (start >= 0 && end < mask->kinds.count && mask->kinds.at[end] == part) end++;
    return (sp_slots){start, end};
}

int sp_typed_for(const sp_mask *mask, sp_text text, int part, int *number) {
    sp_slots slots = sp_slots_of(mask, part);
    int count = 0, digits = 0;
    for (int i = slots.start; i < slots.end; i++) {
        if (!text.at[i]) continue;
        digits = digits * 10 + text.at[i] - '0';
        count++;
    }
    if (number) *number = digits;
    return count;
}

void sp_write_parts(const sp_mask *mask, sp_text text, sp_moment moment, const char *parts) {
    for (; *parts; parts++) {
        sp_slots slots = sp_slots_of(mask, *parts);
        int number = sp_moment_part(moment, *parts);
        if (*parts == 'h' && sp_has_slots(mask, 'p')) number = (number + 11) % 12 + 1;
        for (int i = slots.end - 1; i >= slots.start; i--, number /= 10)
            text.at[i] = *parts != 'p' ? '0' + number % 10 : moment.hour < 12 ? 'A' : 'P';
    }
}

sp_unseen sp_unseen_of(sp_moment moment) {
    return (sp_unseen){true, moment.year / 100, moment.second};
}

bool sp_typed_date(const sp_mask *mask, sp_text text, sp_unseen unseen, sp_moment *date) {
    sp_slots year = sp_slots_of(mask, 'Y');
    *date = (sp_moment){0};
    int count = sp_typed_for(mask, text, 'Y', &date->year) +
                sp_typed_for(mask, text, 'M', &date->month) +
                sp_typed_for(mask, text, 'D', &date->day);
    int full = unseen.has_century ? unseen.century * 100 + date->year : sp_full_year(date->year);
    if (year.end - year.start == 2) date->year = full;
    return count == year.end - year.start + 4;
}

/* Seconds may be left out. So may AM and PM, where the hour is none of a 12-hour clock. */
static bool typed_time(const sp_item *item, sp_moment *moment) {
    const sp_mask *mask = &item->mask;
    int count = sp_typed_for(mask, item->text, 'h', &moment->hour) +
                sp_typed_for(mask, item->text, 'm', &moment->minute);
    if (count < 4 || sp_typed_for(mask, item->text, 's', &moment->second) == 1) return false;
    if (!sp_has_slots(mask, 's')) moment->second = item->unseen.second;
    if (!sp_has_slots(mask, 'p')) return true;
    int half = item->text.at[sp_slots_of(mask, 'p').start];
    if (half) moment->hour = sp_hour_of_day(moment->hour, half == 'P');
    return half || moment->hour < 1 || moment->hour > 12;
}

bool sp_typed_moment(const sp_item *item, sp_moment *moment) {
    *moment = sp_moment_of_day(0);
    if (item->mask.is_date && !sp_typed_date(&item->mask, item->text, item->unseen, moment))
        return false;
    return sp_holds(item, SP_HOLDS_DATE) || typed_time(item, moment);
}

static sp_text record_in(const sp_item *item, sp_moment moment) {
    return sp_moment_record(item->field->type, moment, sp_has_slots(&item->mask, 's'));
}

sp_text sp_moment_value(const sp_item *item) {
    sp_moment moment;
    bool is_real = sp_typed_moment(item, &moment) && sp_moment_is_real(moment);
    return is_real ? record_in(item, moment) : (sp_text){0};
}

void sp_moment_hold(const sp_item *item, sp_text *value) {
    sp_moment moment;
    if (sp_moment_parse(item->field->type, *value, &moment))
        sp_text_set(value, record_in(item, moment));
}

void sp_moment_lay_out(sp_item *item, sp_text value) {
    sp_moment moment;
    sp_text_set(&item->text, sp_text_copy(item->mask.blank));
    item->unseen = (sp_unseen){0};
    if (!sp_moment_parse(item->field->type, value, &moment)) return;
    sp_write_parts(&item->mask, item->text, moment, "YMDhmsp");
    item->unseen = sp_unseen_of(moment);
}

/* A max that names a day lets in all of it. Elsewhere now has no seconds that the person could not
 * type. */
sp_text sp_value_of_key(const sp_item *item, const char *written, bool is_max) {
    sp_text text = sp_text_of(written);
    sp_moment moment;
    if (!sp_is_moment(item)) return text;
    bool is_now = sp_names_match(written, "now");
    if (is_now || sp_names_match(written, "today")) moment = sp_moment_of_seconds(item->clock());
    else if (!sp_moment_parse(item->field->type, text, &moment)) return text;
    bool keeps_seconds =
        sp_has_slots(&item->mask, 's') || (is_max && sp_holds(item, SP_HOLDS_DATETIME));
    if (is_now && !keeps_seconds) moment.second = 0;
    if (!is_now && sp_text_find(text, ':') < 0) {
        moment.hour = is_max ? 23 : 0;
        moment.minute = moment.second = is_max ? 59 : 0;
    }
    sp_text_free(&text);
    return record_in(item, moment);
}

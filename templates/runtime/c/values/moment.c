/* This file reads and writes a moment in the form that it has in a record: 2027-01-05, 14:30 and
 * 2027-01-05T14:30:00. */
#include "moment.h"

#include <stdio.h>

#include "value.h"

sp_moment sp_moment_of_day(int day) {
    int date = sp_date_of_day(day);
    return (sp_moment){date / 10000, date / 100 % 100, date % 100, 0, 0, 0};
}

sp_moment sp_moment_of_seconds(long long seconds) {
    int time = (int)((seconds % SP_SECONDS_PER_DAY + SP_SECONDS_PER_DAY) % SP_SECONDS_PER_DAY);
    sp_moment date = sp_moment_of_day((int)((seconds - time) / SP_SECONDS_PER_DAY));
    return (sp_moment){date.year, date.month, date.day, time / 3600, time / 60 % 60, time % 60};
}

bool sp_moment_has_real_date(sp_moment moment) {
    return sp_date_of(moment.year, moment.month, moment.day) != 0;
}

bool sp_moment_is_real(sp_moment moment) {
    return sp_moment_has_real_date(moment) && moment.hour < 24 && moment.minute < 60 &&
           moment.second < 60;
}

int sp_moment_day(sp_moment moment) {
    return sp_day_of_date(sp_date_of(moment.year, moment.month, moment.day));
}

bool sp_moment_parse(sp_type type, sp_text text, sp_moment *moment) {
    const char *form = type == SP_TIME ? "hh:mm:ss" : "YYYY-MM-DDThh:mm:ss";
    int size = (int)strlen(form);
    bool is_date = type != SP_TIME && text.count == 10;
    if (!is_date && (type == SP_DATE || (text.count != size && text.count != size - 3)))
        return false;
    int parts[6] = {0};
    for (int i = 0; i < text.count; i++) {
        static const char letters[] = "YMDhms";
        const char *letter = strchr(letters, form[i]);
        int point = text.at[i];
        if (letter ? !sp_is_digit(point) : point != form[i] && !(form[i] == 'T' && point == ' '))
            return false;
        if (letter) parts[letter - letters] = parts[letter - letters] * 10 + point - '0';
    }
    *moment = (sp_moment){parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]};
    if (type == SP_TIME) *moment = (sp_moment){1970, 1, 1, parts[3], parts[4], parts[5]};
    return sp_moment_is_real(*moment);
}

sp_text sp_moment_record(sp_type type, sp_moment moment, bool has_seconds) {
    char record[80];
    snprintf(record, sizeof record, "%04d-%02d-%02dT%02d:%02d:%02d", moment.year, moment.month,
             moment.day, moment.hour, moment.minute, moment.second);
    if (type == SP_DATE) record[10] = 0;
    if (type == SP_TIME && !has_seconds && moment.second == 0) record[16] = 0;
    return sp_text_of(type == SP_TIME ? record + 11 : record);
}

int sp_hour_of_day(int hour, bool is_afternoon) {
    if (is_afternoon) return hour == 0 ? 24 : hour < 12 ? hour + 12 : hour;
    return hour > 12 ? 24 : hour % 12;
}

int sp_moment_part(sp_moment moment, int part) {
    switch (part) {
    case 'Y': return moment.year;
    case 'M': return moment.month;
    case 'D': return moment.day;
    case 'h': return moment.hour;
    case 'm': return moment.minute;
    default: return moment.second;
    }
}

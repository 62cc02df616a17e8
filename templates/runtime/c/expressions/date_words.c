/* These words of compiled code work on dates and times. A date is its day number, a datetime adds a
 * fraction of a day, and a time is the minutes since midnight. A day outside the years 1 to 9999 is
 * unknown. */
#include <stdio.h>

#include "../values/value.h"
#include "words.h"

enum { DAY_IN_SECONDS = 86400, DAY_IN_MINUTES = 1440, ISO_DATE_SIZE = 10 };

/* The number is multiplied by over / under, and is freed. */
static sp_fraction scaled_by(sp_fraction number, int over, int under) {
    sp_fraction a = sp_fraction_of_int(over), b = sp_fraction_of_int(under);
    sp_fraction product = sp_fraction_multiply(number, a);
    sp_fraction result = sp_fraction_multiply(product, sp_fraction_inverted(b));
    sp_fraction_free(&a);
    sp_fraction_free(&b);
    sp_fraction_free(&product);
    sp_fraction_free(&number);
    return result;
}

static sp_fraction plus_whole(sp_fraction number, int whole) {
    sp_fraction added = sp_fraction_of_int(whole), sum = sp_fraction_add(number, added);
    sp_fraction_free(&added);
    return sum;
}

sp_fraction sp_moment_at(int day, int second) {
    sp_fraction part = scaled_by(sp_fraction_of_int(second), 1, DAY_IN_SECONDS);
    sp_fraction moment = plus_whole(part, day);
    sp_fraction_free(&part);
    return moment;
}

static int whole_day_of(sp_fraction moment) {
    sp_fraction day = sp_floor_of(moment);
    int number = sp_fraction_int(day);
    sp_fraction_free(&day);
    return number;
}

static sp_fraction minutes_into_day(sp_fraction moment) {
    sp_fraction day = sp_floor_of(moment);
    sp_fraction part = sp_fraction_add(moment, sp_fraction_negated(day));
    sp_fraction_free(&day);
    return scaled_by(part, DAY_IN_MINUTES, 1);
}

/* The minutes are freed. The seconds are rounded, and may come to a whole day. */
static int rounded_seconds(sp_fraction minutes) {
    sp_fraction exact = scaled_by(minutes, 60, 1);
    int seconds = sp_fraction_int(exact);
    sp_fraction_free(&exact);
    return seconds;
}

/* The result is 0 unless there is such a day. */
static int real_date(int year, int month, int day) {
    return year > 9999 ? 0 : sp_date_of(year, month, day);
}

/* Monday is 1, and the day 0 was a Thursday. */
static sp_operand part_of_date(const char *name, const sp_operand *taken) {
    int day = sp_fraction_int(taken[0].number), date = sp_date_of_day(day);
    if (!date) return sp_no_operand();
    if (sp_is(name, "weekday")) return sp_int_operand((day % 7 + 10) % 7 + 1);
    if (sp_is(name, "year")) return sp_int_operand(date / 10000);
    return sp_int_operand(sp_is(name, "month") ? date / 100 % 100 : date % 100);
}

static sp_operand date_from_parts(const char *name, const sp_operand *taken) {
    (void)name;
    int parts[3];
    for (int i = 0; i < 3; i++) {
        parts[i] = sp_fraction_int(taken[i].number);
        sp_fraction rest = plus_whole(taken[i].number, -parts[i]);
        if (sp_fraction_sign(rest) != 0) parts[i] = 0;
        sp_fraction_free(&rest);
    }
    int date = real_date(parts[0], parts[1], parts[2]);
    return date ? sp_int_operand(sp_day_of_date(date)) : sp_no_operand();
}

/* A day that the new month lacks becomes its last. The time of day stays. */
static sp_operand months_later(const char *name, const sp_operand *taken) {
    (void)name;
    int from = whole_day_of(taken[0].number), date = sp_date_of_day(from);
    int months = date / 10000 * 12 + date / 100 % 100 - 1 + sp_count_of(taken[1].number);
    for (int day = date % 100; day > 0; day--) {
        int to = real_date(months / 12, months % 12 + 1, day);
        if (to) return sp_number_operand(plus_whole(taken[0].number, sp_day_of_date(to) - from));
    }
    return sp_no_operand();
}

/* "time" takes a datetime, and "wrap" takes minutes that may lie outside a day. */
static sp_operand time_within_day(const char *name, const sp_operand *taken) {
    int per_day = sp_is(name, "wrap") ? DAY_IN_MINUTES : 1;
    sp_fraction days = scaled_by(sp_fraction_copy(taken[0].number), 1, per_day);
    sp_fraction minutes = minutes_into_day(days);
    sp_fraction_free(&days);
    return sp_number_operand(minutes);
}

/* "iso" writes a date, "hms" a time, and "stamp" a datetime. */
static sp_operand in_record_form(const char *name, const sp_operand *taken) {
    sp_fraction value = taken[0].number;
    bool has_day = !sp_is(name, "hms"), has_clock = !sp_is(name, "iso");
    int seconds = rounded_seconds(has_day ? minutes_into_day(value) : sp_fraction_copy(value));
    int day = has_clock ? whole_day_of(value) + seconds / DAY_IN_SECONDS : sp_fraction_int(value);
    int date = sp_date_of_day(day);
    if (has_day && !date) return sp_no_operand();
    char written[80];
    snprintf(written, sizeof written, "%04d-%02d-%02dT%02d:%02d:%02d", date / 10000,
             date / 100 % 100, date % 100, seconds / 3600 % 24, seconds / 60 % 60, seconds % 60);
    if (!has_clock) written[ISO_DATE_SIZE] = 0;
    return sp_text_operand(sp_text_of(written + (has_day ? 0 : ISO_DATE_SIZE + 1)));
}

/* The result is the number that so many digits at the index make, or -1 if they are not there. */
static int number_at(sp_text text, int index, int count) {
    int number = 0;
    for (int i = index; i < index + count; i++) {
        if (i >= text.count || !sp_is_digit(text.at[i])) return -1;
        number = number * 10 + text.at[i] - '0';
    }
    return number;
}

/* The result is the number of two digits after the mark at the index, or else -1. */
static int pair_after(sp_text text, int index, const char *marks) {
    bool is_marked = index < text.count && sp_is_among(text.at[index], marks);
    return is_marked ? number_at(text, index + 1, 2) : -1;
}

/* The result counts the seconds of the time from the index on, or is -1 if that is no time. A
 * fraction of a second is dropped. */
static int seconds_in_clock(sp_text text, int index) {
    int size = number_at(text, index, 2) < 0 ? 1 : 2, end = index + size + 3;
    int hours = number_at(text, index, size), minutes = pair_after(text, index + size, ":");
    int seconds = end < text.count ? pair_after(text, end, ":") : 0;
    if (hours < 0 || minutes < 0 || minutes > 59 || seconds < 0 || seconds > 59) return -1;
    if ((end += 3) < text.count && (text.at[end] != '.' || end + 1 == text.count)) return -1;
    while (++end < text.count)
        if (!sp_is_digit(text.at[end])) return -1;
    seconds += hours * 3600 + minutes * 60;
    return seconds <= DAY_IN_SECONDS ? seconds : -1;
}

static sp_operand time_in_text(const char *name, const sp_operand *taken) {
    (void)name;
    int seconds = seconds_in_clock(taken[0].text, 0);
    if (seconds < 0) return sp_no_operand();
    return sp_number_operand(scaled_by(sp_fraction_of_int(seconds), 1, 60));
}

/* A blank may stand for the T, and a day alone is its midnight. */
static sp_operand moment_in_text(const char *name, const sp_operand *taken) {
    (void)name;
    sp_text text = taken[0].text;
    int year = number_at(text, 0, 4);
    int date = real_date(year, pair_after(text, 4, "-"), pair_after(text, 7, "-"));
    int seconds = text.count == ISO_DATE_SIZE                ? 0
                : pair_after(text, ISO_DATE_SIZE, " T") >= 0 ? seconds_in_clock(text, ISO_DATE_SIZE + 1)
                                                             : -1;
    if (!date || seconds < 0) return sp_no_operand();
    return sp_number_operand(sp_moment_at(sp_day_of_date(date), seconds));
}

const sp_word sp_date_words[] = {
    {"year", "n", part_of_date},      {"month", "n", part_of_date},
    {"day", "n", part_of_date},       {"weekday", "n", part_of_date},
    {"date", "nnn", date_from_parts}, {"months", "nn", months_later},
    {"time", "n", time_within_day},   {"wrap", "n", time_within_day},
    {"iso", "n", in_record_form},     {"stamp", "n", in_record_form},
    {"hms", "n", in_record_form},     {"moment", "t", moment_in_text},
    {"clock", "t", time_in_text},     {"stored_moment", "t", moment_in_text},
    {"stored_clock", "t", time_in_text}, {NULL, NULL, NULL},
};

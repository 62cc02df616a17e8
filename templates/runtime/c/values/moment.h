/* A moment is the value of a date, time or datetime field. */
#pragma once

#include "../text/text.h"

/* A date has the time 00:00:00, and a time has the date 1970-01-01. */
typedef struct {
    int year, month, day, hour, minute, second;
} sp_moment;

enum { SP_SECONDS_PER_DAY = 86400 };

/* The functions below are in moment.c. Each type is SP_DATE, SP_TIME or SP_DATETIME. */
sp_moment sp_moment_of_day(int day);
/* Seconds count from 1970-01-01T00:00:00 on the wall clock. */
sp_moment sp_moment_of_seconds(long long seconds);
bool sp_moment_has_real_date(sp_moment moment);
bool sp_moment_is_real(sp_moment moment);
int sp_moment_day(sp_moment moment);
/* The result is false unless the text is a real moment in the record's form. Seconds may be left
 * out. A datetime may also have a blank for its T, or no time at all. */
bool sp_moment_parse(sp_type type, sp_text text, sp_moment *moment);
/* A time has its seconds if has_seconds is true or they are not 0. A datetime always has them. */
sp_text sp_moment_record(sp_type type, sp_moment moment, bool has_seconds);
/* A 12-hour clock runs from 12 AM to 11 PM. The result is 24, which is no hour, for 13 AM or
 * 0 PM. */
int sp_hour_of_day(int hour, bool is_afternoon);
/* A part is Y, M, D, h, m or s. */
int sp_moment_part(sp_moment moment, int part);

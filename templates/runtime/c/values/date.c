/* This file converts between dates as the number YYYYMMDD, and day numbers, in which 1970-01-01 is
 * 0. */
#include "value.h"

enum { DAYS_BEFORE_1970 = 719162, LAST_YEAR = 9999, FIRST_YEAR_OF_1900S = 69 };

int sp_full_year(int digits) { return digits + (digits < FIRST_YEAR_OF_1900S ? 2000 : 1900); }

int sp_days_in_month(int year, int month) {
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return days[month - 1] + (month == 2 && is_leap);
}

static int first_day_of(int year) {
    int past = year - 1;
    return past * 365 + past / 4 - past / 100 + past / 400 - DAYS_BEFORE_1970;
}

int sp_date_of(int year, int month, int day) {
    if (year < 1 || month < 1 || month > 12 || day < 1 || day > sp_days_in_month(year, month)) return 0;
    return year * 10000 + month * 100 + day;
}

int sp_day_of_date(int date) {
    int year = date / 10000, day = first_day_of(year) + date % 100 - 1;
    for (int month = 1; month < date / 100 % 100; month++) day += sp_days_in_month(year, month);
    return day;
}

int sp_date_of_day(int day) {
    if (day < first_day_of(1) || day >= first_day_of(LAST_YEAR + 1)) return 0;
    int year = (day + DAYS_BEFORE_1970) / 366 + 1, month = 1;
    while (first_day_of(year + 1) <= day) year++;
    for (day -= first_day_of(year); day >= sp_days_in_month(year, month); month++)
        day -= sp_days_in_month(year, month);
    return sp_date_of(year, month, day + 1);
}

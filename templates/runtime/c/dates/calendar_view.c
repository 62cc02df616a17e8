/* This file lays a calendar out and draws it. The month's name is in the top of the frame, and the
 * names of the days are on the row below. */
#include <stdio.h>

#include "../windows/popup.h"

enum {
    CALENDAR_COLS = 24,
    MOST_WEEKS = 6,
    /* The frame and the names of the days take these rows and columns before the first day. */
    CALENDAR_MARGIN = 2,
    CELLS_PER_DAY = 3,
    /* Day 0 was a Thursday, which is the fourth day from Monday. */
    WEEKDAY_OF_DAY_ZERO = 4,
    EARLIER_ARROW = 0x25c4,
    LATER_ARROW = 0x25ba,
};

static const struct {
    sp_style usual, title, heading, today, barred, lit;
} calendar_looks = {
    {0x70, SP_PLAIN},     {0x70, SP_BOLD},  {0x71, SP_PLAIN},
    {0x74, SP_UNDERLINE}, {0x78, SP_PLAIN}, {0x5f, SP_REVERSE},
};

/* A low terminal shows fewer weeks, and scrolls to the highlighted one. */
sp_area sp_calendar_size(const sp_popup *popup, int rows) {
    (void)popup;
    int weeks = sp_max(1, sp_min(MOST_WEEKS, rows - CALENDAR_MARGIN - 1));
    return (sp_area){0, 0, weeks + CALENDAR_MARGIN + 1, CALENDAR_COLS};
}

static int weeks_in(sp_area size) { return size.rows - CALENDAR_MARGIN - 1; }

/* The result is the day of the first cell in sight, which may lie in the month before. */
static int corner_day(const sp_calendar *calendar, sp_area size) {
    int first = calendar->day - sp_moment_of_day(calendar->day).day + 1;
    int start = first - ((first + WEEKDAY_OF_DAY_ZERO - calendar->locale->first_day) % 7 + 7) % 7;
    return start + 7 * sp_max(0, (calendar->day - start) / 7 + 1 - weeks_in(size));
}

sp_area sp_calendar_focus(const sp_popup *popup, sp_area size) {
    int place = popup->state.calendar.day - corner_day(&popup->state.calendar, size);
    int left = CALENDAR_MARGIN + CELLS_PER_DAY * (place % 7);
    return (sp_area){CALENDAR_MARGIN + place / 7, left, 1, 2};
}

bool sp_calendar_day_at(const sp_calendar *calendar, sp_area size, int row, int col, int *day) {
    int week = row - CALENDAR_MARGIN, weekday = (col - 1) / CELLS_PER_DAY;
    if (week < 0 || week >= weeks_in(size) || col < 1 || weekday > 6) return false;
    *day = corner_day(calendar, size) + 7 * week + weekday;
    sp_moment shown = sp_moment_of_day(calendar->day);
    int number = shown.day + *day - calendar->day;
    return number >= 1 && number <= sp_days_in_month(shown.year, shown.month);
}

int sp_calendar_turn_at(int row, int col) {
    return row > 0 ? 0 : (col >= CALENDAR_COLS - 3) - (col < 3);
}

static sp_style look_of_day(const sp_calendar *calendar, int day) {
    if (day == calendar->day) return calendar_looks.lit;
    if (day < calendar->range.first || day > calendar->range.last) return calendar_looks.barred;
    return day == calendar->today ? calendar_looks.today : calendar_looks.usual;
}

static void draw_month(const sp_calendar *calendar, sp_raster *raster, sp_area area) {
    sp_moment date = sp_moment_of_day(calendar->day);
    sp_text title = sp_month_name(calendar->locale, date.month, true);
    char year[16];
    snprintf(year, sizeof year, " %d ", date.year);
    sp_text_insert(&title, 0, ' ');
    for (const char *next = year; *next; next++) sp_text_add(&title, *next);
    int indent = sp_max(CALENDAR_MARGIN, (area.cols - sp_text_width(title, title.count)) / 2);
    sp_area clip = {area.top, area.left, 1, area.cols - CALENDAR_MARGIN};
    sp_raster_write(raster, clip, area.top, area.left + indent, title, calendar_looks.title);
    sp_text_free(&title);

    int first = calendar->day - date.day + 1;
    sp_area earlier = {area.top, area.left + 1, 1, 1};
    sp_area later = {area.top, area.left + area.cols - 2, 1, 1};
    if (first > calendar->range.first)
        sp_raster_fill(raster, earlier, EARLIER_ARROW, calendar_looks.heading);
    if (first + sp_days_in_month(date.year, date.month) <= calendar->range.last)
        sp_raster_fill(raster, later, LATER_ARROW, calendar_looks.heading);
}

void sp_calendar_draw(const sp_popup *popup, sp_raster *raster, sp_area area) {
    const sp_calendar *calendar = &popup->state.calendar;
    sp_raster_frame(raster, area, SP_SINGLE_FRAME, calendar_looks.usual);
    draw_month(calendar, raster, area);
    for (int weekday = 0; weekday < 7; weekday++) {
        int col = area.left + CALENDAR_MARGIN + CELLS_PER_DAY * weekday, day;
        const sp_locale *locale = calendar->locale;
        sp_text name = sp_weekday_name(locale, (locale->first_day - 1 + weekday) % 7);
        sp_area cells = {area.top + 1, col, 1, 2};
        sp_raster_write(raster, cells, cells.top, col, name, calendar_looks.heading);
        sp_text_free(&name);
        for (int row = CALENDAR_MARGIN; row < area.rows - 1; row++) {
            if (!sp_calendar_day_at(calendar, area, row, col - area.left, &day)) continue;
            char number[16];
            snprintf(number, sizeof number, "%2d", sp_moment_of_day(day).day);
            sp_style look = look_of_day(calendar, day);
            sp_raster_print(raster, area.top + row, col, raster->cols, number, look);
        }
    }
}

/* F4 opens a pop-up beside the top screen's current field, which helps to fill it in. */
#pragma once

#include "../dates/dates.h"
#include "../view/view.h"

/* A calendar shows the month of the highlighted day. Only the days in its range can be picked. */
typedef struct {
    int day, today;
    sp_day_range range;
    const sp_locale *locale;
} sp_calendar;

/* A picker lists the choices of a typed field. spelled is as in the caret. */
typedef struct {
    const sp_item *item;
    int bar, top;
    int spelled[SP_MOST_SPELLED], spelled_count;
} sp_picker;

typedef enum { SP_POPUP_STAYS, SP_POPUP_CLOSES, SP_POPUP_PASSES } sp_popup_reply;

typedef struct sp_popup sp_popup;

/* A new kind of pop-up needs these functions, a member of the state in sp_popup, and a place in the
 * list in popup.c. */
typedef struct {
    /* open fills in the state, or returns false if the current field has no such pop-up. */
    bool (*open)(sp_popup *popup, const sp_entry *entry);
    /* The size includes the frame. It should be no more than rows high, if that can be done. */
    sp_area (*size_within)(const sp_popup *popup, int rows);
    /* These cells stay in sight on a terminal that is too small. They count from the corner. */
    sp_area (*focus_within)(const sp_popup *popup, sp_area size);
    sp_message_key help; /* The message line shows this. */
    void (*draw)(const sp_popup *popup, sp_raster *raster, sp_area area);
    /* A mouse event counts from the corner. A pop-up passes an event that it has no use for. */
    sp_popup_reply (*react)(sp_popup *popup, sp_entry *entry, const sp_event *event, sp_area size);
} sp_popup_kind;

/* The desktop owns the pop-up. Its kind is null while none is open. */
struct sp_popup {
    const sp_popup_kind *kind;
    union {
        sp_calendar calendar;
        sp_picker picker;
    } state;
};

/* These kinds are in dates/calendar.c and choices/popup.c. */
extern const sp_popup_kind sp_calendar_popup, sp_choices_popup;

/* The functions below are in dates/calendar_view.c. */
sp_area sp_calendar_size(const sp_popup *popup, int rows);
sp_area sp_calendar_focus(const sp_popup *popup, sp_area size);
void sp_calendar_draw(const sp_popup *popup, sp_raster *raster, sp_area area);
/* The result is false unless a day of the month is at that cell. */
bool sp_calendar_day_at(const sp_calendar *calendar, sp_area size, int row, int col, int *day);
/* A click on either arrow, or beside it, turns the month by -1 or 1. */
int sp_calendar_turn_at(int row, int col);

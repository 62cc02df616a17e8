/* The files behind CALL "GS" share these declarations. In C, a name's hyphen is two underscores. */
#pragma once

#include <stddef.h>

#include <libcob.h>

#include "../../scredit/parts/screens.h"

/* These two structs are PANEL-1 and PANEL-4, as the copybooks lay them out. */
typedef struct {
    char ending, event[255], key[32], character[4], last_field[4];
    char action, point[4], message[312];
} gs_control;

typedef struct {
    char sound, hertz[5], duration[5], status, cursor;
} gs_settings;

/* A gs_item pairs a COBOL item of a record with the buffer that the engine works on in its
 * place. */
typedef struct gs_item {
    cob_field field;
    cob_field_attr attributes;
    sp_storage storage;
    char *buffer;
    int size;
    unsigned char *seen; /* These were the item's bytes when it last agreed with the buffer. */
    char *seen_text;     /* This was the buffer then. Only a date or a time has it. */
    char *name;          /* Only a checklist has a name, and the size of each ticked value. */
    int tick_size;
    struct gs_item *next;
} gs_item;

/* A gs_grid pairs the table of a record with the mirror that the engine works on in its place. */
typedef struct gs_grid {
    char *name;
    unsigned char *table, *seen; /* seen has the table as it was last copied. */
    size_t stride;
    gs_item *count, *row; /* The row is the current one, from 1, in PANEL-3. */
    gs_item *columns;     /* Each has its cell in the first row, in the order of the mirror. */
    sp_records *mirror;
    int seen_row;
    bool is_blanked;
    struct gs_grid *next;
} gs_grid;

/* A mark is the flag in PANEL-3 for a menu item's check mark. */
typedef struct gs_mark {
    char *name, *flag;
    struct gs_mark *next;
} gs_mark;

/* A switch is the state in PANEL-3, enabled or dimmed, of the button and the menu items of one
 * name. */
typedef struct gs_switch {
    char *name, *state;
    char *focus; /* focus is null unless the switch has a button, whose field number is point. */
    int point;
    struct gs_switch *next;
} gs_switch;

/* A panel is one screen with the COBOL items that belong to it. GS-PANEL makes it, and it lasts as
 * long as the program. */
typedef struct gs_panel {
    sp_screen *screen;
    gs_control *control;
    gs_settings *settings;
    gs_item *items;
    gs_mark *marks;
    gs_switch *switches;
    gs_grid *grids;
    struct gs_panel *next;
} gs_panel;

/* define.c builds this list, in which the panel that was defined last comes first. */
extern gs_panel *gs_panels;

/* The functions below are in switches.c. The first two pass over a panel that has no window yet. */
void gs_give_switches(gs_panel *panel);
void gs_take_switches(gs_panel *panel);
/* gs_take_focus clears every FOCUSED flag. It returns the point of the first enabled button that
 * had one, or else usual. */
int gs_take_focus(gs_panel *panel, int usual);

/* The functions below are in grids.c. The first two take their items from the CALL that is running:
 * a grid's first row, count and current row, and a column's first cell. */
void gs_define_grid(const sp_field *definition);
void gs_define_column(const sp_field *definition);
void gs_give_grids(gs_panel *panel);
void gs_take_grids(gs_panel *panel);

/* The functions below are in calls.c. Arguments count from 1. */
int GS__START(void);
bool gs_has_argument(int number);
/* The result is an argument without its trailing blanks, for the caller to free. */
char *gs_text_argument(int number);

/* The functions below are in ticks.c. The first sizes a new item for a checklist, from the
 * arguments of its GS-FIELD. The others fill the buffer and the item. */
void gs_hold_ticks(gs_item *item, const sp_field *definition);
void gs_give_ticks(gs_item *item);
void gs_take_ticks(gs_item *item);
/* This refuses the call, and gives false, if a checklist's table could not hold the value. */
bool gs_check_tick_room(const sp_window *window, const char *field, const char *value);

/* The functions below are in moment.c. They fill the buffer and the item. */
void gs_give_moment(gs_item *item);
void gs_take_moment(gs_item *item);

/* The functions below are in record.c. */
gs_item *gs_item_of(const cob_field *field, const sp_field *definition);
/* These copy one item to its buffer, if it has changed, and back. */
void gs_give_item(gs_item *item);
void gs_take_item(gs_item *item);
/* gs_give_records hands the engine what the program has changed, in every panel. */
void gs_give_records(void);
/* gs_take_records hands the program what the engine holds. */
void gs_take_records(void);
/* gs_put_text fills a PIC X item, and pads it with blanks. */
void gs_put_text(void *item, size_t size, const char *text);
/* gs_take_message empties the panel's message, and returns it in UTF-8, or null if there is none.
 * The text lasts until the next call. */
const char *gs_take_message(gs_panel *panel);

/* What the files behind CALL "GS" share. In C, a name's hyphen is two underscores. */
#pragma once

#include <stddef.h>

#include <libcob.h>

#include "../../scredit/parts/screens.h"

/* PANEL-1 and PANEL-4, as the copybooks lay them out. */
typedef struct {
    char ending, event[255], key[32], character[4], last_field[4];
    char action, point[4], message[312];
} gs_control;

typedef struct {
    char sound, hertz[5], duration[5], status, cursor;
} gs_settings;

/* An item of a record, and the buffer that the engine works on in its place. */
typedef struct gs_item {
    cob_field field;
    cob_field_attr attributes;
    sp_storage storage;
    char *buffer;
    int size;
    unsigned char *seen; /* The item when it last agreed with the buffer. */
    struct gs_item *next;
} gs_item;

/* A menu item's check mark in PANEL-3. */
typedef struct gs_mark {
    char *name, *flag;
    struct gs_mark *next;
} gs_mark;

/* The state in PANEL-3 of the button and the menu items of one name. */
typedef struct gs_switch {
    char *name, *state;
    char *focus; /* Null unless there is such a button, which is at the point. */
    int point;
    struct gs_switch *next;
} gs_switch;

typedef struct gs_panel {
    sp_screen *screen;
    gs_control *control;
    gs_settings *settings;
    gs_item *items;
    gs_mark *marks;
    gs_switch *switches;
    struct gs_panel *next;
} gs_panel;

/* define.c. The panel that was defined last comes first. */
extern gs_panel *gs_panels;

/* switches.c. The first two pass over a panel that has no window yet. */
void gs_give_switches(gs_panel *panel);
void gs_take_switches(gs_panel *panel);
/* Clears every FOCUSED, and gives the point of the first that was set, or else the usual one. */
int gs_take_focus(gs_panel *panel, int usual);

/* record.c */
gs_item *gs_item_of(const cob_field *field, bool is_checkbox);
/* Hands the engine what the program has changed, in every panel. */
void gs_give_records(void);
/* Hands the program what the engine holds. */
void gs_take_records(void);
/* Fills a PIC X item. */
void gs_put_text(void *item, size_t size, const char *text);
/* Empties the panel's message, and gives it in UTF-8 until the next call, or null for none. */
const char *gs_take_message(gs_panel *panel);

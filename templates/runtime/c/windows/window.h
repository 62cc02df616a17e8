/* A window, as the files behind the public calls share it. */
#pragma once

#include "../menus/menu.h"
#include "record.h"
#include "../terminal/terminal.h"

typedef enum { SP_NO_ICON, SP_STOP_ICON, SP_NOTE_ICON, SP_CAUTION_ICON } sp_icon;

/* Traits are the keys of a screen that sp_set has given a window. */
typedef struct {
    char *name, *title, *on_open, *on_close;
    sp_area area; /* The outer corner, and the size inside the frame. */
    sp_frame frame;
    sp_icon icon;
    bool is_placed, center, shadow, modal, startup;
} sp_traits;

/* The grip says who has the mouse until the next press. The menu has it once it is dragged
 * there. */
typedef enum { SP_GRIP_ENTRY, SP_GRIP_MENU, SP_GRIP_NONE } sp_grip;

/* A desktop is the stack of screens that are open while one window, their main one, is read, with
 * the state of the menus. Each window owns one, which only its own reads use. */
typedef struct {
    sp_window *main;
    sp_window **stack; /* From back to front. The main one is always among them. */
    int count;
    int rows, cols;    /* The terminal's. */
    bool is_main_open; /* Its on_open has run, and its on_close not since. */
    bool is_parting;   /* It has ended, and the read does once the screens above it are closed. */
    bool has_ended;
    sp_outcome outcome;
    char *event_name;
    int selected; /* The highlighted menu item, or SP_BAR while no menu is open. */
    sp_grip grip;
    const sp_event *event; /* This event is being handled. */
    bool was_refused;
    int bells;
} sp_desktop;

/* A window is one screen of a program: its view, the bindings to the program's record, its menus
 * and its keys. The program owns it, from sp_open or sp_open_form until sp_free, and knows it only
 * by a pointer. */
struct sp_window {
    sp_view view;
    sp_encoding encoding;
    sp_binding *bindings; /* One for each of the view's items. */
    const void **read_values;
    int read_count;
    sp_window *above;
    bool is_open, is_shown, was_read;

    sp_traits traits;
    sp_menu menu;
    sp_desktop desktop;
    sp_window *first_known, *next_known; /* The windows that were joined, itself among them. */
    bool has_started;                    /* Whether its chance to open at start-up has passed. */
    bool ran_on_open, ran_on_close;      /* These hold for one event. */
};

/* These two of window.c copy values from the record to the fields, and back. */
void sp_window_load(sp_window *window);
void sp_window_store(sp_window *window);

/* call.c */
/* Tells whether the window is open, and no read is busy with it. */
bool sp_window_is_free(const sp_window *window);
/* A window also counts as being read where a link has opened it in the read of another. */
bool sp_window_is_reading(const sp_window *window);
void sp_window_start_read(sp_window *window);
void sp_window_finish_read(sp_window *window);
/* For a valid or event function that has caught an exception. It returns what this gives, and its
 * read then ends as escaped, with every screen and value as it is. */
const char *sp_abandon_read(void);
bool sp_read_is_abandoned(void);

/* stack.c */
void sp_stack_add(sp_window *window);
sp_window *sp_stack_lowest(void);
/* Names the window that is being read, or null, and returns the one before. */
sp_window *sp_stack_focus(sp_window *window);
void sp_stack_draw(void);

/* traits.c */

/* A window's bounds leave out the message line. The two differ where a frame is drawn. */
typedef struct {
    sp_area outside, inside;
} sp_bounds;

/* Makes a new window the only screen that it knows, and that is open on its desktop. */
void sp_traits_start(sp_window *window);
void sp_traits_free(sp_window *window);
sp_window *sp_known_as(const sp_window *window, const char *name);
bool sp_is_boxed(const sp_window *window);
sp_bounds sp_bounds_of(const sp_desktop *desktop, const sp_window *window);

/* desktop.c */
static inline sp_window *sp_desktop_top(const sp_desktop *desktop) {
    return desktop->stack[desktop->count - 1];
}
static inline bool sp_desktop_reads_screen(const sp_desktop *desktop) {
    return desktop->main->view.entry.request.call == SP_READ_SCREEN;
}
void sp_desktop_raise(sp_desktop *desktop, sp_window *window);
void sp_desktop_remove(sp_desktop *desktop, const sp_window *window);
void sp_desktop_begin(sp_desktop *desktop, const sp_request *request);
/* Takes what the top screen's entry has returned, and does what follows from it. */
void sp_desktop_settle(sp_desktop *desktop, int ending);

/* route.c */
/* Gives the window whose menus are on the bar, or null. */
sp_window *sp_bar_owner(const sp_desktop *desktop);
bool sp_bar_is_active(const sp_desktop *desktop);
void sp_desktop_handle(sp_desktop *desktop, const sp_event *event);

/* menus/menu_input.c */
sp_menu_scene sp_bar_scene(const sp_desktop *desktop);
/* Returns false unless the key is a shortcut, F10, or Alt with a hot letter of the bar. */
bool sp_bar_press(sp_desktop *desktop, const char *key);
void sp_bar_point(sp_desktop *desktop, const sp_event *event);
/* An open menu takes every event. */
void sp_bar_react(sp_desktop *desktop, const sp_event *event);

/* desktop_view.c */
/* Learns the terminal's size, and brings each open screen's cursor into sight. */
void sp_desktop_fit(sp_desktop *desktop, int rows, int cols, bool is_focused);
/* The lowest desktop has a background. The focused one has the cursor and the last line. */
void sp_desktop_draw(const sp_desktop *desktop, sp_grid *grid, bool is_lowest, bool is_focused);

/* The files behind the public calls share this definition of a window. */
#pragma once

#include "../menus/menu.h"
#include "popup.h"
#include "record.h"
#include "../terminal/terminal.h"

typedef enum { SP_NO_ICON, SP_STOP_ICON, SP_NOTE_ICON, SP_CAUTION_ICON } sp_icon;

/* Traits are the keys of a screen that sp_set has given a window. */
typedef struct {
    char *name, *title, *on_open, *on_close;
    sp_area area; /* The area has the outer corner, and the size inside the frame. */
    sp_frame frame;
    sp_icon icon;
    bool is_placed, center, shadow, modal, startup;
} sp_traits;

/* The grip says what receives the mouse's drags and release, until the next press. The menu takes
 * the grip once the mouse is dragged onto it. */
typedef enum { SP_GRIP_ENTRY, SP_GRIP_MENU, SP_GRIP_NONE } sp_grip;

/* A desktop is the stack of screens that are open while one window, their main one, is read, with
 * the state of the menus. Each window owns one, which only its own reads use. */
typedef struct {
    sp_window *main;
    sp_window **stack; /* The stack runs from back to front, and always holds the main window. */
    int count;
    int rows, cols;    /* This is the terminal's size. */
    bool is_main_open; /* The main window's on_open has run, and its on_close has not run since. */
    /* The main window has ended. The read ends once the screens above it are closed. */
    bool is_parting;
    bool has_ended;
    sp_outcome outcome;
    char *event_name;
    bool is_event; /* SP_END_EVENT ended the read. */
    int selected; /* selected is the highlighted menu item, or SP_BAR while no menu is open. */
    sp_popup popup; /* An open pop-up gets each event first. */
    sp_grip grip;
    const sp_event *event; /* This event is being handled. */
    bool was_refused;
    int bells;
} sp_desktop;

/* An order is what the program has done to a field. steer.c defines it. */
typedef struct sp_order sp_order;

/* A window is one screen of a program: its view, the bindings to the program's record, its menus
 * and its keys. The program owns it, from sp_open or sp_open_form until sp_free, and knows it only
 * by a pointer. */
struct sp_window {
    sp_view view;
    sp_encoding encoding;
    sp_binding *bindings; /* Each of the view's items has one binding. */
    const void **read_values;
    int read_count;
    sp_window *above;
    bool is_open, is_shown, was_read;

    sp_order *orders;
    sp_traits traits;
    sp_traits *page_traits; /* Each of a wizard's pages has its own frame, place and title. */
    sp_own_messages messages;
    sp_menu menu;
    sp_desktop desktop;
    sp_window *first_known, *next_known; /* These list the joined windows, including this one. */
    bool has_started;                    /* Its chance to open at start-up has passed. */
    bool ran_on_open, ran_on_close;      /* These are reset for each event. */
};

/* These two are in window.c, and copy values from the record to the fields, and back. */
void sp_window_load(sp_window *window);
void sp_window_store(sp_window *window);

/* sp_window_set_locale takes a name from a screen file, or null. It is in language.c. */
void sp_window_set_locale(sp_window *window, const char *name);

/* The functions below are in call.c. */
/* A window is free if it is open and no read is using it. */
bool sp_window_is_free(const sp_window *window);
/* A window also counts as being read where a link has opened it in the read of another. */
bool sp_window_is_reading(const sp_window *window);
void sp_window_start_read(sp_window *window);
void sp_window_finish_read(sp_window *window);
/* A valid or event function that has caught an exception returns the result of this call. Its read
 * then ends as escaped, with every screen and value as it is. */
const char *sp_abandon_read(void);
bool sp_read_is_abandoned(void);

/* The functions below are in steer.c. Orders are kept before the fields are forgotten, and renewed
 * after each field is added. */
void sp_orders_keep(sp_window *window);
void sp_orders_renew(sp_window *window);
/* A column gets back only its choices. */
void sp_orders_renew_choices(sp_window *window, sp_item *item);
void sp_orders_free(sp_window *window);

/* The functions below are in stack.c. */
void sp_stack_add(sp_window *window);
sp_window *sp_stack_lowest(void);
/* sp_stack_focus sets the window that is being read, or null, and returns the one before. */
sp_window *sp_stack_focus(sp_window *window);
void sp_stack_draw(void);

/* The functions below are in traits.c. */

/* A window's bounds leave out the message line. The two differ where a frame is drawn. */
typedef struct {
    sp_area outside, inside;
} sp_bounds;

/* sp_traits_start makes a new window the only screen that it knows, and that is open on its
 * desktop. */
void sp_traits_start(sp_window *window);
void sp_traits_free(sp_window *window);
/* The result is false for a key that is no trait. */
bool sp_traits_set(sp_traits *traits, const char *key, const char *value);
sp_window *sp_known_as(const sp_window *window, const char *name);
bool sp_is_boxed(const sp_window *window);
sp_bounds sp_bounds_of(const sp_desktop *desktop, const sp_window *window);

/* The functions below are in wizard.c. */
/* A wizard looks as the page in sight says. */
const sp_traits *sp_traits_in_sight(const sp_window *window);
const char *sp_on_close_of(const sp_window *window);
/* The key is "page", or starts with "page.". The result is false for an unknown key. */
bool sp_set_page_key(sp_window *window, const char *key, const char *value);
void sp_forget_pages(sp_window *window);
void sp_draw_page_count(const sp_view *view, sp_area frame, sp_raster *raster);

/* The functions below are in desktop.c. */
static inline sp_window *sp_desktop_top(const sp_desktop *desktop) {
    return desktop->stack[desktop->count - 1];
}
static inline bool sp_desktop_reads_screen(const sp_desktop *desktop) {
    return desktop->main->view.entry.request.call == SP_READ_SCREEN;
}
void sp_desktop_raise(sp_desktop *desktop, sp_window *window);
void sp_desktop_remove(sp_desktop *desktop, const sp_window *window);
void sp_desktop_begin(sp_desktop *desktop, const sp_request *request);
/* sp_desktop_settle takes what the top screen's entry has returned, and does what follows from
 * it. */
void sp_desktop_settle(sp_desktop *desktop, int ending);

/* The functions below are in popup.c. */
/* The result is false unless the top screen's current field has a pop-up. */
bool sp_popup_open(sp_desktop *desktop);
/* The result is false for a key that the pop-up has no use for, which closes it and then does its
 * usual work. */
bool sp_popup_react(sp_desktop *desktop, const sp_event *event);
void sp_popup_draw(const sp_desktop *desktop, sp_raster *raster);

/* The functions below are in route.c. */
/* The owner is the window whose menus are on the bar, or null. */
sp_window *sp_bar_owner(const sp_desktop *desktop);
bool sp_bar_is_active(const sp_desktop *desktop);
void sp_desktop_handle(sp_desktop *desktop, const sp_event *event);

/* The functions below are in menus/menu_input.c. */
sp_menu_scene sp_bar_scene(const sp_desktop *desktop);
/* The result is false unless the key is a shortcut, F10, or Alt with a hot letter of the bar. */
bool sp_bar_press(sp_desktop *desktop, const char *key);
void sp_bar_point(sp_desktop *desktop, const sp_event *event);
/* An open menu takes every event. */
void sp_bar_react(sp_desktop *desktop, const sp_event *event);

/* The functions below are in desktop_view.c. */
/* sp_desktop_fit records the terminal's size, and brings each open screen's cursor into sight. */
void sp_desktop_fit(sp_desktop *desktop, int rows, int cols, bool is_focused);
/* The lowest desktop has a background. The focused one has the cursor and the last line. */
void sp_desktop_draw(const sp_desktop *desktop, sp_raster *raster, bool is_lowest, bool is_focused);

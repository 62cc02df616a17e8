/* These functions work the real terminal, /dev/tty, through ncurses. */
#pragma once

#include "../view/view.h"

/* The functions below are in terminal.c and input.c. */

/* sp_terminal_enter does nothing if the terminal is taken already, and exits with status 2 if there
 * is none. */
void sp_terminal_enter(void);
void sp_terminal_leave(void);
bool sp_terminal_is_taken(void);
void sp_terminal_size(int *rows, int *cols);
/* sp_terminal_event returns false, with no event, when it is time to draw: the input has run dry,
 * or the terminal was resized or given back. The call after that waits. Ctrl-C exits with status
 * 130. */
bool sp_terminal_event(sp_event *event);
/* The result is false if the terminal cannot give its cursor a shape. */
bool sp_terminal_shape_cursor(bool is_block);
/* Only the Linux console plays a pitch; elsewhere the bell rings. */
void sp_terminal_sound(int hertz, int milliseconds);
/* The result is today's day number, by the local calendar. */
int sp_terminal_today(void);
/* The result counts the seconds since midnight, on the local clock. */
int sp_terminal_second(void);

/* The functions below are in curses.c. */

/* The locale is chosen before ncurses starts, and the colours after. */
void sp_curses_choose_locale(void);
void sp_curses_choose_colors(void);
void sp_curses_draw(const sp_raster *raster);

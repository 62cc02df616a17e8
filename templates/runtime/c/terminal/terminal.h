/* The real terminal: /dev/tty, through ncurses. */
#pragma once

#include "../view/view.h"

/* terminal.c and input.c */

/* Does nothing if the terminal is taken already, and exits with status 2 if there is none. */
void sp_terminal_enter(void);
void sp_terminal_leave(void);
bool sp_terminal_is_taken(void);
void sp_terminal_size(int *rows, int *cols);
/* Returns false, with no event, when it is time to draw: the input has run dry, or the terminal
 * was resized or given back. The call after that waits. Ctrl-C exits with status 130. */
bool sp_terminal_event(sp_event *event);
/* Returns false if the terminal cannot give its cursor a shape. */
bool sp_terminal_shape_cursor(bool is_block);
/* Only the Linux console plays a pitch; elsewhere the bell rings. */
void sp_terminal_sound(int hertz, int milliseconds);
/* Gives today's day number, by the local calendar. */
int sp_terminal_today(void);

/* curses.c */

/* The first is called before ncurses starts, and the second after. */
void sp_curses_choose_locale(void);
void sp_curses_choose_colors(void);
void sp_curses_draw(const sp_grid *grid);

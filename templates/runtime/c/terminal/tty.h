/* The files that work the terminal share these declarations. */
#pragma once

#include "terminal.h"

/* The exit status after a signal is this plus its number. */
enum { SP_SIGNALLED = 128 };

/* The four sp_tty functions are in terminal.c, and are safe in a signal handler. */

/* sp_tty_rescue gives the terminal back without ncurses, if this process has it. */
void sp_tty_rescue(void);
/* sp_tty_abandon gives the terminal back for good, since the program is about to exit. */
void sp_tty_abandon(void);
/* The result is false before the first screen, and in a child process. */
bool sp_tty_is_owner(void);
void sp_tty_note_change(bool is_continued);

/* The functions below are in input.c. */
bool sp_input_open(int file);
/* sp_input_wake ends the wait for an event. It is safe in a signal handler. */
void sp_input_wake(void);

/* The functions below are in signals.c. */
void sp_signals_catch(void);
/* A handler cannot flush output or close files, so it calls this to leave a signal that ends the
 * program to sp_signals_obey. The result is false if the handler must act now. A program that has
 * not ended within a few seconds gets the signal again, and the result is then false. */
bool sp_signals_defer(int number);
/* sp_signals_obey exits if a signal was deferred. */
void sp_signals_obey(void);
/* sp_signals_exit exits in the usual way, with the status of that signal. */
void sp_signals_exit(int number) __attribute__((noreturn));

/* What the files that work the terminal share. */
#pragma once

#include "terminal.h"

/* The exit status after a signal is this plus its number. */
enum { SP_SIGNALLED = 128 };

/* The functions of terminal.c are all safe in a signal handler. */

/* Gives the terminal back without ncurses, if this process has it. */
void sp_tty_rescue(void);
/* Does the same for good, since the program is about to exit. */
void sp_tty_abandon(void);
/* Gives false before the first screen, and in a child process. */
bool sp_tty_is_owner(void);
void sp_tty_note_change(bool is_continued);

/* input.c */
bool sp_input_open(int file);
/* Ends the wait for an event. It is safe in a signal handler. */
void sp_input_wake(void);

/* signals.c */
void sp_signals_catch(void);
/* For a handler, which cannot flush output or close files: leaves a signal that asks for the end
 * to sp_signals_obey. False if the handler must act now. A program that has not ended within a few
 * seconds gets the signal again, and the answer is then false. */
bool sp_signals_defer(int number);
/* Exits if a signal was deferred. */
void sp_signals_obey(void);
/* Exits in the usual way, with the status of that signal. */
void sp_signals_exit(int number) __attribute__((noreturn));

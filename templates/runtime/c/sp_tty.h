/* What the files that work the terminal share. Include it first: it asks for POSIX. */
#pragma once

#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif
#ifndef _DARWIN_C_SOURCE
#define _DARWIN_C_SOURCE 1
#endif

#include "sp_terminal.h"

/* The exit status after a signal is this plus its number. */
enum { SP_SIGNALLED = 128 };

/* sp_terminal.c. Both are safe in a signal handler. */

/* Gives the terminal back without ncurses, if this process has it. */
void sp_tty_rescue(void);
void sp_tty_note_change(bool is_continued);

/* sp_input.c */
bool sp_input_open(int file);
/* Ends the wait for an event. Safe in a signal handler. */
void sp_input_wake(void);

/* sp_signals.c */
void sp_signals_catch(void);

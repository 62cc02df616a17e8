/* What the files behind scredit.h share. */
#pragma once

#include "scredit.h"
#include "sp_text.h"

typedef struct sp_screen sp_screen;

/* Gives the terminal back, prints a line on stderr, and exits with status 2. */
void sp_screen_fail(const char *format, ...) __attribute__((noreturn, format(printf, 1, 2)));

/* The screen of that name, or a failure of the call. */
sp_screen *sp_screen_named(const char *call, const char *name);
int sp_screen_number(const sp_screen *screen);
sp_encoding sp_screen_encoding(const sp_screen *screen);
/* Made at its first use, which takes the terminal. */
sp_window *sp_screen_window(sp_screen *screen);

/* Sets S_Ch and the key flags. */
void sp_set_key_flags(const sp_outcome *outcome);

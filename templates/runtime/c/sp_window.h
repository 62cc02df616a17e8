/* A window, as the files behind the public calls share it. */
#pragma once

#include "sp_record.h"
#include "sp_terminal.h"

struct sp_window {
    sp_view view;
    sp_encoding encoding;
    sp_binding *bindings; /* One for each of the view's items. */
    const void **read_values;
    int read_count;
    sp_window *above;
    bool is_open, is_shown, was_read;
};

/* scrpaint.c: from the record to the fields, and back. */
void sp_window_load(sp_window *window);
void sp_window_store(sp_window *window);

/* sp_stack.c */
void sp_stack_add(sp_window *window);
sp_window *sp_stack_lowest(void);
/* Names the window that is being read, or null, and returns the one before. */
sp_window *sp_stack_focus(sp_window *window);
void sp_stack_draw(void);

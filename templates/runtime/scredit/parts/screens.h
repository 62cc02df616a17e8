/* The files behind scredit.h share these declarations. */
#pragma once

#include "../scredit.h"
#include "../../c/text/text.h"

typedef enum {
    SP_TEXT_PART, SP_FIELD_PART, SP_KEY_PART, SP_LINK_PART,
    SP_END_KEY_PART, SP_ITEM_PART, SP_ITEM_KEY_PART
} sp_part_kind;

typedef struct {
    sp_valid function;
    void *context;
} sp_hook;

/* The engine keeps a grid's rows in these records. For a language whose own records the
 * engine cannot hold, they are a mirror, which grids.c allocates and the binding keeps in step.
 * screditgrids.pas has this layout too. */
typedef struct {
    char *first;
    char *seen; /* A mirror's binding keeps here the rows as it last copied them. */
    int *count;
    int stride, max_rows;
} sp_records;

/* A part records one call of an initialisation routine, until the screen's window is made from
 * it. */
typedef struct {
    sp_part_kind kind;
    int number; /* The number is a row, a depth, an sp_end or an sp_storage. */
    char *key, *text;
    sp_field *field;
    void *value;
    int size;
    sp_hook valid, event;
    sp_records *rows; /* A grid and its columns share this. */
    int offset;    /* A column's cell lies this far into each row. */
} sp_part;

/* An sp_screen is a screen's definition, with its window once that is needed. screens.c owns the
 * list of them, which lasts as long as the program. */
typedef struct sp_screen {
    char *name;
    int number, options;
    sp_encoding encoding;
    char *color;
    const sp_color_run *runs;
    sp_part *parts;
    int run_count, part_count;
    sp_window *window;
    bool is_linked, is_joined;
    struct sp_screen *next;
} sp_screen;

/* sp_screen_fail gives the terminal back, prints a line on stderr, and exits with status 2. */
void sp_screen_fail(const char *format, ...) __attribute__((noreturn, format(printf, 1, 2)));

/* If no screen has that name, the program exits with a message that names the call. */
sp_screen *sp_screen_named(const char *call, const char *name);
/* A running function's screen and the loaded one come first. If none has the field, the call is
 * refused, and the result is null. */
sp_screen *sp_screen_with_field(const char *call, const char *name);
sp_screen *sp_first_screen(void);
/* The result is null until a screen has been loaded. */
sp_screen *sp_loaded_screen(void);
/* A screen is added if none has that name. */
sp_screen *sp_screen_to_define(const char *name, bool *is_new);
sp_screen *sp_screen_being_defined(const char *call);
/* A program's message is UTF-8, like its literals, or else in the code page of its record. The
 * result is UTF-8 for the caller to free, or null if the message is empty. */
char *sp_screen_message(const sp_screen *screen, const char *bytes);

/* The window is made at its first use, which takes the terminal. */
sp_window *sp_screen_window(sp_screen *screen);
/* If no screen has a field of that name, the call is refused, and the result is null. */
sp_window *sp_window_with_field(const char *call, const char *name);
/* sp_screen_join makes the windows of the screens that this one can open, and joins them to its
 * own. */
void sp_screen_join(sp_screen *screen);

/* The functions below are in grids.c. The first two define a grid whose rows are a mirror, and give
 * it a column, whose offset is the result. */
sp_records *sp_define_mirror(const sp_field *grid);
int sp_define_mirror_column(const sp_field *column, sp_storage storage, int size);
/* These take the part of a grid or of a column. */
void sp_empty_rows(const sp_part *part);
void sp_get_rows(sp_window *window, const sp_part *part);

/* sp_set_key_flags sets S_Ch, the key flags, S_Accepted and S_Cancelled. */
void sp_set_key_flags(const sp_outcome *outcome);

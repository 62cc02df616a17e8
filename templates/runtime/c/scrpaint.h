/* The scrpaint entry engine: windows of painted text and fields on a terminal.
 *
 * Build scrpaint.c as C99 or later, and link with ncursesw and tinfo.
 * Text is UTF-8 everywhere except in record buffers, which are in the window's charset.
 * This header includes nothing and defines no macro, so it takes no name from a record. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    SP_CHARACTER, SP_LONG, SP_DOUBLE,
    SP_CHECKBOX, SP_RADIO, SP_CYCLE, SP_LIST, SP_SLIDER, SP_PALETTE, SP_MEMO, SP_BUTTON
} sp_type;

/* What a button, menu item or end key does to the read. To accept is to check every field and end
 * as SP_ENTERED. To cancel is to end as SP_ESCAPED, with the record as the read found it. */
typedef enum { SP_END_ACCEPT, SP_END_CANCEL, SP_END_NONE } sp_end;

/* What a field is, under the screen file's keys. Zero is each member's default. */
typedef struct sp_field {
    const char *name;
    int row, col;
    int order; /* Fields of equal order are prompted as they were added. */
    sp_type type;
    int length; /* In cells. A style or picture sets it. */
    int width;  /* The cells shown, where fewer than length. */
    int decimals;
    int style; /* One of the letters L, U, F, D, S, P and Z. */
    const char *picture;
    int display, required, clamp, secret;
    const char *min, *max; /* Text, so that no digit is lost. */
    const char *choices;   /* Separated by '\n'. */
    const char *forbid;
    const char *initial; /* Stands in for a value that is empty when the field is added. */
    const char *help;
    const char *when, *rule, *formula; /* Expressions, as scrpaint compiles them. */
    const char *error;                 /* The message of a rule that fails. */
    int dupe;
    const char *color; /* Such as "yellow on blue", "yellow" or "on blue". */

    int height;        /* The rows of a list or memo. A radio has one for each choice. */
    const char *label; /* "&" comes before its hot letter. */
    int editable, step;
    const char *key; /* As in sp_outcome, such as "alt+s" or "f2". */
    int hot, hidden, dimmed;
    sp_end end;                          /* Of a button. */
    const char *on_select, *on_deselect; /* Links such as "dim Notes", separated by '\n'. */
    int image; /* A button of any height, through which the text and colours under it show. */
} sp_field;

/* Cells of one row in one colour. The colours are black, blue, green, cyan, red, magenta, brown,
 * lightgray, darkgray, lightblue, lightgreen, lightcyan, lightred, lightmagenta, yellow, white. */
typedef struct sp_color_run {
    int row, col, width;
    const char *color;
} sp_color_run;

/* For languages that cannot fill a C struct. A key is a member's name, and a value is written as
 * in the screen file ("double", "9", "U", "true"). sp_field_set returns 0 for an unknown key. */
sp_field *sp_field_new(void);
int sp_field_set(sp_field *field, const char *key, const char *value);
void sp_field_free(sp_field *field);

/* How a record holds a value. A number too long for its C type is held as text. A checkbox is
 * a bool of one byte, a slider a long, and a button nothing, with a null value. */
typedef enum { SP_AS_TEXT, SP_AS_LONG, SP_AS_DOUBLE, SP_AS_BOOL, SP_AS_NOTHING } sp_storage;

typedef enum { SP_NO_FRAME, SP_SINGLE_FRAME, SP_DOUBLE_FRAME, SP_ROUNDED_FRAME } sp_frame;
typedef enum { SP_UTF8, SP_ASCII, SP_CODE_PAGE } sp_charset;
typedef enum { SP_ENTER_NEXT = 1, SP_CHECK_ON_LEAVE = 2, SP_AUTOSKIP = 4 } sp_option;

/* How a read ended. The last three end only SP_READ_FIELD: the field filled; Left or Right left
 * it; it takes no entry, so a message said that and the next key ended the read. In SP_READ_KEY,
 * every key but Enter and Esc is special. Leaving a hot field ends as SP_SPECIAL_KEY. */
typedef enum {
    SP_ENTERED, SP_ESCAPED, SP_SPECIAL_KEY, SP_FILLED, SP_MOVED_OFF, SP_NO_ENTRY
} sp_ending;

typedef enum { SP_READ_SCREEN, SP_READ_FIELD, SP_READ_KEY } sp_call;
/* The terminal's own cursor, a block, or none and a marked cell in its place. */
typedef enum { SP_CURSOR_NORMAL, SP_CURSOR_BOLD, SP_CURSOR_OFF } sp_cursor;

/* Field numbers count from 0, left to right and top to bottom. */
enum { SP_NO_POINT = -1 };

typedef struct sp_request {
    sp_call call;
    /* The field to start at. With SP_NO_POINT a screen starts at its first prompt or, after
     * SP_SPECIAL_KEY, goes on with the cursor and the selection where they were. */
    int point;
    const char *message; /* UTF-8, or null. Its first 78 characters show on the last line. */
    int show_status;     /* Whether the last line tells inserting from overtyping. */
    sp_cursor cursor;
    int sound, frequency, duration; /* For a refusal: whether to sound, hertz, milliseconds. */
} sp_request;

typedef struct sp_outcome {
    sp_ending ending;
    /* Any of "ctrl+", "alt+" and "shift+" in that order, then a lower-case character or one of
     * enter, escape, tab, backspace, insert, delete, up, down, left, right, home, end, pageup,
     * pagedown, space, f1 to f12. Empty for a key that types a character, and for a hot field.
     * A button or menu item gives enter if it accepts, and escape if it cancels. */
    char key[32];
    int character; /* The code point typed, or held with Ctrl or Alt; otherwise 0. */
    char text[8];  /* The same in the window's charset, or "?" where that lacks it. */
    int field;     /* The number of the field that had the cursor, or SP_NO_POINT. */
    int point;     /* S_Point afterwards: SP_NO_POINT after a screen, otherwise as requested. */
} sp_outcome;

/* Returns a message, or null to accept. The record is up to date, and may be changed. */
typedef const char *(*sp_valid)(void *context);

typedef struct sp_window sp_window;

/* Opening the first window takes the terminal; without one the program exits with status 2.
 * Corners are terminal cells, both included. Colours are foreground + 16 * background. */
sp_window *sp_open(int top, int left, int bottom, int right, sp_frame frame, int inside_colors,
                   int frame_colors);
/* A window that fills the terminal, whatever its size. It first appears when read or shown. */
sp_window *sp_open_form(void);
/* Takes the window off the terminal. Closing the last one restores the terminal. */
void sp_close(sp_window *window);
/* Closes the window, if it is open, and forgets it. */
void sp_free(sp_window *window);

/* Brings an open window to the front, with the record's values in its fields, which it keeps. */
void sp_show(sp_window *window);
/* Takes a window out of sight until it is next shown or read. It keeps all its state. */
void sp_hide(sp_window *window);

/* Gives the terminal back, as for running another program. Every window keeps its state, and
 * whatever next draws or reads takes the terminal again. */
void sp_leave_terminal(void);
/* Takes the terminal, and draws the windows that are shown. */
void sp_take_terminal(void);

/* Any of sp_option, joined with |. */
void sp_set_options(sp_window *window, int options);
/* For the fields added from now on. A code page is the code points of the bytes 128 to 255, with
 * 0 where there is none; otherwise it is null. */
void sp_set_charset(sp_window *window, sp_charset charset, const unsigned short *code_page);

/* Rows and columns count from 0 inside the frame. What does not fit is reached by panning. */
void sp_print(sp_window *window, int row, int col, const char *text);
/* The colour of the cells that no run has painted. */
void sp_set_color(sp_window *window, const char *color);
/* Colours cells, and whatever is printed on them later. A later run wins, and what its colour
 * leaves out is the window's. */
void sp_paint(sp_window *window, const sp_color_run *runs, int count);

/* Adds a field, whose definition is copied. The value must outlive the read; size counts the bytes
 * of a text buffer, with its closing zero. The first field added after a read starts a new list. */
void sp_get(sp_window *window, const sp_field *field, sp_storage storage, void *value, int size);
/* Gives the field added last a valid function. */
void sp_get_valid(sp_window *window, sp_valid valid, void *context);
/* Gives it an event function. A message from that stops the field's links and its ending. */
void sp_get_event(sp_window *window, sp_valid event, void *context);
/* Adds an end key, or replaces the one with that key. The links and the function may be null. */
void sp_end_key(sp_window *window, const char *key, sp_end end, const char *on_select,
                sp_valid event, void *context);
/* Shows the fields' values and forgets the fields. With null, does so in every open window. */
void sp_clear_gets(sp_window *window);

/* Sets one of a screen's keys on a window from sp_open_form, with the value written as in the
 * screen file: name, rows, cols, frame, title, top, left, center, shadow, icon, modal, startup,
 * on_open and on_close. Links are separated by '\n'. A frame, a place or centring makes the window
 * a box of rows by cols. Returns 0 for an unknown key. */
int sp_set(sp_window *window, const char *key, const char *value);
/* Adds another window to those that this one knows. They all know one another, so whichever is
 * read, links open the rest by name, and those with startup open in the order of joining. Each
 * needs its fields by then, and keeps its own record. */
void sp_join(sp_window *window, sp_window *other);

/* Adds a menu item, from the top down: depth 0 is on the bar, 1 is in the last of those, and so on.
 * "&" comes before the hot letter, and "-" is a dividing line. */
void sp_menu_add(sp_window *window, int depth, const char *label);
/* Sets a key of the item added last: name, key, checked, dimmed, hidden, end or on_select. Returns
 * 0 for an unknown key. */
int sp_menu_set(sp_window *window, const char *key, const char *value);
/* Gives the item added last an event function. */
void sp_menu_event(sp_window *window, sp_valid event, void *context);
/* The check mark of the item with that name or plain label, whatever its case. sp_set_checked
 * returns 0 if no such item takes one. */
int sp_is_checked(const sp_window *window, const char *name);
int sp_set_checked(sp_window *window, const char *name, int is_checked);

/* Lets the person fill in the fields. However it ends, the record holds what was typed. After
 * SP_SPECIAL_KEY the next read goes on with the cursor and the selection where they were. */
sp_ending sp_read(sp_window *window);
/* Any of the three calls. Each first shows what the program has changed in the record. The fields
 * stay for the next call, and so do keys that were typed ahead. */
void sp_read_with(sp_window *window, const sp_request *request, sp_outcome *outcome);

/* S_Event: the button, hot field, menu item or end key that ended the last read, or else "". It is
 * UTF-8, and lasts until the next read. */
const char *sp_event_name(const sp_window *window);

/* Begins the next record, in the fields and in the record itself. A field with dupe takes the value
 * that was last entered, and any other its initial value or none. Ctrl-D copies from the record
 * that was last entered in this window, with or without this call. */
void sp_next_record(sp_window *window);

/* Restores the terminal, then prints the fields last read on stdout as one line of JSON, in the
 * order they were added. Returns 0, after a message on stderr, if stdout cannot be written. */
int sp_print_json(sp_window *window);

/* Whether a value was among the fields that the window read last. */
int sp_has_read(const sp_window *window, const void *value);

/* The cells that text in the window's charset takes. */
int sp_cells(const sp_window *window, const char *text);

#ifdef __cplusplus
}
#endif

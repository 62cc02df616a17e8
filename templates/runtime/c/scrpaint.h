/* The scrpaint entry engine shows windows of painted text and fields on a terminal.
 *
 * Build scrpaint.c as C99 or later, and link with ncursesw and tinfo.
 * Text is UTF-8 everywhere except in record buffers, which are in the window's charset.
 * This header includes nothing and defines no macro, so it cannot clash with a record's names. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    SP_CHARACTER, SP_LONG, SP_DOUBLE,
    SP_CHECKBOX, SP_RADIO, SP_CYCLE, SP_LIST, SP_SLIDER, SP_PALETTE, SP_MEMO, SP_BUTTON,
    /* These are held as text: 2027-01-05, 14:30 or 14:30:00, and 2027-01-05T14:30:00. */
    SP_DATE, SP_TIME, SP_DATETIME,
    SP_GRID, /* A grid is added with sp_get_grid. */
    SP_GAUGE
} sp_type;

/* An sp_end says what a button, menu item or end key does to the read. To accept is to check every
 * field and end as SP_ENTERED. To cancel is to end as SP_ESCAPED, with the record as the read found
 * it. To keep is to end as SP_KEPT, with no check. An event ends as SP_SPECIAL_KEY, with the screen
 * still open. Back turns a wizard to the page before. */
typedef enum {
    SP_END_ACCEPT, SP_END_CANCEL, SP_END_NONE, SP_END_KEEP, SP_END_EVENT, SP_END_BACK
} sp_end;

/* An sp_field defines one field, under the screen file's keys, and holds no value. The program
 * fills one in and passes it to sp_get, which copies it. Zero is each member's default. */
typedef struct sp_field {
    const char *name;
    int row, col;
    int order; /* Fields of equal order are prompted as they were added. */
    sp_type type;
    int length; /* The length counts cells. A style or picture sets it. */
    int width;  /* A width below the length shows only that many cells. */
    int decimals;
    int style; /* The style is one of the letters L, U, F, D, S, P and Z. */
    const char *picture;
    int display, required, clamp, secret;
    const char *min, *max; /* The limits are text, so that no digit is lost. */
    const char *choices;   /* Choices are separated by '\n'. */
    const char *forbid;
    const char *initial; /* This replaces a value that is empty when the field is added. */
    const char *help;
    const char *when, *rule, *formula; /* These are expressions, as scrpaint compiles them. */
    const char *error;                 /* With no rule, this shows for any failed check. */
    int dupe;
    const char *color; /* A colour is written as "yellow on blue", "yellow" or "on blue". */

    int height;        /* A list or memo has this many rows. A radio of 1 is in a row. */
    const char *label; /* "&" comes before its hot letter. */
    int editable, step;
    const char *key; /* The hot key is written as in sp_outcome, such as "alt+s" or "f2". */
    int hot, hidden, dimmed;
    sp_end end; /* A button takes any end. A list, radio or checkbox takes SP_END_EVENT. */
    /* These are links such as "dim Notes", separated by '\n'. */
    const char *on_select, *on_deselect;
    /* An image is a button of any height, through which the text and colours under it show. */
    int image;
    const char *format;  /* The format is email, hostname, ipv4, ipv6, url, iban or luhn. */
    const char *pattern; /* The whole value must match this regular expression. */
    const char *only;    /* Only these characters may be typed. */
    const char *placeholder; /* This shows dimly while the field is empty. */
    int max_rows; /* A grid holds at most this many rows, or 100 if this is 0. */
    /* These run beside choices. Labels are separated by '\n', and an empty one shows the value. The
     * depths of a tree are separated by blanks, as in "0 1 1 0". */
    const char *choice_labels, *choice_depths;
    int multiple; /* A list is then a checklist, and holds its ticked values, one a line. */
} sp_field;

/* A run is a stretch of one row in one colour. The colours are black, blue, green, cyan, red,
 * magenta, brown, lightgray, darkgray, lightblue, lightgreen, lightcyan, lightred, lightmagenta,
 * yellow and white. */
typedef struct sp_color_run {
    int row, col, width;
    const char *color;
} sp_color_run;

/* These calls serve languages that cannot fill a C struct. A key is a member's name, and a value is
 * written as in the screen file ("double", "9", "U", "true"). sp_field_set returns 0 for an unknown
 * key. */
sp_field *sp_field_new(void);
int sp_field_set(sp_field *field, const char *key, const char *value);
void sp_field_free(sp_field *field);

/* An sp_storage says how a record holds a value. A number too long for its C type is held as text.
 * A checkbox is a bool of one byte, a slider a long, and a button nothing, with a null value. */
typedef enum { SP_AS_TEXT, SP_AS_LONG, SP_AS_DOUBLE, SP_AS_BOOL, SP_AS_NOTHING } sp_storage;

typedef enum { SP_NO_FRAME, SP_SINGLE_FRAME, SP_DOUBLE_FRAME, SP_ROUNDED_FRAME } sp_frame;
typedef enum { SP_UTF8, SP_ASCII, SP_CODE_PAGE } sp_charset;
typedef enum { SP_ENTER_NEXT = 1, SP_CHECK_ON_LEAVE = 2, SP_AUTOSKIP = 4 } sp_option;

/* An sp_ending says how a read ended. Three end only SP_READ_FIELD: SP_FILLED means that
 * the field filled up, and SP_MOVED_OFF that Left or Right left it. SP_NO_ENTRY means that it takes
 * no entry, so a message said that and the next key ended the read. In SP_READ_KEY, every key but
 * Enter and Esc is special. Leaving a hot field ends as SP_SPECIAL_KEY. */
typedef enum {
    SP_ENTERED, SP_ESCAPED, SP_SPECIAL_KEY, SP_FILLED, SP_MOVED_OFF, SP_NO_ENTRY, SP_KEPT
} sp_ending;

typedef enum { SP_READ_SCREEN, SP_READ_FIELD, SP_READ_KEY } sp_call;
/* The normal cursor is the terminal's own, and the bold one is a block. With the cursor off, a
 * marked cell takes its place. */
typedef enum { SP_CURSOR_NORMAL, SP_CURSOR_BOLD, SP_CURSOR_OFF } sp_cursor;

/* Field numbers count from 0, left to right and top to bottom. */
enum { SP_NO_POINT = -1 };

/* A request tells sp_read_with what to read, and how. */
typedef struct sp_request {
    sp_call call;
    /* The read starts at the field with this number. With SP_NO_POINT a screen starts at its first
     * prompt or, after SP_SPECIAL_KEY, goes on with the cursor and the selection where they
     * were. */
    int point;
    /* The message is UTF-8, or null. Its first 78 characters show on the last line. */
    const char *message;
    int show_status; /* If this is set, the last line shows INSERT or OVERTYPE. */
    sp_cursor cursor;
    /* With sound, a refusal beeps at frequency hertz for duration milliseconds. */
    int sound, frequency, duration;
    /* If this is set, Ctrl-A, Ctrl-W and the other keys of a shell edit, and are not special. */
    int edit_keys;
} sp_request;

/* sp_read_with fills in an outcome to say how the read ended. */
typedef struct sp_outcome {
    sp_ending ending;
    /* The key is any of "ctrl+", "alt+" and "shift+" in that order, then a lower-case character or
     * one of enter, escape, tab, backspace, insert, delete, up, down, left, right, home, end,
     * pageup, pagedown, space, f1 to f12. It is empty for a key that types a character, and for a
     * hot field. A button or menu item gives enter if it accepts, and escape if it cancels. */
    char key[32];
    int character; /* character is the code point typed, or held with Ctrl or Alt, or else 0. */
    char text[8];  /* text is that character in the window's charset, or "?" where that lacks it. */
    int field;     /* field is the number of the field that had the cursor, or SP_NO_POINT. */
    /* point is the next S_Point: SP_NO_POINT after a screen, and otherwise as requested. */
    int point;
} sp_outcome;

/* A valid or event function returns a message to refuse, or null to accept. The record is up to
 * date when it runs, and it may change the record. */
typedef const char *(*sp_valid)(void *context);

/* A window is one screen of painted text, fields and menus. The program owns it from sp_open or
 * sp_open_form until sp_free. */
typedef struct sp_window sp_window;

/* Opening the first window takes the terminal; without one the program exits with status 2.
 * Corners are terminal cells, both included. Colours are foreground + 16 * background. */
sp_window *sp_open(int top, int left, int bottom, int right, sp_frame frame, int inside_colors,
                   int frame_colors);
/* A form is a window that fills the terminal, whatever its size. It first appears when it is read
 * or shown. */
sp_window *sp_open_form(void);
/* sp_close takes the window off the terminal. Closing the last one restores the terminal. */
void sp_close(sp_window *window);
/* sp_reopen opens a closed window again, with all its state. It appears when it is next read. */
void sp_reopen(sp_window *window);
/* sp_free closes the window, if it is open, and frees it. */
void sp_free(sp_window *window);

/* sp_show brings an open window to the front, with the record's values in its fields, which it
 * keeps. */
void sp_show(sp_window *window);
/* sp_hide takes a window out of sight until it is next shown or read. It keeps all its state. */
void sp_hide(sp_window *window);

/* sp_leave_terminal gives the terminal back, as for running another program. Every window keeps its
 * state, and whatever next draws or reads takes the terminal again. */
void sp_leave_terminal(void);
/* sp_take_terminal takes the terminal, and draws the windows that are shown. */
void sp_take_terminal(void);

/* The options are any of sp_option, joined with |. */
void sp_set_options(sp_window *window, int options);
/* The charset applies to the fields added from now on. With SP_CODE_PAGE, code_page lists the code
 * points of the bytes 128 to 255, with 0 where there is none. Otherwise it is null. */
void sp_set_charset(sp_window *window, sp_charset charset, const unsigned short *code_page);

/* sp_set_locale gives every window a locale such as "de-DE" or "auto", whatever its screen file
 * says. The language changes at once, but a field keeps the marks and the order of dates with which
 * it was added. The result is 0, and nothing changes, if the name is not a locale's. */
int sp_set_locale(const char *name);
/* sp_set_message replaces a message in every window, as in ("required", "Fill in {field}."). An
 * empty text undoes that. The result is 0 for an unknown key. */
int sp_set_message(const char *key, const char *text);

/* Rows and columns count from 0 inside the frame. What does not fit is reached by panning. */
void sp_print(sp_window *window, int row, int col, const char *text);
/* The colour applies to the cells that no run has painted. */
void sp_set_color(sp_window *window, const char *color);
/* sp_paint colours cells, and whatever is printed on them later. A later run wins, and what its
 * colour leaves out comes from the window's. */
void sp_paint(sp_window *window, const sp_color_run *runs, int count);

/* sp_get adds a field, whose definition is copied. The value must outlive the read; size counts the
 * bytes of a text buffer, with its closing zero. The first field added after a read starts a new
 * list. */
void sp_get(sp_window *window, const sp_field *field, sp_storage storage, void *value, int size);
/* sp_get_valid gives the field added last a valid function. */
void sp_get_valid(sp_window *window, sp_valid valid, void *context);
/* sp_get_event gives the field added last an event function. A message from that function stops the
 * field's links and its ending. */
void sp_get_event(sp_window *window, sp_valid event, void *context);

/* sp_get_grid adds a grid, whose height counts the rows shown below the headings. rows is an array
 * of max_rows records, each stride bytes after the last. count is a signed binary integer of
 * count_size bytes (2, 4 or 8) that says how many are in use. Both must outlive the read.
 *
 * A record moves as its stride bytes, so members that are no column stay with their row, and a new
 * row starts as zero bytes, as does one that is no longer in use. A cell is written only if it has
 * changed. While the count is negative or past max_rows, the array and the count are left alone, a
 * message says so, and the screen cannot be accepted. */
void sp_get_grid(sp_window *window, const sp_field *field, void *rows, int stride, void *count,
                 int count_size);
/* sp_get_column adds a column to the grid added last. Its cell lies offset bytes into each record,
 * at any alignment, and storage and size are as for sp_get. The column's row and col are ignored.
 * sp_get_valid and sp_get_event apply to the column added last, or before any to the grid. */
void sp_get_column(sp_window *window, const sp_field *column, sp_storage storage, int offset,
                   int size);
/* Rows are indexes into the array, from 0. */
enum { SP_NO_ROW = -1 };
/* sp_current_row gives the row that has the bar in the grid of that name, or SP_NO_ROW if that row
 * is empty. Inside a column's valid or event function it gives the row that the function was called
 * for, and the name may be null. */
int sp_current_row(const sp_window *window, const char *name);
/* sp_set_current_row moves the bar, and returns 0 if there is no such grid or row. */
int sp_set_current_row(sp_window *window, const char *name, int row);

/* sp_end_key adds an end key, or replaces the one with that key. The links and the function may be
 * null. */
void sp_end_key(sp_window *window, const char *key, sp_end end, const char *on_select,
                sp_valid event, void *context);
/* sp_clear_gets shows the fields' values and forgets the fields. With null, it does so in every
 * open window. */
void sp_clear_gets(sp_window *window);

/* These change the choices of the field with that name, between reads or inside a function. The
 * field must have been added, and keeps them if it is added again. A value is in the window's
 * charset, as in the record, and so is a label, which may be null. The depth is 0 outside a tree,
 * and a child comes right after its parent or its elder. The result is null, or else says why
 * nothing changed, in UTF-8, until the next such call. */
const char *sp_clear_choices(sp_window *window, const char *field);
const char *sp_add_choice(sp_window *window, const char *field, const char *value,
                          const char *label, int depth);
/* The index counts from 0 through all of a tree, and is -1 if the value is none of the choices. In
 * a checklist it is that of the choice with the bar. */
int sp_choice_index(sp_window *window, const char *field);

/* sp_set sets one of a screen's keys on a window from sp_open_form, with the value written as in
 * the screen file. The keys are name, rows, cols, frame, title, top, left, center, shadow, icon,
 * modal, startup, on_open and on_close. Links are separated by '\n'. A frame, a place or centring
 * makes the window a box of rows by cols. Any window also takes its file's keys locale and, for
 * each message, messages.KEY. The result is 0 for an unknown key. */
int sp_set(sp_window *window, const char *key, const char *value);
/* A wizard is one window, on which the pages lie one below another. The key page adds one, with its
 * first row and the row after its last, as in "14 28". The keys page.rows, page.title and their like
 * then belong to it, and so do page.color, page.enter, page.check, page.autoskip and a compiled
 * page.when. Add the pages before painting colours. An end key written as "2:f3" works on the second
 * page only, and a menu on the bar belongs to the page that its own key page names. */

/* sp_join adds another window to those that this one knows. They all know one another, so whichever
 * is read, links open the rest by name, and those with startup open in the order of joining. Each
 * needs its fields by then, and keeps its own record. */
void sp_join(sp_window *window, sp_window *other);

/* sp_menu_add adds a menu item, from the top down: depth 0 is on the bar, 1 is in the last of
 * those, and so on. "&" comes before the hot letter, and "-" is a dividing line. */
void sp_menu_add(sp_window *window, int depth, const char *label);
/* sp_menu_set sets a key of the item added last: name, key, checked, dimmed, hidden, end or
 * on_select. The result is 0 for an unknown key. */
int sp_menu_set(sp_window *window, const char *key, const char *value);
/* sp_menu_event gives the item added last an event function. */
void sp_menu_event(sp_window *window, sp_valid event, void *context);
/* These read and set the check mark of the item with that name or plain label, whatever its case.
 * sp_set_checked returns 0 if no such item takes one. */
int sp_is_checked(const sp_window *window, const char *name);
int sp_set_checked(sp_window *window, const char *name, int is_checked);

/* The calls below find a field by its name, whatever its case. They work before a read, between
 * reads and in a valid or event function. The result is null or 0 if there is no such field. */
const sp_field *sp_field_named(const sp_window *window, const char *name);
/* A field that is dimmed or hidden keeps its value, takes no entry and meets no check. It stays so
 * if it is added again. */
int sp_set_enabled(sp_window *window, const char *name, int is_on);
int sp_set_visible(sp_window *window, const char *name, int is_on);
/* The cursor goes to the field once the present key has done its work, or else when the next read
 * with SP_NO_POINT begins. A field that takes no entry passes it on to the next that does. */
int sp_focus(sp_window *window, const char *name);
/* These replace the field's function until the field is added again. */
int sp_set_valid(sp_window *window, const char *name, sp_valid valid, void *context);
int sp_set_event(sp_window *window, const char *name, sp_valid event, void *context);
int sp_field_count(const sp_window *window);
/* The result says whether one of this window's valid or event functions is running. */
int sp_is_calling(const sp_window *window);
/* sp_refuse_call reports a program's call that cannot work, and returns 0. Before the first read it
 * prints the message on stderr and exits with status 2. After that there may be typing to lose, so
 * the message shows on the last line, or on stderr at exit if no key was pressed in sight of it. */
int sp_refuse_call(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* These read a checklist's member of a record, which has a ticked value on each line. sp_ticked
 * counts from 0, and gives null after the last. Its result lasts until its next call. */
int sp_is_ticked(const char *checklist, const char *value);
const char *sp_ticked(const char *checklist, int index);

/* sp_read lets the person fill in the fields. However it ends, the record holds what was typed.
 * After SP_SPECIAL_KEY the next read goes on with the cursor and the selection where they were. */
sp_ending sp_read(sp_window *window);
/* sp_read_with reads a screen, a field or a key. It first shows what the program has changed in the
 * record. The fields stay for the next call, and so do keys that were typed ahead. */
void sp_read_with(sp_window *window, const sp_request *request, sp_outcome *outcome);

/* The result, which is also S_Event, names the button, hot field, menu item or end key that ended
 * the last read, or else is "". It is UTF-8, and lasts until the next read. */
const char *sp_event_name(const sp_window *window);

/* sp_ended_on_event tells SP_END_EVENT from the other causes of SP_SPECIAL_KEY. */
int sp_ended_on_event(const sp_window *window);

/* sp_next_record begins the next record, in the fields and in the record itself. A field with dupe
 * takes the value that was last entered, and any other its initial value or none. Ctrl-D copies
 * from the record that was last entered in this window, with or without this call. */
void sp_next_record(sp_window *window);

/* sp_print_json restores the terminal, then prints the fields last read on stdout as one line of
 * JSON, in the order they were added. It returns 0, after a message on stderr, if stdout cannot be
 * written, or a grid cannot hold its count of rows. */
int sp_print_json(sp_window *window);

/* sp_has_read tells whether a variable was among the fields that the window read last. */
int sp_has_read(const sp_window *window, const void *value);

/* sp_cells measures text in the window's charset, in terminal cells. */
int sp_cells(const sp_window *window, const char *text);

#ifdef __cplusplus
}
#endif

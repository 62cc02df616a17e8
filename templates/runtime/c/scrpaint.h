/* The scrpaint entry engine: windows of painted text and fields on a terminal.
 *
 * Build every .c file beside this one as C99 or later, and link with ncursesw and tinfo.
 * Text is UTF-8 everywhere except in record buffers, which are in the window's charset.
 * This header includes nothing and defines no macro, so it takes no name from a record. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { SP_CHARACTER, SP_LONG, SP_DOUBLE } sp_type;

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
} sp_field;

/* For languages that cannot fill a C struct. A key is a member's name, and a value is written as
 * in the screen file ("double", "9", "U", "true"). sp_field_set returns 0 for an unknown key. */
sp_field *sp_field_new(void);
int sp_field_set(sp_field *field, const char *key, const char *value);
void sp_field_free(sp_field *field);

/* How a record holds a value. A number too long for its C type is held as text. */
typedef enum { SP_AS_TEXT, SP_AS_LONG, SP_AS_DOUBLE } sp_storage;

typedef enum { SP_NO_FRAME, SP_SINGLE_FRAME, SP_DOUBLE_FRAME } sp_frame;
typedef enum { SP_UTF8, SP_ASCII, SP_CODE_PAGE } sp_charset;
typedef enum { SP_ENTER_NEXT = 1, SP_CHECK_ON_LEAVE = 2, SP_AUTOSKIP = 4 } sp_option;
typedef enum { SP_ENTERED, SP_ESCAPED, SP_SPECIAL_KEY } sp_ending;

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

/* Any of sp_option, joined with |. */
void sp_set_options(sp_window *window, int options);
/* For the fields added from now on. A code page is the code points of the bytes 128 to 255, with
 * 0 where there is none; otherwise it is null. */
void sp_set_charset(sp_window *window, sp_charset charset, const unsigned short *code_page);

/* Rows and columns count from 0 inside the frame. What does not fit is reached by panning. */
void sp_print(sp_window *window, int row, int col, const char *text);

/* Adds a field, whose definition is copied. The value must outlive the read; size counts the bytes
 * of a text buffer, with its closing zero. The first field added after a read starts a new list. */
void sp_get(sp_window *window, const sp_field *field, sp_storage storage, void *value, int size);
/* Gives the field added last a valid function. */
void sp_get_valid(sp_window *window, sp_valid valid, void *context);
/* Shows the fields' values and forgets the fields. With null, does so in every open window. */
void sp_clear_gets(sp_window *window);

/* Lets the person fill in the fields. However it ends, the record holds what was typed. After
 * SP_SPECIAL_KEY the next read goes on with the cursor and the selection where they were. */
sp_ending sp_read(sp_window *window);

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

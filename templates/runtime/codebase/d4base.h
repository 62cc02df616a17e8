/* This header declares the CodeBase 4 calls, which work on dBASE tables. It needs C99 or C++11, or
 * later.
 *
 * Calls act on the selected table. A negative result is an error, and d4error_text() says which.
 * This header includes nothing and defines no macro, so it cannot clash with a record's names. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

/* A FIELD describes one column. A program passes an array of them to d4create. */
typedef struct field_st {
    char name[11];
    char type; /* d4create takes C, N, F, D and L. */
    int width, decimals;
    /* The offset is within a record, whose first byte marks deletion. d4create works it out. */
    int offset;
} FIELD;

enum { D4_ERROR = -1, D4_BAD_VALUE = -2, D4_BOF = 1, D4_EOF = 3 };

/* The result describes the last error in a sentence. */
const char *d4error_text(void);
/* d4locked tells whether the last error was that another program kept the table locked for three
 * seconds. */
int d4locked(void);
/* d4charset sets the code page of tables created from now on, and of those that do not say theirs.
 * It takes iconv's name. Generated code sets that of its screen file before main; otherwise it is
 * "cp1252". */
int d4charset(const char *name);
int d4init(void); /* No other call needs this one first. */

/* Both select the table and return its reference. A name with no extension gets .dbf.
 * With safety, a file that exists is an error. d4use starts at the first record. */
int d4create(const char *name, int field_count, const FIELD *fields, int safety);
int d4use(const char *name);
/* The result is the reference that was selected before, or this one if none was. A reference of -1
 * only asks which is selected. */
int d4select(int reference);
/* A changed record is written on moving, on closing and when the program exits. */
int d4close(void);
int d4close_all(void);

/* Records count from 1, deleted ones included. These give 0 on reaching a record. */
int d4go(long record);
/* d4skip gives D4_EOF past the last record, and D4_BOF on stopping at the first. */
int d4skip(long count);
int d4top(void); /* This and d4bottom give D4_EOF in an empty table. */
int d4bottom(void);
long d4recno(void);
long d4reccount(void);
/* After a lock or a write has stopped a move, d4eof gives D4_ERROR, which also ends a loop. */
int d4eof(void);
int d4deleted(void);

int d4append_blank(void);
/* d4blank leaves the current record for a blank one that is not in the table until d4append. */
int d4blank(void);
/* d4append adds the fields' values as a new record, in one step. The current record stays as it
 * was. A column that the table numbers gets the next number, unless it was given a higher one. */
int d4append(void);
/* d4write writes the fields' values as that record. Record 0, or the one past the last, appends. */
int d4write(long record);
int d4delete(long record);
int d4recall(long record);

/* A field's reference stays good while its table is open, whichever is selected. */
long f4ref(const char *name); /* The name's case does not matter. */
long f4j_ref(int number);     /* Fields count from 1. */
int f4num_fields(void);
const char *f4name(long field);
char f4type(long field);
int f4width(long field);
int f4decimals(long field);

/* Text is in the table's code page, with its blanks; a date is YYYYMMDD. It lasts until the next
 * f4str. Binary numbers and memos come as text too. */
char *f4str(long field);
/* f4ncpy copies up to size bytes, and a closing zero if that has room. It returns the number of
 * bytes, without the zero. */
int f4ncpy(long field, char *text, int size);
/* A number that is blank, has overflowed to stars, or cannot be read gives 0. */
long f4long(long field);
double f4double(long field);
int f4true(long field);

/* A value that does not fit gives D4_BAD_VALUE and changes nothing. Decimals are rounded. */
int f4r_str(long field, const char *text);
int f4r_long(long field, long number);
int f4r_double(long field, double number);

/* Generated code is built on the rest of this header. It describes a record's members, one for each
 * of its FIELDs. */
typedef enum { D4_TEXT, D4_LONG, D4_DOUBLE, D4_BOOL, D4_LINES } d4_storage;

typedef struct {
    const char *name;
    int number; /* This is the field's number on the screen. */
    d4_storage storage;
    unsigned long offset, size;
    const char *date; /* date has Y, M and D where the text has a date's digits, or is null. */
} d4_member;

/* A layout maps the struct of a program's record to the columns of a table. */
typedef struct {
    const FIELD *fields;
    const d4_member *members;
    int count;
    const char *charset; /* The members hold their text in this charset. */
} d4_layout;

int d4_replace(const d4_layout *layout, const void *record);
/* A value that its member cannot hold is an error, and leaves that member empty. The rest load. */
int d4_load(const d4_layout *layout, void *record);
/* The result is the screen's number for the first bad field, after a call with a layout has given
 * D4_BAD_VALUE. */
int d4_bad_field(void);
/* The check fails if a table of that name exists and cannot take such records. */
int d4_check_table(const d4_layout *layout, const char *name);
/* d4_store opens or creates the table, appends the record and closes it. */
int d4_store(const d4_layout *layout, const char *name, const void *record);
/* d4_store_numbered also gives the record the numbers that the table assigned, and returns how many
 * there are. */
int d4_store_numbered(const d4_layout *layout, const char *name, void *record);

#ifdef __cplusplus
}

inline int d4skip() { return d4skip(1); }
inline int d4write() { return d4write(d4recno()); }
#endif

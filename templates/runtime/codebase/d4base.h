/* The CodeBase 4 calls, over dBASE tables. For C99 and C++11 or later.
 *
 * Calls act on the selected table. A negative result is an error, and d4error_text() says which.
 * This header includes nothing and defines no macro, so it takes no name from a record. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

typedef struct field_st {
    char name[11];
    char type; /* d4create takes C, N, F, D and L. */
    int width, decimals;
    int offset; /* In a record, whose first byte marks deletion. d4create works it out. */
} FIELD;

enum { D4_ERROR = -1, D4_BAD_VALUE = -2, D4_BOF = 1, D4_EOF = 3 };

/* The last error, as a sentence. */
const char *d4error_text(void);
/* Whether it was that another program kept the table locked for three seconds. */
int d4locked(void);
/* The code page of tables created from now on, and of those that do not say theirs, under its iconv
 * name. Generated code sets that of its screen file before main; otherwise it is "cp1252". */
int d4charset(const char *name);
int d4init(void); /* Nothing needs it. */

/* Both select the table and return its reference. A name with no extension gets .dbf.
 * With safety, a file that exists is an error. d4use starts at the first record. */
int d4create(const char *name, int field_count, const FIELD *fields, int safety);
int d4use(const char *name);
/* Returns the reference that was selected, or this one if none was. -1 only asks. */
int d4select(int reference);
/* A changed record is written on moving, on closing and when the program exits. */
int d4close(void);
int d4close_all(void);

/* Records count from 1, deleted ones included. These give 0 on reaching a record. */
int d4go(long record);
int d4skip(long count); /* Or D4_EOF past the last record, or D4_BOF on stopping at the first. */
int d4top(void);        /* Both give D4_EOF in an empty table. */
int d4bottom(void);
long d4recno(void);
long d4reccount(void);
int d4eof(void); /* D4_ERROR, which ends a loop too, after a lock or a write stopped a move. */
int d4deleted(void);

int d4append_blank(void);
/* Leaves the current record for a blank one that is not in the table until d4append. */
int d4blank(void);
/* Adds the fields' values as a new record, in one step. The current record stays as it was.
 * A column that the table numbers gets the next number, unless it was given a higher one. */
int d4append(void);
/* Writes the fields' values as that record. 0, or the one past the last, appends. */
int d4write(long record);
int d4delete(long record);
int d4recall(long record);

/* A field's reference stays good while its table is open, whichever is selected. */
long f4ref(const char *name); /* In any case. */
long f4j_ref(int number);     /* From 1. */
int f4num_fields(void);
const char *f4name(long field);
char f4type(long field);
int f4width(long field);
int f4decimals(long field);

/* Text is in the table's code page, with its blanks; a date is YYYYMMDD. It lasts until the next
 * f4str. Binary numbers and memos come as text too. */
char *f4str(long field);
/* Copies up to size bytes, and a closing zero if that has room. Returns how many, without it. */
int f4ncpy(long field, char *text, int size);
/* 0 for a number that is blank, overflowed to stars, or no number. */
long f4long(long field);
double f4double(long field);
int f4true(long field);

/* A value that does not fit gives D4_BAD_VALUE and changes nothing. Decimals are rounded. */
int f4r_str(long field, const char *text);
int f4r_long(long field, long number);
int f4r_double(long field, double number);

/* What generated code is built on: a record's members, one for each of its FIELDs. */
typedef enum { D4_TEXT, D4_LONG, D4_DOUBLE, D4_BOOL, D4_LINES } d4_storage;

typedef struct {
    const char *name;
    int number; /* On the screen. */
    d4_storage storage;
    unsigned long offset, size;
    const char *date; /* Y, M and D where a date's text has its digits, or null. */
} d4_member;

typedef struct {
    const FIELD *fields;
    const d4_member *members;
    int count;
    const char *charset; /* Of the members' text. */
} d4_layout;

int d4_replace(const d4_layout *layout, const void *record);
/* A value that its member cannot hold is an error, and leaves that member empty. The rest load. */
int d4_load(const d4_layout *layout, void *record);
/* The screen's number for the first field that last gave D4_BAD_VALUE in one of these. */
int d4_bad_field(void);
/* Fails if a table of that name exists and cannot take such records. */
int d4_check_table(const d4_layout *layout, const char *name);
/* Opens or creates the table, appends the record and closes it. */
int d4_store(const d4_layout *layout, const char *name, const void *record);
/* The same, and gives the record the numbers that the table gave it. Returns how many those are. */
int d4_store_numbered(const d4_layout *layout, const char *name, void *record);

#ifdef __cplusplus
}

inline int d4skip() { return d4skip(1); }
inline int d4write() { return d4write(d4recno()); }
#endif

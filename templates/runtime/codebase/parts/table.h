/* The files behind d4base.h share these declarations. */
#pragma once

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/types.h>

#include "../d4base.h"

enum { D4_BLOCK = 32, D4_END_OF_FIELDS = 0x0d, D4_END_OF_FILE = 0x1a, D4_NO_BIT = -1 };
/* These are offsets in the header's first block, and in the block that describes a column. */
enum { D4_DATE_AT = 1, D4_COUNT_AT = 4, D4_HEADER_SIZE_AT = 8, D4_RECORD_SIZE_AT = 10 };
enum { D4_FLAGS_AT = 28, D4_MARK_AT = 29 };
enum { D4_TYPE_AT = 11, D4_WIDTH_AT = 16, D4_DECIMALS_AT = 17 };

/* A column is one field of an open table, as the table's header describes it. */
typedef struct {
    char name[33];
    char type;
    int width, decimals, offset;
    bool is_system, is_binary_number, is_memo;
    /* The type or width is unknown, so the column is neither read nor changed. */
    bool is_opaque;
    bool is_sortable;         /* dBASE 7 stores a binary number so that its bytes sort. */
    int null_bit, length_bit; /* These are bits of Visual FoxPro's column of flags, or D4_NO_BIT. */
    /* If the table numbers the column, the header has the next number at counter_at. */
    int counter_at, step;
    long unloaded_in; /* d4_load last had to leave the column out in this record. */
} d4_column;

/* A d4_table is an open file with a buffer for its current record. d4_open makes it and d4_shut
 * frees it. calls.c owns those that the program has opened. */
typedef struct {
    char *path, *charset;
    int file;
    const char *why_read_only;
    char driver[33];
    int version, mark, header_size, record_size, column_count;
    d4_column *columns;
    const d4_column *flags;
    char *record;
    long number; /* The number is 0 when the record is not one of the table's. */
    bool is_changed, is_at_end, was_written;
    bool is_stuck; /* The last move failed, on a lock or on writing the record that it left. */
} d4_table;

/* The functions below are in support.c. Text that a function returns is the caller's to free, and
 * null is an error. */
int d4_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));
int d4_refuse(const char *format, ...) __attribute__((format(printf, 1, 2)));
int d4_fail_as_locked(const char *path);
void *d4_zeroed(size_t size);
char *d4_copy(const char *bytes, size_t size);
char *d4_format(const char *format, ...) __attribute__((format(printf, 1, 2)));
uint64_t d4_little_endian(const void *bytes, int size);
void d4_put_little_endian(void *bytes, int size, uint64_t value);
size_t d4_trimmed_size(const char *text);
bool d4_read_at(int file, void *bytes, size_t size, off_t place);
bool d4_write_at(int file, const void *bytes, size_t size, off_t place);
const char *d4_extension(const char *path);

/* The functions below are in charset.c. */
int d4_default_mark(void);
const char *d4_default_charset(void);
const char *d4_charset_of(int mark); /* The result is null for an unknown mark. */
char *d4_convert(const char *text, const char *from, const char *to, const char *name);

/* The functions below are in utf8.c. */
/* The result counts the leading bytes that are whole characters. */
size_t d4_utf8_size(const char *text, size_t size);
bool d4_is_cut_utf8(const char *text, size_t size); /* Cut text is the start of one character. */

/* This function is in encoding.c. */
char *d4_encoding_of(const d4_table *table, long count);

/* The functions below are in lock.c. */
int d4_lock_to_read(const d4_table *table, off_t place);
int d4_lock_to_write(const d4_table *table);
void d4_unlock(const d4_table *table);

/* The functions below are in counter.c. `old_record` is the place of the one that is being
 * replaced, or 0 for a new one. */
int d4_put_numbered(d4_table *table, const d4_column *column, const char *text, const char *name);
bool d4_settle_numbers(d4_table *table, off_t old_record);

/* This function is in header.c. */
int d4_read_header(d4_table *table);

/* This function is in create.c. */
int d4_create_file(const char *name, int count, const FIELD *fields, bool safety);

/* The functions below are in file.c. */
void d4_put_today(unsigned char *bytes);
char *d4_path_of(const char *name);
int d4_open_beside(const d4_table *table, const char *extension, const char *in_capitals);
d4_table *d4_open(const char *name);
int d4_shut(d4_table *table);
off_t d4_place_of(const d4_table *table, long number);
long d4_count(const d4_table *table);
int d4_check_writable(const d4_table *table);
void d4_clear(d4_table *table);
int d4_read(d4_table *table, long number);
int d4_write(d4_table *table, long number);
int d4_append(d4_table *table);

/* The functions below are in calls.c. */
d4_table *d4_table_of(int reference);
d4_table *d4_selected(void);

/* The functions below are in number.c. Numbers as text have a point, whatever the locale. */
bool d4_is_blank_number(const char *text);
bool d4_parse_double(const char *text, double *number);
bool d4_parse_long(const char *text, long *number);
/* With decimals of -1, the text has as many as the number needs. */
char *d4_text_of_double(double number, int decimals);
char *d4_fit_number(const char *text, int width, int decimals);

/* The functions below are in value.c and memo.c. Text is in the table's code page. */
/* The column must be a binary number. */
uint64_t d4_bits_of(const d4_column *column, const char *bytes);
void d4_put_bits(const d4_column *column, char *bytes, uint64_t bits);
bool d4_is_date(const char *text);
char *d4_get(const d4_table *table, const d4_column *column);
int d4_put(d4_table *table, const d4_column *column, const char *text, const char *name);
char *d4_read_memo(const d4_table *table, const d4_column *column);

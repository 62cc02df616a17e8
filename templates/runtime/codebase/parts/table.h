/* What the files behind d4base.h share. */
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
/* Places in the header's first block, and in the block that describes a column. */
enum { D4_DATE_AT = 1, D4_COUNT_AT = 4, D4_HEADER_SIZE_AT = 8, D4_RECORD_SIZE_AT = 10 };
enum { D4_FLAGS_AT = 28, D4_MARK_AT = 29 };
enum { D4_TYPE_AT = 11, D4_WIDTH_AT = 16, D4_DECIMALS_AT = 17 };

typedef struct {
    char name[33];
    char type;
    int width, decimals, offset;
    bool is_system, is_binary_number, is_memo;
    bool is_opaque;           /* Of a type or width that is neither read nor changed. */
    bool is_sortable;         /* dBASE 7 stores a binary number so that its bytes sort. */
    int null_bit, length_bit; /* In Visual FoxPro's column of flags. */
    int counter_at, step;     /* Where the header has its next number, if the table numbers it. */
    long unloaded_in;         /* The record in which d4_load last had to leave it out. */
} d4_column;

typedef struct {
    char *path, *charset;
    int file;
    const char *why_read_only;
    char driver[33];
    int version, mark, header_size, record_size, column_count;
    d4_column *columns;
    const d4_column *flags;
    char *record;
    long number; /* 0 when the record is not one of the table's. */
    bool is_changed, is_at_end, was_written;
    bool is_stuck; /* The last move failed, on a lock or on writing the record that it left. */
} d4_table;

/* support.c. Text that a function returns is the caller's to free, and null is an error. */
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

/* charset.c */
int d4_default_mark(void);
const char *d4_default_charset(void);
const char *d4_charset_of(int mark); /* Null for one that means nothing. */
char *d4_convert(const char *text, const char *from, const char *to, const char *name);

/* utf8.c */
size_t d4_utf8_size(const char *text, size_t size); /* Of as much as is whole characters. */
bool d4_is_cut_utf8(const char *text, size_t size); /* Whether it is the start of one character. */

/* encoding.c */
char *d4_encoding_of(const d4_table *table, long count);

/* lock.c */
int d4_lock_to_read(const d4_table *table, off_t place);
int d4_lock_to_write(const d4_table *table);
void d4_unlock(const d4_table *table);

/* counter.c. `old_record` is the place of the one that is being replaced, or 0 for a new one. */
int d4_put_numbered(d4_table *table, const d4_column *column, const char *text, const char *name);
bool d4_settle_numbers(d4_table *table, off_t old_record);

/* header.c */
int d4_read_header(d4_table *table);

/* create.c */
int d4_create_file(const char *name, int count, const FIELD *fields, bool safety);

/* file.c */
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

/* calls.c */
d4_table *d4_table_of(int reference);
d4_table *d4_selected(void);

/* number.c. Numbers as text have a point, whatever the locale. */
bool d4_is_blank_number(const char *text);
bool d4_parse_double(const char *text, double *number);
bool d4_parse_long(const char *text, long *number);
char *d4_text_of_double(double number, int decimals); /* With -1, as many as it takes. */
char *d4_fit_number(const char *text, int width, int decimals);

/* value.c and memo.c. Text is in the table's code page. */
uint64_t d4_bits_of(const d4_column *column, const char *bytes); /* Of a binary number. */
void d4_put_bits(const d4_column *column, char *bytes, uint64_t bits);
bool d4_is_date(const char *text);
char *d4_get(const d4_table *table, const d4_column *column);
int d4_put(d4_table *table, const d4_column *column, const char *text, const char *name);
char *d4_read_memo(const d4_table *table, const d4_column *column);

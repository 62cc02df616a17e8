/* What the files behind d4base.h share. */
#pragma once
#define _POSIX_C_SOURCE 200809L
#define _FILE_OFFSET_BITS 64

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/types.h>

#include "d4base.h"

enum { D4_BLOCK = 32, D4_END_OF_FIELDS = 0x0d, D4_END_OF_FILE = 0x1a, D4_NO_BIT = -1 };
/* Places in the header's first block, and in the block that describes a column. */
enum { D4_DATE_AT = 1, D4_COUNT_AT = 4, D4_HEADER_SIZE_AT = 8, D4_RECORD_SIZE_AT = 10 };
enum { D4_FLAGS_AT = 28, D4_MARK_AT = 29 };
enum { D4_TYPE_AT = 11, D4_WIDTH_AT = 16, D4_DECIMALS_AT = 17 };

typedef struct {
    char name[12];
    char type;
    int width, decimals, offset;
    bool is_system, is_binary_number, is_memo;
    int null_bit, length_bit; /* In Visual FoxPro's column of flags. */
} d4_column;

typedef struct {
    char *path, *charset;
    int file;
    const char *why_read_only;
    int version, header_size, record_size, column_count;
    d4_column *columns;
    const d4_column *flags;
    char *record;
    long number; /* 0 when the record is not one of the table's. */
    bool is_changed, is_at_end, was_written;
} d4_table;

/* d4_support.c. Text that a function returns is the caller's to free, and null is an error. */
int d4_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));
int d4_refuse(const char *format, ...) __attribute__((format(printf, 1, 2)));
void *d4_zeroed(size_t size);
char *d4_copy(const char *bytes, size_t size);
char *d4_format(const char *format, ...) __attribute__((format(printf, 1, 2)));
uint64_t d4_little_endian(const void *bytes, int size);
void d4_put_little_endian(void *bytes, int size, uint64_t value);
size_t d4_trimmed_size(const char *text);
bool d4_read_at(int file, void *bytes, size_t size, off_t place);
bool d4_write_at(int file, const void *bytes, size_t size, off_t place);
const char *d4_extension(const char *path);

/* d4_charset.c */
int d4_default_mark(void);
const char *d4_charset_of(int mark);
char *d4_convert(const char *text, const char *from, const char *to, const char *name);

/* d4_header.c */
int d4_read_header(d4_table *table);

/* d4_create.c */
int d4_create_file(const char *name, int count, const FIELD *fields, bool safety);

/* d4_file.c */
void d4_put_today(unsigned char *bytes);
char *d4_path_of(const char *name);
d4_table *d4_open(const char *name);
int d4_shut(d4_table *table);
long d4_count(const d4_table *table);
int d4_check_writable(const d4_table *table);
void d4_clear(d4_table *table);
int d4_read(d4_table *table, long number);
int d4_write(d4_table *table, long number);
int d4_append(d4_table *table);

/* d4_calls.c */
d4_table *d4_table_of(int reference);
d4_table *d4_selected(void);

/* d4_number.c. Numbers as text have a point, whatever the locale. */
bool d4_is_blank_number(const char *text);
bool d4_parse_double(const char *text, double *number);
bool d4_parse_long(const char *text, long *number);
char *d4_text_of_double(double number, int decimals); /* With -1, as many as it takes. */
char *d4_fit_number(const char *text, int width, int decimals);

/* d4_value.c and d4_memo.c. Text is in the table's code page. */
char *d4_get(const d4_table *table, const d4_column *column);
int d4_put(d4_table *table, const d4_column *column, const char *text, const char *name);
char *d4_read_memo(const d4_table *table, const d4_column *column);

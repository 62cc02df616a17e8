/* This file reads and writes an open table's records on disk. */
#include "table.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

void d4_put_today(unsigned char *bytes) {
    time_t now = time(NULL);
    struct tm today = {0};
    localtime_r(&now, &today);
    bytes[0] = today.tm_year;
    bytes[1] = today.tm_mon + 1;
    bytes[2] = today.tm_mday;
}

/* Tables that came from DOS are named in upper case. */
char *d4_path_of(const char *name) {
    if (*d4_extension(name)) return d4_format("%s", name);
    char *lower = d4_format("%s.dbf", name), *upper = d4_format("%s.DBF", name);
    bool is_upper = access(lower, F_OK) != 0 && access(upper, F_OK) == 0;
    free(is_upper ? lower : upper);
    return is_upper ? upper : lower;
}

int d4_open_beside(const d4_table *table, const char *extension, const char *in_capitals) {
    int stem = (int)(d4_extension(table->path) - table->path), file = -1;
    for (int i = 0; i < 2 && file < 0; i++) {
        char *path = d4_format("%.*s.%s", stem, table->path, i == 0 ? extension : in_capitals);
        file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
        free(path);
    }
    return file;
}

off_t d4_place_of(const d4_table *table, long number) {
    return table->header_size + (off_t)(number - 1) * table->record_size;
}

/* The count is read from the disk each time, since another program may have appended. */
long d4_count(const d4_table *table) {
    unsigned char bytes[4];
    struct stat status;
    if (!d4_read_at(table->file, bytes, sizeof bytes, D4_COUNT_AT) || fstat(table->file, &status))
        return d4_fail("Cannot read the header of %s.", table->path);
    long long count = d4_little_endian(bytes, sizeof bytes);
    long long present = (status.st_size - table->header_size) / table->record_size;
    if (count <= present) return (long)count;
    return d4_fail("%s is truncated: it has %lld of its %lld records.", table->path, present,
                   count);
}

static int open_file(d4_table *table) {
    struct stat status;
    /* Without O_NONBLOCK, a named pipe would wait for ever. */
    table->file = open(table->path, O_RDWR | O_CLOEXEC | O_NONBLOCK);
    if (table->file < 0) {
        table->why_read_only = "it is read-only";
        table->file = open(table->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    }
    if (table->file < 0 || fstat(table->file, &status))
        return d4_fail("Cannot open %s: %s.", table->path, strerror(errno));
    return S_ISREG(status.st_mode) ? 0 : d4_fail("%s is not a file.", table->path);
}

d4_table *d4_open(const char *name) {
    d4_table *table = d4_zeroed(sizeof *table);
    table->path = d4_path_of(name);
    long count = open_file(table) < 0 || d4_read_header(table) < 0 ? D4_ERROR : d4_count(table);
    if (count < 0) {
        d4_shut(table);
        return NULL;
    }
    table->charset = d4_encoding_of(table, count);
    table->record = d4_zeroed(table->record_size);
    d4_clear(table);
    return table;
}

static int fail_to_write(const d4_table *table) {
    return d4_fail("Cannot write %s: %s.", table->path, strerror(errno));
}

int d4_shut(d4_table *table) {
    int result = table->was_written && fsync(table->file) ? fail_to_write(table) : 0;
    if (table->file >= 0) close(table->file);
    free(table->path);
    free(table->charset);
    free(table->columns);
    free(table->record);
    free(table);
    return result;
}

int d4_check_writable(const d4_table *table) {
    if (!table->why_read_only) return 0;
    return d4_fail("Cannot write %s: %s.", table->path, table->why_read_only);
}

void d4_clear(d4_table *table) {
    memset(table->record, ' ', table->record_size);
    for (int i = 0; i < table->column_count; i++) {
        const d4_column *column = &table->columns[i];
        bool is_binary = column->is_binary_number || strchr("IT@0", column->type) ||
                         (column->is_memo && column->width == 4);
        if (is_binary) memset(table->record + column->offset, 0, column->width);
    }
    table->number = 0;
    table->is_changed = table->is_at_end = table->is_stuck = false;
}

static int check_number(const d4_table *table, long number) {
    long count = d4_count(table);
    if (count < 0) return D4_ERROR;
    if (number >= 1 && number <= count) return 0;
    return d4_fail("%s has no record %ld: it has %ld.", table->path, number, count);
}

static void settle_on(d4_table *table, long number) {
    table->number = number;
    table->is_changed = table->is_at_end = table->is_stuck = false;
}

int d4_read(d4_table *table, long number) {
    if (check_number(table, number) < 0) return D4_ERROR;
    off_t place = d4_place_of(table, number);
    table->is_stuck = d4_lock_to_read(table, place) < 0;
    if (table->is_stuck) return D4_ERROR;
    bool is_read = d4_read_at(table->file, table->record, table->record_size, place);
    d4_unlock(table);
    settle_on(table, is_read ? number : 0);
    return is_read ? 0 : d4_fail("Cannot read record %ld of %s.", number, table->path);
}

static int overwrite(d4_table *table, long number) {
    unsigned char today[3];
    if (check_number(table, number) < 0) return D4_ERROR;
    d4_put_today(today);
    if (!d4_settle_numbers(table, d4_place_of(table, number)) ||
        !d4_write_at(table->file, today, sizeof today, D4_DATE_AT) ||
        !d4_write_at(table->file, table->record, table->record_size, d4_place_of(table, number)))
        return fail_to_write(table);
    settle_on(table, number);
    return 0;
}

/* Some readers go by the count, and others by the end-of-file byte. The record is written behind
 * that byte, then uncovered, then counted, so that neither kind ever meets half of one. */
static int extend(d4_table *table) {
    static const char end = D4_END_OF_FILE;
    long count = d4_count(table);
    if (count < 0) return D4_ERROR;
    if (count >= INT32_MAX) return d4_fail("%s is full.", table->path);
    if (!d4_settle_numbers(table, 0)) return fail_to_write(table);
    off_t place = d4_place_of(table, count + 1);
    unsigned char date_and_count[7];
    d4_put_today(date_and_count);
    d4_put_little_endian(date_and_count + 3, 4, count + 1);
    char *covered = d4_copy(table->record, table->record_size);
    covered[0] = covered[table->record_size] = end;

    bool is_written = d4_write_at(table->file, covered, table->record_size + 1, place) &&
                      d4_write_at(table->file, table->record, 1, place) &&
                      d4_write_at(table->file, date_and_count, sizeof date_and_count, D4_DATE_AT);
    int result = is_written ? 0 : fail_to_write(table);
    free(covered);
    if (is_written) settle_on(table, count + 1);
    else if (ftruncate(table->file, place) == 0) d4_write_at(table->file, &end, 1, place);
    return result;
}

/* Writing record number 0 appends. */
int d4_write(d4_table *table, long number) {
    if (d4_check_writable(table) < 0 || d4_lock_to_write(table) < 0) return D4_ERROR;
    int result = number == 0 ? extend(table) : overwrite(table, number);
    d4_unlock(table);
    if (result == 0) table->was_written = true;
    return result;
}

int d4_append(d4_table *table) {
    table->record[0] = ' ';
    return d4_write(table, 0);
}

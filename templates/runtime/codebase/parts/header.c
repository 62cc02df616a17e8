/* This file reads the headers of dBASE III, IV and 7, FoxPro and Visual FoxPro, as scrpaint import
 * does. */
#include "table.h"

#include <sys/stat.h>

enum { ENCRYPTED_AT = 15, DRIVER_AT = 32, COLUMN_FLAGS_AT = 18, STEP_AT = 23 };
enum { HAS_INDEX = 1, IS_SYSTEM = 1, IS_NULLABLE = 2, IS_NUMBERED = 8 };

/* A shape says where the descriptions of the columns begin, how large each is, and where its parts
 * lie. */
typedef struct {
    int first, size, type_at, width_at, counter_at;
} shape;

static const shape classic = {D4_BLOCK, D4_BLOCK, D4_TYPE_AT, D4_WIDTH_AT, 19};
static const shape level_7 = {68, 48, 32, 33, 42};

static const char versions[] = "\x02\x03\x04\x05\x07\x30\x31\x32\x43\x63\x7b\x83\x87\x8b\x8c\x8e"
                               "\xb3\xcb\xe5\xeb\xf5\xfb";

static bool is_capital(int letter) { return letter >= 'A' && letter <= 'Z'; }

static bool is_understood(const d4_column *column) {
    if (column->is_memo) return column->width == 4 || column->width == 10;
    if (strchr("DYBTO@", column->type)) return column->width == 8;
    if (strchr("I+", column->type)) return column->width == 4;
    if (column->type == 'L') return column->width == 1;
    return strchr("CVNF", column->type) && column->width > 0;
}

static d4_column column_at(const unsigned char *header, int at, const shape *form, int *next_bit) {
    const unsigned char *bytes = header + at;
    int type = bytes[form->type_at];
    d4_column column = {.type = (char)(type >= 'a' && type <= 'z' ? type - 'a' + 'A' : type),
                        .width = bytes[form->width_at], .decimals = bytes[form->width_at + 1]};
    bool is_visual = (header[0] & 0xf0) == 0x30;
    int flags = is_visual ? bytes[COLUMN_FLAGS_AT] : 0;
    memcpy(column.name, bytes, form->type_at);
    column.name[d4_trimmed_size(column.name)] = 0;
    column.is_system = column.type == '0' || (flags & IS_SYSTEM);
    column.is_sortable = form == &level_7 && strchr("I+O@", column.type);
    column.length_bit = is_visual && strchr("VQ", column.type) ? (*next_bit)++ : D4_NO_BIT;
    column.null_bit = flags & IS_NULLABLE ? (*next_bit)++ : D4_NO_BIT;
    bool is_numbered = column.type == '+' || (column.type == 'I' && flags & IS_NUMBERED);
    if (is_numbered && column.width == 4) column.counter_at = at + form->counter_at;
    column.step = form == &classic && bytes[STEP_AT] ? bytes[STEP_AT] : 1;
    return column;
}

static int read_columns(d4_table *table, const unsigned char *header) {
    bool is_level_7 = (table->version & 7) == 4 && table->header_size > level_7.first &&
                      !is_capital(header[classic.first + classic.type_at]);
    const shape *form = is_level_7 ? &level_7 : &classic;
    int next_bit = 0;
    if (is_level_7) memcpy(table->driver, header + DRIVER_AT, sizeof table->driver - 1);
    table->columns = d4_zeroed(table->header_size / D4_BLOCK * sizeof(d4_column));
    for (int at = form->first; at + form->size <= table->header_size; at += form->size) {
        if (header[at] == D4_END_OF_FIELDS || header[at] == 0) break;
        d4_column *column = &table->columns[table->column_count++];
        *column = column_at(header, at, form, &next_bit);
        if (!is_capital(column->type) && !(column->type && strchr("0+@", column->type)))
            return d4_fail("%s is damaged, or not a dBASE table: column %d has no type.",
                           table->path, table->column_count);
        if (column->type == '0') table->flags = column;
    }
    return table->column_count > 0 ? 0 : d4_fail("%s has no columns.", table->path);
}

/* Clipper keeps the high byte of a text column's width in its decimals. Other programs may leave
 * any value there. */
static int width_of(const d4_column *column, bool is_clipper) {
    return column->width + (is_clipper && column->type == 'C' ? 256 * column->decimals : 0);
}

static long size_of_record(const d4_table *table, bool is_clipper) {
    long size = 1;
    for (int i = 0; i < table->column_count; i++) size += width_of(&table->columns[i], is_clipper);
    return size;
}

/* is_made_of tells whether the file is at least count whole records of this size, apart from an
 * end-of-file byte. */
static bool is_made_of(const d4_table *table, long size, uint64_t count) {
    struct stat status;
    if (size > UINT16_MAX || fstat(table->file, &status)) return false;
    uint64_t body = status.st_size - table->header_size;
    return body / size >= count && body % size <= 1;
}

static int place_columns(d4_table *table, uint64_t count) {
    long plain = size_of_record(table, false), wide = size_of_record(table, true);
    /* Some programs leave the deletion mark out of a record's size. */
    if (wide == table->record_size + 1 && is_made_of(table, wide, count)) table->record_size++;
    if (plain > table->record_size && is_made_of(table, plain, count)) table->record_size = plain;
    if (plain > table->record_size)
        return d4_fail("%s is damaged: its columns take %ld bytes, and its records have %d.",
                       table->path, plain, table->record_size);
    int offset = 1;
    for (int i = 0; i < table->column_count; i++) {
        d4_column *column = &table->columns[i];
        column->width = width_of(column, wide <= table->record_size);
        if (column->type == 'C') column->decimals = 0;
        bool is_number =
            strchr("IY+O", column->type) || (column->type == 'B' && column->width == 8);
        column->is_memo = strchr("MGPWB", column->type) && !is_number;
        column->is_opaque = !is_understood(column);
        column->is_binary_number = is_number && !column->is_opaque;
        column->offset = offset;
        offset += column->width;
    }
    return 0;
}

/* In dBASE II the first column begins where later versions have the header's size. */
static bool is_dbase_2(const unsigned char *start) {
    return start[0] == 2 && is_capital(start[8]) && start[19] && strchr("CNL", start[19]);
}

int d4_read_header(d4_table *table) {
    unsigned char start[D4_BLOCK];
    if (!d4_read_at(table->file, start, sizeof start, 0))
        return d4_fail("%s is too short to be a dBASE table.", table->path);
    if (is_dbase_2(start))
        return d4_fail("%s is a table of dBASE II. Convert it to dBASE III.", table->path);
    table->version = start[0];
    table->mark = start[D4_MARK_AT];
    table->header_size = (int)d4_little_endian(start + D4_HEADER_SIZE_AT, 2);
    table->record_size = (int)d4_little_endian(start + D4_RECORD_SIZE_AT, 2);
    if (!start[0] || !strchr(versions, start[0]) || table->header_size <= D4_BLOCK)
        return d4_fail("%s is not a table of dBASE III, IV or 7, or of FoxPro.", table->path);
    if (start[ENCRYPTED_AT] == 1) return d4_fail("%s is encrypted.", table->path);
    if (start[D4_FLAGS_AT] & HAS_INDEX) table->why_read_only = "its index would go out of date";

    unsigned char *header = d4_zeroed(table->header_size);
    int result = d4_read_at(table->file, header, table->header_size, 0)
                     ? read_columns(table, header)
                     : d4_fail("%s is truncated: it ends inside its header.", table->path);
    free(header);
    return result < 0 ? result : place_columns(table, d4_little_endian(start + D4_COUNT_AT, 4));
}

/* Reads the headers of dBASE III and IV, FoxPro and Visual FoxPro. */
#include "d4_table.h"

enum { ENCRYPTED_AT = 15, COLUMN_FLAGS_AT = 18 };
enum { HAS_INDEX = 1, IS_SYSTEM = 1, IS_NULLABLE = 2 };

static const char versions[] = "\x03\x05\x30\x31\x32\x43\x63\x83\x8b\x8e\xb3\xcb\xe5\xeb\xf5\xfb";

static bool has_sound_width(const d4_column *column) {
    if (column->is_memo) return column->width == 4 || column->width == 10;
    if (strchr("DYBT", column->type)) return column->width == 8;
    if (column->type == 'I') return column->width == 4;
    return column->type == 'L' ? column->width == 1 : column->width > 0;
}

static d4_column column_of(const unsigned char *bytes, bool is_visual, int *next_bit) {
    d4_column column = {.type = (char)bytes[D4_TYPE_AT], .width = bytes[D4_WIDTH_AT],
                        .decimals = bytes[D4_DECIMALS_AT]};
    int flags = is_visual ? bytes[COLUMN_FLAGS_AT] : 0;
    memcpy(column.name, bytes, D4_TYPE_AT);
    column.name[d4_trimmed_size(column.name)] = 0;
    if (column.type == 'C') {
        column.width += 256 * column.decimals;
        column.decimals = 0;
    }
    column.is_system = column.type == '0' || (flags & IS_SYSTEM);
    column.is_binary_number =
        strchr("IY", column.type) || (column.type == 'B' && column.width == 8);
    column.is_memo = strchr("MGPWB", column.type) && !column.is_binary_number;
    column.length_bit = is_visual && strchr("VQ", column.type) ? (*next_bit)++ : D4_NO_BIT;
    column.null_bit = flags & IS_NULLABLE ? (*next_bit)++ : D4_NO_BIT;
    return column;
}

static int read_columns(d4_table *table, const unsigned char *header) {
    bool is_visual = (table->version & 0xf0) == 0x30;
    int offset = 1, next_bit = 0;
    table->columns = d4_zeroed(table->header_size / D4_BLOCK * sizeof(d4_column));
    for (int at = D4_BLOCK; at + D4_BLOCK <= table->header_size; at += D4_BLOCK) {
        if (header[at] == D4_END_OF_FIELDS) break;
        d4_column *column = &table->columns[table->column_count++];
        *column = column_of(header + at, is_visual, &next_bit);
        if (!column->type || !strchr("CNFDLMGPWBIYTVQ0", column->type) || !has_sound_width(column))
            return d4_fail("%s is damaged, or not a dBASE table: column %d has no known type and "
                           "width.", table->path, table->column_count);
        if (column->type == '0') table->flags = column;
        column->offset = offset;
        offset += column->width;
    }
    if (table->column_count == 0) return d4_fail("%s has no columns.", table->path);
    if (offset <= table->record_size) return 0;
    return d4_fail("%s is damaged: its columns take %d bytes, and its records have %d.",
                   table->path, offset, table->record_size);
}

int d4_read_header(d4_table *table) {
    unsigned char start[D4_BLOCK];
    if (!d4_read_at(table->file, start, sizeof start, 0))
        return d4_fail("%s is too short to be a dBASE table.", table->path);
    table->version = start[0];
    table->header_size = (int)d4_little_endian(start + D4_HEADER_SIZE_AT, 2);
    table->record_size = (int)d4_little_endian(start + D4_RECORD_SIZE_AT, 2);
    if (!start[0] || !strchr(versions, start[0]) || table->header_size <= D4_BLOCK)
        return d4_fail("%s is not a table of dBASE III or IV, or of FoxPro.", table->path);
    if (start[ENCRYPTED_AT] == 1) return d4_fail("%s is encrypted.", table->path);
    if (start[D4_FLAGS_AT] & HAS_INDEX) table->why_read_only = "its index would go out of date";
    table->charset = d4_format("%s", d4_charset_of(start[D4_MARK_AT]));

    unsigned char *header = d4_zeroed(table->header_size);
    int result = d4_read_at(table->file, header, table->header_size, 0)
                     ? read_columns(table, header)
                     : d4_fail("%s is truncated: it ends inside its header.", table->path);
    free(header);
    return result;
}

/* Reads the headers of dBASE III and IV, FoxPro and Visual FoxPro, and writes that of dBASE III. */
#include "d4_table.h"

#include <fcntl.h>
#include <unistd.h>

enum { HEADER_SIZE_AT = 8, RECORD_SIZE_AT = 10, LARGEST_RECORD = 65535, MOST_FIELDS = 255 };
enum { TYPE_AT = 11, WIDTH_AT = 16, DECIMALS_AT = 17, COLUMN_FLAGS_AT = 18 };
enum { HAS_INDEX = 1, IS_SYSTEM = 1, IS_NULLABLE = 2, ENCRYPTED_AT = 15 };

static const char versions[] = "\x03\x05\x30\x31\x32\x43\x63\x83\x8b\x8e\xb3\xcb\xe5\xeb\xf5\xfb";

static bool has_sound_width(const d4_column *column) {
    if (column->is_memo) return column->width == 4 || column->width == 10;
    if (strchr("DYBT", column->type)) return column->width == 8;
    if (column->type == 'I') return column->width == 4;
    return column->type == 'L' ? column->width == 1 : column->width > 0;
}

static d4_column column_of(const unsigned char *bytes, bool is_visual, int *next_bit) {
    d4_column column = {.type = (char)bytes[TYPE_AT], .width = bytes[WIDTH_AT],
                        .decimals = bytes[DECIMALS_AT]};
    int flags = is_visual ? bytes[COLUMN_FLAGS_AT] : 0;
    memcpy(column.name, bytes, TYPE_AT);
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
    table->header_size = (int)d4_little_endian(start + HEADER_SIZE_AT, 2);
    table->record_size = (int)d4_little_endian(start + RECORD_SIZE_AT, 2);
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

static const char *problem_of(const FIELD *fields, int index) {
    const FIELD *field = &fields[index];
    if (!*field->name || !memchr(field->name, 0, sizeof field->name))
        return "its name must have 1 to 10 characters";
    for (const char *next = field->name; *next; next++)
        if (*next <= ' ' || *next > '~') return "its name must be ASCII, with no blank";
    for (int i = 0; i < index; i++)
        if (strcasecmp(fields[i].name, field->name) == 0) return "an earlier one has its name";
    switch (field->type) {
    case 'C':
        return field->width > 0 && field->width < LARGEST_RECORD ? NULL : "its width is wrong";
    case 'D': return field->width == 8 ? NULL : "a date is 8 wide";
    case 'L': return field->width == 1 ? NULL : "a logical is 1 wide";
    case 'N':
    case 'F':
        if (field->decimals >= 0 && field->decimals < field->width && field->width < 256)
            return NULL;
        return "a number is 1 to 255 wide, with fewer decimals";
    default: return "its type must be C, N, F, D or L";
    }
}

static int describe(unsigned char *header, const char *path, int count, const FIELD *fields) {
    int record_size = 1;
    for (int i = 0; i < count; i++) {
        const char *problem = problem_of(fields, i);
        if (problem) return d4_fail("Cannot create %s with field %d: %s.", path, i + 1, problem);
        unsigned char *column = header + D4_BLOCK * (i + 1);
        for (int at = 0; fields[i].name[at]; at++) {
            char letter = fields[i].name[at];
            column[at] = letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
        }
        column[TYPE_AT] = fields[i].type;
        d4_put_little_endian(column + WIDTH_AT, 2, fields[i].width);
        if (strchr("NF", fields[i].type)) column[DECIMALS_AT] = fields[i].decimals;
        record_size += fields[i].width;
    }
    if (record_size > LARGEST_RECORD)
        return d4_fail("Cannot create %s: a record has at most %d bytes.", path, LARGEST_RECORD);
    int end = D4_BLOCK * (count + 1);
    header[0] = 0x03;
    d4_put_today(header + D4_DATE_AT);
    d4_put_little_endian(header + HEADER_SIZE_AT, 2, end + 1);
    d4_put_little_endian(header + RECORD_SIZE_AT, 2, record_size);
    header[D4_MARK_AT] = d4_default_mark();
    header[end] = D4_END_OF_FIELDS;
    header[end + 1] = D4_END_OF_FILE;
    return end + 2;
}

/* A link fails if another program got there first. Some disks have no links. */
static bool publish(const char *draft, const char *path, bool safety) {
    if (!safety) return rename(draft, path) == 0;
    if (link(draft, path) == 0) return true;
    if (errno != EEXIST && access(path, F_OK) != 0) return rename(draft, path) == 0;
    errno = EEXIST;
    return false;
}

/* The table appears whole or not at all. */
static int create(const char *path, int count, const FIELD *fields, bool safety) {
    if (!fields || count < 1 || count > MOST_FIELDS)
        return d4_fail("Cannot create %s: a table has 1 to %d fields.", path, MOST_FIELDS);
    unsigned char header[D4_BLOCK * (MOST_FIELDS + 2)] = {0};
    int size = describe(header, path, count, fields);
    if (size < 0) return size;

    char *draft = d4_format("%s.%ld.tmp", path, (long)getpid());
    unlink(draft);
    int file = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    bool is_made = file >= 0 && d4_write_at(file, header, size, 0) && fsync(file) == 0 &&
                   publish(draft, path, safety);
    int result = is_made ? 0 : d4_fail("Cannot create %s: %s.", path, strerror(errno));
    if (file >= 0) close(file);
    unlink(draft);
    free(draft);
    return result;
}

int d4_create_file(const char *name, int count, const FIELD *fields, bool safety) {
    char *path = d4_path_of(name);
    int result = create(path, count, fields, safety);
    free(path);
    return result;
}

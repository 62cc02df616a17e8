/* This file finds the encoding of a table's text, by the same signs as scrpaint import. */
#include "table.h"

#include <iconv.h>
#include <unistd.h>

enum { LONGEST_NAME = 63, SAMPLE_BYTES = 1 << 20, SHORTEST_FULL_NAME = 10 };

static const char digits[] = "0123456789";

static const char *after(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : text;
}

static bool is_number(const char *text) { return *text && !text[strspn(text, digits)]; }

/* The result is iconv's name for one such as "UTF8", "ANSI 1251" or "88595", or null if there is
 * none. */
static char *charset_named(const char *name) {
    char bare[LONGEST_NAME + 1] = "", *end = bare;
    for (const char *next = name; *next; next++)
        if (!strchr("-_ ", *next)) *end++ = *next;
    const char *rest = bare, *prefixes[] = {"ansi", "oem", "cp", "ibm", "windows", "win", "iso"};
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++) rest = after(rest, prefixes[i]);
    if (strcmp(rest, "utf8") == 0 || strcmp(rest, "65001") == 0) return d4_format("utf-8");
    if (is_number(rest) && is_number(after(rest, "8859")) && after(rest, "8859") != rest)
        return d4_format("iso-8859-%s", after(rest, "8859"));
    if (is_number(rest) && strlen(rest) >= 3 && strlen(rest) <= 4) return d4_format("cp%s", rest);
    iconv_t converter = *name ? iconv_open("utf-8", name) : (iconv_t)-1;
    if (converter == (iconv_t)-1) return NULL;
    iconv_close(converter);
    return d4_format("%s", name);
}

/* Map software names the encoding in a file beside the table. */
static char *from_side_file(const d4_table *table) {
    char bytes[LONGEST_NAME], name[LONGEST_NAME + 1] = "", *end = name;
    int file = d4_open_beside(table, "cpg", "CPG");
    if (file < 0) return NULL;
    ssize_t size = read(file, bytes, sizeof bytes);
    close(file);
    /* This leaves out a byte-order mark, the zeros of UTF-16 and the line's end. */
    for (ssize_t i = 0; i < size; i++)
        if (bytes[i] > ' ' && bytes[i] <= '~')
            *end++ = bytes[i] >= 'A' && bytes[i] <= 'Z' ? bytes[i] - 'A' + 'a' : bytes[i];
    return charset_named(name);
}

/* dBASE 7 names its language driver, such as DB437US0. */
static char *from_driver(const char *driver) {
    if (after(driver, "DB") != driver && strspn(driver + 2, digits) >= 3)
        return d4_format("cp%.3s", driver + 2);
    const char *western[] = {"DBWINUS", "DBWINWE", "DBWINES"};
    for (size_t i = 0; i < sizeof western / sizeof *western; i++)
        if (after(driver, western[i]) != driver) return d4_format("cp1252");
    return NULL;
}

typedef struct {
    bool has_utf8, has_other;
} evidence;

/* Text that fills its room may have been cut in the middle of a character. */
static void weigh(evidence *found, const char *text, size_t room) {
    size_t size = strnlen(text, room), whole = d4_utf8_size(text, size);
    for (size_t i = 0; i < whole; i++) found->has_utf8 |= (text[i] & 0x80) != 0;
    if (whole < size && !(size == room && d4_is_cut_utf8(text + whole, size - whole)))
        found->has_other = true;
}

static bool looks_like_utf8(const d4_table *table, long count) {
    evidence found = {false, false};
    if (count > SAMPLE_BYTES / table->record_size) count = SAMPLE_BYTES / table->record_size;
    size_t sample_size = count * table->record_size;
    char *records = d4_zeroed(sample_size + 1);
    if (!d4_read_at(table->file, records, sample_size, table->header_size)) count = 0;
    for (int i = 0; i < table->column_count; i++) {
        const d4_column *column = &table->columns[i];
        size_t size = strlen(column->name);
        weigh(&found, column->name, size < SHORTEST_FULL_NAME ? SHORTEST_FULL_NAME : size);
        for (long at = 0; column->type == 'C' && at < count; at++)
            weigh(&found, records + at * table->record_size + column->offset, column->width);
    }
    free(records);
    return found.has_utf8 && !found.has_other;
}

char *d4_encoding_of(const d4_table *table, long count) {
    char *charset = from_side_file(table);
    if (charset) return charset;
    if (d4_charset_of(table->mark)) return d4_format("%s", d4_charset_of(table->mark));
    if ((charset = from_driver(table->driver))) return charset;
    /* A default other than cp1252 is the program's own choice, so UTF-8 is not guessed then. */
    bool is_utf8 = strcasecmp(d4_default_charset(), "cp1252") == 0 && looks_like_utf8(table, count);
    return d4_format("%s", is_utf8 ? "utf-8" : d4_default_charset());
}

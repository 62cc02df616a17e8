/* This file reads memos from the .dbt or .fpt file beside a table. */
#include "table.h"

#include <unistd.h>

enum { DBT_BLOCK = 512, DBT_BLOCK_AT = 20, FPT_BLOCK_AT = 6, PREFIX = 8, LONGEST = 1 << 24 };

static int open_memos(const d4_table *table, bool is_fox) {
    return is_fox ? d4_open_beside(table, "fpt", "FPT") : d4_open_beside(table, "dbt", "DBT");
}

static uint32_t memo_number(const unsigned char *bytes, int size) {
    uint32_t value = 0;
    for (int i = 0; i < size; i++) value = value << 8 | bytes[i];
    return value;
}

static char *read_sized(int file, off_t place, uint64_t size) {
    if (size > LONGEST) return NULL;
    char *text = d4_zeroed(size + 1);
    if (d4_read_at(file, text, size, place)) return text;
    free(text);
    return NULL;
}

/* In dBASE III a memo runs up to an end-of-file byte. */
static char *read_to_end_mark(int file, off_t place) {
    char block[DBT_BLOCK];
    for (size_t size = 0; size <= LONGEST; size += sizeof block) {
        ssize_t count = pread(file, block, sizeof block, place + size);
        const char *end = count > 0 ? memchr(block, D4_END_OF_FILE, count) : NULL;
        if (end) return read_sized(file, place, size + (end - block));
        if (count < DBT_BLOCK) break;
    }
    return NULL;
}

static char *read_block(int file, int version, bool is_fox, uint64_t block) {
    unsigned char header[DBT_BLOCK_AT + 2], prefix[PREFIX];
    if (!d4_read_at(file, header, sizeof header, 0)) return NULL;
    if (version == 0x83) return read_to_end_mark(file, block * DBT_BLOCK);
    uint64_t block_size = is_fox ? memo_number(header + FPT_BLOCK_AT, 2)
                                 : d4_little_endian(header + DBT_BLOCK_AT, 2);
    off_t place = block * (block_size ? block_size : DBT_BLOCK);
    if (!d4_read_at(file, prefix, sizeof prefix, place)) return NULL;
    if (is_fox) return read_sized(file, place + PREFIX, memo_number(prefix + 4, 4));
    if (memcmp(prefix, "\xff\xff\x08", 4) != 0) return read_to_end_mark(file, place);
    return read_sized(file, place + PREFIX, d4_little_endian(prefix + 4, 4) - PREFIX);
}

/* Pictures and other binary memos are empty, and so is any memo whose file is missing. */
char *d4_read_memo(const d4_table *table, const d4_column *column) {
    char *pointer = d4_copy(table->record + column->offset, column->width);
    long block = 0;
    if (column->width > 4) d4_parse_long(pointer, &block);
    else if (strcmp(pointer, "    ") != 0) block = (long)d4_little_endian(pointer, 4);
    free(pointer);

    bool is_fox = (table->version & 0xf0) == 0x30 || table->version == 0xf5;
    int file = column->type == 'M' && block > 0 ? open_memos(table, is_fox) : -1;
    if (file < 0) return d4_zeroed(1);
    char *text = block <= INT32_MAX ? read_block(file, table->version, is_fox, block) : NULL;
    close(file);
    if (!text) d4_fail("The memo file of %s is damaged at block %ld.", table->path, block);
    return text;
}

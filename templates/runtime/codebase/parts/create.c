/* This file creates an empty dBASE III table. */
#include "table.h"

#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

enum { LARGEST_RECORD = 65535, MOST_FIELDS = 255 };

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
        column[D4_TYPE_AT] = fields[i].type;
        d4_put_little_endian(column + D4_WIDTH_AT, 2, fields[i].width);
        if (strchr("NF", fields[i].type)) column[D4_DECIMALS_AT] = fields[i].decimals;
        record_size += fields[i].width;
    }
    if (record_size > LARGEST_RECORD)
        return d4_fail("Cannot create %s: a record has at most %d bytes.", path, LARGEST_RECORD);
    int end = D4_BLOCK * (count + 1);
    header[0] = 0x03;
    d4_put_today(header + D4_DATE_AT);
    d4_put_little_endian(header + D4_HEADER_SIZE_AT, 2, end + 1);
    d4_put_little_endian(header + D4_RECORD_SIZE_AT, 2, record_size);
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

/* A program that was killed while it created this table has left its draft behind. */
static void remove_old_drafts(const char *path) {
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    char *place = d4_format("%.*s.", (int)(name - path), path);
    char *start = d4_format("%s.scrpaint-", name), *end;
    DIR *folder = opendir(place);
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        if (strncmp(entry->d_name, start, strlen(start)) != 0) continue;
        pid_t process = (pid_t)strtol(entry->d_name + strlen(start), &end, 10);
        if (process > 0 && strcmp(end, ".tmp") == 0 && kill(process, 0) && errno == ESRCH)
            unlinkat(dirfd(folder), entry->d_name, 0);
    }
    if (folder) closedir(folder);
    free(place);
    free(start);
}

/* The table appears whole or not at all. */
static int create(const char *path, int count, const FIELD *fields, bool safety) {
    if (!fields || count < 1 || count > MOST_FIELDS)
        return d4_fail("Cannot create %s: a table has 1 to %d fields.", path, MOST_FIELDS);
    unsigned char header[D4_BLOCK * (MOST_FIELDS + 2)] = {0};
    int size = describe(header, path, count, fields);
    if (size < 0) return size;

    remove_old_drafts(path);
    char *draft = d4_format("%s.scrpaint-%ld.tmp", path, (long)getpid());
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

/* A table that is to be replaced is locked meanwhile, as for any other write. */
int d4_create_file(const char *name, int count, const FIELD *fields, bool safety) {
    d4_table old = {.path = d4_path_of(name)};
    old.file = safety ? -1 : open(old.path, O_RDWR | O_CLOEXEC | O_NONBLOCK);
    bool is_locked = old.file >= 0 && d4_lock_to_write(&old) < 0 && d4locked();
    int result = is_locked ? D4_ERROR : create(old.path, count, fields, safety);
    if (old.file >= 0) close(old.file);
    free(old.path);
    return result;
}

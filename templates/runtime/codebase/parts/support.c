/* These helpers handle errors, memory and bytes. */
#include "table.h"

#include <stdarg.h>
#include <unistd.h>

static char message[1024];
static bool was_locked;

const char *d4error_text(void) { return message; }

int d4locked(void) { return was_locked; }

/* A message may quote a damaged file, and is shown on a terminal. */
static void remember(const char *format, va_list arguments) {
    was_locked = false;
    vsnprintf(message, sizeof message, format, arguments);
    for (char *next = message; *next; next++)
        if ((unsigned char)*next < ' ' || *next == 0x7f) *next = '?';
}

int d4_fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    remember(format, arguments);
    va_end(arguments);
    return D4_ERROR;
}

int d4_refuse(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    remember(format, arguments);
    va_end(arguments);
    return D4_BAD_VALUE;
}

int d4_fail_as_locked(const char *path) {
    d4_fail("%s is locked by another program. Try again in a moment.", path);
    was_locked = true;
    return D4_ERROR;
}

void *d4_zeroed(size_t size) {
    void *memory = calloc(1, size);
    if (memory) return memory;
    fputs("Out of memory.\n", stderr);
    exit(2);
}

char *d4_copy(const char *bytes, size_t size) { return memcpy(d4_zeroed(size + 1), bytes, size); }

char *d4_format(const char *format, ...) {
    char none[1];
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(none, sizeof none, format, arguments) + 1;
    va_end(arguments);
    char *text = d4_zeroed(size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

uint64_t d4_little_endian(const void *bytes, int size) {
    uint64_t value = 0;
    while (size--) value = value << 8 | ((const unsigned char *)bytes)[size];
    return value;
}

void d4_put_little_endian(void *bytes, int size, uint64_t value) {
    for (int i = 0; i < size; i++, value >>= 8) ((unsigned char *)bytes)[i] = value & 0xff;
}

size_t d4_trimmed_size(const char *text) {
    size_t size = strlen(text);
    while (size > 0 && text[size - 1] == ' ') size--;
    return size;
}

bool d4_read_at(int file, void *bytes, size_t size, off_t place) {
    return pread(file, bytes, size, place) == (ssize_t)size;
}

/* After a short write, the next one tells the cause. */
bool d4_write_at(int file, const void *bytes, size_t size, off_t place) {
    for (size_t done = 0; done < size;) {
        ssize_t written = pwrite(file, (const char *)bytes + done, size - done, place + done);
        if (written < 0 && errno != EINTR) return false;
        if (written > 0) done += written;
    }
    return true;
}

/* The result points at the extension's dot, or at the path's end if it has none. */
const char *d4_extension(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot : path + strlen(path);
}

/* These locks let programs take turns with a table. Some programs lock with flock and some with
 * fcntl, and on most disks neither kind sees the other, so both are taken. The system unlocks when
 * a program ends. */
#include "table.h"

#include <fcntl.h>
#include <sys/file.h>
#include <time.h>

enum { PATIENCE_SECONDS = 3, PAUSE_NANOSECONDS = 1000000 };

typedef enum { TAKEN, BUSY, IMPOSSIBLE } outcome;

static outcome lock_range(int file, struct flock range) {
    if (fcntl(file, F_SETLK, &range) == 0) return TAKEN;
    return errno == EAGAIN || errno == EACCES || errno == EINTR ? BUSY : IMPOSSIBLE;
}

static outcome lock_both(int file, struct flock range) {
    int kind = (range.l_type == F_WRLCK ? LOCK_EX : LOCK_SH) | LOCK_NB;
    if (flock(file, kind) && errno == EWOULDBLOCK) return BUSY;
    outcome result = lock_range(file, range);
    if (result != BUSY) return result;
    /* On a network disk the two kinds are one, and our own flock may be what is in the way. */
    flock(file, LOCK_UN);
    result = lock_range(file, range);
    if (result == TAKEN) flock(file, kind);
    return result;
}

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec / 1e9;
}

static int lock(const d4_table *table, short type, off_t place, off_t size) {
    struct flock range = {.l_type = type, .l_whence = SEEK_SET, .l_start = place, .l_len = size};
    double deadline = seconds_now() + PATIENCE_SECONDS;
    outcome result;
    while ((result = lock_both(table->file, range)) == BUSY) {
        if (seconds_now() > deadline) return d4_fail_as_locked(table->path);
        nanosleep(&(struct timespec){.tv_nsec = PAUSE_NANOSECONDS}, NULL);
    }
    /* A disk that has no locks can still be read. */
    if (result == TAKEN || type == F_RDLCK) return 0;
    d4_fail("Cannot lock %s: %s.", table->path, strerror(errno));
    d4_unlock(table);
    return D4_ERROR;
}

/* A read locks only its record, so that a lock on another record does not hold it up. */
int d4_lock_to_read(const d4_table *table, off_t place) {
    return lock(table, F_RDLCK, place, table->record_size);
}

/* A write locks all of the file and beyond, since each dBASE program has its own place for a
 * record's lock. */
int d4_lock_to_write(const d4_table *table) { return lock(table, F_WRLCK, 0, 0); }

void d4_unlock(const d4_table *table) {
    lock_range(table->file, (struct flock){.l_type = F_UNLCK, .l_whence = SEEK_SET});
    flock(table->file, LOCK_UN);
}

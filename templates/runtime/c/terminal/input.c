/* This file waits for the terminal's bytes, and hands them on as events. */
#include "tty.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/select.h>
#include <unistd.h>

enum { ESCAPE_DELAY = 50, REMOTE_ESCAPE_DELAY = 250 };

static int input_file, wake_pipe[2], escape_delay;
/* ready is an array of sets, since one fd_set has no room for a descriptor from FD_SETSIZE up. */
static fd_set *ready;
static int file_limit;
static bool needs_drawing;
static sp_decoder decoder;

static int chosen_escape_delay(void) {
    const char *chosen = getenv("ESCDELAY"), *remote = getenv("SSH_CONNECTION");
    if (chosen && sp_is_digit(*chosen)) return sp_max(0, atoi(chosen));
    return remote && *remote ? REMOTE_ESCAPE_DELAY : ESCAPE_DELAY;
}

bool sp_input_open(int file) {
    input_file = file;
    escape_delay = chosen_escape_delay();
    if (pipe(wake_pipe) != 0) return false;
    for (int i = 0; i < 2; i++) {
        fcntl(wake_pipe[i], F_SETFD, FD_CLOEXEC);
        fcntl(wake_pipe[i], F_SETFL, O_NONBLOCK);
    }
    file_limit = sp_max(input_file, wake_pipe[0]) + 1;
    ready = sp_zeroed((file_limit / FD_SETSIZE + 1) * sizeof *ready);
    return true;
}

void sp_input_wake(void) {
    while (write(wake_pipe[1], "!", 1) < 0 && errno == EINTR) continue;
}

static void watch(int file) { FD_SET(file % FD_SETSIZE, &ready[file / FD_SETSIZE]); }
static bool is_ready(int file) { return FD_ISSET(file % FD_SETSIZE, &ready[file / FD_SETSIZE]); }

typedef enum { GOT_BYTE, TIMED_OUT, WOKEN } outcome;

/* Input is read one byte at a time, so that what is typed after the last Enter stays for the next
 * program. */
static outcome await_byte(int milliseconds) {
    watch(input_file);
    watch(wake_pipe[0]);
    struct timeval limit = {milliseconds / 1000, milliseconds % 1000 * 1000};
    /* poll does not work on macOS's /dev/tty. */
    int count = select(file_limit, ready, NULL, NULL, milliseconds < 0 ? NULL : &limit);
    sp_signals_obey();
    if (count == 0) return TIMED_OUT;
    if (count < 0 && errno == EINTR) return WOKEN;

    unsigned char byte;
    if (count > 0 && is_ready(wake_pipe[0]) && read(wake_pipe[0], &byte, 1) == 1) return WOKEN;
    ssize_t size = count < 0 ? -1 : read(input_file, &byte, 1);
    if (size < 0 && (errno == EINTR || errno == EAGAIN)) return WOKEN;
    if (size <= 0) sp_signals_exit(SIGHUP);
    sp_decoder_add(&decoder, byte);
    return GOT_BYTE;
}

bool sp_terminal_event(sp_event *event) {
    outcome last = GOT_BYTE;
    while (!sp_decoder_take(&decoder, last == TIMED_OUT, event)) {
        last = await_byte(needs_drawing ? 0 : sp_decoder_patience(&decoder, escape_delay));
        if (last == WOKEN || (last == TIMED_OUT && needs_drawing)) return needs_drawing = false;
    }
    if (sp_is(event->key, "ctrl+c")) exit(SP_SIGNALLED + SIGINT);
    if (sp_is(event->key, "ctrl+l")) clearok(curscr, TRUE);
    return needs_drawing = true;
}

/* Waiting for the terminal's bytes, and handing them on as events. */
#include "sp_tty.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/select.h>
#include <unistd.h>

enum { ESCAPE_DELAY = 50, REMOTE_ESCAPE_DELAY = 250 };

static int tty, wake_pipe[2], escape_delay;
static bool needs_drawing;
static sp_decoder decoder;

static int chosen_escape_delay(void) {
    const char *chosen = getenv("ESCDELAY"), *remote = getenv("SSH_CONNECTION");
    if (chosen && sp_is_digit(*chosen)) return sp_max(0, atoi(chosen));
    return remote && *remote ? REMOTE_ESCAPE_DELAY : ESCAPE_DELAY;
}

bool sp_input_open(int file) {
    tty = file;
    escape_delay = chosen_escape_delay();
    if (pipe(wake_pipe) != 0) return false;
    for (int i = 0; i < 2; i++) {
        fcntl(wake_pipe[i], F_SETFD, FD_CLOEXEC);
        fcntl(wake_pipe[i], F_SETFL, O_NONBLOCK);
    }
    return true;
}

void sp_input_wake(void) {
    while (write(wake_pipe[1], "!", 1) < 0 && errno == EINTR) continue;
}

typedef enum { GOT_BYTE, TIMED_OUT, WOKEN } outcome;

/* One byte at a time, so that what is typed after the last Enter stays for the next program. */
static outcome await_byte(int milliseconds) {
    fd_set ready;
    FD_ZERO(&ready);
    FD_SET(tty, &ready);
    FD_SET(wake_pipe[0], &ready);
    struct timeval limit = {milliseconds / 1000, milliseconds % 1000 * 1000};
    int files = sp_max(tty, wake_pipe[0]) + 1;
    int count = select(files, &ready, NULL, NULL, milliseconds < 0 ? NULL : &limit);
    if (count == 0) return TIMED_OUT;
    if (count < 0 && errno == EINTR) return WOKEN;

    unsigned char byte;
    if (count > 0 && FD_ISSET(wake_pipe[0], &ready) && read(wake_pipe[0], &byte, 1) == 1)
        return WOKEN;
    ssize_t size = count < 0 ? -1 : read(tty, &byte, 1);
    if (size < 0 && (errno == EINTR || errno == EAGAIN)) return WOKEN;
    if (size <= 0) exit(SP_SIGNALLED + SIGHUP);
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

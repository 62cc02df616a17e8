/* Taking the terminal, reading it, and giving it back however the program ends. */
#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif
#ifndef _DARWIN_C_SOURCE
#define _DARWIN_C_SOURCE 1
#endif

#include "sp_terminal.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { UNUSABLE = 2, SIGNALLED = 128, ESCAPE_DELAY = 50, REMOTE_ESCAPE_DELAY = 250 };
static const char paste_on[] = "\033[?2004h", paste_off[] = "\033[?2004l";
static const char block_cursor[] = "\033[2 q", own_cursor[] = "\033[0 q";

static int tty = -1, wake_pipe[2], escape_delay;
static pid_t owner;
static struct termios shell_mode, raw_mode;
/* Made beforehand, because a signal handler cannot call ncurses. */
static char entering[256], leaving[512];
static volatile sig_atomic_t is_taken, was_resized, was_continued, has_block_cursor;
static bool needs_drawing;
static sp_decoder decoder;

static void send_bytes(int file, const char *bytes) {
    for (size_t left = strlen(bytes); left > 0;) {
        ssize_t sent = write(file, bytes, left);
        if (sent < 0 && errno != EINTR) return;
        if (sent > 0) bytes += sent, left -= sent;
    }
}

static void restore_cursor(void) {
    if (has_block_cursor) send_bytes(tty, own_cursor);
    has_block_cursor = 0;
}

static void set_handler(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART | SA_ONSTACK};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void on_change(int number) {
    int saved = errno;
    was_resized = 1;
    if (number != SIGWINCH) was_continued = 1;
    send_bytes(wake_pipe[1], "!");
    errno = saved;
}

/* Gives the terminal back, then lets the signal do what it would have done. */
static void on_end_or_stop(int number) {
    int saved = errno;
    if (is_taken && getpid() == owner && tcgetpgrp(tty) == getpgrp()) {
        restore_cursor();
        send_bytes(tty, leaving);
        tcsetattr(tty, TCSANOW, &shell_mode);
    }
    if (number == SIGINT) _exit(SIGNALLED + SIGINT);
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, number);
    set_handler(number, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &blocked, NULL);
    raise(number);
    set_handler(number, on_end_or_stop);
    on_change(SIGCONT);
    errno = saved;
}

/* A signal that the program handles or ignores stays its own. */
static void catch_signals(void) {
    static const int numbers[] = {SIGWINCH, SIGCONT, SIGTSTP, SIGINT, SIGTERM, SIGHUP, SIGQUIT,
                                  SIGPIPE,  SIGALRM, SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL,
                                  SIGTRAP};
    static char spare_stack[1 << 16]; /* For a crash that is a stack overflow. */
    stack_t stack;
    if (sigaltstack(NULL, &stack) == 0 && (stack.ss_flags & SS_DISABLE))
        sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        struct sigaction old;
        bool is_change = numbers[i] == SIGWINCH || numbers[i] == SIGCONT;
        if (sigaction(numbers[i], NULL, &old) == 0 && old.sa_handler == SIG_DFL)
            set_handler(numbers[i], is_change ? on_change : on_end_or_stop);
    }
}

static const char *capability(const char *name) {
    const char *value = tigetstr((char *)name);
    return value == (char *)-1 ? NULL : value;
}

/* Leaves out delays, which are written $<5>. */
static void append_capability(char *bytes, const char *name) {
    const char *value = capability(name);
    if (value && strlen(value) < 100) strncat(bytes, value, strcspn(value, "$"));
}

static void give_up(const char *format, const char *detail) {
    fprintf(stderr, format, detail);
    exit(UNUSABLE);
}

static int chosen_escape_delay(void) {
    const char *chosen = getenv("ESCDELAY"), *remote = getenv("SSH_CONNECTION");
    if (chosen && sp_is_digit(*chosen)) return sp_max(0, atoi(chosen));
    return remote && *remote ? REMOTE_ESCAPE_DELAY : ESCAPE_DELAY;
}

static void start(void) {
    const char *term = getenv("TERM");
    tty = open("/dev/tty", O_RDWR);
    FILE *stream = tty < 0 ? NULL : fdopen(tty, "r+");
    if (!stream || tcgetattr(tty, &shell_mode) != 0 || pipe(wake_pipe) != 0)
        give_up("This program needs a terminal: run it in one (/dev/tty: %s).\n", strerror(errno));
    fcntl(tty, F_SETFD, FD_CLOEXEC);
    for (int i = 0; i < 2; i++) {
        fcntl(wake_pipe[i], F_SETFD, FD_CLOEXEC);
        fcntl(wake_pipe[i], F_SETFL, O_NONBLOCK);
    }
    owner = getpid();
    escape_delay = chosen_escape_delay();
    catch_signals();
    sp_curses_choose_locale();
    if (!term || !*term || !newterm(term, stream, stream) || !capability("cup")) {
        tcsetattr(tty, TCSANOW, &shell_mode);
        give_up("This terminal (TERM=%s) cannot draw a screen: set TERM to its type, such as "
                "xterm-256color.\n", term ? term : "");
    }
    append_capability(entering, "smcup");
    append_capability(entering, "enacs");
    append_capability(leaving, "sgr0");
    append_capability(leaving, "cnorm");
    append_capability(leaving, capability("rmcup") ? "rmcup" : "clear");
    strcat(leaving, paste_off);
    is_taken = 1;
    raw();
    noecho();
    nonl();
    typeahead(-1);
    tcgetattr(tty, &raw_mode);
    sp_curses_choose_colors();
    atexit(sp_terminal_leave);
}

/* What the program prints on the terminal would vanish with the screen, so it waits until then. */
static void hold_stdout(bool holds) {
    static char held[1 << 16];
    if (!isatty(STDOUT_FILENO)) return;
    fflush(stdout);
    setvbuf(stdout, held, holds ? _IOFBF : _IOLBF, sizeof held);
}

void sp_terminal_enter(void) {
    if (is_taken) return;
    hold_stdout(true);
    if (tty < 0) {
        start();
    } else {
        tcgetattr(tty, &shell_mode);
        is_taken = 1;
        tcsetattr(tty, TCSANOW, &raw_mode);
    }
    was_continued = 0;
    was_resized = 1;
    send_bytes(tty, paste_on);
}

void sp_terminal_leave(void) {
    if (!is_taken || getpid() != owner) return;
    if (!capability("rmcup")) {
        erase();
        refresh();
    }
    restore_cursor();
    endwin();
    send_bytes(tty, paste_off);
    tcsetattr(tty, TCSANOW, &shell_mode);
    is_taken = 0;
    hold_stdout(false);
}

bool sp_terminal_is_taken(void) { return is_taken; }

void sp_terminal_size(int *rows, int *cols) {
    struct winsize size;
    if (was_continued) {
        tcsetattr(tty, TCSANOW, &raw_mode);
        was_continued = 0;
        send_bytes(tty, entering);
        send_bytes(tty, paste_on);
    }
    if (was_resized) {
        was_resized = 0;
        if (ioctl(tty, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
            resize_term(size.ws_row, size.ws_col);
        clearok(curscr, TRUE);
    }
    getmaxyx(stdscr, *rows, *cols);
}

bool sp_terminal_shape_cursor(bool is_block) {
    if (!is_block) restore_cursor();
    if (!is_block || has_block_cursor) return true;
    if (!capability("Ss")) return false;
    has_block_cursor = 1;
    send_bytes(tty, block_cursor);
    return true;
}

void sp_terminal_sound(int hertz, int milliseconds) {
    char bytes[64] = "\a";
    if (strncmp(termname(), "linux", 5) == 0 && hertz > 0 && milliseconds > 0)
        snprintf(bytes, sizeof bytes, "\033[10;%d]\033[11;%d]\a\033[10]\033[11]", hertz,
                 milliseconds);
    send_bytes(tty, bytes);
}

int sp_terminal_today(void) {
    time_t now = time(NULL);
    struct tm local;
    if (!localtime_r(&now, &local)) return 0;
    return sp_day_of_date(sp_date_of(local.tm_year + 1900, local.tm_mon + 1, local.tm_mday));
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
    if (size <= 0) exit(SIGNALLED + SIGHUP);
    sp_decoder_add(&decoder, byte);
    return GOT_BYTE;
}

bool sp_terminal_event(sp_event *event) {
    outcome last = GOT_BYTE;
    while (!sp_decoder_take(&decoder, last == TIMED_OUT, event)) {
        last = await_byte(needs_drawing ? 0 : sp_decoder_patience(&decoder, escape_delay));
        if (last == WOKEN || (last == TIMED_OUT && needs_drawing)) return needs_drawing = false;
    }
    if (strcmp(event->key, "ctrl+c") == 0) exit(SIGNALLED + SIGINT);
    if (strcmp(event->key, "ctrl+l") == 0) clearok(curscr, TRUE);
    return needs_drawing = true;
}

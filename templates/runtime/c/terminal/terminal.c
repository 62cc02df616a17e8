/* This file takes the terminal, and gives it back. */
#include "tty.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { UNUSABLE = 2 };
static const char paste_on[] = "\033[?2004h", paste_off[] = "\033[?2004l";
/* The terminal reports presses, releases and drags (1002), in decimal so that any column fits
 * (1006). */
static const char mouse_on[] = "\033[?1002h\033[?1006h", mouse_off[] = "\033[?1006l\033[?1002l";
static const char block_cursor[] = "\033[2 q", own_cursor[] = "\033[0 q";

static int tty = -1;
static pid_t owner;
static struct termios shell_mode, raw_mode;
/* These sequences are made beforehand, because a signal handler cannot call ncurses. */
static char entering[256], leaving[512], reports_on[32], reports_off[32];
static volatile sig_atomic_t is_taken, was_resized, was_continued, has_block_cursor;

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

bool sp_tty_is_owner(void) { return getpid() == owner; }

void sp_tty_rescue(void) {
    if (!is_taken || !sp_tty_is_owner() || tcgetpgrp(tty) != getpgrp()) return;
    restore_cursor();
    send_bytes(tty, leaving);
    tcsetattr(tty, TCSANOW, &shell_mode);
}

void sp_tty_abandon(void) {
    sp_tty_rescue();
    is_taken = 0;
}

void sp_tty_note_change(bool is_continued) {
    was_resized = 1;
    if (is_continued) was_continued = 1;
}

static const char *capability(const char *name) {
    const char *value = tigetstr((char *)name);
    return value == (char *)-1 ? NULL : value;
}

/* Terminfo's delays, which are written $<5>, are left out. */
static void append_capability(char *bytes, const char *name) {
    const char *value = capability(name);
    if (value && strlen(value) < 100) strncat(bytes, value, strcspn(value, "$"));
}

static void give_up(const char *format, const char *detail) {
    fprintf(stderr, format, detail);
    exit(UNUSABLE);
}

static bool reports_mouse(const char *term) {
    static const char *const without[] = {"linux", "dumb", "ansi", "cons", "sun"};
    for (int i = 0; i < 5; i++)
        if (strncmp(term, without[i], strlen(without[i])) == 0) return false;
    return !(strncmp(term, "vt", 2) == 0 && sp_is_digit(term[2]));
}

static void start(void) {
    const char *term = getenv("TERM");
    tty = open("/dev/tty", O_RDWR);
    FILE *stream = tty < 0 ? NULL : fdopen(tty, "r+");
    if (!stream || tcgetattr(tty, &shell_mode) != 0 || !sp_input_open(tty))
        give_up("This program needs a terminal: run it in one (/dev/tty: %s).\n", strerror(errno));
    fcntl(tty, F_SETFD, FD_CLOEXEC);
    owner = getpid();
    sp_signals_catch();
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
    strcat(strcpy(reports_on, paste_on), reports_mouse(term) ? mouse_on : "");
    strcat(strcpy(reports_off, reports_mouse(term) ? mouse_off : ""), paste_off);
    strcat(leaving, reports_off);
    is_taken = 1;
    raw();
    noecho();
    nonl();
    typeahead(-1);
    tcgetattr(tty, &raw_mode);
    sp_curses_choose_colors();
    atexit(sp_terminal_leave);
}

/* What the program prints on the terminal would vanish with the screen, so it is buffered until the
 * terminal is given back. */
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
    send_bytes(tty, reports_on);
}

void sp_terminal_leave(void) {
    if (!is_taken || !sp_tty_is_owner()) return;
    if (!capability("rmcup")) {
        erase();
        refresh();
    }
    restore_cursor();
    endwin();
    send_bytes(tty, reports_off);
    tcsetattr(tty, TCSANOW, &shell_mode);
    is_taken = 0;
    hold_stdout(false);
}

bool sp_terminal_is_taken(void) { return is_taken; }

void sp_terminal_size(int *rows, int *cols) {
    struct winsize size;
    if (was_continued) {
        /* This is interrupted where the program is told to end while it is in the background. */
        if (tcsetattr(tty, TCSANOW, &raw_mode) != 0 && errno == EINTR) sp_signals_obey();
        was_continued = 0;
        send_bytes(tty, entering);
        send_bytes(tty, reports_on);
        curs_set(1); /* ncurses does not know that the stop brought the usual cursor back. */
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

int sp_terminal_second(void) {
    time_t now = time(NULL);
    struct tm local;
    if (!localtime_r(&now, &local)) return 0;
    return local.tm_hour * 3600 + local.tm_min * 60 + local.tm_sec;
}

int sp_terminal_today(void) {
    time_t now = time(NULL);
    struct tm local;
    if (!localtime_r(&now, &local)) return 0;
    return sp_day_of_date(sp_date_of(local.tm_year + 1900, local.tm_mon + 1, local.tm_mday));
}

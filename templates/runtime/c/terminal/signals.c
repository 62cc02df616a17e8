/* These handlers give the terminal back however the program ends or stops, and notice when it is
 * resized. */
#include "tty.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

enum { GRACE_SECONDS = 3 };

static volatile sig_atomic_t deferred, is_exiting, is_overdue;

static void set_action(int number, void (*handler)(int), int flags) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags | SA_ONSTACK};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void set_handler(int number, void (*handler)(int)) {
    set_action(number, handler, SA_RESTART);
}

static void on_change(int number) {
    int saved = errno;
    sp_tty_note_change(number != SIGWINCH);
    sp_input_wake();
    errno = saved;
}

static void on_overdue(int number) {
    (void)number;
    is_overdue = 1;
    raise(deferred);
}

/* A dropped connection may bring several hang-ups, so only the first signal counts. */
bool sp_signals_defer(int number) {
    bool can_wait = number == SIGHUP || ((number == SIGINT || number == SIGTERM) &&
                                         (sp_terminal_is_taken() || is_exiting));
    if (!can_wait || is_overdue || !sp_tty_is_owner()) return false;
    if (deferred) return true;
    int saved = errno;
    deferred = number;
    /* In the background, a use of the terminal must now fail, and not stop the program again. */
    set_action(SIGTTIN, on_change, 0);
    set_action(SIGTTOU, on_change, 0);
    set_handler(SIGALRM, on_overdue);
    alarm(GRACE_SECONDS);
    sp_input_wake();
    errno = saved;
    return true;
}

void sp_signals_exit(int number) {
    is_exiting = 1;
    sp_tty_abandon();
    exit(SP_SIGNALLED + number);
}

void sp_signals_obey(void) {
    if (deferred && !is_exiting) sp_signals_exit(deferred);
}

/* on_end_or_stop gives the terminal back, then lets the signal do what it would have done. */
static void on_end_or_stop(int number) {
    if (sp_signals_defer(number)) return;
    int saved = errno;
    sp_tty_rescue();
    if (number == SIGINT) _exit(SP_SIGNALLED + SIGINT);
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
void sp_signals_catch(void) {
    static const int numbers[] = {SIGWINCH, SIGCONT, SIGTSTP, SIGINT, SIGTERM, SIGHUP, SIGQUIT,
                                  SIGPIPE,  SIGALRM, SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL,
                                  SIGTRAP,  SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ, SIGSYS,  SIGVTALRM};
    static char spare_stack[1 << 16]; /* The crash may be a stack overflow. */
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

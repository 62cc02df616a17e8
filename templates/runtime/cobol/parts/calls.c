/* A COBOL program calls these functions. One that cannot work says why on stderr, and exits with
 * status 2. */
#include "../../c/terminal/tty.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "gs.h"

static gs_panel *shown;

/* After a crash, GnuCOBOL goes on to report it. After the other signals it would exit with the
 * signal's bare number, so this handler exits first. */
static void on_signal(int number) {
    sp_tty_rescue();
    if (number != SIGINT && number != SIGTERM && number != SIGHUP && number != SIGQUIT) return;
    cob_tidy();
    _exit(SP_SIGNALLED + number);
}

static const int endings[] = {SIGINT, SIGTERM, SIGHUP};
static struct sigaction cobol_actions[sizeof endings / sizeof *endings];

static void on_ending(int number) {
    if (sp_signals_defer(number)) return;
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++)
        if (endings[i] == number) cobol_actions[i].sa_handler(number);
}

/* GnuCOBOL's handler never returns, and might strike in the middle of a WRITE. */
static void defer_endings(void) {
    struct sigaction action = {.sa_handler = on_ending, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        struct sigaction *old = &cobol_actions[i];
        if (sigaction(endings[i], NULL, old) != 0 || (old->sa_flags & SA_SIGINFO)) continue;
        if (old->sa_handler != SIG_DFL && old->sa_handler != SIG_IGN)
            sigaction(endings[i], &action, NULL);
    }
}

/* The result is 1, so that GnuCOBOL goes on to print the message. */
static int on_error(char *message) {
    (void)message;
    sp_leave_terminal();
    return 1;
}

/* Ctrl-C and a deferred signal leave by exit, which alone would not close the program's files. */
static void close_files(void) { cob_tidy(); }

/* GS__START defines the panels and blanks their records. The other calls do that if it has not been
 * done. */
int GS__START(void) {
    static bool is_started;
    if (is_started) return 0;
    is_started = true;
    int (*handler)(char *) = on_error;
    cob_sys_error_proc(&(char){0}, &handler);
    cob_reg_sighnd(on_signal);
    defer_endings();
    atexit(close_files);
    S_OpenScreenFile("");
    cob_call("GS-PANELS", 0, NULL);
    gs_give_records();
    gs_take_records();
    return 0;
}

static gs_panel *panel_of(const char *call, const gs_control *control) {
    if (cob_get_num_params() < 1) control = NULL;
    GS__START();
    for (gs_panel *panel = gs_panels; panel; panel = panel->next)
        if (panel->control == control) return panel;
    sp_screen_fail("%s: the first item after USING must be a panel's, such as ORDER-1.", call);
}

/* The records are given twice, since loading may make windows, and only a window takes check
 * marks. */
static void show(gs_panel *panel) {
    gs_give_records();
    if (shown != panel) S_LoadScreen(panel->screen->name);
    shown = panel;
    gs_give_records();
}

static int number_in(const char *digits, int count) {
    int number = 0;
    for (int i = 0; i < count; i++)
        if (sp_is_digit(digits[i])) number = 10 * number + digits[i] - '0';
    return number;
}

static void put_point(char *digits, int point) {
    for (int i = 3, number = point + 1; i >= 0; i--, number /= 10) digits[i] = '0' + number % 10;
}

static void read_panel(gs_panel *panel, sp_call call) {
    gs_control *control = panel->control;
    const gs_settings *set = panel->settings;
    sp_window *window = panel->screen->window;
    char *message = sp_duplicate(gs_take_message(panel));
    sp_request request = {
        .call = call,
        .point = gs_take_focus(panel, number_in(control->point, sizeof control->point) - 1),
        .message = message,
        .show_status = set->status == 'Y',
        .cursor = set->cursor == 'B' ? SP_CURSOR_BOLD
                  : set->cursor == 'O' ? SP_CURSOR_OFF : SP_CURSOR_NORMAL,
        .sound = set->sound == 'Y',
        .frequency = number_in(set->hertz, sizeof set->hertz),
        .duration = number_in(set->duration, sizeof set->duration),
        .edit_keys = S_EditKeys,
    };
    sp_outcome outcome;
    sp_read_with(window, &request, &outcome);
    free(message);
    control->ending = "ACKFMNP"[outcome.ending];
    gs_put_text(control->event, sizeof control->event, sp_event_name(window));
    gs_put_text(control->key, sizeof control->key, outcome.key);
    gs_put_text(control->character, sizeof control->character, outcome.text);
    put_point(control->point, outcome.point);
    put_point(control->last_field, outcome.field);
}

/* GS shows a panel and does what its action says, which is to read it unless the program set
 * another. The groups are EXTERNAL, so the first is enough to find the rest. */
int GS(gs_control *control) {
    gs_panel *panel = panel_of("GS", control);
    char action = control->action;
    control->action = ' ';
    sp_call call = action == 'F' ? SP_READ_FIELD : action == 'K' ? SP_READ_KEY : SP_READ_SCREEN;
    show(panel);
    if (action == 'D') sp_show(panel->screen->window);
    else if (action == 'N') S_NextRecord();
    else read_panel(panel, call);
    gs_take_records();
    show(panel); /* A hook may have shown another panel meanwhile. */
    return 0;
}

/* GS__PRINT gives the terminal back, and prints the panel's record as one line of JSON. It returns
 * 0, or 2 if stdout cannot be written. */
int GS__PRINT(gs_control *control) {
    show(panel_of("GS-PRINT", control));
    sp_show(shown->screen->window);
    return S_PrintRecord() ? 0 : 2;
}

/* After GS__EDIT__KEYS, Ctrl-A, Ctrl-W and the other keys of a shell edit in every panel. With
 * USING "N" they are special keys again. */
int GS__EDIT__KEYS(const char *flag) {
    S_EditKeys = cob_get_num_params() < 1 || *flag != 'N';
    return 0;
}

bool gs_has_argument(int number) {
    return number <= cob_get_num_params() && cob_get_global_ptr()->cob_current_module
                                                 ->cob_procedure_params[number - 1];
}

char *gs_text_argument(int number) {
    int size = gs_has_argument(number) ? cob_get_param_size(number) : 0;
    const char *data = size > 0 ? cob_get_param_data(number) : "";
    while (size > 0 && data[size - 1] == ' ') size--;
    return memcpy(sp_zeroed(size + 1), data, size);
}

/* The argument is a locale, such as "de-DE", which comes before the screen file's. */
int GS__LOCALE(void) {
    char *name = gs_text_argument(1);
    S_SetLocale(name);
    free(name);
    return 0;
}

/* The arguments are a message's key and its new text. */
int GS__MESSAGE(void) {
    char *key = gs_text_argument(1), *text = gs_text_argument(2);
    S_SetMessage(key, text);
    free(key);
    free(text);
    return 0;
}

/* GS__CLOSE gives the terminal back until the next CALL "GS". */
int GS__CLOSE(void) {
    sp_leave_terminal();
    return 0;
}

/* GS__ARGUMENTS returns the place, from 1, of the panel that --screen names, or else of the main
 * one. */
int GS__ARGUMENTS(const int *argc, char **const *argv) {
    GS__START();
    return sp_screen_named("GS-CHOOSE", S_ChooseScreen(*argc, *argv))->number + 1;
}

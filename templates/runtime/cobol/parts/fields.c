/* These calls change a field while the program runs, and read its choices. The first argument of
 * each is the field's name. Each is declared without parameters, since GnuCOBOL tells their sizes. */
#include <stdlib.h>
#include <string.h>

#include "gs.h"

/* A call that is refused sets RETURN-CODE to this. */
enum { REFUSED_CALL = 1 };

/* Starting may call COBOL, which forgets this call's arguments, so they are all read first. The
 * records are given twice, since the field's window may be made now, and only a window takes the
 * switches of PANEL-3. A button's switch then follows the call. */
static int give_and_take(const char *name, bool (*call)(const char *, bool), bool is_on) {
    char *field = gs_text_argument(1);
    GS__START();
    gs_give_records();
    bool is_found = sp_window_with_field(name, field) != NULL;
    gs_give_records();
    bool is_done = is_found && call(field, is_on);
    for (gs_panel *panel = gs_panels; panel; panel = panel->next) gs_take_switches(panel);
    free(field);
    return is_done ? 0 : REFUSED_CALL;
}

/* The flag is "Y" or "N", and "Y" if it is left out. */
static int call_with_flag(const char *name, bool (*call)(const char *, bool)) {
    char *text = gs_text_argument(2);
    bool is_on = !gs_has_argument(2) || sp_names_match(text, "Y");
    bool is_flag = is_on || sp_names_match(text, "N");
    free(text);
    if (is_flag) return give_and_take(name, call, is_on);
    sp_refuse_call("%s: the second item after USING must be \"Y\" or \"N\".", name);
    return REFUSED_CALL;
}

int GS__SET__ENABLED(void) { return call_with_flag("GS-SET-ENABLED", S_SetEnabled); }

int GS__SET__VISIBLE(void) { return call_with_flag("GS-SET-VISIBLE", S_SetVisible); }

static bool focus_field(const char *field, bool is_on) { return (void)is_on, S_Focus(field); }

int GS__FOCUS(void) { return give_and_take("GS-FOCUS", focus_field, true); }

static bool clear_choices(const char *field, bool is_on) {
    return (void)is_on, S_ClearChoices(field);
}

int GS__CLEAR__CHOICES(void) { return give_and_take("GS-CLEAR-CHOICES", clear_choices, true); }

/* After the value may come a label, and then a depth in a tree. */
int GS__ADD__CHOICE(void) {
    char *field = gs_text_argument(1), *value = gs_text_argument(2), *label = gs_text_argument(3);
    int depth = gs_has_argument(4) ? (int)cob_get_s64_param(4) : 0;
    GS__START();
    sp_window *window = sp_window_with_field("GS-ADD-CHOICE", field);
    bool is_done = window && gs_check_tick_room(window, field, value) &&
                   S_AddNestedChoice(field, value, label, depth);
    free(field);
    free(value);
    free(label);
    return is_done ? 0 : REFUSED_CALL;
}

/* The index counts from 1, and is 0 if the value is none of the choices. It goes to the second
 * argument, or without one is returned. */
int GS__CHOICE__INDEX(void) {
    char *field = gs_text_argument(1);
    cob_field *given = gs_has_argument(2) ? cob_get_param_field(2, "GS-CHOICE-INDEX") : NULL;
    cob_field item = given ? *given : (cob_field){0};
    GS__START();
    gs_give_records();
    sp_window *window = sp_window_with_field("GS-CHOICE-INDEX", field);
    int index = window ? sp_choice_index(window, field) + 1 : 0;
    free(field);
    if (!given) return index;
    cob_set_int(&item, index);
    return window ? 0 : REFUSED_CALL;
}

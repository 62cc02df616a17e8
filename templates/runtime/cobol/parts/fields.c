/* These calls change a field while the program runs, and read its choices. The first argument of
 * each is the field's name. Each is declared without parameters, since GnuCOBOL tells their sizes. */
#include <stdlib.h>
#include <string.h>

#include "gs.h"

/* Starting may call COBOL, which forgets this call's arguments, so they are all read first. The
 * records are given twice, since the field's window may be made now, and only a window takes the
 * switches of PANEL-3. A button's switch then follows the call. */
static int give_and_take(const char *name, void (*call)(const char *, bool), bool is_on) {
    char *field = gs_text_argument(1);
    GS__START();
    gs_give_records();
    sp_window_with_field(name, field);
    gs_give_records();
    call(field, is_on);
    for (gs_panel *panel = gs_panels; panel; panel = panel->next) gs_take_switches(panel);
    free(field);
    return 0;
}

/* The flag is "Y" or "N", and "Y" if it is left out. */
static bool flag_argument(const char *call) {
    char *text = gs_text_argument(2);
    bool is_on = !gs_has_argument(2) || sp_names_match(text, "Y");
    if (!is_on && !sp_names_match(text, "N"))
        sp_screen_fail("%s: the second item after USING must be \"Y\" or \"N\".", call);
    free(text);
    return is_on;
}

int GS__SET__ENABLED(void) {
    return give_and_take("GS-SET-ENABLED", S_SetEnabled, flag_argument("GS-SET-ENABLED"));
}

int GS__SET__VISIBLE(void) {
    return give_and_take("GS-SET-VISIBLE", S_SetVisible, flag_argument("GS-SET-VISIBLE"));
}

static void focus_field(const char *field, bool is_on) { (void)is_on, S_Focus(field); }

int GS__FOCUS(void) { return give_and_take("GS-FOCUS", focus_field, true); }

static void clear_choices(const char *field, bool is_on) { (void)is_on, S_ClearChoices(field); }

int GS__CLEAR__CHOICES(void) { return give_and_take("GS-CLEAR-CHOICES", clear_choices, true); }

/* After the value may come a label, and then a depth in a tree. */
int GS__ADD__CHOICE(void) {
    char *field = gs_text_argument(1), *value = gs_text_argument(2), *label = gs_text_argument(3);
    int depth = gs_has_argument(4) ? (int)cob_get_s64_param(4) : 0;
    GS__START();
    gs_need_tick_room(sp_window_with_field("GS-ADD-CHOICE", field), field, value);
    S_AddNestedChoice(field, value, label, depth);
    free(field);
    free(value);
    free(label);
    return 0;
}

/* The index counts from 1, and is 0 if the value is none of the choices. It goes to the second
 * argument, or without one is returned. */
int GS__CHOICE__INDEX(void) {
    char *field = gs_text_argument(1);
    cob_field *given = gs_has_argument(2) ? cob_get_param_field(2, "GS-CHOICE-INDEX") : NULL;
    cob_field item = given ? *given : (cob_field){0};
    GS__START();
    gs_give_records();
    int index = sp_choice_index(sp_window_with_field("GS-CHOICE-INDEX", field), field) + 1;
    free(field);
    if (!given) return index;
    cob_set_int(&item, index);
    return 0;
}

/* These calls change a field while the program runs, and read its choices. */
#include <stdio.h>

#include "screens.h"

/* This comes from windows/window.h. */
bool sp_window_is_reading(const sp_window *window);

/* A column's name follows its grid's, as in Lines.Unit. */
static bool has_field(const sp_screen *screen, const char *name) {
    const char *grid = "";
    for (int i = 0; sp_is_set(name) && i < screen->part_count; i++) {
        const sp_part *part = &screen->parts[i];
        if (!part->field || !part->field->name) continue;
        bool is_column = part->rows && part->field->type != SP_GRID;
        char path[600];
        if (is_column) snprintf(path, sizeof path, "%s.%s", grid, part->field->name);
        else grid = part->field->name;
        if (sp_names_match(is_column ? path : part->field->name, name)) return true;
    }
    return false;
}

/* A function may have loaded another screen, which then comes before its own. */
static int rank_of(const sp_screen *screen) {
    bool is_loaded = screen == sp_loaded_screen();
    if (screen->window && sp_is_calling(screen->window)) return is_loaded ? 4 : 3;
    if (is_loaded) return sp_window_is_reading(screen->window) ? 2 : 5;
    return 1;
}

sp_screen *sp_screen_with_field(const char *call, const char *name) {
    sp_screen *best = NULL;
    for (sp_screen *screen = sp_first_screen(); screen; screen = screen->next)
        if ((!best || rank_of(screen) > rank_of(best)) && has_field(screen, name)) best = screen;
    if (!best)
        sp_refuse_call("%s: there is no field named \"%s\". Check the name, and call its screen's "
                       "initialisation routine first.", call, name ? name : "");
    return best;
}

sp_window *sp_window_with_field(const char *call, const char *name) {
    sp_screen *screen = sp_screen_with_field(call, name);
    return screen ? sp_screen_window(screen) : NULL;
}

static bool has_no_refusal(const char *call, const char *refusal) {
    return !refusal || sp_refuse_call("%s: %s", call, refusal);
}

static bool refuse_column(const char *call, const char *name) {
    return sp_refuse_call("%s: %s is a column. Name its grid instead.", call, name);
}

bool S_ClearChoices(const char *field) {
    sp_window *window = sp_window_with_field("S_ClearChoices", field);
    return window && has_no_refusal("S_ClearChoices", sp_clear_choices(window, field));
}

bool S_AddNestedChoice(const char *field, const char *value, const char *label, int depth) {
    sp_window *window = sp_window_with_field("S_AddChoice", field);
    return window &&
           has_no_refusal("S_AddChoice", sp_add_choice(window, field, value, label, depth));
}

bool S_AddChoice(const char *field, const char *value, const char *label) {
    return S_AddNestedChoice(field, value, label, 0);
}

int S_ChoiceIndex(const char *field) {
    sp_window *window = sp_window_with_field("S_ChoiceIndex", field);
    return window ? sp_choice_index(window, field) : -1;
}

bool S_SetEnabled(const char *field, bool is_on) {
    sp_window *window = sp_window_with_field("S_SetEnabled", field);
    return window && (sp_set_enabled(window, field, is_on) || refuse_column("S_SetEnabled", field));
}

bool S_SetVisible(const char *field, bool is_on) {
    sp_window *window = sp_window_with_field("S_SetVisible", field);
    return window && (sp_set_visible(window, field, is_on) || refuse_column("S_SetVisible", field));
}

bool S_Focus(const char *field) {
    sp_window *window = sp_window_with_field("S_Focus", field);
    return window && (sp_focus(window, field) || refuse_column("S_Focus", field));
}

bool S_IsTicked(const char *checklist, const char *value) { return sp_is_ticked(checklist, value); }

const char *S_Ticked(const char *checklist, int index) { return sp_ticked(checklist, index); }

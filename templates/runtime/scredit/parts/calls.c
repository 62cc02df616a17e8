/* These calls open the screen file, load a screen, and read it. */
#include <stdlib.h>

#include "screens.h"

int S_Num, S_Point = SP_NO_POINT, S_LastField = SP_NO_POINT;
char S_Msg[S_MsgSize];
int S_Cursor = S_Normal, S_Freq = 440, S_Dur = 100;
bool S_ShowStatus, S_Sound;
const char *S_Event = "";

static bool is_open;
static sp_screen *loaded;

void S_OpenScreenFile(const char *name) {
    (void)name;
    is_open = true;
}

void S_CloseScreenFile(void) {
    sp_leave_terminal();
    is_open = false;
}

sp_screen *sp_loaded_screen(void) { return loaded; }

static void need_open_file(const char *call) {
    if (!is_open)
        sp_screen_fail("%s: the screen file is closed. Call S_OpenScreenFile first.", call);
}

static sp_window *loaded_window(const char *call) {
    if (!loaded) sp_screen_fail("%s: no screen is loaded. Call S_LoadScreen first.", call);
    return sp_screen_window(loaded);
}

static void load(sp_screen *screen) {
    sp_screen *before = loaded;
    loaded = screen;
    S_Num = screen->number;
    sp_screen_join(screen);
    sp_show(sp_screen_window(screen));
    if (before && before != screen) sp_hide(sp_screen_window(before));
}

void S_LoadScreen(const char *name) {
    need_open_file("S_LoadScreen");
    load(sp_screen_named("S_LoadScreen", name));
}

static char *take_message(void) {
    S_Msg[S_MsgSize - 1] = 0;
    char *message = sp_screen_message(loaded, S_Msg);
    S_Msg[0] = 0;
    return message;
}

static void set_event(const char *name) {
    static char *kept;
    sp_replace(&kept, name);
    S_Event = kept;
}

static void read_with(const char *name, sp_call call) {
    need_open_file(name);
    sp_window *window = loaded_window(name);
    sp_screen *screen = loaded;
    char *message = take_message();
    sp_request request = {
        .call = call,
        .point = S_Point,
        .message = message,
        .show_status = S_ShowStatus,
        .cursor = (sp_cursor)S_Cursor,
        .sound = S_Sound,
        .frequency = S_Freq,
        .duration = S_Dur,
        .edit_keys = S_EditKeys,
    };
    sp_outcome outcome;
    sp_read_with(window, &request, &outcome);
    free(message);
    if (loaded != screen) load(screen); /* A valid function has loaded another screen meanwhile. */
    sp_set_key_flags(&outcome);
    set_event(sp_event_name(window));
    S_Point = outcome.point;
    S_LastField = outcome.field;
}

void S_ReadScreen(void) { read_with("S_ReadScreen", SP_READ_SCREEN); }

void S_ReadField(void) { read_with("S_ReadField", SP_READ_FIELD); }

void S_ReadKey(void) { read_with("S_ReadKey", SP_READ_KEY); }

void S_NextRecord(void) { sp_next_record(loaded_window("S_NextRecord")); }

/* Setting a mark to what it is tells whether there is such an item. */
static bool has_mark(sp_screen *screen, const char *name) {
    bool has_menus = false;
    for (int i = 0; screen && i < screen->part_count; i++)
        has_menus |= screen->parts[i].kind == SP_ITEM_PART;
    if (!has_menus) return false;
    sp_window *window = sp_screen_window(screen);
    return sp_set_checked(window, name, sp_is_checked(window, name));
}

static sp_window *window_with_mark(const char *call, const char *name) {
    if (has_mark(loaded, name)) return loaded->window;
    for (sp_screen *screen = sp_first_screen(); screen; screen = screen->next)
        if (has_mark(screen, name)) return screen->window;
    sp_screen_fail("%s: no menu item named \"%s\" takes a check mark. Give it the key \"checked\".",
                   call, name);
}

bool S_IsChecked(const char *name) {
    return sp_is_checked(window_with_mark("S_IsChecked", name), name);
}

void S_SetChecked(const char *name, bool is_checked) {
    sp_set_checked(window_with_mark("S_SetChecked", name), name, is_checked);
}

void S_SetLocale(const char *name) {
    if (!sp_set_locale(name))
        sp_screen_fail("S_SetLocale: \"%s\" is not a locale. Write one such as de-DE, or auto.",
                       name ? name : "");
}

void S_SetMessage(const char *key, const char *text) {
    if (!sp_set_message(key, text))
        sp_screen_fail("S_SetMessage: no message has the key \"%s\". The manual lists the keys.",
                       key ? key : "");
}

bool S_PrintRecord(void) { return sp_print_json(loaded_window("S_PrintRecord")); }

/* This file reports the key that ended a call, in S_Ch and the key flags. */
#include <string.h>

#include "screens.h"

bool S_Accepted, S_Cancelled, S_Kept;
char S_Ch, S_ChText[8];
bool S_Enter, S_Esc, S_Tab, S_Up, S_Down, S_Left, S_Right, S_Home, S_End, S_PgUp, S_PgDn, S_Ins,
    S_Del, S_BkSp, S_F1, S_F2, S_F3, S_F4, S_F5, S_F6, S_F7, S_F8, S_F9, S_F10, S_F11, S_F12,
    S_Shift, S_Ctrl, S_Alt;

static const struct {
    const char *key;
    bool *flag;
} flags[] = {
    {"enter", &S_Enter},   {"escape", &S_Esc}, {"tab", &S_Tab},     {"up", &S_Up},
    {"down", &S_Down},     {"left", &S_Left},  {"right", &S_Right}, {"home", &S_Home},
    {"end", &S_End},       {"insert", &S_Ins}, {"delete", &S_Del},  {"backspace", &S_BkSp},
    {"pagedown", &S_PgDn}, {"pageup", &S_PgUp},
    {"f1", &S_F1}, {"f2", &S_F2}, {"f3", &S_F3}, {"f4", &S_F4},   {"f5", &S_F5},   {"f6", &S_F6},
    {"f7", &S_F7}, {"f8", &S_F8}, {"f9", &S_F9}, {"f10", &S_F10}, {"f11", &S_F11}, {"f12", &S_F12},
};

static bool take_prefix(const char **key, const char *prefix) {
    if (strncmp(*key, prefix, strlen(prefix)) != 0) return false;
    *key += strlen(prefix);
    return true;
}

void sp_set_key_flags(const sp_outcome *outcome) {
    const char *key = outcome->key;
    S_Ctrl = take_prefix(&key, "ctrl+");
    S_Alt = take_prefix(&key, "alt+");
    S_Shift = take_prefix(&key, "shift+");
    for (size_t i = 0; i < sizeof flags / sizeof *flags; i++)
        *flags[i].flag = sp_is(key, flags[i].key);
    memcpy(S_ChText, outcome->text, sizeof S_ChText);
    S_Ch = S_ChText[0];
    S_Accepted = outcome->ending == SP_ENTERED;
    S_Cancelled = outcome->ending == SP_ESCAPED;
    S_Kept = outcome->ending == SP_KEPT;
}

/* This file finds a message in a locale's language, and fills in its arguments. */
#include "locale.h"

sp_own_messages sp_program_messages;

bool sp_replace_message(sp_own_messages *messages, const char *key, const char *text) {
    for (int i = 0; key && i < SP_MESSAGE_COUNT; i++) {
        if (!sp_is(key, sp_catalogue[i].key)) continue;
        sp_replace(&messages->texts[i], sp_is_set(text) ? text : NULL);
        return true;
    }
    return false;
}

void sp_message_add(sp_message *message, const char *text) {
    for (size_t used = strlen(message->text); *text && used + 1 < sizeof message->text; used++) {
        message->text[used] = *text++;
        message->text[used + 1] = 0;
    }
}

const char *sp_wording(const sp_locale *locale, sp_message_key key) {
    const char *own = sp_program_messages.texts[key];
    if (!own && locale->messages) own = locale->messages->texts[key];
    return own ? own : sp_catalogue[key].texts[locale->language];
}

/* The result is the pair whose name stands in braces at the start of the text, or else null. */
static const char *const *argument_at(const char *text, const char *const *arguments) {
    for (; *text == '{' && *arguments; arguments += 2) {
        size_t size = strlen(*arguments);
        if (strncmp(text + 1, *arguments, size) == 0 && text[size + 1] == '}') return arguments;
    }
    return NULL;
}

/* The message is built apart, since an argument may be the text that it replaces. */
bool sp_say_with(sp_message *said, const sp_locale *locale, sp_message_key key,
                 const char *const *arguments) {
    sp_message built = {""};
    int used = 0, room = (int)sizeof built.text - 1;
    for (const char *next = sp_wording(locale, key); *next && used < room;) {
        const char *const *argument = argument_at(next, arguments);
        int size = sp_min(argument ? (int)strlen(argument[1]) : 1, room - used);
        memcpy(built.text + used, argument ? argument[1] : next, size);
        used += size;
        next += argument ? strlen(argument[0]) + 2 : 1;
    }
    /* An empty message would count as no refusal. */
    if (used == 0) built.text[0] = ' ';
    *said = built;
    return false;
}

/* This file starts and ends a read of a screen, a field or a key. */
#include <stdio.h>
#include <string.h>

#include "flow.h"
#include "../grid/grid.h"

enum { MESSAGE_LENGTH = 78 };

static int place_in(const int *list, int index) {
    int at = 0;
    while (list[at] != index) at++;
    return at;
}

static int first_prompt_from(const sp_entry *entry, int point) {
    for (; point >= 0 && point < entry->count; point++) {
        int index = entry->numbers[point];
        if (sp_takes_entry(&entry->items[index])) return place_in(entry->prompts, index);
    }
    return sp_entry_neighbour(entry, -1, 1);
}

static int take_wanted_point(sp_entry *entry) {
    int index = entry->wanted - 1;
    entry->wanted = 0;
    return index < 0 ? SP_NO_POINT : place_in(entry->numbers, index);
}

void sp_entry_arrive_at_wanted(sp_entry *entry) {
    if (!entry->wanted) return;
    int prompt = first_prompt_from(entry, take_wanted_point(entry));
    if (!entry->has_focus || prompt != entry->prompt) sp_entry_focus_on(entry, prompt);
}

/* A point leaves a grid at the row that it was on, or that the program has chosen. */
static void start_from(sp_entry *entry, int point) {
    int prompt = first_prompt_from(entry, point);
    if (prompt != SP_NO_ITEM && point < 0 && sp_prompted(entry, prompt)->grid) {
        sp_entry_settle(entry);
        sp_grid_enter_from(sp_prompted(entry, prompt), 1);
    }
    sp_entry_focus_on(entry, prompt);
}

static void begin_screen(sp_entry *entry, int point) {
    if (point >= 0 || !entry->resumes) start_from(entry, point);
    else if (sp_takes_entry(sp_current_field(entry))) entry->has_focus = true;
    else sp_entry_focus_on(entry, sp_entry_neighbour(entry, entry->prompt, 1));
}

static void begin_field(sp_entry *entry, int point) {
    if (point < 0 || point >= entry->count) {
        sp_say(&entry->error, &entry->locale, SP_SAY_NO_SUCH_POINT);
        return;
    }
    const sp_item *item = &entry->items[entry->numbers[point]];
    if (sp_takes_entry(item)) sp_entry_focus_on(entry, first_prompt_from(entry, point));
    else sp_say_about(&entry->error, item,
                      item->field->display ? SP_SAY_DISPLAY_ONLY : SP_SAY_DOES_NOT_APPLY);
}

/* A wizard starts at the page of the point, or where the last read left it open, or at its first.
 * If no page applies, the first is shown all the same. */
static void begin_page(sp_entry *entry) {
    if (entry->wizard.count == 0) return;
    if (!entry->wizard.open_page) {
        for (int i = 0; i < entry->wizard.count; i++) entry->wizard.pages[i].is_accepted = false;
        sp_turn_to(entry, sp_max(0, sp_page_beside(entry, -1, 1)));
    }
    if (entry->request.call != SP_READ_SCREEN) return;
    int point = entry->request.point;
    const sp_item *item =
        point >= 0 && point < entry->count ? &entry->items[entry->numbers[point]] : NULL;
    if (item && !item->is_skipped) sp_turn_to_item(entry, item);
    sp_follow_page_links(entry);
}

void sp_entry_begin(sp_entry *entry, const sp_request *request) {
    sp_text_set(&entry->message, sp_text_of(request->message));
    entry->message.count = sp_min(entry->message.count, MESSAGE_LENGTH);
    entry->request = *request;
    entry->request.message = NULL;
    int wanted = request->call == SP_READ_KEY ? SP_NO_POINT : take_wanted_point(entry);
    if (request->point < 0 && wanted >= 0) entry->request.point = wanted;
    entry->error.text[0] = entry->event_name[0] = 0;
    entry->ending_key = NULL;
    entry->has_focus = entry->had_event = false;
    entry->is_reading = true;
    entry->is_event = false;
    sp_entry_forget_unkept(entry);
    sp_entry_derive(entry);
    begin_page(entry);
    for (int i = 0; i < entry->count; i++) sp_item_save(&entry->items[i], &entry->items[i].begun);
    if (request->call == SP_READ_SCREEN) begin_screen(entry, entry->request.point);
    if (request->call == SP_READ_FIELD) begin_field(entry, entry->request.point);
    sp_grids_hold_counts(entry, &entry->error);
}

static bool turns_pages(const sp_entry *entry) {
    return entry->wizard.count > 0 && entry->request.call == SP_READ_SCREEN;
}

/* A list or a grid keeps PgUp for its own rows. */
static bool turns_back(const sp_entry *entry, const char *key) {
    if (!sp_is(key, "pageup") || !turns_pages(entry)) return false;
    sp_type type = entry->has_focus ? sp_current_field(entry)->field->type : SP_CHARACTER;
    return type != SP_LIST && type != SP_GRID;
}

static int end_on_any_key(sp_entry *entry, const char *key) {
    if (entry->request.call == SP_READ_FIELD) return SP_NO_ENTRY;
    if (sp_is(key, "enter")) return turns_pages(entry) ? sp_flow_accept(entry, NULL) : SP_ENTERED;
    return sp_is(key, "escape") ? SP_ESCAPED : SP_SPECIAL_KEY;
}

static void end(sp_entry *entry, int ending) {
    bool reads_screen = entry->request.call == SP_READ_SCREEN;
    entry->is_reading = false;
    if (reads_screen && ending != SP_SPECIAL_KEY) entry->wanted = entry->wizard.open_page = 0;
    if (!entry->has_focus) return;
    entry->resumes = reads_screen && ending == SP_SPECIAL_KEY;
    if (ending == SP_ESCAPED || ending == SP_SPECIAL_KEY || ending == SP_KEPT) return;
    for (int prompt = 0; prompt < entry->count; prompt++)
        if (reads_screen || prompt == entry->prompt)
            sp_entry_remember(entry, sp_prompted(entry, prompt));
}

static int finish(sp_entry *entry, int ending) {
    ending = sp_flow_finish(entry, ending);
    if (ending != SP_READING) end(entry, ending);
    return ending;
}

/* An idle event changes nothing, not even the message line. */
static bool is_idle(const sp_entry *entry, const sp_event *event) {
    if (event->type != SP_MOUSE_EVENT) return false;
    return !entry->has_focus || event->action == SP_RELEASE ||
           (event->action == SP_DRAG && !entry->is_dragging);
}

static int react(sp_entry *entry, const sp_event *event) {
    if (event->type == SP_MOUSE_EVENT) return sp_use_mouse(entry, event);
    const sp_action *action = sp_end_key_of(entry, event->key);
    if (action) return sp_flow_act(entry, action, action->name);
    int prompt = sp_prompt_of_key(entry, event->key);
    if (prompt != SP_NO_ITEM)
        return sp_flow_go_to(entry, prompt) ? sp_control_activate(entry) : SP_READING;
    if (turns_back(entry, event->key)) return sp_flow_turn_back(entry, NULL);
    if (entry->has_focus) return sp_entry_react(entry, event);
    if (event->type != SP_PASTE_EVENT) return end_on_any_key(entry, event->key);
    sp_say(&entry->error, &entry->locale, SP_SAY_PRESS_A_KEY);
    return SP_READING;
}

/* By the time of an event, the person has seen any new choices on the page in sight. */
static void note_choices_seen(sp_entry *entry) {
    for (int i = 0; i < entry->count; i++) {
        sp_item *item = &entry->items[i];
        if (item->is_reoffered && sp_is_on_page(entry, item))
            item->is_reoffered = item->fills_cell = false;
    }
}

int sp_entry_handle(sp_entry *entry, const sp_event *event) {
    if (is_idle(entry, event)) return SP_READING;
    entry->had_event = true;
    entry->error.text[0] = 0;
    if (event->type != SP_TEXT_EVENT) entry->caret.spelled_count = 0;
    entry->is_dragging = event->type == SP_MOUSE_EVENT && event->action == SP_DRAG;
    note_choices_seen(entry);
    return finish(entry, react(entry, event));
}

int sp_entry_act(sp_entry *entry, const sp_action *action) {
    entry->had_event = true;
    entry->error.text[0] = 0;
    note_choices_seen(entry);
    return finish(entry, sp_flow_act(entry, action, NULL));
}

static int character_of(const sp_event *event) {
    static const char *const modifiers[] = {"ctrl+", "alt+", "shift+"};
    const char *name = event->key;
    if (event->type == SP_TEXT_EVENT) return event->point;
    for (int i = 0; i < 3; i++)
        if (strncmp(name, modifiers[i], strlen(modifiers[i])) == 0) name += strlen(modifiers[i]);
    if (sp_is(name, "space")) return ' ';
    int point = *name ? sp_utf8_read(&name) : 0;
    return *name ? 0 : point;
}

sp_outcome sp_entry_outcome(const sp_entry *entry, sp_ending ending, const sp_event *event,
                            sp_encoding encoding) {
    sp_event stand_in = {.type = SP_KEY_EVENT};
    if (entry->ending_key) {
        snprintf(stand_in.key, sizeof stand_in.key, "%s", entry->ending_key);
        event = &stand_in;
    }
    sp_outcome outcome = {.ending = ending, .character = character_of(event), .text = "?",
                          .field = SP_NO_POINT, .point = SP_NO_POINT};
    memcpy(outcome.key, event->key, sizeof outcome.key);
    sp_encode(encoding, outcome.character, outcome.text);
    if (entry->has_focus) outcome.field = place_in(entry->numbers, entry->prompts[entry->prompt]);
    if (entry->request.call != SP_READ_SCREEN) outcome.point = entry->request.point;
    return outcome;
}

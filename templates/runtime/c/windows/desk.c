/* Opening and closing screens, and the other links that an entry hands up. */
#include <stdlib.h>
#include <string.h>

#include "window.h"

static const sp_event escape = {.type = SP_KEY_EVENT, .key = "escape"};

typedef struct {
    sp_link *links;
    int count;
} effects;

static void carry_out(sp_desk *desk, sp_window *from, effects taken);
static void close_screen(sp_desk *desk, sp_window *window, const char *cause);

static int height_of(const sp_desk *desk, const sp_window *window) {
    int height = desk->count - 1;
    while (height >= 0 && desk->stack[height] != window) height--;
    return height;
}

void sp_desk_remove(sp_desk *desk, const sp_window *window) {
    int height = height_of(desk, window);
    if (height < 0) return;
    desk->count--;
    memmove(desk->stack + height, desk->stack + height + 1, (desk->count - height) * sizeof window);
}

/* The rest of a click is not for the screen that it brought up. */
void sp_desk_raise(sp_desk *desk, sp_window *window) {
    if (desk->count > 0 && window != sp_desk_top(desk)) desk->grip = SP_GRIP_NONE;
    sp_desk_remove(desk, window);
    desk->stack = sp_resize(desk->stack, (desk->count + 1) * sizeof window);
    desk->stack[desk->count++] = window;
}

static effects take_effects(sp_entry *entry) {
    effects taken = {entry->effects, entry->effect_count};
    entry->effects = NULL;
    entry->effect_count = 0;
    return taken;
}

/* A screen's own links run once in an event, so no loop goes on for ever. */
static effects run_own_links(sp_window *window, const char *links, bool *have_run) {
    if (!*have_run && links) sp_follow_links(&window->view.entry, links);
    *have_run = true;
    return take_effects(&window->view.entry);
}

static void allow_own_links(const sp_desk *desk) {
    for (sp_window *each = desk->main->first_known; each; each = each->next_known)
        each->ran_on_open = each->ran_on_close = false;
}

/* Every screen has the main one's cursor, status and sound. */
static void begin_other(sp_desk *desk, sp_window *window, bool resumes, const char *message) {
    sp_request request = desk->main->view.entry.request;
    request.call = SP_READ_SCREEN;
    request.point = SP_NO_POINT;
    request.message = message;
    window->view.entry.resumes = resumes;
    sp_entry_begin(&window->view.entry, &request);
}

/* A screen that an outer read is busy with stays there. */
static void open_screen(sp_desk *desk, sp_window *window) {
    bool is_on_desk = height_of(desk, window) >= 0;
    if (is_on_desk ? window == desk->main && desk->is_parting : !sp_window_is_free(window)) return;
    sp_desk_raise(desk, window);
    if (is_on_desk) return;
    sp_window_start_read(window);
    effects taken = run_own_links(window, window->traits.on_open, &window->ran_on_open);
    window->view.pan_row = window->view.pan_col = 0;
    begin_other(desk, window, false, NULL);
    carry_out(desk, window, taken);
}

static void note_outcome(sp_desk *desk, const sp_window *window, int ending) {
    const sp_entry *entry = &window->view.entry;
    desk->outcome = sp_entry_outcome(entry, (sp_ending)ending, desk->event, window->encoding);
    sp_replace(&desk->event_name, entry->event_name);
}

/* The screens above it close with it. Those that this event has opened stay, so that a screen can
 * show a last message. */
static void close_main(sp_desk *desk, const char *cause) {
    sp_window *main_window = desk->main;
    sp_entry *entry = &main_window->view.entry;
    if (!desk->is_parting) {
        entry->ending_key = NULL;
        desk->outcome = sp_entry_outcome(entry, SP_ESCAPED, &escape, main_window->encoding);
        sp_replace(&desk->event_name, cause);
        if (entry->has_focus) entry->resumes = false;
        desk->is_parting = true;
    }
    if (!desk->is_main_open) return;
    desk->is_main_open = false;
    for (int height = desk->count - 1; height > height_of(desk, main_window); height--) {
        if (desk->stack[height]->ran_on_open) continue;
        close_screen(desk, desk->stack[height], NULL);
        height = desk->count;
    }
    const char *links = main_window->traits.on_close;
    carry_out(desk, main_window, run_own_links(main_window, links, &main_window->ran_on_close));
}

static void close_screen(sp_desk *desk, sp_window *window, const char *cause) {
    if (window == desk->main) {
        close_main(desk, cause);
    } else if (height_of(desk, window) >= 0) {
        sp_desk_remove(desk, window);
        desk->grip = SP_GRIP_NONE;
        effects taken = run_own_links(window, window->traits.on_close, &window->ran_on_close);
        sp_window_finish_read(window);
        carry_out(desk, window, taken);
    }
}

static void carry_out(sp_desk *desk, sp_window *from, effects taken) {
    for (int i = 0; i < taken.count; i++) {
        const char *verb = taken.links[i].verb, *target = taken.links[i].target;
        if (sp_is(verb, "beep")) {
            desk->bells++;
        } else if (sp_is(verb, "open") || sp_is(verb, "close")) {
            sp_window *window = *target ? sp_known_as(from, target) : from;
            if (window && sp_is(verb, "open")) open_screen(desk, window);
            else if (window) close_screen(desk, window, taken.links[i].cause);
        } else {
            sp_menu_link(&from->menu, sp_menu_find(&from->menu, target), verb);
        }
    }
    free(taken.links);
}

static void end_if_parted(sp_desk *desk) {
    if (!desk->is_parting || sp_desk_top(desk) != desk->main) return;
    desk->is_parting = false;
    desk->has_ended = true;
}

static void after_main(sp_desk *desk, int ending) {
    bool has_ended = ending != SP_READING;
    bool closes = has_ended && ending != SP_SPECIAL_KEY && sp_desk_reads_screen(desk);
    if (has_ended) note_outcome(desk, desk->main, ending);
    desk->is_parting = closes;
    carry_out(desk, desk->main, take_effects(&desk->main->view.entry));
    if (closes) close_main(desk, NULL);
    desk->has_ended = has_ended && !desk->is_parting;
}

/* A special key means nothing here, unless any key would do. A hot field tells the program. */
static void after_other(sp_desk *desk, sp_window *window, int ending) {
    sp_entry *entry = &window->view.entry, *main_entry = &desk->main->view.entry;
    bool closes = ending != SP_READING && (ending != SP_SPECIAL_KEY || !entry->has_focus);
    bool tells = ending == SP_SPECIAL_KEY && !closes && sp_is_set(entry->event_name) &&
                 sp_desk_reads_screen(desk) && !desk->is_parting;
    if (tells) note_outcome(desk, window, ending);
    entry->is_reading = true;
    entry->ending_key = NULL;
    entry->event_name[0] = 0;
    carry_out(desk, window, take_effects(entry));
    if (closes) close_screen(desk, window, NULL);
    if (!tells || desk->is_parting) return;
    main_entry->resumes = main_entry->has_focus;
    desk->outcome.field = SP_NO_POINT;
    desk->has_ended = true;
}

void sp_desk_settle(sp_desk *desk, int ending) {
    sp_window *window = sp_desk_top(desk);
    desk->was_refused = window->view.entry.error.text[0] != 0;
    sp_desk_fit(desk, desk->rows, desk->cols, true); /* This comes before on_close. */
    allow_own_links(desk);
    if (window == desk->main) after_main(desk, ending);
    else after_other(desk, window, ending);
    end_if_parted(desk);
}

static void open_at_start(sp_desk *desk) {
    for (sp_window *each = desk->main->first_known; each; each = each->next_known) {
        if (!each->has_started && each->traits.startup && each != desk->main)
            open_screen(desk, each);
        each->has_started = true;
    }
}

/* A read of a field or a key is the main screen's alone. */
void sp_desk_begin(sp_desk *desk, const sp_request *request) {
    sp_window *window = desk->main;
    effects taken = {0};
    desk->has_ended = desk->is_parting = false;
    desk->selected = SP_BAR;
    allow_own_links(desk);
    if (request->call == SP_READ_SCREEN && !desk->is_main_open)
        taken = run_own_links(window, window->traits.on_open, &window->ran_on_open);
    sp_entry_begin(&window->view.entry, request);
    desk->was_refused = window->view.entry.error.text[0] != 0;
    if (request->call != SP_READ_SCREEN) {
        sp_desk_raise(desk, window);
        return;
    }
    desk->is_main_open = true;
    open_at_start(desk);
    carry_out(desk, window, taken);
    for (int i = 0; i < desk->count; i++) {
        sp_window *other = desk->stack[i];
        if (other != window)
            begin_other(desk, other, other->view.entry.has_focus, request->message);
    }
    end_if_parted(desk);
}

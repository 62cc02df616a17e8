/* This file opens and places a pop-up, and gives it the keys and the mouse. */
#include "window.h"

static const sp_popup_kind *const popup_kinds[] = {&sp_choices_popup, &sp_calendar_popup};

bool sp_popup_open(sp_desktop *desktop) {
    const sp_entry *entry = &sp_desktop_top(desktop)->view.entry;
    for (size_t i = 0; entry->has_focus && i < sizeof popup_kinds / sizeof *popup_kinds; i++) {
        if (!popup_kinds[i]->open(&desktop->popup, entry)) continue;
        desktop->popup.kind = popup_kinds[i];
        return true;
    }
    return false;
}

/* A pop-up goes below its field, or else above it, or else on its right. */
static sp_area popup_area(const sp_desktop *desktop) {
    const sp_popup *popup = &desktop->popup;
    const sp_window *window = sp_desktop_top(desktop);
    sp_area inside = sp_bounds_of(desktop, window).inside;
    sp_area field = sp_view_focused_body(&window->view, inside.rows + 1, inside.cols);
    int row = inside.top + field.top, col = inside.left + field.left, room = desktop->rows - 1;
    sp_area area = popup->kind->size_within(popup, room);
    area.top = row + 1 + area.rows > room ? row - area.rows : row + 1;
    area.left = area.top < 0 ? col + field.cols : col;
    if (area.top < 0) area.top = sp_max(0, room - area.rows);
    area.left = sp_max(0, sp_min(area.left, desktop->cols - area.cols));
    sp_area focus = popup->kind->focus_within(popup, area);
    area.top = sp_min(area.top, desktop->rows - focus.top - focus.rows);
    area.left = sp_min(area.left, desktop->cols - focus.left - focus.cols);
    return area;
}

void sp_popup_draw(const sp_desktop *desktop, sp_raster *raster) {
    const sp_popup *popup = &desktop->popup;
    const char *help = sp_wording(&sp_desktop_top(desktop)->view.entry.locale, popup->kind->help);
    sp_area area = popup_area(desktop);
    sp_raster_shadow(raster, area);
    sp_raster_fill(raster, (sp_area){raster->rows - 1, 0, 1, raster->cols}, ' ', sp_message_style);
    sp_raster_print(raster, raster->rows - 1, 1, raster->cols, help, sp_message_style);
    popup->kind->draw(popup, raster, area);
    raster->cursor_row = -1;
}

/* Esc, F4 and a click outside close a pop-up. */
static sp_popup_reply popup_reply(sp_desktop *desktop, sp_event event) {
    sp_entry *entry = &sp_desktop_top(desktop)->view.entry;
    sp_area area = popup_area(desktop);
    bool is_mouse = event.type == SP_MOUSE_EVENT;
    if (sp_is(event.key, "escape") || sp_is(event.key, "f4")) return SP_POPUP_CLOSES;
    if (is_mouse && event.action == SP_PRESS && !sp_area_holds(area, event.row, event.col))
        return SP_POPUP_CLOSES;
    event.row -= area.top;
    event.col -= area.left;
    sp_popup_reply reply = desktop->popup.kind->react(&desktop->popup, entry, &event, area);
    if (reply == SP_POPUP_CLOSES) entry->had_event = true;
    return is_mouse && reply == SP_POPUP_PASSES ? SP_POPUP_STAYS : reply;
}

bool sp_popup_react(sp_desktop *desktop, const sp_event *event) {
    sp_popup_reply reply = popup_reply(desktop, *event);
    if (reply != SP_POPUP_STAYS) desktop->popup.kind = NULL;
    return reply != SP_POPUP_PASSES;
}

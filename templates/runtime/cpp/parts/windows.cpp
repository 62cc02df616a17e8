// This file opens, paints and reads a WinObj, and binds its fields.
#include "../winobj.hpp"

#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <exception>

extern "C" {
#include "../../c/text/text.h"

// These come from windows/window.h, which only C can include.
bool sp_window_is_reading(const sp_window *window);
const char *sp_abandon_read(void);
}

namespace {

// A Room remembers the length that a buffer's blanks showed, since a read or a strcpy takes them
// away.
struct Room {
    const char *text;
    int cells, bytes;
};

enum { REMEMBERED_ROOMS = 4096 };
Room rooms[REMEMBERED_ROOMS];
int room_count;

Room &room_of(const char *text) {
    for (int i = 0; i < room_count && i < REMEMBERED_ROOMS; i++)
        if (rooms[i].text == text) return rooms[i];
    return rooms[room_count++ % REMEMBERED_ROOMS] = Room{text, 0, 0};
}

// An exception waits here while the engine, which is C and cannot be unwound, ends its read.
std::exception_ptr thrown;

} // namespace

void str_clear(char *text, int length) {
    std::memset(text, ' ', length);
    text[length] = 0;
    room_of(text) = Room{text, length, length};
}

void clear_gets() { sp_clear_gets(nullptr); }

WinObj::~WinObj() {
    if (window) leave_the_list();
    forget_linked();
    sp_free(window);
    forget_checks();
    forget_actions();
    std::free(linked_name);
}

bool WinObj::is_reading() const { return window && sp_window_is_reading(window); }

// Opening anew frees the window, and those that it has linked.
bool WinObj::is_in_use() const {
    for (WinObj *each = next_linked; each && !linked_name; each = each->next_linked)
        if (each->is_reading()) return true;
    return is_reading();
}

int WinObj::open(int top, int left, int bottom, int right, int frame, int inside_colors,
                 int frame_colors) {
    if (is_in_use()) return W_ESC;
    sp_frame lines = frame == W_NONE     ? SP_NO_FRAME
                     : frame == W_DOUBLE ? SP_DOUBLE_FRAME
                                         : SP_SINGLE_FRAME;
    adopt(sp_open(top, left, bottom, right, lines, inside_colors, frame_colors));
    return W_OK;
}

int WinObj::open_form() {
    if (is_in_use()) return W_ESC;
    adopt(sp_open_form());
    return W_OK;
}

void WinObj::adopt(sp_window *fresh) {
    if (!window) join_the_list();
    forget_linked();
    sp_free(window);
    forget_checks();
    forget_actions();
    window = fresh;
    is_open = true;
    sp_set_options(window, entry_options);
    sp_set_charset(window, record_charset, record_code_page);
}

sp_window *WinObj::opened() {
    if (!is_open) open_form();
    return window;
}

void WinObj::close() {
    for (WinObj *each = next_linked; each && !linked_name; each = each->next_linked) each->close();
    if (is_open) sp_close(window);
    is_open = false;
}

void WinObj::options(int options) {
    entry_options = options;
    if (window) sp_set_options(window, options);
}

void WinObj::charset(sp_charset charset, const unsigned short *code_page) {
    record_charset = charset;
    record_code_page = code_page;
    if (window) sp_set_charset(window, charset, code_page);
}

void WinObj::printf(int row, int col, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int size = std::vsnprintf(nullptr, 0, format, arguments) + 1;
    va_end(arguments);
    if (size < 1) return;
    char *text = static_cast<char *>(sp_zeroed(size));
    va_start(arguments, format);
    std::vsnprintf(text, size, format, arguments);
    va_end(arguments);
    sp_print(opened(), row, col, text);
    std::free(text);
}

// A size of 0 is unknown. What is remembered may then be of another buffer that had the same
// address, so it counts only while this window is reading the same fields again.
void WinObj::get_text(int row, int col, char *text, int size, char style) {
    if (size > 0 && !std::memchr(text, 0, size)) text[size - 1] = 0;
    int bytes = static_cast<int>(std::strlen(text)), cells = sp_cells(opened(), text);
    bool has_blanks = bytes > 0 && text[bytes - 1] == ' ';
    Room &room = room_of(text);
    bool is_trusted = size > 0 ? room.bytes < size : sp_has_read(window, text);
    if (has_blanks || !is_trusted || cells > room.cells) room = Room{text, cells, bytes};
    if (room.cells == 0 && size > 0) room = Room{text, size - 1, size - 1};
    if (bytes > room.bytes) room.bytes = bytes;
    get(WinField(nullptr, row, col, room.cells).style(style), text, size ? size : room.bytes + 1);
}

void WinObj::get(int row, int col, long &number, int length) {
    get(WinField(nullptr, row, col, length), number);
}

void WinObj::get(int row, int col, double &number, int length, int decimals) {
    get(WinField(nullptr, row, col, length).decimals(decimals), number);
}

void WinObj::get(const sp_field &field, char *text, int size) {
    add_get(field, SP_AS_TEXT, text, size);
}

// The engine takes 0 for empty when a field is added, and for a value when the record changes.
template <class Value>
void WinObj::get_as_is(const sp_field &field, sp_storage storage, Value &value) {
    const Value held = value;
    if (field.initial && !value) value = 1;
    add_get(field, storage, &value, sizeof value);
    value = held;
}

void WinObj::get(const sp_field &field, long &number) {
    if (field.type == SP_SLIDER || field.type == SP_GAUGE) get_as_is(field, SP_AS_LONG, number);
    else add_get(field, SP_AS_LONG, &number, 0);
}

void WinObj::get(const sp_field &field, double &number) {
    add_get(field, SP_AS_DOUBLE, &number, 0);
}

void WinObj::get(const sp_field &checkbox, bool &is_checked) {
    get_as_is(checkbox, SP_AS_BOOL, is_checked);
}

void WinObj::get(const sp_field &button) { add_get(button, SP_AS_NOTHING, nullptr, 0); }

void WinObj::add_get(const sp_field &field, sp_storage storage, void *value, int size) {
    if (was_read && !is_reading()) forget_checks();
    sp_get(opened(), &field, storage, value, size);
    last_action = nullptr;
}

const char *WinObj::run_check(void *check) {
#ifdef __cpp_exceptions
    try {
        return static_cast<Check *>(check)->run();
    } catch (...) {
        thrown = std::current_exception();
        if (!thrown) throw; // This is no C++ exception, but for instance the end of a thread.
        return sp_abandon_read();
    }
#else
    return static_cast<Check *>(check)->run();
#endif
}

void WinObj::add_check(Check *check) {
    sp_get_valid(opened(), run_check, check);
    check->next = checks;
    checks = check;
}

void WinObj::forget_checks() {
    while (Check *first = checks) {
        checks = first->next;
        delete first;
    }
    was_read = false;
}

WinObj *WinObj::being_read;

int WinObj::read(const char *message, int point) { return read_until(false, message, point); }

int WinObj::read_event(const char *message, int point) { return read_until(true, message, point); }

int WinObj::read_until(bool ends_on_event, const char *message, int point) {
    if (is_reading()) return W_ESC;
    carry_out_waiting(this);
    sp_request request = sp_request();
    request.message = message;
    request.point = point;
    request.edit_keys = S_EditKeys;
    sp_outcome outcome;
    WinObj *outer = being_read;
    being_read = this;
    do {
        sp_read_with(opened(), &request, &outcome);
        request.point = SP_NO_POINT;
    } while (outcome.ending == SP_SPECIAL_KEY && !sp_ended_on_event(opened()) &&
             !(ends_on_event && *event_name()));
    being_read = outer;
    was_read = true;
    if (std::exception_ptr caught = thrown) {
        thrown = nullptr;
        std::rethrow_exception(caught);
    }
    if (outcome.ending == SP_SPECIAL_KEY) return W_EVENT;
    if (outcome.ending == SP_KEPT) return W_KEEP;
    return outcome.ending == SP_ENTERED ? W_OK : W_ESC;
}

void WinObj::clear_gets() {
    sp_clear_gets(opened());
    was_read = true;
}

void WinObj::next_record() { sp_next_record(opened()); }

bool WinObj::print_json() { return sp_print_json(window ? window : opened()); }

// Small programs over winobj.hpp. The first argument chooses one.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <sys/resource.h>

#include "winobj.hpp"

namespace {

struct Customer {
    char Name[41];
    char Phone[15];
    double Limit;
    long Visits;
};

const char *check_limit(Customer &d) {
    if (d.Limit == 13) std::abort();
    d.Visits = 7;
    return d.Limit > 500 && !*d.Name ? "Too much for a stranger" : nullptr;
}

int form() {
    WinObj w;
    Customer d = {};
    w.open_form();
    w.printf(0, 1, "┌─ Café %d%% 日本 ─┐", 100);
    w.printf(2, 1, " Name:\nPhone:\nLimit:\nSeen:");
    w.get(WinField("Name", 2, 8, 10).style('F').help("Who is it?"), d.Name);
    w.get(WinField("Phone", 3, 8, 14).style('P'), d.Phone);
    w.get(WinField("Limit", 4, 8, 9).decimals(2), d.Limit, check_limit, d);
    w.get(WinField("Visits", 5, 8, 3).display(), d.Visits);
    return w.read() == W_OK && w.print_json() ? 0 : 1;
}

// Reads one record twice, with lengths that come from blanks, and prints it over the window.
int framed() {
    char name[41], bytes[5], *code = bytes;
    WinObj w;
    w.open(2, 0, 23, 79, W_SINGLE, _BLACK | WHITE, _LGREY | RED);
    str_clear(name, 10);
    str_clear(code, 4);
    for (int pass = 1; pass <= 2; pass++) {
        w.printf(0, 0, "Pass %d", pass);
        w.get(2, 14, name, 'F');
        w.get(30, 14, code, 'U');
        w.read();
    }
    return std::printf("[%s][%s]\n", name, code) < 0;
}

int shown() {
    WinObj back, front;
    long number = 42;
    back.open(0, 0, 9, 29, W_DOUBLE);
    back.get(1, 1, number, 5);
    clear_gets();
    front.open(1, 1, 3, 20, W_NONE);
    front.printf(0, 0, "In front");
    front.read();
    front.close();
    back.read();
    return static_cast<int>(number);
}

// Reads a key and then a field, with a block cursor and sound.
int switches() {
    long number = 0;
    sp_window *window = sp_open_form();
    const sp_field field = WinField("Number", 0, 0, 2);
    sp_get(window, &field, SP_AS_LONG, &number, 0);
    sp_request request = {SP_READ_KEY, 0, "Ready?", 0, SP_CURSOR_BOLD, 1, 880, 50, 0};
    sp_outcome outcome;
    sp_read_with(window, &request, &outcome);
    request.call = SP_READ_FIELD;
    sp_read_with(window, &request, &outcome);
    sp_free(window);
    return static_cast<int>(number);
}

// Its valid function closes the window, and then uses it.
int reopened() {
    struct Hook {
        static const char *run(int &status) {
            WinObj &w = *WinObj::reading();
            w.close();
            w.printf(0, 0, "Too late");
            if (w.open(0, 0, 5, 20) == W_ESC && w.open_form() == W_ESC) status = 42;
            return nullptr;
        }
    };
    WinObj w;
    long number = 0;
    int status = 0;
    w.get(WinField("Number", 0, 0, 2), number, Hook::run, status);
    return w.read("Ready?") == W_ESC ? status + static_cast<int>(number) : 0;
}

// A valid function of a linked window tries what would free that window, or itself.
// The read is the main window's, or else the linked one's own.
int linked(bool reads_main) {
    struct Scene {
        WinObj main, *other;
        long number;
        int status;
        static const char *run(Scene &s) {
            s.other->clear_gets();
            s.other->get(1, 0, s.number);
            if (s.other->open(0, 0, 5, 20) == W_ESC && s.other->open_form() == W_ESC &&
                s.main.open_form() == W_ESC)
                s.status = 42;
            return nullptr;
        }
    } s{};
    s.main.set("on_open", "open Other");
    s.other = s.main.link("Other");
    s.other->get(WinField("Number", 0, 0, 2), s.number, Scene::run, s);
    (reads_main ? &s.main : s.other)->read("Ready?");
    return s.main.open_form() == W_OK ? s.status + static_cast<int>(s.number) : 0;
}

// The valid function throws at first, and then that of F2.
int throwing() {
    struct Scene {
        long number;
        int calls;
        static const char *run(Scene &s) { return ++s.calls <= 2 ? throw s.calls : nullptr; }
    } s{};
    WinObj w;
    char message[32] = "Ready?";
    w.end_key("f2", SP_END_NONE);
    w.event(Scene::run, s);
    for (;;) {
        try {
            w.get(WinField("Number", 0, 0, 4), s.number, Scene::run, s);
            return w.read(message) == W_OK && !WinObj::reading() ? static_cast<int>(s.number) : 0;
        } catch (int calls) {
            std::snprintf(message, sizeof message, "Caught %d", calls);
        }
    }
}

// With no field, it has no cursor.
int painted(const char *text) {
    WinObj w;
    w.printf(0, 0, "%s", text);
    return w.read("Ready?") == W_OK ? 0 : 1;
}

// The terminal gets a descriptor that an fd_set has no room for.
int crowded() {
    rlimit files;
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = 2048;
    if (setrlimit(RLIMIT_NOFILE, &files) != 0) return 3;
    for (int i = 0; i < 1100; i++) open("/dev/null", O_RDONLY);
    return form();
}

} // namespace

int main(int, char **arguments) {
    if (std::strcmp(arguments[1], "linked") == 0) return linked(*arguments[2] == 'm');
    if (std::strcmp(arguments[1], "painted") == 0) return painted(arguments[2]);
    if (std::strcmp(arguments[1], "throwing") == 0) return throwing();
    if (std::strcmp(arguments[1], "crowded") == 0) return crowded();
    if (std::strcmp(arguments[1], "switches") == 0) return switches();
    if (std::strcmp(arguments[1], "framed") == 0) return framed();
    if (std::strcmp(arguments[1], "reopened") == 0) return reopened();
    return std::strcmp(arguments[1], "shown") == 0 ? shown() : form();
}

// This header declares the LVS window calls over the scrpaint entry engine. It needs C++11 or
// later. It defines no macro, so it cannot clash with a record's names.
#pragma once

#include "../c/scrpaint.h"

// <unistd.h>, which many headers include, has a macro W_OK. This W_OK has the same value, so either
// will do.
enum {
#ifndef W_OK
    W_OK = 2,
#endif
    W_ESC = -1,
    W_EVENT = 3,
    W_KEEP = 4
};
enum { W_NONE = SP_NO_FRAME, W_SINGLE = SP_SINGLE_FRAME, W_DOUBLE = SP_DOUBLE_FRAME };

// A colour joins a background to a foreground: SP_ON_LGREY | SP_RED.
enum {
    SP_BLACK, SP_BLUE, SP_GREEN, SP_CYAN, SP_RED, SP_MAGENTA, SP_BROWN, SP_LGREY,
    SP_DGREY, SP_LBLUE, SP_LGREEN, SP_LCYAN, SP_LRED, SP_LMAGENTA, SP_YELLOW, SP_WHITE,
    SP_ON_BLACK = 0x00, SP_ON_BLUE = 0x10, SP_ON_GREEN = 0x20, SP_ON_CYAN = 0x30,
    SP_ON_RED = 0x40, SP_ON_MAGENTA = 0x50, SP_ON_BROWN = 0x60, SP_ON_LGREY = 0x70
};

// These are the same colours: _LGREY | RED. A program that has other uses for the names defines
// SCRPAINT_NO_SHORT_NAMES.
#ifndef SCRPAINT_NO_SHORT_NAMES
enum {
    BLACK, BLUE, GREEN, CYAN, RED, MAGENTA, BROWN, LGREY,
    DGREY, LBLUE, LGREEN, LCYAN, LRED, LMAGENTA, YELLOW, WHITE,
    _BLACK = 0x00, _BLUE = 0x10, _GREEN = 0x20, _CYAN = 0x30,
    _RED = 0x40, _MAGENTA = 0x50, _BROWN = 0x60, _LGREY = 0x70
};
#endif

// If this is set, Ctrl-A, Ctrl-W and the other keys of a shell edit a field in every read.
extern "C" bool S_EditKeys;

// A WinField builds a field's definition for WinObj::get, which copies it:
// WinField("State", 3, 11, 2).style('U').required()
class WinField {
public:
    WinField(const char *name, int row, int col, int length) : definition() {
        definition.name = name;
        definition.row = row;
        definition.col = col;
        definition.length = length;
    }

    // The type is needed only for a control, a date, a time, and a number that is held as text.
    WinField &type(sp_type type) { definition.type = type; return *this; }
    WinField &order(int order) { definition.order = order; return *this; }
    WinField &width(int cells) { definition.width = cells; return *this; }
    WinField &decimals(int digits) { definition.decimals = digits; return *this; }
    WinField &style(char letter) { definition.style = letter; return *this; }
    WinField &picture(const char *mask) { definition.picture = mask; return *this; }
    WinField &display() { definition.display = 1; return *this; }
    WinField &required() { definition.required = 1; return *this; }
    WinField &clamp() { definition.clamp = 1; return *this; }
    WinField &secret() { definition.secret = 1; return *this; }
    WinField &dupe() { definition.dupe = 1; return *this; }
    WinField &min(const char *value) { definition.min = value; return *this; }
    WinField &max(const char *value) { definition.max = value; return *this; }
    WinField &choices(const char *lines) { definition.choices = lines; return *this; }
    WinField &forbid(const char *characters) { definition.forbid = characters; return *this; }
    WinField &format(const char *name) { definition.format = name; return *this; }
    WinField &pattern(const char *regex) { definition.pattern = regex; return *this; }
    WinField &only(const char *characters) { definition.only = characters; return *this; }
    WinField &placeholder(const char *text) { definition.placeholder = text; return *this; }
    WinField &initial(const char *value) { definition.initial = value; return *this; }
    WinField &help(const char *text) { definition.help = text; return *this; }
    WinField &color(const char *color) { definition.color = color; return *this; }
    WinField &height(int rows) { definition.height = rows; return *this; }
    WinField &max_rows(int rows) { definition.max_rows = rows; return *this; }
    WinField &step(int size) { definition.step = size; return *this; }
    WinField &label(const char *text) { definition.label = text; return *this; }
    WinField &key(const char *key) { definition.key = key; return *this; }
    WinField &editable() { definition.editable = 1; return *this; }
    WinField &multiple() { definition.multiple = 1; return *this; }
    WinField &choice_labels(const char *lines) { definition.choice_labels = lines; return *this; }
    WinField &choice_depths(const char *depths) { definition.choice_depths = depths; return *this; }
    WinField &image() { definition.image = 1; return *this; }
    WinField &hot() { definition.hot = 1; return *this; }
    WinField &hidden() { definition.hidden = 1; return *this; }
    WinField &dimmed() { definition.dimmed = 1; return *this; }
    WinField &end(sp_end end) { definition.end = end; return *this; }
    // Each link has a line of its own.
    WinField &on_select(const char *links) { definition.on_select = links; return *this; }
    WinField &on_deselect(const char *links) { definition.on_deselect = links; return *this; }
    // when, formula and rule take expressions, as scrpaint compiles them.
    WinField &when(const char *code) { definition.when = code; return *this; }
    WinField &formula(const char *code) { definition.formula = code; return *this; }
    WinField &rule(const char *code) { definition.rule = code; return *this; }
    WinField &error(const char *message) { definition.error = message; return *this; }

    operator const sp_field &() const { return definition; }

private:
    sp_field definition;
};

// A WinText lets an argument be a C string or a std::string, with no need to include <string>.
struct WinText {
    const char *text;
    WinText(const char *text = nullptr) : text(text) {}
    template <class String, class = decltype(&String::c_str)>
    WinText(const String &string) : text(string.c_str()) {}
};

class WinObj;

// A WinSetup refers to a lambda or a function that takes a WinObj, for the length of one call.
class WinSetup {
public:
    WinSetup() = default;
    template <class Function>
    WinSetup(Function &&function) : target((void *)&function), call(call_as<decltype(&function)>) {}
    void operator()(WinObj &w) const {
        if (call) call(target, w);
    }

private:
    template <class Pointer> static void call_as(void *target, WinObj &w) { (*(Pointer)target)(w); }
    void *target = nullptr;
    void (*call)(void *, WinObj &) = nullptr;
};

// A WinObj is one window. A program opens it, prints text on it, binds variables with get, and
// calls read. It owns the engine's window and those that it links, and frees them when it is
// destroyed.
class WinObj {
public:
    WinObj() = default;
    WinObj(const WinObj &) = delete;
    WinObj &operator=(const WinObj &) = delete;
    ~WinObj();

    // Corners are terminal cells, both included. Later coordinates count from 0 inside the frame.
    // Both ways of opening give W_OK, or do nothing and give W_ESC while this window, or one
    // that it has linked, is being read.
#ifndef SCRPAINT_NO_SHORT_NAMES
    int open(int top, int left, int bottom, int right, int frame = W_SINGLE,
             int inside_colors = _BLUE | LGREY, int frame_colors = _BLUE | WHITE);
#else
    int open(int top, int left, int bottom, int right, int frame = W_SINGLE,
             int inside_colors = SP_ON_BLUE | SP_LGREY, int frame_colors = SP_ON_BLUE | SP_WHITE);
#endif
    // A form fills the terminal, with no frame. A window that is used before it is opened becomes
    // one.
    int open_form();
    void close();
    // sp_set lists a screen's keys, such as its title. A window from open() keeps its own frame.
    void set(const char *key, const char *value) { sp_set(opened(), key, value); }

    // The options are any of SP_ENTER_NEXT, SP_CHECK_ON_LEAVE and SP_AUTOSKIP, joined with |.
    void options(int options);
    // The charset applies to the buffers of later gets, and is SP_UTF8 at first. sp_set_charset
    // explains the code page.
    void charset(sp_charset charset, const unsigned short *code_page = nullptr);

    // The text is UTF-8, whatever the charset.
    void printf(int row, int col, const char *format, ...) __attribute__((format(printf, 4, 5)));
    // The colour applies to the cells that no run has painted. It is written as "yellow on blue",
    // "yellow" or "on blue".
    void color(const char *color) { sp_set_color(opened(), color); }
    // Each run is {row, col, width, color}. A later one wins.
    template <int Count> void paint(const sp_color_run (&runs)[Count]) {
        sp_paint(opened(), runs, Count);
    }

    // The length is that of the text with its blanks, as str_clear leaves it. A read takes the
    // blanks off, so the length is remembered for the next get of the same buffer.
    template <int Size> void get(int row, int col, char (&text)[Size], char style = 0) {
        get_text(row, col, text, Size, style);
    }
    // Behind a pointer, the buffer is taken to be no larger than that text.
    template <class Char> void get(int row, int col, Char *const &text, char style = 0) {
        get_text(row, col, text, 0, style);
    }
    void get(int row, int col, long &number, int length = 10);
    void get(int row, int col, double &number, int length = 10, int decimals = 2);
    // These hold ISO text: 2027-01-05, 14:30 and 2027-01-05T14:30:00. With no picture, a date is
    // shown in the locale's order.
    template <int Size>
    void get_date(int row, int col, char (&text)[Size], const char *picture = nullptr) {
        static_assert(Size >= sizeof "2027-01-05", "A date needs 11 bytes.");
        get(WinField(nullptr, row, col, 0).type(SP_DATE).picture(picture), text);
    }
    template <int Size>
    void get_time(int row, int col, char (&text)[Size], const char *picture = nullptr) {
        static_assert(Size >= sizeof "14:30:00", "A time needs 9 bytes.");
        get(WinField(nullptr, row, col, 0).type(SP_TIME).picture(picture), text);
    }
    template <int Size>
    void get_datetime(int row, int col, char (&text)[Size], const char *picture = nullptr) {
        static_assert(Size >= sizeof "2027-01-05T14:30:00", "A datetime needs 20 bytes.");
        get(WinField(nullptr, row, col, 0).type(SP_DATETIME).picture(picture), text);
    }

    template <int Size> void get(const sp_field &field, char (&text)[Size]) {
        get(field, text, Size);
    }
    void get(const sp_field &field, char *text, int size);
    void get(const sp_field &field, long &number);
    void get(const sp_field &field, double &number);
    // A checkbox's false and a slider's 0 are values, which their initial does not replace.
    void get(const sp_field &checkbox, bool &is_checked);
    void get(const sp_field &button);

    // A grid keeps its rows in an array of plain structs, of which count are in use. Its columns
    // follow it, each with its member: w.get_column(WinField("Qty", 0, 0, 5), &Line::Qty)
    template <class Row, int Most> void get_grid(sp_field grid, Row (&rows)[Most], int &count) {
        static_assert(__is_trivially_copyable(Row), "A row moves as bytes: use a plain struct.");
        if (grid.max_rows < 1 || grid.max_rows > Most) grid.max_rows = Most;
        add_grid(grid, rows, sizeof(Row), &count);
    }
    template <class Row, int Size> void get_column(const sp_field &column, char (Row::*text)[Size]) {
        add_column(column, SP_AS_TEXT, text);
    }
    template <class Row> void get_column(const sp_field &column, long Row::*number) {
        add_column(column, SP_AS_LONG, number);
    }
    template <class Row> void get_column(const sp_field &column, double Row::*number) {
        add_column(column, SP_AS_DOUBLE, number);
    }
    template <class Row> void get_column(const sp_field &checkbox, bool Row::*is_checked) {
        add_column(checkbox, SP_AS_BOOL, is_checked);
    }
    // current_row gives the index of the row that has the bar in a grid, here or in a linked
    // window, or SP_NO_ROW. Inside a column's valid or event function, it is the row that is being
    // checked. set_current_row moves the bar, and returns false if there is no such row.
    int current_row(const char *grid) const;
    bool set_current_row(const char *grid, int row);

    // This form adds a valid function: w.get(field, d.Limit, check_limit, d)
    template <class Value, class Parameter, class Record>
    void get(const sp_field &field, Value &value, const char *(*check)(Parameter &),
             Record &record) {
        get(field, value);
        valid(check, record);
    }
    // valid gives the last get a valid function, which returns a message, or null to accept.
    template <class Parameter, class Record>
    void valid(const char *(*check)(Parameter &), Record &record) {
        add_check(new RecordCheck<Parameter>(check, record));
    }

    // event gives the last get, end key or menu item an event function, which has the same shape.
    template <class Parameter, class Record>
    void event(const char *(*act)(Parameter &), Record &record) {
        add_event(new RecordCheck<Parameter>(act, record));
    }

    // In these forms the function is a lambda, which may capture. It returns a std::string, which
    // accepts if it is empty, or a const char *, or nothing. With a field's name, it replaces that
    // field's function until the field's next get: w.valid("Host", [&] { return lookup(d.Host); })
    template <class Lambda> void valid(Lambda check) { add_check(new LambdaCheck<Lambda>(check)); }
    template <class Lambda> void event(Lambda act) { add_event(new LambdaCheck<Lambda>(act)); }
    template <class Lambda> void valid(const char *field, Lambda check) {
        replace_check(field, false, new LambdaCheck<Lambda>(check));
    }
    template <class Lambda> void event(const char *field, Lambda act) {
        replace_check(field, true, new LambdaCheck<Lambda>(act));
    }
    // These pass it a record too.
    template <class Lambda, class Record>
    auto valid(Lambda check, Record &record) -> decltype(void(check(record))) {
        valid(WithRecord<Lambda, Record>(check, record));
    }
    template <class Lambda, class Record>
    auto event(Lambda act, Record &record) -> decltype(void(act(record))) {
        event(WithRecord<Lambda, Record>(act, record));
    }

    // These change the field of that name, here or in a linked window, before a read, between reads
    // or in a valid or event function. The change lasts through later gets of the field. One that
    // cannot work changes nothing and gives false, and the last line says why. Before the first read
    // it ends the program instead, with status 2. One that waits for a read gives true.
    bool has_field(WinText field);
    bool clear_choices(WinText field);
    // In a tree the outermost choices have depth 0, and a choice's children come right after it.
    bool add_choice(WinText field, WinText value, WinText label = nullptr, int depth = 0);
    bool set_enabled(WinText field, bool is_on);
    bool set_visible(WinText field, bool is_on);
    // The cursor goes there when the function has returned, or when the next read begins.
    bool focus(WinText field);
    // Choices count from 0. The result is -1 if the field's value is none of them.
    int choice_index(WinText field);

    // edit does the work of NAME_edit. The window keeps its choices and states for the next call.
    template <class Record>
    bool edit(Record &record, void (*paint)(WinObj &), int (*bind)(Record &, WinObj &),
              const WinSetup &setup);

    void end_key(const char *key, sp_end end = SP_END_ACCEPT, const char *links = nullptr);
    // Call this before the items. Giving them again keeps their state, and renews their events.
    void menus() { items_given = 0; }
    // Depth 0 is on the bar, 1 is in the last of those, and so on: w.item(1, "&Quit")
    WinObj &item(int depth, const char *label);
    // with sets a key of the last item. sp_menu_set lists the keys.
    WinObj &with(const char *key, const char *value);
    // These read and set the check mark of a menu item, here or in a linked window. They return
    // false if there is no such item.
    bool is_checked(const char *name);
    bool set_checked(const char *name, bool is_checked);

    // link makes a new window, to be painted and given fields, which links open by this name. It
    // lasts until this one closes. The result is null if the name is taken, or if this is itself a
    // linked window.
    WinObj *link(const char *name);
    // A valid or event function calls this to get the window that is being read. Outside a read it
    // is null.
    static WinObj *reading() { return being_read; }

    // read returns W_OK for a record that was accepted, W_ESC, W_KEEP for "end: keep", or W_EVENT
    // for "end: event", after which the next read goes on from there. Other special keys change
    // nothing. A message shows on the last line. The cursor starts at the field numbered point,
    // from 0. What a valid or event function throws ends the read, and is thrown on from here.
    int read(const char *message = nullptr, int point = SP_NO_POINT);
    // read_event works like read, but also returns W_EVENT when a hot field is left.
    int read_event(const char *message = nullptr, int point = SP_NO_POINT);
    // The result names the button, hot field, menu item or end key that ended the last read, or is
    // "".
    const char *event_name() const { return window ? sp_event_name(window) : ""; }
    // clear_gets shows the data of the gets so far, and reads nothing.
    void clear_gets();
    // After a read, this begins the next record in the same fields. Those with dupe keep their
    // values.
    void next_record();

    // print_json restores the terminal and prints the fields last read as one line of JSON, in the
    // order of their gets. It works after close() too, and returns false if stdout cannot be
    // written.
    bool print_json();

private:
    struct Check {
        Check *next = nullptr;
        char *objection = nullptr;
        virtual ~Check();
        virtual const char *run() = 0;

        const char *keep_objection(const char *text);
        const char *objection_in(const char *text) { return text; }
        template <class String> auto objection_in(const String &text) -> decltype(text.c_str()) {
            return keep_objection(text.c_str());
        }
        template <class Lambda, class Result> const char *verdict_of(Lambda &lambda, Result *) {
            return objection_in(lambda());
        }
        template <class Lambda> const char *verdict_of(Lambda &lambda, void *) {
            return lambda(), nullptr;
        }
    };

    template <class Type> struct Bare { typedef Type type; };
    template <class Type> struct Bare<Type &> { typedef Type type; };

    template <class Lambda> struct LambdaCheck : Check {
        Lambda lambda;
        explicit LambdaCheck(Lambda &given) : lambda(static_cast<Lambda &&>(given)) {}
        const char *run() override {
            return verdict_of(lambda, static_cast<typename Bare<decltype(lambda())>::type *>(nullptr));
        }
    };

    template <class Lambda, class Record> struct WithRecord {
        Lambda lambda;
        Record &record;
        WithRecord(Lambda &given, Record &data) : lambda(static_cast<Lambda &&>(given)), record(data) {}
        auto operator()() -> decltype(lambda(record)) { return lambda(record); }
    };

    // A Visit closes the window however edit ends, and undoes an edit that was cancelled.
    template <class Record> struct Visit {
        WinObj &w;
        Record &record, *before;
        int ending;
        ~Visit() {
            w.close();
            if (ending == W_ESC) record = *before;
            delete before;
        }
    };

    // These are in fields.cpp. Each WinObj that has a window is on one list, from newest to older.
    struct Order;
    static WinObj *newest;
    static Order *waiting, **end_of_waiting;
    WinObj *older = nullptr;
    void join_the_list();
    void leave_the_list();
    WinObj *own_with_field(const char *name);
    static WinObj *any_with_field(const char *name, bool may_be_closed);
    static bool give(WinObj *to, const Order &order);
    static bool carry_out(const Order &order, WinObj *owner);
    static void carry_out_waiting(WinObj *first);
    void replace_check(const char *field, bool is_event, Check *check);
    bool reopen();
    friend bool S_ClearChoices(WinText);
    friend bool S_AddNestedChoice(WinText, WinText, WinText, int);
    friend bool S_SetEnabled(WinText, bool);
    friend bool S_SetVisible(WinText, bool);
    friend bool S_Focus(WinText);
    friend int S_ChoiceIndex(WinText);

    template <class Record> struct RecordCheck : Check {
        const char *(*function)(Record &);
        Record &record;
        RecordCheck(const char *(*check)(Record &), Record &data) : function(check), record(data) {}
        const char *run() override { return function(record); }
    };

    // An Action holds the event of an end key or, with no key, of the menu item of that number. It
    // outlasts the gets.
    struct Action {
        char key[32];
        int item;
        Check *event;
        Action *next;
    };

    static WinObj *being_read;

    bool is_reading() const;
    bool is_in_use() const;
    sp_window *opened();
    void adopt(sp_window *fresh);
    void get_text(int row, int col, char *text, int size, char style);
    void add_get(const sp_field &field, sp_storage storage, void *value, int size);
    template <class Value> void get_as_is(const sp_field &field, sp_storage storage, Value &value);
    void add_grid(sp_field grid, void *rows, int stride, int *count);
    template <class Row, class Cell>
    void add_column(const sp_field &column, sp_storage storage, Cell Row::*member) {
        if (!grid_rows) return;
        const char *cell = reinterpret_cast<const char *>(&(static_cast<Row *>(grid_rows)->*member));
        sp_get_column(opened(), &column, storage,
                      static_cast<int>(cell - static_cast<char *>(grid_rows)), sizeof(Cell));
    }
    void add_check(Check *check);
    void forget_checks();
    Action *action_of(const char *key, int item);
    static const char *run_check(void *check);
    static const char *run_action(void *action);
    void add_event(Check *event);
    void forget_actions();
    void forget_linked();
    int read_until(bool ends_on_event, const char *message, int point);

    sp_window *window = nullptr;
    void *grid_rows = nullptr; // These are the rows of the grid that was added last.
    Check *checks = nullptr;
    Action *actions = nullptr;
    Action *last_action = nullptr; // This is null after a get.
    int item_count = 0, items_given = 0;
    bool is_new_item = false;
    WinObj *next_linked = nullptr;
    char *linked_name = nullptr;
    bool is_open = false;
    bool was_read = false;
    int entry_options = 0;
    sp_charset record_charset = SP_UTF8;
    const unsigned short *record_code_page = nullptr;
};

// str_clear fills a buffer with length blanks and a closing zero.
void str_clear(char *text, int length);

// This calls WinObj::clear_gets in every open window.
void clear_gets();

// These do as WinObj's calls do, in the window that is being read, or else in the newest open one
// that has the field. While no open window has fields, as before NAME_edit, they wait for a read.
bool S_ClearChoices(WinText field);
bool S_AddNestedChoice(WinText field, WinText value, WinText label, int depth);
inline bool S_AddChoice(WinText field, WinText value, WinText label = nullptr) {
    return S_AddNestedChoice(field, value, label, 0);
}
bool S_SetEnabled(WinText field, bool is_on);
bool S_SetVisible(WinText field, bool is_on);
bool S_Focus(WinText field);
int S_ChoiceIndex(WinText field);

// These read a checklist's member of a record, which has a ticked value on each line. S_Ticked
// counts from 0, and gives null after the last. Its result lasts until its next call.
inline bool S_IsTicked(WinText checklist, WinText value) {
    return sp_is_ticked(checklist.text, value.text);
}
inline const char *S_Ticked(WinText checklist, int index) {
    return sp_ticked(checklist.text, index);
}

template <class Record>
bool WinObj::edit(Record &record, void (*paint)(WinObj &), int (*bind)(Record &, WinObj &),
                  const WinSetup &setup) {
    if (is_in_use()) return false;
    Visit<Record> visit{*this, record, new Record(record), W_ESC};
    if (!was_read || !reopen()) {
        open_form();
        paint(*this);
    }
    bind(record, *this);
    setup(*this);
    int ending = read();
    while (ending == W_EVENT) ending = read();
    return (visit.ending = ending) == W_OK;
}

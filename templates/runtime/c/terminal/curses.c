/* This file draws a raster with the colours and the characters that the terminal has. */
#include "terminal.h"

#include <curses.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

static bool is_unicode, uses_color;

static bool names_utf8(const char *name) {
    return strstr(name, "UTF-8") || strstr(name, "utf-8") || strstr(name, "UTF8") ||
           strstr(name, "utf8");
}

/* No locale at all counts as UTF-8. One that is named but not installed gets a stand-in. */
void sp_curses_choose_locale(void) {
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    static const char *const locales[] = {"", "C.UTF-8", "en_US.UTF-8", "UTF-8"};
    const char *named = NULL;
    for (int i = 0; i < 3 && !(named && *named); i++) named = getenv(variables[i]);
    int candidates = named && *named && !names_utf8(named) ? 1 : 4;
    for (int i = 0; i < candidates && !is_unicode; i++)
        is_unicode = setlocale(LC_CTYPE, locales[i]) && names_utf8(nl_langinfo(CODESET));
}

void sp_curses_choose_colors(void) {
    const char *refused = getenv("NO_COLOR");
    uses_color = !(refused && *refused) && has_colors() && start_color() == OK && COLORS >= 8;
    if (uses_color) use_default_colors();
}

enum { ANSI_BLACK = 0, ANSI_LIGHT_GRAY = 7, BRIGHT = 8 };

static int color_count(void) { return COLORS >= 16 && COLORS <= 256 ? 16 : 8; }

/* Pair 0 is the terminal's own, so black on black comes last, where there may be no room for it. */
static short pair_of(int text, int paper) {
    static const short ansi[] = {COLOR_BLACK, COLOR_BLUE,    COLOR_GREEN,  COLOR_CYAN,
                                 COLOR_RED,   COLOR_MAGENTA, COLOR_YELLOW, COLOR_WHITE};
    static bool is_made[16 * 16 + 1];
    int count = color_count(), pair = text || paper ? paper * count + text : count * count;
    if (pair >= COLOR_PAIRS) return 0;
    if (!is_made[pair])
        init_pair(pair, ansi[text & 7] + (text & BRIGHT), ansi[paper & 7] + (paper & BRIGHT));
    is_made[pair] = true;
    return (short)pair;
}

/* The result is false if the text must be left out, because it is black on black and no such pair
 * exists. */
static bool use_style(sp_style style) {
    static const attr_t marks[] = {A_NORMAL, A_REVERSE, A_UNDERLINE, A_BOLD};
    if (!uses_color || style.colors == SP_OWN_COLORS) {
        attr_set(marks[style.mark], 0, NULL);
        return true;
    }
    int text = style.colors & 15, paper = style.colors >> 4;
    attr_t weight = A_NORMAL;
    if (color_count() == 8) {
        /* Bright text turns bold, and text that would match its background gets a legible
         * colour. */
        static const int legible[] = {ANSI_LIGHT_GRAY, ANSI_LIGHT_GRAY, ANSI_BLACK, ANSI_BLACK,
                                      ANSI_LIGHT_GRAY, ANSI_LIGHT_GRAY, ANSI_BLACK, ANSI_BLACK};
        bool sinks = (text ^ paper) == BRIGHT;
        if (!sinks && text >= BRIGHT) weight = A_BOLD;
        paper &= 7;
        text = sinks ? legible[paper] : text & 7;
    }
    short pair = pair_of(text, paper);
    bool is_hidden = !pair && text == ANSI_BLACK && paper == ANSI_BLACK;
    attr_set(weight, is_hidden ? pair_of(ANSI_LIGHT_GRAY, ANSI_BLACK) : pair, NULL);
    return !is_hidden;
}

static void draw_cell(const sp_cell *cell) {
    int point = cell->points[0], width = sp_width(point);
    /* ncurses measures characters with wcwidth, so one whose width differs from the engine's is
     * replaced. */
    if (!is_unicode || (point < 0x80 && !cell->points[1]) || wcwidth(point) != width) {
        for (int i = 0; i < width; i++) addch((chtype)sp_stand_in(point));
        return;
    }
    wchar_t points[SP_CELL_POINTS + 1] = {point};
    for (int i = 1, used = 1; i < SP_CELL_POINTS && cell->points[i]; i++)
        if (wcwidth(cell->points[i]) == 0) points[used++] = cell->points[i];
    cchar_t joined;
    setcchar(&joined, points, A_NORMAL, 0, NULL);
    add_wch(&joined);
}

void sp_curses_draw(const sp_raster *raster) {
    for (int row = 0; row < raster->rows; row++) {
        for (int col = 0; col < raster->cols; col++) {
            const sp_cell *cell = sp_cell_at(raster, row, col);
            if (!cell->points[0]) continue;
            move(row, col);
            if (use_style(cell->style)) draw_cell(cell);
            else for (int i = 0; i < sp_width(cell->points[0]); i++) addch(' ');
        }
    }
    attr_set(A_NORMAL, 0, NULL);
    bool has_cursor = raster->cursor_row >= 0;
    move(has_cursor ? raster->cursor_row : raster->rows - 1, raster->cursor_col);
    refresh();
    bool is_shaped = sp_terminal_shape_cursor(raster->is_cursor_bold);
    /* A terminal that cannot show a block may still have a cursor that is more visible than its
     * usual one. */
    if (!raster->is_cursor_bold || is_shaped || curs_set(2) == ERR) curs_set(has_cursor);
}

/* Colours by name, and the styles that make a field stand out from the colours around it. */
#include <string.h>

#include "sp_view.h"

enum { NONE = -1, BLACK, CYAN = 3, LIGHT_GRAY = 7, DARK_GRAY, LIGHT_BLUE, YELLOW = 14, WHITE };

typedef struct {
    int foreground, background;
} color_pair;

/* Each list is in order of preference. */
static const int resting_choices[] = {0x30, 0x1f, 0x0f, 0x6f, NONE};
static const int dimmed_choices[] = {0x08, 0x18, 0x68, NONE};
static const int focused_choices[] = {0x70, 0x0f, 0x6f, 0x1f, NONE};
static const int selected_choices[] = {0x5f, 0x4f, 0x30, NONE};

static int color_named(const char *word) {
    static const char *const names[] = {
        "black",    "blue",         "green",    "cyan",      "red",        "magenta",
        "brown",    "lightgray",    "darkgray", "lightblue", "lightgreen", "lightcyan",
        "lightred", "lightmagenta", "yellow",   "white"};
    size_t length = strcspn(word, " ");
    for (int i = 0; i <= WHITE; i++)
        if (strlen(names[i]) == length && strncmp(names[i], word, length) == 0) return i;
    return NONE;
}

static color_pair pair_named(const char *color) {
    if (!color) return (color_pair){NONE, NONE};
    const char *on = strstr(color, "on ");
    return (color_pair){color_named(color), on ? color_named(on + strlen("on ")) : NONE};
}

static int colors_over(color_pair pair, int base) {
    return (pair.background == NONE ? base >> 4 : pair.background) << 4 |
           (pair.foreground == NONE ? base & 15 : pair.foreground);
}

sp_style sp_style_over(const char *color, sp_style base) {
    return (sp_style){(short)colors_over(pair_named(color), base.colors), base.mark};
}

/* As a member of a set. A terminal with eight colours shows a bright one as its dim twin. */
static int hue_of(int color) { return color == NONE ? 0 : 1 << (color & 7); }

static bool is_light(int color) {
    return color == CYAN || color == LIGHT_GRAY || color > LIGHT_BLUE;
}

/* The first whose background is not among the hues taken nor, if any can be, those around. */
static int standing_out(const int *choices, int around, int taken) {
    for (const int *choice = choices; *choice != NONE; choice++)
        if (!(hue_of(*choice >> 4) & (around | taken))) return *choice;
    return standing_out(choices, 0, taken);
}

static int entry_colors(color_pair own, int around) {
    if (own.background != NONE) return colors_over(own, is_light(own.background) ? BLACK : WHITE);
    return colors_over(own, standing_out(resting_choices, around, hue_of(own.foreground)));
}

static int display_colors(color_pair own, int under) {
    int background = colors_over(own, under) >> 4, text = under & 15;
    bool suits = background == under >> 4 && hue_of(text) != hue_of(background);
    int usual = !is_light(background) ? YELLOW : suits ? text : BLACK;
    return colors_over(own, background << 4 | usual);
}

sp_looks sp_looks_of(const sp_view *view, const sp_field *field) {
    int around = 0, under = sp_view_backdrop(view, field->row, field->col).colors;
    for (int col = sp_max(0, field->col - 1); col <= field->col + field->width; col++)
        around |= hue_of(sp_view_backdrop(view, field->row, col).colors >> 4);
    color_pair own = pair_named(field->color);
    int resting = field->display ? display_colors(own, under) : entry_colors(own, around);
    int paper = resting >> 4;
    int dimmed = field->display ? paper << 4 | (paper == DARK_GRAY ? LIGHT_GRAY : DARK_GRAY)
                                : standing_out(dimmed_choices, around, hue_of(paper));
    int focused = standing_out(focused_choices, around, hue_of(paper));
    int selected = standing_out(selected_choices, around, hue_of(paper) | hue_of(focused >> 4));
    return (sp_looks){
        .resting = {(short)resting, field->display ? SP_BOLD : SP_UNDERLINE},
        .dimmed = {(short)dimmed, SP_PLAIN},
        .focused = {(short)focused, SP_UNDERLINE},
        .selected = {(short)selected, SP_REVERSE},
    };
}

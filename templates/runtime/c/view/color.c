/* This file reads colours by name, and picks styles that make a field stand out from the colours
 * around it. */
#include <string.h>

#include "view.h"

const char *const sp_color_names[SP_COLOR_COUNT] = {
    "black",    "blue",         "green",    "cyan",      "red",        "magenta",
    "brown",    "lightgray",    "darkgray", "lightblue", "lightgreen", "lightcyan",
    "lightred", "lightmagenta", "yellow",   "white"};

enum { NONE = -1, BLACK, BLUE, CYAN = 3, RED, LIGHT_GRAY = 7, DARK_GRAY, LIGHT_BLUE };
enum { YELLOW = 14, WHITE };

typedef struct {
    int foreground, background;
} color_pair;

/* Each list is in order of preference. */
static const int resting_choices[] = {0x30, 0x1f, 0x0f, 0x6f, NONE};
static const int button_choices[] = {0x20, 0x30, 0x1f, 0x0f, NONE};
static const int dimmed_choices[] = {0x08, 0x18, 0x68, NONE};
static const int focused_choices[] = {0x70, 0x0f, 0x6f, 0x1f, NONE};
static const int selected_choices[] = {0x5f, 0x4f, 0x30, NONE};

static int color_named(const char *word) {
    size_t length = strcspn(word, " ");
    for (int i = 0; i <= WHITE; i++)
        if (strlen(sp_color_names[i]) == length && strncmp(sp_color_names[i], word, length) == 0)
            return i;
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

/* hue_of gives a colour's bit in a set of hues. A terminal with eight colours shows a bright one as
 * its dim twin, so the two share a bit. */
static int hue_of(int color) { return color == NONE ? 0 : 1 << (color & 7); }

static bool is_light(int color) {
    return color == CYAN || color == LIGHT_GRAY || color > LIGHT_BLUE;
}

/* standing_out picks the first choice whose background is not among the hues taken. If it can, it
 * also avoids the hues around the field. */
static int standing_out(const int *choices, int around, int taken) {
    for (const int *choice = choices; *choice != NONE; choice++)
        if (!(hue_of(*choice >> 4) & (around | taken))) return *choice;
    return standing_out(choices, 0, taken);
}

int sp_legible_on(int paper) { return paper << 4 | (is_light(paper) ? BLACK : WHITE); }

static int entry_colors(color_pair own, const int *choices, int around) {
    if (own.background != NONE) return colors_over(own, sp_legible_on(own.background));
    return colors_over(own, standing_out(choices, around, hue_of(own.foreground)));
}

static int display_colors(color_pair own, int under) {
    int background = colors_over(own, under) >> 4, text = under & 15;
    bool suits = background == under >> 4 && hue_of(text) != hue_of(background);
    int usual = !is_light(background) ? YELLOW : suits ? text : BLACK;
    return colors_over(own, background << 4 | usual);
}

static int greyed_on(int paper) {
    return paper << 4 | (paper == DARK_GRAY ? LIGHT_GRAY : DARK_GRAY);
}

sp_style sp_hot_style(sp_style label) {
    int paper = label.colors >> 4, ink = is_light(paper) ? RED : YELLOW;
    if (ink == (label.colors & 15) || hue_of(ink) == hue_of(paper)) ink = ink == RED ? BLUE : WHITE;
    short mark = label.mark == SP_REVERSE ? SP_REVERSE : SP_UNDERLINE;
    return (sp_style){(short)(paper << 4 | ink), mark};
}

sp_style sp_placeholder_style(sp_style field) {
    return (sp_style){(short)greyed_on(field.colors >> 4), SP_PLAIN};
}

sp_looks sp_looks_of(const sp_view *view, const sp_item *item) {
    const sp_field *field = item->field;
    int start = sp_body_col(item), end = start + field->width;
    int around = 0, under = sp_view_backdrop(view, field->row, start).colors;
    for (int col = sp_max(0, start - 1); col <= end; col++)
        around |= hue_of(sp_view_backdrop(view, field->row, col).colors >> 4);
    color_pair own = pair_named(field->color);
    bool is_button = sp_holds(item, SP_HOLDS_NOTHING);
    const int *choices = is_button ? button_choices : resting_choices;
    int resting = field->display ? display_colors(own, under) : entry_colors(own, choices, around);
    int paper = resting >> 4;
    int dimmed = field->display ? greyed_on(paper)
                                : standing_out(dimmed_choices, around, hue_of(paper));
    if (is_button) dimmed = greyed_on(under >> 4);
    int focused = standing_out(focused_choices, around, hue_of(paper));
    int selected = standing_out(selected_choices, around, hue_of(paper) | hue_of(focused >> 4));
    short mark = sp_is_typed(field) && !sp_is_instant(field) ? SP_UNDERLINE : SP_BOLD;
    int label_col = sp_kind_of(field)->label == SP_LABEL_AFTER ? end : field->col;
    sp_style label = sp_view_backdrop(view, field->row, label_col);
    return (sp_looks){
        .resting = {(short)resting, field->display ? SP_BOLD : mark},
        .dimmed = {(short)dimmed, SP_PLAIN},
        .focused = {(short)focused, mark},
        .selected = {(short)selected, SP_REVERSE},
        .label = label,
        .dimmed_label = {(short)greyed_on(label.colors >> 4), SP_PLAIN},
    };
}

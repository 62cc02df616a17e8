/* This file draws the bar and its open menus. A dimmed item stands in parentheses, so that it needs
 * no colour. */
#include "menu.h"

enum { CHECK = 0x221a, UP = 0x25b2, DOWN = 0x25bc, ACROSS = 0x2500, FROM = 0x251c, TO = 0x2524 };

typedef struct {
    sp_style text, hot;
} looks;

static const looks resting = {{0x70, SP_PLAIN}, {0x74, SP_UNDERLINE}};
static const looks lit = {{0x0f, SP_REVERSE}, {0x0e, SP_REVERSE}};
static const looks dimmed = {{0x78, SP_PLAIN}, {0x78, SP_PLAIN}};

static void put_point(sp_raster *raster, int row, int col, int point, sp_style style) {
    sp_raster_fill(raster, (sp_area){row, col, 1, 1}, point, style);
}

/* The label has a cell to either side, the first of them at col. */
static void draw_label(sp_raster *raster, int row, int col, const sp_choice *item, looks look) {
    sp_text text = sp_text_of(item->plain_label);
    sp_text_insert(&text, 0, item->is_dimmed ? '(' : ' ');
    sp_text_add(&text, item->is_dimmed ? ')' : ' ');
    sp_raster_write(raster, sp_all_of(raster), row, col, text, look.text);
    sp_text_free(&text);
    if (item->hot_letter && sp_area_holds(sp_all_of(raster), row, col + 1 + item->hot_col))
        sp_raster_restyle(raster, row, col + 1 + item->hot_col, look.hot);
}

static void draw_item(const sp_menu_scene *scene, const sp_panel *panel, int index,
                      sp_raster *raster) {
    const sp_choice *item = &scene->menu->items[index];
    sp_area slot = sp_panel_slot(scene, panel, index);
    int end = slot.left + slot.cols;
    if (slot.rows == 0) return;
    if (sp_choice_is_divider(item)) {
        put_point(raster, slot.top, slot.left - 1, FROM, resting.text);
        sp_raster_fill(raster, slot, ACROSS, resting.text);
        put_point(raster, slot.top, end, TO, resting.text);
        return;
    }
    bool is_lit = index == sp_menu_towards(scene->menu, panel->parent, scene->selected);
    looks look = is_lit ? lit : item->is_dimmed ? dimmed : resting;
    sp_raster_fill(raster, slot, ' ', look.text);
    if (item->is_checked) put_point(raster, slot.top, slot.left + 1, CHECK, look.text);
    draw_label(raster, slot.top, slot.left + panel->indent - 1, item, look);
    sp_text hint = sp_menu_hint(scene->menu, index);
    sp_raster_write(raster, slot, slot.top, end - 1 - sp_text_width(hint, hint.count), hint,
                    look.text);
    sp_text_free(&hint);
}

static void draw_panel(const sp_menu_scene *scene, const sp_panel *panel, sp_raster *raster) {
    sp_area area = panel->area;
    int arrow_col = area.left + area.cols - 2;
    sp_raster_shadow(raster, area);
    sp_raster_frame(raster, area, SP_SINGLE_FRAME, resting.text);
    if (panel->first > 0) put_point(raster, area.top, arrow_col, UP, resting.text);
    if (panel->first + area.rows - 2 < panel->count)
        put_point(raster, area.top + area.rows - 1, arrow_col, DOWN, resting.text);
    for (int i = 0; i < scene->menu->count; i++) draw_item(scene, panel, i, raster);
}

/* A bar that takes no keys is all dimmed. */
void sp_menu_draw(const sp_menu_scene *scene, bool is_active, sp_raster *raster) {
    sp_panel panel = sp_panel_of_bar(scene);
    int root = sp_menu_towards(scene->menu, SP_BAR, scene->selected);
    sp_raster_fill(raster, (sp_area){0, 0, 1, raster->cols}, ' ', resting.text);
    for (int i = 0; i < scene->menu->count; i++) {
        const sp_choice *item = &scene->menu->items[i];
        sp_area slot = sp_panel_slot(scene, &panel, i);
        if (slot.rows == 0) continue;
        looks look = i == root ? lit : item->is_dimmed || !is_active ? dimmed : resting;
        draw_label(raster, 0, slot.left, item, look);
        if (item->is_checked) put_point(raster, 0, slot.left, CHECK, look.text);
    }
    while (sp_panel_descend(scene, &panel)) draw_panel(scene, &panel, raster);
}

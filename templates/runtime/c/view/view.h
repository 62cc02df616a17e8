/* A view turns a window's state into a raster of cells and a cursor. It uses no terminal and no
 * I/O. */
#pragma once

#include "../entry/flow.h"

/* A mark stands in for a style's colours on a terminal that has none. */
typedef enum { SP_PLAIN, SP_REVERSE, SP_UNDERLINE, SP_BOLD } sp_mark;

typedef struct {
    short colors; /* colors is foreground + 16 * background as in DOS, or SP_OWN_COLORS. */
    short mark;
} sp_style;

enum { SP_OWN_COLORS = -1, SP_FORM_COLORS = 0x17, SP_CELL_POINTS = 5 };

/* A cell holds a character and its combining marks, then zeros. A wide character's second cell is
 * all zeros. */
typedef struct {
    int points[SP_CELL_POINTS];
    sp_style style;
} sp_cell;

/* A raster is a picture in cells, with a cursor. Whoever makes one frees it. */
typedef struct {
    int rows, cols;
    sp_cell *cells;
    int cursor_row, cursor_col; /* The row is -1 where there is no cursor. */
    bool is_cursor_bold;
} sp_raster;

typedef struct {
    int top, left, rows, cols;
} sp_area;

static inline sp_cell *sp_cell_at(const sp_raster *raster, int row, int col) {
    return &raster->cells[row * raster->cols + col];
}

static inline sp_area sp_all_of(const sp_raster *raster) {
    return (sp_area){0, 0, raster->rows, raster->cols};
}

/* The functions below are in raster.c. What falls outside the raster or the clip is left out. */
sp_raster sp_raster_of(int rows, int cols, sp_style style);
void sp_raster_free(sp_raster *raster);
sp_area sp_overlap(sp_area a, sp_area b);
void sp_raster_fill(sp_raster *raster, sp_area area, int point, sp_style style);
/* The result is the column after the text. */
int sp_raster_write(sp_raster *raster, sp_area clip, int row, int col, sp_text text,
                    sp_style style);
/* sp_raster_restyle gives the whole character at a cell of the raster another style. */
void sp_raster_restyle(sp_raster *raster, int row, int col, sp_style style);
/* The source's first cell lands at row and col. */
void sp_raster_copy(sp_raster *raster, sp_area clip, int row, int col, const sp_raster *source);

/* The functions below are in box.c. */
bool sp_area_holds(sp_area area, int row, int col);
/* sp_raster_print writes UTF-8 on one row, as far as the column end. It returns the column after
 * the text. */
int sp_raster_print(sp_raster *raster, int row, int col, int end, const char *text, sp_style style);
int sp_printed_width(const char *text);
/* sp_raster_frame draws a frame, and blanks its inside. */
void sp_raster_frame(sp_raster *raster, sp_area area, sp_frame frame, sp_style style);
void sp_raster_shadow(sp_raster *raster, sp_area area);

/* A view is all that one window shows: its place, its painted text and its fields. The window owns
 * it, and drawing it needs no terminal. */
typedef struct {
    sp_area area; /* The area includes the frame. */
    bool is_form; /* A form fills the terminal. */
    sp_frame frame;
    sp_style inside_style, frame_style;
    sp_raster canvas;
    sp_raster bare;     /* bare is the canvas with no field stamped on it. */
    sp_raster backdrop; /* backdrop has only the painted colours, which fields do not cover. */
    int content_rows, content_cols;
    int pan_row, pan_col;
    bool lacks_page_colors; /* A page has been added since sp_view_color_pages last ran. */
    sp_entry entry;
    bool is_reading; /* The fields are drawn over the canvas only during a read. */
} sp_view;

/* The functions below are in canvas.c. */
void sp_view_make_room(sp_view *view, int rows, int cols);
void sp_view_print(sp_view *view, int row, int col, const char *text);
void sp_view_set_color(sp_view *view, const char *color);
void sp_view_paint(sp_view *view, const sp_color_run *run);
/* sp_view_uncover draws what lies under images and hidden fields, which may have been stamped on
 * the canvas. */
void sp_view_uncover(const sp_view *view, sp_raster *raster, sp_area clip, int top, int left);
/* The result has the window's own colours, which in a wizard are those of the row's page. */
sp_style sp_view_style_at(const sp_view *view, int row);
/* sp_view_color_pages gives a wizard's canvas the colours of its pages. */
void sp_view_color_pages(sp_view *view);
/* The result has the colours that are painted at a cell, or else the window's. */
sp_style sp_view_backdrop(const sp_view *view, int row, int col);

/* The functions below are in color.c. */
enum { SP_COLOR_COUNT = 16 };
extern const char *const sp_color_names[SP_COLOR_COUNT];

/* A field's looks are its styles in each state, chosen to suit the colours around it. */
typedef struct {
    sp_style resting, dimmed, focused, selected, label, dimmed_label;
} sp_looks;

/* What the colour leaves out comes from the base. */
sp_style sp_style_over(const char *color, sp_style base);
sp_looks sp_looks_of(const sp_view *view, const sp_item *item);
/* The result is the style of the hot letter in a label of that style. */
sp_style sp_hot_style(sp_style label);
/* Without colours, a placeholder lacks the underline that a value has. */
sp_style sp_placeholder_style(sp_style field);
/* The result is the colours of black or white text on that background. */
int sp_legible_on(int paper);

/* The functions below are in face.c. Top and left say where the view's row 0, column 0 is. */
sp_area sp_face_area(const sp_item *item, int top, int left);
/* The caret is null without the focus. */
void sp_face_draw(const sp_view *view, const sp_item *item, const sp_caret *caret,
                  sp_raster *raster, sp_area clip, int top, int left);
/* The cursor counts from the field's first row, and from its body's first cell. */
sp_spot sp_face_cursor(const sp_item *item, const sp_caret *caret);

/* sp_view_find_prompts gives each item the words that messages call it by. It is in
 * entry/prompt.c. */
void sp_view_find_prompts(sp_view *view);
/* This does so for one item, if it has a label. */
void sp_item_name_by_label(sp_item *item);

/* The functions below are in view.c. */
extern const sp_style sp_message_style;
/* This says why a program's call was refused, until a key is pressed while it is in sight. */
typedef struct {
    sp_message why;
    bool is_in_sight;
} sp_notice;
extern sp_notice sp_refused_call;
sp_view sp_view_of_form(void);
void sp_view_free(sp_view *view);
/* sp_view_stamp paints the fields on the canvas, where they stay. An image recolours only what is
 * in sight, so each frame draws it, and it is stamped only when the fields are cleared. */
void sp_view_stamp(sp_view *view, bool with_images);
/* sp_view_pan brings the cursor into sight on a terminal of that size. Call it after every
 * event. */
void sp_view_pan(sp_view *view, int rows, int cols);
/* sp_view_point hands the entry a mouse event at a cell of a terminal of that size. */
int sp_view_point(sp_view *view, sp_event event, int rows, int cols);
/* The result is where the current field's body stands, on a terminal of that size. */
sp_area sp_view_focused_body(const sp_view *view, int rows, int cols);
void sp_view_draw(const sp_view *view, sp_raster *raster);
void sp_view_draw_message(const sp_view *view, sp_raster *raster);
/* sp_view_draw_focus adds the message line and the cursor of the view that is being read. */
void sp_view_draw_focus(const sp_view *view, sp_raster *raster);

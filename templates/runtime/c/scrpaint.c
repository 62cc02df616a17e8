/* This file joins the scrpaint entry engine into one unit, so its parts share one set of static
 * names. */
#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif
#ifndef _DARWIN_C_SOURCE
#define _DARWIN_C_SOURCE 1
#endif

#include "scrpaint.h"

/* These parts handle memory, characters and text. */
#include "text/text.c"
#include "text/character.c"
#include "text/cluster.c"
#include "text/unicode.c"

/* These parts have the regions, and the messages in each language. */
#include "locale/locale.c"
#include "locale/regions.c"
#include "locale/say.c"
#include "locale/messages.c"

/* These parts handle numbers, dates and masks. */
#include "values/number.c"
#include "values/number_picture.c"
#include "values/date.c"
#include "values/moment.c"
#include "values/mask.c"
#include "values/fraction.c"

/* These parts match patterns. */
#include "values/pattern_syntax.c"
#include "values/pattern.c"
#include "values/format.c"
#include "values/format_table.c"

/* The decoder reads a terminal's bytes as keys and clicks. */
#include "events/decoder.c"

/* These parts are the state machine of data entry. */
#include "entry/entry.c"
#include "entry/field.c"
#include "entry/item.c"
#include "entry/keys.c"
#include "entry/mouse.c"
#include "entry/label.c"
#include "entry/prompt.c"
#include "entry/links.c"
#include "entry/pages.c"
#include "entry/flow.c"
#include "entry/read.c"
#include "entry/doubt.c"
#include "entry/patterns.c"
#include "entry/derive.c"

/* These parts run compiled expressions. */
#include "expressions/expression.c"
#include "expressions/number_words.c"
#include "expressions/text_words.c"
#include "expressions/date_words.c"
#include "expressions/picture_words.c"

/* These parts handle typing inside one field. */
#include "typing/edit.c"
#include "typing/caret.c"
#include "typing/lookalikes.c"
#include "typing/shell_editing.c"
#include "typing/typed_number.c"

/* These parts show and take dates and times. */
#include "dates/picture.c"
#include "dates/moment_text.c"
#include "dates/typed_date.c"
#include "dates/typed_moment.c"
#include "dates/date_keys.c"
#include "dates/calendar.c"
#include "dates/calendar_view.c"

/* These parts draw into a raster of cells. */
#include "view/raster.c"
#include "view/color.c"
#include "view/box.c"
#include "view/canvas.c"
#include "view/face.c"
#include "view/view.c"

/* These parts define the kinds of field. table.c includes the file of each. */
#include "kinds/control.c"
#include "kinds/table.c"

/* These parts keep, find and change a field's choices. */
#include "choices/list.c"
#include "choices/finder.c"
#include "choices/spelling.c"
#include "choices/marks.c"
#include "choices/rows.c"
#include "choices/ticks.c"
#include "choices/checks.c"
#include "choices/popup.c"
#include "choices/calls.c"

/* These parts run grids. */
#include "grid/cells.c"
#include "grid/rows.c"
#include "grid/columns.c"
#include "grid/choices.c"
#include "grid/formulas.c"
#include "grid/flow.c"
#include "grid/keys.c"
#include "grid/paste.c"
#include "grid/view.c"
#include "grid/supply.c"
#include "grid/binding.c"

/* These parts run the menu bar. */
#include "menus/menu.c"
#include "menus/menu_layout.c"
#include "menus/menu_view.c"
#include "menus/menu_input.c"

/* These parts have the public calls for windows, their stack, and the program's records. */
#include "windows/window.c"
#include "windows/traits.c"
#include "windows/wizard.c"
#include "windows/language.c"
#include "windows/record.c"
#include "windows/json.c"
#include "windows/stack.c"
#include "windows/desktop.c"
#include "windows/desktop_view.c"
#include "windows/popup.c"
#include "windows/route.c"
#include "windows/call.c"
#include "windows/steer.c"
#include "windows/ticks.c"

/* The real terminal comes last, since the macros of ncurses take many common words.
 * A program that leaves it out supplies the functions of terminal.h itself. */
#ifndef SP_OMIT_TERMINAL
#ifndef NCURSES_WIDECHAR
#define NCURSES_WIDECHAR 1
#endif
#include "terminal/input.c"
#include "terminal/signals.c"
#include "terminal/curses.c"
#include "terminal/terminal.c"
#endif

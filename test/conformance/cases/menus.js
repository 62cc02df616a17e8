import {readField, readScreen, text, two} from './parts.js';

const file = (items) => ({label: '&File', items});
const edit = {label: '&Edit', items: [{label: '&Undo', end: 'cancel'}]};
const save = {label: '&Save', key: 'ctrl+s', end: 'accept'};
const quit = {label: '&Quit', name: 'Leave', end: 'cancel'};
const wrap = {label: '&Wrap', name: 'Wrap', key: 'f3', checked: false};
const more = {label: '&More', items: [quit, save]};
const menus = (items, screen) => ({rows: 8, fields: two, menus: [file(items), edit], ...screen});
const usual = menus([save, {label: '-'}, quit]);
const dialog = (keys) => ({name: 'Ask', kind: 'dialog', fields: [text()], ...keys});
const asking = (keys) =>
  menus([quit, {label: 'Ask', key: 'f2', on_select: ['open Ask']}], {others: [dialog(keys)]});
const bar = '  File  Edit';

// prettier-ignore
export const menuCases = [
  ['a screen starts below its bar', usual, 'ab', {lines: [bar, 'ab'], cursor: [1, 2], colors: [[0, 2, 0x74], [0, 3, 0x70]]}],
  ['F10 drops the first menu', usual, '<f10>', {lines: [bar, '┌───────────────┐', '│ Save   Ctrl-S │', '├───────────────┤', '│ Quit          │', '└───────────────┘'], cursor: undefined, colors: [[2, 3, 0x0f], [4, 3, 0x70]]}],
  ['Esc closes it, and the read goes on', usual, 'a<f10>x<escape>b', {lines: [bar, 'ab'], ending: 'reading'}],
  ['Down passes a dividing line', usual, '<f10><down><enter>', {ending: 'escaped', event: 'Leave'}],
  ['Up wraps round', usual, '<f10><up> ', {event: 'Leave'}],
  ['Right goes to the next menu', usual, '<f10><right><enter>', {event: 'Undo'}],
  ['Alt and hot letters choose', usual, '<alt+e>U', {event: 'Undo'}],
  ['"&" before a no-break space marks none', menus([{label: 'Save &\u00a0&quit', end: 'accept'}]), '<alt+f>q', {event: 'Save &\u00a0quit'}],
  ['a shortcut works with the menu closed', usual, 'a<ctrl+s>', {ending: 'entered', event: 'Save', record: ['a', '']}],
  ['to accept is to check', menus([save], {fields: [text({required: true})]}), '<alt+f>s', {lines: [bar], message: 'A is required.'}],
  ['to cancel is to put the record back', usual, 'a<alt+f>q', {record: ['', '']}],
  ['an event function may object', menus([{...quit, event: 'refuse'}]), '<alt+f>q', {ending: 'reading', message: 'Refused.'}],
  ['a sub-menu opens beside its item', menus([more]), '<f10><right>', {lines: [bar, '┌──────────┐┌───────────────┐', '│ More   ► ││ Quit          │', '└──────────┘│ Save   Ctrl-S │', '            └───────────────┘']}],
  ['Esc leaves only the sub-menu', menus([more]), '<f10>m<escape>mq', {event: 'Leave'}],
  ['choosing switches a check mark', menus([wrap]), '<f3><f10>', {lines: [bar, '┌─────────────┐', '│ √ Wrap   F3 │', '└─────────────┘']}],
  ['and so does a link', menus([wrap], {on_open: ['check wrap']}), '<f3><f10>', {lines: [bar, '┌─────────────┐', '│   Wrap   F3 │', '└─────────────┘']}],
  ['a dimmed item reads without colour, and a hidden one is gone', menus([{...quit, dimmed: true}, {...save, hidden: true}]), '<f10>q<enter>', {lines: [bar, '┌──────┐', '│(Quit)│', '└──────┘'], ending: 'reading'}],
  ['a dimmed menu has no shortcuts', menus([{...more, dimmed: true}]), '<ctrl+s>', {ending: 'special'}],
  ['a link enables an item', menus([{...quit, dimmed: true}, {...wrap, on_select: ['enable Leave']}]), '<f3><f10>q', {event: 'Leave'}],
  ['an item acts on a field', menus([{...wrap, on_select: ['dim A']}]), '<f3>x', {record: ['', 'x']}],
  ['an end key beats the bar', menus([quit], {end_keys: [{key: 'f10'}]}), '<f10>', {ending: 'entered', event: 'f10'}],
  ['a long menu scrolls', menus([wrap, save, quit], {rows: 4}), '<f10><down>', {lines: [bar, '┌────────────────▲┐', '│   Save   Ctrl-S │']}],
  ['a read of a field has no menus', usual, [readField(0), '<f10>'], {ending: 'special', key: 'f10'}],
  ['a modal screen dims the bar', asking(), '<f2><alt+f>q', {others: [['q']], colors: [[0, 2, 0x78]]}],
  ['any other leaves it working', asking({modal: false}), '<f2><alt+f>q', {event: 'Leave'}],
  ['a screen brings its own menus', asking({menus: [edit]}), ['<f2>a<f10><enter>b'], {lines: [bar, 'b'], others: [['']]}],
  ['a check mark outlasts the read', menus([wrap]), ['<f3><enter>', readScreen(), '<f10>'], {lines: [bar, '┌─────────────┐', '│ √ Wrap   F3 │', '└─────────────┘']}],
  ['clicks open a menu and choose', usual, '<press:0:3><release:0:3><press:4:3>', {event: 'Leave'}],
  ['so does a drag', usual, '<press:0:3><drag:0:8><drag:2:9><release:2:9>', {event: 'Undo'}],
  ['a second click on the bar closes it', usual, '<press:0:3><release:0:3><press:0:3><release:0:3>', {lines: [bar]}],
  ['a click elsewhere closes it, and does no more', menus([quit], {fields: [text(), text({col: 30})]}), '<f10><press:2:30>x', {record: ['x', '']}],
  ['the wheel moves in a menu', usual, '<f10><wheel-down:0:0><enter>', {event: 'Leave'}],
  ['a click below the bar finds its field', usual, '<press:2:0>x', {record: ['', 'x']}],
];

// prettier-ignore
export const menuSamples = [
  ['menus with a sub-menu, a check mark and links', menus([{...wrap, on_select: ['dim A', 'show Go']}, {label: '-'}, {label: '&More', items: [{label: '&Go', name: 'Go', hidden: true, on_select: ['enable A']}]}]), 'a<f3>b<alt+f>mg<up>c<enter>', {json: '{"A":"c","B":"b"}'}],
  ['a menu under the mouse', menus([{...wrap, on_select: ['dim A']}]), '<press:0:3><release:0:3><press:2:4><release:2:4>x<enter>', {json: '{"A":"","B":"x"}'}],
];

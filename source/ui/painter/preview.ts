// A preview runs the screen with the entry engine on the whole terminal, as a program would.
import {localeOf} from '../../model/locale/locale.ts';
import {selectedField} from '../../editor/fields.ts';
import {screenOf} from '../../editor/state.ts';
import {
  beginDesktop,
  desktopView,
  entryOf,
  handleDesktopEvent,
  keyFlags,
  nextRecord,
  recordJson,
  resizeDesktop,
  resumeDesktop,
  startDesktop,
  withEntry,
  type ReadCall,
  type Desktop,
  type Ending,
  type Entry,
} from '../../entry/index.ts';
import {withSampleChoices} from './sample-choices.ts';
import {allItems} from '../../model/screen/links.ts';
import {fieldsByOrder, fieldsByPosition, findScreen} from '../../model/screen/screen.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import {joinWizard} from '../../model/screen/wizard.ts';
import {rowOf} from '../../terminal/row.ts';
import {recordLines} from './record-lines.ts';
import {openDialog, type Painter, type Preview} from './state.ts';

const callNames: Record<ReadCall, string> = {
  screen: 'S_ReadScreen',
  field: 'S_ReadField',
  key: 'S_ReadKey',
};
const width = 62;

function report({form: {screen}}: Entry, {point, character, flags, event}: Ending): string {
  const {fields, menus, end_keys} = screen;
  const events = [...fields, ...allItems(menus), ...end_keys].flatMap((each) => each.event ?? []);
  const notRun = [...new Set([...fields.flatMap(({valid}) => valid ?? []), ...events])];
  return [
    `S_Point  ${point}`,
    `S_Ch     ${character ? `'${character}'` : 'none'}`,
    `Flags    ${keyFlags.filter((flag) => flags[flag]).join(' ') || 'none'}`,
    ...(event ? [`S_Event  ${event}`] : []),
    ...(notRun.length > 0 ? [`\nIn your code, and so not run: ${notRun.join(', ')}`] : []),
  ].join('\n');
}

function showEnding(painter: Painter, desktop: Desktop, ending: Ending): Painter {
  const entry = entryOf(desktop);
  const {call, point, message} = entry.request!;
  const isNew = call === 'screen' && ending.how === 'entered';
  const goOn = (host: Painter): Painter =>
    show(
      host,
      beginDesktop(isNew ? withEntry(desktop, nextRecord(entry)) : desktop, {
        call,
        point,
        message,
        editKeys: true,
      }),
    );
  const lines = recordLines(
    recordJson(entry),
    Math.max(10, Math.min(width, painter.size.cols - 8) - 4),
  );
  return openDialog(painter, {
    title: `After ${callNames[call]}`,
    width,
    text: report(entry, ending),
    list: lines.length > 0 ? () => lines : undefined,
    buttons: [{label: '&Close'}, {label: isNew ? '&Next record' : '&Go on', press: goOn}],
  });
}

function show(painter: Painter, waiting: Desktop): Painter {
  let desktop = waiting;
  let bells = desktop.bells;
  for (; desktop.awaiting; bells += desktop.bells) desktop = resumeDesktop(desktop);
  const sized = ({rows, cols}: Painter['size']): Desktop =>
    rows === desktop.size.rows && cols === desktop.size.cols
      ? desktop
      : resizeDesktop(desktop, {rows, cols});
  const preview: Preview = {
    frame(size) {
      const {rows, cursor} = desktopView(sized(size));
      return {rows: rows.map(rowOf), cursor};
    },
    // Ctrl-C ends a program whatever its links do, so it ends the preview too.
    handle: (host, event) =>
      event.type === 'key' && event.key === 'ctrl+c'
        ? {...host, preview: undefined}
        : show(host, handleDesktopEvent(sized(host.size), event)),
  };
  const {ending} = desktop;
  if (ending?.key === 'escape') return {...painter, preview: undefined};
  const running: Painter = {...painter, preview, request: bells > 0 ? 'beep' : undefined};
  return ending ? showEnding(running, desktop, ending) : running;
}

/** A wizard's field numbers run on from page to page. */
function numberOnPage({pages = []}: Screen, screen: Screen, field: Field): number {
  const earlier = pages.slice(
    0,
    Math.max(
      0,
      pages.findIndex(({painted}) => painted === screen),
    ),
  );
  const before = earlier.reduce((sum, {painted}) => sum + painted.fields.length, 0);
  return before + fieldsByPosition(screen).indexOf(field);
}

/** A read of one field takes the field under the cursor, or else the first that is prompted for. */
export function startPreview(painter: Painter, call: ReadCall): Painter {
  const {editor, size} = painter;
  const screen = screenOf(editor);
  const field =
    selectedField(editor) ??
    fieldsByOrder(screen).find(({display, formula}) => !display && !formula);
  const file = joinWizard(editor.file);
  const main = findScreen(file, screen.name);
  const point = call === 'field' && field ? numberOnPage(main, screen, field) : undefined;
  // A read of the screen has no message, so that it looks just as the program will.
  const message = {
    screen: '',
    field: `Reading ${field?.name ?? 'a field'}. Esc goes back.`,
    key: 'Press any key. Esc goes back.',
  }[call];
  const {screens, charset} = file;
  const desktop = startDesktop(screens, {
    charset,
    locale: localeOf(editor.file),
    size,
    main: main.name,
  });
  return show(
    painter,
    beginDesktop(withSampleChoices(desktop), {call, point, message, editKeys: true}),
  );
}

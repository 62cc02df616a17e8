// This dialog lists a report's bands in the order in which they are printed.
import {object} from 'valibot';
import {openBand, removeBand, resizeBand} from '../../../editor/app/band-commands.ts';
import {placesOf} from '../../../editor/app/bands.ts';
import {goToScreenOf} from '../../../editor/app/procedures.ts';
import {screenOf} from '../../../editor/state.ts';
import type {Procedure} from '../../../model/app/application.ts';
import {named} from '../../../model/app/named.ts';
import {bandHeightOf, bandsOf, type Band} from '../../../model/layout/report-bands.ts';
import {limits} from '../../../model/limits.ts';
import {whole} from '../../../model/screen/schema-values.ts';
import {readKeys, valuesOfKeys} from '../../dialog/keyed-values.ts';
import {isObjection} from '../../dialog/state.ts';
import type {Box, DialogButton, DialogSpec} from '../../dialog/types.ts';
import {heightText} from '../band-picture.ts';
import {okOrCancel, openList, acceptOrObject} from '../dialogs/forms.ts';
import {openDialog, say, warn, type Painter} from '../state.ts';
import {type Pressed} from './editing.ts';
import {editProperties} from './property-form.ts';
import {testProcedure} from './testing.ts';

type BandAction = (host: Painter, report: Procedure, band: Band) => Pressed | Promise<Pressed>;

const sizeSchema = object({rows: whole(1, limits.rows), cols: whole(1, limits.cols)});
// prettier-ignore
const sizeBoxes: Box[] = [
  {kind: 'text', id: 'rows', label: 'Rows', hint: 'The lines that it prints, empty ones too.'},
  {kind: 'text', id: 'cols', label: 'Columns', hint: 'Of labels, the width of one.'},
];

const paint: BandAction = (host, report, band) =>
  acceptOrObject({...host, dialogs: []}, openBand(host.editor, report, band));

const paintProgress: BandAction = (host, report) =>
  acceptOrObject({...host, dialogs: []}, goToScreenOf(host.editor, report));

const remove: BandAction = (host, report, band) =>
  acceptOrObject(
    say(host, 'Removed. Ctrl-Z brings it back.'),
    removeBand(host.editor, report, band),
  );

const resize: BandAction = (painter, report, band) => {
  const buttons = okOrCancel((host, {values}) => {
    const size = readKeys(sizeSchema, values, sizeBoxes);
    return isObjection(size)
      ? size
      : acceptOrObject(host, resizeBand(host.editor, report, band, size));
  });
  const size = valuesOfKeys({rows: bandHeightOf(band.screen), cols: band.screen.cols});
  return openDialog(painter, {title: band.label, width: 46, boxes: sizeBoxes, buttons}, size);
};

function describe({screen, isPainted, prints}: Band): string {
  return prints ? `${isPainted ? 'painted' : 'laid out'}, ${heightText(screen)}` : 'not printed';
}

function bandsForm({editor: {file}}: Painter, name: string): DialogSpec<Painter> {
  const report = named(file.procedures, name);
  const common = {title: `Bands of ${name}`, refresh: (host: Painter) => bandsForm(host, name)};
  if (!report) return {...common, text: `${name} is gone.`, buttons: [{label: 'Close'}]};
  const bands = bandsOf(file, report);
  const entries = bands.map((band, index) => ({
    value: String(index),
    label: `${band.prints ? '■' : ' '} ${'  '.repeat(band.level ?? 0)}${band.label}`,
    detail: describe(band),
  }));
  const onBand = (label: string, work: BandAction, key?: string): DialogButton<Painter> => ({
    label,
    key,
    stays: true,
    press: (host, {entry}) => work(host, report, bands[Number(entry?.value)]!),
  });
  return {
    ...common,
    width: 60,
    help: 'Painting a band that is not printed adds it. Those that are laid out are stored with it, and from then on keep their widths. Each of the Group breaks in the properties has a header and a footer.',
    list: () => entries,
    buttons: [
      onBand('&Paint', paint, 'insert'),
      onBand('&Size…', resize),
      onBand('&Remove', remove, 'delete'),
      onBand('&Test', testProcedure, 'f5'),
      onBand('Pr&operties…', editProperties),
      ...(report.template === 'report' ? [onBand('Progress &box', paintProgress)] : []),
      {label: 'Close'},
    ],
  };
}

/** The list starts on the band that is on the canvas, or else on the detail band. */
export function showBands(painter: Painter, report?: Procedure): Painter {
  const {editor} = painter;
  const screen = screenOf(editor);
  const shown = report ?? placesOf(editor.file, screen)[0]?.procedure;
  if (!shown)
    return warn(painter, 'This screen is no band. In the tree (F7), S on a report opens one.');
  const bands = bandsOf(editor.file, shown);
  const here = bands.findIndex((band) => band.screen === screen);
  const index = here < 0 ? bands.findIndex(({key}) => key === 'detail') : here;
  return openList(painter, bandsForm(painter, shown.name), index);
}

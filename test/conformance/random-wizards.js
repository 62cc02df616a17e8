// Makes a wizard of random pages, with the endings that only a wizard or a program has a use for.
import {joinWizard} from '../../source/model/screen/wizard.ts';
import * as plain from './random.js';
import {asWritten, deskDraw, randomScreens} from './random-windows.js';

const ends = ['accept', 'accept', 'back', 'keep', 'event', 'cancel'];
const changing = ['list', 'radio', 'checkbox'];

/** Only buttons keep their names, so that several pages have the same. */
function withOwnNames(screen, letter) {
  const buttons = screen.fields.filter(({type}) => type === 'button').map(({name}) => name);
  const renamed = JSON.stringify(screen).replaceAll(
    /(?<!"key":")\b([FfM])(\d)\b/g,
    (name, kind, digit) =>
      buttons.includes(name.toUpperCase()) ? `B${digit}` : kind + letter + digit,
  );
  return JSON.parse(renamed);
}

function pageOf(random, screen, conditions) {
  const {pick, oneIn} = random;
  // A page that can seldom be accepted would keep the later ones out of sight.
  const fields = screen.fields.map((field) => {
    const easy = oneIn(4) ? field : {...field, required: undefined, valid: undefined};
    if (field.type === 'button') return {...easy, end: pick(ends)};
    return changing.includes(field.type) && oneIn(2) ? {...easy, end: 'event'} : easy;
  });
  const menus = screen.menus.map((menu) => (menu.items ? menu : {...menu, end: pick(ends)}));
  const end_keys = [...screen.end_keys, {key: 'f11', end: pick([...ends, 'keep', 'keep'])}];
  // A box is as large as what it holds, and a colour beyond that would have the file refused.
  const colors = screen.colors?.filter(({row, col, width}) => row < 3 && +col + +width < 12);
  return {
    ...screen,
    fields,
    menus,
    end_keys,
    colors,
    when: oneIn(3) ? pick(conditions) : undefined,
  };
}

function writtenFile(random) {
  const screens = randomScreens(random).map((screen, index) => withOwnNames(screen, 'abc'[index]));
  const wizard = screens.slice(0, random.oneIn(3) ? 2 : 3).map(({name}) => name);
  const fields = screens.slice(0, wizard.length).flatMap((screen) => screen.fields);
  const conditions = [
    '1 = 2',
    ...fields.filter(({type}) => type === 'checkbox').map(({name}) => name),
    ...fields.filter(({type}) => type === 'long').map(({name}) => `${name} < 3`),
  ];
  const written = screens.map((screen, index) =>
    index < wizard.length ? pageOf(random, screen, conditions) : screen,
  );
  // No link may open or close a later page.
  const toPages = new RegExp(`"(open|close) (${wizard.slice(1).join('|')})"`, 'g');
  const unlinked = JSON.parse(JSON.stringify(written).replaceAll(toPages, '"beep"'));
  return asWritten({scrpaint: 1, wizard, screens: unlinked});
}

function randomEvent(random) {
  if (!random.oneIn(3)) return deskDraw.randomEvent(random);
  return {type: 'key', key: random.pick(['enter', 'enter', 'enter', 'pageup', 'f11'])};
}

/** These are the same draws as random.js has, for a file with a wizard. */
export const wizardDraw = {
  ...deskDraw,
  randomFile: (random) => joinWizard(plain.randomFile(random, writtenFile)),
  randomEvent,
};

// Gives a random file a locale, messages of its own, prompts, and errors that stand without a rule.
import {argumentsIn} from '../../source/model/locale/catalogue.ts';
import {screenAreas} from '../../source/model/locale/messages/index.ts';
import {regions} from '../../source/model/locale/regions.ts';

const tags = regions.flatMap(([, listed]) => listed.trim().split(' '));
// prettier-ignore
const names = ['de', 'de_DE.UTF-8', 'de-AT', 'de_CH@euro', 'fr-FR', 'fr-CA', 'es-MX', 'pt_BR', 'IT-it',
  'en-GB', 'C', 'POSIX', 'C.UTF-8', 'de-QQ', 'xx', 'zh-Hans-CN', 'es-419'];
const pieces = ['Nö ', '%s%n', '%', '日本', '\\', '"', '??/', '{', '$&', ' '];
// prettier-ignore
const prompts = ['Ab:', 'é..', '[ A', ') b(', 'x  y', '│Z', '日', '1', '(a)', 'a…', 'e\u0301 :', '→ q', '',
  'A longer prompt in front of the field'];

function localeName({pick, oneIn}) {
  if (oneIn(2)) return pick(names);
  const tag = pick(tags);
  return /^[a-z]/.test(tag) ? tag : `${pick(['de', 'fr', 'es', 'pt', 'it', 'en', 'ja'])}-${tag}`;
}

function ownMessages({pick, below, oneIn}) {
  const shipped = screenAreas.flatMap((area) => Object.entries(area()));
  const own = shipped
    .filter(() => oneIn(2))
    .map(([key, {en}]) => {
      const parts = [...pieces, ...argumentsIn(en).flatMap((name) => Array(4).fill(`{${name}}`))];
      return [key, Array.from({length: 1 + below(4)}, () => pick(parts)).join('')];
    });
  return Object.fromEntries(own);
}

function reworded({pick, oneIn}, screen) {
  const fields = screen.fields.map((field) => (oneIn(8) ? {...field, error: 'Own, 5%.'} : field));
  return {...screen, fields, text: screen.text.map((line) => (oneIn(2) ? pick(prompts) : line))};
}

export function localised(random, randomFile) {
  const file = randomFile(random);
  if (random.oneIn(3)) return file;
  return {
    ...file,
    locale: localeName(random),
    messages: random.oneIn(3) ? ownMessages(random) : undefined,
    screens: file.screens.map((screen) => reworded(random, screen)),
  };
}

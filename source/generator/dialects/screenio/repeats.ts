// How often a block is expanded, and where. No place at all is its implied conditional.
import {controlTypeOf, type ScreenIoScope, type PlacedField} from './places.ts';
import {tokensUsed} from './references.ts';
import {
  itemTokens,
  type Block,
  type ControlType,
  type ScreenIoTemplate,
  type ScreenIoToken,
} from './syntax.ts';

export type ScreenIoRepeat = Readonly<{
  places: (here: ScreenIoScope) => ScreenIoScope[];
  /** In a block that is not an item's, the values of these names tell its expansions apart. */
  toldApartBy?: readonly ScreenIoToken[];
}>;

type Test = (field: PlacedField) => boolean;

const fieldsWhere = ({panels}: ScreenIoScope, test: Test): ScreenIoScope[] =>
  panels.flatMap(({fields}) => fields.filter(({field}) => test(field!)));

const isButton: Test = ({type}) => type === 'button';
const isPushButton: Test = (field) => isButton(field) && !field.image;

function withEvent(...types: PlacedField['type'][]): Test {
  return ({type, event}) => event !== null && types.includes(type);
}

/** At a field, whether it is such a control. Elsewhere, whether the panels have one. */
export function hasControl(here: ScreenIoScope, control: ControlType): boolean {
  const test: Test = (field) => controlTypeOf(field) === control;
  return here.field ? test(here.field) : fieldsWhere(here, test).length > 0;
}

function fieldTest({subject}: Block, {blocks}: ScreenIoTemplate): Test {
  const supported = new Set<string | null>(
    [...blocks.values()].filter(({type}) => type === 'SUPPORT-CODE').map((each) => each.subject),
  );
  const folded = (name: string): string => name.toUpperCase().replaceAll('-', '_');
  const isMeant: Test = (field) =>
    subject ? folded(field.name) === folded(subject) : !isButton(field);
  return (field) => isMeant(field) && !supported.has(controlTypeOf(field));
}

/** Once, but as often as it takes to give each of its names a value. */
function supportPlaces(
  here: ScreenIoScope,
  control: ControlType,
  used: readonly ScreenIoToken[],
): ScreenIoScope[] {
  const test: Test = (field) => controlTypeOf(field) === control;
  if (here.field && test(here.field)) return [here];
  const controls = fieldsWhere(here, test);
  if (used.some((token) => token in itemTokens)) return controls;
  const panels = [...new Set(controls.map((place) => place.panels[0]!.panel))];
  if (used.some((token) => token.startsWith('PANEL'))) return panels;
  return panels.length > 0 ? [here] : [];
}

const eachPanel = ({panels}: ScreenIoScope): ScreenIoScope[] => panels.map(({panel}) => panel);

export function repeatOf(block: Block, template: ScreenIoTemplate): ScreenIoRepeat {
  const eachField = (test: Test): ScreenIoRepeat => ({places: (here) => fieldsWhere(here, test)});
  const used = (): ScreenIoToken[] => tokensUsed(block, template);
  switch (block.type) {
    case 'FIELD-NAME':
      return eachField(fieldTest(block, template));
    case 'BUTTON-SWITCH':
      return eachField(isPushButton);
    case 'HOT-EVENT':
      return eachField(({hot}) => hot);
    case 'SELECTOR-EVENT':
      return eachField(withEvent('radio', 'list'));
    case 'SEL-CHANGE':
      return eachField(withEvent('list', 'cycle'));
    case 'IMAGE-EVENT':
      return eachField(({image}) => image);
    case 'MENU-SWITCH':
      return {places: ({panels}) => panels.flatMap(({menuItems}) => menuItems)};
    case 'EVENT-CODE':
      return {
        places: ({panels}) =>
          panels.flatMap(({panel, menuItems}) => [
            ...fieldsWhere(panel, isPushButton),
            ...menuItems,
          ]),
      };
    case 'PANEL-LOOP':
      return {places: eachPanel};
    case 'PANEL-COPYS': {
      const toldApartBy = used();
      const namesPanel = toldApartBy.some((token) => token.startsWith('PANEL'));
      return {places: (here) => (namesPanel ? eachPanel(here) : [here]), toldApartBy};
    }
    case 'SUPPORT-CODE': {
      const toldApartBy = used();
      const control = block.subject as ControlType;
      return {places: (here) => supportPlaces(here, control, toldApartBy), toldApartBy};
    }
    case 'MISC-CODE':
    case 'USER-CODE':
      return {places: (here) => [here], toldApartBy: used()};
  }
}

// This module decides at which places a block is expanded. A block with no place writes nothing,
// which is ScreenIO's implied conditional.
import {controlTypeOf, type ScreenIoScope, type PlacedField} from './places.ts';
import {tokensUsed} from './references.ts';
import {
  itemTokens,
  type ScreenIoBlock,
  type ControlType,
  type ScreenIoTemplate,
  type ScreenIoToken,
} from './syntax.ts';

export type ScreenIoRepeat = Readonly<{
  places: (here: ScreenIoScope) => ScreenIoScope[];
  /**
   * For a block that does not repeat by item, the values of these tokens tell its expansions apart.
   */
  toldApartBy?: readonly ScreenIoToken[];
}>;

type FieldTest = (field: PlacedField) => boolean;

const fieldsWhere = ({panels}: ScreenIoScope, test: FieldTest): ScreenIoScope[] =>
  panels.flatMap(({fields}) => fields.filter(({field}) => test(field!)));

const isButton: FieldTest = ({type}) => type === 'button';
const isPushButton: FieldTest = (field) => isButton(field) && !field.image;

function withEvent(...types: PlacedField['type'][]): FieldTest {
  return ({type, event}) => event !== null && types.includes(type);
}

/** At a field, the test is of that field alone. Elsewhere, any field of the panels will do. */
export function hasControl(here: ScreenIoScope, control: ControlType): boolean {
  const test: FieldTest = (field) => controlTypeOf(field) === control;
  return here.field ? test(here.field) : fieldsWhere(here, test).length > 0;
}

function fieldTest({subject}: ScreenIoBlock, {blocks}: ScreenIoTemplate): FieldTest {
  const supported = new Set<string | null>(
    [...blocks.values()].filter(({type}) => type === 'SUPPORT-CODE').map((each) => each.subject),
  );
  const folded = (name: string): string => name.toUpperCase().replaceAll('-', '_');
  const isMeant: FieldTest = (field) =>
    subject ? folded(field.name) === folded(subject) : !isButton(field);
  return (field) => isMeant(field) && !supported.has(controlTypeOf(field));
}

/** A SUPPORT-CODE block is expanded once, unless it uses tokens that differ by panel or by item. */
function supportPlaces(
  here: ScreenIoScope,
  control: ControlType,
  used: readonly ScreenIoToken[],
): ScreenIoScope[] {
  const test: FieldTest = (field) => controlTypeOf(field) === control;
  if (here.field && test(here.field)) return [here];
  const controls = fieldsWhere(here, test);
  if (used.some((token) => token in itemTokens)) return controls;
  const panels = [...new Set(controls.map((place) => place.panels[0]!.panel))];
  if (used.some((token) => token.startsWith('PANEL'))) return panels;
  return panels.length > 0 ? [here] : [];
}

const eachPanel = ({panels}: ScreenIoScope): ScreenIoScope[] => panels.map(({panel}) => panel);

export function repeatOf(block: ScreenIoBlock, template: ScreenIoTemplate): ScreenIoRepeat {
  const eachField = (test: FieldTest): ScreenIoRepeat => ({
    places: (here) => fieldsWhere(here, test),
  });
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

// This module presents screens as a .gtm file sees them: as panels, with the fields and events that
// blocks repeat for.
import {plainLabel} from '../../../model/screen/label.ts';
import {cobolPanels, type CobolField, type CobolPanel} from '../../targets/cobol/panels.ts';
import {isCommand, itemName} from '../../context/actions.ts';
import type {FieldContext, MenuItemContext, TemplateContext} from '../../context/types.ts';
import {identifier} from '../../context/names.ts';
import type {ControlType, ScreenIoToken} from './syntax.ts';

/** Blocks use only these keys. Every field has a place, so whole fields would fill a small heap. */
export type PlacedField = Pick<
  CobolField,
  'name' | 'type' | 'browse' | 'image' | 'hot' | 'event' | 'word' | 'on' | 'off'
>;

/**
 * A scope, or place, is where a line is expanded: in the whole program, in a panel, or at one of a
 * panel's items. It supplies the values of the `@@NAME@@` tokens on that line.
 */
export type ScreenIoScope = Readonly<{
  panels: readonly PanelPlaces[];
  values: Readonly<Partial<Record<ScreenIoToken, string>>>;
  /**
   * The keys are names with a suffix, such as `FIELD-NAME-ON`, and the values are copybook words.
   */
  words: Readonly<Record<string, string>>;
  /** This maps each word that is too long for COBOL to the shorter one that the copybooks use. */
  cut: ReadonlyMap<string, string>;
  field?: PlacedField;
}>;

export type PanelPlaces = {
  panel: ScreenIoScope;
  fields: ScreenIoScope[];
  menuItems: ScreenIoScope[];
};

export function controlTypeOf(field: Pick<FieldContext, 'type' | 'browse'>): ControlType | null {
  if (field.browse) return 'LISTVIEW';
  if (field.type === 'list') return 'LISTBOX';
  return field.type === 'cycle' ? 'COMBOBOX' : null;
}

const upperWord = (name: string): string => identifier(name).toUpperCase();

function ownWords({words}: CobolPanel): ScreenIoScope['words'] {
  const suffix = (key: string): string => key.replace(/^group/, '').replaceAll('_', '-');
  return Object.fromEntries(
    Object.entries(words).map(([key, word]) => [`PANEL-${suffix(key).toUpperCase()}`, word]),
  );
}

function switchWords({marks, switches}: CobolPanel, name: string): ScreenIoScope['words'] {
  const isNamed = (each: {name: string}): boolean => each.name.toLowerCase() === name.toLowerCase();
  const [mark, state] = [marks.find(isNamed), switches.find(isNamed)];
  return {
    ...(mark && {'EVENT-SWITCH-NAME-CHKED': mark.on, 'EVENT-SWITCH-NAME-UNCHK': mark.off}),
    ...(state && {
      'EVENT-SWITCH-NAME-ENABLED': state.enabled,
      'EVENT-SWITCH-NAME-DISABLED': state.disabled,
      'EVENT-SWITCH-NAME-FOCUSED': state.focused,
    }),
  };
}

const stateWords = ({on, off}: PlacedField): ScreenIoScope['words'] =>
  on && off ? {'FIELD-NAME-ON': on, 'FIELD-NAME-OFF': off} : {};

type Holder = Readonly<{
  own: ScreenIoScope;
  panel: CobolPanel;
  hasCopybook: boolean;
  events: Map<string, string>;
}>;

/**
 * Each field and menu item has a scope. There are many, so each works its values out when asked.
 */
class ItemScope implements ScreenIoScope {
  readonly panels: ScreenIoScope['panels'];

  constructor(
    private readonly holder: Holder,
    private readonly name: string,
    private readonly label: string | null,
    readonly field?: PlacedField,
  ) {
    this.panels = holder.own.panels;
  }

  get cut(): ScreenIoScope['cut'] {
    return this.holder.own.cut;
  }

  get values(): ScreenIoScope['values'] {
    const {holder, name, label, field} = this;
    const event = holder.events.get(name);
    const fieldWord = holder.hasCopybook ? field?.word : field?.name.toUpperCase();
    return {
      'FIELD-NAME': fieldWord ?? upperWord(name),
      'EVENT-TEXT': label === null ? name : plainLabel(label),
      'EVENT-SWITCH-NAME': `${holder.own.values.PANEL}-${upperWord(name)}`,
      'EVENT-NAME': event,
      'HOT-EVENT-NAME': event,
      'IMAGE-EVENT-NAME': event,
      'SELECTOR-EVENT-NAME': event,
      'SEL-CHANGE-EVENT-NAME': event,
      ...holder.own.values,
    };
  }

  get words(): ScreenIoScope['words'] {
    const {own, panel, hasCopybook} = this.holder;
    if (!hasCopybook) return own.words;
    const added = {...switchWords(panel, this.name), ...(this.field && stateWords(this.field))};
    return Object.keys(added).length > 0 ? {...own.words, ...added} : own.words;
  }
}

/** `cut` is undefined unless the copybooks are generated too. */
function panelPlaces(
  panel: CobolPanel,
  values: ScreenIoScope['values'],
  cut?: ScreenIoScope['cut'],
): PanelPlaces {
  const hasCopybook = cut !== undefined;
  const panels: PanelPlaces[] = [];
  const panelName = hasCopybook ? panel.word : panel.screen.name.toUpperCase();
  const own: ScreenIoScope = {
    panels,
    values: {...values, PANEL: panelName},
    words: hasCopybook ? ownWords(panel) : {},
    cut: cut ?? new Map(),
  };
  const events = new Map(panel.events.map(({name, word}) => [name, word]));
  const holder = {own, panel, hasCopybook, events};
  const atField = ({
    name,
    label,
    type,
    browse,
    image,
    hot,
    event,
    word,
    on,
    off,
  }: CobolField): ScreenIoScope =>
    new ItemScope(holder, name, label, {name, type, browse, image, hot, event, word, on, off});
  const atItem = ([name, {label}]: [string, MenuItemContext]): ScreenIoScope =>
    new ItemScope(holder, name, label);
  // Items of the same name are one event.
  const items = panel.screen.menu_items
    .filter(isCommand)
    .map((item) => [itemName(item), item] as const);
  const menuItems = [...new Map(items)].map(atItem);
  const places = {panel: own, fields: panel.fields.map(atField), menuItems};
  panels.push(places);
  return places;
}

/**
 * The master is expanded at this place. If there are copybooks, names are spelt as they are there.
 */
export function programPlace(context: TemplateContext, cut?: ScreenIoScope['cut']): ScreenIoScope {
  const panels = cobolPanels(context.screens).map((panel, index) => {
    const values = {PROGRAM: context.prefix.toUpperCase(), 'PANEL-NUMBER': String(index + 1)};
    return panelPlaces(panel, values, cut);
  });
  return {...panels[context.main_index]!.panel, panels};
}

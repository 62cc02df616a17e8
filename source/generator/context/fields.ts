// What templates see of a screen's fields.
import {hasChoices} from '../../model/screen/control.ts';
import {isNumeric} from '../../model/screen/field.ts';
import {pictureOf} from '../../model/values/mask.ts';
import {fieldsByOrder, fieldsByPosition} from '../../model/screen/screen.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import type {Functions} from './actions.ts';
import type {FieldContext, ScreenContext} from './types.ts';
import {engineKeys} from '../targets/native/engine-keys.ts';
import {kept} from '../liquid/kept-lists.ts';
import type {Naming} from './naming.ts';

export type FieldLists = Pick<ScreenContext, 'fields' | 'fields_by_position' | 'record_fields'>;
type Placed = Pick<FieldContext, 'id' | 'number' | 'valid' | 'event' | 'engine_keys'>;

// The digits that a 64-bit integer and an IEEE double always hold exactly.
const exactDigits = {long: 18, double: 15};

function storageOf(field: Field): FieldContext['storage'] {
  if (field.type === 'checkbox') return 'bool';
  if (field.type === 'button') return 'nothing';
  if (!isNumeric(field)) return 'text';
  const type = field.type === 'double' ? 'double' : 'long';
  return field.length - Math.sign(field.decimals) <= exactDigits[type] ? type : 'text';
}

function bytesOf(field: Field, charset: string): number {
  if (isNumeric(field) || charset !== 'utf-8') return field.length + 1;
  // A choice may have more combining marks than its cells allow for.
  const choices = hasChoices(field) ? (field.choices ?? []) : [];
  return (
    choices.reduce((most, each) => Math.max(most, Buffer.byteLength(each)), 4 * field.length) + 1
  );
}

function fieldContext(
  field: Field,
  charset: string,
  {id, number, valid, event, engine_keys}: Placed,
): FieldContext {
  // With spreads, V8 gives each one a shape of its own, and takes fifty times as long.
  return {
    name: field.name,
    row: field.row,
    col: field.col,
    order: field.order,
    type: field.type,
    length: field.length,
    width: field.width,
    height: field.height,
    decimals: field.decimals,
    display: field.display,
    required: field.required,
    clamp: field.clamp,
    secret: field.secret,
    dupe: field.dupe,
    editable: field.editable,
    image: field.image,
    hot: field.hot,
    hidden: field.hidden,
    dimmed: field.dimmed,
    id,
    number,
    valid,
    event,
    engine_keys,
    style: field.style ?? null,
    picture: field.picture ?? null,
    color: field.color ?? null,
    min: field.min ?? null,
    max: field.max ?? null,
    choices: field.choices ?? null,
    forbid: field.forbid ?? null,
    initial: field.initial ?? null,
    help: field.help ?? null,
    when: field.when ?? null,
    rule: field.rule ?? null,
    error: field.error ?? null,
    formula: field.formula ?? null,
    label: field.label ?? null,
    step: field.step ?? null,
    key: field.key ?? null,
    end: field.end ?? null,
    on_select: field.on_select ?? null,
    on_deselect: field.on_deselect ?? null,
    column: field.column ?? null,
    browse: field.browse ?? false,
    call: field.call ?? null,
    when_selected: field.when_selected ?? null,
    when_completed: field.when_completed ?? null,
    total: field.total ?? null,
    reset: field.reset ?? null,
    mask: pictureOf(field) ?? null,
    storage: storageOf(field),
    bytes: bytesOf(field, charset),
  };
}

/** Makes a screen's lists when a template asks for them. */
export function fieldLister(
  charset: string,
  naming: Naming,
  functionsOf: (screen: Screen) => Functions,
): (screen: Screen) => FieldLists {
  const listsOf = (screen: Screen): FieldLists => {
    const [ids, functions] = [naming.fieldIds(screen), functionsOf(screen)];
    const fields = new Map(
      fieldsByPosition(screen).map((field, number) => {
        const placed = {
          id: ids.get(field.name)!,
          number,
          valid: functions.named(field.valid),
          event: functions.named(field.event),
          engine_keys: engineKeys(field, screen),
        };
        return [field, fieldContext(field, charset, placed)];
      }),
    );
    const prompted = fieldsByOrder(screen).map((field) => fields.get(field)!);
    return {
      fields: prompted,
      fields_by_position: [...fields.values()],
      record_fields: prompted.filter(({storage}) => storage !== 'nothing'),
    };
  };
  return kept(listsOf, ({fields}) => fields.length);
}

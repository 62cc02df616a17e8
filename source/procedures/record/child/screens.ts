// A child's screen has two modes: scrolling through the records, and updating one. This file
// prepares a screen for each.
import {lackOfListBox} from '../../../model/app/list-box.ts';
import {UserError} from '../../../model/errors.ts';
import {sameName} from '../../../model/screen/names.ts';
import {fieldsByOrder} from '../../../model/screen/screen.ts';
import type {Field, Screen} from '../../../model/screen/types.ts';
import type {Join} from '../../../model/app/relations.ts';
import {asBox, listBoxOf} from '../../boxes.ts';
import type {Running} from '../../running.ts';
import type {BoundField} from '../draft-fields.ts';
import {boundFieldOf, withReadOnlyFields, recordScreenOf, shownOnly} from '../running-screen.ts';

export type ChildScreens = Readonly<{
  scrolling: Screen;
  updating: Screen;
  list: Field;
  /** `parentFields` show the parent's columns, and `childFields` show a child's. */
  parentFields: readonly BoundField[];
  childFields: readonly BoundField[];
}>;

/**
 * The update area goes from the first update field to the last, or to the Save button and the Exit
 * that follows it.
 */
function updateAreaOf(running: Running, screen: Screen): Set<Field> {
  const fields = fieldsByOrder(screen);
  const {first_field} = running.procedure;
  const isOwn = (field: Field): boolean => boundFieldOf(running, field)?.isOwn ?? false;
  const first = fields.findIndex((field) =>
    first_field ? sameName(field.name, first_field) : isOwn(field),
  );
  const save = fields.findIndex(({call = ''}) => sameName(call, 'save'));
  const after = save < 0 ? undefined : fields[save + 1];
  const hasExit = after?.end === 'cancel' || sameName(after?.call ?? '', 'return');
  const last = Math.max(fields.findLastIndex(isOwn), save + Number(hasExit));
  return new Set(fields.slice(Math.max(0, first), last + 1).filter(({browse}) => !browse));
}

export function childScreensOf(running: Running, join: Join): ChildScreens {
  const screen = recordScreenOf(running);
  const list = listBoxOf(screen);
  if (!list) throw new UserError(lackOfListBox(screen, running.procedure));
  const area = updateAreaOf(running, screen);
  const boundFields = screen.fields.flatMap((field) => boundFieldOf(running, field) ?? []);
  const isParents = ({path, column}: BoundField): boolean => path === `${join.name}.${column.name}`;
  const parentFields = boundFields.filter(isParents).map((bound) => {
    const {column} = bound;
    const isFixed =
      join.references.includes(column) || column.generated === true || column.type === 'blob';
    return {
      ...bound,
      path: column.name,
      isOwn: running.procedure.update_parent === true && !isFixed,
    };
  });
  const isOpenWhileScrolling = (field: Field): boolean =>
    parentFields.find((bound) => bound.field === field)?.isOwn ??
    (!area.has(field) && !boundFieldOf(running, field));
  const isLink = (field: Field): boolean =>
    join.columns.includes(boundFieldOf(running, field)?.column as never);
  const withOpen = (isOpen: (field: Field) => boolean): Screen => ({
    ...screen,
    fields: screen.fields.map((field) => {
      const plain = field.browse ? asBox(field) : field;
      return isOpen(field) ? plain : {...shownOnly(plain), rule: undefined};
    }),
  });
  return {
    scrolling: withOpen(isOpenWhileScrolling),
    updating: withReadOnlyFields(
      running,
      withOpen((field) => area.has(field) && !isLink(field)),
    ),
    list,
    parentFields,
    childFields: boundFields.filter((bound) => !isParents(bound)),
  };
}

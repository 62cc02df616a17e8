// The tree of procedures shows which procedure calls which.
import {paintedScreenOf, type Procedure} from '../../model/app/application.ts';
import {named} from '../../model/app/named.ts';
import {actions} from '../../model/app/templates.ts';
import {allItems} from '../../model/screen/links.ts';
import {fieldsByPosition} from '../../model/screen/screen.ts';
import type {ScreenFile} from '../../model/screen/types.ts';
import {callKeys, textsOfKinds, type CallHolder} from '../../model/app/references.ts';

/** A branch is one line of the tree: a procedure at one of the places where it is called. */
export type Branch = Readonly<{
  name: string;
  /** The procedure is undefined for a ToDo, which is called but not yet defined. */
  procedure?: Procedure;
  caller?: Procedure;
  /** These box-drawing characters stand before the name, and join it to its caller. */
  lines: string;
  /** The calls of a repeated procedure are listed further up, and not again. */
  isRepeat: boolean;
  /** An uncalled branch is a root that the application's first procedure does not lead to. */
  isUncalled: boolean;
}>;

type Call = Readonly<{wanted: string; lines: string; below: string; caller?: Procedure}>;

const widestLines = 24;

function callsOf(file: ScreenFile, procedure: Procedure): string[] {
  const screen = paintedScreenOf(file, procedure);
  const usesItems = !screen || (procedure.template === 'pulldown' && screen.menus.length === 0);
  const callers: CallHolder[] = [
    ...allItems(usesItems ? procedure.items : screen.menus),
    ...(screen ? [...fieldsByPosition(screen), ...screen.end_keys] : []),
  ];
  const isAction = (name: string): boolean =>
    !named(file.procedures, name) && actions.some((action) => action === name.toLowerCase());
  const names = [
    ...textsOfKinds(procedure, 'procedure', 'procedures'),
    ...callers
      .flatMap((each) => callKeys.flatMap((key) => each[key] ?? []))
      .filter((name) => !isAction(name)),
  ];
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
}

/** The tree grows from the first procedure, then from each that nothing calls. */
export function procedureTreeOf(file: ScreenFile): Branch[] {
  const {procedures, application} = file;
  const calls = new Map(procedures.map((each) => [each, callsOf(file, each)]));
  const seen = new Set<Procedure>();
  const branches: Branch[] = [];
  /** Adds one branch, and returns the calls that go below it. */
  function grow({wanted, lines, below, caller}: Call): Call[] {
    const procedure = named(procedures, wanted);
    const own = procedure ? calls.get(procedure)! : [];
    const isRepeat = own.length > 0 && seen.has(procedure!);
    const isUncalled = !caller && branches.length > 0;
    branches.push({
      name: procedure?.name ?? wanted,
      procedure,
      caller,
      lines,
      isRepeat,
      isUncalled,
    });
    if (procedure) seen.add(procedure);
    return (isRepeat ? [] : own).map((name, index) => {
      const isLast = index === own.length - 1;
      const deeper = (below + (isLast ? '   ' : '│  ')).slice(-widestLines);
      return {
        wanted: name,
        lines: below + (isLast ? '└─ ' : '├─ '),
        below: deeper,
        caller: procedure,
      };
    });
  }
  const called = new Set([...calls.values()].flat().map((name) => named(procedures, name)));
  const first = application.first ? named(procedures, application.first) : procedures[0];
  // Procedures that only call one another in a ring come last.
  for (const root of [first, ...procedures.filter((each) => !called.has(each)), ...procedures]) {
    if (!root || seen.has(root)) continue;
    // A long chain of calls could overflow the stack, so this loop does not recurse.
    const waiting: Call[] = [{wanted: root.name, lines: '', below: ''}];
    for (let call = waiting.pop(); call; call = waiting.pop())
      waiting.push(...grow(call).reverse());
  }
  return branches;
}

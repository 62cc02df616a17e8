// This module lists the words of a .gtm file, and declares the tree that the parser makes of it.
import type {Origin} from '../translation.ts';

export const blockTypes = [
  'BUTTON-SWITCH',
  'EVENT-CODE',
  'FIELD-NAME',
  'HOT-EVENT',
  'IMAGE-EVENT',
  'MENU-SWITCH',
  'MISC-CODE',
  'PANEL-COPYS',
  'PANEL-LOOP',
  'SELECTOR-EVENT',
  'SEL-CHANGE',
  'SUPPORT-CODE',
  'USER-CODE',
] as const;
export type BlockType = (typeof blockTypes)[number];

export const controlTypes = ['COMBOBOX', 'LISTBOX', 'LISTVIEW', 'TREEVIEW'] as const;
export type ControlType = (typeof controlTypes)[number];

/** These tokens have a value everywhere. */
const panelTokens = ['PROGRAM', 'PANEL', 'PANEL-NUMBER'] as const;

/**
 * These tokens have a value only at an item. Each maps to the type of block that it is meant for.
 */
export const itemTokens = {
  'FIELD-NAME': 'FIELD-NAME',
  'EVENT-NAME': 'EVENT-CODE',
  'EVENT-TEXT': 'EVENT-CODE',
  'EVENT-SWITCH-NAME': 'BUTTON-SWITCH or MENU-SWITCH',
  'HOT-EVENT-NAME': 'HOT-EVENT',
  'IMAGE-EVENT-NAME': 'IMAGE-EVENT',
  'SELECTOR-EVENT-NAME': 'SELECTOR-EVENT',
  'SEL-CHANGE-EVENT-NAME': 'SEL-CHANGE',
} as const;
export type ItemToken = keyof typeof itemTokens;
export type ScreenIoToken = (typeof panelTokens)[number] | ItemToken;
export const tokens: readonly ScreenIoToken[] = [
  ...panelTokens,
  ...(Object.keys(itemTokens) as ScreenIoToken[]),
];

export type ScreenIoReference = {kind: 'include' | 'schedule'; block: string; origin: Origin};

export type Node =
  | {kind: 'text'; text: string; origin: Origin}
  /**
   * `suffix` is the rest of the token's COBOL word. `quote` is set if the token is in a literal.
   */
  | {kind: 'token'; name: ScreenIoToken; suffix: string; quote: string; origin: Origin}
  | {kind: 'if'; control: ControlType; body: Node[]; otherwise?: Node[]; origin: Origin}
  | ScreenIoReference;

export type ScreenIoBlock = Readonly<{
  name: string;
  type: BlockType;
  /** The subject follows the type, and is a field, a control type or a folder. It may be empty. */
  subject: string;
  body: readonly Node[];
  origin: Origin;
}>;

export type ScreenIoTemplate = Readonly<{
  master: readonly Node[];
  blocks: ReadonlyMap<string, ScreenIoBlock>;
}>;

/** The list includes the nodes inside conditionals. */
export function allNodes(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) =>
    node.kind === 'if' ? [node, ...allNodes(node.body), ...allNodes(node.otherwise ?? [])] : [node],
  );
}

// Each reads source text, and gives one line for each thing that it declares, whatever the layout
// and comments.
import ts from 'typescript';

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
const uncommented = (text) => text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');

/** C and C++. The names of parameters, inline bodies and private members are no promise. */
export function cDeclarations(text) {
  const source = uncommented(text).replaceAll('\\\n', '');
  const macros = source.match(/^#define \w+/gm) ?? [];
  const code = source
    .replace(/^#.*|extern "C" \{|^private:[^]*?(?=^public:|^\};)|^public:/gm, '')
    .replace(/\)( const)?\s*(?::[^{;]*)?\{[^{}]*\}/g, ')$1;');
  const typeOnly = (parameter) => parameter.replace(/(?<=[\w*&][ *&]+)\w+(?= =|$)/, '').trim();
  const tidy = (statement) =>
    oneLine(statement).replace(
      /\(([^()]*)\)/g,
      (_, list) => `(${list.split(', ').map(typeOnly).join(', ')})`,
    );
  const statements = (part) => part.split(/[;}]/).map(tidy).filter(Boolean);
  const members = [];
  const rest = code.replace(/([^;{}]*)\{([^{}]*)\}([^;]*);/g, (_, head, body, tail) => {
    const owner = oneLine(`${head} ${tail}`);
    const inside = statements(/\benum\b/.test(head) ? body.replaceAll(',', ';') : body);
    members.push(...inside.map((member) => `${owner}: ${member}`));
    return '';
  });
  return [...macros, ...members, ...statements(rest)];
}

/** The interface of a Pascal unit. */
export function pascalDeclarations(text) {
  const [, section] = /^interface$([^]*?)^implementation$/m.exec(uncommented(text));
  return section
    .replace(/\{[^}]*\}|^(const|var|type)$|\b(cvar|cdecl|external[^;]*);|^uses[^;]*;/gm, '')
    .split(/;(?![^()]*\))|(?<=\brecord)$/m)
    .map(oneLine)
    .filter((line) => line && line !== 'end');
}

/** The data items of a COBOL copybook. */
export function cobolDeclarations(text) {
  return text
    .replace(/\*>.*/g, '')
    .split(/\.\s/)
    .map(oneLine)
    .filter((line) => /^\d\d (?!FILLER)/.test(line));
}

/** What a TypeScript module exports: each member of a type, and each signature. */
export function typescriptDeclarations(text) {
  const file = ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest, true);
  const printer = ts.createPrinter({removeComments: true});
  const print = (node) => oneLine(printer.printNode(ts.EmitHint.Unspecified, node, file));
  const typed = ({name, type}) => name.getText() + (type ? `: ${print(type)}` : '');
  const isExported = (node) =>
    ts.isExportDeclaration(node) ||
    node.modifiers?.some(({kind}) => kind === ts.SyntaxKind.ExportKeyword);
  const partsOf = (type) =>
    type.members?.map(print) ?? type.types?.flatMap(partsOf) ?? [print(type)];

  return file.statements.filter(isExported).flatMap((node) => {
    if (ts.isExportDeclaration(node))
      return node.exportClause?.elements?.map(({name}) => name.text) ?? print(node);
    if (ts.isVariableStatement(node)) return node.declarationList.declarations.map(typed);
    const name = node.name?.text ?? 'default';
    if (ts.isFunctionDeclaration(node)) {
      const parameters = node.parameters.map(({type}, at) => `${name}(${at}: ${print(type)})`);
      return [...parameters, `${name}(): ${node.type ? print(node.type) : ''}`];
    }
    const bases = node.heritageClauses?.flatMap(({types}) => types.map(print)) ?? [];
    return [...bases, ...partsOf(node.type ?? node)].map((part) => `${name}: ${part}`);
  });
}

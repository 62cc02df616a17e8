import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const core = ['model', 'entry', 'database', 'procedures', 'terminal'];
const designTime = ['editor', 'generator', 'importers'];

// The folders that each folder of source/ may import; docs/architecture.md draws the same.
const mayImport = {
  model: [],
  entry: ['model'],
  editor: ['model'],
  generator: ['model'],
  importers: ['model', 'database'],
  database: ['model'],
  procedures: ['model', 'entry', 'database'],
  terminal: ['model'],
  ui: [...core, ...designTime],
  runtime: [...core, 'ui'],
  cli: [...core, ...designTime, 'ui', 'runtime'],
};

const kinds = 'sqlite|postgres';
const seam = `Only source/database/connection.ts chooses a database. What differs between them \
belongs in database/sqlite/ and database/postgres/, behind the types of backend.ts.`;
const seamImports = [{regex: `(^|\\x2f)(${kinds})\\x2f|^pg$|^@photostructure`, message: seam}];
const seamSyntax = [
  `Literal[value=/^(${kinds})(ql)?$/i]`,
  `TemplateElement[value.raw=/^(${kinds})(ql)?$/i]`,
  'Identifier[name=/^(is)?(sqlite|postgres)(ql)?$/i]',
  'MemberExpression[property.name="dialect"][object.name=/connection|executor|link|backend/i]',
  'BinaryExpression > MemberExpression[property.name="backend"]',
].map((selector) => ({selector, message: seam}));
const behindSeam = [
  `source/database/{sqlite,postgres}/**`,
  'source/database/{connection,libraries}.ts',
];

const importDirections = Object.entries(mayImport).flatMap(([folder, allowed]) => {
  const banned = Object.keys(mayImport).filter((name) => ![folder, ...allowed].includes(name));
  const regex = `^(\\.\\.\\x2f)+(${banned.join('|')})\\x2f`;
  const message = `source/${folder} may import only: ${allowed.join(', ') || 'itself'}.`;
  const rulesWith = (patterns, selectors) => ({
    'no-restricted-imports': ['error', {patterns: [{regex, message}, ...patterns]}],
    'no-restricted-syntax': [
      'error',
      {selector: `ImportExpression[source.value=/${regex}/]`, message},
      {
        selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
        message: 'The build copies each export once, so a change would not be seen.',
      },
      ...selectors,
    ],
  });
  return [
    {files: [`source/${folder}/**`], rules: rulesWith(seamImports, seamSyntax)},
    ...(folder === 'database' ? [{files: behindSeam, rules: rulesWith([], [])}] : []),
  ];
});

// Only the two tables of kinds know one type of field from another. The rule goes by TypeScript's
// types, since a column and an event have a `type` too.
const noTypeNames = {
  meta: {
    messages: {
      found: `Do not test a field's type by name. Ask for a trait of its kind, or add one to \
model/screen/field-kinds.ts.`,
    },
  },
  create(context) {
    const {getTypeAtLocation} = context.sourceCode.parserServices;
    const isFieldType = (node) =>
      context.sourceCode.getText(node) === 'values.type' ||
      getTypeAtLocation(node).types?.some(({value}) => value === 'character');
    const check = (node) => isFieldType(node) && context.report({node, messageId: 'found'});
    return {
      'BinaryExpression[right.raw=/^["\']/]': ({left}) => check(left),
      'BinaryExpression[left.raw=/^["\']/]': ({right}) => check(right),
      SwitchStatement: ({discriminant}) => check(discriminant),
      'CallExpression[callee.property.name=/^(includes|indexOf|test)$/]': (call) =>
        call.arguments.forEach(check),
    };
  },
};

export default defineConfig(
  {ignores: ['dist', '**/generated']},
  js.configs.recommended,
  {
    languageOptions: {globals: globals.node},
    // Escape sequences are this project's daily bread.
    rules: {'no-control-regex': 'off', eqeqeq: 'error'},
  },
  {
    files: ['source/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      '@typescript-eslint/no-unused-vars': ['error', {ignoreRestSiblings: true}],
    },
  },
  {
    files: ['source/**/*.{ts,tsx}'],
    // A historic dialect has words of its own for single types, and a new type has none there.
    ignores: ['source/generator/dialects/**'],
    plugins: {kinds: {rules: {'no-type-names': noTypeNames}}},
    rules: {'kinds/no-type-names': 'error'},
  },
  importDirections,
);

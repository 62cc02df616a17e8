// The model reads every value as text, but an editor's YAML has made numbers and booleans of some.
// So the schema is widened, to accept whatever scrpaint does.
import {toJsonSchema} from '@valibot/to-json-schema';
import {properties} from '../../source/model/app/properties.ts';
import {choiceSchema} from '../../source/model/screen/choices.ts';
import {menuItemSchema} from '../../source/model/screen/schema-menus.ts';
import {flag, flagOrText, name} from '../../source/model/screen/schema-values.ts';
import {fileSchema, screenSchema} from '../../source/model/screen/schema.ts';

const shared = {screen: screenSchema, menuItem: menuItemSchema, choice: choiceSchema, flag, name};
const reference = (key) => ({$ref: `#/definitions/${key}`});

function inAnyCase(words) {
  const either = (letter) => `[${letter.toUpperCase()}${letter}]`;
  const choices = words.map((word) => word.replace(/[a-z]/g, either)).join('|');
  return {type: 'string', pattern: `^(${choices})$`};
}

function valueOf(shape) {
  if (shape === flagOrText) return reference('text');
  // Checks that are functions are left to "scrpaint check".
  const strict = toJsonSchema(shape, {typeMode: 'output', ignoreActions: ['check', 'transform']});
  delete strict.$schema;
  if (shape.spellings) return {anyOf: [strict, inAnyCase(shape.spellings)]};
  if (strict.type === 'integer') return {anyOf: [strict, reference('quotedNumber')]};
  if (shape === flag)
    return {anyOf: [strict, inAnyCase(['true', 'false', 'yes', 'no', 'on', 'off'])]};
  return strict.pattern ? {...strict, type: ['string', 'boolean', 'null']} : reference('text');
}

function mayBeEmpty(schema) {
  if (schema.$ref === reference('text').$ref) return schema;
  return {anyOf: [...(schema.anyOf ?? [schema]), reference('empty')]};
}

function keysOf({entries}) {
  const described = Object.entries(entries).map(([key, {wrapped}]) => {
    const schema = wrapped ? mayBeEmpty(referred(wrapped)) : referred(entries[key]);
    const title = entries.template && properties[key]?.label;
    return [key, title ? {title, allOf: [schema]} : schema];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(described),
    required: Object.keys(entries).filter((key) => !entries[key].wrapped),
    additionalProperties: false,
  };
}

/** A choice refers to itself, and its depth is left to "scrpaint check". */
const withoutEnd = ({entries}) => ({
  entries: {...entries, choices: {wrapped: {item: choiceSchema}}},
});

function spelledOut(shape) {
  if (shape.keyed) return {anyOf: [reference('text'), keysOf(withoutEnd(shape.keyed))]};
  if (shape.lines) return {anyOf: [reference('text'), {type: 'array', items: reference('text')}]};
  if (shape.entries) return keysOf(shape);
  if (shape.item) return {type: 'array', items: referred(shape.item)};
  if (shape.value) return {type: 'object', additionalProperties: mayBeEmpty(referred(shape.value))};
  return valueOf(shape);
}

function referred(shape) {
  const key = Object.keys(shared).find((each) => shared[each] === shape);
  return key ? reference(key) : spelledOut(shape);
}

export const jsonSchema = () => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'A scrpaint screen file',
  ...spelledOut(fileSchema),
  definitions: {
    ...Object.fromEntries(Object.entries(shared).map(([key, shape]) => [key, spelledOut(shape)])),
    text: {type: ['string', 'number', 'boolean', 'null']},
    quotedNumber: {type: 'string', pattern: '^[-+]?\\d+(\\.0*)?$'},
    empty: {description: 'A key with no value counts as left out.', enum: [null, '']},
  },
});

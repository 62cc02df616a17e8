// `scrpaint ask` asks one question, with no screen file, and prints the bare answer.
import {UserError} from '../model/errors.ts';
import {withLocaleFlag} from '../model/locale/checks.ts';
import {localeOf} from '../model/locale/locale.ts';
import {quoted} from '../model/problem.ts';
import {flatChoices, type Choice} from '../model/screen/choices.ts';
import {expandTabs} from '../model/text/lines.ts';
import {suggestion} from '../model/text/suggest.ts';
import {printable} from '../model/text/width.ts';
import {QuestionBox} from '../runtime/ask/box.ts';
import {answerField, type QuestionKind} from '../runtime/ask/layout.ts';
import {print} from '../runtime/print.ts';
import {shownText, withoutEscapes} from '../runtime/script/changes.ts';
import {choicesInLines} from '../runtime/script/given-choices.ts';
import {checkStdin, readInput} from '../runtime/script/input.ts';
import type {RunCommand} from './command-types.ts';

type AskOptions = Readonly<{
  multiple?: boolean;
  inline?: boolean;
  default?: string;
  title?: string;
  locale?: string;
}>;

/** Every kind takes the options that none lists here. */
const ownOptions: Record<QuestionKind, readonly (keyof AskOptions)[]> = {
  message: [],
  confirm: ['default'],
  input: ['inline', 'default'],
  password: ['inline'],
  choose: ['multiple', 'default'],
  progress: [],
};
const kinds = Object.keys(ownOptions) as QuestionKind[];

function checkedKind(given: string, options: AskOptions): QuestionKind {
  const kind = kinds.find((each) => each === given);
  if (!kind)
    throw new UserError(`${quoted(given)} is not a kind of question. ${suggestion(given, kinds)}`);
  for (const option of ['multiple', 'inline', 'default'] as const) {
    if (options[option] === undefined || ownOptions[kind].includes(option)) continue;
    const takers = kinds.filter((each) => ownOptions[each].includes(option)).join(', ');
    throw new UserError(
      `--${option} does not go with ${kind}, only with: ${takers}. Leave it out.`,
    );
  }
  if (options.inline && options.title !== undefined)
    throw new UserError('--inline draws no box, so it has no title. Leave --title out.');
  if (kind === 'confirm' && !/^(yes|no)$/.test(options.default ?? 'yes'))
    throw new UserError(`--default ${quoted(options.default!)}: For confirm, write yes or no.`);
  return kind;
}

async function choicesOnStdin({multiple, default: initial}: AskOptions): Promise<Choice[]> {
  const choices = await readInput('-', (text) => choicesInLines(answerField, text));
  if (choices.length === 0) throw new UserError('There are no choices on stdin. Give one a line.');
  const values = flatChoices(choices).choices!;
  const wanted = multiple ? (initial ?? '').split('\n') : [initial];
  const stray = wanted.find((value) => value && !values.includes(value));
  if (stray)
    throw new UserError(
      `--default ${quoted(stray)} is not a choice. ${printable(suggestion(stray, values))}`,
    );
  return choices;
}

export const run: RunCommand = async ([given = '', text = ''], flags) => {
  const options: AskOptions = flags;
  const kind = checkedKind(given, options);
  const locale = localeOf(withLocaleFlag({locale: 'auto'}, options));
  const lines = withoutEscapes(text)
    .trimEnd()
    .split(/\r\n|[\r\n]/)
    .map((line) => printable(expandTabs(line)));
  const isSecret = kind === 'password';
  if (kind === 'choose' || kind === 'progress') checkStdin([`ask ${kind}`]);
  let answer: string | undefined;
  if (options.inline) {
    const {askLine} = await import('../runtime/ask-line.ts');
    const prompt = lines.join('\n');
    answer = await askLine(prompt && `${prompt} `, {isSecret, initial: options.default}, locale);
  } else {
    const question = {
      kind,
      lines: text.trim() === '' ? [] : lines,
      title: options.title && shownText(options.title),
      choices: kind === 'choose' ? await choicesOnStdin(options) : [],
      isMultiple: options.multiple ?? false,
      locale,
    };
    answer = await new QuestionBox(question, options.default).read();
  }
  if (answer === undefined) return 1;
  const isPrinted = kind === 'choose' ? answer !== '' : kind === 'input' || isSecret;
  return isPrinted ? print(`${answer}\n`, isSecret) : 0;
};

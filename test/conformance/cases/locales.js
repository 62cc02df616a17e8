// Locales, a file's own messages, and what a message calls a field.
import {date, long, readField, text} from './parts.js';

const amount = (more) => ({type: 'double', length: 8, ...more});
const within = (locale, ...fields) => ({locale, cols: 80, fields});
const needed = (more) => text({required: true, col: 20, ...more});
const painted = (line, ...fields) => ({text: line, fields});
const status = {read: {call: 'screen', showStatus: true}};

// prettier-ignore
export const locales = [
  ...[['de', 'A muss ausgefüllt werden.'], ['fr_FR.UTF-8', 'Le champ A est obligatoire.'],
    ['es-MX', 'El campo A es obligatorio.'], ['pt-BR', 'O campo A é obrigatório.'],
    ['it_CH@euro', 'Il campo A è obbligatorio.'], ['nl-NL', 'A is required.'], ['POSIX', 'A is required.'],
  ].map(([locale, message]) => [`${locale} has its language`, within(locale, needed()), '<enter>', {message}]),
  ...[['de-DE', '12,50'], ['de-CH', '12.50'], ['nl-NL', '12,50'], ['es-MX', '12.50'], ['de-QQ', '12,50'], ['C', '12.50'],
  ].map(([locale, shown]) => [`${locale} has its decimal mark`, within(locale, amount({value: 12.5}), text()), '<tab>', {lines: [`   ${shown}`], record: [12.5, '']}]),
  ['a full stop groups in German', within('de', amount()), '1.234<enter>', {ending: 'entered', record: [1234]}],
  ['bounds show with the decimal mark', within('de', amount({min: 0.5, max: 9.75})), '11<enter>', {message: 'A muss zwischen 0,5 und 9,75 liegen.'}],
  ['numbers with a comma are listed with semicolons', within('de', amount({choices: [0.5, 1.5]})), '2<enter>', {message: 'A muss einer dieser Werte sein: 0,5; 1,5.'}],
  ["a date's shape has the language's letters", within('de', text({picture: 'DD.MM.YYYY', length: 10})), '1<enter>', {message: 'A ist unvollständig. Die Form ist TT.MM.JJJJ.'}],
  ['a refused key is explained in the language', within('de', long()), '1x2<enter>', {message: 'A: "x" wurde nicht übernommen. Bitte prüfen Sie den Wert.'}],
  ['the reason for a doubt is translated', within('fr', date()), '1/1/1950<enter>', {message: "A : L'année doit être entre 1969 et 2068."}],
  ['the status line is translated', within('de', text()), [status, '<insert>'], {message: 'ÜBERSCHREIBEN'}],

  ["the file's message replaces the shipped one", {messages: {required: 'Vul {field} in, {field}!'}, fields: [needed()]}, '<enter>', {message: 'Vul A in, A!'}],
  ["the file's message stays text", {messages: {field_full: '100%s%n \\n $& {'}, fields: [text({length: 1})]}, 'ab', {message: '100%s%n \\n $& {'}],
  ["an argument's text is not read again", [long({label: '{min}', min: 5})], '1<enter>', {message: '{min} must be at least 5.'}],

  ['a label names its field', painted('Other:', needed({label: 'R&&D &name :'})), '<enter>', {message: 'R&D name is required.'}],
  ['a prompt names its field', painted('  * Post code .....:', needed()), '<enter>', {message: 'Post code is required.'}],
  ['a prompt starts after a gap', painted('Order  Größe (cm): [', needed()), '<enter>', {message: 'Größe (cm) is required.'}],
  ['a prompt starts after a line', painted('Note│名前', needed()), '<enter>', {message: '名前 is required.'}],
  ['a prompt starts after another field', painted('Zip [xxxxx] City [', text({col: 5, length: 5}), needed({row: 0, col: 18})), '<enter>', {message: 'City is required.'}],
  ['text with no letter is no prompt', painted('1.', needed()), '<enter>', {message: 'A is required.'}],
  ['a display-only field is called by its prompt', painted('Total', text({col: 9, display: true})), [readField(0)], {message: 'Total is a display-only field.'}],

  ['a palette names its colour in the language', within('de-DE', {type: 'palette', initial: 'white'}), '', {message: 'Weiß', record: ['white']}],

  ['with no rule, error replaces "required"', [needed({error: 'Who are you?'})], '<enter>', {message: 'Who are you?'}],
  ['with no rule, error replaces a range', [long({max: 5, error: '5% at most.'})], '6<enter>', {message: '5% at most.', ending: 'reading'}],
  ['error does not replace the reason for refusing a key', [long({error: 'No.'})], 'x', {message: 'Type a digit.'}],
  ['error stops nothing that passes', [long({max: 5, error: 'No.'})], '5<enter>', {ending: 'entered'}],
  ['with a rule, error belongs to the rule', [long({max: 5, rule: 'A > 1', error: 'No.'})], '6<enter>', {message: 'A must be at most 5.'}],
];

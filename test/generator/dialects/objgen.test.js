import test from 'ava';
import fc from 'fast-check';
import {parseObjGen} from '../../../source/generator/dialects/objgen/parse.ts';
import {TemplateFile} from '../../../source/generator/liquid/template-files.ts';
import {UserError} from '../../../source/model/errors.ts';
import {failsAt, renderTemplates, shop} from '../../support/dialects.js';

const run = (t, files, request) => renderTemplates(t, files, 'a.otf', shop, request);
const said = (t, source, others, request) =>
  run(t, {'a.otf': `%create "out"%\n${source}`, ...others}, request).text.out;
const each = (type, body) => `%iterate ${type}%${body}%enditerate%`;

test('text, and whatever is no statement, comes out as it is', (t) => {
  const text = '100% "%s%d" %% %NAME%\n%FORM.Nope%\na % stop % b % rem % {{ x }} {% y %} #NAME# %';
  t.is(said(t, text), text);
  t.is(said(t, '"%d of %PROJECT.GetAuthor%" %%PROJECT.GetAuthor%%'), '"%d of Ann" %Ann%');
});

test('one line end after any statement is dropped', (t) => {
  t.is(said(t, '%define A "1"%\n\n%A%\n%PROJECT.GetAuthor%\nx\n %rem x% \n'), '\n1Annx\n  \n');
});

test('define sets a variable for every template, from then on', (t) => {
  t.is(
    said(t, '%A%\n%define A "1"%%define B "#A#2 #C# 5%"%%define A ""%[%A%%B%]'),
    '%A%\n[12 #C# 5%]',
  );
  const inner = {'f.otf': '%define ALL "#ALL##FORM.GetName#,"%'};
  t.is(said(t, '%define ALL ""%%iterate FORM "f.otf"%%ALL%', inner), 'Order,Ask,Tools,Gone,');
  t.is(said(t, '%define Q "say ""hi"""%%Q|c_string%'), '"say \\"hi\\""');
});

test('if, elseif and else compare calls, variables, words and quoted text', (t) => {
  const chain =
    '%if FORM.GetName == "Order"%1%elseif "#FORM.GetName#" == X%2' +
    '%elseif FORM.GetName != Gone%3%else%4%endif%';
  t.is(said(t, `%define X "Ask"%${each('FORM', chain)}`), '1234');
  t.is(said(t, each('FORM', '%if FORM.GetObjectCount==0%n%else%%if 1%y%endif%%endif%')), 'yynn');
  t.is(said(t, '%define A "x"%%if %A% == "x"%a%endif%%if x != %A%%b%endif%'), 'a');
  t.is(said(t, `%if 0%${'%elseif 0%'.repeat(100)}%elseif 1%%if 0%%endif%a%else%b%endif%`), 'a');
  t.is(said(t, '%define ON "yes"%%IF ON%a%ENDIF%%if OFF%b%endif%% if 1 == 1 %c% endif %'), 'ac');
});

test('rem takes any text, and stop ends the template that it is in', (t) => {
  t.is(said(t, 'a%rem it\'s "so\nlong%b%rem%c%if 1%%stop%%endif%d'), 'abc');
  const inner = {'f.otf': '<%if FORM.GetName == "Ask"%%stop%%endif%%FORM.GetName%>'};
  t.is(said(t, '%iterate FORM "f.otf"%.', inner), '<Order><<Tools><Gone>.');
});

test('each object type has a name and a count', (t) => {
  const both = (type) => each(type, `%${type}.GetName%:%${type}.GetObjectCount()% `);
  const of = (type) => said(t, both(type), {}, {name: 'till'}).trim();
  t.is(of('PROJECT'), 'my-shop:4');
  t.is(of('APPLICATION'), 'till:4');
  t.is(of('MODULE'), 'Order:1 Ask:1 Tools:1 Gone:1');
  t.is(of('FORM'), 'Order:11 Ask:1 Tools:0 Gone:0');
  t.is(of('WINDOW'), 'Order:11 Ask:1 Tools:0 Gone:0');
  t.is(of('CLASS'), 'Order:10 Ask:1 Tools:0 Gone:0');
  t.regex(of('FIELD'), /^Line1:0 .* Size:2 .* OK:0 Why:0$/);
});

test('an iterate goes over what the current object holds', (t) => {
  t.is(said(t, each('MODULE', each('FORM', each('WINDOW', '%FORM.GetNumber%')))), '0123');
  t.is(said(t, each('FORM', '%WINDOW.GetTitle%%CLASS.GetNumber%')), 'New order0123');
  t.regex(said(t, each('FORM', each('FIELD', '%FIELD.GetIdentifier% '))), /class_ OK Why $/);
  t.regex(said(t, each('CLASS', each('FIELD', '%FIELD.GetName% '))), /class Why $/);
  t.is(said(t, each('FORM', each('TEXTROW', '%TEXTROW.GetText%'))), 'Say "hi"Sure?ToolsGone');
});

test('create starts a file, and the outer one goes on after an iterate', (t) => {
  const {text} = run(t, {
    'a.otf': 'lost%create "#PROJECT.GetName#.txt"%[%iterate FORM "Parts\\F.OTF"%]',
    'parts/f.otf': '%FORM.GetNumber%%create "f\\#FORM.GetName#.h"%%iterate CLASS "c.otf"%',
    'parts/c.otf': '%CLASS.GetObjectCount%',
  });
  const forms = {'f/Order.h': '10', 'f/Ask.h': '1', 'f/Tools.h': '0', 'f/Gone.h': '0'};
  t.deepEqual(text, {'my-shop.txt': '[0123]', ...forms});
});

test('templates that create nothing write a file of their own name', (t) => {
  t.deepEqual(renderTemplates(t, {'x.txt.otf': 'x\n'}, 'x.txt.otf', shop).text, {'x.txt': 'x\n'});
});

test("a template's name may be computed", (t) => {
  const kinds = {'k-window.otf': 'w', 'k-dialog.otf': 'd', 'k-alert.otf': 'a'};
  t.is(said(t, '%iterate FORM "k-#FORM.GetKind#.otf"%', kinds), 'wdda');
});

const iterates = '%iterate CLASS "b.otf"%';
const faults = [
  [{'a.otf': 'x\n %if A == B%\ny'}, 'a.otf:2:2', /never closed. Add %endif%/],
  [{'a.otf': '%iterate FORM%'}, 'a.otf:1:1', /Add %enditerate%, or name a template/],
  [{'a.otf': '%iterate FORM%\n%if A%\n%enditerate%'}, 'a.otf:2:1', /%endif% before line 3/],
  [{'a.otf': '\n%endif%'}, 'a.otf:2:1', /endif has no if/],
  [{'a.otf': '%if A%%else%\n%elseif B%%endif%'}, 'a.otf:2:1', /follows the else/],
  [{'a.otf': '%if A%\n'.repeat(65)}, 'a.otf:65:1', /limit of 64/],
  [{'a.otf': '%if A > B%%endif%'}, 'a.otf:1:1', /Write %if A == B%/],
  [{'a.otf': '%create%'}, 'a.otf:1:1', /Write %create "FILE"%/],
  [{'a.otf': '%define stop "x"%'}, 'a.otf:1:1', /is a keyword/],
  [{'a.otf': '%iterate FROM "b.otf"%'}, 'a.otf:1:1', /Did you mean "FORM"/],
  [{'a.otf': '%PROJECT.GetName|upcas%'}, 'a.otf:1:1', /Did you mean "upcase"/],
  [{'a.otf': 'x %FORM.GetName%'}, 'a.otf:1:3', /FORM is not in scope/],
  [{'a.otf': '%create "#FIELD.GetName#"%'}, 'a.otf:1:1', /FIELD is not in scope/],
  [{'a.otf': iterates, 'b.otf': '\n%WINDOW.GetName%'}, 'b.otf:2:1', /WINDOW is not in scope/],
  [{'a.otf': iterates, 'b.otf': `\n${iterates}`}, 'b.otf:2:1', /%iterate% .* 64.*iterate itself/],
  [{'a.otf': iterates}, 'a.otf:1:1', /no template .*b\.otf/],
  [{'a.otf': '%iterate FORM "#FORM.GetName#.otf"%'}, 'a.otf:1:1', /no template "Order.otf"/],
  [{'a.otf': '%iterate FORM "../b.otf"%'}, 'a.otf:1:1', /outside the templates' folder/],
  [{'a.otf': '\n%create "../out"%'}, 'a.otf:2:1', /not a file inside/],
];

for (const [index, [files, place, cause]] of faults.entries()) {
  test(`fault ${index + 1} is shown at ${place}: ${cause.source}`, (t) => {
    const [name, line] = place.split(':');
    failsAt(t, () => run(t, files), place, cause, files[name].split('\n')[line - 1].trim());
  });
}

const textOf = (words) => fc.string({unit: fc.constantFrom(...words.split('|')), maxLength: 20});

test('the parser loses no text, or gives an error that shows one of the lines', (t) => {
  const soup = textOf('%|%|%|"|\'|\n| |==|if|else|endif|rem|define|iterate|FORM|.GetName|A|#');
  const property = fc.property(soup, (text) => {
    try {
      const statements = parseObjGen(new TemplateFile('T', text), (name) => name === 'A');
      return statements.map(({source}) => source).join('') === text;
    } catch (error) {
      const [, line, shown] = /^T:(\d+):\d+: .*\n {2}(.*)$/.exec(error.message);
      return error instanceof UserError && shown === text.split('\n')[line - 1];
    }
  });
  t.notThrows(() => fc.assert(property, {seed: 1997, numRuns: 1000}));
});

test('text with no keyword or call passes through whole', (t) => {
  const property = fc.property(textOf('%|%|"|\'|\n| |{|}|-|\\|A|.|#|é'), (text) => {
    t.is(said(t, text), text);
  });
  fc.assert(property, {seed: 1997, numRuns: 40});
});

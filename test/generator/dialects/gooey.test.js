import test from 'ava';
import {parseSetup} from '../../../source/generator/dialects/gooey/setup.ts';
import {TemplateFile} from '../../../source/generator/liquid/template-files.ts';
import {renderTemplates, shop} from '../../support/dialects.js';

const option = (name, isOn) =>
  `$Option.Name = ${name}$\n$Option.Description = Add $5$\n$Option.Default = ${isOn}$\n`;
const run = (t, files, request, keys = shop) =>
  renderTemplates(t, {Setup: '', ...files}, '.', keys, request);

/** The lines that a template writes, joined with blanks. */
function said(t, lines, files, request) {
  const {text} = run(t, {T: `$$File mmT\n${lines.join('\n')}\n`, ...files}, request);
  return text['mm/mmT'].trim().replaceAll('\n', ' ');
}

const within = (loops, ...lines) => [
  ...loops.map((loop) => `$$Loop ${loop}`),
  ...lines,
  ...loops.map(() => '$$EndLoop'),
];
const when = (condition, line) => [`$$if ${condition}`, line, '$$endif End of an IF'];
const controls = ['Windows', 'Controls'];

function table(title, cases, templateOf) {
  test(title, (t) => {
    for (const [keys, expected] of Object.entries(cases)) {
      for (const key of keys.split(', ')) t.is(said(t, templateOf(key)), expected, key);
    }
  });
}

table(
  'loops over worksheets and menus',
  {
    Windows: 'Order',
    Dialogs: 'Ask Tools',
    ModalDialogs: 'Ask',
    ModelessDialogs: 'Tools',
    'Alerts, ALERTS': 'Gone',
    Worksheets: 'Order Ask Tools Gone',
  },
  (loop) => within([loop], '$worksheet.NAME$'),
);

table(
  'loops over one type of control',
  {
    'Control.Type = Button, Control.type=button, Controls Button, Controls.Button, Buttons': 'OK',
    'Control.Checkbox, Checkboxes, Controls = CheckBox': 'Rush Gift',
    'Radios, RadioButtons': 'Size',
    'EditText, Control.Type = Edit Text': 'Line_ class',
    StaticText: 'Line_b',
    'Popups, Cycle': 'Via',
    Lists: 'Town',
    'ScrollBars, Gauge, Slider': 'Tip',
    Palettes: 'Ink',
    'Icons, Sicns, Pictures, Lines, HotRects': '',
  },
  (loop) => within(['Windows', loop], '$Control.name$'),
);

table(
  'loops over choices',
  {
    PopupItems: 'Via:1:Air Via:2:Sea Town:1:Ely Town:2:Rye',
    RadioGroup: 'Small:1:Small Very_big:2:Very big',
  },
  (loop) => within([...controls, loop], '$Control.name$:$Control.PopupID$:$MenuItem.FullName$'),
);

test('a palette has sixteen items, and there are no sounds', (t) => {
  const items = said(t, within([...controls, 'PaletteItems'], '$MenuItem.ID$=$MenuItem.name$'));
  t.regex(items, /^1=black 2=blue .* 16=white$/);
  t.is(said(t, within(['Sounds'], '$Sound.name$ $Sound.FullName$ $Sound.ID$')), '');
});

test('menus and their items', (t) => {
  const item = '$MenuItem.name$/$MenuItem.FullName$/$MenuItem.ID$/$MenuItem.CmdID$';
  const menu = '$Menu.name$/$Menu.FullName$/$Menu.ID$';
  t.is(said(t, within(['Menus'], menu)), 'File/File/128 Editing/Edit/129');
  t.is(said(t, within(['HierMenus'], menu)), 'More/More/130');
  t.is(said(t, within(['HierMenus', 'MenuItems'], item)), 'Wrap/Word wrap/1/1030');
  t.regex(said(t, within(['Menus', 'MenuItems'], item)), /^Save_As___\/Save As\.\.\.\/1\/1024 /);
  t.is(said(t, within(['Alerts', 'Menus'], menu)), '');
});

table(
  'conditions of menus',
  {
    File: 'File.1 File.2 File.3',
    Edit: 'Editing.1 Editing.2 Editing.3',
    SaveAs: 'File.1',
    'Paint, Print': 'File.2',
    Quit: 'File.3',
    Undo: 'Editing.1',
    'Apple, Font, New, Open, Close, Save, Revert, PageSetup': '',
    'Cut, Copy, Paste, Clear, SelectAll': '',
  },
  (name) => within(['Menus', 'MenuItems'], ...when(`Menu.${name}`, '$Menu.name$.$MenuItem.ID$')),
);

const sheets = (names) => names.replaceAll(/\w+/g, 'Worksheet.$&');
table(
  'conditions of worksheets',
  {
    [sheets('OpenAtStartup, Main, Lists, Palettes, CheckboxesOrRadios, HasCheckboxes')]: 'Order',
    'Worksheet.Scrollbars': 'Order',
    [sheets('EditLists, HasControls')]: 'Order Ask',
    [sheets('Center, CenterHorz, CenterVert')]: 'Ask Tools Gone',
    [sheets('SavePosition, Document, Icons, Pictures, HotSpots, Sicns, ScrollHorz, ScrollVert')]:
      '',
    'Alert.Caution, Worksheet.Kind = alert': 'Gone',
    'not Worksheet.HasControls, !Worksheet.HasControls': 'Tools Gone',
    'Alert.Stop, Alert.Note, HasZoomWindows, HasResizableWindows, HasGoAwayBoxes': '',
    'Window.Zoomable, Window.Resizable, Window.GoAway, Window.Floating': '',
    'ModelessDialog.Zoomable, ModelessDialog.Resizable': '',
    'ModelessDialog.GoAway, ModelessDialog.Movable': '',
  },
  (condition) => within(['Worksheets'], ...when(condition, '$Worksheet.name$')),
);

const all = 'Line_ Line_b Rush Gift Size Via Town Tip Ink class OK';
table(
  'conditions of controls',
  {
    'Default, ExitDialog, NonGraphic, Type = Button, Type Button, Type.Button, Button': 'OK',
    MultipleLine: 'class',
    SingleLine: 'Line_ Line_b Rush Gift Via Tip Ink OK',
    'SpecialText, TextColor ! Black, TextStyle ! 0, TextStyle ! Standard, Valid': 'Line_',
    'StandardText, Type ! Character': all.slice(6),
    Selected: 'Rush Size',
    'Unselected, Dimmed': 'Gift',
    HasLinks: 'Rush',
    'Graphic, HotSpot, Rectangle, ClipPicture, ResizePicture, UserString, GrayLine': '',
    'Global, Plugin, Hidden, LineWidth ! 1, TextSize ! 12, TextSize!Standard': '',
    'TextFont ! System, TextFont ! Standard': '',
    'LineWidth ! 2, TextSize ! 9, TextFont ! applFont': all,
  },
  (name) => within(controls, ...when(`Control.${name}`, '$Control.name$')),
);

table(
  'values of the prototype and a worksheet',
  {
    Author: 'Ann',
    CopyRight: '(c) 1993 Shop',
    Date: '1 May 1993',
    'Prototype.name': 'my_shop',
    'Worksheet.FullName': 'New order',
    'Worksheet.FullName|upcase|c_string': '"NEW ORDER"',
    'Worksheet.ID': '128',
    'Worksheet.RedBackColor': 'AAAA',
    [sheets('GreenBackColor, BlueBackColor')]: '0000',
    'Worksheet.LeftPosition': '3',
    'Worksheet.TopPosition': '2',
    'Worksheet.RightPosition': '63',
    'Worksheet.BottomPosition': '42',
    'Worksheet.Layer': '0',
  },
  (name) => within(['Windows'], `$${name}$`),
);

test('values of controls', (t) => {
  const of = (type, names) =>
    said(t, within(['Windows', type], names.replaceAll(/\w+/g, '$Control.$&$')));
  t.is(
    of('Character', 'FullName RedTextColor GreenTextColor BlueTextColor'),
    'First line FFFF FFFF 5555',
  );
  t.is(of('Character', 'TextSize TextFont TextStyle TextAlignment'), '12 0 bold teForceLeft');
  t.is(of('Long', 'LeftPosition TopPosition RightPosition BottomPosition'), '2 3 5 4');
  t.is(of('Long', 'TextStyle TextAlignment ItemID ID Value'), '0 teJustRight 2 129 7');
  t.is(of('Checkbox', 'Active Value'), 'true 1 false 0');
  t.is(of('Slider', 'Value MinScroll MaxScroll StepScroll PageScroll'), '5 5 50 5 5');
  t.is(of('Radio', 'Value LineWidth ShadowWidth StringID MakeHotSpot'), '2 1 0 0 false');
  t.is(of('Palette', 'NumColumns HMethod MenuID NormalID HilitedID'), '16 0 0 0 0');
  t.is(of('EditText', 'Identifier'), 'Line1 class_');
});

test('the Pascal flag makes styles sets', (t) => {
  const lines = within(controls, ...when('Control.TextStyle ! 0', '$Control.TextStyle$'));
  t.is(said(t, lines, {Setup: '$Code.Pascal$\n$File.Creator = PJMM$'}), '[bold]');
  t.is(said(t, within(['Windows', 'Long'], '$Control.TextStyle$'), {Setup: '$Code.Pascal$'}), '[]');
});

test('options match on eight characters, in templates and on the command line', (t) => {
  const Setup = `A comment.\n${option('UseColorsAlways', true)}${option('Sound', false)}`;
  const lines = [...when('Option.usecolorXYZ', 'color'), ...when('Option.Sound', 'sound')];
  t.is(said(t, lines, {Setup}), 'color');
  t.is(said(t, lines, {Setup}, {options: {UseColor: 'false', sound: 'true'}}), 'sound');
});

test('Setup declares each option with its description and default', (t) => {
  const {options} = parseSetup(new TemplateFile('Setup', option('Sound', 'FALSE')));
  t.deepEqual(options, [{name: 'Sound', description: 'Add $5', default: false}]);
});

test('a false block hides those inside it, and Else takes the other way', (t) => {
  const hidden = within(['Windows'], ...when('Worksheet.Main', 'no'));
  t.is(said(t, ['  $$IF HasZoomWindows', ...hidden, '$$Else', 'yes', '\t$$ENDIF']), 'yes');
});

test('the delimiter changes in Setup, and for some lines', (t) => {
  const Setup = `$Code.Delimiter = #$\n${option('A', true)}${option('B', true).replaceAll('$', '#')}`;
  const T = '##File mm#Author#\n##If Option.B\n$FF $Date$ #13#10\n##EndIf\n';
  t.deepEqual(run(t, {Setup, T}).text, {'mm/mmAnn': '$FF $Date$ #13#10\n'});
  for (const back of ['##Code.Delimiter = $', '$$Code.Delimiter = $']) {
    const lines = ['$$Code.Delimiter = #', '$$x $Author$ #Author#', back, '$Author$ #Author#'];
    t.is(said(t, lines), '$$x $Author$ Ann Ann #Author#');
  }
});

test('other text is verbatim, and a value is never read again', (t) => {
  const line = '$(CC) $@ $< costs $5, $HOME/$USER {{ a }} {% b %} {';
  const keys = {...shop, generate: {author: '$Date$ {{ name }}'}};
  const {text} = run(t, {T: `$$File mmT\n${line}$Author$$Date$|$CopyRight$`}, {}, keys);
  t.is(text['mm/mmT'], `${line}$Date$ {{ name }}|All rights reserved.`);
});

test('files go to mm or u, and a false first Loop skips its template', (t) => {
  const {files} = run(t, {
    A: '$$Loop Dialogs\n$$File mm$Worksheet.name$.c\na\n$$CloseFile\nlost\n$$EndLoop\n',
    B: '$$File My_$Prototype.name$.c\nb\n$$File ./Makefile\nc\n',
    C: '$$Loop Sounds\n$$EndLoop\n$$File skipped\n',
    D: '\n$$Loop Sounds\n$$EndLoop\n$$File kept\n',
    'Read me': 'Costs $x$.',
    'B~': '$$Unfinished',
  });
  t.deepEqual(
    files.map(({path, owner, text}) => [path, owner, text]),
    [
      ['mm/mmAsk.c', 'generator', 'a\n'],
      ['mm/mmTools.c', 'generator', 'a\n'],
      ['u/My_my_shop.c', 'user', 'b\n'],
      ['Makefile', 'generator', 'c\n'],
      ['u/kept', 'user', ''],
    ],
  );
});

test('messages are shown, and kept in Generation Notes', (t) => {
  const {messages, text} = run(t, {
    A: '$$Message Begin $Prototype.name$\n',
    B: within(['Alerts'], '$$Message Doing $Worksheet.name$').join('\n'),
  });
  t.deepEqual(messages, ['Begin my_shop', 'Doing Gone']);
  t.deepEqual(text, {'Generation Notes': 'Begin my_shop\nDoing Gone\n'});
});

test('Link runs Links for an object that has links, with each target current', (t) => {
  const loopsOf = (kinds, name) =>
    kinds.split(' ').flatMap((kind) => within([`Link.${kind}`], `${kind}${name}`));
  const Links = [
    ...loopsOf('Sound SysBeep PageSetup Print FileOpen FileSave VolumeSelect', ''),
    ...loopsOf('Open Close', ':$Worksheet.name$'),
    ...loopsOf('MenuEnable MenuDisable', ':$Menu.name$'),
    ...loopsOf(
      'ItemEnable ItemDisable ItemCheck ItemUncheck ItemToggle',
      ':$Menu.name$.$MenuItem.name$',
    ),
    ...loopsOf('Check Uncheck Toggle Radio Hide Show Dim Undim', ':$Control.name$'),
    ';\n',
  ].join('\n');
  const of = (loops, link, ...after) => said(t, within(loops, `$$Link ${link}`, ...after), {Links});
  t.is(of(['Windows'], 'Worksheet.Open'), 'SysBeep ;');
  t.is(of(['Windows'], 'Worksheet.Close', '$Worksheet.name$'), 'Open:Gone ; Order');
  t.is(of(['Windows'], 'Worksheet.Activate') + of(['Windows'], 'Worksheet.Deactivate'), '');
  t.is(
    of(controls, 'Control.Select'),
    'MenuDisable:Editing ItemDisable:Editing.Undo ItemCheck:More.Wrap Check:Gift Hide:Ink Dim:Size ;',
  );
  t.is(
    of(controls, 'Control.Deselect'),
    'ItemEnable:Editing.Undo ItemUncheck:More.Wrap Uncheck:Gift Show:Ink Undim:Size ;',
  );
  t.is(
    of(['Menus', 'MenuItems'], 'Menu'),
    'MenuEnable:Editing ItemToggle:More.Wrap Toggle:Gift ; Open:Ask Close:Tools ; Close:Order ;',
  );
});

test('files may have CR line ends and Mac Roman text', (t) => {
  const mac = (text) => Buffer.from(text.replaceAll('\n', '\r'), 'latin1');
  const files = {
    Setup: mac(option('A', true)),
    T: mac('$$File mmT\n$$If Option.A\nCaf\x8e \xa9\n$$EndIf\n'),
  };
  t.is(run(t, files).text['mm/mmT'], 'Café ©\n');
});

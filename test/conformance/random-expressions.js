// Seeded random expressions, with every operator and function of the language.

const ordered = ['number', 'text', 'date', 'time', 'datetime'];
const signs = ['=', '<>', '<', '<=', '>', '>='];

const ofAnyKind = (kind) => [
  `if({truth}, {${kind}}, {${kind}})`,
  `coalesce({${kind}}, {${kind}})`,
  ...(ordered.includes(kind)
    ? [`min({${kind}}, {${kind}})`, `max({${kind}}, {${kind}}, {${kind}})`]
    : []),
];

// Each is an expression's shape, in which {kind} stands for a smaller one.
// prettier-ignore
export const grammar = {
  number: [...[...'+-*/'].map((sign) => `({number} ${sign} {number})`), '(-{number})',
    'abs({number})', 'round({number})', 'round({number}, 1)', 'len({text})', '({date} - {date})',
    'int({number})', 'mod({number}, {number})', 'number({text})', 'position({text}, {text})',
    'instring({text}, {text})', 'instring({text}, {text}, {number}, {number})', 'year({date})',
    'month({datetime})', 'day({date})', 'weekday({date})', '({datetime} - {datetime})',
    '({datetime} - {date})', '({time} - {time})', ...ofAnyKind('number')],
  text: ['({text} + {text})', 'upper({text})', 'lower({text})', 'upper({date})', 'trim({text})',
    'clip({text})', 'left({text}, {number})', 'right({text}, {number})', 'mid({text}, {number})',
    'mid({text}, {number}, {number})', 'sub({text}, {number}, {number})',
    'replace({text}, {text}, {text})', "text({number}, '$9,999.99-')", "text({number}, '@N07')",
    "text({date}, 'D MMMM YYYY')", "text({date}, '@D17')", "text({datetime}, 'DD MMM YY H:MM:SS AM')",
    "text({time}, '@T3')", "text({datetime}, 'HH:MM')",
    ...['number', 'truth', 'date', 'time', 'datetime'].map((kind) => `text({${kind}})`),
    ...ofAnyKind('text')],
  date: ['({date} + {number})', '({date} - {number})', 'add_months({date}, {number})',
    'date(2024, {number}, {number})', 'date({number}, 2, 29)', 'date({datetime})', 'date({text})',
    ...ofAnyKind('date')],
  time: ['({time} + {number})', '({time} - {number})', 'time({datetime})', 'time({text})',
    ...ofAnyKind('time')],
  datetime: ['({datetime} + {number})', '({datetime} - {number})', '({date} + {time})',
    'add_months({datetime}, {number})', 'datetime({date})', 'datetime({text})',
    ...ofAnyKind('datetime')],
  truth: ['({truth} and {truth})', '({truth} or {truth})', '(not {truth})',
    ...signs.flatMap((sign) => ordered.map((kind) => `({${kind}} ${sign} {${kind}})`)),
    ...['contains', 'starts', 'ends'].map((name) => `${name}({text}, {text})`),
    ...ordered.flatMap((kind) => [`empty({${kind}})`, `oneof({${kind}}, {${kind}}, {${kind}})`]),
    "matches({text}, '[a-zé ]*|\\d+')", '({datetime} <= {date})', ...ofAnyKind('truth')],
};

// prettier-ignore
const leaves = {
  number: ['0', '1', '2', '3', '(-1)', '(-2.5)', '0.5', '365.25', '99999999999'],
  text: ["''", "'a'", "'Y'", "'it''s é'", "' aYaÉ '", "'\u0301e\u0301ſ😀'", "'-1.50'", "'9:05'",
    "'2024-01-31 23:59:59.5'"],
  date: ['today()', 'date(2024, 1, 31)', 'date(1, 1, 1)', 'date(9999, 12, 31)'],
  time: ['time(now())', "time('00:00')", "time('24:00')"],
  datetime: ['now()', "datetime('1969-12-31T23:59:59')"],
  truth: ['true', 'false'],
};

/** `namesOf` gives the fields that hold a kind of value. */
export function randomExpression(random, kind, namesOf, depth) {
  const names = namesOf(kind);
  if (depth === 0 || (kind !== 'truth' && random.oneIn(3))) {
    return random.pick(names.length > 0 && !random.oneIn(4) ? names : leaves[kind]);
  }
  return random
    .pick(grammar[kind])
    .replaceAll(/\{(\w+)\}/g, (_, inner) => randomExpression(random, inner, namesOf, depth - 1));
}

const csi = '\x1b[';
const finals = {up: 'A', down: 'B', right: 'C', left: 'D', home: 'H', end: 'F'};
const firstFunctionKeys = {f1: 'P', f2: 'Q', f3: 'R', f4: 'S'};
// prettier-ignore
const numbered = {
  insert: 2, delete: 3, pageup: 5, pagedown: 6,
  f5: 15, f6: 17, f7: 18, f8: 19, f9: 20, f10: 21, f11: 23, f12: 24,
};
const single = {enter: '\r', escape: '\x1b', tab: '\t', backspace: '\x7f', space: ' '};

/** What xterm sends for a key such as `ctrl+f4`. */
export function keyBytes(key) {
  if (key === 'shift+tab') return `${csi}Z`;
  const [, ctrl, alt, shift, name] = /^(ctrl\+)?(alt\+)?(shift\+)?(.+)$/.exec(key);
  const modifier = 1 + (shift ? 1 : 0) + (alt ? 2 : 0) + (ctrl ? 4 : 0);
  const final = finals[name] ?? firstFunctionKeys[name];
  if (final && modifier > 1) return `${csi}1;${modifier}${final}`;
  if (final) return (finals[name] ? csi : '\x1bO') + final;
  if (numbered[name]) return `${csi}${numbered[name]}${modifier > 1 ? `;${modifier}` : ''}~`;
  if (!single[name] && [...name].length > 1) throw new Error(`Unknown key: ${key}`);
  const char = single[name] ?? name;
  return (alt ? '\x1b' : '') + (ctrl ? String.fromCharCode(char.charCodeAt(0) & 31) : char);
}

const mouseCodes = {press: 0, release: 0, drag: 32, 'wheel-up': 64, 'wheel-down': 65};

function mouseBytes({action, row, col}) {
  return `${csi}<${mouseCodes[action]};${col + 1};${row + 1}${action === 'release' ? 'm' : 'M'}`;
}

/** Splits a script such as `Ann<tab><left*2><press:2:14>` into events. `<lt>` types a `<`. */
export function eventsOf(script) {
  return [...script.matchAll(/<([a-z][^<>*]*)(?:\*(\d+))?>|./gsu)].flatMap(([text, key, times]) => {
    const [action, row, col] = key?.split(':') ?? [];
    if (col) return {type: 'mouse', action, row: Number(row), col: Number(col), shift: false};
    const event = key && key !== 'lt' ? {type: 'key', key} : {type: 'text', text: key ? '<' : text};
    return Array.from({length: Number(times ?? 1)}, () => event);
  });
}

export function bytesOf(script) {
  return eventsOf(script)
    .map((event) =>
      event.type === 'mouse' ? mouseBytes(event) : (event.text ?? keyBytes(event.key)),
    )
    .join('');
}

// A label's text and its hot letter, alike for a field, a menu item and a dialog's button.

/** In a label, "&" comes before the hot letter, and "&&" is one "&". */
export function plainLabel(label: string): string {
  return label.replaceAll(/&([^\s])/gu, '$1');
}

export function hotLetter(label = ''): string | undefined {
  return /&([^\s])/u.exec(label.replaceAll('&&', ''))?.[1]?.toLowerCase();
}

/** What shows before the hot letter, if the label has one. */
export function beforeHotLetter(label: string): string | undefined {
  const before = /^(?:&&|&(?=\s)|[^&])*(?=&[^\s&])/u.exec(label)?.[0];
  return before && plainLabel(before);
}

/** The key that reaches a field: its own, or Alt with its label's hot letter. */
export function hotKeyOf({key, label}: {key?: string; label?: string}): string | undefined {
  return key ?? (hotLetter(label) && `alt+${hotLetter(label)}`);
}

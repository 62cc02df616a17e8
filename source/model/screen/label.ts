// Fields, menu items and dialogs' buttons all mark the hot letter of a label in the same way.

/** In a label, "&" comes before the hot letter, and "&&" is one "&". */
export function plainLabel(label: string): string {
  return label.replaceAll(/&([^\s])/gu, '$1');
}

export function hotLetter(label = ''): string | undefined {
  return /&([^\s])/u.exec(label.replaceAll('&&', ''))?.[1]?.toLowerCase();
}

/** The result is undefined if the label has no hot letter. */
export function beforeHotLetter(label: string): string | undefined {
  const before = /^(?:&&|&(?=\s)|[^&])*(?=&[^\s&])/u.exec(label)?.[0];
  return before && plainLabel(before);
}

/** A field is reached by its own key, or else by Alt with its label's hot letter. */
export function hotKeyOf({key, label}: {key?: string; label?: string}): string | undefined {
  return key ?? (hotLetter(label) && `alt+${hotLetter(label)}`);
}

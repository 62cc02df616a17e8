import {colors, type Color} from '../model/text/style.ts';

// Ink's names for the first eight DOS colours. The rest are their bright forms.
const inkNames = ['black', 'blue', 'green', 'cyan', 'red', 'magenta', 'yellow', 'white'];

export function inkColor(color: Color | undefined): string | undefined {
  if (!color) return undefined;
  const index = colors.indexOf(color);
  return inkNames[index % 8] + (index < 8 ? '' : 'Bright');
}

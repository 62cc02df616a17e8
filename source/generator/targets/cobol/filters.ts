// The COBOL templates call these Liquid filters.
import {cobolForms} from './forms.ts';
import {sourceStem} from './names.ts';
import {cobolPanels} from './panels.ts';
import {cobolSetting, cobolString, cutTo, fixedForm} from './text.ts';
import {asText} from '../../liquid/filters.ts';

export const cobolFilters = {
  cobol_panels: cobolPanels,
  cobol_forms: cobolForms,
  cobol_string: (value: unknown, bytes = Number.MAX_SAFE_INTEGER): string =>
    cobolString(cutTo(asText(value), bytes)),
  cobol_setting: (value: unknown, key: unknown): string => cobolSetting(asText(value), asText(key)),
  cobol_fixed: (source: unknown): string => fixedForm(asText(source)),
  cobol_stem: (prefix: unknown): string => sourceStem(asText(prefix)),
};

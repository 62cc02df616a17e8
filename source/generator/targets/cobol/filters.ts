// The COBOL templates call these Liquid filters.
import {cobolForms} from './forms.ts';
import {cobolMatcher} from './matcher.ts';
import {sourceStem} from './names.ts';
import {cobolPanels, type CobolPanel} from './panels.ts';
import {cobolSetting, cobolString, cutTo, fixedForm} from './text.ts';
import {cobolSpeech, fixedLocale} from './values.ts';
import type {Setting, TemplateContext} from '../../context/types.ts';
import {asText} from '../../liquid/filters.ts';

export const cobolFilters = {
  cobol_panels: cobolPanels,
  cobol_forms: (panels: CobolPanel[], locale?: TemplateContext['locale'], own?: Setting[]) =>
    cobolForms(panels, fixedLocale(locale, own)),
  cobol_speech: (locale: TemplateContext['locale'], own: Setting[]) =>
    cobolSpeech(fixedLocale(locale, own)),
  cobol_matcher: cobolMatcher,
  cobol_string: (value: unknown, bytes = Number.MAX_SAFE_INTEGER): string =>
    cobolString(cutTo(asText(value), bytes)),
  cobol_setting: (value: unknown, key: unknown): string => cobolSetting(asText(value), asText(key)),
  cobol_fixed: (source: unknown): string => fixedForm(asText(source)),
  cobol_stem: (prefix: unknown): string => sourceStem(asText(prefix)),
};

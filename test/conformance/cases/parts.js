// What the cases are written with.
export const text = (more) => ({length: 5, ...more});
export const long = (more) => ({type: 'long', length: 4, ...more});
export const money = (more) => ({type: 'double', length: 6, decimals: 2, ...more});
export const [date, ssn, phone, zip] = [...'DSPZ'].map((style) => (more) => ({style, ...more}));
const choices = ['Red', 'Green', 'Blue'];
export const [radio, cycle, list] = ['radio', 'cycle', 'list'].map((type) => (more) => ({
  type,
  choices,
  ...more,
}));
export const box = (more) => ({type: 'checkbox', ...more});
export const slider = (more) => ({type: 'slider', min: 0, max: 10, width: 12, ...more});
export const palette = (more) => ({type: 'palette', ...more});
export const memo = (more) => ({type: 'memo', length: 40, width: 8, height: 2, ...more});
export const button = (label, more) => ({type: 'button', label, ...more});
export const two = [text(), text()];
export const full = 'The field is full.';

export const paste = (pasted) => ({type: 'paste', text: pasted});
export const readScreen = (more) => ({read: {call: 'screen', ...more}});
export const readField = (point, more) => ({read: {call: 'field', point, ...more}});
export const readKey = (more) => ({read: {call: 'key', ...more}});
export const next = {next: true};

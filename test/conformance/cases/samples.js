import {box, button, cycle, list, memo, palette, radio, slider} from './parts.js';
import {date, long, money, phone, text, two, zip} from './parts.js';

// prettier-ignore
export const samples = [
  ['text in each case', {text: 'Name:', fields: [text({col: 6, style: 'F'}), text({style: 'U'}), text({style: 'L'})]}, 'élan<tab>éa<tab>ÉA<enter>', {json: '{"A":"Élan","B":"ÉA","C":"éa"}'}],
  ['editing keys', two, 'abcd<home><delete><insert>x<end><backspace><tab>no<ctrl+u>y<up>gone<ctrl+z><enter>', {json: '{"A":"xc","B":"y"}'}],
  ['masks', [phone(), date(), zip(), {picture: '!!-99'}], '(555) 010-4477<tab>1/5/24<tab>97841<tab>ab12<enter>', {json: '{"A":"(555) 010-4477","B":"01/05/24","C":"97841","D":"AB-12"}'}],
  ['exact numbers', [long(), money(), money({length: 24}), long()], '-07<tab>.5<tab>123456789012345678901.2<enter>', {json: '{"A":-7,"B":0.50,"C":123456789012345678901.20,"D":0}'}],
  ['amounts and dates as people write them', [money({length: 10}), money({length: 10}), long(), date(), {picture: 'YYYY-MM-DD'}], '12,50<tab>$1.234,5<tab>1,234<tab>1/1/1988<tab>2027/1/5<enter>', {json: '{"A":12.50,"B":1234.50,"C":1234,"D":"01/01/88","E":"2027-01-05"}'}],
  ['a refused key stops the record, also in a later read', [long(), date()], '1.5<tab>1/1/1950<f2><enter>2<enter>1/1/1970<enter>', {json: '{"A":2,"B":"01/01/70"}'}],
  ['quotes, backslashes and wide characters', {text: 'Text:     "100%" \\ /* 日本 */ ─┐', fields: [text({row: 1, length: 8})]}, '"\\%s日本語<enter>', {json: '{"A":"\\"\\\\%s日本"}'}],
  ['a failed check takes the cursor', [text(), long({required: true, min: 5, max: 9}), long({max: 3, clamp: true})], '<up>8<enter>1<enter>7<enter>', {json: '{"A":"","B":7,"C":3}'}],
  ['a special key changes nothing', [text({initial: 'old'}), long({required: true})], '<f2>ab<left><pagedown>x<tab>0<f3><enter>', {json: '{"A":"axb","B":0}'}],
  ['order, autoskip and enter: next', {autoskip: true, enter: 'next', fields: [text({order: 3}), text({order: 1, length: 2}), text({order: 2})]}, 'abc<enter>d<enter>', {json: '{"B":"ab","C":"c","A":"d"}'}],
  ['formulas', [long(), money(), money({length: 8, formula: 'A * B'}), money({formula: 'C / 4'})], '3<tab>1.10<enter>', {json: '{"A":3,"B":1.10,"C":3.30,"D":0.83}'}],
  ['when and rule', [text({style: 'U'}), text({when: "A = 'US'", required: true}), long({rule: 'C > len(A)', error: 'More.'})], 'uk<tab>2<enter>3<enter>', {json: '{"A":"UK","B":"","C":3}'}],
  ['a code page', {charset: 'cp437', fields: [text({style: 'U', forbid: 'X'})]}, 'é€xà<enter><enter>', {json: '{"A":"Éà"}'}],
  ['controls that are chosen from', [box({label: '&Rush'}), cycle(), slider(), palette(), radio(), list({row: 7, editable: true})], ' <tab>b<tab><right*2><tab>y<tab><down><tab><down><end>dish<enter>', {json: '{"A":true,"B":"Blue","C":2,"D":"yellow","E":"Green","F":"Reddish"}'}],
  ['controls left as they start', [box(), box({initial: true}), cycle({initial: 'Green'}), slider({min: 2}), palette(), radio()], '<enter>', {json: '{"A":false,"B":true,"C":"Green","D":2,"E":"black","F":"Red"}'}],
  ['a memo and a button', [memo(), button('OK', {row: 2})], 'one "two"<enter>é<tab><enter>', {json: '{"A":"one \\"two\\"\\né"}'}],
  ['hot keys and links', [text(), box({label: '&More', on_select: ['show C']}), text({hidden: true}), button('&Done')], 'a<alt+m><tab>c<tab><enter>', {json: '{"A":"a","B":true,"C":"c"}'}],
  ['an end key', {end_keys: [{key: 'ctrl+s', end: 'none', on_select: ['check B']}], fields: [text({required: true}), box()]}, 'a<ctrl+s><enter>', {json: '{"A":"a","B":true}'}],
];

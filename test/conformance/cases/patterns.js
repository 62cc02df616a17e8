import {button, list, long, memo, money, paste, phone, text} from './parts.js';

// Each format has values that pass, and then values that do not.
// prettier-ignore
export const formatExamples = {
  email: [
    ['a@b.co', "o'neil.x+tag@mail.example.com", 'jürgen@müller.de', `${'a'.repeat(64)}@x.org`],
    ['a@b', 'a b@c.de', 'a..b@c.de', '.a@c.de', 'a@-c.de', 'a@c..de', 'a@b@c.de', 'a@c.de,', '@c.de',
      'a@1.2.3.4', `${'a'.repeat(65)}@x.org`]],
  hostname: [
    ['localhost', 'db-1.Example.com', 'example.com.', '3com', '1.2.x3', 'a'.repeat(63)],
    ['-a.com', 'a-.com', 'a..b', 'a_b', 'a b', '1.2.3.4', 'münchen.de', '.', 'a'.repeat(64),
      `${'abc.'.repeat(63)}de`]],
  ipv4: [
    ['0.0.0.0', '192.168.1.10', '255.255.255.255'],
    ['256.1.1.1', '1.2.3', '1.2.3.4.5', '01.2.3.4', '1.2.3.4.', '1.2.3.4/8', '1,2,3,4']],
  ipv6: [
    ['::', '::1', '2001:DB8::8a2e:370:7334', '1:2:3:4:5:6:7:8', '1:2:3:4:5:6:7::', '::ffff:1.2.3.4'],
    ['1::2::3', '1:2:3:4:5:6:7', '1:2:3:4::5:6:7:8', '12345::', ':1', 'g::', '::1.2.3.04', '1.2.3.4']],
  url: [
    ['https://example.com', 'http://localhost:8080/a%20b?x=1#y', 'ftp://u:p@10.0.0.1/', 'file:///etc',
      'http://[::1]:65535', 'https://de.wikipedia.org/wiki/Köln'],
    ['example.com', 'http://', 'http:/a.com', 'http://a b.com', 'http://a.com/a b', 'http://a:65536',
      'http://999.1.1.1', 'http://a.com/%zz', '://a.com']],
  iban: [
    ['DE89370400440532013000', 'de89 3704 0044 0532 0130 00', 'GB82 WEST 1234 5698 7654 32',
      'NO9386011117947', 'FR14 2004 1010 0505 0001 3M02 606'],
    ['DE89370400440532013001', 'DE98370400440532013000', 'DE5137040044053201300', 'DE89', 'XX']],
  luhn: [
    ['4111111111111111', '4111 1111 1111 1111', '3782-822463-10005', '79927398713'],
    ['4111111111111112', '79927398731', '0', '-18', '4111x', '1--8']],
};

const stop = (key) => ({message: `A did not take "${key}". Check its value.`, ending: 'reading'});
const noMatch = {message: 'A does not have the expected form.', ending: 'reading'};

// prettier-ignore
export const patterns = [
  ...Object.entries(formatExamples).flatMap(([format, examples]) =>
    examples.flatMap((values, isWrong) => values.map((value) => [
      `${format} ${isWrong ? 'refuses' : 'takes'} ${value}`,
      [text({format, length: 260, width: 9})], [paste(value), '<enter>'],
      {ending: isWrong ? 'reading' : 'entered', ...(!isWrong && {record: [value]})}]))),
  ['a format says what it wants', [text({format: 'ipv4'})], '1<enter>', {message: 'A must be an IPv4 address, such as 192.0.2.1.'}],
  ['a format meets a value that was given', [text({format: 'ipv4', value: 'x'})], '<enter>', {ending: 'reading'}],
  ['a check digit in a mask', [{picture: '99 99', format: 'luhn'}], '1230<enter>', {ending: 'entered'}],
  ['a check digit in a long', [long({format: 'luhn'})], '1231<enter>', {message: 'A is not a valid number. Check each digit.'}],
  ['empty passes a format and a pattern', [text({format: 'email', pattern: 'a'})], '<enter>', {ending: 'entered'}],
  ['a pattern is for the whole value', [text({pattern: 'a|b'})], 'ab<enter>', noMatch],
  ['a pattern sees the field\'s case', [text({pattern: '[A-Z]{2}\\d', style: 'U'})], 'ab1<enter>', {ending: 'entered'}],
  ['and a mask\'s punctuation', [phone({pattern: '\\(555\\) .*'})], '5550104477<enter>', {ending: 'entered'}],
  ['and a number as the record has it', [money({pattern: '\\d+\\.\\d0'})], '1,5<enter>', {ending: 'entered'}],
  ['a pattern counts code points', [text({pattern: '.'})], '😀<enter>', {ending: 'entered'}],
  ['a pattern in a list that is typed in', [list({editable: true, pattern: '[A-Z].*'})], 'x<enter>', noMatch],
  ['a pattern keeps a secret', [text({pattern: '\\d+', secret: true})], 'abc<enter>', noMatch],
  ['only refuses a key', [text({only: 'ab'})], 'axb', {record: ['ab']}],
  ['and leaves a doubt', [text({only: 'ab'})], 'axb<enter>', stop('x')],
  ['which stops once', [text({only: 'ab'})], 'axb<enter><enter>', {ending: 'entered', record: ['ab']}],
  ['only has no ranges', [text({only: 'a-c'})], 'ab-c', {record: ['a-c']}],
  ['only heeds case', [text({only: 'a'})], 'Aa', {record: ['a']}],
  ['but not under style U', [text({only: 'aB', style: 'U'})], 'aAbB<enter>', {ending: 'entered', record: ['AABB']}],
  ['only in a number', [long({only: '01'})], '1２0<enter>', stop('２')],
  ['only leaves a mask its punctuation', [{picture: 'X-X', only: 'ab'}], 'a-b<enter>', {ending: 'entered'}],
  ['and a memo its line ends', [memo({only: 'a'}), button('OK', {row: 2})], 'a<enter>a<tab><enter>', {ending: 'entered'}],
  ['only refuses a whole paste', [text({only: 'ab'})], [paste('a#b'), '<enter>'], stop('a#b')],
  ['a placeholder is not the value', [text({placeholder: 'name'})], '<enter>', {ending: 'entered', record: ['']}],
  ['nor enough for required', [text({placeholder: 'name', required: true})], '<enter>', {message: 'A is required.'}],
  ['a placeholder shows, cut to the field', [text({placeholder: 'your name'}), phone({placeholder: 'mobile'})], '', {lines: ['your', 'mobile']}],
  ['typing removes it, and erasing brings it back', [text({placeholder: 'one'}), text({placeholder: 'two'})], 'x<tab>y<backspace>', {lines: ['x', 'two']}],
];

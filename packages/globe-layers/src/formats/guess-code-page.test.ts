import { expect, test } from 'vitest';
import { guessCodePage } from './guess-code-page.js';

test.each([
  ['Москва;Казань', 'windows-1251', 'cceef1eae2e03bcae0e7e0edfc'],
  ['КИЇВ;Одеса', 'windows-1251', 'cac8afc23bcee4e5f1e0'],
  ['東京,大阪,さっぽろ', 'shift_jis', '938c8b9e2c91e58de32c82b382c182db82eb'],
  ['Zürich;Besançon;ÅÄÖ', 'windows-1252', '5afc726963683b426573616ee76f6e3bc5c4d6'],
  ['O’Hare “north”', 'windows-1252', '4f924861726520936e6f72746894'],
  ['Αθήνα;Πάτρα', 'windows-1252', 'c1e8deede13bd0dcf4f1e1'],
  ['北京,上海,广州', 'windows-1252', 'b1b1bea92cc9cfbaa32cb9e3d6dd'],
  ['ירושלים;חיפה', 'windows-1252', 'e9f8e5f9ece9ed3be7e9f4e4'],
])('%s is taken for %s', (_, expected, hex) => {
  expect(guessCodePage(Buffer.from(hex, 'hex'))).toBe(expected);
});

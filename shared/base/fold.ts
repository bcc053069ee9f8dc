/**
 * Lower case, without accents and in plain letter forms, so that "cafe" finds "Café" and "ＣＡＦＥ". The marks of scripts such
 * as Devanagari and kana stay: they tell one word from another.
 */
export const foldForSearch = (text: string): string =>
  (/[^ -~]/.test(text) ? text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '') : text).toLowerCase();

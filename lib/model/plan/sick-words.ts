const SICK =
  /^((off|paid|unpaid|(long|short)[ -]term) )?(sick(ness)?|ill(ness)?|unwell|krank\w*|malad(i?e)|(arr[eê]t|cong[eé]) (de )?maladie|enferm[oa]|enfermedad|baja m[eé]dica|ziek\w*)(?!\p{L})/iu;

/** Such as "Sick leave", in English, German, French, Spanish or Dutch. A remark that only mentions it does not count. */
export const saysSick = (text: string): boolean => SICK.test(text);

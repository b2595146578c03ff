// What headings and cells say, in several languages.

export const LEVEL =
  'levels?|lvl?|rank|niveau|niv|stufe|n[ií]vel|livello|poziom|seviye|уровень|ур|レベル|等级|等級|레벨';
export const XP = String.raw`e?xps?|px|ep|(?:exp[eé]ri[eê]nc|esperienz|erfahrung|doświadczeni|опыт)\p{L}*`;

export const LEVEL_HEAD = new RegExp(
  `^(?:(?:character|player|hero|char|current)[ _.]*)?(?:${LEVEL})[ .#:]*$`,
  'i',
);
export const TOTAL_HEAD =
  /total|cumul|\bsum|gesamt|overall|threshold|so far|\bat$|\bmin\b|всего|累計|累计|누적/i;
export const COST_HEAD =
  /next|cost|diff|delta|Δ|increment|increase|step|per.?level|level.?up|prev|last|nächst|suivant|siguiente|próximo|prossimo|следующ|次の|下一|升级|다음/i;

const XP_HEAD = new RegExp(String.raw`(?<!\p{L})(?:${XP})(?!\p{L})|経験|经验|經驗|경험`, 'iu');
/** It names no other thing that is counted, as "Gold cost" does. */
const BARE_HEAD =
  /^(?:(?:total|cumulative|points|(?:to )?next|level|up|cost|diff\w*|needed|required)\W*)+$/i;
/** What fights pay is XP too. */
const PAY_HEAD =
  /%|(?:\bper |\/ ?)(?!le?v)\w|\b(?:mob|monster|enemy|kill|fight|quest|reward|rate|bonus)s?\b|multipl/i;

/** "XPRequired" and "xp_total" are two words each. */
const spaced = (head: string): string =>
  head.replace(/_|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ');

export const namesXp = (head: string): boolean => XP_HEAD.test(spaced(head));

export const mayHeadLevelXp = (head: string): boolean =>
  (namesXp(head) || BARE_HEAD.test(spaced(head))) && !PAY_HEAD.test(spaced(head));

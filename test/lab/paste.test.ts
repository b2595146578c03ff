import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spreadsheetText } from '../../src/lab/parts/sheet/table.js';
import { readLevels, totalsOf, type Wishes } from '../../src/lab/paste/read-levels.js';
import { readTable, tableText } from '../../src/lab/paste/read-table.js';

/** ⇥ is a tab, and a slash between spaces a new line. */
const typed = (text: string) => text.replaceAll('⇥', '\t').replace(/ \/(?= |$) ?/g, '\n');
const levels = (text: string, wishes?: Wishes) => readLevels(typed(text), wishes);
const note = (words: string) => [expect.stringContaining(words)];

describe('pasted levels', () => {
  it.each([
    'Level⇥XP / 1⇥0 / 2⇥100 / 3⇥1,200',
    'Level;XP / 1;0 / 2;100 / 3;1,200',
    '"Level","XP" / "1","0" / "2","100" / "3","1,200"',
    'Level,XP / 1,0 / 2,100 / 3,"1,200"',
    'Level, XP / 1, 0 / 2, 100 / 3, "1,200"',
    'Level,XP / 1,0 / 2,100 / 3,1,200',
    'Level, XP / 1, 0 / 2, 100 / 3, 1,200',
    'Our levels, season 2 / Level⇥XP / 1⇥0 / 2⇥100 / 3⇥1,200',
    'Levels⇥ / Version⇥7 / ⇥ / Level⇥XP / 1⇥0 / 2⇥100 / 3⇥1,200',
    'XP table 2024\n\nLevel,XP / 1,0 / 2,100 / 3,1200',
    'Level⇥XP\n\n1⇥0 / ⇥ / 2⇥100\n\n3⇥1,200\n\n',
    '\ufeffsep=;\r\nLevel;XP\r\n1;0\r\n2;100\r\n3;1200\r\n',
    '⇥Level⇥XP⇥ / ⇥1⇥0⇥ / ⇥2⇥100⇥ / ⇥3⇥1200⇥',
    ...['1.200', '1 200', '1\u00a0200', '1\u202f200', '1\u2009200', "1'200", '1’200', '1_200']
      .concat('1,200.00', '1.200,00', '1200,0', '1200.000', '1,200 XP', '+1200', ' 1200 ')
      .flatMap((xp) => [
        `Level⇥XP / 1⇥0 / 2⇥100 / 3⇥${xp}`,
        `Level;XP / 1;0 / 2;100 / 3;${xp}`,
        `Level,XP / 1,0 / 2,100 / 3,"${xp}"`,
        `0 / 100 / ${xp}`,
      ]),
    '1⇥0 / 2⇥100 / 3⇥1200',
    '2⇥100 / 3⇥1200',
    'Level⇥XP / 1⇥0–99 / 2⇥100 - 1,199 / 3⇥1,200+',
    'Level⇥Gold cost⇥Total gold⇥XP / 1⇥0⇥0⇥0 / 2⇥50⇥50⇥100 / 3⇥70⇥120⇥1200',
    'Level⇥Experience / ⇥to next / 1⇥100 / 2⇥1100',
    'Level⇥Experience⇥ / ⇥To next⇥Total / 1⇥100⇥0 / 2⇥1100⇥100 / 3⇥9⇥1200',
    'Level 1: 0, Level 2: 100, Level 3: 1,200',
    '[1] = 0, / [2] = 100, / [3] = 1200,',
    '"Big" table / Level⇥XP / 1⇥0 / 2⇥100 / 3⇥1200',
    '2024 balance / 100 / 1,200',
    '２⇥１００ / ３⇥１，２００',
    'Level,XP,Title / 1,0, Novice / 2,100,Adept⇥II / 3,1200, Master',
    '1,0 / 2,100 / 3,1200',
    '1 0 / 2 100 / 3 1,200',
    '1 0 / 2 100 / 3 1 200',
    'Level XP / 1 0 / 2 100 / 3 1200',
    'Level   Total XP / -----   -------- /     1          0 /     2        100 /     3      1 200',
    '1: 0 / 2: 100 / 3: 1,200',
    '1. 0 / 2. 100 / 3. 1,200',
    'Level 1: 0 XP / Level 2: 100 XP / Level 3: 1,200 XP',
    'Level 1 - 0 / Level 2 - 100 / Level 3 - 1,200',
    'Level 1 0 / Level 2 100 / Level 3 1200',
    'Lv. 2 = 100 / Lv. 3 = 1200',
    '1st⇥— / 2nd⇥100 / 3rd⇥1,200',
    'Level⇥XP / 1⇥ / 2⇥100 / 3 (max)⇥1200',
    '| Level | XP | / |---:|---:| / | 1 | 0 | / | 2 | 100 | / | **3** | 1,200 |',
    'Level⇥XP / 3⇥1200 / 2⇥100 / 1⇥0',
    'Level⇥XP / 1⇥0 / 2⇥100 / Level⇥XP / 3⇥1200',
    'Level⇥XP / 0⇥0 / 1⇥0 / 2⇥100 / 3⇥1200',
    'Experience Points⇥Level⇥Proficiency Bonus / 0⇥1⇥+2 / 100⇥2⇥+2 / 1,200⇥3⇥+2',
    'Level⇥Title⇥Total HP⇥XP / 1⇥Novice⇥10⇥0 / 2⇥Adept, 1st class⇥25⇥100 / 3⇥Master⇥45⇥1200',
    ',level,xp / 0,1,0 / 1,2,100 / 2,3,1200',
    'Stufe;Erfahrung / 1;0 / 2;100 / 3;1.200',
    'Level⇥"Total\nXP" / 1⇥0 / 2⇥100 / 3⇥1200',
    'Level⇥1⇥2⇥3 / XP⇥0⇥100⇥1,200',
    'Level,1,2,3 / XP,0,100,1200',
    '2⇥3 / 100⇥1200',
    'XP⇥0⇥100⇥1200',
    'XP / 100 / 1,200',
    '100 / 1,200',
    '100, 1200',
    '100, 1,200,',
    '0,100,1200',
    '0 100 1,200',
    '0; 100; 1.200',
    '100, / 1200,',
    '[0, 100, 1200]',
    'const XP = [\n\t0,\n\t100,\n\t1_200,\n];',
    'int[] xp = { 0, 0, 100, 1200 };',
    '{ "1": 0, "2": 100, "3": 1200 }',
    'Level⇥XP to next level / 1⇥100 / 2⇥1,100 / 3⇥MAX',
    'Level⇥XP / 1⇥100 / 2⇥1,100',
    'Level⇥Difference / 1⇥0 / 2⇥100 / 3⇥1,100',
    'Level⇥XP / 1 → 2⇥100 / 2 → 3⇥1100',
    'From⇥To⇥XP / 1⇥2⇥100 / 2⇥3⇥1100',
    '1-2⇥100 / 2-3⇥1100',
    'Level⇥Exp.⇥Exp. Diff / 1⇥0⇥N/A / 2⇥100⇥100 / 3⇥1,200⇥1,100',
    '1⇥100⇥0 / 2⇥1100⇥100 / 3⇥5000⇥1200',
    '1 0 / 2 100 100 / 3 1200 1100',
    '100⇥0 / 1100⇥100 / ⇥1200',
  ])('%j is 100 and 1,200, with nothing to remark', (text) => {
    expect(levels(text)).toMatchObject({ levels: [100, 1200], notes: [] });
  });

  it.each([
    '{| class="wikitable" / ! Level !! XP / |- / | 1 || 0 / |- / | 2 || 100 / |- / | 3 || 250 / |- / | 4 || 1,200 / |}',
    '{| class="wikitable sortable" / |+ Levels / ! Level / ! Total XP / ! To next / |- / | 1 / | 0 / | 100 / |- / | 2 / | 100 / | 150 / |- / | 3 / | 250 / | 950 / |- / | 4 / | 1,200 / | - / |}',
    '{| class="wikitable" style="width:50%" / ! scope="col" | Level !! XP / |- / ! 1 / | style="text-align:right" | 0 / |- / ! 2 / | 100 / |- / ! 3 / | 250 / |- / ! 4 / | {{formatnum:1200}} / |}',
    'Level | XP / :-:|--: / 1 | 0 / 2 | 100 / 3 | 250 / 4 | 1,200',
    '## Levels (v1.2) /  / | Level | XP | / |--|--| / | 1 | `0` | / | 2 | `100` | / | 3 | *250* | / | 4 | __1,200__ |',
    '| **Level** | **Total XP** | / |:--|:--| / | 1 | 0 | / | 2 | 100 | / | 3 | 250 | / | 4 | 1,200<br> |',
    '<table><tr><th>Level</th><th>XP</th></tr><tr><td>1</td><td>0</td></tr><tr><td>2</td><td>100</td></tr><tr><td>3</td><td>250</td></tr><tr><td>4</td><td>1,200</td></tr></table>',
    '[{"level":1,"xp":0},{"level":2,"xp":100},{"level":3,"xp":250},{"level":4,"xp":1200}]',
    '[ /   { level: 1, xp: 0 }, /   { level: 2, xp: 100 }, /   { level: 3, xp: 250 }, /   { level: 4, xp: 1200 }, / ]',
    '[[1,0],[2,100],[3,250],[4,1200]]',
    '"levels": [100, 250, 1200],',
    '{ "levels": [100, 250, 1200] }',
    'levels: /   - 0 /   - 100 /   - 250 /   - 1200',
    '- 100 / - 250 / - 1200',
    '* Level 2: 100 / * Level 3: 250 / * Level 4: 1,200',
    '• Level 2 – 100 XP / • Level 3 – 250 XP / • Level 4 – 1,200 XP',
    '- Level 2: 100 / - Level 3: 250 / - Level 4: 1,200',
    '1) 0 / 2) 100 / 3) 250 / 4) 1200',
    'const XP = [ /   0, // level 1 /   100, // level 2 /   250, // level 3 /   1200, // level 4 / ];',
    'XP = (0, 100, 250, 1200)',
    'local xp = { /  [1] = 0, /  [2] = 100, /  [3] = 250, /  [4] = 1200 / }',
    'float[] xp = { 0f, 100f, 250f, 1200f };',
    'var xp = new int[] { 0, 100, 250, 1200 };',
    'int xp[4] = {0, 100, 250, 1200};',
    'Level⇥XP / 1⇥0 / 2⇥100[1] / 3⇥250* / 4⇥1,200[note 2]',
    'Level⇥XP / 1⇥0 / 2⇥100 (+100) / 3⇥250 (+150) / 4⇥1,200 (+950)',
    'Level⇥XP / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1,200 (max)',
    'Level⇥XP / 1⇥ -   / 2⇥ 100 / 3⇥ 250 / 4⇥ 1,200 ',
    'Niveau⇥PX requis / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1 200',
    'Niveau 1 : 0 XP / Niveau 2 : 100 XP / Niveau 3 : 250 XP / Niveau 4 : 1 200 XP',
    'Stufe 1⇥0 EP / Stufe 2⇥100 EP / Stufe 3⇥250 EP / Stufe 4⇥1.200 EP',
    'Nivel;PV;Experiencia / 1;10;0 / 2;20;100 / 3;30;250 / 4;40;1.200',
    'Nível;Vida;XP para o próximo nível / 1;10;100 / 2;20;150 / 3;30;950',
    'Livello;Esperienza per il prossimo / 1;100 / 2;150 / 3;950',
    'Уровень⇥До следующего⇥Всего / 1⇥100⇥0 / 2⇥150⇥100 / 3⇥950⇥250 / 4⇥—⇥1 200',
    'レベル⇥必要経験値⇥累計経験値 / 1⇥0⇥0 / 2⇥100⇥100 / 3⇥150⇥250 / 4⇥950⇥1,200',
    'Lv⇥次のレベルまで / Lv1⇥100 / Lv2⇥150 / Lv3⇥950',
    '等级⇥升级所需经验 / 1级⇥100 / 2级⇥150 / 3级⇥950',
    '레벨⇥체력⇥경험치 / 1⇥0⇥0 / 2⇥10⇥100 / 3⇥20⇥250 / 4⇥30⇥1,200',
    'المستوى⇥الخبرة / ١⇥٠ / ٢⇥١٠٠ / ٣⇥٢٥٠ / ٤⇥١٬٢٠٠',
    '100、250、1200',
    '100，250，1200',
    'Level⇥XP / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1.200,-',
    'Level⇥XP required / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200',
    'Level⇥XP to reach this level / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200',
    'Level⇥XP to level up / 1⇥100 / 2⇥150 / 3⇥950',
    'Level⇥XP per kill⇥XP needed / 1⇥10⇥0 / 2⇥20⇥100 / 3⇥30⇥250 / 4⇥40⇥1200',
    'Level⇥Mob XP⇥XP to next / 1⇥10⇥100 / 2⇥20⇥150 / 3⇥30⇥950',
    'Level⇥XP per fight⇥Fights⇥XP to next / 1⇥10⇥10 ⇥100 / 2⇥20⇥8⇥150 / 3⇥30⇥32⇥950',
    'Level⇥Kills⇥Total kills⇥Points / 1⇥10⇥0⇥0 / 2⇥20⇥10⇥100 / 3⇥30⇥30⇥250 / 4⇥⇥60⇥1200',
    'Level⇥Expected hours⇥XP / 1⇥0⇥0 / 2⇥1⇥100 / 3⇥2⇥250 / 4⇥5⇥1200',
    'Level⇥XP⇥% increase / 1⇥0⇥ / 2⇥100⇥ / 3⇥250⇥150% / 4⇥1200⇥380%',
    'Level⇥XP multiplier⇥XP / 1⇥1⇥0 / 2⇥1.1⇥100 / 3⇥1.2⇥250 / 4⇥1.3⇥1200',
    'Level⇥Min XP⇥Max XP / 1⇥0⇥99 / 2⇥100⇥249 / 3⇥250⇥1199 / 4⇥1200⇥',
    'Level⇥Max XP⇥Min XP / 1⇥99⇥0 / 2⇥249⇥100 / 3⇥1199⇥250 / 4⇥⇥1200',
    'id,level,xp_total,xp_to_next / 101,1,0,100 / 102,2,100,150 / 103,3,250,950 / 104,4,1200,NULL',
    'Name,XPRequired / Level_1,0 / Level_2,100 / Level_3,250 / Level_4,1200',
    '---,Level,XP / Row1,1,0 / Row2,2,100 / Row3,3,250 / Row4,4,1200',
    'level,xp / int,int / 1,0 / 2,100 / 3,250 / 4,1200',
    '# comment v2 / level,xp / 1,0 / 2,100 / 3,250 / 4,1200',
    '   level    xp / 0      1     0 / 1      2   100 / 2      3   250 / 3      4  1200',
    'Level⇥XP / 01⇥0 / 02⇥100 / 03⇥250 / 04⇥1200',
    'Level⇥XP / 1.0⇥0.0 / 2.0⇥100.0 / 3.0⇥250.0 / 4.0⇥1200.0',
    'Level⇥XP / I⇥0 / II⇥100 / III⇥250 / IV⇥1200',
    'Rank⇥XP / Novice⇥0 / Adept⇥100 / Expert⇥250 / Master⇥1200',
    'Tier⇥Level⇥XP / Low⇥1⇥0 / ⇥2⇥100 / High⇥3⇥250 / ⇥4⇥1200',
    'Tier⇥Level⇥XP / Low⇥1⇥0 / 2⇥100 / High⇥3⇥250 / 4⇥1200',
    'Level⇥XP⇥⇥Base⇥100 / 1⇥0⇥⇥Growth⇥1.5 / 2⇥100 / 3⇥250 / 4⇥1200',
    'Base⇥100 / Growth⇥1.5 /  / Level⇥XP / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200',
    'Max level⇥4 /  / Lvl⇥Exp / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200',
    'Hero level⇥Hero XP / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200',
    'Level⇥1⇥2 / XP⇥0⇥100 /  / Level⇥3⇥4 / XP⇥250⇥1200',
    'Level 1⇥Level 2⇥Level 3⇥Level 4 / 0⇥100⇥250⇥1200',
    '| Level | 1 | 2 | 3 | 4 | / |-|-|-|-|-| / | XP | 0 | 100 | 250 | 1,200 |',
    '100/250/1200',
    '0 → 100 → 250 → 1200',
    '100 - 250 - 1200',
    'Level 1 to 2: 100 XP / Level 2 to 3: 150 XP / Level 3 to 4: 950 XP',
    'Level 1 -> Level 2: 100 / Level 2 -> Level 3: 150 / Level 3 -> Level 4: 950',
    'Level 2 at 100 XP / Level 3 at 250 XP / Level 4 at 1,200 XP',
    'Level 2 requires 100 experience / Level 3 requires 250 experience / Level 4 requires 1,200 experience',
    '100 XP: level 2 / 250 XP: level 3 / 1,200 XP: level 4',
    'Level 2 (100 XP) / Level 3 (250 XP) / Level 4 (1,200 XP)',
    'level2=100 / level3=250 / level4=1200',
    'Level⇥XP / 1⇥0 / 2⇥99.99999999999 / 3⇥250.00000000001 / 4⇥1199.9999999999',
    'Level⇥To next / 1⇥100 / 2⇥150 / 3⇥950 / 4⇥0',
    'Level⇥To next / 1⇥100 / 2⇥150 / 3⇥950 / 4⇥-1',
    'Level⇥To next / 1⇥100 / 2⇥150 / 3⇥950 / 4⇥-1200',
    'Level⇥XP / 1⇥0 / 2⇥100 / 3⇥250 / 4+⇥1200',
    'Level⇥XP / 1⇥0 / 2⇥100 / 3⇥250 / MAX⇥1200',
    'Level⇥XP / 1⇥Start / 2⇥100 / 3⇥250 / 4⇥1200',
    'To next / 100 / 150 / 950',
    'Level⇥Points⇥Hero XP / 1⇥0⇥0 / 2⇥3⇥100 / 3⇥6⇥250 / 4⇥9⇥1200',
    'Level⇥XP/kill⇥XP/level / 1⇥5⇥100 / 2⇥6⇥150 / 3⇥7⇥950',
    'Level⇥Skill XP⇥Gold / 1⇥0⇥0 / 2⇥100⇥3 / 3⇥250⇥5 / 4⇥1200⇥8',
    'LevelId,RequiredExp / 1,0 / 2,100 / 3,250 / 4,1200',
    'LV⇥HP⇥NEXT⇥TOTALEXP / 1⇥5⇥100⇥0 / 2⇥8⇥150⇥100 / 3⇥9⇥950⇥250 / 4⇥12⇥--⇥1200',
    '``` / 0 / 100 / 250 / 1200 / ```',
    'Level: 1, XP: 0 / Level: 2, XP: 100 / Level: 3, XP: 250 / Level: 4, XP: 1200',
    '- level: 1 /   xp: 0 / - level: 2 /   xp: 100 / - level: 3 /   xp: 250 / - level: 4 /   xp: 1200',
    '(1, 0), / (2, 100), / (3, 250), / (4, 1200);',
    'INSERT INTO xp (level, xp) VALUES (1,0),(2,100),(3,250),(4,1200);',
    'Level⇥XP / 1⇥~0 / 2⇥~100 / 3⇥≈250 / 4⇥1200',
    'Level⇥XP / 1.⇥0 / 2.⇥100 / 3.⇥250 / 4.⇥1 200',
    'Level (n)⇥XP (total) / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200',
    'Level⇥XP / 1 (Novice)⇥0 / 2 (Adept)⇥100 / 3 (Pro)⇥250 / 4 (King)⇥1200',
    'Level⇥XP / 1 - Novice⇥0 / 2 - Adept⇥100 / 3 - Pro⇥250 / 4 - King⇥1200',
    'Level⇥XP / #1⇥0 / #2⇥100 / #3⇥250 / #4⇥1200',
  ])('%j is 100, 250 and 1,200, with nothing to remark', (text) => {
    expect(levels(text)).toMatchObject({ levels: [100, 250, 1200], notes: [] });
  });

  it.each([
    ['Level⇥XP per level / 1-3⇥100 / 4-5⇥200', [100, 200, 300, 500, 700]],
    ['Level⇥Fighter⇥Wizard / 1⇥0⇥0 / 2⇥2,000⇥2,500 / 3⇥4,000⇥5,000', [2000, 4000]],
    [
      'Level⇥Exp.⇥Exp. Diff⇥Level⇥Exp.⇥Exp. Diff / 1⇥0⇥0⇥3⇥174⇥91 / 2⇥83⇥83⇥4⇥276⇥102',
      [83, 174, 276],
    ],
    ['Level⇥XP⇥⇥Level⇥XP / 1⇥0⇥⇥3⇥174 / 2⇥83⇥⇥4⇥276', [83, 174, 276]],
    ['1 / 2 / 3 / 5 / 8', [1, 2, 3, 5, 8]],
    ['0,300,900,2700,6500', [300, 900, 2700, 6500]],
    ['0, 300, 900, 2,700, 6,500', [300, 900, 2700, 6500]],
    ['Level XP Bonus / 1st 0 +2 / 2nd 300 +2 / 3rd 900 +2 / 4th 2,700 +2', [300, 900, 2700]],
    [
      'Experience Points Level Proficiency Bonus / 0 1 +2 / 300 2 +2 / 900 3 +2 / 2,700 4 +2',
      [300, 900, 2700],
    ],
    [
      'Level⇥Total XP⇥To next⇥Fights⇥Fights so far⇥Baseline XP / 1⇥0⇥100⇥3,5⇥0⇥0 / 2⇥100⇥150⇥4⇥3,5⇥50 / 3⇥250⇥⇥⇥7,5⇥90',
      [100, 250],
    ],
    [
      'level,total,toNext,fights,fightsSoFar / 1,0,100,3.5,0 / 2,100,150,4,3.5 / 3,250,,,7.5',
      [100, 250],
    ],
    ['Level⇥XP / 1⇥0 / 2⇥100 / 3⇥100 / 4⇥100', [100, 200, 300]],
    ['500 / 400 / 300', [500, 900, 1200]],
    ['Level⇥XP / 1⇥0 / 2⇥50 / 3⇥15,000 / 4⇥20,000', [50, 15000, 20000]],
    ['Level⇥XP / 1⇥0 / 2⇥999 / 3⇥10.000 / 4⇥25.000', [999, 10000, 25000]],
    ['2⇥3⇥4 / 100⇥250⇥500', [100, 250, 500]],
    ['100,250,500', [100, 250, 500]],
    ['100 250 500', [100, 250, 500]],
    ['100, 250, 500, / 800, 1200', [100, 250, 500, 800, 1200]],
    ['Level⇥To next⇥Total / 1⇥100⇥0 / 2⇥150⇥100 / 3⇥⇥250', [100, 250]],
    ['Level⇥XP⇥Level⇥XP / 1⇥0⇥4⇥500 / 2⇥100⇥5⇥900 / 3⇥250⇥⇥', [100, 250, 500, 900]],
    ['1,000 / 2,000 / 3,000', [1000, 2000, 3000]],
    ['XP / 1,100 / 2,250 / 3,500', [1100, 2250, 3500]],
    ['1 200 / 3 500 / 1 000 000', [1200, 3500, 1_000_000]],
    ['0 / 1,20,000 / 1,00,00,000', [120_000, 10_000_000]],
    ['100 / 100 / 100', [100, 200, 300]],
    ['1,200', [1200]],
    ['1,000 / 500 / 700', [1000, 1500, 2200]],
    ['1,000 2,000 3,500', [1000, 2000, 3500]],
  ])('%j is %j', (text, totals) => {
    expect(levels(text)).toMatchObject({ levels: totals, notes: [] });
  });

  it.each([
    [
      '+-------+------+ / | level | xp   | / +-------+------+ / |     1 |    0 | / |     2 |  100 | / |     3 |  250 | / |     4 | 1200 | / +-------+------+ / 4 rows in set (0.00 sec)',
      [100, 250, 1200],
      'Left out: row 9',
    ],
    [
      'Level⇥Total XP for next level / 1⇥100 / 2⇥250 / 3⇥1200',
      [100, 250, 1200],
      'Level 1 begins at 0 XP, so each total was read as where its level ends.',
    ],
    [
      'Level⇥XP / Tier 1 / 1⇥0 / 2⇥100 / Tier 2 / 3⇥250 / 4⇥1200',
      [100, 250, 1200],
      'Left out: row 5',
    ],
    [
      '1200 / 250 / 100 / 0',
      [100, 250, 1200],
      'The numbers fall to 0, so they were read from the last one up.',
    ],
    ['Level⇥XP / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200 / 5⇥ / 6⇥', [100, 250, 1200], 'Left out: row 6'],
    [
      'Level⇥XP (thousands) / 1⇥0 / 2⇥0.1 / 3⇥0.25 / 4⇥1.2',
      [100, 250, 1200],
      '"XP (thousands)" was read as thousands.',
    ],
    [
      'Level⇥XP (k) / 1⇥0 / 2⇥1 / 3⇥3 / 4⇥12',
      [1000, 3000, 12000],
      '"XP (k)" was read as thousands.',
    ],
    ['Lv⇥EXP / 1⇥0 / 2⇥5000 / 3⇥1.2万 / 4⇥3万', [5000, 12000, 30000], '"1.2万" was read as 12,000'],
    ['0 / 500 Tsd. / 1,2 Mio.', [500000, 1200000], '"500 Tsd." was read as 500,000'],
    ['0 / 500,000 / 1.2 million', [500000, 1200000], '"1.2 million" was read as 1,200,000'],
    [
      'Level⇥XP / 1⇥0 / 2⇥100.000 / 3⇥282.843 / 4⇥519.615 / 5⇥1118.034',
      [100, 282, 519, 1118],
      'XP is whole, so "282.843" and its like were rounded down.',
    ],
    [
      'Level⇥XP / 1⇥0.000 / 2⇥100.000 / 3⇥282.843 / 4⇥519.615',
      [100, 282, 519],
      'XP is whole, so "282.843" and its like were rounded down.',
    ],
    [
      'Level⇥XP / 1⇥0 / 2⇥100 / 3⇥282.843 / 4⇥519.615 / 5⇥800',
      [100, 282, 519, 800],
      'XP is whole, so "282.843" and its like were rounded down.',
    ],
    [
      'Level⇥XP / 1⇥100 / 2⇥282.843 / 3⇥519.615 / 4⇥800',
      [100, 382, 901, 1701],
      'XP is whole, so "282.843" and its like were rounded down.',
    ],
    ['Level⇥XP / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200 / ⇥1550', [100, 250, 1200], 'Left out: row 6'],
    [
      'Level⇥XP / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200 /  / Monster⇥XP / Rat⇥5 / Wolf⇥20',
      [100, 250, 1200],
      'Left out: row 7',
    ],
    ['Level⇥XP / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200 / Max level⇥4', [100, 250, 1200], 'Left out: row 6'],
    [
      'Level⇥XP / 1⇥0 / 2⇥100 / 3⇥250 / 4⇥1200 / Average⇥387.5',
      [100, 250, 1200],
      'Left out: row 6',
    ],
    ['300 2 700', [300, 302, 1002], 'cut in two'],
    ['100 / 282.843', [100, 282_843], '"282.843" was read as 282,843. If it has decimals'],
    ['1 / 2 / 3', [1, 2, 3], 'paste their XP too'],
    ['Level⇥XP / 1⇥0 / 2⇥100 / 3⇥1.2E+03', [100, 1200], '"1.2E+03" was read as 1,200'],
    ['Level;XP / 1;0 / 2;100 / 3;1,2E+03', [100, 1200], 'hides digits'],
    ['0 / 100 / 1.2k / 1.250M', [100, 1200, 1_250_000], 'hides digits'],
    ['0 / 112.5 / 126.563', [112, 126], 'rounded down'],
    ['112,5 / 150,25', [112, 150], 'rounded down'],
    ['Level⇥Total / 0⇥0 / 1⇥7 / 2⇥16', [7, 16], 'count from 0'],
    ['Level⇥Exp / 1⇥1 / 2⇥8 / 3⇥27', [8, 27], 'not at 1'],
    ['Level⇥Next level at / 1⇥100 / 2⇥250', [100, 250], 'where its level ends'],
    ['Level⇥Cost⇥Total / 1⇥100⇥100 / 2⇥150⇥250', [100, 250], 'where its level ends'],
    ['Level⇥To next / 1⇥100 / 2⇥150 / Total⇥250', [100, 250], 'Left out: row 4 ("Total 250")'],
    ['100 / 250 / Source: the wiki', [100, 250], 'Left out: row 3'],
    ['Level⇥XP / 1⇥0 / 2⇥100 / 3⇥', [100], 'Left out: row 4'],
    ['Level⇥To next⇥Total / 1⇥100⇥0 / 2⇥150⇥100 / 3⇥⇥300', [100, 300], 'first in row 4'],
    ['1,100 / 2,250 / 3,500', [100, 350, 850], 'a level and its XP'],
  ])('%j is %j, and says: %s', (text, totals, words) => {
    expect(levels(text)).toMatchObject({ levels: totals, notes: note(words) });
  });

  it('that may be totals or costs say which they were taken for, and can be switched', () => {
    const text = '100 / 150 / 200';
    expect(levels(text)).toMatchObject({ meaning: 'totals', levels: [100, 150, 200] });
    expect(levels(text, { meaning: 'costs' })).toMatchObject({ levels: [100, 250, 450] });
  });

  it('offer each of several columns', () => {
    const text = 'Level⇥Fast⇥Slow / 1⇥0⇥0 / 2⇥6⇥10 / 3⇥21⇥33';
    expect(levels(text)).toMatchObject({ columns: ['Fast', 'Slow'], column: 0, levels: [6, 21] });
    expect(levels(text, { column: 1 })).toMatchObject({ levels: [10, 33] });
  });

  it.each([
    ['Level⇥XP / 1⇥0 / 2⇥100 / 4⇥500', 'Row 4 has level 4, but level 3 is missing.'],
    ['1,0 / 2,100 / 4,500', 'Row 3 has level 4, but level 3 is missing.'],
    ['1⇥0 / 5⇥900 / 10⇥5000', 'Row 2 has level 5, but levels 2 to 4 are missing.'],
    ['10⇥900 / 11⇥1000', 'Row 1 has level 10, but levels 2 to 9 are missing.'],
    ['2⇥3⇥5 / 100⇥250⇥500', 'Column 3 has level 5, but level 4 is missing.'],
    ['Level⇥XP\n\n1⇥0 / 2⇥100 / 2⇥250', 'Row 5 repeats level 2, which row 4 has.'],
    ['Level⇥XP / 1⇥0 / 2⇥ / 3⇥250', 'Row 4 is the first with XP, but level 2’s is missing.'],
    ['Level⇥To next / 2⇥150 / 3⇥200', 'level 1’s is missing'],
    ['Level⇥XP / 1⇥0 / 2⇥100 / 3⇥ / 4⇥500', 'Row 4 has no XP.'],
    ['Level⇥XP / 1⇥0 / 2⇥100 / 3⇥#REF!', 'Row 4: "#REF!" is not a number.'],
    ['Level⇥XP / 1⇥0 / 2⇥100 / 3⇥90 / 4⇥500', 'Row 4: totals must rise, but 90 follows 100.'],
    ['Level⇥XP / 1⇥0 / 2.5⇥100', '"2.5" is not a level'],
    ['1O0 / 250 / 500', 'Row 1: "1O0" is not a number.'],
    ['100 / soon / 500', 'Row 2: "soon" is not a number.'],
    ['100 / -250', 'Row 2: a level takes at least 1 XP'],
    ['100 / 1e300', 'Row 2 has more XP than can be counted'],
    ['Level,To next,Total / 1,900,0 / 2,1,100,900', 'Row 3 has 4 cells'],
    ['Level,XP / 1,0 / 2,"100 / 3,250 / 4,500', 'Row 3: ""100" is not a number.'],
    ['Level / 1 / 2 / 3', 'no XP here'],
    ['Level,XP / 1, / 2, / 3,', 'no XP here'],
    ['Level⇥XP', 'no numbers'],
  ])('%j is refused: %s', (text, words) => {
    expect(levels(text)).toMatchObject({ problem: expect.stringContaining(words) });
  });

  it('come back from a sheet of any layout, delimiter and country', () => {
    const sheets = fc.record({
      costs: fc.array(fc.integer({ min: 5, max: 3_000_000 }), { minLength: 3, maxLength: 12 }),
      heads: fc.shuffledSubarray(['Level', 'Total XP', 'To next'], { minLength: 2 }),
      delimiter: fc.constantFrom('\t', ';', ','),
      locale: fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN'),
      across: fc.boolean(),
    });
    fc.assert(
      fc.property(sheets, ({ costs, heads, delimiter, locale, across }) => {
        fc.pre(heads.includes('Level') || !across);
        const totals = [0, ...totalsOf(costs)];
        const columns = heads.map((head) => [
          head,
          ...totals.map((total, at) => {
            const value = { Level: at + 1, 'Total XP': total }[head] ?? costs[at];
            return value?.toLocaleString(locale) ?? '';
          }),
        ]);
        const rows = across ? columns : columns[0]!.map((_, at) => columns.map((it) => it[at]!));
        const quote = (cell: string) => (cell.includes(delimiter) ? `"${cell}"` : cell);
        const text = rows.map((row) => row.map(quote).join(delimiter)).join('\r\n');
        const { levels, notes } = readLevels(text) as { levels: number[]; notes: string[] };
        expect(levels).toEqual(totals.slice(1));
        expect(notes.filter((each) => !each.includes('If it has decimals'))).toEqual([]);
      }),
      { numRuns: 500 },
    );
  });

  it('get a reading or a message, whatever they are', () => {
    const unit = fc.constantFrom(...'0125,.;:\t\n "-|[]{}()<*/x%');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
        const reading = readLevels(text);
        if ('levels' in reading) expect(reading.levels.every(Number.isSafeInteger)).toBe(true);
        else expect(reading.problem).not.toMatch(/undefined|NaN/);
        expect(JSON.stringify(readTable(text))).not.toMatch(/undefined|NaN|null/);
      }),
      { numRuns: 2000 },
    );
  });
});

describe('a pasted table', () => {
  it.each([
    ['Tier⇥Rate / Elite⇥250% / Trash⇥0,5', { Elite: 2.5, Trash: 0.5 }],
    ['Gap⇥Rate / −5⇥0 / –2⇥50 % / +3⇥107%', { '-5': 0, '-2': 0.5, 3: 1.07 }],
    ['1\t3\r\n\r\n9, 1.5\n12: 1', { 1: 3, 9: 1.5, 12: 1 }],
    ['1,3 / 9,200', { 1: 3, 9: 200 }],
    ['1 3 / 9 1.166', { 1: 3, 9: 1.166 }],
    ['1: 0,5 / 9: 1,250', { 1: 0.5, 9: 1.25 }],
    ['1;1,166 / 9;1,250', { 1: 1.166, 9: 1.25 }],
    ['1⇥1.200 / 9⇥1.000.000', { 1: 1200, 9: 1_000_000 }],
    ['1,000: 2 / 2,500: 3', { 1000: 2, 2500: 3 }],
    ['Tier,Rate / "Boss, raid",10 / Elite,2.5', { 'Boss, raid': 10, Elite: 2.5 }],
    ['World boss ×10 / Elite 2.5x', { 'World boss': 10, Elite: 2.5 }],
    ['CR⇥XP / 0⇥10 / 1/8⇥25 / 5⇥1,800', { 0: 10, '1/8': 25, 5: 1800 }],
    ['Levels⇥Rate / 1-9⇥3 / 10–19⇥2 / 20+⇥1', { 1: 3, 10: 2, 20: 1 }],
    ['≤ −5⇥0 / −4⇥0.5 / 5 or more⇥2', { '-5': 0, '-4': 0.5, 5: 2 }],
    ['< -5⇥0 / -5 to -1⇥0.5 / ±0⇥1 / > 5⇥2', { '-6': 0, '-5': 0.5, 0: 1, 6: 2 }],
    ['+5 or more⇥1.2 / -4⇥1 / -5 or less⇥0', { 5: 1.2, '-4': 1, '-5': 0 }],
    ['≤ 5⇥3 / ≤ 10⇥2 / over 10⇥1', { 5: 3, 6: 2, 11: 1 }],
    ['1 player⇥1 / 2 players⇥1.2', { 1: 1, 2: 1.2 }],
    ['- elite: 2.5 / - boss: 10', { elite: 2.5, boss: 10 }],
    ['Rates 2024 / Tier⇥Rate / Elite⇥2.5', { Elite: 2.5 }],
    ['{| / ! Tier !! Rate / |- / | [[Elite]] || 2.5 / |}', { Elite: 2.5 }],
    ['elite: 2.5, boss: 10', { elite: 2.5, boss: 10 }],
    ['From⇥To⇥Rate / 1⇥9⇥3 / 10⇥19⇥2', { 1: 3, 10: 2 }],
    ['Party⇥1⇥2⇥3 / Rate⇥1⇥1.1⇥1.3', { 1: 1, 2: 1.1, 3: 1.3 }],
    ['Trash⇥Elite⇥Boss / 0.5⇥2.5⇥10', { Trash: 0.5, Elite: 2.5, Boss: 10 }],
    ['Tier⇥Note⇥Rate / Elite⇥rare⇥2.5 / Boss⇥⇥(10)', { Elite: 2.5, Boss: -10 }],
    ['| Tier | Rate | / |-|-| / | Elite | 2.5 |', { Elite: 2.5 }],
    ['{ "trash": 0.5, "elite": 2.5 }', { trash: 0.5, elite: 2.5 }],
  ])('%j is %j', (text, table) => {
    expect((readTable(typed(text)) as { table: object }).table).toEqual(table);
  });

  it('takes the spelling of the game’s choices', () => {
    expect(readTable('Elite\t2\nBOSS\t9', ['elite', 'boss'])).toMatchObject({
      table: { elite: 2, boss: 9 },
    });
    expect(readTable('1-9: 2\n10+: 1', ['1-9', '10+'])).toMatchObject({
      table: { '1-9': 2, '10+': 1 },
    });
  });

  it.each([
    ['1: 1,200', '"1,200" was read as 1200.'],
    ['1: 1.250', '"1.250" was read as 1.25.'],
    ['≤ 5: 3 / over 5: 1', '"over 5" was read as from 6 on.'],
    ['1: 60%', '"60%" was read as 0.6.'],
    ['-5: 0% / 0: 50%', '"50%" was read as 0.5.'],
    ['Elite: lots / Boss: 9', 'Left out: line 1 ("Elite lots").'],
  ])('%j says: %s', (text, words) => {
    expect(readTable(typed(text))).toMatchObject({ notes: [words] });
  });

  it.each([
    ['1: 3 / 1.0: 4', 'Line 2 repeats "1", which line 1 has.'],
    ['1 2 3', 'Line 1 has 2 values'],
    ['Level⇥Fast⇥Slow / 1⇥2⇥3 / 2⇥3⇥4', 'Line 2 has 2 values'],
    ['9:', 'Line 1: A row is'],
    ['1: 1\n\n2: many', 'Line 3: "many" is not a number.'],
    [' ', 'needs a row'],
  ])('%j is refused: %s', (text, words) => {
    expect(readTable(typed(text))).toEqual({ problem: expect.stringContaining(words) });
  });

  it('comes back from the text that was written of it', () => {
    const value = fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((number) => number + 0);
    const number = fc.integer().map((thousandths) => String(thousandths / 1000));
    const name = fc.stringMatching(/^[a-z1][a-z1 ,:;"/-]{0,6}[a-z1]$/);
    const tables = fc.oneof(
      ...[number, name].map((key) => fc.dictionary(key, value, { minKeys: 1 })),
    );
    fc.assert(
      fc.property(tables, (table) => {
        const reading = readTable(
          tableText(table),
          Object.keys(table).filter((key) => Number.isNaN(+key)),
        );
        expect((reading as { table: object }).table).toEqual({ ...table });
      }),
      { numRuns: 500 },
    );
  });
});

it.each([
  '||Level||XP|| / |1|0| / |2|100| / |3|250| / |4|1,200|',
  '^ Level ^ XP ^ / | 1 | 0 | / | 2 | 100 | / | 3 | 250 | / | 4 | 1,200 |',
  '┌───────┬──────┐ / │ Level │ XP   │ / ├───────┼──────┤ / │ 1     │ 0    │ / │ 2     │ 100  │ / │ 3     │ 250  │ / │ 4     │ 1200 │ / └───────┴──────┘',
  'Level / XP / 1 / 0 / 2 / 100 / 3 / 250 / 4 / 1,200',
  '1 / 0 / 2 / 100 / 3 / 250 / 4 / 1200',
  'Level 1 / 0 XP / Level 2 / 100 XP / Level 3 / 250 XP / Level 4 / 1,200 XP',
  '1 / 10 / 2 / 20 / 3 / 30',
])('refuses %j by its row, and does not misread it', (text) => {
  expect(levels(text)).toEqual({ problem: expect.stringMatching(/^Row \d/) });
});

it('reads a range that runs downward from its lower end', () => {
  expect(readTable('-1 to -4: 0.8\n-5 to -9: 0.5\n-10 or less: 0')).toMatchObject({
    table: { '-4': 0.8, '-9': 0.5, '-10': 0 },
  });
});

it.each(['de', 'en'])('takes back a table that was copied in a browser set to %s', (locale) => {
  const table = { '1/8': 1.125, "'tis": 2, '=boss': 1250 };
  const copied = spreadsheetText({ caption: '', heads: [], rows: Object.entries(table) }, locale);
  expect(readTable(copied, [], locale)).toMatchObject({ table });
});

it('copies a figure without the dust of floating point', () => {
  expect(
    spreadsheetText({ caption: '', heads: [], rows: [[24.99999999999965, 2 ** 53 - 1]] }),
  ).toBe('25\t9007199254740991');
});

/** Rulebook files as people really save them, for the reader's tests and the command's. */

export const CLEAN = `{
  "version": 1,
  "name": "Café ✦",
  "mode": "first",
  "chain": [
    { "type": "casino", "xp": 25 },
    { "type": "bonus", "when": { "won": true, "winStreak": { "min": 2 } }, "xp": 5 }
  ]
}
`;

const edit = (from: string, to: string) => CLEAN.replace(from, to);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

export const SAME_AS_CLEAN: Record<string, string | Uint8Array> = {
  'a byte-order mark': `\uFEFF${CLEAN}`,
  'UTF-8 bytes with a mark': Buffer.from(`\uFEFF${CLEAN}`),
  'UTF-16LE': utf16(`\uFEFF${CLEAN}`),
  'UTF-16BE': utf16(`\uFEFF${CLEAN}`).swap16(),
  'UTF-16LE without a mark': utf16(CLEAN),
  'UTF-16BE without a mark': utf16(CLEAN).swap16(),
  CRLF: CLEAN.replaceAll('\n', '\r\n'),
  comments: `// Ours\n${edit('"mode"', '/* “one” bonus */ "mode"')}`,
  'trailing commas': edit('5 }\n  ]', '5, },\n  ],'),
  'a Markdown fence': `\`\`\`json\n${CLEAN}\`\`\`\n`,
  'a Markdown fence amid prose': `Try this:\r\n\r\n~~~\r\n${CLEAN}~~~\r\nGood luck!`,
  '"Casino"': edit('"casino"', '"Casino"'),
  '" FIRST "': edit('"first"', '" FIRST "'),
  '"25"': edit('25', '"25"'),
  '25.0': edit('25', '25.0'),
  '" 25.0 "': edit('25', '" 25.0 "'),
  '"TRUE"': edit('true', '"TRUE"'),
  'a blank label': edit('"xp": 25', '"xp": 25, "label": " "'),
};

/** The file, the line and column of its first fault, and what the message says. */
export const FAULTY: Record<string, [string | Uint8Array, string, RegExp]> = {
  'bytes that are not UTF-8': [Buffer.from(CLEAN, 'latin1'), '3:15', /not valid UTF-8/],
  'curly quotes': [edit('"mode"', '“mode”'), '4:3', /curly quotes/],
  'one curly quote': [edit('"first"', '"first”'), '4:11', /curly quotes/],
  'an empty file': ['', '1:1', /empty/],
  'a misspelt fact': [edit('winStreak', 'streek'), '7:47', /"streek"\. Did you mean "winStreak"\?/],
  'a misspelt type': [edit('casino', 'casnio'), '6:15', /"casnio"\. Did you mean "casino"\?/],
  'a misspelt key': [edit('"xp"', '"xpp"'), '6:25', /"xpp"\. Did you mean "xp"\?/],
  'a key given twice': [edit('25', '25, "xp": 30'), '6:35', /"xp" is given twice/],
  'min above max': [edit('"min": 2', '"min": 2, "max": 1'), '7:69', /min 2 is above max 1/],
  'levels not rising': [
    edit('"mode": "first"', '"levels": [9, 9]'),
    '4:17',
    /must rise: 9 must be above 9/,
  ],
  'both xp and percent': [
    edit('"xp": 5', '"xp": 5, "percent": 5'),
    '7:85',
    /"xp" or "percent", not both/,
  ],
  'version 2': [edit('1,', '2, "novelty": 1,'), '2:14', /made by a newer release/],
};

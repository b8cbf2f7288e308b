import {readFileSync} from 'node:fs';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {readPuzzleFile} from '../../source/input/files/puzzle-file.js';
import {createPuzzle, toDraft} from '../../source/puzzle/puzzle.js';
import {lineOf, textOf} from '../../source/ui/components/line-editing.js';
import {FIELDS, readFields} from '../../source/ui/screens/own-puzzle/fields.js';
import {withPaste} from '../../source/ui/screens/own-puzzle/paste.js';
import {isRight, labelledCases, readerOf} from '../readings/meaning.js';
import {anyText, writeText} from '../readings/texts.js';
import {QUESTION, read} from '../support/files.js';

// Checks the readers on texts whose meaning is known: the labelled cases, and those that a release read rightly.

const CASES = labelledCases().filter(({missed}) => !missed);
/** A refusal asks the question, or says where the fault is. */
const REFUSAL = new RegExp(
	`${QUESTION.source}|^(?:Not read|Line \\d|Person \\d|The key|The YAML|The JSON|Column)`,
);
const readingOf = readerOf({readPuzzleFile, createPuzzle, toDraft});

function fromFile(text, options) {
	try {
		return {notices: read(text, options).notices, ...readingOf(text, options)};
	} catch (error) {
		return {refusal: error.message};
	}
}

function fromPaste(text) {
	const {lines, news = '', doubts, unit} = withPaste({lines: FIELDS.map(() => lineOf('')), focus: 0}, text);
	if (news.includes('Edit the paste')) return {refusal: news};
	if (doubts?.heading === 'Not read') return {refusal: ['Not read', ...doubts.items].join('\n')};
	const {draft} = readFields(lines.map(textOf), FIELDS.length);
	return {capacity: 2, ...draft, unit: unit ?? 'minutes', notices: doubts?.items.join('\n')};
}

test.each(CASES)('$text', ({text, options, meant, mayAsk, says = '', never}) => {
	// The form has no flags.
	const hasFlags = Object.keys(options).length > 0;
	for (const outcome of [fromFile(text, options), ...(hasFlags ? [] : [fromPaste(text)])]) {
		if (mayAsk && outcome.refusal) expect(outcome.refusal).toMatch(REFUSAL);
		else expect(outcome).toSatisfy(({refusal}) => !refusal && isRight(outcome, meant));
		if (never) expect(outcome.refusal ?? '').not.toContain(never);
		if (!outcome.refusal) expect(outcome.notices ?? '').toMatch(new RegExp(says));
	}
});

test('what a release read rightly is still read rightly', () => {
	const lines = readFileSync('test/fixtures/read-by-releases.jsonl', 'utf8').trim().split('\n');
	const isLost = ({text, options, meant}) => !isRight(readingOf(text, options), meant);
	expect(lines).toHaveLength(2000);
	expect(lines.map((line) => JSON.parse(line)).filter(isLost)).toEqual([]);
});

test('trailing white space and the kind of line ending never matter', () => {
	const german =
		'Ida braucht 3 Minuten. Der alte Wächter hinkt und kommt erst nach einer langen Pause in 9 Minuten. Jon braucht 4 Minuten.';
	const anyCase = fc.oneof(anyText.map(writeText), fc.constantFrom(...CASES));
	const anyOf = (...choices) => fc.constantFrom(...choices);
	const [anySpace, anyLineEnd] = [anyOf('', ' ', '   ', '\u00a0', '\t'), anyOf('\n', '\r\n', '\r')];
	fc.assert(
		fc.property(anyCase, anySpace, anyLineEnd, fc.nat(3), ({text, options}, space, lineEnd, blankLines) => {
			// In a table that is split by tabs, one more tab is one more cell.
			fc.pre(!text.includes('\t') || space !== '\t');
			const bare = text.trimEnd().replaceAll('\r', '');
			const padded = bare.split('\n').join(space + lineEnd) + space + lineEnd.repeat(blankLines);
			expect(fromFile(padded, options)).toEqual(fromFile(bare, options));
		}),
		{numRuns: Number(process.env.FUZZ_RUNS ?? 400), examples: [[{text: german}, '', '\n', 1]]},
	);
	expect(fromFile(`${german}\n`).refusal).toContain('solve 3 4');
});

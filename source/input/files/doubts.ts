import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import {UNIT} from './amounts.js';
import type {HeaderLine} from './delimited.js';
import {MOST_TITLES} from './header.js';
import {hasOnlyNumbers} from './list.js';
import {asBareList, TAKES} from './prose.js';
import {lineNumber, type Reader} from './reading.js';
import {applySetting, type Settings, settingsAmong} from './settings.js';
import {splitHeading} from './typed.js';
import {type Setting, surelySets} from './vocabulary.js';

// Loose text has no header to vouch for its lines. One list of words and one rule of shape find those that may be nobody.

const LABEL_AND_NUMBER = new RegExp(
	`^[\\s,;|]*(\\p{L}[\\p{L} _-]{0,30}?)[\\s:=,;|]+"?(\\d[\\d.,]*?(?: ?${UNIT})?)(?: people)?[\\s",;|.]*$`,
	'iu',
);
const NUMBER_WORD =
	/\b(?:three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|(?:twen|thir|for|fif|six)ty|dozen)\b/i;
const LONGEST_LINE = 400;
const MOST_LISTED = 50;

/** `labelled` is "NAME: TIME", and `sentence` is any line with more words than a name and a time. */
function shapeOf(written: string): 'plain' | 'labelled' | 'sentence' {
	const line = written.replace(/(?<=\d)[.,](?=\d)|^\s*\d+[.)] |"[^"]*"/g, '');
	const [, before = '', after = ''] = /^(\D*)\d(?:.*\d)?(\D*)$/.exec(line) ?? [];
	const isSeveralPeople = /\d.*[,;=:].*\d|\t/.test(line) && !/[.?!]\s*$/.test(line);
	const isPerson = TAKES.test(before) && !/\?\s*$/.test(after);
	if (isSeveralPeople || isPerson || hasOnlyNumbers(asBareList(written, true))) return 'plain';
	const rest = after.replace(new RegExp(`^ ?${UNIT}(?!\\p{L})`, 'iu'), '');
	const runsOn = /\p{L}.*[ ([]$/u.test(before) && /^ .*\p{L}/u.test(rest) && !/\d.* \d/.test(line);
	const endsAsProse =
		/(?:\p{L}+ ){3}/u.test(line) &&
		(/[.?!]\s*$/.test(after) || / (?:in|is|are|of|for|at|within) $/.test(before));
	if (runsOn || endsAsProse) return 'sentence';
	return /^\D+[:=] *\d[^:=]*$/.test(line) ? 'labelled' : 'plain';
}

/** The rule of shape: a sentence is odd unless most lines are sentences, and a label is odd above or below plainer lines. */
function oddLines(lines: readonly string[], numbered: readonly number[]): number[] {
	const shapes = numbered.map((index) =>
		lines[index].length > LONGEST_LINE ? 'plain' : shapeOf(lines[index]),
	);
	const sentences = shapes.filter((shape) => shape === 'sentence').length;
	const labelled = shapes.filter((shape) => shape === 'labelled').length;
	const [first, last] = [shapes.indexOf('plain'), shapes.lastIndexOf('plain')];
	return numbered.filter((_, place) =>
		shapes[place] === 'sentence'
			? 2 * sentences <= shapes.length
			: shapes[place] === 'labelled' && 2 * labelled < shapes.length && (place < first || place > last),
	);
}

/** Whether a line that will be skipped is a sentence with a number in it. One torch and a bridge for two change nothing. */
export function mayBeRule(line: string): boolean {
	const isSentence = /[.?!]\W*$|(?:\S+ +){4}|bridge|at (?:once|a time)/i.test(line.slice(0, LONGEST_LINE));
	return isSentence && (NUMBER_WORD.test(line) || /\b(?:[3-9]|\d\d)\b/.test(line));
}

const ADVICE: Record<Setting | 'rule', string> = {
	capacity: 'may be the capacity: if so, name it "capacity"',
	limit: 'may be the time limit: if so, name it "limit"',
	other: 'may be a title, a total or a rule: if so, start it with #',
	rule: 'may state a rule: give the capacity with --capacity, or start it with #',
};

/** Reads and blanks the settings, and asks once about every line in doubt. The rows under a header are never in doubt. */
export function takeSettings(
	lines: string[],
	header: HeaderLine | undefined,
	reader: Reader,
	settings: Settings,
): Settings {
	const isRow = (index: number): boolean =>
		!!header && index >= header.at && lines[index].includes(header.delimiter);
	const loose = [...lines.keys()].filter((index) => lines[index] && !isRow(index));
	const numbered = loose.filter((index) => /\d/.test(lines[index]));
	const titlesEnd =
		header?.at ??
		lines.slice(0, MOST_TITLES).findIndex((line) => !/\d/.test(line) && splitHeading(line).length > 1);
	const matches = lines.map((line) => (line.length < 80 ? LABEL_AND_NUMBER.exec(line) : null));
	const labels = matches.map((match) => match?.[1].split(TAKES)[0] ?? '');
	// "time: 5" is no setting when it is the only number.
	const suspects = settingsAmong(
		numbered.length === 1 && !header ? [] : loose.map((index) => labels[index]).filter(Boolean),
	);
	const unsuspected = header ? [] : numbered.filter((index) => !suspects.has(labels[index]));
	const odd = new Set(oddLines(lines, unsuspected));

	const doubts: {kind: Setting | 'rule'; text: string}[] = [];
	for (const [index, line] of lines.entries()) {
		const label = reader.settings === 'no' ? undefined : labels[index];
		const sure = label && surelySets(label);
		if (!sure && (!line || isRow(index))) continue;
		const kind = sure || (label !== undefined && (suspects.get(label) ?? (odd.has(index) && 'other')));
		const isHeading = index === loose[0] && /^(?:class|year|week)$/i.test(label ?? '');
		const isSkipped = index < titlesEnd || !/\d/.test(line);
		const isSettled = (kind === 'capacity' || odd.has(index)) && reader.capacity === Number(/\d+/.exec(line));
		const place = `Line ${lineNumber(index, reader)}`;
		const ask = (kind: Setting | 'rule'): number =>
			doubts.push({kind, text: `${place}, ${quoted(line.trim())}, ${ADVICE[kind]}.`});
		if (!kind || (kind === 'other' && isSkipped)) {
			if (isSkipped && reader.capacity === undefined && mayBeRule(line)) ask('rule');
		} else if (sure || isHeading || isSettled || reader.settings === 'yes') {
			applySetting(settings, kind, {place, time: matches[index]?.[2] ?? ''}, reader);
			lines[index] = '';
		} else ask(kind);
	}
	if (doubts.length === 0) return settings;
	const forAll = doubts.some(({kind}) => kind !== 'rule')
		? ' Put a name in quotes to keep a person. Or use --settings no if all of these are people, or --settings yes if none is.'
		: '';
	const questions = doubts.slice(0, MOST_LISTED).map(({text}) => text);
	throw new InputError(questions.join(' ') + forAll);
}

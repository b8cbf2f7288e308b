import fc from 'fast-check';
import wrapAnsi from 'wrap-ansi';
import {NAMES, oneOf, sometimes} from '../support/lists.js';
import {anyData, anyTable, writeData, writeTable} from './structured.js';
import {anyFinish, finish} from './variations.js';

// Makes a puzzle, and tells it as a person might: as a run of times, in sentences or in a paragraph, with a
// story before it and a question after it. In the phrases below, % stands for a name and # for a number.

const DESCRIPTIONS = [
	'the captain',
	'the cook',
	'my sister',
	'the old man',
	'Person A',
	'Person B',
	'the boy',
];
const UNITS = [
	...[' min', 'min', ' mins', ' minutes', ' minutes', ' min.', 'm'].map((word) => ({word, unit: 'minutes'})),
	...[' s', 's', ' sec', ' seconds'].map((word) => ({word, unit: 'seconds'})),
	...[' hours', 'h'].map((word) => ({word, unit: 'hours'})),
];
const LEADS = [
	'',
	'',
	'Times: ',
	'They take ',
	'Their crossing times are ',
	'Times for each person: ',
	'They can cross in ',
	'They need ',
];
const PEOPLE = [
	'% #',
	'%: #',
	'%=#',
	'% - #',
	'% (#)',
	'% takes #',
	'% needs #',
	'% takes # to cross',
	'% can cross in #',
	'% crosses the bridge in #',
	'it takes % #',
	'# for %',
];
const GREETINGS = ['Hi all,', 'Hello!', 'Dear Sam,', 'Hey guys', 'ok so', 'Quick question:', 'Good Morning'];
const TITLES = [
	'Night walk',
	'The Bridge at Night',
	'Crossing times:',
	"Times at St Mary's",
	'Times for group H',
	'# Homework',
	'First boat',
	'Year 6',
];
const STORIES = [
	'It is night, and the bridge is old.',
	'Some friends must cross a narrow bridge at night. They have one torch.',
	'A family comes to a river in the dark. A pair walks at the pace of the slower one.',
	'I saw this riddle in an interview and I am stuck.',
];
const HEADINGS = ['Slow:', 'Slow walkers', 'Second boat', 'The slow ones:', '-- slow --', 'Kids'];
const QUESTIONS = [
	'What is the shortest time?',
	'How fast can they all cross?',
	'whats the fastest',
	'how long',
	'Find the minimum time.',
	'any ideas',
	'one lamp',
	'One torch.',
	'Help!',
	'solve it',
];
const SIGN_OFFS = [
	'Thanks',
	'Best Regards',
	'Kind regards',
	'Many Thanks',
	'Thanks in advance',
	'Best wishes,\nJo',
	'Have Fun',
	'Sent from my phone',
];
const CAPACITIES = ['capacity #', 'Capacity: #', 'The bridge holds # people.', '# at a time', 'max #', ''];
const LIMITS = [
	'limit #',
	'Time limit: #',
	'The torch lasts #.',
	'Lamp #',
	'Can they do it in #?',
	'The battery runs out after #.',
	'',
];

const seldom = (arbitrary) => fc.oneof({arbitrary: fc.constant(undefined), weight: 3}, arbitrary);
const anySetting = (value, phrases) =>
	seldom(fc.record({value, phrase: oneOf(phrases), hasFlag: fc.boolean(), isFirst: fc.boolean()}));

const anyProse = fc.record({
	layout: oneOf(['run', 'run', 'clauses', 'clauses', 'sentences', 'lines']),
	lead: oneOf(LEADS),
	person: oneOf(PEOPLE),
	joint: oneOf([', ', ', ', '; ', ' and ', ' ', ',']),
	lastJoint: sometimes(oneOf([' and ', ', and ', ' & '])),
	heading: seldom(oneOf(HEADINGS)),
	width: seldom(fc.integer({min: 50, max: 80})),
});

export const anyText = fc.record({
	names: oneOf([...NAMES, NAMES[0], NAMES[0], DESCRIPTIONS]).chain((names) =>
		fc.shuffledSubarray(names, {minLength: 3, maxLength: 6}),
	),
	times: fc.array(fc.oneof({arbitrary: fc.integer({min: 1, max: 25}), weight: 12}, oneOf([1.5, 90, 120])), {
		minLength: 6,
		maxLength: 6,
	}),
	isRising: fc.boolean(),
	unit: oneOf(UNITS),
	unitOn: oneOf(['each', 'last', 'none']),
	body: fc.oneof({arbitrary: anyProse, weight: 4}, anyTable, anyData),
	greeting: seldom(oneOf(GREETINGS)),
	title: seldom(oneOf(TITLES)),
	story: seldom(oneOf(STORIES)),
	question: sometimes(oneOf(QUESTIONS)),
	signOff: seldom(oneOf(SIGN_OFFS)),
	capacity: anySetting(fc.integer({min: 2, max: 4}), CAPACITIES),
	limit: anySetting(fc.integer({min: 10, max: 60}), LIMITS),
	gap: oneOf([' ', '\n', '\n\n']),
	finish: anyFinish,
});

const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

function writeProse({layout, lead, person, joint, lastJoint = joint, heading}, names, times) {
	const joined = (items) => items.slice(0, -1).join(joint) + lastJoint + items.at(-1);
	const people = names.map((name, place) => person.replace('%', name).replace('#', times[place]));
	if (layout === 'run') return lead + joined(times);
	if (layout === 'clauses') return joined(people);
	if (layout === 'sentences') return people.map(capitalised).join('. ');
	return (heading ? people.toSpliced(2, 0, heading) : people).join('\n');
}

/** Puts the greeting, the story, the settings and the question around the people. */
function withSurroundings(people, text, unitWord) {
	const {body, greeting, title, story, question, signOff, capacity, limit} = text;
	const isBlock = body.layout === 'lines' || body.layout === 'table';
	const gap = isBlock && text.gap === ' ' ? '\n' : text.gap;
	const settings = (isFirst) =>
		[capacity, limit]
			.filter((setting) => setting?.isFirst === isFirst)
			.map((setting) => setting.phrase.replace('#', setting.value + (setting === limit ? unitWord : '')));
	const sentences = [story, ...settings(true), people, ...settings(false), question].filter(Boolean);
	const needsStop = (sentence, place) =>
		gap === ' ' && place < sentences.length - 1 && !/[.?!]$/.test(sentence);
	const paragraph = sentences
		.map((sentence, place) => sentence + (needsStop(sentence, place) ? '.' : ''))
		.join(gap);
	const wrapped = body.width && !isBlock ? wrapAnsi(paragraph, body.width) : paragraph;
	const opening =
		greeting && greeting + (title || isBlock || greeting === 'Dear Sam,' || capacity ? '\n' : gap);
	return [opening, title && `${title}\n`, wrapped, signOff && `${gap === ' ' ? '\n' : gap}${signOff}`].join(
		'',
	);
}

/** Leaves out the parts that would give the text a second meaning, which a reader could take as well as the first. */
function withOneMeaning(text) {
	const {body, names, capacity, unitOn} = text;
	const hasCapitals = text.finish.letterCase === 'kept' && names.every((name) => !/^\p{Ll}/u.test(name));
	// "Slow:" among "Ida: 2", and "second boat" among "the cook 2", are written as a person with no time is.
	const isHeadingLikePerson =
		body.heading === 'Slow:' ? body.person.includes(':') : body.heading === 'Second boat' && !hasCapitals;
	// Wrapping may make "Ida 2,Jon 3" look like a row, a lone "seconds" like a remark, and half a name like a person.
	const mayWrap =
		body.joint?.length > 1 && (body.layout === 'run' || (unitOn !== 'last' && !names.join('').includes(' ')));
	return {
		...text,
		// Where no name has a capital of its own, "max 2" may be a person.
		capacity: capacity?.phrase === 'max #' && !hasCapitals ? undefined : capacity,
		body: {
			...body,
			heading: isHeadingLikePerson ? undefined : body.heading,
			width: mayWrap ? body.width : undefined,
			// "8,9 and 11" may be two times.
			lastJoint: body.joint === ',' && names.length === 3 ? undefined : body.lastJoint,
		},
	};
}

/** Writes one value of `anyText` as a case. */
export function writeText(drawn) {
	const text = withOneMeaning(drawn);
	const {names, body, unit, unitOn, capacity, limit} = text;
	const unsorted = text.times.slice(0, names.length);
	const times = text.isRising ? unsorted.toSorted((one, other) => one - other) : unsorted;
	const hasUnit = (place) => unitOn === 'each' || (unitOn === 'last' && place === times.length - 1);
	const written = times.map((time, place) => time + (hasUnit(place) ? unit.word : ''));
	const flagOf = (setting) => (setting?.hasFlag || setting?.phrase === '' ? setting.value : undefined);
	const meant = {
		times,
		names: body.layout === 'run' || body.shape === 'times' ? undefined : names,
		capacity: capacity?.value ?? 2,
		limit: limit?.value ?? null,
		unit: unitOn === 'none' ? 'minutes' : unit.unit,
	};
	const write = body.layout === 'table' ? writeTable : writeProse;
	const whole =
		body.layout === 'data'
			? writeData(body, meant)
			: withSurroundings(write(body, names, written), text, unitOn === 'none' ? '' : unit.word);
	return {
		text: finish(whole, {...text.finish, ...(body.layout === 'data' && {hasFullStop: false})}),
		options: {capacity: flagOf(capacity), limit: flagOf(limit)},
		meant,
	};
}

import {writeFileSync} from 'node:fs';
import {parseArgs} from 'node:util';
import fc from 'fast-check';
import {anyList, writeList} from '../support/lists.js';
import {isRight, labelledCases, rightPart} from './meaning.js';
import {readerOfRelease, readerOfWorkingTree} from './readers.js';
import {textsInTests} from './test-texts.js';
import {anyText, writeText} from './texts.js';
import {anyVariation, vary} from './variations.js';

// `npm run compare-readings` gives the same texts to the releases and to the working tree, and lists what they
// read differently. docs/internals/architecture.md says how to use it.

/** Oldest first. */
const RELEASES = ['c285d9c', 'e063db2', '923ac9a'];
const COUNTS = {texts: 20_000, lists: 3000, variations: 3, fixture: 2000};
const VERDICTS = ['FAULT', 'KNOWN MISS', 'meaning unknown', 'no fault'];
const FIXTURE = 'test/fixtures/read-by-releases.jsonl';

const {values: flags} = parseArgs({options: {save: {type: 'boolean'}, show: {type: 'string', default: '8'}}});
const seed = Number(process.env.SEED ?? 17);
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, {seed, numRuns, unbiased: true});
const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

function allCases(readNow, releases) {
	// A test pads the labelled cases with white space. Their labels still hold, whatever the releases made of them.
	const keyOf = ({text, options}) =>
		JSON.stringify([
			text
				.split(/[\r\n]+/)
				.map((line) => line.trimEnd())
				.filter(Boolean),
			options,
		]);
	const labels = new Map(labelledCases().map((one) => [keyOf(one), one]));
	// The tests pin how the working tree reads their texts. One that it refuses still has a meaning if every
	// release agrees on one.
	const withMeaning = ({text, options}) => {
		const labelled = labels.get(keyOf({text, options}));
		if (labelled) return {...labelled, text};
		const [first, ...rest] = releases.map((read) => read(text, options));
		const agreed = rest.every((reading) => same(reading, first)) ? first : undefined;
		return {text, options, meant: readNow(text, options) ?? agreed};
	};
	const distinct = (cases) => [
		...new Map(cases.map((one) => [JSON.stringify([one.text, one.options]), one])).values(),
	];
	const known = distinct([...textsInTests().map(withMeaning), ...labelledCases()]);
	const variations = sample(anyVariation, known.length * COUNTS.variations);
	return distinct([
		...variations.map((variation, place) => vary(known[place % known.length], variation)),
		...sample(anyList, COUNTS.lists).map((list) => ({...writeList(list), options: {}})),
		...sample(anyText, COUNTS.texts).map(writeText),
		...known,
	]);
}

/** How the working tree's reading differs from an earlier one, if it does. */
function changeFrom(before, now) {
	if (same(before, now)) return undefined;
	return now ? (before ? 'read differently' : 'accepted') : 'refused';
}

function judge({text, options, meant, missed}, readNow, releases) {
	const now = readNow(text, options);
	const before = releases.map((read) => read(text, options));
	const promised = before.map((reading) => rightPart(reading, meant));
	const lostSince = promised.findLastIndex((part) => part && !isRight(now, part));
	const isNewMisread = meant !== undefined && now && !before.at(-1) && !rightPart(now, meant);
	// A text is listed against the release whose reading was lost, or else against the last release.
	const change = changeFrom(before.at(lostSince), now);
	return {
		text,
		options,
		meant,
		now,
		before,
		promised,
		lostSince,
		isFault: lostSince >= 0 || (isNewMisread && !missed),
		isKnownMiss: isNewMisread && missed,
		change,
	};
}

function describe(reading) {
	if (!reading) return 'refused';
	const {times, names, capacity, limit, unit} = reading;
	const people = times.map((time, place) => (names ? `${names[place]}=${time}` : time));
	return [people.join(' '), `capacity ${capacity}`, limit && `limit ${limit}`, unit]
		.filter(Boolean)
		.join(', ');
}

function printCounts(results) {
	const count = (test) => results.filter(test).length;
	const rows = RELEASES.map((release, place) => {
		const changed = (change) => count(({before, now}) => changeFrom(before[place], now) === change);
		const columns = {
			'read rightly': count(({promised}) => promised[place]),
			'of those, lost': count(({promised, now}) => promised[place] && !isRight(now, promised[place])),
			'now refused': changed('refused'),
			'now read differently': changed('read differently'),
			'now accepted': changed('accepted'),
		};
		return [release, columns];
	});
	console.log(
		`${results.length} texts, of which the working tree reads ${count(({now, meant}) => rightPart(now, meant))} rightly.`,
	);
	console.table(Object.fromEntries(rows));
}

function verdictOn({isFault, isKnownMiss, meant}) {
	if (isFault) return 'FAULT';
	if (isKnownMiss) return 'KNOWN MISS';
	return meant === undefined ? 'meaning unknown' : 'no fault';
}

/** Prints the shortest texts that changed in this way, in the order of VERDICTS. */
function printGroup(results, change) {
	const priority = (result) => VERDICTS.indexOf(verdictOn(result));
	const group = results
		.filter((result) => result.change === change)
		.toSorted((one, other) => priority(one) - priority(other) || one.text.length - other.text.length);
	console.log(
		`\nNow ${change}: ${group.length}, of which ${group.filter(({isFault}) => isFault).length} are faults.`,
	);
	for (const result of group.slice(0, Number(flags.show))) {
		const {text, options, now, before, lostSince} = result;
		console.log(`  ${JSON.stringify(text)} ${JSON.stringify(options).replace('{}', '')}`);
		console.log(
			`    ${verdictOn(result)}. ${RELEASES.at(lostSince)}: ${describe(before.at(lostSince))}. Now: ${describe(now)}.`,
		);
	}
}

function saveFixture(results) {
	const promises = results.flatMap(({text, options, promised}) =>
		promised.some(Boolean) ? JSON.stringify({text, options, meant: Object.assign({}, ...promised)}) : [],
	);
	const size = {minLength: COUNTS.fixture, maxLength: COUNTS.fixture};
	writeFileSync(FIXTURE, `${sample(fc.subarray(promises, size), 1)[0].join('\n')}\n`);
	console.log(`\nSaved ${COUNTS.fixture} texts in ${FIXTURE}.`);
}

const releases = [];
for (const commit of RELEASES) releases.push(await readerOfRelease(commit));
const readNow = await readerOfWorkingTree();
const results = allCases(readNow, releases).map((one) => judge(one, readNow, releases));
printCounts(results);
for (const change of ['refused', 'read differently', 'accepted']) printGroup(results, change);
if (flags.save) saveFixture(results);
const faults = results.filter(({isFault}) => isFault).length;
console.log(
	`\nFaults: ${faults}. A fault is a text that a release read rightly and is lost, or one that is newly misread.`,
);
if (faults > 0) process.exitCode = 1;

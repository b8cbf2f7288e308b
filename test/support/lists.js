import fc from 'fast-check';
import iconv from 'iconv-lite';

// Makes a puzzle, and writes it down as a person might: as a typed list, on one line, or as a table.

export const NAMES = [
	'Ida Jon Kit Lou Ann Bo Max Eve Sam Zoë Will May',
	'Christopher Alexandra Maximilian Elizabeth Sebastian Bartholomew Grandmother Granddaughter Konstantinos',
	"Mary_Jane Jean-Luc O'Neil Anna_Maria Uncle_Bob José_García Aunt_Philippa Lars_van_Dam Björn Oluwaseun",
	'ida jon kit lou grandma mum dad christopher alexandra',
	'Аня Борис Владислава Дмитрий Екатерина Иван_Петров Γιώργος Ελένη Αλέξανδρος',
	'太郎 花子 哥哥 姐姐 さくら 민준 서연 أحمد فاطمة דוד राहुल สมชาย',
].map((names) => names.split(' ').map((name) => name.replaceAll('_', ' ')));

/** % stands for the name, and # for the time. */
const SIGNS = [
	'% #',
	'%: #',
	'%:#',
	'%=#',
	'% = #',
	'% - #',
	'% – #',
	'% (#)',
	'% -> #',
	'% takes #',
	'%: Takes #',
];
const UNITS = ['', '', ' min', 'min', ' minutes', ' mins', ' s', ' seconds'];
/** # stands for the number of the line. */
const BULLETS = ['', '', '', '- ', '* ', '• ', '  ', '#. ', '#) '];
const JOINTS = [', ', '; ', ' / ', ' and '];
const DELIMITERS = [',', ', ', ';', '\t', '|', ' | '];
const TITLES = [
	'Night walk',
	'Bridge puzzle',
	'Our team',
	'Crossing times:',
	'People:',
	'The Bridge at Night',
];
const REMARKS = [
	'She is quick.',
	'Slow walkers',
	'(the slow ones)',
	'Note: it is dark',
	'Good luck!',
	'# checked',
];
const HEADINGS = [
	['Adults:', 'Children:'],
	['Fast:', 'Slow:'],
	['Team A:', 'Team B:'],
	['Quick walkers', 'Slow walkers'],
	['=== Front ===', '=== Rear ==='],
	['**Morning**', '**Evening**'],
	['Adults', 'Kids'],
];
const ENCODINGS = {
	'utf-8': (text) => Buffer.from(text),
	'utf-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
	'utf-16le': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
	'utf-16be': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
	'windows-1252': (text) => (/[^\0-\xff–•]/.test(text) ? Buffer.from(text) : iconv.encode(text, 'cp1252')),
};

export const oneOf = (choices) => fc.constantFrom(...choices);
export const sometimes = (arbitrary) => fc.option(arbitrary, {nil: undefined, freq: 2});
/** Something that goes between the people, after as many of them as `place` says. */
const anywhere = (value) => sometimes(fc.record({value, place: fc.nat(8)}));

export const anyList = fc.record({
	names: oneOf(NAMES).chain((names) => fc.shuffledSubarray(names, {minLength: 3, maxLength: 8})),
	times: fc.array(
		fc.oneof({arbitrary: fc.integer({min: 1, max: 60}), weight: 5}, oneOf([0.5, 1.5, 2.25, 120])),
		{minLength: 8, maxLength: 8},
	),
	layout: oneOf(['one line', 'lines', 'lines', 'table']),
	sign: oneOf(SIGNS),
	unit: oneOf(UNITS),
	bullet: oneOf(BULLETS),
	joint: oneOf(JOINTS),
	delimiter: oneOf(DELIMITERS),
	header: sometimes(
		oneOf([
			['Name', 'Time'],
			['person', 'crossing time'],
		]),
	),
	isTimeFirst: fc.boolean(),
	title: sometimes(oneOf(TITLES)),
	headings: sometimes(oneOf(HEADINGS)),
	remark: anywhere(oneOf(REMARKS)),
	capacity: anywhere(fc.integer({min: 2, max: 5})),
	limit: anywhere(fc.integer({min: 10, max: 200})),
	settingSign: oneOf([' ', ': ', '=']),
	blankLines: oneOf(['nowhere', 'above headings', 'everywhere']),
	lineEnd: oneOf(['\n', '\r\n', '\r']),
	endsLastLine: fc.boolean(),
	encoding: oneOf(Object.keys(ENCODINGS)),
});

function rowOf(cells, {delimiter, isTimeFirst}) {
	const row = (isTimeFirst ? cells.toReversed() : cells).join(delimiter);
	return delimiter === ' | ' ? `| ${row} |` : row;
}

function personOf(name, time, place, list) {
	if (list.layout === 'table') return rowOf([name, time], list);
	const bullet = list.layout === 'lines' ? list.bullet.replace('#', place + 1) : '';
	return bullet + list.sign.replace('%', name).replace('#', time).trim();
}

/**
 * The list as the `bytes` of a file and as `text`, and the puzzle that is `meant`. With `gap`, the time of the
 * person at `gap.place` is replaced by `gap.text`, and `gapLine` is the number of that person's line.
 */
export function writeList(list, gap) {
	const {names, layout, headings, title, header, unit} = list;
	const times = list.times.slice(0, names.length);
	const setting = (label, {value, place} = {}, after = '') => ({
		place,
		text: value && label + list.settingSign + value + after,
	});
	const settings = [setting('capacity', list.capacity), setting('limit', list.limit, unit)];
	const remarks = [{place: list.remark?.place, text: list.remark?.value}];
	const at = (extras, place) =>
		extras.filter((extra) => extra.text && Math.min(extra.place, names.length) === place);

	const people = names.map((name, place) => ({
		text: personOf(name, place === gap?.place ? gap.text : times[place] + unit, place, list),
		hasGap: place === gap?.place,
	}));
	const withExtras = (extras) => [
		...people.flatMap((person, place) => {
			const heading = layout !== 'one line' && headings?.[[0, 2].indexOf(place)];
			return [...at(extras, place), ...(heading ? [{text: heading, isHeading: true}] : []), person];
		}),
		...at(extras, names.length),
	];
	const oneLine = {
		text: withExtras(settings)
			.map(({text}) => text)
			.join(list.joint),
		hasGap: Boolean(gap),
	};
	const lines = [
		...(title ? [{text: title}] : []),
		...(layout === 'table' && header ? [{text: rowOf(header, list)}] : []),
		...(layout === 'one line'
			? [oneLine, ...remarks.filter(({text}) => text)]
			: withExtras([...settings, ...remarks])),
	].flatMap((line, place) => {
		const isSetOff =
			list.blankLines === 'everywhere' || (list.blankLines === 'above headings' && line.isHeading);
		return place > 0 && isSetOff ? [{text: ''}, line] : [line];
	});

	const text = lines.map((line) => line.text).join(list.lineEnd) + (list.endsLastLine ? list.lineEnd : '');
	return {
		text,
		bytes: ENCODINGS[list.encoding](text),
		meant: {names, times, capacity: list.capacity?.value ?? 2, limit: list.limit?.value},
		gapLine: lines.findIndex((line) => line.hasGap) + 1,
	};
}

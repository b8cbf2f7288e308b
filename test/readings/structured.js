import fc from 'fast-check';
import {dump} from 'js-yaml';
import {oneOf, sometimes} from '../support/lists.js';

// Writes a puzzle as a table, or as data: JSON, YAML or a JavaScript object.

export const anyTable = fc.record({
	layout: fc.constant('table'),
	style: oneOf([',', ',', ', ', ';', '\t', '   ', 'markdown', 'database']),
	header: sometimes(
		oneOf([
			['Name', 'Time'],
			['name', 'time'],
			['Person', 'Crossing time'],
			['Who', 'Time for group S'],
		]),
	),
	order: oneOf(['name first', 'name first', 'time first', 'sideways']),
});

export function writeTable({style, header, order}, names, times) {
	const upright = [...(header ? [header] : []), ...names.map((name, place) => [name, times[place]])];
	const rows = {
		'name first': upright,
		'time first': upright.map((row) => row.toReversed()),
		sideways: [0, 1].map((column) => upright.map((row) => row[column])),
	}[order];
	const ruled = (lines, rule) => lines.toSpliced(1, 0, rule).join('\n');
	if (style === 'markdown')
		return ruled(
			rows.map((row) => `| ${row.join(' | ')} |`),
			`|${'---|'.repeat(rows[0].length)}`,
		);
	if (style !== 'database') return rows.map((row) => row.join(style)).join('\n');
	const lines = rows.map((row) => ` ${row.join(' | ')}`);
	return `${ruled(lines, '------+-----')}\n(${rows.length - 1} rows)`;
}

export const anyData = fc.record({
	layout: fc.constant('data'),
	language: oneOf(['json', 'indented json', 'yaml', 'yaml in braces', 'javascript', 'javascript']),
	shape: oneOf(['times', 'records', 'map', 'groups']),
	keys: oneOf([
		['name', 'time'],
		['Name', 'Time'],
		['person', 'duration'],
	]),
	isWrapped: fc.boolean(),
	quote: oneOf(["'", '"']),
	colon: oneOf([':', ': ']),
	comma: oneOf([',', ', ', ',\n  ']),
	hasLastComma: fc.boolean(),
});

function asJavaScript(value, style) {
	const {quote, colon, comma, hasLastComma} = style;
	const joined = (items) => items.join(comma) + (hasLastComma ? ',' : '');
	if (typeof value === 'number') return String(value);
	if (typeof value === 'string') return value.includes("'") ? `"${value}"` : quote + value + quote;
	if (Array.isArray(value)) return `[${joined(value.map((item) => asJavaScript(item, style)))}]`;
	const keyOf = (key) => (/^\p{L}+$/u.test(key) ? key : asJavaScript(key, style));
	return `{${joined(Object.entries(value).map(([key, inner]) => keyOf(key) + colon + asJavaScript(inner, style)))}}`;
}

export function writeData(style, {names = [], times, capacity, limit, unit}) {
	const [nameKey, timeKey] = style.keys;
	const records = names.map((name, place) => ({[nameKey]: name, [timeKey]: times[place]}));
	const map = Object.fromEntries(names.map((name, place) => [name, times[place]]));
	const settings = {
		...(capacity > 2 && {capacity}),
		...(limit && {limit}),
		...(unit !== 'minutes' && {unit}),
	};
	const isWrapped = style.isWrapped || Object.keys(settings).length > 0;
	const value = {
		times: isWrapped ? {times, ...settings} : times,
		records: isWrapped ? {people: records, ...settings} : records,
		map: style.isWrapped ? {...settings, people: map} : {...map, ...settings},
		groups: {adults: records.slice(0, 2), kids: records.slice(2), ...settings},
	}[style.shape];
	if (style.language === 'javascript') return asJavaScript(value, style);
	if (style.language.endsWith('json')) return JSON.stringify(value, null, style.language === 'json' ? 0 : 2);
	return dump(value, {flowLevel: style.language === 'yaml' ? -1 : 1}).trimEnd();
}

import {InputError} from '../../../puzzle/errors.js';
import {checkHeadcount} from '../../../puzzle/limits.js';
import type {PuzzleDraft} from '../../../puzzle/puzzle.js';
import {listed, quoted} from '../../../puzzle/text.js';
import {checkNoSpeed, isAmount, timesOf, weightsOf} from '../amounts.js';
import {NESTED, type Options, type Row} from '../reading.js';
import {type FileSettings, sift, storeSetting} from '../settings.js';
import {
	certainSetting,
	isNameHeading,
	isSideWord,
	isTimeHeading,
	isTotal,
	isWeightHeading,
	plainWords,
	possibleSetting,
	remedyFor,
} from '../vocabulary.js';

export type ColumnOptions = Options<
	'decimal' | 'settings' | 'capacity' | 'timeColumn' | 'nameColumn' | 'wantsWeights'
>;

/** Rows of people. `rowWord` says how messages point at one: "Line 3" or "Person 3". */
export type Table = {
	header: string[];
	rows: readonly Row[];
	rowWord: string;
	usualMark: '.' | ',';
	/** Whether the rows are the items of a JSON or YAML list. Each is then a person, whatever its name. */
	isKeyed?: boolean;
};

const MOST_COLUMNS = 1000;

function columnsOf({header, rows}: Table): number[] {
	const width = rows.reduce((most, row) => Math.max(most, row.cells.length), header.length);
	if (width > MOST_COLUMNS)
		throw new InputError(`The table has ${width} columns; the limit is ${MOST_COLUMNS}.`);
	return Array.from({length: width}, (_, column) => column);
}

function describe({header}: Table, columns: readonly number[]): string {
	const nameOf = (column: number): string => (header[column] ? quoted(header[column]) : String(column + 1));
	return listed(columns.slice(0, 6).map(nameOf));
}

function namedColumn(table: Table, wanted: string, flag: string): number {
	const byName = table.header.findIndex((heading) => plainWords(heading) === plainWords(wanted));
	const column = byName >= 0 ? byName : Number(wanted) - 1;
	const columns = columnsOf(table);
	if (columns.includes(column)) return column;
	throw new InputError(
		`${flag}: there is no column ${quoted(wanted)}. The columns are ${describe(table, columns)}.`,
	);
}

function findTimeColumn(table: Table, options: ColumnOptions): number {
	if (options.timeColumn !== undefined) return namedColumn(table, options.timeColumn, '--time-column');
	const {header, rows} = table;
	const hasOtherUse = (heading = ''): boolean =>
		Boolean(certainSetting(heading) || (options.wantsWeights && isWeightHeading(heading)));
	const columns = columnsOf(table).filter((column) => !hasOtherUse(header[column]));
	const hasNumbers = (column: number): boolean => rows.some((row) => isAmount(row.cells[column] ?? ''));
	const headed = columns.filter((column) => isTimeHeading(header[column] ?? ''));
	if (headed.length === 1) return headed[0];

	const candidates = (headed.length > 0 ? headed : columns).filter(hasNumbers);
	if (candidates.length === 0)
		throw new InputError('No column holds times. Give each person a time, in digits.');
	if (candidates.length > 1) {
		throw new InputError(
			`Columns ${describe(table, candidates)} each hold numbers.`,
			'Choose the times with --time-column, by name or number.',
		);
	}
	const [column] = candidates;
	if (!header[column] || headed.length > 0) return column;
	const name = describe(table, candidates);
	const isSpeed = /\b(?:speeds?|velocity|rate)\b/.test(plainWords(header[column]));
	if (isSpeed && table.isKeyed) {
		throw new InputError(
			'A speed is not a time.',
			`If ${name} holds each person's time, say so with --time-column ${name}.`,
		);
	}
	options.notice(
		`Column ${name} was read as the times.${isSpeed ? ' A speed is not a time.' : ''}`,
		'Use --time-column to choose another.',
	);
	return column;
}

function findNameColumn(table: Table, timeColumn: number, options: ColumnOptions): number | undefined {
	if (options.nameColumn !== undefined) return namedColumn(table, options.nameColumn, '--name-column');
	const heading = (column: number): string => plainWords(table.header[column] ?? '');
	const columns = columnsOf(table).filter((column) => column !== timeColumn);
	const hasWords = (column: number): boolean =>
		table.rows.some(({cells}) => cells[column] && cells[column] !== NESTED && !isAmount(cells[column]));
	const isAside = (words: string): boolean =>
		/^(?:notes?|comments?|remarks?|units?)$/.test(words) || isSideWord(words);
	const worded = columns.filter((column) => !isAside(heading(column)) && hasWords(column));
	const called = columns.find((column) => heading(column) === 'name');
	return called ?? worded.find((column) => isNameHeading(heading(column))) ?? worded[0];
}

/** Handles a spare column: reads it if it repeats one setting on every row, or else says it was not read. */
function accountForColumn(
	table: Table,
	column: number,
	settings: FileSettings,
	options: ColumnOptions,
): void {
	const heading = table.header[column] ?? '';
	const name = `Column ${describe(table, [column])}`;
	const values = [...new Set(table.rows.map(({cells}) => cells[column]).filter(Boolean))];
	const kind = certainSetting(heading);
	const isOneNumber = values.length === 1 && isAmount(values[0]);
	const mayBeCapacity = possibleSetting(heading) === 'capacity' && (kind ? values.length > 0 : isOneNumber);
	if (kind === 'capacity' && options.capacity !== undefined) return;
	if (kind && isOneNumber) storeSetting(settings, kind, {place: name, time: values[0]}, options);
	else if (mayBeCapacity && options.capacity === undefined)
		throw new InputError(`${name} may hold the capacity.`, 'Give the capacity with --capacity.');
	else if (/^units?$/i.test(heading)) {
		if (new Set(values.map((unit) => unit[0].toLowerCase())).size > 1)
			throw new InputError(`${name} mixes units. Give every time in one unit.`);
		options.units.headings.push(`unit ${values[0] ?? ''}`);
	} else if (!/^id$/i.test(heading) && values.some((value, place) => Number(value) !== place + 1))
		options.notice(`${name} was not read.`, remedyFor(heading));
}

/** Finds which columns hold the times, names and weights, and reads a person from each row. */
export function readColumns(table: Table, options: ColumnOptions): PuzzleDraft {
	const {header, rows, rowWord, usualMark, isKeyed} = table;
	if (rows.length === 0) return {times: []};
	checkHeadcount(rows.length);
	const overlong = header.length > 0 && rows.find(({cells}) => cells.slice(header.length).some(isAmount));
	if (overlong)
		throw new InputError(
			`${rowWord} ${overlong.line} has more cells than the header. Put quotes around a value that contains a comma.`,
		);

	const timeColumn = findTimeColumn(table, options);
	// The unit may stand in the heading, or in the next cell.
	const [time, unit = ''] = rows[0].cells.slice(timeColumn);
	for (const text of [header[timeColumn] ?? '', /\d/.test(unit) ? '' : `${time} ${unit}`])
		checkNoSpeed(text, `Column ${timeColumn + 1}`);
	options.units.headings.push(header[timeColumn] ?? '');
	const nameColumn = findNameColumn(table, timeColumn, options);
	const weightColumn = header.findIndex(
		(heading, column) => options.wantsWeights && column !== timeColumn && isWeightHeading(heading),
	);
	const all = rows.map((row) => ({
		line: row.line,
		cells: row.cells,
		place: `${rowWord} ${row.line}`,
		// A spreadsheet's total may have its label in any column.
		name: row.cells[nameColumn ?? -1] || (row.cells.find((cell) => cell && isTotal(cell)) ?? ''),
		time: row.cells[timeColumn] ?? '',
	}));
	const {people, ...settings} = sift(
		all,
		header.length > 0,
		isKeyed ? {...options, settings: 'no'} : options,
	);
	for (const column of columnsOf(table))
		if (![timeColumn, nameColumn, weightColumn].includes(column))
			accountForColumn({...table, rows: people}, column, settings, options);
	const weights = people.map(({place, cells}) => ({place, time: cells[weightColumn] ?? ''}));
	return {
		...settings,
		times: timesOf(people, usualMark, options),
		names: nameColumn === undefined ? undefined : people.map(({name}) => name),
		twists: weightColumn < 0 ? undefined : {weights: weightsOf(weights, usualMark, options)},
	};
}

import {InputError} from '../../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {listed, quoted} from '../../puzzle/text.js';
import type {Twists} from '../../types.js';
import {parseCapacity} from '../numbers.js';
import {isAmount, readTimes, readWeights} from './amounts.js';
import {isNameHeading, isTimeHeading, isWeightHeading} from './headings.js';
import type {Reader, Row} from './reading.js';
import {doubtAbout, isTwistWord, meaningOf, plainWords} from './settings.js';

/** Rows of people. `rowWord` says how messages point at one: "Line 3" or "Person 3". */
export type Table = {header: string[]; rows: Row[]; rowWord: string; usualMark: '.' | ','};

const MOST_COLUMNS = 1000;

function columnsOf({header, rows}: Table): number[] {
	const width = rows.reduce((most, row) => Math.max(most, row.cells.length), header.length);
	if (width > MOST_COLUMNS)
		throw new InputError(`The table has ${width} columns; the limit is ${MOST_COLUMNS}.`);
	return Array.from({length: width}, (_, column) => column);
}

function describe({header}: Table, columns: readonly number[]): string {
	return listed(
		columns.slice(0, 6).map((column) => (header[column] ? quoted(header[column]) : String(column + 1))),
	);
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

function findTimeColumn(table: Table, reader: Reader): number {
	if (reader.timeColumn !== undefined) return namedColumn(table, reader.timeColumn, '--time-column');
	const {header, rows} = table;
	const columns = columnsOf(table).filter(
		(column) =>
			!meaningOf(header[column] ?? '')?.isCertain &&
			!(reader.wantsWeights && isWeightHeading(header[column] ?? '')),
	);
	const hasNumbers = (column: number): boolean => rows.some((row) => isAmount(row.cells[column] ?? ''));
	const headed = columns.filter((column) => isTimeHeading(header[column] ?? ''));
	if (headed.length === 1) return headed[0];

	const candidates = (headed.length > 0 ? headed : columns).filter(hasNumbers);
	if (candidates.length === 0)
		throw new InputError('No column holds times. Give each person a number of minutes.');
	if (candidates.length > 1) {
		throw new InputError(
			`Columns ${describe(table, candidates)} each hold numbers. Choose the times with --time-column, by name or number.`,
		);
	}
	const [column] = candidates;
	if (header[column] && headed.length === 0) {
		reader.notice(
			`Column ${describe(table, candidates)} was read as the times. Use --time-column to choose another.`,
		);
	}
	return column;
}

function findNameColumn(table: Table, timeColumn: number, reader: Reader): number | undefined {
	if (reader.nameColumn !== undefined) return namedColumn(table, reader.nameColumn, '--name-column');
	const heading = (column: number): string => plainWords(table.header[column] ?? '');
	const columns = columnsOf(table).filter((column) => column !== timeColumn);
	const hasWords = (column: number): boolean =>
		table.rows.some(({cells}) => cells[column] && !isAmount(cells[column]));
	const worded = columns.filter(
		(column) => !/^(?:notes?|comments?|remarks?|units?)$/.test(heading(column)) && hasWords(column),
	);
	return (
		columns.find((column) => heading(column) === 'name') ??
		worded.find((column) => isNameHeading(heading(column))) ??
		worded[0]
	);
}

/** Some sheets repeat the capacity down a column, or give it once in the first row. */
function readCapacityColumn(table: Table, timeColumn: number, reader: Reader): number | undefined {
	const column = table.header.findIndex(
		(heading, place) => place !== timeColumn && meaningOf(heading)?.kind === 'capacity',
	);
	if (column < 0 || reader.capacity !== undefined) return undefined;
	const values = [...new Set(table.rows.map((row) => row.cells[column]).filter(Boolean))];
	const isCertain = meaningOf(table.header[column])?.isCertain;
	if (isCertain && values.length === 1) return parseCapacity(values[0]);
	if (isCertain ? values.length > 1 : values.length === 1 && isAmount(values[0])) {
		throw new InputError(
			`Column ${describe(table, [column])} may hold the capacity. Give the capacity with --capacity.`,
		);
	}
	return undefined;
}

/** Reads the weights if a limit needs them, and says which other twists are left to flags. */
function readTwistColumns(table: Table, timeColumn: number, reader: Reader): Twists | undefined {
	const {header, rows, rowWord, usualMark} = table;
	const others = columnsOf(table).filter((column) => column !== timeColumn && header[column]);
	const weighed = reader.wantsWeights ? others.find((column) => isWeightHeading(header[column])) : undefined;
	for (const column of others.filter((column) => column !== weighed && isTwistWord(header[column]))) {
		const flags = isWeightHeading(header[column]) ? '--max-weight' : '--apart, --children or --max-weight';
		reader.notice(`Column ${describe(table, [column])} was not read. To play with that twist, use ${flags}.`);
	}
	if (weighed === undefined) return undefined;
	const texts = rows.map((row) => row.cells[weighed] ?? '');
	return {weights: readWeights(texts, (index) => `${rowWord} ${rows[index].line}`, usualMark, reader)};
}

/** A spreadsheet's last row often adds up the others. */
function withoutFooter({rows, rowWord}: Table, reader: Reader): Row[] {
	const last = rows.at(-1);
	const label = last?.cells.find(Boolean) ?? '';
	if (!last || reader.settings === 'no' || !/^(?:(?:grand )?totals?|sum|average|mean):?$/i.test(label))
		return rows;
	if (reader.settings === 'yes') return rows.slice(0, -1);
	throw doubtAbout(`${rowWord} ${last.line}`, label, 'tally');
}

export function readTable(whole: Table, reader: Reader): PuzzleDraft {
	const table = {...whole, rows: withoutFooter(whole, reader)};
	const {header, rows, rowWord, usualMark} = table;
	if (rows.length === 0) return {times: []};
	checkHeadcount(rows.length, MAX_PEOPLE.solve, 'for any puzzle');
	const overlong =
		header.length > 0 &&
		rows.find(({cells}) => cells.length > header.length && cells.slice(header.length).some(isAmount));
	if (overlong) {
		throw new InputError(
			`${rowWord} ${overlong.line} has more cells than the header. Put quotes around a value that contains a comma.`,
		);
	}

	const timeColumn = findTimeColumn(table, reader);
	const nameColumn = findNameColumn(table, timeColumn, reader);
	const texts = rows.map((row) => row.cells[timeColumn] ?? '');
	checkUnitColumn(table);
	return {
		times: readTimes(texts, (index) => `${rowWord} ${rows[index].line}`, usualMark, reader),
		names: nameColumn === undefined ? undefined : rows.map((row) => row.cells[nameColumn]),
		capacity: readCapacityColumn(table, timeColumn, reader),
		twists: readTwistColumns(table, timeColumn, reader),
	};
}

function checkUnitColumn({header, rows}: Table): void {
	const column = header.findIndex((heading) => /^units?$/i.test(heading));
	if (column < 0) return;
	const initials = new Set(rows.map((row) => row.cells[column]?.[0]?.toLowerCase()).filter(Boolean));
	if (initials.size > 1)
		throw new InputError(`Column ${quoted(header[column])} mixes units. Give every time in one unit.`);
}

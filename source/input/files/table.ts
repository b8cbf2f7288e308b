import {InputError} from '../../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {listed, quoted} from '../../puzzle/text.js';
import type {Twists} from '../../types.js';
import {parseCapacity} from '../numbers.js';
import {isAmount, readWeights, timesOf} from './amounts.js';
import {isNameHeading, isTimeHeading, isWeightHeading} from './headings.js';
import {doubtAbout, entriesOf, leaveOut, withoutOutliers} from './outliers.js';
import {NESTED, type Reader, type Row} from './reading.js';
import {isSideWord, isTwistWord, meaningOf, plainWords} from './vocabulary.js';

/** Rows of people. `rowWord` says how messages point at one: "Line 3" or "Person 3". */
export type Table = {
	header: string[];
	rows: readonly Row[];
	rowWord: string;
	usualMark: '.' | ',';
	/** Whether the columns are the keys of records, each of which was written as a person. */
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
	const isLoneLine = rows.length === 1 && header.length === 0 && !table.isKeyed && !reader.format;
	if (isLoneLine && rows[0].cells.join(' ').split(/\b\d[\d.,]*/).length > 3) {
		throw new InputError(
			`Line ${rows[0].line} mixes words with several numbers. Write the times alone, or each person as NAME=TIME.`,
		);
	}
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
	if (!header[column] || headed.length > 0) return column;
	const name = describe(table, candidates);
	const isSpeed = /\b(?:speeds?|velocity|rate)\b/.test(plainWords(header[column]));
	if (isSpeed && table.isKeyed) {
		throw new InputError(
			`A speed is not a time. If ${name} holds each person's minutes, say so with --time-column ${name}.`,
		);
	}
	reader.notice(
		`Column ${name} was read as the times. ${isSpeed ? 'A speed is not a time. ' : ''}Use --time-column to choose another.`,
	);
	return column;
}

function findNameColumn(table: Table, timeColumn: number, reader: Reader): number | undefined {
	if (reader.nameColumn !== undefined) return namedColumn(table, reader.nameColumn, '--name-column');
	const heading = (column: number): string => plainWords(table.header[column] ?? '');
	const columns = columnsOf(table).filter((column) => column !== timeColumn);
	const hasWords = (column: number): boolean =>
		table.rows.some(({cells}) => cells[column] && cells[column] !== NESTED && !isAmount(cells[column]));
	const worded = columns.filter(
		(column) =>
			!/^(?:notes?|comments?|remarks?|units?)$/.test(heading(column)) &&
			!isSideWord(heading(column)) &&
			hasWords(column),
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

function readWeightColumn({rows, rowWord, usualMark}: Table, column: number, reader: Reader): Twists {
	const texts = rows.map((row) => row.cells[column] ?? '');
	return {weights: readWeights(texts, (index) => `${rowWord} ${rows[index].line}`, usualMark, reader)};
}

function remedyFor(heading: string): string | undefined {
	if (isWeightHeading(heading)) return 'To play with that twist, use --max-weight.';
	if (isTwistWord(heading)) return 'To play with that twist, use --apart, --children or --max-weight.';
	return isSideWord(heading) ? 'Everyone starts south, unless you name them with --north.' : undefined;
}

/** Says which columns were left out, apart from empty ones and those that only number the rows. */
function accountForColumns(table: Table, read: readonly (number | undefined)[], reader: Reader): void {
	const {header, rows} = table;
	const unread = columnsOf(table).filter(
		(column) =>
			!read.includes(column) &&
			!/^(?:id|units?)$/i.test(header[column] ?? '') &&
			!meaningOf(header[column] ?? '')?.isCertain &&
			rows.some(({cells}, place) => cells[column] && Number(cells[column]) !== place + 1),
	);
	const plain = unread.filter((column) => {
		const remedy = remedyFor(header[column] ?? '');
		if (remedy) reader.notice(`Column ${describe(table, [column])} was not read. ${remedy}`);
		return !remedy;
	});
	if (plain.length > 0) {
		reader.notice(
			plain.length > 1
				? `Columns ${describe(table, plain)} were not read.`
				: `Column ${describe(table, plain)} was not read.`,
		);
	}
}

/** A spreadsheet's last row often adds up the others, and may have its label in any column. */
function withoutFooter({rows, rowWord}: Table, reader: Reader): readonly Row[] {
	const last = rows.at(-1);
	const label = last?.cells.find(Boolean) ?? '';
	if (!last || reader.settings === 'no' || !/^(?:(?:grand )?totals?|sum|average|mean):?$/i.test(label))
		return rows;
	const place = `${rowWord} ${last.line}`;
	if (reader.settings !== 'yes') throw doubtAbout(`${place}, ${quoted(label)},`, 'may be a total');
	leaveOut(place, label, reader);
	return rows.slice(0, -1);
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
	const weightColumn = reader.wantsWeights
		? header.findIndex((heading, column) => column !== timeColumn && isWeightHeading(heading))
		: -1;
	const entries = entriesOf(rows, ({line, cells}) => ({
		place: `${rowWord} ${line}`,
		name: (nameColumn !== undefined && cells[nameColumn]) || '',
		time: cells[timeColumn] ?? '',
	}));
	const people = table.isKeyed || nameColumn === undefined ? entries : withoutOutliers(entries, reader);
	const kept = {...table, rows: people};
	checkUnitColumn(kept);
	accountForColumns(kept, [timeColumn, nameColumn, weightColumn], reader);
	return {
		times: timesOf(people, usualMark, reader),
		names: nameColumn === undefined ? undefined : people.map(({name}) => name),
		capacity: readCapacityColumn(kept, timeColumn, reader),
		twists: weightColumn < 0 ? undefined : readWeightColumn(kept, weightColumn, reader),
	};
}

function checkUnitColumn({header, rows}: Table): void {
	const column = header.findIndex((heading) => /^units?$/i.test(heading));
	if (column < 0) return;
	const initials = new Set(rows.map((row) => row.cells[column]?.[0]?.toLowerCase()).filter(Boolean));
	if (initials.size > 1)
		throw new InputError(`Column ${quoted(header[column])} mixes units. Give every time in one unit.`);
}

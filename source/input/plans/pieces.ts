import {checkLength} from './script.js';

// Cuts a freely written plan into one piece of text for each crossing.

export const ARROW = /[-=]{0,3}>|<[-=]{0,3}|[→⟶⇒➔➡←⟵⇐⬅]\ufe0f?/g;
export const JOINER = / [+&] ?|[+&] |&|,? and /gi;

const NUMBERING =
	/(?<=^|\s)(?:(?:step|move|trip|crossing) ?#?\d+[.):]?|#\d+[.):]?|(?:\d+[.:](?!\d)|(?<![([,] ?)\d+\)(?= ))(?= ?\S))/gim;
const BULLET = /^ ?[-*•] /gm;
const TIME_AFTER = /(?:\(\d[^()]{0,30}\)|(?:[>→←]|<-*) ?[\d.]*\d(?: ?min\w*)?)(?= \p{L}|\.?$)/gu;
const TUPLE = /[([{][^()[\]{}]*[)\]}]/;
/** In "(2) and (7)" each bracket is a person. After a name, as in "A (1) and C (4)", it is that person's time. */
const PERSON_IN_BRACKETS = /(?<![\p{L}\d](?<!\band|\bthen) ?)[([{]([^\s,+()[\]{}]{1,40})[)\]}]/giu;
const JOINED_BRACKET = /[)\]}] ?(?:[+&]|and )|(?:[+&]| and) ?[([{]/i;
const IN_QUOTES = '"[^"]*"';

/** The runs of text between separators, or the matches of a pattern. Stops as soon as there are too many. */
function collect(text: string, pattern: string): string[] {
	const pieces: string[] = [];
	let crossings = 0;
	for (const [piece] of text.matchAll(new RegExp(pattern, 'g'))) {
		if (!/[^\s,;.|'"]/.test(piece)) continue;
		pieces.push(piece.trim());
		if (!isArrow(piece)) checkLength(++crossings);
	}
	return pieces;
}

const between = (text: string, separators: string): string[] =>
	collect(text, `(?:${IN_QUOTES}|[^${separators}]){1,100000}`);

export function isArrow(piece: string): boolean {
	return piece.length < 8 && /^[\s,;'"]*$/.test(piece.replace(ARROW, ''));
}

/** Only a number that counts on is a step's. Any other may be a time at the end of a sentence. */
function withoutNumbering(text: string): string {
	let last: number | undefined;
	return text.replace(NUMBERING, (mark, place: number) => {
		const number = Number(mark.replace(/\D/g, ''));
		const countsOn = last === undefined ? number <= 1 && place <= 2 : number === last + 1;
		if (countsOn) last = number;
		return countsOn ? '\n' : mark;
	});
}

/** "1 A B", "2 A": numbers with no mark after them, which show only by counting up. */
function withoutOrdinals(lines: string[]): string[] {
	const isNumbered = lines.every((line, place) => line.startsWith(`${place + 1} `));
	return isNumbered ? lines.map((line) => line.slice(line.indexOf(' ') + 1)) : lines;
}

function splitLine(line: string): string[] {
	if (/[;|]| then /i.test(line)) return between(line.replace(/,? then /gi, ';'), ';|');
	const byArrows = collect(line.replace(ARROW, '\n$&\n'), '.+');
	if (2 * byArrows.filter(isArrow).length === byArrows.length) return byArrows;

	const joined = line.replace(JOINER, '+');
	if (joined.includes(', ')) return between(joined.replaceAll(', ', ';'), ';');
	// A time ends a crossing: A+B (2 min) A (1 min), or A B -> 2 A <- 1.
	const timed = joined.replace(TIME_AFTER, '$&;');
	if (/^\p{L}.*;\.?$/u.test(timed)) return between(timed, ';');
	// With nothing else between the crossings, commas part them: AB,A,AC. But A,B is one group.
	if (!joined.includes(' ') && (joined.includes('+') || /^\p{L}{2}[^,]*,[^,]*,/u.test(joined)))
		return between(joined, ',');
	return between(joined.replace(ARROW, ' $& '), ' ');
}

/** Takes the outermost thing that parts crossings: brackets, lines, semicolons, arrows, commas, or else spaces. */
export function splitCrossings(written: string): string[] {
	const spaced = written.replace(/[^\S\n]{2,}|[^\S\n ]/g, ' ').trim();
	const hasTuples = /[([{][^()[\]{}]{1,80}[,+]/.test(spaced);
	const text = JOINED_BRACKET.test(spaced) && !hasTuples ? spaced.replace(PERSON_IN_BRACKETS, '$1') : spaced;
	if (/^[([{]/.test(text.replace(ARROW, '').trimStart())) {
		const parted = text
			.replace(ARROW, ' $& ')
			.replace(/(?<=[)\]}],?) (?:and|then|and then) (?=[([{])/gi, ' ');
		const tuples = collect(parted, `${TUPLE.source}|${IN_QUOTES}|[^\\s,;()[\\]{}]+`);
		// A flat list holds the crossings themselves: [AB, A, AC].
		const inner = tuples.length === 1 ? between(tuples[0].slice(1, -1), ',') : [];
		return inner.length > 2 && text.startsWith('[') ? inner : tuples;
	}
	const unnumbered = withoutNumbering(text).replace(BULLET, '');
	const lines = collect(unnumbered, '.+');
	if (lines.length > 1) return withoutOrdinals(lines);
	return unnumbered === text ? splitLine(text) : lines;
}

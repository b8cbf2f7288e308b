import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import type {Reader} from './reading.js';

const MARKS: [encoding: string, ...bytes: number[]][] = [
	['utf-8', 0xef, 0xbb, 0xbf],
	['utf-16le', 0xff, 0xfe],
	['utf-16be', 0xfe, 0xff],
];
const WORKBOOKS = [
	[0x50, 0x4b, 0x03, 0x04],
	[0xd0, 0xcf, 0x11, 0xe0],
];

function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
	return prefix.every((byte, place) => bytes[place] === byte);
}

/** Without a mark, UTF-16 shows in the zero byte beside every digit and line end. */
function markedEncoding(bytes: Uint8Array): string | undefined {
	const marked = MARKS.find(([, ...mark]) => startsWith(bytes, mark));
	if (marked || bytes.length % 2 === 1 || !bytes.includes(0)) return marked?.[0];
	const zeros = [0, 0];
	for (let place = 0; place < Math.min(bytes.length, 4096); place++)
		if (bytes[place] === 0) zeros[place % 2]++;
	return zeros[1] >= zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
	let decoder: InstanceType<typeof TextDecoder>;
	try {
		decoder = new TextDecoder(encoding, {fatal: true});
	} catch {
		throw new InputError(
			`Unknown encoding ${quoted(encoding)}. Try utf-8, utf-16le, windows-1250 or shift_jis.`,
		);
	}
	try {
		// Unless it is streaming, Node reads Windows-1252 as Latin-1 and loses letters such as Š.
		return decoder.decode(bytes, {stream: encoding !== 'utf-8'}) + decoder.decode();
	} catch {
		return undefined;
	}
}

/** A file's bytes as text with \n line ends and ordinary spaces. */
export function decode(bytes: Uint8Array, {encoding, notice}: Pick<Reader, 'encoding' | 'notice'>): string {
	if (WORKBOOKS.some((mark) => startsWith(bytes, mark))) {
		throw new InputError('This is a workbook or an archive. Save the sheet as CSV first.');
	}
	const known = encoding ?? markedEncoding(bytes);
	let text = decodeAs(known ?? 'utf-8', bytes);
	if (text === undefined && !known) {
		const lenient = new TextDecoder().decode(bytes);
		const damaged = lenient.split('\ufffd').length - 1;
		const isMostlyUtf8 = lenient.replace(/[ -~\s]+/g, '').length > 4 * damaged;
		text = isMostlyUtf8 ? lenient : decodeAs('windows-1252', bytes);
		const choice = isMostlyUtf8
			? 'has bytes that are not UTF-8'
			: 'is not UTF-8, so it was read as Windows-1252';
		notice(`The file ${choice}. If names look wrong, use --encoding.`);
	}
	if (text === undefined || text.includes('\0')) {
		throw new InputError(
			`This is not ${known ?? 'plain'} text. Save it as UTF-8, or name its encoding with --encoding.`,
		);
	}

	// DOS programs end a file with Ctrl+Z.
	const unix = (text.endsWith('\u001a') ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n');
	if (!/[\u0080-\uffff]/.test(unix)) return unix;
	return unix
		.replace(/[\ufeff\u200b]|(?<=\d)[\u00a0\u202f](?=\d{3}(?!\d))/g, '')
		.replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ')
		.replace(/[\uff10-\uff19]/g, (digit) => digit.normalize('NFKC'))
		.replaceAll('\u2212', '-');
}

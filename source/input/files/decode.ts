import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import type {Options} from './reading.js';

export type Decoding = Omit<Options<'encoding' | 'codePages'>, 'units'>;

const BYTE_ORDER_MARKS: [encoding: string, ...bytes: number[]][] = [
	['utf-8', 0xef, 0xbb, 0xbf],
	['utf-16le', 0xff, 0xfe],
	['utf-16be', 0xfe, 0xff],
];
const WORKBOOKS = [
	[0x50, 0x4b, 0x03, 0x04],
	[0xd0, 0xcf, 0x11, 0xe0],
];

/** Names for encodings that Windows, Python and iconv use, in lower case and without punctuation. */
const ALIASES: [RegExp, string][] = [
	[/^(?:cp|ms|windows|ibm|dos|oem)?(\d{3,4})$/, 'cp$1'],
	// Node's decoder covers only the EUC-KR subset of this Korean encoding, so use iconv-lite's.
	[/^uhc$|^euckr$/, 'cp949'],
	[/^(?:cp)?65001$|^utf8(?:sig|bom)?$/, 'utf-8'],
	[/^(?:utf16|ucs2|unicode)$/, 'utf-16'],
	[/^utf16([lb]e)$/, 'utf-16$1'],
	[/^latin(\d)$/, 'latin$1'],
];

/** Full-width digits and punctuation, except the quote and backslash, which would break a quoted name. */
const FULL_WIDTH = /[\uff01\uff03-\uff06\uff08-\uff20\uff3b\uff3d\uff5b-\uff5d]/g;

function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
	return prefix.every((byte, place) => bytes[place] === byte);
}

/** Finds the encoding from a byte-order mark, or spots UTF-16 by the zero byte in each digit and line end. */
function detectEncoding(bytes: Uint8Array): string | undefined {
	const marked = BYTE_ORDER_MARKS.find(([, ...mark]) => startsWith(bytes, mark));
	if (marked || bytes.length % 2 === 1 || !bytes.includes(0)) return marked?.[0];
	const zeros = [0, 0];
	for (let place = 0; place < Math.min(bytes.length, 4096); place++)
		if (bytes[place] === 0) zeros[place % 2]++;
	const encoding = zeros[1] >= zeros[0] ? 'utf-16le' : 'utf-16be';
	// Text that is not UTF-16 looks Chinese when read as UTF-16, so trust the guess only if it gives a digit or
	// word.
	return /[\d\uff10-\uff19]|[a-z]{2}/i.test(new TextDecoder(encoding).decode(bytes)) ? encoding : undefined;
}

/** A byte-order mark overrides --encoding, since it says more: "utf-16" does not give the byte order. */
function chooseEncoding(bytes: Uint8Array, {encoding, notice}: Decoding): string | undefined {
	if (encoding === undefined) return detectEncoding(bytes);
	const bare = encoding.toLowerCase().replace(/[^a-z\d]/g, '');
	const alias = ALIASES.find(([pattern]) => pattern.test(bare));
	const named = alias ? bare.replace(...alias) : encoding;
	const marked = BYTE_ORDER_MARKS.find(([, ...mark]) => startsWith(bytes, mark))?.[0];
	if (marked && !marked.startsWith(named))
		notice(`The file is marked as ${marked}, so --encoding was not used.`, '', 'encoding');
	return marked ?? ((named === 'utf-16' && detectEncoding(bytes)) || named);
}

function decodeAs(encoding: string, bytes: Uint8Array, {codePages}: Decoding): string | undefined {
	try {
		const decoder = new TextDecoder(encoding, {fatal: true});
		// Unless it is streaming, Node reads Windows-1252 as Latin-1 and loses letters such as Š.
		return decoder.decode(bytes, {stream: encoding !== 'utf-8'}) + decoder.decode();
	} catch (error) {
		if (!(error instanceof RangeError)) return undefined;
	}
	if (!codePages?.encodingExists(encoding))
		throw new InputError(
			`Unknown encoding ${quoted(encoding)}. Try utf-8, utf-16le, windows-1250 or shift_jis.`,
		);
	const text = codePages.decode(bytes, encoding);
	return text.includes('\ufffd') ? undefined : text;
}

/** A file's bytes as text with \n line ends and ordinary spaces. */
export function decode(bytes: Uint8Array, decoding: Decoding): string {
	if (WORKBOOKS.some((mark) => startsWith(bytes, mark))) {
		throw new InputError('This is a workbook or an archive. Save the sheet as CSV first.');
	}
	const known = chooseEncoding(bytes, decoding);
	let text = decodeAs(known ?? 'utf-8', bytes, decoding);
	if (text === undefined && !known) {
		const lenient = new TextDecoder().decode(bytes);
		const damaged = lenient.split('\ufffd').length - 1;
		const isMostlyUtf8 = lenient.replace(/[ -~\s]+/g, '').length > 4 * damaged;
		text = isMostlyUtf8 ? lenient : decodeAs('windows-1252', bytes, decoding);
		const choice = isMostlyUtf8
			? 'has bytes that are not UTF-8'
			: 'is not UTF-8, so it was read as Windows-1252';
		decoding.notice(`The file ${choice}.`, 'If names look wrong, use --encoding.', 'encoding');
	}
	if (text === undefined || text.includes('\0')) {
		throw new InputError(
			`This is not ${known ?? 'plain'} text. Save it as UTF-8.`,
			'Or name its encoding with --encoding.',
		);
	}

	// DOS programs end a file with Ctrl+Z.
	const unix = (text.endsWith('\u001a') ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n');
	if (!/[\u0080-\uffff]/.test(unix)) return unix;
	return unix
		.replace(/[\ufeff\u200b]|(?<=\d)[\u00a0\u202f](?=\d{3}(?!\d))/g, '')
		.replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ')
		.replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'))
		.replaceAll('\u3001', ', ')
		.replace(/(?<=\d)\u3002(?=\d)/g, '.')
		.replaceAll('\u3002', '. ')
		.replaceAll('\u2212', '-');
}

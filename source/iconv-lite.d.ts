declare module 'iconv-lite/encodings/sbcs-data-generated.js' {
	/** Each single-byte code page by name: its characters from byte 128 up, or the name that it is an alias of. */
	const pages: Record<string, string | {chars: string}>;
	export default pages;
}

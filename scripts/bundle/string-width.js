import stripAnsi from 'strip-ansi';
import {SIMPLE_TEXT} from './simple-text.js';

/** Takes the place of string-width, whose emoji pattern costs about two Node starts to compile. */
export default function stringWidth(text, options) {
	if (SIMPLE_TEXT.test(text)) {
		const visible = text.includes('\u001b') ? stripAnsi(text) : text;
		if (!visible.includes('\n') && !visible.includes('\u001b')) return visible.length;
	}
	return require('../../node_modules/string-width/index.js').default(text, options);
}

import {SIMPLE_TEXT} from './simple-text.js';

/** Takes the place of Intl.Segmenter, so that Unicode's tables load only for text that needs them. */
class LazySegmenter {
	#real;

	segment(text) {
		if (SIMPLE_TEXT.test(text)) return Array.from(text, (segment, index) => ({segment, index}));
		this.#real ??= new (Reflect.get(Intl, 'Segmenter'))();
		return this.#real.segment(text);
	}
}

export {LazySegmenter as 'Intl.Segmenter'};

import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
	const {name, version, license} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
	// meow keeps the notices of the packages it bundles in build/.
	const texts = [folder, join(folder, 'build')]
		.filter((place) => existsSync(place))
		.flatMap((place) => readdirSync(place).map((file) => [place, file]))
		.filter(([, file]) => /^licen[sc]e/i.test(file))
		.map((path) => readFileSync(join(...path), 'utf8').trim());
	return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

export function licenceNotices(bundledFiles) {
	const folders = new Set(bundledFiles.map((path) => PACKAGE_FOLDER.exec(path)?.[0]).filter(Boolean));
	return `${[...folders]
		.sort()
		.map(noticeOf)
		.join(`\n\n${'-'.repeat(78)}\n\n`)}\n`;
}

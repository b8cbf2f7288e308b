import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';

// Gathers the licence texts of the packages that the build bundles, for dist/THIRD-PARTY-LICENSES.txt.

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
	const {name, version, license} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
	// meow bundles its own dependencies, and keeps their licences in its build/ folder.
	const texts = [folder, join(folder, 'build')]
		.filter((place) => existsSync(place))
		.flatMap((place) => readdirSync(place).map((file) => [place, file]))
		.filter(([, file]) => /^licen[sc]e/i.test(file))
		.map((path) => readFileSync(join(...path), 'utf8').trim());
	return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

export function licenceNotices(bundledFiles) {
	const folders = new Set(bundledFiles.map((path) => PACKAGE_FOLDER.exec(path)?.[0]).filter(Boolean));
	const notices = [...folders].sort().map(noticeOf);
	const divider = `\n\n${'-'.repeat(78)}\n\n`;
	return `${notices.join(divider)}\n`;
}

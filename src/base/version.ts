import manifest from '../../package.json' with {type: 'json'};

export const version = manifest.version;

/** The release of fzf that inkling stands in for. Scripts and editor plugins compare it. */
export const FZF_VERSION = '0.74.3';

/** What `--version` prints. */
export const fullVersion = `${FZF_VERSION} (inkling ${version})`;

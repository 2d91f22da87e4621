export const RULES = '.config/inkling/rules.toml';

/** The command for a line in which `▏` marks the cursor, if it is not at the end. */
export function completeCommand(marked: string, shell = 'bash', more = ''): string {
  const point = marked.includes('▏') ? `--point ${[...marked].indexOf('▏')}` : '';
  const line = marked.replace('▏', '').replaceAll("'", "'\\''");
  return `inkling complete --shell ${shell} --line '${line}' ${point} ${more}`;
}

/** What the command printed, as the new line with `▏` at the cursor. */
export function markedLine(stdout: string): string {
  const [, point, line = ''] = /^(\d+)\n(.*)\n$/s.exec(stdout) ?? [];
  return point === undefined ? stdout : [...line].toSpliced(Number(point), 0, '▏').join('');
}

export const MAKE_REPOSITORY = `export GIT_{AUTHOR,COMMITTER}_{NAME,EMAIL}=test
git init -q -b main && git add . && git commit -qm 'first words' && git branch feature/one && git branch fix`;

/** Programs that stand in for the real ones, for a PATH that starts with `fakes`. */
export const fakePrograms = {
  'fakes/flatpak': `#!/bin/sh
if [ "$1" = list ]; then printf 'org.gimp.GIMP\\tGNU Image\\norg.vlc.VLC\\tPlayer\\n'; else echo "details of $2"; fi`,
  'fakes/man': `#!/bin/sh
[ "$1" = frob ] || exit 16
printf 'FROB(1)\\n\\n  -a, --all\\n      frob every one\\n\\n      and then some\\n\\n  --verbose\\n      say more\\n'`,
  'fakes/frob': '#!/bin/sh\n',
  'fakes/frobnicate': '#!/bin/sh\n',
  'fakes/pdftotext': '#!/bin/sh\necho words of the paper',
  'fakes/edit': '#!/bin/sh\nprintf "editing [%s]" "$1"; read -r _',
};

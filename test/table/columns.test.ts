import {expect, test} from 'vitest';
import {rowsOf, tableOf} from './read-table.js';

const format = 'columns';

for (const {of, lines, has, ...settings} of [
  {
    of: 'ps',
    lines: ['    PID TTY          TIME CMD', '      7 pts/0    00:00:00 bash', '1234567 ?        00:01:02 sleep  9'],
    has: ['PID|TTY|TIME|CMD', '7|pts/0|00:00:00|bash', '1234567|?|00:01:02|sleep  9'],
  },
  {
    of: 'ps, where a wide number pushes a row aside',
    lines: [
      'USER    PID    VSZ   RSS TTY      STAT COMMAND',
      'root      1  67132 18556 ?        Ss   init splash',
      'ada    4021 1185833212 380112 ?   Sl   chrome --type=renderer',
      'ada    4022 1185833212   112 pts/0 Sl  chrome',
    ],
    has: [
      'USER|PID|VSZ|RSS|TTY|STAT|COMMAND',
      'root|1|67132|18556|?|Ss|init splash',
      'ada|4021|1185833212|380112|?|Sl|chrome --type=renderer',
      'ada|4022|1185833212|112|pts/0|Sl|chrome',
    ],
  },
  {
    of: 'ps, where every row is pushed aside',
    lines: ['PID    VSZ   RSS TTY      COMMAND', '421 1185833212 380112 ?   chrome --a'],
    has: ['PID|VSZ|RSS|TTY|COMMAND', '421|1185833212|380112|?|chrome --a'],
  },
  {
    of: 'ps with a date on the right',
    lines: ['PID                  STARTED CMD', '  1 Thu Dec  3 18:50:44 2026 init'],
    has: ['PID|STARTED|CMD', '1|Thu Dec  3 18:50:44 2026|init'],
  },
  {
    of: 'docker, with spaces in names and cells, and empty cells',
    lines: [
      'CONTAINER ID   COMMAND           STATUS       PORTS    NAMES',
      '4c01db0b339c   "nginx -g \'da…"   Up 2 hours   80/tcp   web',
      'd7886598dbe2   "sh"              Exited (0)            db',
    ],
    has: [
      'CONTAINER ID|COMMAND|STATUS|PORTS|NAMES',
      '4c01db0b339c|"nginx -g \'da…"|Up 2 hours|80/tcp|web',
      'd7886598dbe2|"sh"|Exited (0)||db',
    ],
  },
  {
    of: 'docker with nothing running',
    lines: ['CONTAINER ID   IMAGE'],
    has: ['CONTAINER ID|IMAGE'],
  },
  {
    of: 'kubectl',
    lines: ['NAME   RESTARTS     NOMINATED NODE   AGE', 'web    3 (2d ago)   <none>           5d'],
    has: ['NAME|RESTARTS|NOMINATED NODE|AGE', 'web|3 (2d ago)|<none>|5d'],
  },
  {
    of: 'df',
    lines: ['Filesystem  Size Use% Mounted on', '/dev/vda    9.8G  29% /', 'tmpfs        12G   0% /mnt/my disk'],
    has: ['Filesystem|Size|Use%|Mounted on', '/dev/vda|9.8G|29%|/', 'tmpfs|12G|0%|/mnt/my disk'],
  },
  {
    of: 'free, whose first column has no name',
    lines: ['        total   used', 'Mem:     2468    706', 'Swap:       0'],
    has: ['|total|used', 'Mem:|2468|706', 'Swap:|0|'],
  },
  {
    of: 'pip, with a line below the header',
    lines: ['Package    Version', '---------- -------', 'pip        23.0.1', '-          -'],
    has: ['Package|Version', 'pip|23.0.1', '-|-'],
  },
  {
    of: 'netstat, with a title',
    lines: ['Active Internet connections', 'Proto Local Address     State', 'tcp   0.0.0.0:22        LISTEN'],
    has: ['Proto|Local Address|State', 'tcp|0.0.0.0:22|LISTEN'],
  },
  {
    of: 'lsblk, whose names are one space apart',
    lines: ['NAME RM SIZE TYPE', 'vda   0  10G disk', 'vdb   1   1M disk', 'vdc   0   2M disk'],
    has: ['NAME|RM|SIZE|TYPE', 'vda|0|10G|disk', 'vdb|1|1M|disk', 'vdc|0|2M|disk'],
  },
  {
    of: 'a program that pads by the screen',
    lines: ['NAME      NOTE  C', '李雷李雷  x y   1', '李雷李雷        2'],
    has: ['NAME|NOTE|C', '李雷李雷|x y|1', '李雷李雷||2'],
  },
  {
    of: 'a program that pads by characters',
    lines: ['NAME  NOTE  C', '李雷李雷  x y   1', '李雷李雷        2'],
    has: ['NAME|NOTE|C', '李雷李雷|x y|1', '李雷李雷||2'],
  },
  {
    of: 'a program that pads by bytes',
    lines: ['NAME       NOTE  C', 'éééé   x y   1', 'éééé         2'],
    has: ['NAME|NOTE|C', 'éééé|x y|1', 'éééé||2'],
  },
  {
    of: 'a program that colours its cells',
    lines: ['NAME  STATE     AGE', 'web   \x1b[32mUp now  \x1b[0m  5d'],
    has: ['NAME|STATE|AGE', 'web|\x1b[32mUp now\x1b[0m|5d'],
  },
  {
    of: 'a program that pads with tabs',
    lines: ['NAME\t\tSIZE', 'a long name\t4 GB', 'b\t\t1 GB'],
    has: ['NAME|SIZE', 'a long name|4 GB', 'b|1 GB'],
  },
  {
    of: 'a program that does not pad',
    lines: ['name age', 'Alexander 3', 'Bo 41'],
    has: ['name|age', 'Alexander|3', 'Bo|41'],
  },
  {of: 'a web page', lines: ['A\xa0\xa0\xa0\xa0B', 'x\xa0y\xa0 2'], has: ['A|B', 'x\xa0y|2']},
  {of: 'a file with comments', lines: ['# made today', '# by  me', 'A  B', '1  2'], has: ['A|B', '1|2']},
  {of: 'a file whose header is a comment', lines: ['#A  B', '1   2'], has: ['#A|B', '1|2']},
  {of: 'a report', lines: ['Load:  1  2', '', 'A  B', '1  2'], headerLine: 3, has: ['A|B', '1|2']},
  {
    of: 'a program that prints no header',
    lines: ['web   Up 2 hours   80', 'db    Exited      443'],
    headerLine: 0,
    has: ['web|Up 2 hours|80', 'db|Exited|443'],
  },
]) {
  test(`the columns of ${of}`, () => {
    for (const lineEnd of ['\n', '\r\n']) expect(rowsOf(lines.join(lineEnd), {format, ...settings})).toEqual(has);
  });
}

test('a row that cannot be told into the columns is reported', () => {
  const text = 'NAME  NOTE     AGE\nweb   is up    5d\nunreachable since May\n';
  expect(() => tableOf(text, {format})).toThrow('line 3: the row does not line up');
});

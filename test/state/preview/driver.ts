import {Driver, numbers} from '../driver.js';

/** A finder of 40 by 10 cells, whose preview window by default has 8 rows of 16 columns, from column 22 and row 1. */
export class PreviewDriver extends Driver {
  constructor(args = '', lines = numbers(9)) {
    super(args, {lines, size: {width: 40, height: 10}});
  }

  /** Without `more`, the whole output of the last run. */
  output(lines: string[], more = {}) {
    const {offset} = this.last('preview-run');
    const {graphics} = this.state.preview;
    return this.send({type: 'preview-output', lines, isComplete: true, offset, graphics, ...more});
  }

  /** What was asked of the runner by the chains, each of which is one event. */
  requestsOf(...chains: string[]) {
    this.effects = [];
    for (const chain of chains) this.run(chain);
    const describe = ({kind, command}) => (kind === undefined ? 'stop' : kind === 'blank' ? kind : command.template);
    return this.effects.filter(({type}) => type.startsWith('preview-')).map(describe);
  }
}

// Mapping fresh memory is the largest cost of reading, so a worker has the system do it ahead of the reader.

/** The host moves both as it reads. */
@unmanaged
class Lead {
  /** Where the reader is. */
  reader: u32;
  /** How far the memory is wanted. */
  goal: u32;
}

const PAGE_BYTES: u64 = 4096;
/** Two threads that touch the same page both wait for it, so what is this near is left to the reader. */
const LEAST_LEAD: u64 = 0x20000;

let mappedEnd: u64 = 0;

function goalOf(lead: Lead): u64 {
  return min<u64>(atomic.load<u32>(changetype<usize>(lead), offsetof<Lead>('goal')), (<u64>memory.size()) << 16);
}

export function mapAhead(lead: Lead): void {
  for (; ; mappedEnd += PAGE_BYTES) {
    const reader = <u64>atomic.load<u32>(changetype<usize>(lead), offsetof<Lead>('reader'));
    if (mappedEnd < reader + LEAST_LEAD) mappedEnd = reader + 2 * LEAST_LEAD;
    if (mappedEnd >= goalOf(lead)) return;
    // This changes nothing that another thread may be writing. Other atomics would read first, and fault twice.
    atomic.cmpxchg<u32>(<usize>mappedEnd, 0, 0);
  }
}

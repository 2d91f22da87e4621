export function exitProcess(status: number): never {
  process.exit(status);
}

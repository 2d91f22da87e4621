# The helper process of forker.ts. A request is a length and then words, each ended by NUL; a reply is one line.
$0 = 'inkling: starts previews';
# Out of the reach of keys such as ctrl-c. The end of the requests tells when the finder has gone, however it went.
setpgrp;
my $finder = getppid;
my (%jobs, %id_of);
# Both only interrupt a wait, and unlike an ignored signal they are not handed down to commands.
$SIG{CHLD} = $SIG{PIPE} = sub {};

sub receive {
  my ($length) = @_;
  my $bytes = '';
  while (length $bytes < $length) {
    my $count = sysread STDIN, $bytes, $length - length $bytes, length $bytes;
    leave() if defined $count && $count == 0;
  }
  return $bytes;
}

sub reply { syswrite STDOUT, "@_\n" }

sub leave {
  kill 'KILL', map { -$_->{pid} } values %jobs;
  exit;
}

sub start {
  my ($id, $file, $argument_count, @words) = @_;
  my @arguments = splice @words, 0, $argument_count;
  my $pid = pipe(my $reader, my $writer) ? fork : undef;
  return reply $id, 'failed', $! unless defined $pid;
  if ($pid == 0) {
    setpgrp;
    open STDIN, '<', '/dev/null';
    open STDOUT, '>&', $writer;
    open STDERR, '>&', $writer;
    chdir "/proc/$finder/cwd";
    %ENV = @words;
    exec {$file} @arguments or die "$file: $!\n";
  }
  # Here too, so that the group exists before anyone can kill it.
  setpgrp $pid, $pid;
  $jobs{$id} = {pid => $pid, reader => $reader};
  $id_of{$pid} = $id;
  reply $id, 'started', $pid, fileno $reader;
}

sub report_endings {
  my $WNOHANG = 1;
  while ((my $pid = waitpid -1, $WNOHANG) > 0) {
    reply delete $id_of{$pid}, 'ended', $? & 127 ? 128 + ($? & 127) : $? >> 8;
  }
}

while (1) {
  report_endings();
  # The time limit is for a child that ends just before the wait begins.
  next if select(my $ready = "\1", undef, undef, %id_of ? 0.05 : undef) < 1;
  my ($verb, $id, @words) = unpack '(Z*)*', receive(unpack 'N', receive(4));
  $verb eq 'start' ? start($id, @words) : delete $jobs{$id};
}
